package ssa

import (
	"fmt"
	"testing"

	"github.com/sunder/sunder/ir"
)

func (c coder) increment(o *ir.Object) {
	c.store(o, c.Emit(ir.OpAdd, i32, c.load(o), constant(i32, 1)))
}

func (c coder) zeroed() *ir.Object {
	o := c.local("x")
	c.store(o, constant(i32, 0))
	return o
}

func (c coder) nest(depth int, innermost func()) {
	if depth == 0 {
		innermost()
		return
	}
	i := c.zeroed()
	c.while(func() *ir.Value { return c.nonzero(c.load(i)) }, func() { c.nest(depth-1, innermost); c.increment(i) })
}

var growths = []struct {
	name  string
	large int
	code  func(c coder, n int)
}{
	{"statements", 100_000, func(c coder, n int) {
		x := c.zeroed()
		for range n {
			c.increment(x)
		}
		c.call(c.load(x))
	}},
	{"variables", 10_000, func(c coder, n int) {
		for range n {
			x := c.zeroed()
			c.ifElse(c.input(), func() { c.increment(x) }, skip)
		}
		for _, x := range c.Func.Locals {
			c.call(c.load(x))
		}
	}},
	{"early-returns", 10_000, func(c coder, n int) {
		exit := c.block()
		for range n {
			x, next := c.zeroed(), c.block()
			c.branch(c.shortCircuit(true, c.input(), c.input), exit, next)
			c.Block = next
			c.call(c.load(x))
		}
		c.enter(exit)
	}},
	{"loop-nesting", 1000, func(c coder, n int) {
		total := c.zeroed()
		c.nest(n, func() { c.increment(total) })
		c.call(c.load(total))
	}},
}

func BenchmarkBuild(b *testing.B) {
	for _, growth := range growths {
		for _, n := range []int{growth.large / 10, growth.large} {
			b.Run(fmt.Sprintf("%s/%d", growth.name, n), func(b *testing.B) {
				for b.Loop() {
					b.StopTimer()
					c := newCoder()
					growth.code(c, n)
					c.End(ir.OpReturn, nil)
					b.StartTimer()
					Build(c.Func, false)
				}
			})
		}
	}
}
