package libc

import (
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir/num"
)

// maxMultibyte is the most bytes that one character takes.
const maxMultibyte = 6

var (
	mbstate              = optional(changed(sized("mbstate_t", 4, 8, 8)))
	wideCharacter extent = func(c *Call, _ machine.Scalar) *value.Expr { return lit(c.wideSize()) }
)

var multibyteH = table{
	"mbstowcs":        {Run: func(c *Call) { convertString(c, c.length(1), c.Size(2), c.wideSize()) }},
	"wcstombs":        {Run: func(c *Call) { convertString(c, c.encodedLength(c.Pointer(1), nil), c.Size(2), 1) }},
	"mbsrtowcs":       {Run: func(c *Call) { decodeFrom(c, nil, 2) }},
	"mbsnrtowcs":      {Run: func(c *Call) { decodeFrom(c, c.Size(2), 3) }},
	"wcsrtombs":       {Run: func(c *Call) { encodeFrom(c, nil, 2) }},
	"wcsnrtombs":      {Run: func(c *Call) { encodeFrom(c, c.Size(2), 3) }},
	"mblen":           {Run: func(c *Call) { measureCharacter(c, -1) }},
	"mbrlen __mbrlen": {Run: func(c *Call) { mbstate.play(c, c.Pointer(2), true); measureCharacter(c, -2) }},
	"mbtowc":          {Run: func(c *Call) { decodeCharacter(c, -1) }},
	"mbrtowc":         {Run: func(c *Call) { mbstate.play(c, c.Pointer(3), true); decodeCharacter(c, -2) }},
	"wctomb":          {Run: encodeCharacter},
	"wcrtomb":         {Run: func(c *Call) { mbstate.play(c, c.Pointer(2), true); encodeCharacter(c) }},
	"mbsinit":         fn(anything, optional(in(fixed(1)))),

	"__ctype_get_mb_cur_max": pure(func(c *Call) { c.returnBetween(1, c.longestCharacter()) }),
}

// longestCharacter bounds MB_CUR_MAX.
func (c *Call) longestCharacter() int64 {
	if c.inCLocale() {
		return 1
	}
	return maxMultibyte
}

// boundedText is a string, of which no more bytes are read than argument i says.
func boundedText(i int) role {
	return reading(func(c *Call, p machine.Scalar) { c.Length(p, c.Size(i)) })
}

// decodeCharacter is mbtowc, which stores nothing if it is given no text, and takes no more bytes than it is given.
func decodeCharacter(c *Call, worst int64) {
	stored, used := out, lit(maxMultibyte)
	if c.MayBeNull(c.Pointer(1)) {
		stored = changed
	} else {
		used = c.Min(used, c.Size(2))
	}
	r := result{succeed: func(c *Call) { c.ReturnInt(c.Between(lit(0), used)) }, fail: between(worst, -1).succeed}
	fn(r, optional(stored(wideCharacter)), optional(boundedText(2))).Run(c)
}

// measureCharacter is mblen, which is mbtowc with nowhere to store the character.
func measureCharacter(c *Call, worst int64) {
	c.args = []machine.Scalar{c.Null(""), c.Arg(0), c.Arg(1)}
	decodeCharacter(c, worst)
}

func encodeCharacter(c *Call) {
	to, most := c.Pointer(0), lit(maxMultibyte)
	if c.inCLocale() || c.Range(c.Int(1)).Leq(num.Span(0, lastASCII)) {
		most = lit(1)
	}
	c.unlessNull(to, func(p machine.Scalar) { c.Reach(p, c.Between(lit(1), most), true) })
	c.Cases(func() {
		n := c.Between(lit(1), most)
		if c.MayBeNull(to) {
			n = c.Between(lit(0), most)
		}
		c.unlessNull(to, func(p machine.Scalar) { c.scribble(p, n) })
		c.ReturnInt(n)
	}, func() {
		if c.Callee == "wcrtomb" {
			c.setErrno()
		}
		c.ReturnInt(lit(-1))
	})
}

// encodedLength bounds the bytes that a wide string becomes.
func (c *Call) encodedLength(p machine.Scalar, limit *value.Expr) *value.Expr {
	return mul(c.wideLength(p, limit), lit(maxMultibyte))
}

// advanceSource moves on the pointer that argument 1 points to, or makes it null, unless the call only measures.
func (c *Call) advanceSource(p machine.Scalar, most *value.Expr) {
	if !c.IsNull(c.Pointer(0)) {
		c.Write(c.Pointer(1), c.OneOf(c.Keep(c.at(p, most)), c.quietNull("'"+c.Callee+"' stores null here at the end of the string")))
	}
}

// decodeFrom is mbsrtowcs, whose size and state are the arguments from i on.
func decodeFrom(c *Call, limit *value.Expr, i int) {
	p := c.Read(c.Pointer(1), c.PointerType())
	length := c.Length(p, limit)
	mbstate.play(c, c.Pointer(i+1), true)
	c.advanceSource(p, c.Between(lit(0), length))
	convertString(c, length, c.Size(i), c.wideSize())
}

func encodeFrom(c *Call, limit *value.Expr, i int) {
	p := c.Read(c.Pointer(1), c.PointerType())
	length := c.wideLength(p, limit)
	mbstate.play(c, c.Pointer(i+1), true)
	c.advanceSource(p, c.wide(c.Between(lit(0), length)))
	convertString(c, mul(length, lit(maxMultibyte)), c.Size(i), 1)
}

// convertString writes at most size units, of a string that has at most longest.
func convertString(c *Call, longest, size *value.Expr, unit int64) {
	to := c.Pointer(0)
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
