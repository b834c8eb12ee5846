package ir_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/sunder/sunder/ir"
)

// graphOf makes a function in which block i goes to the blocks succs[i].
func graphOf(succs [][]int) *ir.Function {
	b := &ir.Builder{Func: &ir.Function{}}
	for range succs {
		b.Func.NewBlock("")
	}
	for i, indexes := range succs {
		var targets []*ir.Block
		for _, index := range indexes {
			targets = append(targets, b.Func.Blocks[index])
		}
		b.Block = b.Func.Blocks[i]
		b.End(ir.OpChoose, nil, targets...)
	}
	return b.Func
}

// forRandomGraphs tries graphs with repeated edges, irreducible loops and unreachable blocks.
func forRandomGraphs(t *testing.T, holds func(f *ir.Function) bool) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 2000 {
		succs := make([][]int, 2+random.IntN(14))
		for i := range succs {
			for range 1 + random.IntN(3) {
				succs[i] = append(succs[i], 1+random.IntN(len(succs)-1))
			}
		}
		if !holds(graphOf(succs)) {
			t.Fatalf("fails on the graph %v", succs)
		}
	}
}

// reachedFrom returns the blocks at the end of a path of one edge or more that stays within allowed.
func reachedFrom(start *ir.Block, allowed func(*ir.Block) bool) map[*ir.Block]bool {
	reached := map[*ir.Block]bool{}
	for work := slices.Clone(start.Succs); len(work) > 0; work = work[1:] {
		if b := work[0]; !reached[b] && allowed(b) {
			reached[b] = true
			work = append(work, b.Succs...)
		}
	}
	return reached
}

func reachedWithout(f *ir.Function, avoided *ir.Block) map[*ir.Block]bool {
	if avoided == f.Blocks[0] {
		return nil
	}
	reached := reachedFrom(f.Blocks[0], func(b *ir.Block) bool { return b != avoided })
	reached[f.Blocks[0]] = true
	return reached
}

func TestDominatorsMatchTheDefinition(t *testing.T) {
	forRandomGraphs(t, func(f *ir.Function) bool {
		tree, reached := f.Dominators(), reachedWithout(f, nil)
		for _, a := range f.Blocks {
			bypassed := reachedWithout(f, a)
			for _, b := range f.Blocks {
				dominates, idom := reached[b] && !bypassed[b], tree.Idom(b)
				if tree.Dominates(a, b) != dominates || (dominates && a != b) != (idom != nil && tree.Dominates(a, idom)) {
					return false
				}
			}
		}
		return true
	})
}

func TestLoopOrderIsWeakTopological(t *testing.T) {
	forRandomGraphs(t, func(f *ir.Function) bool {
		order, reached := f.LoopOrder(), reachedWithout(f, nil)
		for _, b := range f.Blocks {
			if position := order.Position[b.Index]; reached[b] != (position >= 0) || reached[b] && order.Blocks[position] != b {
				return false
			}
		}
		for position := range order.Blocks {
			if !fitsItsLoops(order, position) {
				return false
			}
		}
		return len(order.Blocks) == len(reached)
	})
}

func fitsItsLoops(order *ir.LoopOrder, position int) bool {
	b, end, head := order.Blocks[position], order.LoopEnd[position], position-1
	for head >= 0 && order.LoopEnd[head] <= position {
		head--
	}
	if order.Head[position] != head || head >= 0 && end > order.LoopEnd[head] {
		return false
	}
	for _, succ := range b.Succs {
		if target := order.Position[succ.Index]; target <= position && order.LoopEnd[target] <= position {
			return false
		}
	}
	// A loop holds only blocks that lie on a cycle with its head.
	inside := func(b *ir.Block) bool { return order.Position[b.Index] >= position && order.Position[b.Index] < end }
	for _, member := range order.Blocks[position:max(position, end)] {
		if !reachedFrom(b, inside)[member] || !reachedFrom(member, inside)[b] {
			return false
		}
	}
	return true
}

func TestLoopOrderFollowsTheSource(t *testing.T) {
	// while (1) { if (2 || 3) { 4: return } else 5 }, then 6, and the exit 7.
	order := graphOf([][]int{{1}, {2, 6}, {4, 3}, {4, 5}, {7}, {1}, {7}, {}}).LoopOrder()
	if want := []int{0, 1, 2, 3, 5, 4, 6, 7}; !slices.Equal(order.Position, want) {
		t.Errorf("positions are %v, want %v", order.Position, want)
	}
}

func BenchmarkNestedLoops(b *testing.B) {
	const depth = 50_000
	succs := make([][]int, 2*depth+2)
	for i := range 2*depth + 1 {
		if succs[i] = []int{i + 1}; i > depth {
			succs[i] = append(succs[i], 2*depth+1-i)
		}
	}
	f := graphOf(succs)
	b.Run("Dominators", func(b *testing.B) {
		for b.Loop() {
			f.Dominators()
		}
	})
	b.Run("LoopOrder", func(b *testing.B) {
		for b.Loop() {
			f.LoopOrder()
		}
	})
}
