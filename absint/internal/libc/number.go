package libc

import (
	"strconv"
	"strings"

	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/internal/product"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

const spaces = " \t\n\v\f\r"

var conversions = table{
	"atoi atol atoll":                    {Run: func(c *Call) { toInteger(c, lit(10), false) }},
	"strtol strtoll strtoq strtoimax":    {Run: func(c *Call) { storeEnd(c, toInteger(c, c.Int(2), false)) }},
	"strtoul strtoull strtouq strtoumax": {Run: func(c *Call) { storeEnd(c, toInteger(c, c.Int(2), true)) }},
	"strtod_l strtof_l strtold_l":        {Run: func(c *Call) { storeEnd(c, toFloatIn(c)) }},
	"atof":                               {Run: func(c *Call) { toFloat(c) }},
	"strtod strtof strtold":              {Run: func(c *Call) { storeEnd(c, toFloat(c)) }},
}

func storeEnd(c *Call, used *value.Expr) {
	c.unlessNull(c.Pointer(1), func(end machine.Scalar) {
		if !c.mayRefuseBase() {
			c.Write(end, c.at(c.Pointer(0), used))
			return
		}
		c.Either(func() {}, func() { c.Write(end, c.at(c.Pointer(0), used)) })
	})
}

// mayRefuseBase reports whether the base may be refused, which leaves the end pointer alone.
func (c *Call) mayRefuseBase() bool {
	if c.NumArgs() <= 2 {
		return false
	}
	bases := c.Range(c.Int(2))
	return !bases.Leq(num.Span(0, 36)) || bases.Contains(num.Of(1))
}

// decimals returns the numbers that so many characters can spell.
func decimals(characters int64) num.Range {
	power := int64(1)
	for range characters {
		power *= 10
	}
	return num.Span(1-max(power/10, 1), power-1)
}

// toInteger returns the number in argument 0 as the call's result. Its own result is how many bytes that took.
func toInteger(c *Call, base *value.Expr, unsigned bool) *value.Expr {
	length := c.length(0)
	radix, fixed := c.constant(base)
	if s, known := c.Text(c.Pointer(0)); known && fixed && (radix == 0 || radix >= 2 && radix <= 36) {
		n, used := parseInteger(s, int(radix))
		// Only newer libraries know the prefix 0b.
		if bits := c.ResultType().Bits; bits > 0 && num.OfWidth(bits, unsigned).Contains(n) && leading(s[used:], "bB", true) == 0 {
			c.ReturnInt(value.Const(n))
			return lit(int64(used))
		}
	}
	if lengths := c.Range(length); radix == 10 && !lengths.IsEmpty() && lengths.Hi().Less(num.Of(10)) {
		most, _ := lengths.Hi().Int64()
		c.ReturnInt(product.Among(decimals(most)))
	}
	return c.Between(lit(0), length)
}

// parseInteger reads the start of s as strtol does, with no limit on the value. It uses 0 bytes if there is no number.
func parseInteger(s string, base int) (n num.Int, used int) {
	rest := strings.TrimLeft(s, spaces)
	negative := strings.HasPrefix(rest, "-")
	if negative || strings.HasPrefix(rest, "+") {
		rest = rest[1:]
	}
	switch hex := len(rest) > 2 && strings.EqualFold(rest[:2], "0x") && digitOf(rest[2]) < 16; {
	case hex && (base == 0 || base == 16):
		rest, base = rest[2:], 16
	case base == 0 && strings.HasPrefix(rest, "0"):
		base = 8
	case base == 0:
		base = 10
	}
	for ; rest != "" && digitOf(rest[0]) < base; rest = rest[1:] {
		n, used = n.Mul(num.Of(int64(base))).Add(num.Of(int64(digitOf(rest[0])))), len(s)-len(rest)+1
	}
	if negative {
		n = n.Neg()
	}
	return n, used
}

func digitOf(b byte) int {
	const none = 36
	if n, err := strconv.ParseUint(string(rune(b)), none, 8); err == nil {
		return int(n)
	}
	return none
}

func toFloat(c *Call) *value.Expr {
	length := c.length(0)
	s, known := c.Text(c.Pointer(0))
	t := c.ResultType()
	if known && t.Kind == ir.Float && (t.Bits == 32 || t.Bits == 64) && leading(s, "+-.0123456789eE", true) == len(s) && c.inCLocale() {
		if x, err := strconv.ParseFloat(s, int(t.Bits)); err == nil {
			c.Return(machine.Number(t, value.AmongFloats(num.SingleFloat(x))))
			return length
		}
	}
	return c.Between(lit(0), length)
}

// toFloatIn is strtod_l, whose third argument is a locale and no base.
func toFloatIn(c *Call) *value.Expr {
	locale.play(c, c.Pointer(2), true)
	c.reorder(0, 1)
	return c.Between(lit(0), c.length(0))
}
