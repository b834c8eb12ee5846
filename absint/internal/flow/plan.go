// Package flow has the facts about a program that need no abstract state: when
// values die, which of them are worth keeping states apart for, and what a
// function may do at most.
package flow

import (
	"cmp"
	"slices"
	"sort"

	"github.com/sunder/sunder/ir"
)

// Plan is how to run one function.
type Plan struct {
	*ir.LoopOrder
	// Dies lists, by the ID of an instruction, the values that are not used after it.
	// What a terminator uses dies on its edges.
	Dies [][]*ir.Value
	// Nest is, by position, the depth of the deepest loop in the outermost loop around the block.
	Nest []int
	// Irreducible is set if some loop can be entered elsewhere than at its head.
	Irreducible bool
	// HasCalls is set if it may call a function with a body.
	HasCalls, HasLoops bool
	// Size is the number of instructions.
	Size int

	// Instructions are numbered in loop order, with a gap after each block. A value
	// counts as live from its definition to its last use, or to the end of a loop
	// that uses it and does not define it. That is coarser than true liveness, and linear.
	start, end []int32 // by position of block
	def, last  []int32 // by ID
	byLast     []*ir.Value
	byDef      []*ir.Value
	decisive   []*ir.Value
	followers  map[*ir.Value][]Follower
	tested     []uint8 // by ID: how many branches test the value
}

// NewPlan plans f, which has a body.
func NewPlan(f *ir.Function) *Plan {
	p := &Plan{LoopOrder: f.LoopOrder(), Dies: make([][]*ir.Value, f.NumValues)}
	p.def, p.last, p.tested = make([]int32, f.NumValues), make([]int32, f.NumValues), make([]uint8, f.NumValues)
	at := p.number()
	p.HasLoops = slices.Max(p.LoopEnd) != 0
	p.findUses(f)
	p.measureNests()
	values := slices.Clone(f.Params)
	for _, b := range p.Blocks {
		values = append(values, b.Instrs...)
	}
	for _, v := range values {
		if v.Type.Kind == ir.Void {
			continue
		}
		last := at[p.last[v.ID]]
		if last != nil && !last.Op.IsTerminator() {
			p.Dies[last.ID] = append(p.Dies[last.ID], v)
		}
		if last == nil || last.Op.IsTerminator() || last.Block != v.Block {
			p.byDef = append(p.byDef, v)
		}
	}
	p.byLast = slices.Clone(p.byDef)
	slices.SortStableFunc(p.byLast, func(a, b *ir.Value) int { return cmp.Compare(p.last[a.ID], p.last[b.ID]) })
	p.findDecisive(values)
	p.findFollowers()
	return p
}

// number returns the instruction at each number, and nil in the gaps.
func (p *Plan) number() []*ir.Value {
	var at []*ir.Value
	for position, b := range p.Blocks {
		p.start = append(p.start, int32(len(at)))
		for _, v := range b.Instrs {
			p.def[v.ID], p.last[v.ID] = int32(len(at)), int32(len(at))
			at = append(at, v)
			p.HasCalls = p.HasCalls || v.Op == ir.OpCall && (v.Args[0].Op != ir.OpFunc || v.Args[0].Func.Blocks != nil)
		}
		p.end = append(p.end, int32(len(at)-1))
		at = append(at, nil)
		p.Size += len(b.Instrs)
		for _, pred := range b.Preds {
			from, head := p.Position[pred.Index], p.Head[position]
			p.Irreducible = p.Irreducible || head >= 0 && from < head
		}
	}
	return at
}

func (p *Plan) measureNests() {
	p.Nest = make([]int, len(p.Blocks))
	depth := make([]int, len(p.Blocks))
	for outermost := 0; outermost < len(p.Blocks); {
		end := max(p.LoopEnd[outermost], outermost+1)
		for position := outermost; position < end; position++ {
			if p.LoopEnd[position] != 0 {
				if depth[position] = 1; position != outermost {
					depth[position] += depth[p.Head[position]]
				}
			}
		}
		for deepest := slices.Max(depth[outermost:end]); outermost < end; outermost++ {
			p.Nest[outermost] = deepest
		}
	}
}

func (p *Plan) findUses(f *ir.Function) {
	forever := p.end[len(p.end)-1] + 1
	for position, b := range p.Blocks {
		for _, v := range b.Instrs {
			for i, arg := range v.Args {
				switch v.Op {
				case ir.OpPhi:
					from := p.Position[b.Preds[i].Index]
					p.use(arg, from, p.end[from])
					if IsCondition(arg) {
						p.useChain(arg, from, p.end[from])
						p.noteTest(arg)
					}
				case ir.OpBind:
					p.use(arg, position, forever)
				default:
					p.use(arg, position, p.def[v.ID])
					if v.Op != ir.OpOffset {
						p.use(Root(arg), position, p.def[v.ID])
					}
					if i == 0 && isGuard(v) || IsTestedArgument(v, i) || v.Op == ir.OpReturn && IsCondition(arg) {
						p.useChain(arg, position, p.def[v.ID])
					}
				}
			}
			if v.Op == ir.OpBranch || v.Op == ir.OpSwitch || v.Op == ir.OpReturn && len(v.Args) == 1 && IsCondition(v.Args[0]) {
				p.noteTest(v.Args[0])
			}
		}
	}
	for _, param := range f.Params {
		if p.Reports(param) {
			p.last[param.ID] = forever
		}
	}
}

// IsTestedArgument reports whether operand i of v is a widened integer that a library function may test, as isdigit does.
func IsTestedArgument(v *ir.Value, i int) bool {
	arg := v.Args[i]
	return v.Op == ir.OpCall && v.Args[0].Op == ir.OpFunc && v.Args[0].Func.Blocks == nil &&
		arg.Type.Kind <= ir.Int && (arg.Op == ir.OpConvert || IsCondition(arg))
}

func isGuard(v *ir.Value) bool {
	switch v.Op {
	case ir.OpBranch, ir.OpSwitch, ir.OpAssert, ir.OpAssume, ir.OpSelect:
		return true
	}
	return false
}

func (p *Plan) use(v *ir.Value, position int, at int32) {
	if v.Op.IsConstant() {
		return
	}
	head := position
	if p.LoopEnd[head] == 0 {
		head = p.Head[head]
	}
	for ; head >= 0 && (v.Block == nil || p.def[v.ID] < p.start[head] || p.Irreducible && v.Block != p.Blocks[position]); head = p.Head[head] {
		at = max(at, p.end[p.LoopEnd[head]-1]+1)
	}
	p.last[v.ID] = max(p.last[v.ID], at)
}

// useChain keeps alive what a guard can refine.
func (p *Plan) useChain(v *ir.Value, position int, at int32) {
	var walk func(v *ir.Value, depth int)
	walk = func(v *ir.Value, depth int) {
		p.use(v, position, at)
		if v.Op == ir.OpLoad && v.Block == p.Blocks[position] {
			p.use(v.Args[0], position, at)
			if store := copyOf(v); store != nil {
				p.use(store.Args[0], position, at)
			}
		}
		if depth < MaxChain && IsTransparent(v) {
			for _, arg := range v.Args {
				walk(arg, depth+1)
			}
		}
	}
	walk(v, 0)
}

// copyOf returns the store that copies a loaded byte just before its block ends, as in while ((*to++ = *from++)).
func copyOf(load *ir.Value) *ir.Value {
	instrs := load.Block.Instrs
	for _, v := range instrs[max(0, len(instrs)-MaxChain):] {
		if v.Op == ir.OpStore && v.Args[1] == load && load.Type.Bits == 8 {
			return v
		}
	}
	return nil
}

// DeadOnEdge returns the values to drop between the blocks at two positions. A
// position past the last block stands for leaving the function.
func (p *Plan) DeadOnEdge(from, to int) []*ir.Value {
	var dead []*ir.Value
	here, there := p.end[from], p.end[len(p.end)-1]+2
	if to < len(p.Blocks) {
		there = p.start[to]
	}
	if to <= from {
		first := sort.Search(len(p.byDef), func(i int) bool { return p.byDef[i].Block != nil && p.def[p.byDef[i].ID] >= there })
		for _, v := range p.byDef[first:] {
			if p.def[v.ID] > here {
				break
			}
			isHeadPhi := v.Op == ir.OpPhi && v.Block == p.Blocks[to]
			if p.last[v.ID] >= here && !isHeadPhi && (!p.Irreducible || p.last[v.ID] == here) {
				dead = append(dead, v)
			}
		}
		return dead
	}
	first := sort.Search(len(p.byLast), func(i int) bool { return p.last[p.byLast[i].ID] >= here })
	for _, v := range p.byLast[first:] {
		if p.last[v.ID] >= there {
			break
		}
		if p.def[v.ID] <= here || p.Irreducible && v.Block != p.blockAt(to) {
			dead = append(dead, v)
		}
	}
	return dead
}

func (p *Plan) blockAt(position int) *ir.Block {
	if position < len(p.Blocks) {
		return p.Blocks[position]
	}
	return nil
}

// Root returns the pointer that v is an offset from, or v.
func Root(v *ir.Value) *ir.Value {
	const most = 8 // bounds the walk along a pointer that is advanced many times
	for i := 0; i < most && v.Op == ir.OpOffset; i++ {
		v = v.Args[0]
	}
	return v
}
