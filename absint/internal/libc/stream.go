package libc

import (
	"slices"
	"strings"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
)

// A stream is a block. Its first fileSize bytes, which are enough for any library's FILE, are arbitrary. Words of the model follow.
const fileSize = 256

// The words of the model.
const (
	// ownedDescriptor is what fdopen or fdopendir was given.
	ownedDescriptor = iota
	// The buffer of fmemopen, or where open_memstream reports its own, and the same for the size.
	streamBuffer
	streamSize
	// reportedBuffer is what open_memstream has last reported.
	reportedBuffer
	streamWords
)

var (
	streams        = machine.Family{Noun: "stream", Resource: true, ClosedAtExit: true}
	fixedStreams   = machine.Family{Noun: "stream on a buffer", Resource: true, ClosedAtExit: true}
	readingStreams = machine.Family{Noun: "stream from a buffer", Resource: true, ClosedAtExit: true}
	growingStreams = machine.Family{Noun: "memory stream", Resource: true, ClosedAtExit: true}
	pipes          = machine.Family{Noun: "stream from 'popen'", Resource: true, ClosedAtExit: true}
	// fileFamilies are what fclose takes.
	fileFamilies   = []machine.Family{streams, fixedStreams, readingStreams, growingStreams}
	streamFamilies = append(slices.Clip(fileFamilies), pipes)

	stream = writing((*Call).useStream)
	// sink is a stream that is written to.
	sink      = writing((*Call).writeToStream)
	newStream = orNull(result{succeed: func(c *Call) { c.Return(c.newStream(streams)) }})
)

var streamsH = table{
	"fopen fopen64 setmntent": fn(newStream, text, text),
	"popen":                   fn(orNullAlone(result{succeed: func(c *Call) { c.Return(c.newStream(pipes)) }}), text, text),
	"tmpfile tmpfile64":       fn(newStream),
	"fdopen":                  fn(orNull(result{succeed: func(c *Call) { c.adopt(c.newStream(streams)) }}), fd, text),
	"fmemopen":                fn(orNull(result{succeed: openBuffer}), plain, plain, text),
	"open_memstream":          fn(orNull(result{succeed: openGrowing}), writable(words(1)), writable(words(1))),
	"freopen freopen64":       fn(result{succeed: argument(2).succeed, fail: loseStream}, optional(text), text, stream),

	"fclose":                 {Run: func(c *Call) { c.closeStream(c.Pointer(0)); c.returnBetween(-1, 0) }, Frees: true},
	"pclose":                 {Run: func(c *Call) { c.closeHandle(c.Pointer(0), pipes) }, Frees: true},
	"endmntent":              {Run: func(c *Call) { c.unlessNull(c.Pointer(0), c.closeStream); c.ReturnInt(lit(1)) }, Frees: true},
	"fflush fflush_unlocked": {Run: flush, Frees: true},
	"fileno fileno_unlocked": {Run: func(c *Call) { c.useStream(c.Pointer(0)); c.returnDescriptorOf(c.Pointer(0)) }},
	"__acrt_iob_func":        pure(numberedStream),
}

func (c *Call) newStream(family machine.Family) machine.Scalar {
	return c.newHandle(family, fileSize+streamWords*c.word())
}

func (c *Call) streamWord(p machine.Scalar, i int64) machine.Scalar {
	return c.at(p, lit(fileSize+i*c.word()))
}

// adopt returns a new stream or directory, which takes over the descriptor in argument 0.
func (c *Call) adopt(p machine.Scalar) {
	c.Write(c.streamWord(p, ownedDescriptor), c.Convert(c.Arg(0), c.intType(), true))
	c.Return(p)
}

// descriptorOf returns what adopt has stored, if p may have one.
func (c *Call) descriptorOf(p machine.Scalar) (x machine.Scalar, found bool) {
	for _, b := range c.Fresh(p).Content.Targets.Members() {
		if _, allocated := c.FamilyOf(b); allocated && !c.IsBottom() && c.Memory.Status(b)&memory.Live != 0 {
			found = found || slices.ContainsFunc(c.Memory.Cells(b), func(cell memory.Cell) bool { return cell.At.Lo == fileSize && cell.Content.Targets != nil })
		}
	}
	if found = found && c.Room(p, 2*fileSize) > fileSize; found {
		c.Unchecked(func() { x = c.Read(c.streamWord(p, ownedDescriptor), c.intType()) })
	}
	return x, found
}

func (c *Call) returnDescriptorOf(p machine.Scalar) {
	if x, found := c.descriptorOf(p); found {
		c.Return(x)
	} else {
		c.returnBetween(-1, maxInt)
	}
}

func standardStream(name string) ir.Object {
	return ir.Object{Name: name, Size: fileSize, External: true}
}

var standardNames = [...]string{"*stdin", "*stdout", "*stderr"}

// numberedStream is how Windows finds stdin, stdout and stderr.
func numberedStream(c *Call) {
	if i, fixed := c.constant(c.Size(0)); fixed && i < int64(len(standardNames)) {
		c.Return(c.LibraryPointer(standardStream(standardNames[i])))
	}
}

// useStream checks that p points to an open stream.
func (c *Call) useStream(p machine.Scalar) {
	c.Reach(p, lit(1), true)
	// Firmware sets up streams in variables of its own.
	c.checkFamily(p, check.InvalidPointer, c.system() < bare, streamFamilies...)
	// Macros such as getc_unlocked read the members of a FILE, which this call changes.
	for _, b := range c.Fresh(p).Content.Targets.Members() {
		if !c.IsBottom() && c.Memory.Status(b)&memory.Live != 0 && slices.ContainsFunc(c.Memory.Cells(b), func(cell memory.Cell) bool { return cell.At.Lo < fileSize }) {
			if o := c.Table.Site(b).Object; o.Storage == ir.Heap || c.IsOutside(o) {
				c.Unchecked(func() { c.MayFill(p, lit(c.Room(p, fileSize))) })
			}
			break
		}
	}
	c.fillBuffer(p)
	c.withBuffer(p, readingStreams, func(buffer machine.Scalar, size *value.Expr) { c.Probe(func() { c.Reach(buffer, size, false) }) })
}

// fillBuffer may write to the memory that a stream was opened on. Of a caller's stream, a summary knows only what opened it.
func (c *Call) fillBuffer(p machine.Scalar) {
	c.withBuffer(p, fixedStreams, c.MayFill)
	if c.mayComeFrom(p, "fmemopen", "open_memstream") {
		c.Unknown(c.Fresh(p))
	}
}

// mayComeFrom reports whether p may point to a caller's handle that one of some functions has opened.
func (c *Call) mayComeFrom(p machine.Scalar, symbols ...string) bool {
	return slices.ContainsFunc(c.Fresh(p).Content.Targets.Members(), func(b memory.Base) bool {
		allocators, _ := c.Allocators(b)
		return slices.ContainsFunc(allocators, func(f *ir.Function) bool { return f != nil && slices.Contains(symbols, f.Symbol) })
	})
}

// withBuffer is withStream for the buffer that fmemopen was given.
func (c *Call) withBuffer(p machine.Scalar, family machine.Family, use func(buffer machine.Scalar, size *value.Expr)) {
	c.withStream(p, family, func() {
		size := c.Unsigned(c.Read(c.streamWord(p, streamSize), c.SizeType()))
		c.unlessNull(c.Read(c.streamWord(p, streamBuffer), c.PointerType()), func(buffer machine.Scalar) { use(buffer, size) })
	})
}

// writeToStream is useStream for output, after which what a memory stream has reported is no longer valid.
func (c *Call) writeToStream(p machine.Scalar) {
	c.useStream(p)
	c.withStream(p, growingStreams, func() {
		c.Free(c.Read(c.streamWord(p, reportedBuffer), c.PointerType()))
		c.Write(c.streamWord(p, reportedBuffer), c.Null(""))
	})
}

// withStream runs use in the executions in which p may be of a family.
func (c *Call) withStream(p machine.Scalar, family machine.Family, use func()) {
	switch _, only := c.Fresh(p).Content.Targets.Only(); {
	case !c.isOf(p, family):
	case only:
		use()
	default:
		c.Either(func() {}, use)
	}
}

// openBuffer is fmemopen. The stream keeps its buffer.
func openBuffer(c *Call) {
	family := fixedStreams
	if mode, known := c.Text(c.Pointer(2)); known && !strings.ContainsAny(mode, "wa+") {
		family = readingStreams
	}
	p := c.newStream(family)
	c.Write(c.streamWord(p, streamBuffer), c.Pointer(0))
	c.Write(c.streamWord(p, streamSize), machine.Number(c.SizeType(), c.Size(1)))
	c.useStream(p)
	c.Return(p)
}

func openGrowing(c *Call) {
	p := c.newStream(growingStreams)
	c.Write(c.streamWord(p, streamBuffer), c.Pointer(0))
	c.Write(c.streamWord(p, streamSize), c.Pointer(1))
	c.Write(c.streamWord(p, reportedBuffer), c.Null(""))
	c.Return(p)
}

// report tells the program where the text of a memory stream is now.
func (c *Call) report(p machine.Scalar) {
	if c.mayComeFrom(p, "open_memstream") {
		c.FailInstead(check.MemoryLeak, "the text that a memory stream hands to the program here is not followed, and may never be freed")
	}
	c.withStream(p, growingStreams, func() {
		word := func(i int64) machine.Scalar { return c.Read(c.streamWord(p, i), c.PointerType()) }
		c.Free(word(reportedBuffer))
		length := c.Hold(among(0, c.MaxSize()-1))
		text := c.Keep(c.Allocate(machine.Block{Size: add(length, lit(1)), Init: func(p machine.Scalar) {
			c.Unchecked(func() { c.WriteChars(p, length) })
		}}))
		c.Write(c.streamWord(p, reportedBuffer), text)
		c.Write(word(streamBuffer), text)
		c.Write(word(streamSize), machine.Number(c.SizeType(), length))
	})
}

func flush(c *Call) {
	c.unlessNull(c.Pointer(0), func(p machine.Scalar) { c.useStream(p); c.report(p) })
	c.returnBetween(-1, 0)
}

// loseStream is a failure of freopen, after which libraries differ on whether the stream is still to be closed.
func loseStream(c *Call) {
	if c.isOf(c.Pointer(2), streams) {
		c.MayRelease(c.Pointer(2))
	}
	c.failWithNull()
}

func (c *Call) closeStream(p machine.Scalar) {
	c.fillBuffer(p)
	c.report(p)
	c.closeHandle(p, fileFamilies...)
}

// closeHandle releases a stream or a directory, with its descriptor. The standard streams are static, and stay.
func (c *Call) closeHandle(p machine.Scalar, families ...machine.Family) {
	if p = c.Fresh(p); p.Content.Has(memory.Null | memory.Unchecked) {
		c.CheckViewNull(p)
		nullness := p
		nullness.Register, nullness.Root, nullness.Content.Targets = 0, 0, nil
		nullness.Content.Flags &= memory.Nullish
		if p.Content.Targets != nil || p.Content.Has(memory.Unknown) {
			nullness = c.OneOf(nullness, c.LibraryPointer(standardStream("*stdin")))
		}
		c.Reach(nullness, lit(1), true)
		c.AssumeNull(p, false)
	}
	c.checkFamily(p, check.InvalidFree, false, families...)
	if x, found := c.descriptorOf(p); found {
		x.Register = 0
		c.closeDescriptor(x)
	} else if c.mayComeFrom(p, "fdopen", "fdopendir") {
		c.relyOnDescriptors()
		c.ReleaseEscapedOf(descriptors)
	}
	p = c.Fresh(p)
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
