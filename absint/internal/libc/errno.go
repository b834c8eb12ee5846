package libc

import (
	"slices"
	"strings"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/internal/product"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

// maxErrno is above every error number.
const maxErrno = 4095

var errnoLocators = []string{"__errno_location", "__error", "__errno", "_errno"}

var errnoH = table{
	"__errno_location __error __errno _errno": pure(func(c *Call) { c.Return(c.errno()) }),

	"strerror":                    {Run: describeError},
	"strerror_r __xpg_strerror_r": {Run: describeErrorInto},
	"perror":                      fn(anyErring, optional(text)),
	"warn warnx":                  {Run: func(c *Call) { complain(c, 0) }},
	"err errx":                    {Run: func(c *Call) { complain(c, 1); c.Exit() }},
	"vwarn vwarnx":                {Run: func(c *Call) { complainWith(c, 0, (*Call).list) }},
	"verr verrx":                  {Run: func(c *Call) { complainWith(c, 1, (*Call).list); c.Exit() }},
	"vsyslog":                     {Run: func(c *Call) { complainWith(c, 1, (*Call).list) }},
	"error":                       {Run: func(c *Call) { reportError(c, 2) }},
	"error_at_line":               {Run: func(c *Call) { fn(anything, plain, plain, optional(text)).Run(c); reportError(c, 4) }},
	"psignal":                     fn(anyErring, plain, optional(text)),
	"sigdescr_np sigabbrev_np strerrorname_np strerrordesc_np": fn(orNullAlone(libraryText("the name of the number"))),
	"syslog":              {Run: func(c *Call) { complain(c, 1) }},
	"openlog":             fn(anyErring, optional(text)),
	"closelog setlogmask": fn(anyErring),
	"gai_strerror":        fn(libraryText("the error message")),
	"strsignal":           fn(transientText("the signal's name")),
}

// errnoVariable returns errno where it is a plain variable, as in avr-libc and picolibc.
func (c *Call) errnoVariable() (machine.Scalar, bool) {
	if c.system() < bare {
		return machine.Scalar{}, false
	}
	return c.global("errno")
}

func (c *Call) errno() machine.Scalar {
	if p, found := c.errnoVariable(); found {
		return p
	}
	return c.Private("errno", c.intType().Size())
}

// seesErrno reports whether the program can tell what errno is. Most cannot, and save the cost.
func (c *Call) seesErrno() bool {
	_, found := c.errnoVariable()
	return found || slices.ContainsFunc(errnoLocators, func(name string) bool { return c.Symbol(name) != nil })
}

// asksErrnoSoon reports whether errno is named within a few blocks of this call, or of the return to a caller.
func (c *Call) asksErrnoSoon() bool {
	const blocks, callers = 4, 2
	if !c.seesErrno() {
		return false
	}
	call, context := c.Check.Instr, c.Context
	for range callers + 1 {
		if call == nil || call.Block == nil {
			break
		}
		asks, returns := lookAhead(call.Block, slices.Index(call.Block.Instrs, call)+1, blocks)
		if asks || !returns || context == nil {
			return asks
		}
		call, context = context.Call, context.Parent
	}
	return false
}

func lookAhead(b *ir.Block, start, blocks int) (asks, returns bool) {
	for _, v := range b.Instrs[start:] {
		switch {
		case v.Op == ir.OpCall && v.Args[0].Op == ir.OpFunc && slices.Contains(errnoLocators, v.Args[0].Func.Symbol),
			v.Op == ir.OpLoad && v.Args[0].Op == ir.OpAddr && v.Args[0].Object.Name == "errno":
			return true, false
		case v.Op == ir.OpReturn:
			return false, true
		}
	}
	for _, next := range b.Succs[:min(len(b.Succs), 2)] {
		if blocks > 1 && !asks {
			var leaves bool
			asks, leaves = lookAhead(next, 0, blocks-1)
			returns = returns || leaves
		}
	}
	return asks, returns
}

// errnoClearers may set errno to zero, against the rule: ptrace, and whatever asks glibc's name service switch.
var errnoClearers = strings.Fields("ptrace getpwnam getpwuid getpwent getpwnam_r getpwuid_r getgrnam getgrgid getgrent getgrnam_r getgrgid_r " +
	"getspnam getspent getspnam_r getservbyname getservbyport getservent getprotobyname getprotobynumber getprotoent " +
	"gethostbyname gethostbyname2 gethostbyaddr getaddrinfo getnameinfo getlogin getlogin_r initgroups getgrouplist glob glob64")

// disturbErrno lets errno change, as it may even in a call that succeeds.
func (c *Call) disturbErrno() {
	if c.IsBottom() || !c.seesErrno() {
		return
	}
	written := num.Span(1, maxErrno)
	if slices.Contains(errnoClearers, c.Callee) {
		written = num.Span(0, maxErrno)
	}
	c.Unchecked(func() {
		c.writeInt(c.errno(), 0, product.Among(c.Range(c.readInt(c.errno(), 0)).Join(written)))
	})
}

func (c *Call) setErrno() { c.setErrnoAmong(1, maxErrno) }

func (c *Call) setErrnoAmong(least, most int64) {
	if c.errnoIsFinal = true; c.seesErrno() {
		c.writeInt(c.errno(), 0, among(least, most))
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

// describeError is strerror. The message for a number that it does not know lasts only until the next such call.
func describeError(c *Call) {
	const lastCommon = 34 // ERANGE
	numbers := c.Range(c.Int(0))
	// What a failure has put in errno has a message.
	fromErrno := numbers.Leq(num.Span(0, maxErrno)) && numbers.Contains(num.Of(1)) && numbers.Contains(num.Of(maxErrno))
	if fromErrno || numbers.Leq(num.Span(0, lastCommon)) {
		c.Return(c.LibraryString("the error message"))
	} else {
		transientText("the message of 'strerror'").succeed(c)
	}
}

// describeErrorInto serves both forms of strerror_r. GNU's returns a string, and may leave the buffer alone.
func describeErrorInto(c *Call) {
	buffer, size := c.Pointer(1), c.Size(2)
	c.offerText(buffer, size)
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
func reportError(c *Call, format int) {
	// No standard reserves the name, and a project's own function often has the same types.
	c.Rely("library-function", c.Callee, "'"+c.Callee+"' has no body, and is assumed to be glibc's, which exits unless its first argument is 0.")
	complain(c, format)
	c.changeVariables("error_message_count")
	if hook, declared := c.global("error_print_progname"); declared && !c.IsNull(c.Read(hook, c.PointerType())) {
		c.Fail(check.InvalidCall, 0, machine.Say("'"+c.Callee+"' may call the function in 'error_print_progname', which is not followed"))
	}
	c.Cases(func() { c.Assume(eq(c.Int(0), lit(0))) }, func() { c.Assume(ne(c.Int(0), lit(0))); c.Exit() })
}

func complain(c *Call, format int) { complainWith(c, format, (*Call).rest) }

func complainWith(c *Call, format int, args source) {
	if !c.IsNull(c.Pointer(format)) {
		c.render(c.Pointer(format), printing, args(c, format+1))
	}
}
