package concrete

import (
	"context"
	"fmt"
	"math/rand/v2"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/frontend/mull"
	"github.com/sunder/sunder/ir"
)

// DefaultMaxSteps is the step limit of a run that sets none.
const DefaultMaxSteps = 1_000_000

// Options configure a run.
type Options struct {
	Seed uint64 // decides every arbitrary value
	// MaxSteps limits the run. A statement or a test is one step, and work on a large
	// value is several, so that the limit bounds time and memory too.
	MaxSteps int
	// AfterStep, if set, is called after each statement or test that succeeds.
	AfterStep func(Step)
	// Passed, if set, is called with the position of each operation that could have
	// been a fault and was not.
	Passed func(ir.Pos)
}

// Step is one executed statement, or the test of an if or a while.
// It is valid only during the call that it is passed to.
type Step struct {
	Stmt    *mull.Stmt
	Taken   bool      // the outcome of a test
	Written []Address // a cell that the statement allocated comes first
	State   State
}

// Cause is why a run stopped early.
type Cause uint8

// The causes.
const (
	Fault     Cause = iota // the paper's ⊥
	Blocked                // by an assume that does not hold
	StepLimit              // Options.MaxSteps is used up
	Canceled               // by the context
)

// Stop is an early end of a run.
type Stop struct {
	Cause   Cause
	Rule    check.Rule // of a Fault
	Pos     ir.Pos
	Message string
}

// Run executes p and returns the last state. The Stop is nil if p ran to its end.
func Run(ctx context.Context, p *mull.Program, o Options) (State, *Stop) {
	if o.MaxSteps == 0 {
		o.MaxSteps = DefaultMaxSteps
	}
	m := machine{ctx: ctx, Options: o, state: State{}, random: rand.New(rand.NewPCG(o.Seed, 0))}
	m.block(p.Body)
	return m.state, m.stop
}

// machine runs statements. Once stop is set, expressions yield nil and nothing changes.
type machine struct {
	Options
	ctx          context.Context
	state        State
	random       *rand.Rand
	steps, cells int
	step         Step
	stop         *Stop
}

// spend takes steps from the budget, and reports whether the run goes on.
func (m *machine) spend(steps int) bool {
	m.steps += steps
	switch {
	case m.stop != nil:
	case m.steps > m.MaxSteps:
		m.stop = &Stop{Cause: StepLimit, Pos: m.step.Stmt.Pos, Message: fmt.Sprintf("the run did not end within %d steps", m.MaxSteps)}
	case steps > 0 && m.ctx.Err() != nil:
		m.stop = &Stop{Cause: Canceled, Pos: m.step.Stmt.Pos, Message: "the run was interrupted"}
	}
	return m.stop == nil
}

func (m *machine) fault(rule check.Rule, pos ir.Pos, message string) Value {
	m.stop = &Stop{Cause: Fault, Rule: rule, Pos: pos, Message: message}
	return nil
}

func (m *machine) pass(pos ir.Pos) {
	if m.Passed != nil {
		m.Passed(pos)
	}
}

func (m *machine) block(b mull.Block) {
	for _, s := range b.Stmts {
		switch {
		case m.stop != nil:
			return
		case s.Kind == mull.While:
			for m.execute(s) {
				m.block(s.Body)
			}
		case m.execute(s):
			m.block(s.Body)
		default:
			m.block(s.Else)
		}
	}
}

// execute takes one step, and reports whether it was a test that held.
func (m *machine) execute(s *mull.Stmt) bool {
	m.step = Step{Stmt: s, Written: m.step.Written[:0], State: m.state}
	if !m.spend(1) {
		return false
	}
	switch s.Kind {
	case mull.Skip:
	case mull.Assign:
		m.assign(s.Target, s.X)
	default:
		m.test(s)
	}
	if m.stop == nil && m.AfterStep != nil {
		m.AfterStep(m.step)
	}
	return m.step.Taken
}

func (m *machine) test(s *mull.Stmt) {
	holds, ok := m.eval(s.X).(Bool)
	switch {
	case !ok:
	case bool(holds):
		m.step.Taken = true
		if s.Kind == mull.Assert {
			m.pass(s.Pos)
		}
	case s.Kind == mull.Assert:
		m.fault(check.Assertion, s.Pos, s.X.Describe("the asserted condition")+" is false")
	case s.Kind == mull.Assume:
		m.stop = &Stop{Cause: Blocked, Pos: s.Pos, Message: "the run ends here, since " + s.X.Describe("the assumed condition") + " is false"}
	}
}

// assign evaluates the right-hand side and then the target, and only then changes the state.
func (m *machine) assign(target, source *mull.Expr) {
	allocates := source.Op == mull.New
	if allocates {
		source = source.X
	}
	value := m.copy(m.eval(source))
	at := m.locate(target)
	if m.stop != nil {
		return
	}
	if allocates {
		m.cells++
		cell := Address{Cell: m.cells}
		m.state[cell], value = value, cell
		m.step.Written = append(m.step.Written, cell)
	}
	if at.object != nil {
		at.object[at.field] = value
	} else {
		m.state[at.address] = value
	}
	m.step.Written = append(m.step.Written, at.address)
}

// place is a whole location or, if object is set, a field somewhere inside it.
type place struct {
	address Address
	object  Object
	field   string
}

func (m *machine) locate(e *mull.Expr) place {
	switch e.Op {
	case mull.Read:
		return place{address: Address{Variable: e.Var.Name}}
	case mull.Deref:
		address, _ := m.eval(e.X).(Address)
		return place{address: address}
	}
	address, object := m.holder(e.X)
	field, _ := m.eval(e.Y).(String)
	return place{address, object, string(field)}
}

// holder returns the object that e is or points to, and the location that it lies in, if any.
func (m *machine) holder(e *mull.Expr) (Address, Object) {
	var at place
	var value Value
	if e.Op == mull.Read || e.Op == mull.Deref || e.Op == mull.Access {
		at = m.locate(e)
		value = m.load(e, at)
	} else {
		value = m.eval(e)
	}
	if target, ok := value.(Address); ok {
		at.address, value = target, m.state[target]
	}
	object, _ := value.(Object)
	return at.address, object
}

// What a step buys, where the work grows with the size of a value.
const (
	bytesPerStep  = 256
	fieldsPerStep = 8
)

func (m *machine) copy(v Value) Value {
	object, ok := v.(Object)
	if !ok || !m.spend(len(object)/fieldsPerStep) {
		return v
	}
	copied := make(Object, len(object))
	for name, field := range object {
		if _, nested := field.(Object); nested && m.spend(1) {
			field = m.copy(field)
		}
		copied[name] = field
	}
	return copied
}
