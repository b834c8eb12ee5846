package witness

import (
	"slices"

	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/absint/internal/witness/symbolic"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
)

// skip stands in for a call that is not followed. fn is nil if the callee is not one known function.
func (s *search) skip(v *ir.Value, fn *function) {
	s.pool.Source = symbolic.Unknown
	callees := s.program.Survey.Callees(v)
	if s.noteUnexplored(s.p); fn != nil {
		callees = &survey.Callees{Funcs: []*ir.Function{fn.Function}}
		if !slices.ContainsFunc(fn.Blocks, func(b *ir.Block) bool { return b.Terminator().Op == ir.OpReturn }) {
			s.p = nil
			return
		}
	}
	const most = 4
	anything := callees.Client || callees.Unknown || len(callees.Funcs) > most
	for _, callee := range callees.Funcs[:min(len(callees.Funcs), most)] {
		if s.program.functions[callee] == nil {
			anything = true
		} else {
			s.applyEffects(v, s.program.Survey.Effects(callee))
		}
	}
	if anything {
		s.havoc(targetsOf(s.operands(v, 1)))
	}
	s.yieldAnything(v)
}

// A handle is a pointer of the path, with what the survey says of it.
type handle struct {
	base memory.Base
	// offset is where in the block it points, if placed.
	offset   int64
	placed   bool
	surveyed *survey.Pointer
}

func (s *search) handlesOf(x machine.Scalar, surveyed *survey.Pointer) []handle {
	var handles []handle
	for _, b := range x.Content.Targets.Members() {
		n, constant := s.term(x).Constant()
		offset, small := n.Int64()
		handles = append(handles, handle{b, offset, constant && small, surveyed})
	}
	return handles
}

// applyEffects gives arbitrary values to the bytes that a callee may write. A block that it may keep or free can no longer leak.
func (s *search) applyEffects(call *ir.Value, effects *survey.Effects) {
	m, all := s.m, s.program.Survey
	var work []handle
	for i, arg := range call.Args[1:] {
		x := s.operand(call, i+1)
		if x.Content.Targets == nil {
			continue
		}
		surveyed := all.Of(arg)
		work = append(work, s.handlesOf(x, surveyed)...)
		if surveyed.IsLost() || call.Type.Bits >= s.program.PointerBits && call.Type.Kind == ir.Ptr || len(effects.Frees) > 0 && len(m.Memory.Cells(work[len(work)-1].base)) > 0 ||
			slices.ContainsFunc(surveyed.Targets, func(t survey.Target) bool {
				return t.Object.Held || t.Object.IsOnStack() || effects.Frees.Of(t.Object) != nil
			}) {
			m.Memory.Escape(x.Content)
		}
	}
	for _, global := range s.program.globalsWrittenBy(effects) {
		work = append(work, handle{s.baseOf(global.Targets[0].Object.Var), 0, true, global})
	}
	seen := map[memory.Base]bool{}
	for len(work) > 0 {
		h := work[len(work)-1]
		if work = work[:len(work)-1]; seen[h.base] || !s.isWritable(h.base) {
			continue
		}
		if seen[h.base], s.steps = true, s.steps+1; h.surveyed.IsLost() || !h.placed {
			if len(effects.Writes) > 0 {
				s.havoc([]memory.Base{h.base})
			}
			continue
		}
		written := effects.Writes.From(h.surveyed)
		for _, cell := range m.Memory.Cells(h.base) {
			if cell.Content.Targets != nil {
				at := cell.At.Lo - h.offset
				work = append(work, s.handlesOf(machine.Scalar{Content: cell.Content, Expr: value.Var(cell.ID)}, all.Load(h.surveyed, at))...)
				if written.Meets(survey.Interval{Lo: at, Hi: at + cell.Type.Size()}) {
					m.Memory.Escape(cell.Content)
				}
			}
		}
		for _, in := range written {
			s.chooser.Scramble(h.base, h.offset+in.Lo, h.offset+in.Hi)
		}
		if len(written) > 0 {
			s.forgetSlots(m.PointerTo(h.base))
		}
	}
}

// globalsWrittenBy returns a pointer to each.
func (all *program) globalsWrittenBy(effects *survey.Effects) (globals []*survey.Pointer) {
	if known, found := all.writtenGlobals.Load(effects); found {
		return known.([]*survey.Pointer)
	}
	for _, part := range effects.Writes {
		if o := part.Object; o.IsGlobal() && !o.IsReadOnly() {
			globals = append(globals, survey.StartOf(o))
		}
	}
	all.writtenGlobals.Store(effects, globals)
	return globals
}

func (s *search) isWritable(b memory.Base) bool {
	o := s.m.Table.Site(b).Object
	return o != nil && !o.ReadOnly && s.m.Memory.Status(b)&memory.Live != 0
}

// havoc gives arbitrary contents to all that the blocks lead to. None of it can leak any more.
func (s *search) havoc(blocks []memory.Base) {
	seen := map[memory.Base]bool{}
	for work := blocks; len(work) > 0; {
		b := work[len(work)-1]
		if work = work[:len(work)-1]; seen[b] || !s.isWritable(b) {
			continue
		}
		seen[b], s.steps = true, s.steps+1
		for _, cell := range s.m.Memory.Cells(b) {
			work = append(work, cell.Content.Targets.Members()...)
		}
		s.m.Memory.Escape(s.m.PointerTo(b).Content)
		s.chooser.Scramble(b, -survey.Far, survey.Far)
	}
	s.dropSlots(func(old slot) bool { return seen[old.base] })
}
