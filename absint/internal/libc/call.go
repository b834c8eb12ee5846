// Package libc models the functions that a program calls and does not define:
// the C and POSIX libraries, the allocators of C++ and Rust, and the
// conventions of verification benchmarks.
package libc

import (
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/internal/product"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
)

// Model stands in for the body of a function.
type Model struct {
	Run func(c *Call)
	// Frees is set if it may release a block that the program allocated.
	Frees bool
	// Calls is set if it may run functions of the program before it returns.
	Calls bool
	// Pure is set if it writes no memory, not even errno, and calls nothing back.
	Pure bool
	// FailsAssertion is set for a function whose being called is the fault.
	FailsAssertion bool
}

// Host is the part of the interpreter that models need.
type Host interface {
	// Invoke calls the function that fn points to, and returns its result as type t.
	Invoke(fn machine.Scalar, t ir.Type, args ...machine.Scalar) machine.Scalar
	// Repeat runs body any number of times, zero included.
	Repeat(body func())
	// Later notes that the function that fn points to may run at any time, in any state.
	Later(fn machine.Scalar)
	// Unknown accounts for code that may change whatever the arguments reach.
	Unknown(args ...machine.Scalar)
	// Exit ends the program normally.
	Exit()
	// Refine passes what is now known of an argument back to the values and the memory that it came from.
	Refine(x machine.Scalar)
	// Yield accounts for other threads running, for as long as they like.
	Yield()
	// Symbol returns the function that the program defines or declares under a name, or nil.
	Symbol(name string) *ir.Function
}

// Call is one execution of a model. A model that does not call Return yields any value.
type Call struct {
	*machine.Machine
	Host
	model *Model
	// args are the arguments as the model counts them, and passed as the call does.
	args, passed []machine.Scalar
	result       machine.Scalar
	outcomes     []*product.State
	// errnoIsFinal is set once a model has said exactly what errno is.
	errnoIsFinal bool
	split        bool
}

// Execute runs a model on the machine's state, with its result going to the register of
// result, if that has one. It returns the states that come out.
func Execute(m *machine.Machine, host Host, model *Model, args []machine.Scalar, result machine.Scalar) []*product.State {
	c := &Call{Machine: m, Host: host, model: model, args: args, passed: args, result: result}
	if result.Register != 0 {
		c.Return(c.Arbitrary(result.Type, "the pointer comes from this call"))
	}
	c.run(func() { model.Run(c) })
	return c.outcomes
}

func (c *Call) run(way func()) {
	c.split, c.errnoIsFinal = false, false
	if way(); c.split {
		return
	}
	if !c.model.Pure && !c.errnoIsFinal {
		c.disturbErrno()
	}
	c.Finish()
	if !c.IsBottom() {
		c.outcomes = append(c.outcomes, c.State)
	}
}

// Cases runs each way on its own copy of the state, and lets the caller keep the
// outcomes apart, as success from failure. It must be the last thing a model does.
func (c *Call) Cases(ways ...func()) {
	step, starts := c.Step, make([]func(), len(ways))
	for i := range ways {
		starts[i] = c.Fork()
	}
	for i, way := range ways {
		starts[i]()
		c.Step = step
		c.run(func() {
			// A way that is ruled out before it faults says nothing about the check.
			way()
			c.split = c.split || c.IsBottom()
		})
	}
	c.split = true
}

// NumArgs returns the number of arguments passed.
func (c *Call) NumArgs() int { return len(c.args) }

// Arg returns an argument. One that was not passed is arbitrary.
func (c *Call) Arg(i int) machine.Scalar {
	if i >= len(c.args) {
		return c.Arbitrary(c.SizeType(), "")
	}
	return c.Fresh(c.args[i])
}

// Pointer returns an argument as a pointer.
func (c *Call) Pointer(i int) machine.Scalar {
	return c.asPointer(c.Arg(i))
}

func (c *Call) asPointer(x machine.Scalar) machine.Scalar {
	p := c.Convert(x, c.PointerType(), false)
	p.Name = x.Name
	return p
}

// Size returns an argument as an unsigned number.
func (c *Call) Size(i int) *value.Expr { return c.number(i, false) }

// Int returns an argument as a signed number.
func (c *Call) Int(i int) *value.Expr { return c.number(i, true) }

func (c *Call) number(i int, signed bool) *value.Expr {
	x := c.Arg(i)
	if x.Type.Kind == ir.Float {
		x = c.Arbitrary(c.SizeType(), "")
	}
	e := c.Integer(x, signed)
	if e.Op == value.OpAmong {
		return c.Hold(e)
	}
	return e
}

// SizeType returns size_t.
func (c *Call) SizeType() ir.Type {
	return ir.Type{Kind: ir.Int, Unsigned: true, Bits: c.PointerType().Bits}
}

// ResultType returns the type that the caller expects, which may be Void.
func (c *Call) ResultType() ir.Type { return c.result.Type }

// Return makes x the result.
func (c *Call) Return(x machine.Scalar) {
	if c.result.Register != 0 && !c.IsBottom() {
		c.Set(c.result.Register, c.Convert(c.Fresh(x), c.result.Type, true))
	}
}

// ReturnInt makes the low bits of an integer the result.
func (c *Call) ReturnInt(e *value.Expr) {
	t := c.result.Type
	if t.Kind != ir.Int && t.Kind != ir.Bool {
		t = c.SizeType()
	}
	c.Return(machine.Wrapped(t, e))
}
