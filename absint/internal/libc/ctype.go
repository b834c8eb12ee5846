package libc

import (
	"encoding/binary"
	"math/bits"

	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/internal/product"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

// The tables of characters take EOF, and a char of either sign.
const firstChar, lastChar, lastASCII = -128, 255, 127

// A class is the members of a character class in the C locale, as pairs of first and last.
type class string

const (
	upper, lower, digit class = "AZ", "az", "09"
	alpha                     = upper + lower
	alnum                     = alpha + digit
	xdigit                    = digit + "AFaf"
	space, blank        class = "\t\r  ", "\t\t  "
	printable, graphic  class = " ~", "!~"
	control, punct      class = "\x00\x1f\x7f\x7f", "!/:@[`{~"
)

// classBits lists the classes by their bit in glibc's table.
var classBits = []class{upper, lower, alpha, digit, xdigit, space, printable, graphic, blank, control, punct, alnum}

var ctypeH = table{
	"isupper": upper.test(), "islower": lower.test(), "isalpha": alpha.test(), "isdigit": digit.test(),
	"isxdigit": xdigit.test(), "isspace": space.test(), "isprint": printable.test(), "isgraph": graphic.test(),
	"isblank": blank.test(), "iscntrl": control.test(), "ispunct": punct.test(), "isalnum": alnum.test(),

	"isascii": fn(between(0, 1)),
	"toascii": fn(between(0, lastASCII)),
	"tolower": pure(func(c *Call) { convertCase(c, lowerCase) }),
	"toupper": pure(func(c *Call) { convertCase(c, upperCase) }),

	"__ctype_b_loc":       pure(func(c *Call) { returnTable(c, "the table of character classes", 2, c.classesOf) }),
	"__ctype_tolower_loc": pure(func(c *Call) { returnTable(c, "the table of lower case", 4, c.caseOf(lowerCase)) }),
	"__ctype_toupper_loc": pure(func(c *Call) { returnTable(c, "the table of upper case", 4, c.caseOf(upperCase)) }),
}

// inCLocale reports whether the locale is certainly the one that a program starts in.
func (c *Call) inCLocale() bool {
	return c.Symbol("main") != nil && c.Symbol("setlocale") == nil && c.Symbol("uselocale") == nil
}

func (k class) has(ch int64) bool {
	for i := 0; i < len(k); i += 2 {
		if int64(k[i]) <= ch && ch <= int64(k[i+1]) {
			return true
		}
	}
	return false
}

// isPortable reports whether ch is in the same classes in every locale that the program may be in.
func (c *Call) isPortable(ch int64) bool { return ch >= -1 && ch <= lastASCII || c.inCLocale() }

// members yields the characters that r has.
func members(r num.Range, visit func(ch int64)) {
	if r = r.Meet(num.Span(firstChar, lastChar)); r.IsEmpty() {
		return
	}
	first, _ := r.Lo().Int64()
	last, _ := r.Hi().Int64()
	for ch := first; ch <= last; ch += max(r.Stride(), 1) {
		if r.Contains(num.Of(ch)) {
			visit(ch)
		}
	}
}

// lookUpCharacter checks that the table of classes has an entry for ch.
func (c *Call) lookUpCharacter(ch *value.Expr) {
	c.Reach(c.at(characterTable(c, "the table of character classes", 2, c.classesOf), mul(ch, lit(2))), lit(2), false)
}

// test models a function such as isdigit. Each answer narrows the character.
func (k class) test() Model {
	return pure(func(c *Call) {
		ch, fixed := c.Int(0), k == digit || k == xdigit || c.inCLocale()
		c.lookUpCharacter(ch)
		var inside, outside num.Range
		members(c.Range(ch), func(n int64) {
			unsure := !fixed && (n < -1 || n > lastASCII)
			if unsure || k.has(n) {
				inside = inside.Join(num.Exactly(n))
			}
			if unsure || !k.has(n) {
				outside = outside.Join(num.Exactly(n))
			}
		})
		answer := func(r num.Range, lo, hi int64) func() {
			return func() {
				if r.IsEmpty() {
					c.Kill()
					return
				}
				c.Assume(le(product.Among(num.Single(r.Lo())), ch))
				c.assumeOf(0, le(ch, product.Among(num.Single(r.Hi()))))
				if hi > 0 && !k.has(0) {
					c.assumeOf(0, ne(ch, lit(0)))
				}
				c.returnBetween(lo, hi)
			}
		}
		c.Cases(answer(inside, 1, maxInt), answer(outside, 0, 0))
	})
}

// A caseMap turns the letters of one class into the other.
type caseMap struct {
	from  class
	shift int64
}

var lowerCase, upperCase = caseMap{upper, 'a' - 'A'}, caseMap{lower, 'A' - 'a'}

// caseOf returns the entries of a table of cases. In Turkish, the other case of i is no ASCII letter.
func (c *Call) caseOf(m caseMap) func(ch int64) (int64, bool) {
	usual := c.inCLocale()
	return func(ch int64) (int64, bool) {
		if m.from.has(ch) {
			return ch + m.shift, usual || ch|' ' != 'i'
		}
		// Libraries differ on whether a negative char comes back negative.
		return ch, ch >= -1 && (ch <= lastASCII || usual)
	}
}

// mapBytes returns what the characters of r become.
func (c *Call) mapBytes(r num.Range, m caseMap) (mapped num.Range) {
	entry := c.caseOf(m)
	members(r, func(ch int64) {
		if n, known := entry(ch); known {
			mapped = mapped.Join(num.Exactly(n))
		} else {
			mapped = mapped.Join(num.Span(min(ch, 1), lastChar))
		}
	})
	return mapped
}

func convertCase(c *Call, m caseMap) {
	r := c.Range(c.Int(0))
	mapped := c.mapBytes(r, m)
	if !r.Leq(num.Span(firstChar, lastChar)) {
		mapped = mapped.Join(r)
	}
	if !r.Contains(num.Int{}) {
		mapped = mapped.Without(num.Int{})
	}
	c.ReturnInt(product.Among(mapped))
}

func (c *Call) classesOf(ch int64) (int64, bool) {
	var mask uint16
	for i, k := range classBits {
		if k.has(ch) {
			mask |= 1 << i
		}
	}
	if !c.Table.Program.BigEndian {
		mask = bits.ReverseBytes16(mask)
	}
	return int64(mask), c.isPortable(ch)
}

// characterTable returns a pointer to entry 0 of one of glibc's tables. entry gives each value, if it is known.
func characterTable(c *Call, name string, size int64, entry func(ch int64) (int64, bool)) machine.Scalar {
	o := c.Library(ir.Object{Name: name, Size: (lastChar - firstChar + 1) * size, ReadOnly: true})
	for ch := int64(firstChar); len(o.Init) <= lastChar-firstChar; ch++ {
		d := ir.Datum{Offset: (ch - firstChar) * size}
		switch n, known := entry(ch); {
		case !known:
			d.Value = &ir.Value{Op: ir.OpArbitrary, Type: ir.Type{Kind: ir.Int, Bits: uint16(8 * size)}}
		case c.Table.Program.BigEndian:
			d.Bytes = binary.BigEndian.AppendUint64(nil, uint64(n))[8-size:]
		default:
			d.Bytes = binary.LittleEndian.AppendUint64(nil, uint64(n))[:size]
		}
		o.Init = append(o.Init, d)
	}
	return c.Offset(c.PointerTo(c.Table.AddrOf(memory.Site{Object: o})), lit(-firstChar*size))
}

func returnTable(c *Call, name string, size int64, entry func(ch int64) (int64, bool)) {
	b, _ := characterTable(c, name, size, entry).Content.Targets.Only()
	c.Return(c.LibraryPointer(pointerTo(c.Machine, "the pointer to "+name, c.Table.Site(b).Object, -firstChar*size)))
}
