// Package machine has the checked operations on an abstract state: what the
// instructions and the library models are both made of. Each operation reports
// its faults, and goes on with the executions that did not fault. On a bottom
// state, operations do nothing.
package machine

import (
	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/internal/machine/notebook"
	"github.com/sunder/sunder/absint/internal/machine/registry"
	"github.com/sunder/sunder/absint/internal/machine/wording"
	"github.com/sunder/sunder/absint/internal/pending"
	"github.com/sunder/sunder/absint/internal/product"
	"github.com/sunder/sunder/absint/internal/verdict"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
)

// Machine is one analysis, with the state that it is working on.
type Machine struct {
	*product.State
	Table *memory.Table
	Config
	Log *verdict.Log
	Step

	// Work counts what an instruction does beyond its one step. The interpreter takes it out.
	Work int64
	// Path is a hash of the calls and unrolled iterations that lead here. It names allocations.
	Path uint64
	// unfocused is set while no block may be renamed.
	unfocused   bool
	Assumptions map[AssumptionKey]result.Assumption

	// failing has the checks that have ever failed, if only in an early round of a loop.
	failing map[*verdict.Check]bool
	failed  map[*ir.Function]bool
	sub     memory.Sub
	operand memory.Operand
	mirrors mirrors
	temps   [4][]ident.ID
	inUse   []ident.ID
	origins wording.Origins
	names   wording.Namer
	heap    *registry.Heap
	outside *registry.Outside
	folding folding
	left    Leavings
	transit *ir.Object // see Reallocate
	views   *views
	notes   *notebook.Notebook
	// arguments has the function of each block of unnamed arguments.
	arguments map[*ir.Object]*ir.Function
	// replaying is set while writes are repeated that a callee has published.
	replaying bool
}

// Step is the instruction that is being executed.
type Step struct {
	Check   *verdict.Check
	Context *verdict.Context
	// Callee is the library function that the instruction calls, for messages.
	Callee string
	// certain is set once every execution of the state has faulted at this instruction.
	certain bool
}

// AssumptionKey identifies an assumption.
type AssumptionKey struct{ Kind, Subject string }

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
	m := &Machine{Table: t, Config: c, failing: map[*verdict.Check]bool{}, failed: map[*ir.Function]bool{},
		Log: &verdict.Log{}, Assumptions: map[AssumptionKey]result.Assumption{}}
	m.heap, m.outside = registry.NewHeap(t, c.MaxContexts), registry.NewOutside(t)
	m.names = wording.Namer{Table: t, Heap: m.heap}
	if c.Sight != nil {
		m.see(*c.Sight)
	}
	return m
}

// Begin starts the execution of a check.
func (m *Machine) Begin(c *verdict.Check) { m.Check, m.Callee, m.certain = c, "", false }

// Finish ends the execution of a check.
func (m *Machine) Finish() {
	if !m.certain {
		m.Log.Survive(m.Check, m.Way())
	}
}

// Way returns how the state got to the instruction.
func (m *Machine) Way() verdict.Path { return verdict.Path{Context: m.Context} }

// Pos returns the position of the instruction.
func (m *Machine) Pos() ir.Pos { return m.Check.Instr.Pos }

// Fail reports a fault of the instruction. It does not end any execution.
func (m *Machine) Fail(rule check.Rule, s verdict.Strength, detail verdict.Detail) {
	m.certain = m.certain || s&verdict.Certain != 0
	m.failing[m.Check], m.failed[m.Check.Function] = true, true
	m.Log.Fail(m.Check, m.Way(), rule, s, detail)
}

// Failing returns how many checks have failed so far.
func (m *Machine) Failing() int { return len(m.failing) }

// Fails reports whether a check of f has failed so far.
func (m *Machine) Fails(f *ir.Function) bool { return m.failed[f] }

// Say returns a Detail with a fixed message.
func Say(message string) verdict.Detail {
	return func() (string, []result.Note) { return message, nil }
}

// Rely lists an assumption, at the instruction if there is one.
func (m *Machine) Rely(kind, subject, message string) {
	key := AssumptionKey{kind, subject}
	if _, listed := m.Assumptions[key]; !listed {
		m.Assumptions[key] = result.Assumption{Kind: kind, Subject: subject, Message: message, Pos: m.Pos()}
	}
}

// Switch makes s the state to work on.
func (m *Machine) Switch(s *product.State) { m.State, m.mirrors = s, m.mirrors[:0] }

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

// apply carries out the pending substitution.
func (m *Machine) apply(stored *value.Expr) {
	product.ApplySub(m.Values, m.sub, stored)
	m.sub = m.sub[:0]
}

// ghost returns a ghost of b for reading.
func (m *Machine) ghost(b memory.Base, g memory.Ghost) *value.Expr {
	id := m.Table.Ghost(b, g)
	return value.Var(id)
}

func (m *Machine) setGhost(b memory.Base, g memory.Ghost, e *value.Expr) {
	id := m.Table.Ghost(b, g)
	m.Values.Assign(id, e, true)
}

func (m *Machine) setStatus(b memory.Base, status memory.Status) {
	m.Memory.Assume(b, status, &m.sub)
	m.apply(nil)
}

// Temp returns an identifier that lasts until the instruction ends.
func (m *Machine) Temp(sort ident.Sort) ident.ID {
	var id ident.ID
	if free := m.temps[sort]; len(free) > 0 {
		id, m.temps[sort] = free[len(free)-1], free[:len(free)-1]
	} else {
		id = m.Table.NewID(ir.Type{Kind: [...]ir.Kind{ident.Int: ir.Int, ident.Bool: ir.Bool, ident.Float: ir.Float, ident.String: ir.String}[sort]})
	}
	m.inUse = append(m.inUse, id)
	return id
}

// Temps returns a mark for DropTemps.
func (m *Machine) Temps() int { return len(m.inUse) }

// ClearTemps removes from a state the temporaries that were made since mark. Other states may still have them.
func (m *Machine) ClearTemps(mark int, s *product.State) {
	for _, id := range m.inUse[mark:] {
		Drop(s, id)
	}
}

// DropTemps clears the states, and frees those temporaries for other uses.
func (m *Machine) DropTemps(mark int, states ...*product.State) {
	for _, s := range states {
		m.ClearTemps(mark, s)
	}
	for _, id := range m.inUse[mark:] {
		m.temps[id.Sort()] = append(m.temps[id.Sort()], id)
		m.mirrors.dropRegister(id)
	}
	m.inUse = m.inUse[:mark]
}

// Forget removes a register that is not used again.
func (m *Machine) Forget(id ident.ID) {
	Drop(m.State, id)
	m.mirrors.dropRegister(id)
}

// Drop removes a register from both halves.
func Drop(s *product.State, id ident.ID) {
	s.Values.Forget(id)
	s.Memory.Bind(id, memory.Plain())
}

// Mark is a position in the verdicts of a machine.
type Mark struct {
	log        verdict.Mark
	judgements int
}

// Mark returns the current position.
func (m *Machine) Mark() Mark {
	mark := Mark{log: m.Log.Mark()}
	if m.notes != nil {
		mark.judgements = m.notes.Mark()
	}
	return mark
}

// Rewind drops the verdicts since a mark.
func (m *Machine) Rewind(mark Mark) {
	if m.Log.Rewind(mark.log); m.notes != nil {
		m.notes.Rewind(mark.judgements)
	}
}

// failIf reports a fault of the instruction, if a doubt is founded. The message must not refer to the machine.
func (m *Machine) failIf(d *pending.Doubt, rule check.Rule, message func() string) {
	m.notes.FailIf(d, m.Check, rule, message)
}

// Origin returns a handle for a note on the instruction.
func (m *Machine) Origin(message string) memory.Origin { return m.origins.At(m.Check.Instr, message) }
