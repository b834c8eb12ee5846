package ssa

import (
	"slices"

	"github.com/sunder/sunder/ir"
)

// Limits on a block that is copied for jump threading.
const (
	maxCopiedWork  = 12 // instructions that compute something, phis apart
	maxCopiedCases = 64
)

// threadJumps splits the joins that are tested at once. C's a && b, a status
// flag and clang's cleanup blocks all pass a decision through a phi, and a join
// there would lose the link between the decision and what led to it.
func (f *function) threadJumps() {
	budget := 256 // the function may about triple in size
	for _, b := range f.Blocks {
		budget += 2 * len(b.Instrs)
	}
	for range maxRounds {
		t := threader{f: f, budget: budget}
		if !t.round() {
			return
		}
		budget = t.budget
		f.cleanUp()
	}
}

type threader struct {
	f      *function
	budget int // instructions and phi operands that may still be added
	edges  edges
	copies [][]*ir.Block // by the Index of the block that was split
	// versions maps each value of a split block, and its copies, to one variable.
	versions map[*ir.Value]*variable
}

func (t *threader) round() bool {
	f := t.f
	if !slices.ContainsFunc(f.Blocks, func(b *ir.Block) bool { return testedPhi(b) != nil }) {
		return false
	}
	t.edges, t.copies, t.versions = f.edges(), make([][]*ir.Block, len(f.Blocks)), map[*ir.Value]*variable{}
	// Splitting a loop head would give the loop a second entry. Going forwards,
	// a split spoils only those entries of t.edges that are no longer needed.
	order := f.LoopOrder()
	for position, b := range order.Blocks {
		if phi := testedPhi(b); phi != nil && order.LoopEnd[position] == 0 {
			t.split(b, phi)
		}
	}
	if len(t.versions) == 0 {
		return false
	}
	var blocks []*ir.Block
	for i, b := range f.Blocks {
		blocks = append(append(blocks, t.copies[i]...), b)
	}
	f.setBlocks(blocks)
	t.repair()
	return true
}

// testedPhi returns the phi of b that alone decides where b goes, if b may be copied.
func testedPhi(b *ir.Block) *ir.Value {
	end := b.Terminator()
	if !isConditional(end) || len(b.Succs) > maxCopiedCases {
		return nil
	}
	source := end.Args[0]
	for depth := 0; depth < maxChain && source != nil && source.Op != ir.OpPhi; depth++ {
		source = soleInput(source)
	}
	if source == nil || source.Op != ir.OpPhi || source.Block != b {
		return nil
	}
	work := 0
	for _, v := range b.Instrs[:len(b.Instrs)-1] {
		if v.Op == ir.OpPhi || v.Op == ir.OpEnd || v.Op == ir.OpBind || isLineMark(v) {
			continue
		}
		if work++; work > maxCopiedWork || !harmless(v) {
			return nil
		}
	}
	return source
}

// group is a set of edges into a block that bring the same operand to its tested phi.
type group struct {
	places []int // in the block's Preds
	target int   // the place of the successor that they go on to, or -1 if that is unknown
}

// groups divides the edges into b. The last group has those, if any, that gain nothing from a copy.
func groups(b *ir.Block, phi *ir.Value) []group {
	type key struct {
		constant string
		value    *ir.Value
	}
	var all []group
	rest := group{target: -1}
	index := map[key]int{}
	end := b.Terminator()
	for i, arg := range phi.Args {
		k, target := key{value: arg}, -1
		if isNumber(arg) {
			if outcome := evaluate(end.Args[0], phi, arg); outcome != nil {
				k, target = key{constant: number(arg, false).String()}, taken(end, outcome)
			}
		}
		if target < 0 && !hidesDecision(arg, b.Preds[i]) {
			rest.places = append(rest.places, i)
			continue
		}
		if _, known := index[k]; !known {
			index[k] = len(all)
			all = append(all, group{target: target})
		}
		all[index[k]].places = append(all[index[k]].places, i)
	}
	if len(rest.places) > 0 {
		all = append(all, rest)
	}
	return all
}

// hidesDecision reports whether a test of v at the end of block b would tell
// more than a test of its join: v is a condition, or can be threaded in turn.
func hidesDecision(v *ir.Value, b *ir.Block) bool {
	if v.Op == ir.OpConvert {
		v = v.Args[0]
	}
	return v.Type.Kind == ir.Bool && !v.Op.IsConstant() || v.Op == ir.OpPhi && v.Block == b && len(b.Succs) == 1
}

// split gives each group of edges into b, but the last, a copy of b.
func (t *threader) split(b *ir.Block, phi *ir.Value) {
	all := groups(b, phi)
	cost := len(b.Instrs)
	for _, succ := range b.Succs {
		cost += len(phis(succ))
	}
	if cost *= len(all) - 1; cost == 0 || cost > t.budget {
		return
	}
	t.budget -= cost
	for _, v := range b.Instrs {
		if v.Type.Kind != ir.Void {
			t.versions[v] = &variable{object: v.Object, typ: v.Type, current: unset(v.Type)}
		}
	}
	for _, g := range all[:len(all)-1] {
		t.copies[b.Index] = append(t.copies[b.Index], t.copyFor(b, g))
	}
	keepPreds(b, all[len(all)-1].places)
}

// copyFor moves the edges of g to a new copy of b. Operands go on naming the originals until repair.
func (t *threader) copyFor(b *ir.Block, g group) *ir.Block {
	twin := &ir.Block{Name: b.Name, Preds: pick(b.Preds, g.places), Succs: slices.Clone(b.Succs)}
	for _, i := range g.places {
		b.Preds[i].Succs[t.edges.inPred[b.Index][i]] = twin
	}
	for _, v := range b.Instrs {
		clone := t.f.NewValue(v.Op, v.Type)
		id := clone.ID
		*clone = *v
		clone.ID, clone.Block = id, twin
		if v.Op == ir.OpPhi {
			clone.Args, clone.Names = pick(v.Args, g.places), nil
		} else {
			clone.Args = slices.Clone(v.Args)
		}
		if x := t.versions[v]; x != nil {
			t.versions[clone] = x
		}
		if home := t.f.storedIn[v]; home != nil {
			t.f.storedIn[clone] = home
		}
		twin.Instrs = append(twin.Instrs, clone)
	}
	if g.target >= 0 {
		makeJump(twin, b.Succs[g.target])
	}
	for k, succ := range twin.Succs {
		succ.Preds = append(succ.Preds, twin)
		t.edges.inPred[succ.Index] = append(t.edges.inPred[succ.Index], k)
		original := t.edges.inSucc[b.Index][max(k, g.target)]
		for _, phi := range phis(succ) {
			phi.Args = append(phi.Args, phi.Args[original])
		}
	}
	return twin
}

// repair makes each use of a copied value name the version that reaches it.
func (t *threader) repair() {
	var variables []*variable
	escapes := map[*variable]bool{}
	for v := range t.f.instrs() {
		if x := t.versions[v]; x != nil {
			if len(x.defs) == 0 {
				variables = append(variables, x)
			}
			x.definedIn(v.Block)
		}
	}
	for v := range t.f.instrs() {
		for i, arg := range v.Args {
			user := v.Block
			if v.Op == ir.OpPhi {
				user = user.Preds[i]
			}
			// The versions stand in consecutive blocks.
			if x := t.versions[arg]; x != nil && (user.Index < x.defs[0].Index || user.Index > x.defs[len(x.defs)-1].Index) {
				escapes[x] = true
			}
		}
	}
	r := t.f.newRenamer()
	for _, x := range variables {
		if escapes[x] {
			r.place(x, commonDominator(r.tree, x.defs))
		}
	}
	rename := func(arg **ir.Value) {
		if x := t.versions[*arg]; x != nil {
			*arg = x.current
		}
	}
	r.run(func(b *ir.Block) {
		for _, v := range b.Instrs {
			for i := 0; i < len(v.Args) && v.Op != ir.OpPhi; i++ {
				rename(&v.Args[i])
			}
			if x := t.versions[v]; x != nil {
				r.set(x, v)
			}
		}
		for j, succ := range b.Succs {
			for _, phi := range phis(succ) {
				rename(&phi.Args[r.edges.inSucc[b.Index][j]])
			}
		}
	})
}

func commonDominator(tree *ir.DomTree, blocks []*ir.Block) *ir.Block {
	common := blocks[0]
	for _, b := range blocks {
		for !tree.Dominates(common, b) {
			common = tree.Idom(common)
		}
	}
	return common
}
