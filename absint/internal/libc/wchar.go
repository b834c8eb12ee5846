package libc

import (
	"slices"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir/num"
)

var (
	wideString = reading(func(c *Call, p machine.Scalar) { c.wideLength(p, nil) })
	// boundedWideString is one of which no more is read than argument 2 says.
	boundedWideString = reading(func(c *Call, p machine.Scalar) { c.wideLength(p, c.Size(2)) })
	// wideCount is the size of as many wide characters as argument 2 says.
	wideCount extent = func(c *Call, _ machine.Scalar) *value.Expr { return c.wide(c.Size(2)) }
)

var wcharH = table{
	"wcslen":  pure(func(c *Call) { c.ReturnInt(c.wideLength(c.Pointer(0), nil)) }),
	"wcsnlen": pure(func(c *Call) { c.ReturnInt(c.wideLength(c.Pointer(0), c.Size(1))) }),
	"wcscpy":  {Run: func(c *Call) { copyWide(c, lit(0), nil); c.Return(c.Arg(0)) }},
	"wcpcpy":  {Run: func(c *Call) { c.returnAt(0, c.wide(copyWide(c, lit(0), nil))) }},
	"wcscat":  {Run: func(c *Call) { copyWide(c, c.wideLength(c.Pointer(0), nil), nil); c.Return(c.Arg(0)) }},
	"wcsncat": {Run: func(c *Call) { copyWide(c, c.wideLength(c.Pointer(0), nil), c.Size(2)); c.Return(c.Arg(0)) }},
	"wcsncpy": {Run: func(c *Call) { copyWidePadded(c); c.Return(c.Arg(0)) }},
	"wcpncpy": {Run: func(c *Call) { c.returnAt(0, c.wide(copyWidePadded(c))) }},
	"wcsdup":  {Run: duplicateWide},
	"wcstok":  {Run: nextWideToken},
	"wcsxfrm": {Run: func(c *Call) { c.wideLength(c.Pointer(1), nil); fillWideIfFits(c, c.Size(2), anySize.succeed) }},

	"wcsftime": {Run: func(c *Call) {
		format, _ := c.wideText(c.Pointer(2))
		zoned(fn(anything, plain, plain, wideString, tm.with(dateMembers(format)))).Run(c)
		fillWideIfFits(c, c.Size(1), zero.succeed)
	}},

	"wcscmp wcscasecmp":   fn(anything, wideString, wideString),
	"wcscoll":             fn(anyErring, wideString, wideString),
	"wcsncmp wcsncasecmp": fn(anything, boundedWideString, boundedWideString),
	"wcschr wcsrchr":      pure(func(c *Call) { findWide(c, c.wideLength(c.Pointer(0), nil)) }),
	"wcsstr wcspbrk":      pure(func(c *Call) { c.wideLength(c.Pointer(1), nil); findWide(c, c.wideLength(c.Pointer(0), nil)) }),
	"wcsspn wcscspn": pure(func(c *Call) {
		c.wideLength(c.Pointer(1), nil)
		c.ReturnInt(c.Between(lit(0), c.wideLength(c.Pointer(0), nil)))
	}),
	"wmemchr":  pure(func(c *Call) { c.Inspect(c.Pointer(0), c.wide(c.Size(2))); findWide(c, sub(c.Size(2), lit(1))) }),
	"wmemcpy":  {Run: func(c *Call) { copyBytes(c, c.wide(c.Size(2))); c.Return(c.Arg(0)) }},
	"wmempcpy": {Run: func(c *Call) { copyBytes(c, c.wide(c.Size(2))); c.returnAt(0, c.wide(c.Size(2))) }},
	"wmemmove": {Run: func(c *Call) { c.Copy(c.Pointer(0), c.Pointer(1), c.wide(c.Size(2))); c.Return(c.Arg(0)) }},
	"wmemset":  {Run: fillWide},
	"wmemcmp":  fn(anything, in(wideCount), in(wideCount)),

	"wcstol wcstoll wcstoul wcstoull wcstoimax wcstoumax wcstod wcstof wcstold": {Run: func(c *Call) {
		storeEnd(c, c.wide(c.Between(lit(0), c.wideLength(c.Pointer(0), nil))))
	}},

	"wcwidth":        fn(between(-1, 2)),
	"wcswidth":       pure(func(c *Call) { c.ReturnInt(c.Between(lit(-1), mul(c.wideLength(c.Pointer(0), c.Size(1)), lit(2)))) }),
	"wctype wctrans": fn(anything, text),

	"iswalnum iswalpha iswblank iswcntrl iswdigit iswgraph iswlower iswprint iswpunct iswspace iswupper iswxdigit": fn(anything),
	"iswctype towctrans towlower towupper btowc": fn(anything),
	"wctob": fn(between(-1, 255)),

	"getwchar putwchar":    fn(anyErring),
	"fgetwc getwc fwide":   fn(anyErring, stream),
	"fputwc putwc ungetwc": fn(anyErring, plain, sink),
	"fputws":               fn(countOrEOF, wideString, sink),
	"fgetws":               {Run: readWideLine},
}

func (c *Call) wide(count *value.Expr) *value.Expr { return mul(count, lit(c.wideSize())) }

// writeWide stores so many arbitrary wide characters, and a zero.
func (c *Call) writeWide(to machine.Scalar, count *value.Expr) {
	c.Reach(to, c.wide(add(count, lit(1))), true)
	c.scribble(to, c.wide(count))
	c.Fill(c.at(to, c.wide(count)), lit(c.wideSize()), memory.Filler{})
}

// wideText is Text for a wide string. Each character beyond ASCII becomes a question mark.
func (c *Call) wideText(p machine.Scalar) (string, bool) {
	var text, bytes []byte
	for r := range c.Bytes(p) {
		n, single := r.Singleton()
		if bytes = append(bytes, byte(n.Uint64())); !single {
			break
		}
		if int64(len(bytes)) < c.wideSize() {
			continue
		}
		if c.Table.Program.BigEndian {
			slices.Reverse(bytes)
		}
		switch {
		case slices.Max(bytes[1:]) > 0 || bytes[0] > lastASCII:
			bytes[0] = '?'
		case bytes[0] == 0:
			return string(text), true
		}
		text, bytes = append(text, bytes[0]), bytes[:0]
	}
	return "", false
}

// wideLength is Length for a wide string. It proves an end only where it can see one.
func (c *Call) wideLength(p machine.Scalar, limit *value.Expr) *value.Expr {
	wideSize := c.wideSize()
	if limit == nil || c.Below(lit(0), limit) {
		c.Inspect(p, lit(wideSize))
	}
	var seen int64
	shortest, isZero, mayBeZero := int64(-1), true, true
	lengths := num.Span(0, c.MaxSize()/wideSize-1)
	ends := false
	for r := range c.Bytes(p) {
		isZero, mayBeZero = isZero && r.Leq(num.Exactly(0)), mayBeZero && r.Contains(num.Int{})
		if seen++; seen%wideSize != 0 {
			continue
		}
		if shortest < 0 && mayBeZero {
			shortest = seen/wideSize - 1
		}
		if ends = isZero; ends {
			lengths = num.Span(shortest, seen/wideSize-1)
			break
		}
		isZero, mayBeZero = true, true
	}
	switch {
	case ends || c.IsBottom():
	case limit != nil:
		c.Probe(func() { c.Inspect(p, c.wide(limit)) })
	default:
		c.Fail(check.OutOfBounds, 0, machine.Say("'"+c.Callee+"' may read past the end of a wide string that is not known to have a terminating zero"))
	}
	length := c.Between(value.Const(lengths.Lo()), value.Const(lengths.Hi()))
	if limit != nil {
		return c.Min(length, limit)
	}
	return length
}

// copyWide is copyString for wide strings.
func copyWide(c *Call, start, limit *value.Expr) *value.Expr {
	to, length := c.Pointer(0), c.Hold(c.wideLength(c.Pointer(1), limit))
	end := c.wide(add(start, add(length, lit(1))))
	c.separate(to, end, c.Pointer(1), c.wide(c.bytesRead(length, limit)))
	c.fitMember(to, end)
	c.Reach(to, end, true)
	c.Copy(c.at(to, c.wide(start)), c.Pointer(1), c.Hold(c.wide(length)))
	c.Fill(c.at(to, c.wide(add(start, length))), lit(c.wideSize()), memory.Filler{})
	return length
}

func copyWidePadded(c *Call) *value.Expr {
	to, size := c.Pointer(0), c.Size(2)
	length := c.Hold(c.wideLength(c.Pointer(1), size))
	c.separate(to, c.wide(size), c.Pointer(1), c.wide(c.bytesRead(length, size)))
	c.fitMember(to, c.wide(size))
	if c.scribble(to, c.wide(size)); c.Below(length, size) {
		c.Fill(c.at(to, c.wide(sub(size, lit(1)))), lit(c.wideSize()), memory.Filler{})
	}
	return length
}

func fillWide(c *Call) {
	c.Fill(c.Pointer(0), c.wide(c.Size(2)), memory.Filler{Any: !c.Range(c.Int(1)).Leq(num.Exactly(0))})
	c.Return(c.Arg(0))
}

func duplicateWide(c *Call) {
	size, from := c.Hold(c.wide(add(c.wideLength(c.Pointer(0), nil), lit(1)))), c.Keep(c.Pointer(0))
	c.returnNew(machine.Block{Size: size, Init: func(p machine.Scalar) { c.Unchecked(func() { c.Copy(p, from, size) }) }})
}

// findWide returns a pointer to a character of argument 0 whose index is at most last, or null.
func findWide(c *Call, last *value.Expr) {
	c.Cases(func() { c.returnAt(0, c.wide(c.Between(lit(0), last))) }, func() { c.Return(c.missed()) })
}

// nextWideToken is wcstok. glibc saves null after the last token.
func nextWideToken(c *Call) {
	c.wideLength(c.Pointer(1), nil)
	none := func() { c.Write(c.Pointer(2), c.missed()); c.Return(c.missed()) }
	from := func(p machine.Scalar) {
		c.AssumeNull(c.Fresh(p), false)
		length := c.wideLength(p, nil)
		c.Cases(func() {
			start := c.Between(lit(0), sub(length, lit(1)))
			end := c.Between(add(start, lit(1)), length)
			c.Fill(c.at(p, c.wide(end)), lit(c.wideSize()), memory.Filler{})
			c.Write(c.Pointer(2), c.OneOf(c.Keep(c.at(p, c.wide(c.Between(end, length)))), c.missed()))
			c.Return(c.at(p, c.wide(start)))
		}, none)
	}
	first := c.Keep(c.Pointer(0))
	if !first.Content.Has(nullable) {
		from(first)
		return
	}
	c.Cases(func() { from(first) }, func() { from(c.Read(c.Pointer(2), c.PointerType())) }, none)
}

// fillWideIfFits stores a wide string in argument 0 and returns its length, or else has another result.
func fillWideIfFits(c *Call, size *value.Expr, otherwise func(c *Call)) {
	c.offerText(c.Pointer(0), c.wide(size))
	c.Cases(func() {
		length := c.Between(lit(0), sub(size, lit(1)))
		c.writeWide(c.Pointer(0), length)
		c.ReturnInt(length)
	}, func() { c.disturb(c.Pointer(0), c.wide(size)); otherwise(c) })
}

func readWideLine(c *Call) {
	to, size := c.Pointer(0), c.Int(1)
	c.useStream(c.Pointer(2))
	c.Probe(func() { c.Assume(lt(lit(0), size)); c.offerText(to, c.wide(size)) })
	c.Cases(func() { c.writeWide(to, c.Between(lit(0), sub(size, lit(1)))); c.Return(c.Arg(0)) },
		func() { c.disturb(to, c.wide(size)); orNullAlone(never).fail(c) })
}
