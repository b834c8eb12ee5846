package libc

import (
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/value"
)

var (
	sigset      = sized("sigset_t", 4, 128, 128)
	sigaction   = sized("struct:sigaction", 12, 140, 152)
	signalStack = structure{"stack_t", "pointer ss_sp, int ss_flags, size ss_size"}
	handler     = writing(func(c *Call, p machine.Scalar) { c.Later(p) })
	// action is a struct sigaction, which starts with its handler.
	action = writing(func(c *Call, p machine.Scalar) {
		c.Reach(p, sigaction(c, p), false)
		c.Later(c.Read(p, c.PointerType()))
		if t := c.declared("struct:sigaction"); t != nil {
			r := record{c, p, t}
			if mask, t := r.member("sa_mask"); t != nil {
				c.Inspect(mask, lit(1))
			}
			r.inspect("sa_flags")
		}
	})
	// alternateStack is a stack_t, which lends its memory to handlers unless its flags turn that off.
	alternateStack = writing(func(c *Call, p machine.Scalar) {
		r := c.record(p, signalStack)
		c.Reach(p, lit(r.Size), false)
		flags := c.Signed(r.get("ss_flags"))
		c.Probe(func() {
			const disabled = 2 | 4 // SS_DISABLE, on Linux and on the BSDs
			c.Assume(eq(value.Binary(value.OpAnd, flags, lit(disabled)), lit(0)))
			c.Reach(r.pointer("ss_sp"), r.count("ss_size"), true)
		})
		c.Reveal(p, lit(r.Size))
	})
)

var signalH = table{
	"signal __sysv_signal bsd_signal sigset": fn(anyErring, plain, handler),
	"sigaction":                              fn(status, plain, optional(action), optional(out(sigaction))),
	"sigemptyset sigfillset":                 fn(zero, out(sigset)),
	"sigaddset sigdelset":                    fn(zeroOrEOF, updated(sigset)),
	"sigismember":                            fn(erring(between(-1, 1)), opaque(sigset)),
	"sigprocmask":                            fn(status, plain, optional(opaque(sigset)), optional(out(sigset))),
	"pthread_sigmask":                        fn(errorCode, plain, optional(opaque(sigset)), optional(out(sigset))),
	"sigwait":                                fn(errorCode, opaque(sigset), out(ints(1))),
	"sigwaitinfo":                            waiting(fn(process, opaque(sigset), optional(out(siginfo)))),
	"sigtimedwait":                           waiting(fn(process, opaque(sigset), optional(out(siginfo)), optional(in(timespec.size)))),
	"sigpending":                             fn(status, out(sigset)),
	"siginterrupt":                           fn(status),
	"sigaltstack":                            fn(status, optional(alternateStack), optional(out(signalStack.size))),
	"__libc_current_sigrtmin __libc_current_sigrtmax": fn(between(32, 128)),
	"alarm":       fn(anything),
	"raise":       waiting(fn(anyErring)),
	"kill killpg": waiting(fn(status)),
	"sigqueue":    waiting(fn(status, plain, plain, kept)),
	"pause":       waiting(fn(onlyFails)),
	"sigsuspend":  waiting(fn(onlyFails, opaque(sigset))),
}
