package ssa

import (
	"iter"
	"math"

	"github.com/sunder/sunder/ir"
)

// opGone marks an instruction that the next sweep removes. Its operand, if it
// has one, takes its place. This spares the passes a list of uses.
const opGone = ir.Op(math.MaxUint8)

func replace(v, with *ir.Value) { v.Op, v.Args = opGone, []*ir.Value{with} }

func remove(v *ir.Value) { v.Op, v.Args = opGone, nil }

// resolve returns the value that stands for v.
func resolve(v *ir.Value) *ir.Value {
	final := v
	for final.Op == opGone {
		final = final.Args[0]
	}
	for v != final {
		next := v.Args[0]
		v.Args[0] = final
		v = next
	}
	return final
}

func resolveArgs(v *ir.Value) {
	for i, arg := range v.Args {
		if arg.Op == opGone {
			v.Args[i] = resolve(arg)
		}
	}
}

func (f *function) sweep() {
	for _, b := range f.Blocks {
		kept := b.Instrs[:0]
		for _, v := range b.Instrs {
			if v.Op != opGone {
				resolveArgs(v)
				kept = append(kept, v)
			}
		}
		clear(b.Instrs[len(kept):])
		b.Instrs = kept
	}
}

// instrs yields every instruction, in block order.
func (f *function) instrs() iter.Seq[*ir.Value] {
	return func(yield func(*ir.Value) bool) {
		for _, b := range f.Blocks {
			for _, v := range b.Instrs {
				if !yield(v) {
					return
				}
			}
		}
	}
}

func phis(b *ir.Block) []*ir.Value {
	n := 0
	for b.Instrs[n].Op == ir.OpPhi {
		n++
	}
	return b.Instrs[:n]
}

// newInstr makes an instruction that the caller is to insert into b.
func (f *function) newInstr(b *ir.Block, pos ir.Pos, op ir.Op, t ir.Type, args ...*ir.Value) *ir.Value {
	v := f.NewValue(op, t, args...)
	v.Block, v.Pos = b, pos
	return v
}

func unset(t ir.Type) *ir.Value { return &ir.Value{Op: ir.OpUnset, Type: t} }

func sameWidth(a, b ir.Type) bool { return a.Kind == b.Kind && a.Bits == b.Bits }

// same reports whether a and b, of one width, are the same instruction or equal constants.
func same(a, b *ir.Value) bool {
	switch {
	case a == b:
		return true
	case a.Op != b.Op:
		return false
	case a.Op == ir.OpAddr:
		return a.Object == b.Object && a.Int.Equal(b.Int)
	case a.Op == ir.OpFunc:
		return a.Func == b.Func
	case a.Op != ir.OpConst:
		return a.Op.IsConstant()
	case a.Type.Kind == ir.Float:
		return math.Float64bits(a.Float) == math.Float64bits(b.Float)
	case a.Type.Kind == ir.String:
		return a.Text == b.Text
	}
	return number(a, false).Equal(number(b, false))
}

// spread marks, by ID, the instructions that seed picks, and those that take a
// marked operand and that carries picks.
func (f *function) spread(seed, carries func(*ir.Value) bool) []bool {
	marked := make([]bool, f.NumValues)
	users := make([][]*ir.Value, f.NumValues)
	var work []*ir.Value
	for v := range f.instrs() {
		if seed(v) {
			work = append(work, v)
		} else if carries(v) {
			for _, arg := range v.Args {
				if !arg.Op.IsConstant() {
					users[arg.ID] = append(users[arg.ID], v)
				}
			}
		}
	}
	for len(work) > 0 {
		v := work[len(work)-1]
		work = work[:len(work)-1]
		if !marked[v.ID] {
			marked[v.ID] = true
			work = append(work, users[v.ID]...)
		}
	}
	return marked
}
