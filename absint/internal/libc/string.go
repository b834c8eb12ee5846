package libc

import (
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir/num"
)

var stringH = table{
	"memmove":              {Run: func(c *Call) { c.Copy(c.Pointer(0), c.Pointer(1), c.Size(2)); c.Return(c.Arg(0)) }},
	"memcpy":               {Run: func(c *Call) { copyBytes(c, c.Size(2)); c.Return(c.Arg(0)) }},
	"memccpy":              {Run: copyUntil},
	"mempcpy":              {Run: func(c *Call) { copyBytes(c, c.Size(2)); c.returnAt(0, c.Size(2)) }},
	"bcopy":                {Run: func(c *Call) { c.Copy(c.Pointer(1), c.Pointer(0), c.Size(2)) }},
	"memset":               {Run: func(c *Call) { c.FillWith(c.Pointer(0), c.Size(2), c.Arg(1)); c.Return(c.Arg(0)) }},
	"bzero explicit_bzero": {Run: func(c *Call) { c.Fill(c.Pointer(0), c.Size(1), memory.Filler{}) }},

	"strlen":  pure(func(c *Call) { c.ReturnInt(c.length(0)) }),
	"strnlen": pure(func(c *Call) { c.ReturnInt(c.Length(c.Pointer(0), c.Size(1))) }),
	"strcpy":  {Run: func(c *Call) { copyString(c, lit(0), nil); c.Return(c.Arg(0)) }},
	"stpcpy":  {Run: func(c *Call) { c.returnAt(0, copyString(c, lit(0), nil)) }},
	"strcat":  {Run: func(c *Call) { copyString(c, c.length(0), nil); c.Return(c.Arg(0)) }},
	"strncat": {Run: func(c *Call) { copyString(c, c.length(0), c.Size(2)); c.Return(c.Arg(0)) }},
	"strncpy": {Run: func(c *Call) { copyPadded(c); c.Return(c.Arg(0)) }},
	"stpncpy": {Run: func(c *Call) { c.returnAt(0, copyPadded(c)) }},
	"strlcpy": {Run: func(c *Call) { copyTruncated(c, lit(0)) }},
	"strlcat": {Run: func(c *Call) { copyTruncated(c, c.Length(c.Pointer(0), c.Size(2))) }},
	"strxfrm": {Run: func(c *Call) { c.length(1); fillIfFits(c, c.Pointer(0), c.Size(2)) }},

	"strdup _strdup __strdup": {Run: func(c *Call) { duplicate(c, nil) }},
	"strndup __strndup":       {Run: func(c *Call) { duplicate(c, c.Size(1)) }},

	"memcmp bcmp":           pure(compareMemory),
	"strcmp":                pure(func(c *Call) { compareStrings(c, nil, false) }),
	"strncmp":               pure(func(c *Call) { compareStrings(c, c.Size(2), false) }),
	"strcasecmp _stricmp":   pure(func(c *Call) { compareStrings(c, nil, true) }),
	"strncasecmp _strnicmp": pure(func(c *Call) { compareStrings(c, c.Size(2), true) }),
	"strcoll":               fn(anyErring, text, text),
	"strverscmp":            fn(anything, text, text),

	"memchr":         pure(findInMemory),
	"memrchr":        pure(func(c *Call) { c.Inspect(c.Pointer(0), c.Size(2)); foundOrNot(c, sub(c.Size(2), lit(1))) }),
	"rawmemchr":      pure(findSurely),
	"memmem":         pure(findMemory),
	"strchr index":   pure(func(c *Call) { findByte(c, false) }),
	"strrchr rindex": pure(func(c *Call) { findByte(c, true) }),
	"strchrnul":      pure(func(c *Call) { c.returnAt(0, c.Between(lit(0), c.length(0))) }),
	"strstr":         pure(findString),
	"strcasestr":     pure(func(c *Call) { foundOrNot(c, sub(c.length(0), c.length(1))) }),
	"strpbrk":        pure(findAny),
	"strspn":         pure(func(c *Call) { c.ReturnInt(span(c, true)) }),
	"strcspn":        pure(func(c *Call) { c.ReturnInt(span(c, false)) }),

	"strtok":              {Run: func(c *Call) { nextToken(c, c.Private("the state of strtok", c.word())) }},
	"strtok_r __strtok_r": {Run: func(c *Call) { nextToken(c, c.Pointer(2)) }},
	"strsep":              {Run: nextField},

	"ffs":        fn(between(0, 32)),
	"ffsl ffsll": fn(between(0, 64)),
}

// returnAt returns argument i, moved by a number of bytes.
func (c *Call) returnAt(i int, offset *value.Expr) { c.Return(c.at(c.Pointer(i), offset)) }

// copyString copies argument 1, or at most limit bytes of it, to an offset of argument 0. It returns the length copied.
func copyString(c *Call, offset, limit *value.Expr) *value.Expr {
	length := c.Length(c.Pointer(1), limit)
	end := add(offset, add(length, lit(1)))
	c.separate(c.Pointer(0), end, c.Pointer(1), c.bytesRead(length, limit))
	c.fitMember(c.Pointer(0), end)
	c.WriteString(c.at(c.Pointer(0), offset), length, new(c.Pointer(1)))
	return length
}

// bytesRead is how many bytes of a string of that length are read, with its final zero unless a limit comes first.
func (c *Call) bytesRead(length, limit *value.Expr) *value.Expr {
	if limit == nil {
		return add(length, lit(1))
	}
	return c.Min(add(length, lit(1)), limit)
}

func copyBytes(c *Call, size *value.Expr) {
	c.separate(c.Pointer(0), size, c.Pointer(1), size)
	c.Copy(c.Pointer(0), c.Pointer(1), size)
}

// copyUntil is memccpy, which stops after a given byte.
func copyUntil(c *Call) {
	size := c.Size(3)
	if isZero := c.Range(c.Int(2)).Leq(num.Exactly(0)); isZero {
		length := c.Length(c.Pointer(1), size)
		c.Cases(func() { c.Assume(lt(length, size)); c.returnAt(0, add(copyString(c, lit(0), size), lit(1))) },
			func() { c.Assume(le(size, length)); copyBytes(c, size); c.Return(c.missed()) })
		return
	}
	c.Cases(func() { n := c.Between(lit(1), size); copyBytes(c, n); c.returnAt(0, n) }, func() { copyBytes(c, size); c.Return(c.missed()) })
}

// copyPadded is strncpy, which fills the whole buffer and leaves a string that is too long with no end.
func copyPadded(c *Call) *value.Expr {
	to, size := c.Pointer(0), c.Size(2)
	length := c.Length(c.Pointer(1), size)
	c.separate(to, size, c.Pointer(1), c.bytesRead(length, size))
	c.fitMember(to, size)
	c.Reach(to, size, true)
	c.Unchecked(func() {
		if _, exact := c.constant(length); exact {
			c.Copy(to, c.Pointer(1), length)
			c.Fill(c.at(to, length), sub(size, length), memory.Filler{})
		} else if c.scribble(to, size); c.Below(length, size) {
			c.Write(c.at(to, sub(size, lit(1))), machine.Number(byteType, lit(0)))
		}
	})
	if c.Below(length, size) {
		c.Terminate(to, length)
	}
	return length
}

func copyTruncated(c *Call, offset *value.Expr) {
	length := c.length(1)
	c.writeTruncated(c.at(c.Pointer(0), offset), c.Hold(sub(c.Size(2), offset)), length, func(to machine.Scalar, n *value.Expr) {
		end := add(offset, add(n, lit(1)))
		c.separate(c.Pointer(0), end, c.Pointer(1), add(length, lit(1)))
		c.fitMember(c.Pointer(0), end)
		c.WriteString(to, n, new(c.Pointer(1)))
	})
	c.ReturnInt(add(offset, length))
}

// writeTruncated calls write with as much of a length as fits in size bytes beside a final zero, unless size is 0.
func (c *Call) writeTruncated(to machine.Scalar, size, length *value.Expr, write func(to machine.Scalar, n *value.Expr)) {
	some := func() {
		c.Assume(lt(lit(0), size))
		write(to, c.Hold(c.Min(length, sub(size, lit(1)))))
	}
	switch {
	case c.AtMost(size, lit(0)):
	case c.Below(lit(0), size):
		some()
	default:
		c.Either(some, func() { c.Assume(le(size, lit(0))) })
	}
}

// fillIfFits makes a string of any length, which it returns, and stores it if it has room.
func fillIfFits(c *Call, to machine.Scalar, size *value.Expr) {
	c.offerText(to, size)
	c.Cases(func() {
		length := c.Between(lit(0), sub(size, lit(1)))
		c.WriteString(to, length, nil)
		c.ReturnInt(length)
	}, func() {
		c.MayFill(to, size)
		c.ReturnInt(c.Between(size, lit(c.MaxSize())))
	})
}

func duplicate(c *Call, limit *value.Expr) {
	length := c.Hold(c.Length(c.Pointer(0), limit))
	c.returnNew(c.stringBlock(length, new(c.Keep(c.Pointer(0)))))
}
