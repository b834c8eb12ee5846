package libc

import (
	"slices"

	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
)

// fn makes a model out of a signature: what the function returns, and what it does with each argument.
func fn(r result, roles ...role) Model {
	writes := slices.ContainsFunc(roles, func(r role) bool { return r.writes })
	play := func(c *Call, writing, succeeded bool) {
		for i, role := range roles {
			if role.play != nil && role.writes == writing {
				role.play(c, role.argument(c, i), succeeded)
			}
		}
	}
	return Model{Pure: !writes && r.fail == nil && !r.erring, Run: func(c *Call) {
		play(c, false, true)
		succeed := func() { play(c, true, true); r.succeed(c) }
		if r.fail == nil {
			succeed()
			return
		}
		c.Cases(succeed, func() {
			if play(c, true, false); r.static {
				r.succeed(c)
			}
			r.fail(c)
		})
	}}
}

func pure(run func(c *Call)) Model { return Model{Run: run, Pure: true} }

// A result is what a function returns. If it can fail, the two outcomes are kept apart.
type result struct {
	succeed, fail func(c *Call)
	// erring is set if it may change errno, though it has no failure that is worth keeping apart.
	erring bool
	// static is set if it lies in storage of the library's, which a call that fails may overwrite or free as well.
	static bool
}

var (
	anything  = result{succeed: func(*Call) {}}
	anyErring = erring(anything)
	zero      = between(0, 0)
	natural   = between(0, maxInt)
	anySize   = result{succeed: func(c *Call) { c.returnBetween(0, c.MaxSize()) }}
	// status is 0, or else -1 with errno set.
	status = orMinusOne(zero)
	// errorCode is 0, or else an error number.
	errorCode = result{succeed: zero.succeed, fail: between(1, maxErrno).succeed}
	// position is an offset into a file, or else -1.
	position = orMinusOne(result{succeed: func(c *Call) { c.returnBetween(0, 1<<(max(c.ResultType().Bits, 2)-1)-1) }})
	never    = result{succeed: func(c *Call) { c.Kill() }}
	// onlyFails is for a function such as exec, which does not return otherwise.
	onlyFails = orMinusOne(never)
)

func between(lo, hi int64) result { return result{succeed: func(c *Call) { c.returnBetween(lo, hi) }} }

func erring(r result) result {
	r.erring = true
	return r
}

func orMinusOne(r result) result {
	r.fail = func(c *Call) { c.failWith(-1) }
	return r
}

// orNull adds a failure that a program must expect.
func orNull(r result) result {
	r.fail = (*Call).failWithNull
	return r
}

// orQuietNull adds a failure that good programs often know cannot happen.
func orQuietNull(r result) result {
	r.fail = func(c *Call) { c.setErrno(); c.Return(c.quietNull("'" + c.Callee + "' may return null here")) }
	return r
}

// orNullAlone is orNull for a call that may leave errno alone, as at the end of a list.
func orNullAlone(r result) result {
	r.fail = func(c *Call) { c.Return(c.Null("'" + c.Callee + "' may return null here")) }
	return r
}

func orQuietNullAlone(r result) result {
	r.fail = func(c *Call) { c.Return(c.quietNull("'" + c.Callee + "' may return null here")) }
	return r
}

func argument(i int) result { return result{succeed: func(c *Call) { c.Return(c.Arg(i)) }} }

// upTo is a count that is at most argument i.
func upTo(i int) result {
	return result{succeed: func(c *Call) { c.ReturnInt(c.Between(lit(0), c.Size(i))) }}
}

// sizeUpTo is a part of the size in argument i.
func sizeUpTo(i int) result {
	return result{succeed: func(c *Call) { c.ReturnInt(c.Between(lit(0), c.Min(c.Size(i), lit(c.MaxSize())))) }}
}

var bytesSent = orMinusOne(sizeUpTo(2))

// libraryText is a string that the program may read, and neither change nor free.
func libraryText(name string) result {
	return result{succeed: func(c *Call) { c.Return(c.LibraryString(name)) }}
}

// sharedText is a string in a buffer of the library's, which the program may change and the next call overwrites.
func sharedText(name string, shortest, longest int64) result {
	return result{erring: true, static: true, succeed: func(c *Call) {
		p := c.LibraryPointer(ir.Object{Name: name, Size: longest + 1, External: true})
		c.WriteString(p, c.Hold(among(shortest, longest)), nil)
		c.Return(p)
	}}
}

// transientText is a string that the next call may free.
func transientText(name string) result {
	return result{erring: true, static: true, succeed: func(c *Call) {
		if c.Expire(name); c.result.Register != 0 {
			c.Return(c.NewText(name, false))
		}
	}}
}

// expiring is m for a function that may free the strings that transientText or anyTexts has made under a name.
func expiring(name string, m Model) Model { return after(func(c *Call) { c.Expire(name) }, m) }

// anyTexts stands for any number of strings that last until their name expires. Of three, two share a summary.
func (c *Call) anyTexts(name string) machine.Scalar {
	first, second := c.Keep(c.NewText(name, false)), c.Keep(c.NewText(name, false))
	c.NewText(name, false)
	return c.Keep(c.OneOf(c.Fresh(first), c.Fresh(second)))
}

// A role is what a function does with one argument.
type role struct {
	play   func(c *Call, p machine.Scalar, succeeded bool)
	writes bool
	// isNumber is set if the argument is not read as a pointer.
	isNumber bool
}

func (r role) argument(c *Call, i int) machine.Scalar {
	if r.isNumber {
		return c.Arg(i)
	}
	return c.Pointer(i)
}

func reading(read func(c *Call, p machine.Scalar)) role {
	return role{play: func(c *Call, p machine.Scalar, _ bool) { read(c, p) }}
}

func writing(write func(c *Call, p machine.Scalar)) role {
	r := reading(write)
	r.writes = true
	return r
}

var (
	// plain is an argument that is not followed as a pointer.
	plain = role{}
	text  = reading(func(c *Call, p machine.Scalar) { c.Length(p, nil) })
	// kept is a pointer that the library stores, and may hand back later.
	kept = writing(func(c *Call, p machine.Scalar) { c.Memory.Escape(p.Content) })
	// callback is a function that the library may call at any later time.
	callback = writing(func(c *Call, p machine.Scalar) { c.Later(p) })
)

// in is memory that is read, and must be set.
func in(size extent) role {
	return reading(func(c *Call, p machine.Scalar) { c.Inspect(p, size(c, p)) })
}

// sent is in, for bytes that leave the program.
func sent(size extent) role {
	return reading(func(c *Call, p machine.Scalar) { c.send(p, size(c, p)) })
}

// writable is memory that must exist, and need not be set.
func writable(size extent) role {
	return reading(func(c *Call, p machine.Scalar) { c.Reach(p, size(c, p), true) })
}

// onSuccess is memory that set writes to if the call succeeds, and that a failure leaves alone.
func onSuccess(size extent, set func(c *Call, p machine.Scalar)) role {
	return role{writes: true, play: func(c *Call, p machine.Scalar, succeeded bool) {
		if c.Reach(p, size(c, p), true); succeeded {
			set(c, p)
		}
	}}
}

// opaque is a struct that is read, and of which only the start is known to be neither padding nor unused.
func opaque(size extent) role {
	return reading(func(c *Call, p machine.Scalar) { c.Reach(p, size(c, p), false); c.Inspect(p, lit(1)) })
}

// out is memory that a call sets if it succeeds, and may change if it fails.
func out(size extent) role {
	return role{writes: true, play: func(c *Call, p machine.Scalar, succeeded bool) {
		if succeeded {
			c.scribble(p, size(c, p))
		} else {
			c.MayFill(p, size(c, p))
		}
	}}
}

// textOut is a buffer for a string, whose size is argument i.
func textOut(i int) role { return textOf(sizedBy(i)) }

func textOf(size extent) role {
	return role{writes: true, play: func(c *Call, p machine.Scalar, succeeded bool) {
		if c.offerText(p, size(c, p)); succeeded {
			c.WriteString(p, c.Between(lit(0), sub(size(c, p), lit(1))), nil)
		} else {
			c.MayFill(p, c.Between(lit(0), size(c, p)))
		}
	}}
}

// changed is memory that a call may write to.
func changed(size extent) role {
	return writing(func(c *Call, p machine.Scalar) { c.MayFill(p, size(c, p)) })
}

// updated is an opaque struct that a call may write to.
func updated(size extent) role {
	return writing(func(c *Call, p machine.Scalar) { c.Inspect(p, lit(1)); c.MayFill(p, size(c, p)) })
}

// inOut is memory that is read, and must be set, and that a call may write to.
func inOut(size extent) role {
	return writing(func(c *Call, p machine.Scalar) { c.Inspect(p, size(c, p)); c.MayFill(p, size(c, p)) })
}

// optional lets a pointer be null.
func optional(r role) role {
	return role{writes: r.writes, play: func(c *Call, p machine.Scalar, succeeded bool) {
		c.unlessNull(p, func(p machine.Scalar) { r.play(c, p, succeeded) })
	}}
}

// An extent is the size of what p points to.
type extent func(c *Call, p machine.Scalar) *value.Expr

func fixed(bytes int64) extent { return func(*Call, machine.Scalar) *value.Expr { return lit(bytes) } }

func words(n int64) extent {
	return func(c *Call, _ machine.Scalar) *value.Expr { return lit(n * c.word()) }
}

func ints(n int64) extent {
	return func(c *Call, _ machine.Scalar) *value.Expr { return lit(n * c.intType().Size()) }
}

func times(n int64, size extent) extent {
	return func(c *Call, p machine.Scalar) *value.Expr { return mul(lit(n), size(c, p)) }
}

func sizedBy(i int) extent { return func(c *Call, _ machine.Scalar) *value.Expr { return c.Size(i) } }
