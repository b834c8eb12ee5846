package main

import (
	"bytes"
	"errors"
	"os"
	"runtime"
	"runtime/pprof"

	"github.com/sunder/sunder/cmd/internal/output"
)

type profileFlags struct {
	CPUProfile  string `name:"cpu-profile" aliases:"cpuprofile" placeholder:"FILE" help:"Write a CPU profile, for 'go tool pprof'."`
	HeapProfile string `aliases:"memprofile" placeholder:"FILE" help:"Write a profile of allocations, for 'go tool pprof'."`
}

// startProfiles returns the function that writes the profiles. It runs after Ctrl-C too.
func (f *profileFlags) startProfiles() (stop func() error, err error) {
	if err := errors.Join(output.Check(f.CPUProfile), output.Check(f.HeapProfile)); err != nil {
		return nil, err
	}
	var cpu, heap bytes.Buffer
	if f.CPUProfile != "" {
		if err := pprof.StartCPUProfile(&cpu); err != nil {
			return nil, err
		}
	}
	return func() (err error) {
		if f.CPUProfile != "" {
			pprof.StopCPUProfile()
			err = output.Write(f.CPUProfile, os.Stdout, cpu.Bytes())
		}
		if f.HeapProfile != "" {
			runtime.GC() // the profile is as of the last collection
			err = errors.Join(err, pprof.Lookup("allocs").WriteTo(&heap, 0), output.Write(f.HeapProfile, os.Stdout, heap.Bytes()))
		}
		return err
	}, nil
}
