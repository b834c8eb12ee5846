package ssa

import (
	"slices"

	"github.com/sunder/sunder/ir"
)

// edges finds an edge at its other end in constant time. Both tables are by Block.Index.
type edges struct {
	inSucc [][]int // for each of a block's Succs, the edge's place in that block's Preds
	inPred [][]int // for each of a block's Preds, the edge's place in that block's Succs
}

func (f *function) edges() edges {
	n, count := len(f.Blocks), 0
	for _, b := range f.Blocks {
		count += len(b.Succs)
	}
	e := edges{make([][]int, n), make([][]int, n)}
	room := make([]int, 3*count)
	take := func(length int) []int {
		part := room[:length:length]
		room = room[length:]
		return part
	}
	// arrivals lists each block's outgoing edges by target, as places in the target's Preds.
	arrivals := make([][]int, n)
	for _, b := range f.Blocks {
		e.inSucc[b.Index], e.inPred[b.Index] = take(len(b.Succs)), take(len(b.Preds))
		arrivals[b.Index] = take(len(b.Succs))[:0]
	}
	for _, b := range f.Blocks {
		for i, pred := range b.Preds {
			arrivals[pred.Index] = append(arrivals[pred.Index], i)
		}
	}
	var byTarget []int
	for _, b := range f.Blocks {
		byTarget = byTarget[:0]
		for j := range b.Succs {
			byTarget = append(byTarget, j)
		}
		slices.SortStableFunc(byTarget, func(x, y int) int { return b.Succs[x].Index - b.Succs[y].Index })
		for k, j := range byTarget {
			i := arrivals[b.Index][k]
			e.inSucc[b.Index][j], e.inPred[b.Succs[j].Index][i] = i, j
		}
	}
	return e
}

func (f *function) setBlocks(blocks []*ir.Block) {
	f.Blocks = blocks
	for i, b := range blocks {
		b.Index = i
	}
}

// removeUnreachable also closes the gaps that a pass left as nil in Preds.
func (f *function) removeUnreachable() {
	reached := make([]bool, len(f.Blocks))
	for work := []*ir.Block{f.Blocks[0]}; len(work) > 0; {
		b := work[len(work)-1]
		work = work[:len(work)-1]
		if !reached[b.Index] {
			reached[b.Index] = true
			work = append(work, b.Succs...)
		}
	}
	gone := func(b *ir.Block) bool { return b == nil || !reached[b.Index] }
	blocks := slices.DeleteFunc(f.Blocks, gone)
	for _, b := range blocks {
		if !slices.ContainsFunc(b.Preds, gone) {
			continue
		}
		var kept []int
		for i, pred := range b.Preds {
			if !gone(pred) {
				kept = append(kept, i)
			}
		}
		keepPreds(b, kept)
	}
	f.setBlocks(blocks)
}

// keepPreds leaves b only the incoming edges at the given places.
func keepPreds(b *ir.Block, places []int) {
	b.Preds = pick(b.Preds, places)
	for _, phi := range phis(b) {
		phi.Args, phi.Names = pick(phi.Args, places), nil
	}
}

func pick[T any](items []T, places []int) []T {
	picked := make([]T, len(places))
	for i, place := range places {
		picked[i] = items[place]
	}
	return picked
}

func isConditional(v *ir.Value) bool { return v.Op == ir.OpBranch || v.Op == ir.OpSwitch }

// taken returns the place of the successor that a branch or switch takes on a constant.
func taken(end, operand *ir.Value) int {
	n := number(operand, false)
	if end.Op == ir.OpBranch {
		return 1 - n.Sign()
	}
	for i, label := range end.Cases {
		if label.Wrap(width(operand.Type), true).Equal(n) {
			return i + 1
		}
	}
	return 0
}

func makeJump(b, target *ir.Block) {
	end := b.Terminator()
	end.Op, end.Args, end.Names, end.Extra = ir.OpJump, nil, nil, nil
	b.Succs = []*ir.Block{target}
}

// foldBranches turns branches on constants into jumps, and reports whether there were any.
func (f *function) foldBranches() bool {
	decided := func(b *ir.Block) bool { return isConditional(b.Terminator()) && isNumber(b.Terminator().Args[0]) }
	if !slices.ContainsFunc(f.Blocks, decided) {
		return false
	}
	e, changed := f.edges(), false
	mayCut := f.lineKeeper()
	for _, b := range f.Blocks {
		if !decided(b) {
			continue
		}
		target := taken(b.Terminator(), b.Terminator().Args[0])
		if !mayCut(slices.Delete(slices.Clone(b.Succs), target, target+1)) {
			continue
		}
		for j, succ := range b.Succs {
			if j != target {
				succ.Preds[e.inSucc[b.Index][j]] = nil
			}
		}
		makeJump(b, b.Succs[target])
		changed = true
	}
	f.removeUnreachable()
	return changed
}

// mergeBlocks joins each block to the one before it, if that is its only way in and has no other way out.
func (f *function) mergeBlocks() {
	follows := func(b *ir.Block) bool {
		return len(b.Preds) == 1 && b.Preds[0].Terminator().Op == ir.OpJump
	}
	var heads []*ir.Block
	for _, b := range f.Blocks {
		if !follows(b) {
			heads = append(heads, b)
		}
	}
	headOf := make([]*ir.Block, len(f.Blocks))
	for _, head := range heads {
		headOf[head.Index] = head
		for head.Terminator().Op == ir.OpJump && len(head.Succs[0].Preds) == 1 {
			next := head.Succs[0]
			for _, phi := range phis(next) {
				replace(phi, phi.Args[0])
			}
			for _, v := range next.Instrs {
				v.Block = head
			}
			head.Instrs = append(head.Instrs[:len(head.Instrs)-1], next.Instrs...)
			head.Succs, headOf[next.Index] = next.Succs, head
		}
	}
	for _, head := range heads {
		for i, pred := range head.Preds {
			head.Preds[i] = headOf[pred.Index]
		}
	}
	f.setBlocks(heads)
	f.sweep()
}
