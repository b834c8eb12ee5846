package ssa

import (
	"fmt"
	"math/rand/v2"

	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

var (
	void    = ir.Type{}
	boolean = ir.Type{Kind: ir.Bool}
	i8      = ir.Type{Kind: ir.Int, Bits: 8}
	i32     = ir.Type{Kind: ir.Int, Bits: 32}
	ptr     = ir.Type{Kind: ir.Ptr, Bits: 64}
	outside = &ir.Value{Op: ir.OpFunc, Type: ptr, Extra: &ir.Extra{Func: &ir.Function{Name: "outside"}}}
)

// coder writes naive code, as a front end does.
type coder struct{ *ir.Builder }

func newCoder() coder { return coder{ir.NewBuilder(&ir.Function{Name: "f"})} }

func constant(t ir.Type, n int) *ir.Value { return ir.IntConst(t, num.Of(int64(n))) }

func address(o *ir.Object) *ir.Value { return &ir.Value{Op: ir.OpAddr, Type: ptr, Object: o} }

func (c coder) local(name string) *ir.Object {
	o := &ir.Object{Name: name, Storage: ir.Local, Size: 4}
	c.Func.Locals = append(c.Func.Locals, o)
	return o
}

func (c coder) flagged(flags ir.Flags, op ir.Op, t ir.Type, args ...*ir.Value) *ir.Value {
	v := c.Emit(op, t, args...)
	v.Flags = flags
	return v
}

func (c coder) offset(p *ir.Value, bytes int) *ir.Value {
	v := c.Emit(ir.OpOffset, ptr, p)
	v.Int = num.Of(int64(bytes))
	return v
}

func (c coder) load(o *ir.Object) *ir.Value         { return c.Emit(ir.OpLoad, i32, address(o)) }
func (c coder) store(o *ir.Object, v *ir.Value)     { c.Emit(ir.OpStore, void, address(o), v) }
func (c coder) block() *ir.Block                    { return c.Func.NewBlock("") }
func (c coder) jump(to *ir.Block)                   { c.End(ir.OpJump, nil, to) }
func (c coder) branch(v *ir.Value, to ...*ir.Block) { c.End(ir.OpBranch, []*ir.Value{v}, to...) }
func (c coder) nonzero(v *ir.Value) *ir.Value {
	return c.Emit(ir.OpNe, boolean, v, constant(v.Type, 0))
}

// call shows its arguments to the outside, and yields an input.
func (c coder) call(args ...*ir.Value) *ir.Value {
	return c.Emit(ir.OpCall, i32, append([]*ir.Value{outside}, args...)...)
}

func (c coder) enter(b *ir.Block) {
	c.jump(b)
	c.Block = b
}

func (c coder) ifElse(condition *ir.Value, then, otherwise func()) {
	yes, no := c.block(), c.block()
	c.branch(condition, yes, no)
	c.Block = yes
	then()
	join := c.block()
	c.jump(join)
	c.Block = no
	otherwise()
	c.enter(join)
}

func (c coder) while(condition func() *ir.Value, body func()) {
	head := c.block()
	c.enter(head)
	test, inside, after := condition(), c.block(), c.block()
	c.branch(test, inside, after)
	c.Block = inside
	body()
	c.jump(head)
	c.Block = after
}

// shortCircuit yields left && right(), or else left || right().
func (c coder) shortCircuit(and bool, left *ir.Value, right func() *ir.Value) *ir.Value {
	rest, join := c.block(), c.block()
	if and {
		c.branch(left, rest, join)
	} else {
		c.branch(left, join, rest)
	}
	c.Block = rest
	second := right()
	c.enter(join)
	return c.Emit(ir.OpPhi, boolean, boolConst(!and), second)
}

// generator writes random functions in the shapes that clang gives C.
type generator struct {
	coder
	*rand.Rand
	visible []*ir.Object
	array   *ir.Object
	dest    *ir.Object  // says where to go after a cleanup block
	escape  *ir.Block   // the cleanup block of the innermost scope, or the return
	labels  []*ir.Block // targets of goto, outside all scopes
	// inScope lists the variables that are in scope at each line with a call.
	inScope map[int32][]*ir.Object
}

func generate(seed uint64) *generator {
	g := &generator{coder: newCoder(), Rand: rand.New(rand.NewPCG(seed, 0)), inScope: map[int32][]*ir.Object{}}
	g.array, g.dest, g.escape = g.local("array"), g.local(""), g.block()
	g.array.Size = 8
	g.store(g.array, g.Func.NewParam(i32))
	for range 1 + g.IntN(4) {
		g.declare(false)
	}
	for range 1 + g.IntN(4) {
		g.labels = append(g.labels, g.block())
	}
	for _, label := range g.labels {
		g.enter(label)
		g.observe()
		g.statements(3)
	}
	g.enter(g.escape)
	g.observe()
	g.End(ir.OpReturn, nil)
	return g
}

func (g *generator) declare(scoped bool) *ir.Object {
	o := g.local(fmt.Sprint("v", len(g.Func.Locals)))
	o.Source = &ir.SourceType{Shape: ir.Shape(g.IntN(2)), Size: 4}
	if o.Scoped = scoped; scoped {
		g.Emit(ir.OpBegin, void).Object = o
	}
	if g.IntN(6) > 0 {
		g.store(o, constant(i32, g.IntN(3)))
	}
	g.visible = append(g.visible[:len(g.visible):len(g.visible)], o)
	return o
}

func (g *generator) variable() *ir.Object { return g.visible[g.IntN(len(g.visible))] }

func (g *generator) observe(args ...*ir.Value) {
	g.Pos.Line++
	g.inScope[g.Pos.Line] = g.visible
	g.call(args...)
	g.Pos.Line++
}

func (g *generator) statements(depth int) {
	for range g.IntN(4) {
		g.Pos.Line++
		g.statement(depth)
	}
}

func (g *generator) statement(depth int) {
	body := func() { g.statements(depth - 1) }
	switch g.IntN(7 + 7*min(depth, 1)) {
	case 0, 1:
		g.store(g.variable(), constant(i32, g.IntN(3)))
	case 2:
		g.store(g.variable(), g.integer(2))
	case 3:
		g.observe(g.integer(2))
	case 4:
		g.store(g.variable(), g.flagged(ir.Raw, ir.OpLoad, i32, g.place()))
	case 5:
		g.integer(2)
	case 6:
		g.Emit(ir.OpStore, void, g.place(), g.integer(1))
	case 7, 8, 9:
		g.ifElse(g.condition(2), body, body)
	case 10:
		g.while(func() *ir.Value { return g.condition(2) }, func() { g.observe(); body() })
	case 11:
		g.scope(body)
	case 12:
		target := g.escape
		if !g.visible[len(g.visible)-1].Scoped && g.IntN(4) > 0 {
			target = g.labels[g.IntN(len(g.labels))]
		}
		g.ifElse(g.condition(1), func() {
			g.store(g.dest, constant(i32, 1))
			g.jump(target)
			g.Block = g.block()
		}, body)
	case 13:
		g.choose(g.integer(1), []int{0, 2, -1}, body)
	}
}

// choose writes a switch in which some cases share a block or have none.
func (g *generator) choose(v *ir.Value, labels []int, body func()) {
	targets := []*ir.Block{g.block(), g.block(), g.block()}
	succs, extra := []*ir.Block{targets[2]}, &ir.Extra{}
	for _, label := range labels {
		succs, extra.Cases = append(succs, targets[g.IntN(3)]), append(extra.Cases, num.Of(int64(label)))
	}
	g.End(ir.OpSwitch, []*ir.Value{v}, succs...).Extra = extra
	g.Block = targets[0]
	for _, next := range targets[1:] {
		body()
		g.enter(next)
	}
}

func (g *generator) scope(body func()) {
	visible, escape, cleanup := g.visible, g.escape, g.block()
	o := g.declare(true)
	g.escape = cleanup
	body()
	g.store(g.dest, constant(i32, 0))
	g.enter(cleanup)
	g.Emit(ir.OpEnd, void).Object = o
	after := g.block()
	g.End(ir.OpSwitch, []*ir.Value{g.load(g.dest)}, escape, after).Extra = &ir.Extra{Cases: []num.Int{{}}}
	g.Block, g.visible, g.escape = after, visible, escape
}

func (g *generator) place() *ir.Value {
	switch g.IntN(4) {
	case 0:
		return g.offset(g.offset(address(g.array), 8), -4*(1+g.IntN(2)))
	case 1:
		element := g.Emit(ir.OpOffset, ptr, g.offset(address(g.array), 3), g.Emit(ir.OpConvert, i32, g.condition(0)))
		element.Scale = 4
		return g.offset(element, -3)
	}
	return g.offset(g.Emit(ir.OpConvert, ptr, address(g.variable())), 0)
}

func (g *generator) sign() ir.Flags { return ir.Signed * ir.Flags(g.IntN(2)) }

func (g *generator) integer(depth int) *ir.Value {
	switch g.IntN(5 + 5*min(depth, 1)) {
	case 0:
		return constant(i32, g.IntN(4)-1)
	case 1:
		return g.call()
	case 5:
		ops := []ir.Op{ir.OpAdd, ir.OpSub, ir.OpXor, ir.OpDiv}
		return g.Emit(ops[g.IntN(len(ops))], i32, g.integer(depth-1), g.integer(depth-1))
	case 6, 7:
		return g.flagged(g.sign(), ir.OpConvert, i32, g.condition(depth-1))
	case 8:
		return g.flagged(g.sign(), ir.OpConvert, i32, g.Emit(ir.OpConvert, i8, g.integer(depth-1)))
	case 9:
		return g.Emit(ir.OpSelect, i32, g.condition(depth-1), g.integer(0), g.integer(0))
	}
	return g.load(g.variable())
}

func (g *generator) condition(depth int) *ir.Value {
	switch g.IntN(3 + 5*min(depth, 1)) {
	case 0:
		return g.flagged(g.sign(), ir.OpEq+ir.Op(g.IntN(4)), boolean, g.integer(depth), g.integer(0))
	case 3, 4:
		return g.shortCircuit(g.IntN(2) == 0, g.condition(depth-1), func() *ir.Value { return g.condition(depth - 1) })
	case 5:
		return g.Emit(ir.OpNot, boolean, g.condition(depth-1))
	case 6:
		return g.Emit(ir.OpAnd+ir.Op(g.IntN(3)), boolean, g.condition(depth-1), boolConst(g.IntN(2) == 0))
	case 7:
		return g.Emit(ir.OpConvert, boolean, g.integer(depth))
	}
	return g.nonzero(g.integer(depth))
}
