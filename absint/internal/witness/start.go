package witness

import (
	"slices"

	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/internal/witness/symbolic"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

// A start is where a search begins, and how far it goes.
type start struct {
	fn *function
	// entry is set if the world outside calls the function, and initial if that starts the program.
	entry, initial bool
	// deep searches follow every call. The others stay near their start.
	deep bool
	// budget bounds the steps, turns the unrolling of a loop, and repeats the alike paths at one place.
	budget, turns int
	repeats       uint8
	// sequel, if not nil, is called after fn.
	sequel *sequel
}

// starts lists the searches: one near each function, and a deep one from each start of the program.
func (all *program) starts() []start {
	scale := func(n int) int { return n << (2 * all.Precision) >> 6 }
	var starts []start
	for _, f := range all.Entries {
		if !all.Library {
			budget := scale(deepSteps + deepStepsPerInstr*all.size/len(all.Entries))
			starts = append(starts, start{fn: all.functions[f], entry: true, initial: true, deep: true, budget: budget, turns: 1100, repeats: 8})
		}
	}
	for _, f := range all.Functions {
		if fn := all.functions[f]; fn != nil {
			entry := slices.Contains(all.Entries, f)
			budget := scale(nearSteps + nearStepsPerInstr*fn.size + nearStepsPerCall*fn.calls)
			starts = append(starts, start{fn: fn, entry: entry, initial: entry && !all.Library, budget: budget, turns: 20, repeats: 2})
		}
	}
	if all.Library {
		starts = append(starts, all.sequels(scale(sequelSteps))...)
	}
	return starts
}

const (
	deepSteps, deepStepsPerInstr                   = 40_000, 4
	nearSteps, nearStepsPerInstr, nearStepsPerCall = 600, 20, 200
)

// launch sets up the first path.
func (s *search) launch() {
	functions := []*ir.Function{s.start.fn.Function}
	if s.start.initial {
		functions = slices.Concat(s.program.Constructors, functions, s.program.Destructors)
	}
	if s.start.sequel != nil {
		functions = append(functions, s.start.sequel.fn.Function)
	}
	for _, f := range functions {
		if fn := s.program.functions[f]; fn != nil {
			s.sequence = append(s.sequence, s.contextOf(nil, &ir.Value{Op: ir.OpCall, Pos: f.Pos}, fn))
		}
	}
	if s.enterFromOutside(s.sequence[0]); s.start.sequel != nil {
		s.keepHandle()
	}
	for _, g := range s.program.Globals {
		if g.Size == ir.UnknownSize {
			s.m.DeclareExternal(g)
		}
	}
}

func (s *search) enterFromOutside(c *context) {
	m, p := s.m, s.p
	p.frame = frame{context: c}
	p.entry = p.note(called, c.call, "")
	p.entry.callee = c
	s.begin(c.call)
	var args []machine.Scalar
	if params := c.Params; c.Symbol == "main" && s.start.initial && len(params) >= 2 && params[0].Type.Kind == ir.Int && params[1].Type.Kind == ir.Ptr {
		s.pool.Source = symbolic.Input
		t := params[0].Type
		count := m.Keep(machine.Number(t, value.Among(num.Between(num.Of(1), num.OfWidth(t.Bits, false).Hi().Sub(num.Of(1))))))
		args = []machine.Scalar{count, m.StringVector("argv", c.Pos, count.Expr)}
	}
	s.pool.Source = symbolic.Unknown
	s.enter(args)
}

// finish follows a return to the world outside.
func (s *search) finish(at *ir.Value, results []machine.Scalar) {
	if s.start.sequel != nil && s.p.context == s.sequence[0] {
		s.enterSequel(results)
		return
	}
	if next := slices.Index(s.sequence, s.p.context) + 1; next < len(s.sequence) {
		s.enterFromOutside(s.sequence[next])
		return
	}
	if s.p.changes > 0 {
		s.collector.End(machine.Returned)
		s.judge(at)
	}
	s.p = nil
}
