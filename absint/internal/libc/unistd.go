package libc

import "github.com/sunder/sunder/absint/internal/machine"

var (
	statBuffer   = sized("struct:stat", 64, 88, 144)
	stat64Buffer = sized("struct:stat64 struct:stat", 64, 96, 144)
	statfs       = sized("struct:statfs64 struct:statfs", 64, 64, 120)
	statvfs      = sized("struct:statvfs64 struct:statvfs", 44, 72, 112)
	offsetT      = sized("off64_t loff_t __off64_t off_t", 4, 4, 8)
	termios      = sized("struct:termios", 36, 60, 60)
	timePair     = func(s structure) role { return optional(in(times(2, s.size))) }
)

// fileTimes is two of struct timespec, whose seconds need not be set beside UTIME_NOW and UTIME_OMIT.
var fileTimes = optional(reading(func(c *Call, p machine.Scalar) {
	c.eachElement(c.record(p, timespec), lit(2), func(r record) { timespec.with("tv_nsec").play(c, r.start, true) })
}))

var unistdH = table{
	"read pread pread64":     {Run: func(c *Call) { c.useDescriptor(c.Arg(0)); readBytes(c, 1) }},
	"write pwrite pwrite64":  fn(bytesSent, fd, sent(sizedBy(2))),
	"lseek lseek64":          fn(position, fd),
	"sendfile sendfile64":    fn(orMinusOne(sizeUpTo(3)), fd, fd, optional(inOut(offsetT))),
	"splice copy_file_range": fn(orMinusOne(sizeUpTo(4)), fd, optional(inOut(fixed(8))), fd, optional(inOut(fixed(8)))),
	"umask":                  fn(between(0, 0o777)),
	"sync":                   fn(anything),

	"fsync fdatasync syncfs ftruncate ftruncate64 fchmod fchown fchdir flock lockf lockf64 fallocate fallocate64 sync_file_range": fn(status, fd),
	"posix_fadvise posix_fadvise64 posix_fallocate posix_fallocate64":                                                             fn(errorCode, fd),

	"access eaccess euidaccess unlink rmdir mkdir mkfifo mknod chdir chroot chmod lchmod chown lchown truncate truncate64 umount umount2": fn(status, text),

	"unlinkat mkdirat mkfifoat mknodat faccessat fchmodat fchownat": fn(status, fd, text),

	"link symlink":              fn(status, text, text),
	"symlinkat":                 fn(status, text, fd, text),
	"linkat renameat renameat2": fn(status, fd, text, fd, text),
	"mount":                     fn(status, optional(text), text, optional(text), plain, optional(in(fixed(1)))),
	"utime":                     fn(status, text, optional(in(times(2, timeT)))),
	"utimes lutimes":            fn(status, text, timePair(timeval)),
	"futimes":                   fn(status, fd, timePair(timeval)),
	"futimens":                  fn(status, fd, fileTimes),
	"utimensat":                 fn(status, fd, optional(text), fileTimes),

	"stat lstat":           fn(status, text, out(statBuffer)),
	"stat64 lstat64":       fn(status, text, out(stat64Buffer)),
	"fstat":                fn(status, fd, out(statBuffer)),
	"fstat64":              fn(status, fd, out(stat64Buffer)),
	"fstatat":              fn(status, fd, text, out(statBuffer)),
	"fstatat64":            fn(status, fd, text, out(stat64Buffer)),
	"__xstat __lxstat":     fn(status, plain, text, out(statBuffer)),
	"__fxstat":             fn(status, plain, fd, out(statBuffer)),
	"statx":                fn(status, fd, text, plain, plain, out(fixed(256))),
	"statfs statfs64":      fn(status, text, out(statfs)),
	"fstatfs fstatfs64":    fn(status, fd, out(statfs)),
	"statvfs statvfs64":    fn(status, text, out(statvfs)),
	"fstatvfs fstatvfs64":  fn(status, fd, out(statvfs)),
	"pathconf":             fn(anyErring, text),
	"fpathconf":            fn(anyErring, fd),
	"readlink":             {Run: func(c *Call) { c.length(0); readBytes(c, 1) }},
	"readlinkat":           {Run: func(c *Call) { c.useDescriptor(c.Arg(0)); c.length(1); readBytes(c, 2) }},
	"getcwd":               {Run: func(c *Call) { pathInto(c, c.Pointer(0), c.Size(1), c.Size(1)) }},
	"get_current_dir_name": {Run: func(c *Call) { pathInto(c, c.Null(""), lit(0), lit(0)) }},

	"__xpg_basename dirname": {Run: pathPart},
	"basename":               {Run: baseName},

	"getxattr lgetxattr":       {Run: func(c *Call) { c.length(0); c.length(1); readOrMeasure(c, 2) }},
	"fgetxattr":                {Run: func(c *Call) { c.useDescriptor(c.Arg(0)); c.length(1); readOrMeasure(c, 2) }},
	"listxattr llistxattr":     {Run: func(c *Call) { c.length(0); readOrMeasure(c, 1) }},
	"flistxattr":               {Run: func(c *Call) { c.useDescriptor(c.Arg(0)); readOrMeasure(c, 1) }},
	"setxattr lsetxattr":       fn(status, text, text, sent(sizedBy(3))),
	"fsetxattr":                fn(status, fd, text, sent(sizedBy(3))),
	"removexattr lremovexattr": fn(status, text, text),
	"fremovexattr":             fn(status, fd, text),
	"inotify_add_watch":        fn(orMinusOne(natural), fd, text),
	"inotify_rm_watch":         fn(status, fd),
}

var terminalsH = table{
	"isatty":              fn(erring(between(0, 1)), fd),
	"ttyname":             fn(orNull(sharedText("the terminal's name", 1, 4095)), fd),
	"ptsname":             fn(orNull(sharedText("the pseudoterminal's name", 1, 31)), fd),
	"ttyname_r ptsname_r": fn(errorCode, fd, textOut(2)),
	"ctermid":             {Run: func(c *Call) { intoGivenOrShared(c, "the name of the controlling terminal", int64(len("/dev/tty"))) }},
	"getpass":             fn(orNull(transientText("the password")), text),

	"tcgetattr":                          fn(status, fd, out(termios)),
	"tcsetattr":                          fn(status, fd, plain, opaque(termios)),
	"cfmakeraw":                          fn(anything, changed(termios)),
	"cfsetispeed cfsetospeed cfsetspeed": fn(zeroOrEOF, changed(termios)),
	"cfgetispeed cfgetospeed":            fn(anything, opaque(termios)),
	"tcgetpgrp tcgetsid":                 fn(orMinusOne(natural), fd),

	"tcflush tcdrain tcflow tcsendbreak tcsetpgrp grantpt unlockpt": fn(status, fd),
}

// readBytes fills the buffer in argument i, whose size is the argument after it.
func readBytes(c *Call, i int) {
	p, size := c.Pointer(i), c.Size(i+1)
	receive(c, p, lit(1), size, func() {
		c.Unchecked(func() { c.MayFill(p, c.Between(lit(0), size)) })
		c.failWith(-1)
	})
}

// readOrMeasure is readBytes, except that a size of zero asks for the size that is needed.
func readOrMeasure(c *Call, i int) {
	c.Cases(func() { c.Assume(lt(lit(0), c.Size(i+1))); readBytes(c, i) },
		func() { c.Assume(eq(c.Size(i+1), lit(0))); fn(orMinusOne(natural)).Run(c) })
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

// baseName leaves its argument alone in glibc, whose POSIX version has another symbol.
func baseName(c *Call) {
	if c.isGlibc() {
		c.returnAt(0, c.Between(lit(0), c.length(0)))
	} else {
		pathPart(c)
	}
}
