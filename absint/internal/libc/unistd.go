package libc

import (
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
)

var (
	statBuffer   = varying(64, 88, 144)
	stat64Buffer = varying(64, 104, 144)
	termios      = varying(36, 60, 60)
	fdSet        = optional(updated(varying(4, 128, 128)))
	// reachable is an argument whose meaning depends on a command: all that it leads to may change.
	reachable = writing(func(c *Call, p machine.Scalar) {
		if p.Content.Targets != nil || c.Arg(2).Type.Kind == ir.Ptr && !c.IsNull(p) {
			c.Unknown(p)
		}
	})
	// advised is pages that the system may clear. That they are not mapped is an error, and no fault.
	advised = writing(func(c *Call, p machine.Scalar) { c.disturb(p, c.Size(1)) })
	process = orMinusOne(between(1, maxInt))
)

var unistdH = table{
	"open open64 __open_2 __open64_2 creat creat64": fn(descriptor, text),
	"openat openat64":       fn(descriptor, plain, text),
	"read pread pread64":    {Run: func(c *Call) { readBytes(c, 1) }},
	"getrandom":             {Run: func(c *Call) { readBytes(c, 0) }},
	"getentropy":            fn(status, out(sizedBy(1))),
	"write pwrite pwrite64": fn(bytesSent, plain, in(sizedBy(2))),
	"lseek lseek64":         fn(position),
	"dup dup2 dup3":         fn(descriptor),
	"pipe pipe2":            fn(status, out(fixed(8))),
	"fcntl fcntl64 ioctl":   fn(anyErring, plain, plain, reachable),
	"ttyname_r":             fn(errorCode, plain, textOut(2)),
	"getlogin_r":            fn(errorCode, textOut(1)),
	"isatty":                fn(erring(between(0, 1))),
	"umask":                 fn(between(0, 0o777)),
	"sync":                  fn(anything),

	"close fsync fdatasync ftruncate ftruncate64 fchmod fchown fchdir flock":               fn(status),
	"access unlink rmdir mkdir mkfifo chdir chroot chmod chown lchown truncate truncate64": fn(status, text),

	"link symlink":               fn(status, text, text),
	"unlinkat mkdirat faccessat": fn(status, plain, text),
	"utime":                      fn(status, text, optional(in(words(2)))),
	"utimes":                     fn(status, text, optional(in(words(4)))),
	"stat lstat":                 fn(status, text, out(statBuffer)),
	"stat64 lstat64":             fn(status, text, out(stat64Buffer)),
	"fstat":                      fn(status, plain, out(statBuffer)),
	"fstat64":                    fn(status, plain, out(stat64Buffer)),
	"fstatat":                    fn(status, plain, text, out(statBuffer)),
	"fstatat64":                  fn(status, plain, text, out(stat64Buffer)),
	"readlink":                   {Run: func(c *Call) { c.length(0); readBytes(c, 1) }},
	"getcwd":                     {Run: func(c *Call) { pathInto(c, c.Pointer(0), c.Size(1)) }},
	"__xpg_basename dirname":     {Run: pathPart},
	"opendir":                    fn(orNull(handle(direntSize)), text),
	"fdopendir":                  fn(orNull(handle(direntSize))),
	"readdir readdir64":          fn(orNull(result{succeed: directoryEntry}), stream),
	"rewinddir":                  fn(anything, stream),
	"dirfd":                      fn(descriptor, stream),
	"closedir":                   {Run: func(c *Call) { c.closeHandle(c.Pointer(0)); c.returnBetween(-1, 0) }, Frees: true},
	"mmap mmap64":                {Run: mapMemory},
	"munmap mprotect msync":      fn(status),
	"madvise":                    fn(status, advised),
	"poll":                       fn(countOrEOF, optional(changed(func(c *Call, _ machine.Scalar) *value.Expr { return mul(c.Size(1), lit(8)) }))),
	"select":                     fn(countOrEOF, plain, fdSet, fdSet, fdSet, optional(updated(timespec))),

	"tcgetattr":                          fn(status, plain, out(termios)),
	"tcsetattr":                          fn(status, plain, plain, opaque(termios)),
	"cfmakeraw":                          fn(anything, changed(termios)),
	"cfsetispeed cfsetospeed cfsetspeed": fn(zeroOrEOF, changed(termios)),
	"cfgetispeed cfgetospeed":            fn(anything, opaque(termios)),
	"tcflush tcdrain tcflow tcsendbreak": fn(status),

	"getpid":                                fn(between(1, maxInt)),
	"getppid getpgrp":                       fn(natural),
	"getuid geteuid getgid getegid":         fn(anything),
	"setuid seteuid setgid setegid setpgid": fn(status),
	"setsid":                                fn(process),
	"fork":                                  fn(descriptor),
	"wait":                                  fn(process, optional(out(fixed(4)))),
	"waitpid":                               {Run: waitForChild},
	"execl execlp execle":                   fn(onlyFails, text),
	"execv execvp execve":                   fn(onlyFails, text, in(words(1))),
	"sysconf":                               fn(anyErring),
	"getpagesize":                           fn(between(1<<12, 1<<20)),
	"gethostname":                           fn(status, changed(sizedBy(1))),
	"getrlimit":                             fn(status, plain, out(words(2))),
	"getrlimit64":                           fn(status, plain, out(fixed(16))),
	"setrlimit":                             fn(status, plain, in(words(2))),
	"setrlimit64":                           fn(status, plain, in(fixed(16))),
	"getopt getopt_long getopt_long_only":   {Run: nextOption},
}

var dlfcnH = table{
	"dlopen":  fn(anyErring, optional(text)),
	"dlsym":   fn(anyErring, plain, text),
	"dlclose": fn(anyErring),
	"dlerror": fn(orQuietNull(libraryText("the error message"))),
}

// readBytes fills the buffer in argument i, whose size is the argument after it.
func readBytes(c *Call, i int) {
	p, size := c.Pointer(i), c.Size(i+1)
	receive(c, p, lit(1), size, func() {
		c.Unchecked(func() { c.MayFill(p, c.Between(lit(0), size)) })
		c.failWith(-1)
	})
}

// direntSize is the size of glibc's struct dirent.
const direntSize = 280

// directoryEntry returns a struct dirent, which lives in the DIR. Its last byte stands for the zero that ends the name.
func directoryEntry(c *Call) {
	p := c.Pointer(0)
	c.scribble(p, lit(direntSize))
	c.Write(c.at(p, lit(direntSize-1)), machine.Number(byteType, lit(0)))
	c.Return(p)
}

// mapMemory gives an unknown pointer, as the file or other processes decide what a mapping holds and how much of it can be read.
func mapMemory(c *Call) {
	c.Return(c.Arbitrary(c.PointerType(), "the pointer comes from 'mmap', whose mappings are not tracked"))
}

// pathPart returns a part of its argument, which it may cut short, or a string of its own such as ".".
func pathPart(c *Call) {
	p := c.Pointer(0)
	own := func() { c.Return(c.LibraryString("the part of the path")) }
	if c.IsNull(p) {
		own()
		return
	}
	length := c.length(0)
	c.Cases(own, func() {
		start := c.Between(lit(0), length)
		c.Either(func() {}, func() { c.Write(c.at(p, c.Between(start, length)), machine.Number(byteType, lit(0))) })
		c.returnAt(0, start)
	})
}

func waitForChild(c *Call) {
	r := process
	if options, fixed := c.constant(c.Int(2)); !fixed || options != 0 {
		// With WNOHANG, 0 says that there is no status yet.
		r.fail = func(c *Call) { c.returnBetween(-1, 0) }
	}
	fn(r, plain, optional(out(fixed(4)))).Run(c)
}
