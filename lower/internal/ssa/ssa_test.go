package ssa

import (
	"regexp"
	"strings"
	"testing"

	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

var (
	i64  = ir.Type{Kind: ir.Int, Bits: 64}
	skip = func() {}
)

func (c coder) typed(name string, shape ir.Shape) *ir.Object {
	o := c.local(name)
	o.Source = &ir.SourceType{Shape: shape, Size: 4}
	return o
}

func (c coder) input() *ir.Value { return c.nonzero(c.call()) }

func (c coder) countToTen() {
	i := c.local("i")
	c.store(i, constant(i32, 0))
	c.while(func() *ir.Value { return c.flagged(ir.Signed, ir.OpLt, boolean, c.load(i), constant(i32, 10)) }, func() {
		c.store(i, c.flagged(ir.NoOverflow, ir.OpAdd, i32, c.load(i), constant(i32, 1)))
	})
}

// shapes lists code, and how often each pattern occurs in the listing of its SSA form.
var shapes = []struct {
	name string
	keep bool
	code func(c coder)
	want map[string]int
}{
	{"a counter becomes one phi", false, coder.countToTen, map[string]int{"phi": 1, "load|store|read|local": 0}},
	{"bindings use the phi that the guard tests", true, coder.countToTen, map[string]int{"phi": 1, `bind \$i`: 3}},
	{"a variable that is not read gets no phi", false, func(c coder) {
		x := c.local("x")
		c.ifElse(c.input(), func() { c.store(x, c.call()) }, skip)
	}, map[string]int{"phi": 0}},
	{"one read serves those that it dominates, used or not", false, func(c coder) {
		x := c.local("x")
		c.ifElse(c.input(), func() { c.store(x, c.call()) }, skip)
		c.load(x)
		c.call(c.load(x))
	}, map[string]int{`read \$x`: 1}},
	{"a raw copy is checked where it is read", false, func(c coder) {
		x := c.local("x")
		c.store(x, c.flagged(ir.Raw, ir.OpLoad, i32, c.Func.NewParam(ptr)))
		c.load(x)
	}, map[string]int{`read \$x`: 1}},
	{"what is not a plain scalar stays in memory", false, func(c coder) {
		c.call(address(c.local("escapes")))
		c.flagged(ir.Volatile, ir.OpLoad, i32, address(c.local("volatile")))
		c.flagged(ir.Masked, ir.OpLoad, i32, address(c.local("masked"))).Extra = &ir.Extra{Mask: 1}
		c.flagged(ir.Raw, ir.OpStore, void, address(c.local("raw")), c.call())
		c.Emit(ir.OpLoad, i8, address(c.local("part")))
		c.Emit(ir.OpLoad, i64, address(c.local("beyond")))
		c.Emit(ir.OpLoad, i32, c.offset(address(c.local("shifted")), 4))
		c.load(c.typed("struct", ir.StructShape))
		punned := c.local("punned")
		c.store(punned, c.call())
		c.Emit(ir.OpLoad, ir.Type{Kind: ir.Float, Bits: 32}, address(punned))
		tagged := c.local("tagged")
		c.store(tagged, c.call())
		c.flagged(ir.Strict, ir.OpLoad, ir.Type{Kind: ir.Int, Bits: 32, Tag: 1}, address(tagged))
	}, map[string]int{"local": 10}},
	{"a variable whose address was stored stays in memory", false, func(c coder) {
		p, x := c.local("p"), c.local("x")
		p.Size = 8
		c.store(p, address(x))
		c.Emit(ir.OpLoad, i32, c.Emit(ir.OpLoad, ptr, address(p)))
	}, map[string]int{`load &\$x`: 1, `\$p`: 0}},
	{"a variable that is accessed outside its life stays in memory", false, func(c coder) {
		early, late, proper := c.local("early"), c.local("late"), c.local("proper")
		c.load(early)
		for _, o := range c.Func.Locals {
			o.Scoped, c.Emit(ir.OpBegin, void).Object = true, o
		}
		c.ifElse(c.input(), func() { c.Emit(ir.OpEnd, void).Object = late }, skip)
		c.store(late, c.call())
		c.store(proper, c.call())
		c.Emit(ir.OpEnd, void).Object = proper
	}, map[string]int{`local \$(early|late)`: 2, "proper|phi": 0}},
	{"nothing is promoted beside setjmp", false, func(c coder) {
		c.Emit(ir.OpHavoc, void).Extra = &ir.Extra{Text: "setjmp"}
		c.countToTen()
	}, map[string]int{"phi": 0, "store": 2}},
	{"a landing pad keeps nothing in memory", false, func(c coder) {
		c.Emit(ir.OpHavoc, void)
		c.countToTen()
	}, map[string]int{"phi": 1, "store": 0}},
	{"nested conditions become plain branches", false, func(c coder) {
		both := c.shortCircuit(true, c.input(), func() *ir.Value { return c.shortCircuit(false, c.input(), c.input) })
		wide := c.Emit(ir.OpConvert, i32, c.Emit(ir.OpXor, boolean, both, boolConst(true)))
		c.ifElse(c.nonzero(c.flagged(ir.Signed, ir.OpConvert, i64, wide)), func() { c.call() }, skip)
	}, map[string]int{"phi|convert|xor|not": 0, "branch": 3}},
	{"a flag that is tested at once leaves no join", false, func(c coder) {
		found, x := c.local("found"), c.local("x")
		c.store(found, constant(i32, 0))
		c.ifElse(c.input(), func() { c.store(found, constant(i32, 1)); c.store(x, c.call()) }, skip)
		c.ifElse(c.nonzero(c.load(found)), func() { c.call(c.load(x)) }, skip)
	}, map[string]int{"phi|unset|read": 0, "branch": 1}},
	{"a loop head is not split", false, func(c coder) {
		done := c.local("done")
		c.store(done, constant(i32, 1))
		c.while(func() *ir.Value { return c.nonzero(c.load(done)) }, func() { c.store(done, c.call()) })
	}, map[string]int{"phi": 1, "branch": 1}},
	{"unused checks stay", false, func(c coder) {
		x, p, q := c.call(), c.Func.NewParam(ptr), c.Func.NewParam(ptr)
		for _, op := range []ir.Op{ir.OpDiv, ir.OpRem, ir.OpShl, ir.OpShr, ir.OpMul, ir.OpXor} {
			c.Emit(op, i32, x, x)
		}
		c.flagged(ir.NoOverflow, ir.OpAdd, i32, x, x)
		c.Emit(ir.OpLoad, i32, p)
		c.Emit(ir.OpLt, boolean, p, q)
		c.Emit(ir.OpSub, i64, c.Emit(ir.OpConvert, i64, p), c.Emit(ir.OpConvert, i64, q))
	}, map[string]int{"= (div|rem|shl|shr|add|load|lt|sub)": 8, "mul|xor": 0}},
	{"offsets fold unless the first has another use", false, func(c coder) {
		p := c.Func.NewParam(ptr)
		c.call(c.offset(c.offset(p, 4), 8))
		shared := c.offset(p, 1)
		c.call(shared, c.offset(shared, 2))
	}, map[string]int{`%0 \+12`: 1, `%0 \+1\b`: 1, `\+2`: 1, "offset": 3}},
	{"constants are converted unless that rounds", false, func(c coder) {
		f32 := ir.Type{Kind: ir.Float, Bits: 32}
		c.call(c.Emit(ir.OpConvert, i32, constant(i8, -1)), c.Emit(ir.OpConvert, ptr, constant(i32, 0)),
			c.flagged(ir.Signed, ir.OpConvert, f32, constant(i32, -3)), c.Emit(ir.OpConvert, f32, constant(i32, 1<<24+1)))
	}, map[string]int{"255:i32, null, -3:f32, %": 1, "convert": 1}},
	{"a declared view reaches the phi and its constant", false, func(c coder) {
		n := c.typed("n", ir.UnsignedShape)
		c.store(n, constant(i32, -1))
		c.ifElse(c.input(), func() { c.store(n, c.call()) }, skip)
		c.call(c.load(n))
	}, map[string]int{`u32 = phi \$n %\d+, 4294967295:u32`: 1, "u32 = call": 1, "i32 = call": 2}},
	{"uses choose the view, and wrapping is unsigned by default", false, func(c coder) {
		c.call(c.flagged(ir.Signed, ir.OpLt, boolean, c.Emit(ir.OpAnd, i32, c.call(), constant(i32, 7)), constant(i32, 0)))
		c.call(c.Emit(ir.OpConvert, i32, c.Emit(ir.OpLoad, i8, c.Func.NewParam(ptr))))
		c.call(c.Emit(ir.OpMul, i32, c.call(), constant(i32, -1)))
	}, map[string]int{"i32 = and": 1, "u8 = load": 1, `u32 = mul %\d+, 4294967295:u32`: 1}},
	{"a field gives its view to a stored constant", false, func(c coder) {
		rows := c.typed("rows", ir.ArrayShape)
		rows.Source.Elem = &ir.SourceType{Shape: ir.StructShape, Size: 2, Fields: []ir.Field{
			{Type: &ir.SourceType{Shape: ir.SignedShape, Size: 1}},
			{Offset: 1, Type: &ir.SourceType{Shape: ir.UnsignedShape, Size: 1}},
		}}
		for offset := 2; offset < 4; offset++ {
			c.Emit(ir.OpStore, void, c.offset(address(rows), offset), ir.IntConst(i8, num.Of(200)))
		}
	}, map[string]int{`\+2, -56:i8`: 1, `\+3, 200:u8`: 1}},
}

func TestShapes(t *testing.T) {
	for _, shape := range shapes {
		t.Run(shape.name, func(t *testing.T) {
			c := newCoder()
			shape.code(c)
			c.End(ir.OpReturn, nil)
			buildVerified(t, c.Func, shape.keep)
			text := listing(t, c.Func)
			for pattern, want := range shape.want {
				if got := len(regexp.MustCompile(pattern).FindAllString(text, -1)); got != want {
					t.Errorf("%q occurs %d times, want %d, in\n%s", pattern, got, want, strings.TrimSpace(text))
				}
			}
		})
	}
}
