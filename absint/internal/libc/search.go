package libc

import (
	"strings"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir/num"
)

func (c *Call) missed() machine.Scalar {
	return c.quietNull("'" + c.Callee + "' may find nothing here, and return null")
}

// foundOrNot returns a pointer to an offset of argument 0 that is at most last, or null.
func foundOrNot(c *Call, last *value.Expr) {
	c.Cases(func() { c.returnAt(0, c.Between(lit(0), last)) }, func() { c.Return(c.missed()) })
}

// foundAt returns a pointer to a known offset of argument 0, or null if that is negative.
func foundAt(c *Call, offset int) {
	if offset < 0 {
		c.Return(c.Null("'" + c.Callee + "' finds nothing here, and returns null"))
	} else {
		c.returnAt(0, lit(int64(offset)))
	}
}

// texts returns arguments 0 and 1, if both are known strings.
func (c *Call) texts() (first, second string, known bool) {
	if second, known = c.Text(c.Pointer(1)); known {
		first, known = c.Text(c.Pointer(0))
	}
	return first, second, known
}

// sought returns the byte that argument 1 stands for.
func (c *Call) sought() num.Range { return c.Range(c.Int(1)).Wrap(8, true) }

func findByte(c *Call, last bool) {
	length, sought := c.length(0), c.sought()
	n, single := sought.Singleton()
	if known, ok := c.Text(c.Pointer(0)); ok && single {
		index := strings.IndexByte
		if last {
			index = strings.LastIndexByte
		}
		foundAt(c, index(known+"\x00", byte(n.Uint64())))
		return
	}
	switch {
	case single && n.IsZero():
		c.returnAt(0, length)
	case !sought.Contains(num.Int{}):
		foundOrNot(c, sub(length, lit(1)))
	default:
		c.Cases(func() { c.returnAt(0, c.Between(lit(0), length)) },
			func() { c.assumeOf(1, ne(c.Int(1), lit(0))); c.Return(c.missed()) })
	}
}

// findInMemory is memchr, which reads no further than its first match.
func findInMemory(c *Call) {
	p, size, sought := c.Pointer(0), c.Size(2), c.sought()
	n, single := sought.Singleton()
	if single && n.IsZero() {
		length := c.Length(p, size)
		c.Cases(func() { c.Assume(lt(length, size)); c.returnAt(0, length) }, func() { c.Assume(le(size, length)); c.Return(c.missed()) })
		return
	}
	c.Inspect(p, c.Min(size, lit(1)))
	var passed int64
	for r := range c.Bytes(p) {
		if _, same := r.Join(sought).Singleton(); same && c.Below(lit(passed), size) {
			foundAt(c, int(passed))
			return
		}
		if !r.Meet(sought).IsEmpty() || c.AtMost(size, lit(passed)) {
			break
		}
		passed++
	}
	if c.AtMost(size, lit(passed)) {
		foundAt(c, -1)
		return
	}
	c.Cases(func() {
		offset := c.Between(lit(passed), sub(size, lit(1)))
		c.Unchecked(func() { c.Reach(p, add(offset, lit(1)), false) })
		c.returnAt(0, offset)
	}, func() { c.Inspect(p, size); c.Return(c.missed()) })
}

// findSurely is rawmemchr, which reads on until it finds its byte.
func findSurely(c *Call) {
	p, sought := c.Pointer(0), c.sought()
	if sought.Leq(num.Exactly(0)) {
		c.returnAt(0, c.length(0))
		return
	}
	c.Inspect(p, lit(1))
	var passed int64
	for r := range c.Bytes(p) {
		if _, same := r.Join(sought).Singleton(); same {
			c.returnAt(0, c.Between(lit(0), lit(passed)))
			return
		}
		passed++
	}
	c.Fail(check.OutOfBounds, 0, machine.Say("'"+c.Callee+"' may read past the end of a block that is not known to have the byte"))
	offset := c.Hold(among(0, c.MaxSize()-1))
	c.Unchecked(func() { c.Reach(p, add(offset, lit(1)), false) })
	c.returnAt(0, offset)
}

func findMemory(c *Call) {
	c.Inspect(c.Pointer(0), c.Size(1))
	c.Inspect(c.Pointer(2), c.Size(3))
	foundOrNot(c, sub(c.Size(1), c.Size(3)))
}

func findString(c *Call) {
	last := sub(c.length(0), c.length(1))
	if haystack, needle, known := c.texts(); known {
		foundAt(c, strings.Index(haystack, needle))
	} else {
		foundOrNot(c, last)
	}
}

func findAny(c *Call) {
	length := c.length(0)
	c.length(1)
	s, set, known := c.texts()
	switch n := leading(s, set, false); {
	case !known:
		foundOrNot(c, sub(length, lit(1)))
	case n == len(s):
		foundAt(c, -1)
	default:
		foundAt(c, n)
	}
}

// leading returns how many bytes at the start of s are in the set, or how many are not.
func leading(s, set string, inside bool) int {
	n := 0
	for n < len(s) && strings.IndexByte(set, s[n]) >= 0 == inside {
		n++
	}
	return n
}

func span(c *Call, inside bool) *value.Expr {
	length := c.length(0)
	c.length(1)
	if s, set, known := c.texts(); known {
		return lit(int64(leading(s, set, inside)))
	}
	return c.Between(lit(0), length)
}
