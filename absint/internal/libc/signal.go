package libc

import "github.com/sunder/sunder/absint/internal/machine"

var (
	sigset      = sized("sigset_t", 4, 128, 128)
	sigaction   = sized("struct:sigaction", 12, 140, 152)
	signalStack = sized("stack_t", 12, 12, 24)
	handler     = writing(func(c *Call, p machine.Scalar) { c.Later(p) })
	// action is a struct sigaction, which starts with its handler.
	action = writing(func(c *Call, p machine.Scalar) {
		c.Reach(p, sigaction(c, p), false)
		c.Later(c.Read(p, c.PointerType()))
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
	"sigwaitinfo sigtimedwait":               waiting(fn(process, opaque(sigset), optional(out(siginfo)))),
	"sigpending":                             fn(status, out(sigset)),
	"siginterrupt":                           fn(status),
	"sigaltstack":                            fn(status, optional(writing(func(c *Call, p machine.Scalar) { opaque(signalStack).play(c, p, true); c.Reveal(p, signalStack(c, p)) })), optional(out(signalStack))),
	"__libc_current_sigrtmin __libc_current_sigrtmax": fn(between(32, 128)),
	"alarm":                      fn(anything),
	"raise kill killpg sigqueue": {Run: func(c *Call) { c.Yield() }, Calls: true},
	"pause":                      waiting(fn(onlyFails)),
	"sigsuspend":                 waiting(fn(onlyFails, opaque(sigset))),

	// Lowering gives setjmp its second return, and has it set the start of the buffer.
	"longjmp _longjmp siglongjmp": pure(func(c *Call) { c.Inspect(c.Pointer(0), lit(4)); c.Unwind() }),
}
