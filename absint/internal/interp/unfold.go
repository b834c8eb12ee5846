package interp

import (
	"slices"

	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/internal/product"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

// maxSplit bounds the states that one instruction is split into, and so the length of an array of chains.
const maxSplit = 32

// runUnfolding runs all instructions but the last, which it leaves to finish. Before one uses
// a pointer that leads into a segment, the state is split into one for each block that it may lead to.
func (f *frame) runUnfolding(instrs []*ir.Value, finish func(*ir.Value)) {
	last := len(instrs) - 1
	if !f.m.HasShapes() {
		if f.runStretch(instrs[:last]) {
			finish(instrs[last])
		}
		return
	}
	for i, v := range instrs {
		if f.shaping.mode == onTrial && (f.folder.Overflowed() || f.split(v) != nil) || f.shaping.foldings > 0 && f.isPastLinked() {
			f.shaping.abandoned = true
		}
		if f.shaping.abandoned {
			return
		}
		step := func() bool {
			if i == last {
				finish(v)
				return false
			}
			return f.runWatched(instrs[i : i+1])
		}
		states := f.splitFully(v)
		for _, s := range states {
			if f.m.Switch(s); step() {
				f.runUnfolding(instrs[i+1:], finish)
			}
		}
		if states != nil || !step() {
			return
		}
	}
}

// runWatched runs one instruction. A trial ends if it walks a chain in a fixpoint, which would join
// its blocks, or if it reads any pointer to the heap while a loop around it keeps outlines apart.
func (f *frame) runWatched(instrs []*ir.Value) bool {
	v := instrs[0]
	if f.shaping.mode != onTrial || f.solving == f.shaping.solving && f.shaping.foldings == 0 || v.Op != ir.OpLoad || v.Type.Kind != ir.Ptr {
		return f.runStretch(instrs)
	}
	p := f.operand(v, 0)
	goesOn := f.runStretch(instrs)
	if goesOn && (f.folder.Chases(p, f.scalar(v)) || f.shaping.foldings > 0 && f.splicer.LeadsToHeap([]machine.Scalar{f.scalar(v)})) {
		f.shaping.abandoned = true
	}
	return goesOn
}

// splitFully returns the states to run v on, or nil for the present one.
func (f *frame) splitFully(v *ir.Value) []*product.State {
	if !f.shaping.hasFolded || !f.mayUnfold() {
		return nil
	}
	states := f.split(v)
	switch {
	case states != nil:
	case !f.isFolding() && !machine.HasSegments(f.m.State):
		return nil
	case v.Op == ir.OpSelect:
		return f.splitSelect(v)
	default:
		return f.splitIndex(v)
	}
	for i := 0; i < len(states) && len(states) < maxSplit; {
		f.m.Switch(states[i])
		if finer := f.split(v); finer != nil {
			states = slices.Replace(states, i, i+1, finer...)
		} else {
			i++
		}
	}
	return states
}

// split unfolds one of the pointers that v reads, overwrites or frees.
func (f *frame) split(v *ir.Value) []*product.State {
	if !machine.HasSegments(f.m.State) {
		return nil
	}
	switch v.Op {
	case ir.OpLoad:
		return f.unfoldSlot(f.slot(v, v.Type, 1), f.usesOf(f.fn).onlyTested[v])
	case ir.OpStore:
		return f.unfoldSlot(f.slot(v, v.Args[1].Type, 2), false)
	case ir.OpCopy, ir.OpFill, ir.OpClone:
		size := int64(memory.MaxOffset)
		if len(v.Args) > 2 && v.Args[2].Op == ir.OpConst {
			size, _ = num.Min(v.Args[2].Int, num.Of(size)).Int64()
		}
		return f.unfoldOperands(v, size)
	case ir.OpCall:
		if callee := v.Args[0]; callee.Op != ir.OpFunc || callee.Func.Blocks == nil {
			return f.unfoldOperands(v, memory.MaxOffset)
		}
	}
	return nil
}

func (f *frame) unfoldSlot(s machine.Slot, onlyNullness bool) []*product.State {
	if s.Key != nil {
		return f.folder.UnfoldField(s.Pointer, s.Key)
	}
	return f.folder.Unfold(s.Pointer, s.Type.Size(), onlyNullness)
}

func (f *frame) unfoldOperands(v *ir.Value, size int64) []*product.State {
	for i := range v.Args {
		if states := f.folder.Unfold(f.operand(v, i), size, false); states != nil {
			return states
		}
	}
	return nil
}

// splitSelect splits the state by which of two pointers v is about to choose.
func (f *frame) splitSelect(v *ir.Value) (states []*product.State) {
	if v.Type.Kind != ir.Ptr || v.Args[0].Op.IsConstant() {
		return nil
	}
	if _, decided := f.m.Range(f.variable(v.Args[0])).Singleton(); decided {
		return nil
	}
	f.begin(v)
	temps := f.m.Temps()
	resume := [...]func(){f.m.Fork(), f.m.Fork()}
	for i, holds := range [...]bool{true, false} {
		resume[i]()
		f.assume(v.Args[0], holds, 0)
		states = append(states, f.m.State)
	}
	f.m.DropTemps(temps, states...)
	return slices.DeleteFunc(states, (*product.State).IsBottom)
}

// splitIndex splits the state by which pointer of a short array v is about to select.
func (f *frame) splitIndex(v *ir.Value) (states []*product.State) {
	if v.Op != ir.OpOffset && v.Op != ir.OpRem && v.Op != ir.OpAnd || !f.usesOf(f.fn).selects[v] {
		return nil
	}
	x, y := f.operand(v, 0), f.operand(v, 1)
	var index *value.Expr
	switch {
	case y.Content != memory.Plain():
	case v.Op == ir.OpOffset:
		if b, only := x.Content.Targets.Only(); only && f.m.Table.Site(b).Object != nil && !f.m.Table.Site(b).Object.ReadOnly {
			index = y.Expr
		}
	case x.Content != memory.Plain() || v.Args[1].Op != ir.OpConst || v.Args[1].Int.Sign() <= 0:
	case v.Op == ir.OpRem:
		index = f.definitionOf(v)
	default:
		index = value.Binary(value.OpAnd, x.Expr, y.Expr)
	}
	if index == nil {
		return nil
	}
	all := f.m.Range(index)
	if _, single := all.Singleton(); single || all.IsEmpty() || all.Lo().IsInf() || !all.Hi().Less(all.Lo().Add(num.Of(maxSplit))) {
		return nil
	}
	for n := all.Lo(); !all.Hi().Less(n); n = n.Add(num.Of(1)) {
		s := f.m.Clone()
		if s.Values.Assume(machine.Eq(index, value.Const(n))); !s.IsBottom() {
			states = append(states, s)
		}
	}
	return states
}

// pointerUses is what a function does with the pointers that it reads.
type pointerUses struct {
	// onlyTested has the loads that are only compared with null.
	onlyTested map[*ir.Value]bool
	// selects has the subscripts of arrays of pointers, and the values that they are converted from.
	selects map[*ir.Value]bool
}

func (r *run) usesOf(fn *function) *pointerUses {
	if uses := r.shaping.uses[fn]; uses != nil {
		return uses
	}
	uses := &pointerUses{map[*ir.Value]bool{}, map[*ir.Value]bool{}}
	used := map[*ir.Value]bool{}
	for _, b := range fn.Blocks {
		for _, v := range b.Instrs {
			isTest := (v.Op == ir.OpEq || v.Op == ir.OpNe) && (v.Args[0].Op == ir.OpNull || v.Args[1].Op == ir.OpNull)
			for _, arg := range v.Args {
				if arg.Op == ir.OpLoad {
					used[arg] = used[arg] || !isTest
					uses.onlyTested[arg] = !used[arg]
				}
			}
			if v.Op == ir.OpOffset && len(v.Args) > 1 && v.Scale == r.m.PointerType().Size() {
				index := v.Args[1]
				for index.Op == ir.OpConvert {
					index = index.Args[0]
				}
				uses.selects[v], uses.selects[index] = true, index.Op != ir.OpOffset
			}
		}
	}
	if r.shaping.uses == nil {
		r.shaping.uses = map[*function]*pointerUses{}
	}
	r.shaping.uses[fn] = uses
	return uses
}
