package libc

import (
	"slices"

	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/internal/product"
	"github.com/sunder/sunder/ir/num"
)

// maxErrno is above every error number.
const maxErrno = 4095

var errnoLocators = []string{"__errno_location", "__error", "__errno", "_errno"}

var errnoH = table{
	"__errno_location __error __errno _errno": pure(func(c *Call) { c.Return(c.errno()) }),

	"strerror":                    fn(libraryText("the error message")),
	"strerror_r __xpg_strerror_r": {Run: describeErrorInto},
	"perror":                      fn(anyErring, optional(text)),
	"warn warnx":                  {Run: func(c *Call) { complain(c, 0) }},
	"err errx":                    {Run: func(c *Call) { complain(c, 1); c.Exit() }},
	"error":                       {Run: reportError},
	"syslog":                      {Run: func(c *Call) { complain(c, 1) }},
	"openlog":                     fn(anyErring, optional(text)),
	"closelog setlogmask":         fn(anyErring),
	"gai_strerror":                fn(libraryText("the error message")),
	"strsignal":                   fn(libraryText("the signal's name")),
}

func (c *Call) errno() machine.Scalar { return c.Private("errno", intType.Size()) }

// seesErrno reports whether the program can tell what errno is. Most cannot, and save the cost.
func (c *Call) seesErrno() bool {
	return slices.ContainsFunc(errnoLocators, func(name string) bool { return c.Symbol(name) != nil })
}

// disturbErrno lets errno change, as it may even in a call that succeeds. No function sets it to zero.
func (c *Call) disturbErrno() {
	if !c.IsBottom() && c.seesErrno() {
		c.Unchecked(func() {
			c.writeInt(c.errno(), 0, product.Among(c.Range(c.readInt(c.errno(), 0)).Join(num.Span(1, maxErrno))))
		})
	}
}

func (c *Call) setErrno() {
	if c.seesErrno() {
		c.writeInt(c.errno(), 0, among(1, maxErrno))
	}
}

// failWith ends a call that failed.
func (c *Call) failWith(result int64) {
	c.setErrno()
	c.ReturnInt(lit(result))
}

// failWithNull ends a call that failed, where a program must expect that.
func (c *Call) failWithNull() {
	c.setErrno()
	c.Return(c.Null("'" + c.Callee + "' may fail here, and return null"))
}

// describeErrorInto serves both forms of strerror_r. GNU's returns a string, and may leave the buffer alone.
func describeErrorInto(c *Call) {
	buffer, size := c.Pointer(1), c.Size(2)
	c.offer(buffer, size)
	written := func() { c.WriteString(buffer, c.Between(lit(0), sub(size, lit(1))), nil) }
	if c.ResultType() == c.PointerType() {
		c.Cases(func() { written(); c.Return(c.Pointer(1)) }, func() { c.Return(c.LibraryString("the error message")) })
		return
	}
	c.Cases(func() { written(); c.ReturnInt(lit(0)) }, func() {
		c.MayFill(buffer, size)
		c.ReturnInt(product.Among(num.Span(-1, maxErrno).Without(num.Int{})))
	})
}

// reportError is GNU's error, which exits unless its status is zero.
func reportError(c *Call) {
	complain(c, 2)
	c.Cases(func() { c.Assume(eq(c.Int(0), lit(0))) }, func() { c.Assume(ne(c.Int(0), lit(0))); c.Exit() })
}

func complain(c *Call, format int) {
	if !c.IsNull(c.Pointer(format)) {
		c.render(c.Pointer(format), c.rest(format+1))
	}
}
