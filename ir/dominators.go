package ir

// DomTree is the dominator tree of a function. Changing an edge makes it stale.
type DomTree struct {
	idom     []*Block
	children [][]*Block
	// A block's subtree takes the preorder numbers from enter up to leave. Both
	// are 0 for a block that the entry does not reach.
	enter, leave []int32
}

// Dominators computes the dominator tree.
func (f *Function) Dominators() *DomTree {
	n := len(f.Blocks)
	t := &DomTree{children: make([][]*Block, n), enter: make([]int32, n), leave: make([]int32, n)}
	if n == 0 {
		return t
	}
	t.idom = immediateDominators(f)
	for _, b := range f.Blocks {
		if parent := t.idom[b.Index]; parent != nil {
			t.children[parent.Index] = append(t.children[parent.Index], b)
		}
	}
	t.number(f.Blocks[0], 1)
	return t
}

func (t *DomTree) number(b *Block, next int32) int32 {
	t.enter[b.Index] = next
	next++
	for _, child := range t.children[b.Index] {
		next = t.number(child, next)
	}
	t.leave[b.Index] = next
	return next
}

// Idom returns the immediate dominator of b, or nil for the entry.
func (t *DomTree) Idom(b *Block) *Block { return t.idom[b.Index] }

// Children returns the blocks that b immediately dominates, by Index.
func (t *DomTree) Children(b *Block) []*Block { return t.children[b.Index] }

// Dominates reports whether every path from the entry to b passes through a.
// A block dominates itself. It is false if the entry does not reach b.
func (t *DomTree) Dominates(a, b *Block) bool {
	return t.enter[a.Index] <= t.enter[b.Index] && t.enter[b.Index] < t.leave[a.Index]
}

// vertex is a block in depth-first order. Its links are positions in that order, and 0 is none.
type vertex struct {
	block              *Block
	parent, semi, idom int32
	// ancestor is a compressed link in the forest of finished vertices, and best
	// has the least semidominator on the path that the link skips.
	ancestor, best int32
	// bucket starts the list, chained by next, of the vertices that this one semidominates.
	bucket, next int32
}

type vertices []vertex

// immediateDominators follows Lengauer and Tarjan, "A fast algorithm for
// finding dominators in a flowgraph" (1979), in its simple form.
func immediateDominators(f *Function) []*Block {
	number := make([]int32, len(f.Blocks))
	vs := make(vertices, 1, len(f.Blocks)+1)
	var search func(b *Block, parent int32)
	search = func(b *Block, parent int32) {
		n := int32(len(vs))
		number[b.Index] = n
		vs = append(vs, vertex{block: b, parent: parent, semi: n, best: n})
		for _, succ := range b.Succs {
			if number[succ.Index] == 0 {
				search(succ, n)
			}
		}
	}
	search(f.Blocks[0], 0)

	for n := int32(len(vs)) - 1; n > 1; n-- {
		w := &vs[n]
		for _, pred := range w.block.Preds {
			if p := number[pred.Index]; p != 0 {
				w.semi = min(w.semi, vs[vs.eval(p)].semi)
			}
		}
		w.next, vs[w.semi].bucket = vs[w.semi].bucket, n
		w.ancestor = w.parent
		for v := vs[w.parent].bucket; v != 0; v = vs[v].next {
			vs[v].idom = w.parent
			if u := vs.eval(v); vs[u].semi < vs[v].semi {
				vs[v].idom = u
			}
		}
		vs[w.parent].bucket = 0
	}

	idom := make([]*Block, len(f.Blocks))
	for n := 2; n < len(vs); n++ {
		w := &vs[n]
		if w.idom != w.semi {
			w.idom = vs[w.idom].idom
		}
		idom[w.block.Index] = vs[w.idom].block
	}
	return idom
}

// eval returns the vertex of least semidominator between n and the root of its tree.
func (vs vertices) eval(n int32) int32 {
	v := &vs[n]
	if v.ancestor != 0 && vs[v.ancestor].ancestor != 0 {
		if above := vs.eval(v.ancestor); vs[above].semi < vs[v.best].semi {
			v.best = above
		}
		v.ancestor = vs[v.ancestor].ancestor
	}
	return v.best
}
