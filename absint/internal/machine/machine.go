// Package machine has the checked operations on an abstract state: what the
// instructions and the library models are both made of. Each operation reports
// its faults, and goes on with the executions that did not fault. On a bottom
// state, operations do nothing.
package machine

import (
	"github.com/sunder/sunder/absint/internal/machine/registry"
	"github.com/sunder/sunder/absint/internal/machine/wording"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir"
)

// Machine is one analysis, with the state that it is working on. It is built on a workspace and a reporter,
// which know nothing of each other or of it. What only an interpreter may do is in the types that hold one, such as Applier.
type Machine struct {
	workspace
	reporter
	Config

	// Work counts what an instruction does beyond its one step. The interpreter takes it out.
	Work int64
	// Path is a hash of the calls and unrolled iterations that lead here. It names allocations.
	Path uint64

	heap    *registry.Heap
	outside *registry.Outside
	names   wording.Namer
	views   *views
	folding folding
	left    Leavings
	transit *ir.Object // see Reallocate
	// arguments has the function of each block of unnamed arguments.
	arguments map[*ir.Object]*ir.Function
	// unfocused is set while no block may be renamed.
	unfocused bool
	// replaying is set while writes are repeated that a callee has published.
	replaying bool
}

// Config is what is fixed for the life of a machine.
type Config struct {
	MallocNeverFails bool
	// MaxContexts is how many paths to one allocation get blocks of their own.
	MaxContexts int
	// Sight is nil for a machine that makes no views.
	Sight *Sight
}

// New returns a machine with no state yet.
func New(t *memory.Table, c Config) *Machine {
	m := &Machine{
		workspace: workspace{Table: t}, reporter: newReporter(), Config: c,
		heap: registry.NewHeap(t, c.MaxContexts), outside: registry.NewOutside(t),
	}
	m.names = wording.Namer{Table: t, Heap: m.heap}
	if c.Sight != nil {
		m.see(*c.Sight)
	}
	return m
}

// Either runs each way on its own copy of the state, and joins the outcomes.
func (m *Machine) Either(ways ...func()) {
	start, before, certain := m.State, m.certain, true
	joined := start.Clone()
	joined.Kill()
	for _, way := range ways {
		m.Switch(start.Clone())
		m.certain = false
		way()
		certain = certain && (m.certain || m.IsBottom())
		joined.Join(m.State)
	}
	*start = *joined
	m.Switch(start)
	m.certain = before || certain
}
