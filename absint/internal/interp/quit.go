package interp

import (
	"github.com/sunder/sunder/absint/internal/libc"
	"github.com/sunder/sunder/absint/internal/machine"
)

var _ libc.Quitter = (*frame)(nil)

// Quit implements libc.Quitter. A summary tells its callers only that it exits, and not how.
func (f *frame) Quit() {
	if f.entry.Kind != Start {
		f.Exit()
		return
	}
	f.m.Probe(func() { f.collector.End(machine.Exited) })
	f.m.Kill()
}
