package ssa

import (
	"slices"

	"github.com/sunder/sunder/ir"
)

// variable is something with several definitions, for which a renamer finds the one in force.
type variable struct {
	object  *ir.Object // nil if it is not from the source
	typ     ir.Type
	defs    []*ir.Block
	current *ir.Value
}

// definedIn notes a definition, for a caller that goes through the blocks one by one.
func (x *variable) definedIn(b *ir.Block) {
	if !endsWith(x.defs, b) {
		x.defs = append(x.defs, b)
	}
}

func endsWith(blocks []*ir.Block, b *ir.Block) bool {
	return len(blocks) > 0 && blocks[len(blocks)-1] == b
}

// assignment pairs a variable with a value.
type assignment struct {
	variable *variable
	value    *ir.Value
}

// renamer builds SSA form as in Cytron et al., "Efficiently computing static
// single assignment form and the control dependence graph" (1991).
type renamer struct {
	f        *function
	tree     *ir.DomTree
	edges    edges
	frontier [][]*ir.Block  // this and the next two are by Block.Index
	phis     [][]assignment // the new ones
	queued   []*variable    // the last variable for which the block was on the work list
	undo     []assignment
}

func (f *function) newRenamer() *renamer {
	n := len(f.Blocks)
	r := &renamer{
		f: f, tree: f.Dominators(), edges: f.edges(),
		frontier: make([][]*ir.Block, n), phis: make([][]assignment, n), queued: make([]*variable, n),
	}
	for _, b := range f.Blocks {
		for _, up := range b.Preds {
			for ; up != r.tree.Idom(b) && !endsWith(r.frontier[up.Index], b); up = r.tree.Idom(up) {
				r.frontier[up.Index] = append(r.frontier[up.Index], b)
			}
		}
	}
	return r
}

func (r *renamer) strictlyDominates(a, b *ir.Block) bool { return a != b && r.tree.Dominates(a, b) }

// place gives x a phi wherever its definitions meet strictly below region. The
// caller vouches that no value of x is needed on entry to region. That bound
// stands in for liveness, which would cost variables times blocks.
func (r *renamer) place(x *variable, region *ir.Block) {
	work := slices.Clone(x.defs)
	for _, b := range work {
		r.queued[b.Index] = x
	}
	for len(work) > 0 {
		b := work[len(work)-1]
		work = work[:len(work)-1]
		for _, join := range r.frontier[b.Index] {
			placed := r.phis[join.Index]
			if len(placed) > 0 && placed[len(placed)-1].variable == x || !r.strictlyDominates(region, join) {
				continue
			}
			phi := r.f.newInstr(join, ir.Pos{}, ir.OpPhi, x.typ, make([]*ir.Value, len(join.Preds))...)
			phi.Object = x.object
			r.phis[join.Index] = append(placed, assignment{x, phi})
			if r.queued[join.Index] != x {
				r.queued[join.Index] = x
				work = append(work, join)
			}
		}
	}
}

// set makes v the value of x in the rest of the block being visited and in those that it dominates.
func (r *renamer) set(x *variable, v *ir.Value) {
	r.undo = append(r.undo, assignment{x, x.current})
	x.current = v
}

// run visits each block while every variable has its value on entry. Then it
// inserts the phis placed since the last run, and returns them by Block.Index.
func (r *renamer) run(visit func(*ir.Block)) (inserted [][]assignment) {
	r.walk(r.f.Blocks[0], visit)
	for _, b := range r.f.Blocks {
		var added []*ir.Value
		for _, phi := range r.phis[b.Index] {
			added = append(added, phi.value)
		}
		b.Instrs = slices.Insert(b.Instrs, len(phis(b)), added...)
	}
	inserted, r.phis = r.phis, make([][]assignment, len(r.phis))
	return inserted
}

func (r *renamer) walk(b *ir.Block, visit func(*ir.Block)) {
	start := len(r.undo)
	for _, phi := range r.phis[b.Index] {
		r.set(phi.variable, phi.value)
	}
	visit(b)
	for j, succ := range b.Succs {
		for _, phi := range r.phis[succ.Index] {
			phi.value.Args[r.edges.inSucc[b.Index][j]] = phi.variable.current
		}
	}
	for _, child := range r.tree.Children(b) {
		r.walk(child, visit)
	}
	for _, old := range slices.Backward(r.undo[start:]) {
		old.variable.current = old.value
	}
	r.undo = r.undo[:start]
}
