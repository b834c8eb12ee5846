package libc

import (
	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir/num"
)

// wideSize is the size of wchar_t, and maxMultibyte the most bytes that one character takes.
const wideSize, maxMultibyte = 4, 6

var (
	wideText = reading(func(c *Call, p machine.Scalar) { c.wideLength(p, nil) })
	// wideCount is the size of as many wide characters as argument 2 says.
	wideCount extent = func(c *Call, _ machine.Scalar) *value.Expr { return wide(c.Size(2)) }
	mbstate          = optional(changed(fixed(8)))
)

var wcharH = table{
	"wcslen":  pure(func(c *Call) { c.ReturnInt(c.wideLength(c.Pointer(0), nil)) }),
	"wcsnlen": pure(func(c *Call) { c.ReturnInt(c.wideLength(c.Pointer(0), c.Size(1))) }),
	"wcscpy":  {Run: func(c *Call) { copyWide(c, lit(0)) }},
	"wcscat":  {Run: func(c *Call) { copyWide(c, c.wideLength(c.Pointer(0), nil)) }},
	"wcsncpy": fn(argument(0), out(wideCount), boundedWideText),
	"wcsncmp": fn(anything, boundedWideText, boundedWideText),

	"wcscmp wcscasecmp": fn(anything, wideText, wideText),
	"wcschr wcsrchr":    pure(findWide),
	"wmemcpy wmemmove":  {Run: func(c *Call) { c.Copy(c.Pointer(0), c.Pointer(1), wide(c.Size(2))); c.Return(c.Arg(0)) }},
	"wmemset":           fn(argument(0), out(wideCount)),
	"wmemcmp":           fn(anything, in(wideCount), in(wideCount)),

	"mbstowcs":               {Run: func(c *Call) { convertString(c, c.length(1), wideSize) }},
	"wcstombs":               {Run: func(c *Call) { convertString(c, mul(c.wideLength(c.Pointer(1), nil), lit(maxMultibyte)), 1) }},
	"mblen":                  fn(erring(between(-1, maxMultibyte)), optional(boundedText(1))),
	"mbtowc":                 {Run: decodeCharacter},
	"mbrtowc":                fn(erring(between(-2, maxMultibyte)), optional(changed(fixed(wideSize))), optional(boundedText(2)), mbstate),
	"wctomb":                 fn(erring(between(-1, maxMultibyte)), optional(changed(varying(1, maxMultibyte, maxMultibyte)))),
	"__ctype_get_mb_cur_max": fn(between(1, maxMultibyte)),
	"wcwidth":                fn(between(-1, 2)),

	"iswalnum iswalpha iswblank iswcntrl iswdigit iswgraph iswlower iswprint iswpunct iswspace iswupper iswxdigit": fn(anything),
	"towlower towupper btowc wctob": fn(anything),
}

var boundedWideText = reading(func(c *Call, p machine.Scalar) { c.wideLength(p, c.Size(2)) })

// boundedText is a string, of which no more bytes are read than argument i says.
func boundedText(i int) role {
	return reading(func(c *Call, p machine.Scalar) { c.Length(p, c.Size(i)) })
}

func wide(count *value.Expr) *value.Expr { return mul(count, lit(wideSize)) }

// wideLength is Length for a wide string. It proves an end only where it can see one.
func (c *Call) wideLength(p machine.Scalar, limit *value.Expr) *value.Expr {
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
		c.Probe(func() { c.Inspect(p, wide(limit)) })
	default:
		c.Fail(check.OutOfBounds, 0, machine.Say("'"+c.Callee+"' may read past the end of a wide string that is not known to have a terminating zero"))
	}
	length := c.Between(value.Const(lengths.Lo()), value.Const(lengths.Hi()))
	if limit != nil {
		return c.Min(length, limit)
	}
	return length
}

// decodeCharacter is mbtowc, which stores nothing if it is given no text.
func decodeCharacter(c *Call) {
	stored := out
	if c.MayBeNull(c.Pointer(1)) {
		stored = changed
	}
	fn(orMinusOne(between(0, maxMultibyte)), optional(stored(fixed(wideSize))), optional(boundedText(2))).Run(c)
}

func copyWide(c *Call, start *value.Expr) {
	size := c.Hold(wide(add(c.wideLength(c.Pointer(1), nil), lit(1))))
	c.Copy(c.at(c.Pointer(0), wide(start)), c.Pointer(1), size)
	c.Return(c.Arg(0))
}

func findWide(c *Call) {
	length := c.wideLength(c.Pointer(0), nil)
	c.Cases(func() { c.returnAt(0, wide(c.Between(lit(0), length))) }, func() { c.Return(c.missed()) })
}

// convertString writes at most as many units as argument 2 says, of a string that has at most longest.
func convertString(c *Call, longest *value.Expr, unit int64) {
	to, size := c.Pointer(0), c.Size(2)
	n := c.Between(lit(0), longest)
	mayFill := func(p machine.Scalar) {
		c.MayFill(p, mul(c.Between(lit(0), c.Min(size, add(longest, lit(1)))), lit(unit)))
	}
	c.Cases(func() {
		c.unlessNull(to, func(p machine.Scalar) {
			c.Assume(le(n, size))
			mayFill(p)
			c.scribble(p, mul(n, lit(unit)))
		})
		c.ReturnInt(n)
	}, func() { c.unlessNull(to, mayFill); c.failWith(-1) })
}
