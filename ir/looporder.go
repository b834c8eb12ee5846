package ir

import (
	"container/heap"
	"sort"
)

// LoopOrder is a weak topological order: Bourdoncle, "Efficient chaotic
// iteration strategies with widenings" (1993).
type LoopOrder struct {
	// Blocks has every block that the entry reaches. A loop is a contiguous run
	// that starts with its head, and every backward edge goes to the head of a
	// loop that contains its source. In an irreducible graph, forward edges may
	// enter a loop after its head.
	Blocks []*Block
	// Position gives the place in Blocks by Block.Index, or -1.
	Position []int
	// LoopEnd is by position. For a head it is the position after the last block
	// of its loop, and otherwise 0.
	LoopEnd []int
	// Head is by position. It is the position of the head of the innermost loop
	// around the block, not counting one that the block heads, or -1.
	Head []int
}

// LoopOrder orders the blocks. Where it has a choice, it takes the lowest Index first.
func (f *Function) LoopOrder() *LoopOrder {
	n := len(f.Blocks)
	order := &LoopOrder{Blocks: make([]*Block, 0, n), Position: make([]int, n), LoopEnd: make([]int, 0, n), Head: make([]int, 0, n)}
	if n == 0 {
		return order
	}
	forest := loopForest{blocks: f.Blocks, nodes: make([]loopNode, n+1)}
	for i := range n {
		order.Position[i] = -1
		forest.nodes[i].outermost, forest.nodes[i].loop = i, n
	}
	forest.search(0)
	forest.place(order, 0, -1)
	forest.drain(order, n, -1)
	return order
}

// loopForest finds the nesting of loops in one depth-first search. Bourdoncle's
// own algorithm searches a block again for each loop around it.
type loopForest struct {
	blocks  []*Block
	nodes   []loopNode // by Block.Index; one more stands for the whole function
	path    []int      // from the entry to the block being searched
	visited int
}

type loopNode struct {
	preorder  int // from 1
	finished  bool
	loop      int   // the head of the innermost loop around this block
	outermost int   // a union-find link towards the head of the largest loop found so far
	latches   []int // the sources of backward edges to this block
	// deferred holds the forward edges whose ends have this block as their nearest
	// common ancestor. Only a loop headed here or above can contain both ends.
	deferred [][2]int
	// sources and targets are the forward edges. One that enters a loop from
	// outside counts as going to its head.
	sources, targets []int
	placedSources    int
	ready            indexHeap // of this loop's blocks whose sources are all placed
}

func (t *loopForest) search(b int) {
	node := &t.nodes[b]
	t.visited++
	node.preorder = t.visited
	t.path = append(t.path, b)
	for _, succ := range t.blocks[b].Succs {
		to := &t.nodes[succ.Index]
		if to.preorder == 0 {
			t.search(succ.Index)
		}
		if !to.finished {
			to.latches = append(to.latches, b)
			continue
		}
		below := sort.Search(len(t.path), func(i int) bool { return t.nodes[t.path[i]].preorder > to.preorder })
		ancestor := &t.nodes[t.path[below-1]]
		ancestor.deferred = append(ancestor.deferred, [2]int{b, succ.Index})
	}
	t.path = t.path[:len(t.path)-1]
	node.finished = true
	t.collapse(b)
}

// collapse gathers the loop of head: the blocks below it that reach it.
func (t *loopForest) collapse(head int) {
	for _, edge := range t.nodes[head].deferred {
		from, to := edge[0], t.find(edge[1])
		t.nodes[from].targets = append(t.nodes[from].targets, to)
		t.nodes[to].sources = append(t.nodes[to].sources, from)
	}
	work := append([]int(nil), t.nodes[head].latches...)
	for len(work) > 0 {
		b := t.find(work[len(work)-1])
		work = work[:len(work)-1]
		if b != head {
			t.nodes[b].loop, t.nodes[b].outermost = head, head
			work = append(work, t.nodes[b].sources...)
		}
	}
}

func (t *loopForest) find(b int) int {
	if link := &t.nodes[b].outermost; *link != b {
		*link = t.find(*link)
		return *link
	}
	return b
}

// place appends block b, and the rest of its loop if it is a head.
func (t *loopForest) place(order *LoopOrder, b, head int) {
	position := len(order.Blocks)
	order.Position[b] = position
	order.Blocks = append(order.Blocks, t.blocks[b])
	order.Head = append(order.Head, head)
	order.LoopEnd = append(order.LoopEnd, 0)
	for _, target := range t.nodes[b].targets {
		to := &t.nodes[target]
		if to.placedSources++; to.placedSources == len(to.sources) {
			heap.Push(&t.nodes[to.loop].ready, target)
		}
	}
	if len(t.nodes[b].latches) > 0 {
		t.drain(order, b, position)
		order.LoopEnd[position] = len(order.Blocks)
	}
}

func (t *loopForest) drain(order *LoopOrder, loop, head int) {
	for ready := &t.nodes[loop].ready; ready.Len() > 0; {
		t.place(order, heap.Pop(ready).(int), head)
	}
}

type indexHeap struct{ sort.IntSlice }

func (h *indexHeap) Push(x any) { h.IntSlice = append(h.IntSlice, x.(int)) }

func (h *indexHeap) Pop() any {
	last := h.IntSlice[h.Len()-1]
	h.IntSlice = h.IntSlice[:h.Len()-1]
	return last
}
