package libc

import (
	"iter"

	"github.com/sunder/sunder/absint/internal/product"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir/num"
)

// Only the sign of a comparison is specified.
var (
	less    = num.Span(-maxInt-1, -1)
	greater = num.Span(1, maxInt)
)

// A comparison walks over the known bytes of arguments 0 and 1.
type comparison struct {
	// limit is how many bytes are compared, or nil for all.
	limit           *value.Expr
	strings, folded bool
}

// decide returns the result, if the known bytes settle it.
func (k comparison) decide(c *Call) (num.Range, bool) {
	limit := num.Single(num.PosInf())
	if k.limit != nil {
		limit = c.Range(k.limit)
	}
	next, stop := iter.Pull(c.Bytes(c.Pointer(1)))
	defer stop()
	var compared int64
	for x := range c.Bytes(c.Pointer(0)) {
		y, known := next()
		if !known || k.limit != nil && !num.Of(compared).Less(limit.Lo()) {
			break
		}
		if k.folded {
			x, y = c.mapBytes(x, lowerCase), c.mapBytes(y, lowerCase)
		}
		n, single := x.Join(y).Singleton()
		switch {
		case x.Hi().Less(y.Lo()):
			return less.Meet(c.ints()), true
		case y.Hi().Less(x.Lo()):
			return greater.Meet(c.ints()), true
		case !single:
			return num.Range{}, false
		case k.strings && n.IsZero():
			return num.Exactly(0), true
		}
		compared++
	}
	return num.Exactly(0), k.limit != nil && c.AtMost(k.limit, lit(compared))
}

func compareMemory(c *Call) {
	c.Inspect(c.Pointer(0), c.Size(2))
	c.Inspect(c.Pointer(1), c.Size(2))
	if r, decided := (comparison{limit: c.Size(2)}).decide(c); decided {
		c.ReturnInt(product.Among(r))
	}
}

func compareStrings(c *Call, limit *value.Expr, folded bool) {
	// A bounded comparison takes arrays, and reads neither past the end of the other.
	for i := 0; limit != nil && i < 2; i++ {
		if known, ok := c.Text(c.Pointer(i)); ok {
			limit = c.Min(limit, lit(int64(len(known))+1))
		}
	}
	lengths := [2]*value.Expr{c.Length(c.Pointer(0), limit), c.Length(c.Pointer(1), limit)}
	if r, decided := (comparison{limit, true, folded}).decide(c); decided {
		c.ReturnInt(product.Among(r))
		return
	}
	// Strings that are equal are equally long, which is what makes it safe to skip a prefix.
	c.Cases(func() { c.Assume(eq(lengths[0], lengths[1])); c.ReturnInt(lit(0)) }, func() { c.ReturnInt(product.Among(c.nonzero())) })
}
