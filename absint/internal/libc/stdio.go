package libc

import (
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
)

// fileSize is enough for any library's FILE.
const fileSize = 256

var (
	stream     = writing((*Call).useStream)
	newStream  = orNull(handle(fileSize))
	character  = erring(between(-1, 255))
	zeroOrEOF  = erring(between(-1, 0))
	countOrEOF = erring(between(-1, maxInt))
	fpos       = varying(8, 16, 16)
)

var stdioH = table{
	"fopen fopen64 popen": fn(newStream, text, text),
	"fdopen":              fn(newStream, plain, text),
	"tmpfile tmpfile64":   fn(newStream),
	"freopen freopen64":   fn(orNull(argument(2)), optional(text), text, stream),
	"fclose":              {Run: func(c *Call) { c.closeHandle(c.Pointer(0)); c.returnBetween(-1, 0) }, Frees: true},
	"pclose":              {Run: func(c *Call) { c.closeHandle(c.Pointer(0)) }, Frees: true},
	"__acrt_iob_func":     pure(numberedStream),

	"getchar getchar_unlocked":                        fn(character),
	"putchar putchar_unlocked":                        fn(character),
	"fgetc getc getc_unlocked fgetc_unlocked __uflow": fn(character, stream),
	"_IO_getc":   fn(character, stream),
	"__overflow": fn(character, stream),
	"fputc putc putc_unlocked fputc_unlocked _IO_putc ungetc": fn(character, plain, stream),

	"puts":                   fn(countOrEOF, text),
	"fputs fputs_unlocked":   fn(countOrEOF, text, stream),
	"fgets fgets_unlocked":   {Run: readLine},
	"gets":                   {Run: func(c *Call) { c.unbounded("'gets'"); lineOrNull(c, lit(c.MaxSize()-1)) }},
	"getline":                {Run: func(c *Call) { readGrowing(c, 2) }, Frees: true},
	"getdelim __getdelim":    {Run: func(c *Call) { readGrowing(c, 3) }, Frees: true},
	"fread fread_unlocked":   {Run: readItems},
	"fwrite fwrite_unlocked": {Run: writeItems},

	"fflush fflush_unlocked":                    fn(zeroOrEOF, optional(stream)),
	"fseek fseeko fseeko64":                     fn(status, stream),
	"ftell ftello ftello64":                     fn(position, stream),
	"fgetpos fgetpos64":                         fn(status, stream, out(fpos)),
	"fsetpos fsetpos64":                         fn(status, stream, opaque(fpos)),
	"feof ferror feof_unlocked ferror_unlocked": fn(anything, stream),
	"rewind clearerr clearerr_unlocked":         fn(anything, stream),
	"flockfile funlockfile ftrylockfile":        fn(anything, stream),
	"setlinebuf":                                fn(anything, stream),
	"fileno fileno_unlocked _fileno":            fn(countOrEOF, stream),
	"setvbuf":                                   fn(anything, stream, optional(lent(sizedBy(3)))),
	"setbuf":                                    fn(anything, stream, optional(lent(varying(512, 8192, 8192)))),

	"remove": fn(status, text),
	"rename": fn(status, text, text),
	"tmpnam": {Run: temporaryName},
}

// lent is a buffer that the library goes on using.
func lent(size extent) role {
	return writing(func(c *Call, p machine.Scalar) { c.MayFill(p, size(c, p)); c.Memory.Escape(p.Content) })
}

func standardStream(name string) ir.Object {
	return ir.Object{Name: name, Size: fileSize, External: true}
}

// numberedStream is how Windows finds stdin, stdout and stderr.
func numberedStream(c *Call) {
	if i, fixed := c.constant(c.Size(0)); fixed && i < 3 {
		c.Return(c.LibraryPointer(standardStream([...]string{"*stdin", "*stdout", "*stderr"}[i])))
	}
}

// useStream checks that p points to an open stream.
func (c *Call) useStream(p machine.Scalar) {
	c.Reach(p, lit(1), true)
	// Macros such as getc_unlocked read the members of a FILE, which this call changes.
	for _, b := range c.Fresh(p).Content.Targets.Members() {
		if !c.IsBottom() && c.Memory.Status(b)&memory.Live != 0 && len(c.Memory.Cells(b)) > 0 {
			c.Unchecked(func() { c.MayFill(p, lit(c.Room(p, fileSize))) })
			return
		}
	}
}

// closeHandle releases a stream or the like. The standard streams are static, and stay.
func (c *Call) closeHandle(p machine.Scalar) {
	if p.Content.Has(memory.Null | memory.Unchecked) {
		nullness := p
		nullness.Register, nullness.Root, nullness.Content.Targets = 0, 0, nil
		nullness.Content.Flags &= memory.Nullish
		if p.Content.Targets != nil || p.Content.Has(memory.Unknown) {
			nullness = c.OneOf(nullness, c.LibraryPointer(standardStream("*stdin")))
		}
		c.Reach(nullness, lit(1), true)
		c.AssumeNull(p, false)
		p = c.Fresh(p)
	}
	owned := p
	for _, b := range p.Content.Targets.Members() {
		if o := c.Table.Site(b).Object; o != nil && o.Size == fileSize && c.IsOutside(o) {
			// To Free, null is what stands for the executions that release nothing.
			owned.Register, owned.Root, owned.Content.Targets = 0, 0, owned.Content.Targets.Without(b)
			owned.Content.Flags |= memory.Null
		}
	}
	c.Free(owned)
}

func readLine(c *Call) {
	size := c.Int(1)
	c.useStream(c.Pointer(2))
	c.Probe(func() { c.Assume(lt(lit(0), size)); c.Reach(c.Pointer(0), size, true) })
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
	c.unlessNull(old, func(machine.Scalar) { c.Read(c.Pointer(1), c.SizeType()) })
	c.Free(old)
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
	c.useStream(c.Pointer(3))
	c.Inspect(c.Pointer(0), c.Hold(mul(c.Size(1), c.Size(2))))
	c.ReturnInt(c.Between(lit(0), c.Size(2)))
}

func temporaryName(c *Call) {
	const longest = 19 // below glibc's L_tmpnam
	c.Cases(func() {
		if c.IsNull(c.Pointer(0)) {
			sharedText("the temporary name", 1, longest).succeed(c)
			return
		}
		c.WriteString(c.Pointer(0), c.Hold(among(1, longest)), nil)
		c.Return(c.Arg(0))
	}, c.failWithNull)
}
