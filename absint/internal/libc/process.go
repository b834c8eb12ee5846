package libc

import (
	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/internal/verdict"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
)

var (
	process     = orMinusOne(between(1, maxInt))
	pageSize    = between(1<<12, 1<<20)
	rlimit      = sized("struct:rlimit", 8, 8, 16)
	rusage      = sized("struct:rusage", 16, 72, 144)
	siginfo     = sized("siginfo_t", 12, 128, 128)
	fileActions = sized("posix_spawn_file_actions_t", 4, 76, 80)
	spawnAttrs  = sized("posix_spawnattr_t", 4, 336, 336)
	utsname     = structure{"struct:utsname", "char sysname 65, char nodename 65, char release 65, char version 65, char machine 65, char domainname 65"}

	newProcess = after((*Call).DisturbShared, fn(orMinusOne(natural)))

	cpuSets = machine.Family{Noun: "set of processors"}
	// stringVector is an array of strings that ends with null.
	stringVector = reading((*Call).readVector)
)

var processH = table{
	"getpid gettid":                 fn(between(1, maxInt)),
	"getppid getpgrp":               fn(natural),
	"getpgid getsid":                fn(orMinusOne(natural)),
	"getuid geteuid getgid getegid": fn(anything),
	"getresuid getresgid":           fn(status, out(fixed(4)), out(fixed(4)), out(fixed(4))),
	"setsid":                        fn(process),
	"getpriority nice":              fn(anyErring),
	"sysconf":                       {Run: configuredValue},
	"getauxval gethostid":           fn(anyErring),
	"getpagesize":                   fn(pageSize),
	"getdtablesize get_nprocs":      fn(between(1, maxInt)),

	"setuid seteuid setgid setegid setreuid setregid setresuid setresgid setpgid setpriority unshare": fn(status),

	"setns":   fn(status, fd),
	"fork":    after(runForkHandlers, newProcess),
	"vfork":   newProcess,
	"daemon":  after(runForkHandlers, fn(zeroOrEOF)),
	"wait":    {Run: func(c *Call) { waitForChild(c, lit(0), optional(out(ints(1)))) }},
	"waitpid": {Run: func(c *Call) { waitForChild(c, c.Int(2), plain, optional(out(ints(1)))) }},
	"wait3":   {Run: func(c *Call) { waitForChild(c, c.Int(1), optional(out(ints(1))), plain, optional(out(rusage))) }},
	"wait4":   {Run: func(c *Call) { waitForChild(c, c.Int(2), plain, optional(out(ints(1))), plain, optional(out(rusage))) }},
	"waitid":  {Run: func(c *Call) { c.DisturbShared(); fn(status, plain, plain, optional(out(siginfo))).Run(c) }},

	"execl execlp execle": {Run: executeListed},
	"execv execvp":        fn(onlyFails, text, stringVector),
	"execve execvpe":      fn(onlyFails, text, stringVector, optional(stringVector)),
	"fexecve":             fn(onlyFails, fd, stringVector, stringVector),
	"__libc_start_main":   {Run: startProgram, Calls: true},

	"posix_spawn posix_spawnp": fn(errorCode, optional(out(fixed(4))), text, optional(opaque(fileActions)), optional(opaque(spawnAttrs)), stringVector, optional(stringVector)),

	"posix_spawn_file_actions_init":    fn(errorCode, out(fileActions)),
	"posix_spawn_file_actions_addopen": fn(errorCode, updated(fileActions), plain, text),
	"posix_spawnattr_init":             fn(errorCode, out(spawnAttrs)),

	"posix_spawn_file_actions_destroy posix_spawn_file_actions_addclose posix_spawn_file_actions_adddup2": fn(errorCode, updated(fileActions)),
	"posix_spawnattr_destroy posix_spawnattr_setflags posix_spawnattr_setpgroup":                          fn(errorCode, updated(spawnAttrs)),
	"posix_spawnattr_setsigmask posix_spawnattr_setsigdefault":                                            fn(errorCode, updated(spawnAttrs), opaque(sigset)),
	"pthread_atfork __register_atfork":                                                                    fn(errorCode, callback, callback, callback),

	"getrlimit":   fn(status, plain, out(rlimit)),
	"getrlimit64": fn(status, plain, out(fixed(16))),
	"setrlimit":   fn(status, plain, in(rlimit)),
	"setrlimit64": fn(status, plain, in(fixed(16))),
	"getrusage":   fn(status, plain, out(rusage)),
	"sysinfo":     fn(status, out(sized("struct:sysinfo", 64, 64, 112))),
	"getloadavg":  {Run: loadAverages},
	"uname":       fn(status, filled(utsname, terminateAll)),
	"gethostname": {Run: hostName},
	"confstr":     {Run: func(c *Call) { truncatedText(c, c.Pointer(1), c.Size(2), 0) }},
	"getrandom":   {Run: func(c *Call) { readBytes(c, 0) }},
	"getentropy":  fn(status, out(sizedBy(1))),

	"sched_getaffinity": fn(status, plain, plain, out(sizedBy(1))),
	"sched_setaffinity": fn(status, plain, plain, in(sizedBy(1))),
	"__sched_cpucount":  fn(natural, plain, in(sizedBy(0))),
	"__sched_cpualloc":  {Run: allocateProcessorSet},
	"__sched_cpufree":   releaser(cpuSets, anything),

	"shmget semget msgget": fn(orMinusOne(natural)),
	"shmctl msgctl":        {Run: func(c *Call) { c.handOver(c.Arg(2)) }},
	"semop":                waiting(fn(status, plain, in(func(c *Call, _ machine.Scalar) *value.Expr { return mul(c.Size(2), lit(6)) }))),

	"getopt getopt_long getopt_long_only": {Run: nextOption},
}

const loaderMessage = "the message of 'dlerror'"

var dlfcnH = table{
	"dlopen":         expiring(loaderMessage, fn(anyErring, optional(text))),
	"dlsym":          expiring(loaderMessage, fn(anyErring, plain, text)),
	"dlclose":        expiring(loaderMessage, fn(anyErring)),
	"dlerror":        fn(orQuietNullAlone(transientText(loaderMessage))),
	"dladdr":         fn(result{succeed: between(1, maxInt).succeed, fail: zero.succeed}, plain, out(words(4))),
	"backtrace":      {Run: listCallers},
	"__tls_get_addr": fn(anything, in(words(2))),

	"dl_iterate_phdr": {Calls: true, Run: func(c *Call) {
		c.Repeat(func() {
			info := c.record(c.Private("the shared object's headers", c.layout(loadedObject).Size), loadedObject)
			info.scribble()
			info.point("dlpi_name", c.LibraryString("the shared object's name"))
			c.Invoke(c.Pointer(0), c.intType(), info.start, machine.Number(c.SizeType(), lit(info.Size)), c.Arg(1))
		})
	}},
}

var loadedObject = structure{"struct:dl_phdr_info", "size dlpi_addr, pointer dlpi_name, pointer dlpi_phdr, short dlpi_phnum, " +
	"int64 dlpi_adds, int64 dlpi_subs, size dlpi_tls_modid, pointer dlpi_tls_data"}

// listCallers is backtrace, which cannot fail.
func listCallers(c *Call) {
	room := c.Int(1)
	c.Cases(func() { c.Assume(lt(lit(0), room)); receive(c, c.Pointer(0), lit(c.word()), room) },
		func() { c.Assume(le(room, lit(0))); c.ReturnInt(lit(0)) })
}

// configuredValue is sysconf, for which glibc always knows a few values.
func configuredValue(c *Call) {
	const clockTicks, page, processors, processorsOnline = 2, 30, 83, 84
	switch name, fixed := c.constant(c.Int(0)); {
	case !fixed || !c.isGlibc():
	case name == page:
		pageSize.succeed(c)
	case name == clockTicks || name == processors || name == processorsOnline:
		c.returnBetween(1, maxInt)
	}
}

func terminateAll(r record) {
	for _, f := range r.Fields {
		r.terminate(f.Name)
	}
}

func hasForkHandlers(find func(symbol string) *ir.Function) bool {
	return find("pthread_atfork") != nil || find("__register_atfork") != nil
}

func runForkHandlers(c *Call) {
	if hasForkHandlers(c.Symbol) {
		c.Yield()
	}
}

func forkFlow(c *flowCall) {
	if hasForkHandlers(c.Symbol) {
		c.Yields()
	}
}

func waitForChild(c *Call, options *value.Expr, roles ...role) {
	c.DisturbShared()
	ends := func() { fn(process, roles...).Run(c) }
	if n, fixed := c.constant(options); fixed && n == 0 {
		ends()
		return
	}
	// With WNOHANG, 0 says that there is no status yet.
	c.Cases(ends, func() { c.ReturnInt(lit(0)) })
}

// readVector checks an array of strings, up to the null that ends it.
func (c *Call) readVector(p machine.Scalar) {
	const longest = 64
	if c.IsVector(p) {
		return
	}
	// Only the executions that have not met null go on to the next element.
	c.Inspect(p, lit(c.word()))
	c.Probe(func() {
		for i := range int64(longest) {
			element := c.Read(c.at(p, lit(i*c.word())), c.PointerType())
			if c.AssumeNull(c.Fresh(element), false); c.IsBottom() {
				return
			}
			c.Length(element, nil)
			if c.Fresh(element).Content.Has(memory.Unknown) {
				return
			}
		}
		c.Fail(check.OutOfBounds, 0, machine.Say("'"+c.Callee+"' may read past the end of an array that is not known to end with null"))
	})
}

// executeListed is execl, whose arguments are strings up to a null pointer.
func executeListed(c *Call) {
	c.length(0)
	next, ended := 1, false
	for ; next < c.NumArgs() && !ended; next++ {
		ended = c.IsNull(c.Pointer(next))
		optional(text).play(c, c.Pointer(next), true)
	}
	switch {
	case c.IsBottom():
	case !ended:
		c.Fail(check.InvalidCall, verdict.Evident, machine.Say("the arguments of '"+c.Callee+"' do not end with a null pointer"))
	case c.Callee != "execle":
	case next == c.NumArgs():
		c.Fail(check.InvalidCall, verdict.Evident, machine.Say("'"+c.Callee+"' is given no environment after its null pointer"))
	default:
		optional(stringVector).play(c, c.Pointer(c.NumArgs()-1), true)
	}
	c.failWith(-1)
}

func startProgram(c *Call) {
	const program, initialiser, finaliser, loaderFinaliser = 0, 3, 4, 5
	run := func(p machine.Scalar) {
		c.Invoke(p, c.intType(), c.Arg(1), c.Arg(2), c.Arbitrary(c.PointerType(), "the pointer is the environment"))
	}
	c.Later(c.Pointer(finaliser))
	c.Later(c.Pointer(loaderFinaliser))
	c.unlessNull(c.Pointer(initialiser), run)
	run(c.Pointer(program))
	c.Exit()
}

// hostName fails in glibc if the name is cut short. Other libraries may then leave out the final zero.
func hostName(c *Call) {
	whole := func() { fn(status, textOut(1)).Run(c) }
	if c.isGlibc() {
		whole()
		return
	}
	c.Cases(whole, func() { fn(zero, out(sizedBy(1))).Run(c) })
}

// loadAverages need not set errno if it fails.
func loadAverages(c *Call) {
	c.Cases(func() { fillSome(c, c.Pointer(0), c.Int(1), c.doubleType().Size()) }, func() { c.ReturnInt(lit(-1)) })
}

// fillSome sets up to count items at p, and returns how many, or else -1.
func fillSome(c *Call, p machine.Scalar, count *value.Expr, size int64) {
	c.Cases(func() { c.Assume(le(lit(0), count)); receive(c, p, lit(size), count) }, func() { c.failWith(-1) })
}

// truncatedText stores as much of a string as fits, and returns the size of the whole, which is at least least.
func truncatedText(c *Call, to machine.Scalar, size *value.Expr, least int64) {
	length := c.Hold(among(0, c.intMax()-1))
	whole := func() {
		c.unlessNull(to, func(to machine.Scalar) {
			c.offerText(to, size)
			c.writeTruncated(to, size, length, func(to machine.Scalar, n *value.Expr) { c.WriteString(to, n, nil) })
		})
		c.ReturnInt(add(length, lit(1)))
	}
	if least > 0 {
		whole()
		return
	}
	c.Cases(whole, func() { c.ReturnInt(lit(0)) })
}

func allocateProcessorSet(c *Call) {
	bits := lit(8 * c.word())
	size := c.Hold(mul(value.Binary(value.OpDiv, add(c.Size(0), sub(bits, lit(1))), bits), lit(c.word())))
	bySize(c, size, func() { c.returnNew(machine.Block{Size: size, Family: cpuSets}) })
}
