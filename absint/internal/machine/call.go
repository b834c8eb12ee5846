package machine

import (
	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/machine/wording"
	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/absint/internal/verdict"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/ir"
)

// A Dispatcher finds whom a call reaches, and passes the arguments that have no name.
type Dispatcher struct{ m *Machine }

// NewDispatcher returns the Dispatcher of m.
func NewDispatcher(m *Machine) Dispatcher { return Dispatcher{m} }

// Callees checks a call through p. It returns the functions that p may point to, and whether it may point to others.
func (di Dispatcher) Callees(p Scalar) (callees []*ir.Function, unknown bool) {
	c := p.Content
	var data memory.Base
	for _, b := range c.Targets.Members() {
		if f := di.m.Table.Site(b).Func; f != nil {
			callees = append(callees, f)
		} else if di.m.outside.IsUnsized(b) {
			unknown = true
		} else {
			data = b
		}
	}
	unknown = unknown || c.Has(untracked)
	var certain verdict.Strength
	if len(callees) == 0 && !unknown {
		certain = verdict.Certain
	}
	fail := func(rule check.Rule, evident bool, what string, notes []result.Note) {
		s := certain
		if evident {
			s |= verdict.Evident
		}
		di.m.Fail(rule, s, func() (string, []result.Note) {
			return "call through " + wording.Quoted(p.Name, "a pointer") + what, notes
		})
	}
	if c.Has(memory.Null) {
		fail(check.NullDereference, c.Has(memory.NullSeen), wording.Pick(certain != 0 && data == 0, ", which is null", ", which may be null"), di.m.origins.Notes(c.Origin))
	}
	switch {
	case data != 0:
		fail(check.InvalidCall, true, wording.Pick(certain != 0, ", which points to ", ", which may point to ")+di.m.names.Block(data)+", not to a function", di.m.names.Source(data))
	case c.Has(memory.Unknown | memory.Number):
		fail(check.InvalidCall, false, ", whose target is not known", di.m.origins.Notes(c.Origin))
		if !c.Has(memory.Null) && di.mayCallNull() {
			fail(check.NullDereference, false, ", which may be null", nil)
		}
	case len(callees) > 0 && !unknown && !IsZeroRange(di.m.Range(p.Expr)):
		fail(check.InvalidCall, false, ", which may point past the start of a function", nil)
	}
	return callees, unknown
}

// mayCallNull reports whether the survey has seen null on its way to the pointer that the instruction calls through.
func (di Dispatcher) mayCallNull() bool {
	v := di.m.Check.Instr
	return di.m.views != nil && len(v.Args) > 0 && di.m.views.Survey.Of(v.Args[0]).Has(survey.Null)
}

// PackArguments makes b a block that holds the unnamed arguments of a call, as ir.OpVarArgs describes it.
func (di Dispatcher) PackArguments(b memory.Base, args []Scalar) {
	di.m.Memory.FreshStack(b, &di.m.sub)
	// Reading a slot's padding is a fault, but more often shows that a format was not followed.
	di.m.Memory.Fill(memory.Place{Base: b}, memory.At(memory.MaxOffset), memory.Filler{Any: true}, false, &di.m.sub)
	di.m.apply(nil)
	slot, offset := di.m.PointerType().Size(), int64(0)
	for _, x := range args {
		size := x.Type.Size()
		room := (size + slot - 1) / slot * slot
		at := offset
		if di.m.Table.Program.BigEndian {
			at += room - size
		}
		di.m.Memory.Assign(b, memory.Selector{Offsets: memory.At(at)}, x.Type, x.Content, true, &di.m.sub)
		di.m.apply(x.Expr)
		offset += room
	}
	di.m.setGhost(b, memory.Size, Int(offset))
}

// Arguments returns the object for the unnamed arguments of f.
func (di Dispatcher) Arguments(f *ir.Function) *ir.Object {
	o := &ir.Object{Name: "...", Pos: f.Pos, Storage: ir.Local, Size: ir.UnknownSize}
	if di.m.arguments == nil {
		di.m.arguments = map[*ir.Object]*ir.Function{}
	}
	di.m.arguments[o] = f
	return o
}
