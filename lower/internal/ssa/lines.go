package ssa

import (
	"slices"

	"github.com/sunder/sunder/ir"
)

// markOperand tells line marks from the program's own assumptions.
var markOperand = boolConst(true)

func isLineMark(v *ir.Value) bool { return v.Op == ir.OpAssume && v.Args[0] == markOperand }

func sameLine(a, b ir.Pos) bool { return a.Line == b.Line && a.File == b.File }

// markLines puts an instruction that does nothing, and that no pass removes,
// before each run of instructions from one line.
func (f *function) markLines() {
	if !f.keepVariables {
		return
	}
	for _, b := range f.Blocks {
		var marked, pending []*ir.Value
		var last ir.Pos
		for _, v := range b.Instrs {
			if v.Pos.Line != 0 && !sameLine(v.Pos, last) {
				last = v.Pos
				pending = append(pending, f.newInstr(b, v.Pos, ir.OpAssume, ir.Type{}, markOperand))
			}
			if v.Op != ir.OpPhi && v.Op != ir.OpResult {
				marked, pending = append(marked, pending...), pending[:0]
			}
			marked = append(marked, v)
		}
		b.Instrs = marked
	}
}

// dropLineMarks removes the marks whose run of instructions did not vanish.
func (f *function) dropLineMarks() {
	if !f.keepVariables {
		return
	}
	for _, b := range f.Blocks {
		var last *ir.Value
		for _, v := range b.Instrs {
			switch {
			case v.Pos.Line == 0:
			case last == nil || !sameLine(last.Pos, v.Pos):
				last = v
			case isLineMark(v):
				remove(v)
			case isLineMark(last):
				remove(last)
				last = v
			}
		}
	}
	f.sweep()
}

// lineKeeper returns a function that says whether one edge into each of some
// blocks may be cut, and takes a yes as done. When lines are kept, code that a
// constant condition skips has to stay, so that it can be shown as unreachable.
func (f *function) lineKeeper() func(targets []*ir.Block) bool {
	if !f.keepVariables {
		return func([]*ir.Block) bool { return true }
	}
	order := f.LoopOrder()
	cut := make([]int, len(f.Blocks))
	needed := func(b *ir.Block) bool {
		if len(b.Instrs) == 1 && len(b.Succs) == 0 {
			return false // it has no mark, so no line
		}
		return cut[b.Index] == len(b.Preds) || order.LoopEnd[order.Position[b.Index]] != 0
	}
	return func(targets []*ir.Block) bool {
		for _, b := range targets {
			cut[b.Index]++
		}
		if !slices.ContainsFunc(targets, needed) {
			return true
		}
		for _, b := range targets {
			cut[b.Index]--
		}
		return false
	}
}
