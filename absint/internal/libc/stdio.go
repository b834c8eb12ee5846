package libc

import (
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/value"
)

var (
	character  = erring(between(-1, 255))
	zeroOrEOF  = erring(between(-1, 0))
	countOrEOF = erring(between(-1, maxInt))
	fpos       = sized("fpos_t", 4, 12, 16)
	fpos64     = sized("fpos64_t fpos_t", 8, 16, 16)

	bufferSize extent = func(c *Call, _ machine.Scalar) *value.Expr { return lit(c.bufferSize()) }
)

var stdioH = table{
	"getchar getchar_unlocked":                        fn(character),
	"putchar putchar_unlocked":                        fn(character),
	"fgetc getc getc_unlocked fgetc_unlocked __uflow": fn(character, stream),
	"_IO_getc":   fn(character, stream),
	"__overflow": fn(character, sink),
	"fputc putc putc_unlocked fputc_unlocked _IO_putc": fn(character, plain, sink),
	"ungetc": fn(character, plain, stream),

	"puts":                   fn(countOrEOF, text),
	"fputs fputs_unlocked":   fn(countOrEOF, text, sink),
	"fgets fgets_unlocked":   {Run: readLine},
	"gets":                   {Run: func(c *Call) { c.unbounded("'gets'"); lineOrNull(c, lit(c.MaxSize()-1)) }},
	"getline":                {Run: func(c *Call) { readGrowing(c, 2) }, Frees: true},
	"getdelim __getdelim":    {Run: func(c *Call) { readGrowing(c, 3) }, Frees: true},
	"fread fread_unlocked":   {Run: readItems},
	"fwrite fwrite_unlocked": {Run: writeItems},

	"fseek fseeko fseeko64": fn(status, stream),
	"ftell ftello ftello64": fn(position, stream),
	"fgetpos64":             fn(status, stream, out(fpos64)),
	"fsetpos64":             fn(status, stream, opaque(fpos64)),
	"fgetpos":               fn(status, stream, out(fpos)),
	"fsetpos":               fn(status, stream, opaque(fpos)),
	"feof ferror feof_unlocked ferror_unlocked": fn(anything, stream),
	"rewind clearerr clearerr_unlocked":         fn(anything, stream),
	"flockfile funlockfile ftrylockfile":        fn(anything, stream),
	"setlinebuf":                                fn(anything, stream),
	"__fpending __fbufsize":                     fn(anySize, stream),
	"__freading __fwriting __freadable __fwritable __flbf __fsetlocking __fpurge": fn(natural, stream),
	"setbuffer": fn(anything, stream, optional(lent(sizedBy(2)))),
	"setvbuf":   fn(anything, stream, optional(lent(sizedBy(3)))),
	"setbuf":    fn(anything, stream, optional(lent(bufferSize))),

	"remove": fn(status, text),
	"rename": fn(status, text, text),
	"tmpnam": {Run: temporaryName},
}

// lent is a buffer that the library goes on using.
func lent(size extent) role {
	return writing(func(c *Call, p machine.Scalar) { c.MayFill(p, size(c, p)); c.Memory.Escape(p.Content) })
}

func readLine(c *Call) {
	size := c.Int(1)
	c.useStream(c.Pointer(2))
	c.Probe(func() { c.Assume(lt(lit(0), size)); c.Reach(c.Pointer(0), size, true); c.fitMember(c.Pointer(0), size) })
	lineOrNull(c, sub(size, lit(1)))
}

// lineOrNull reads at most so many bytes into argument 0. The end of the input leaves it alone, and an error does not.
func lineOrNull(c *Call, most *value.Expr) {
	to := c.Pointer(0)
	if c.AtMost(lit(0), most) {
		c.Reach(to, lit(1), true)
	}
	c.Cases(func() {
		c.WriteChars(to, c.Between(lit(0), most))
		c.Return(c.Arg(0))
	}, func() {
		c.disturb(to, most)
		c.Return(c.Null("'" + c.Callee + "' returns null here at the end of the input"))
	})
}

// readGrowing is getline, which may replace the caller's buffer even when it fails.
func readGrowing(c *Call, file int) {
	c.useStream(c.Pointer(file))
	old := c.Read(c.Pointer(0), c.PointerType())
	c.unlessNull(old, func(p machine.Scalar) {
		// The call trusts the size, and fills as much of it as the line needs.
		size := c.Unsigned(c.Read(c.Pointer(1), c.SizeType()))
		c.Probe(func() { c.Reach(p, size, true) })
	})
	c.release(old, machine.Family{})
	replace := func(size *value.Expr, failing bool, init func(p machine.Scalar)) {
		c.Write(c.Pointer(0), c.Null(""))
		// One name for the buffer of every turn of a loop shows that each replaces the one before.
		c.onPath(0, func() {
			c.Write(c.Pointer(0), c.Keep(c.Allocate(machine.Block{Size: size, Init: init, MayFail: failing})))
		})
		c.Write(c.Pointer(1), machine.Number(c.SizeType(), size))
	}
	c.Set(old.Register, c.Null(""))
	c.Cases(func() {
		n := c.Between(lit(1), lit(c.MaxSize()-1))
		replace(c.Between(add(n, lit(1)), lit(c.MaxSize())), false, func(p machine.Scalar) { c.Unchecked(func() { c.WriteChars(p, n) }) })
		c.ReturnInt(n)
	}, func() {
		size := c.Hold(among(1, c.MaxSize()))
		replace(size, mayFail(c), func(p machine.Scalar) { c.Unchecked(func() { c.MayFill(p, size) }) })
		c.ReturnInt(lit(-1))
	})
}

// receive reads up to count items of a size to p, and returns how many. A whole read is kept apart from a short one.
func receive(c *Call, p machine.Scalar, size, count *value.Expr, others ...func()) {
	total := c.Hold(mul(count, size))
	c.Reach(p, c.Min(total, lit(1)), true)
	whole := func() {
		c.Assume(lt(lit(0), size))
		c.scribble(p, total)
		c.ReturnInt(count)
	}
	short := func() {
		n := lit(0)
		if !c.AtMost(size, lit(0)) {
			n = c.Between(lit(0), count)
		}
		if c.Below(lit(0), size) {
			c.Assume(lt(n, count))
		}
		c.Unchecked(func() {
			if c.scribble(p, mul(n, size)); !c.AtMost(size, lit(1)) {
				// The last item may have been read in part.
				c.MayFill(p, c.Between(lit(0), total))
			}
		})
		c.ReturnInt(n)
	}
	c.Cases(append([]func(){whole, short}, others...)...)
}

func readItems(c *Call) {
	c.useStream(c.Pointer(3))
	receive(c, c.Pointer(0), c.Size(1), c.Size(2))
}

func writeItems(c *Call) {
	c.send(c.Pointer(0), c.Hold(mul(c.Size(1), c.Size(2))))
	c.writeToStream(c.Pointer(3))
	c.ReturnInt(c.Between(lit(0), c.Size(2)))
}

// intoGivenOrShared returns a string of at most some length, in argument 0 or, if that is null, in a buffer of the library's.
func intoGivenOrShared(c *Call, name string, longest int64) {
	p := c.Keep(c.Pointer(0))
	c.Cases(func() {
		c.AssumeNull(c.Fresh(p), true)
		sharedText(name, 1, longest).succeed(c)
	}, func() {
		c.AssumeNull(c.Fresh(p), false)
		c.WriteString(p, c.Hold(among(1, longest)), nil)
		c.Return(p)
	})
}

func temporaryName(c *Call) {
	const longest = 19 // below glibc's L_tmpnam
	c.Cases(func() { intoGivenOrShared(c, "the temporary name", longest) }, func() { orNullAlone(never).fail(c) })
}
