package soundness

import (
	"bytes"
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"
	"testing"

	"github.com/sunder/sunder/frontend/clang"
	"github.com/sunder/sunder/testdata/cgen"
	"github.com/sunder/sunder/testdata/testtool"
)

// A lab is a folder with the runtime, in which programs are built and run.
type lab struct {
	folder, clang string
	compiler      *clang.Compiler
	// flags find the headers, and link finds the sanitizers' library.
	flags, link []string
}

const sanitizers = "-fsanitize=address,signed-integer-overflow,shift,integer-divide-by-zero,array-bounds"

func newLab(t *testing.T) *lab {
	if runtime.GOOS != "linux" || runtime.GOARCH != "amd64" {
		t.Skip("the native runtime is written for Linux on x86-64")
	}
	l := &lab{folder: t.TempDir(), clang: testtool.Need(t, "clang-22", "clang")}
	l.flags = []string{"-I", filepath.Join(l.folder, "runtime"), "-I", csmithHeaders}
	// Linking the shared library takes a tenth of the time.
	library, err := command(t.Context(), l.clang, "-print-file-name=libclang_rt.asan-x86_64.so")
	if library = bytes.TrimSpace(library); err != nil || !filepath.IsAbs(string(library)) {
		testtool.Missing(t, "clang's sanitizer runtime")
	}
	object := filepath.Join(l.folder, "native.so")
	l.link = []string{"-rdynamic", object, "-shared-libasan", "-Wl,-rpath," + filepath.Dir(string(library))}
	if err := os.CopyFS(l.folder, cgen.Runtime); err != nil {
		t.Fatal(err)
	}
	if _, err := command(t.Context(), l.clang, "-O1", "-fPIC", "-shared", "-o", object, filepath.Join(l.folder, "runtime", "native.c")); err != nil {
		t.Fatal(err)
	}
	if l.compiler, err = clang.Find(l.clang); err != nil {
		t.Fatal(err)
	}
	return l
}

// in returns a lab with the same tools, that builds in another folder.
func (l lab) in(folder string) *lab {
	l.folder = folder
	return &l
}

func command(ctx context.Context, name string, args ...string) ([]byte, error) {
	var messages bytes.Buffer
	cmd := exec.CommandContext(ctx, name, args...)
	cmd.Stderr = &messages
	output, err := cmd.Output()
	if err != nil {
		return nil, fmt.Errorf("%s: %w\n%s", name, err, messages.Bytes())
	}
	return output, nil
}

// A run is what one input made a program do. cgen's native.c describes the events.
type run struct {
	values            map[int][]int64 // by line
	faults            []fault
	ran, blocks       map[place]bool
	refused, returned bool
}

type fault struct {
	line int
	kind string
}

// A place is a line, under a chain of calls.
type place struct {
	line  int
	calls uint32
}

// execute builds a program with the sanitizers, and runs it on that many inputs.
func (l *lab) execute(ctx context.Context, path string, inputs int) ([]run, error) {
	binary := filepath.Join(l.folder, "program")
	args := append([]string{"-Wno-everything", "-Werror=return-type", "-ferror-limit=1", "-fstrict-flex-arrays=3", "-DNATIVE", sanitizers, "-finstrument-functions", "-fno-builtin", "-ffp-contract=off", "-o", binary, path}, l.flags...)
	if _, err := command(ctx, l.clang, append(args, l.link...)...); err != nil {
		return nil, err
	}
	output, err := command(ctx, binary, strconv.Itoa(inputs))
	if err != nil {
		return nil, err
	}
	var runs []run
	for events := range strings.SplitAfterSeq(string(output), "end\n") {
		if events != "" && events != "end\n" {
			runs = append(runs, parseRun(events))
		}
	}
	return runs, nil
}

func parseRun(events string) run {
	r := run{values: map[int][]int64{}, ran: map[place]bool{}, blocks: map[place]bool{}}
	for event := range strings.Lines(events) {
		words := append(strings.Fields(event), "", "")
		line, _ := strconv.Atoi(words[1])
		n, _ := strconv.ParseInt(words[2], 10, 64)
		switch words[0] {
		case "value":
			r.values[line] = append(r.values[line], n)
		case "ran":
			r.ran[place{line, uint32(n)}] = true
		case "block":
			r.blocks[place{line, uint32(n)}] = true
		case "fault":
			r.faults = append(r.faults, fault{line, words[2]})
		case "leak":
			r.faults = append(r.faults, fault{line, "leak"})
		case "refused":
			r.refused = true
		case "returned":
			r.returned = true
		}
	}
	return r
}
