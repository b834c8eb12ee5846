package libc

import (
	"cmp"
	"math"
	"strings"

	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/internal/product"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

// An output is what is known of the bytes that a format of printf, or a part of it, yields.
type output struct {
	length *value.Expr
	text   string
	known  bool
	// holes is set if a byte may be zero, and wide if wide characters are converted, which can fail.
	holes, wide bool
	// sources are the strings that are read, and addresses the pointers that are spelled.
	sources   []machine.Run
	addresses []machine.Scalar
}

func exactly(text string) output {
	return output{length: lit(int64(len(text))), text: text, known: true}
}

func (c *Call) anyOutput() output {
	return output{length: c.Hold(among(0, c.MaxSize()-1)), holes: true, wide: true}
}

// render checks a format against its arguments.
func (c *Call) render(format machine.Scalar, l dialect, args varargs) output {
	defer args.useUp(c)
	formats := c.formats(format, l)
	switch len(formats) {
	case 0:
		c.doubtFormat()
		c.Rely("unknown-format", "", "A format of the printf family whose text is not known is assumed to have no '%n'.")
		return c.anyOutput()
	case 1:
		return c.renderOne(formats[0], args)
	}
	// The arguments may be right for only the format that goes with them, so no fault here is certain.
	var all output
	var lengths num.Range
	ways := make([]func(), len(formats))
	for i, directives := range formats {
		ways[i] = func() {
			if o := c.renderOne(directives, args); !c.IsBottom() {
				for _, x := range o.addresses {
					c.Memory.Escape(x.Content)
				}
				for _, source := range o.sources {
					// Its length is known only in this state.
					all.sources = append(all.sources, machine.Run{Start: source.Start, Size: product.Among(c.Range(source.Size))})
				}
				lengths, all.holes, all.wide = lengths.Join(c.Range(o.length)), all.holes || o.holes, all.wide || o.wide
			}
		}
	}
	c.Either(ways...)
	all.length = c.Hold(product.Among(lengths))
	return all
}

func (c *Call) renderOne(directives []directive, args varargs) output {
	all := exactly("")
	// Only the lengths of strings are worth relating to the whole.
	bounded := num.Exactly(0)
	for i := range directives {
		d := &directives[i]
		o, ok := c.renderDirective(d, &args, add(all.length, product.Among(bounded)))
		if !ok || c.IsBottom() {
			return c.anyOutput()
		}
		if d.verb == 's' {
			all.length = add(all.length, o.length)
		} else {
			bounded = bounded.Add(c.Range(o.length))
		}
		all.sources, all.addresses = append(all.sources, o.sources...), append(all.addresses, o.addresses...)
		all.text, all.known, all.holes, all.wide = all.text+o.text, all.known && o.known, all.holes || o.holes, all.wide || o.wide
	}
	all.length = c.Hold(add(all.length, product.Among(bounded)))
	return all
}

// A field is a directive with the width and precision that it has in this call.
type field struct {
	*directive
	// A negative width aligns to the left, and a negative precision is none.
	widths, precisions num.Range
	// limit is the precision, if there certainly is one.
	limit *value.Expr
}

func (c *Call) renderDirective(d *directive, args *varargs, before *value.Expr) (output, bool) {
	switch d.verb {
	case 0:
		return exactly(d.spelling), true
	case '%':
		return exactly("%"), true
	}
	width, haveWidth := c.countOf(d, d.width, args, 0)
	precision, havePrecision := c.countOf(d, d.precision, args, -1)
	if !haveWidth || !havePrecision || c.IsBottom() {
		return output{}, false
	}
	f := field{directive: d, widths: c.Range(width), precisions: c.Range(precision)}
	if c.AtMost(lit(0), precision) {
		f.limit = precision
	}
	if d.verb == 'm' {
		return f.pad(c, output{length: among(0, 1024)}), true
	}
	x, ok := args.take(c, d, d.position, c.printedType(d))
	if !ok {
		return output{}, false
	}
	var o output
	switch d.verb {
	case 'n':
		c.Write(x, machine.Wrapped(ir.Type{Kind: ir.Int, Bits: c.integerBits(d.modifier)}, before))
		return exactly(""), true
	case 's', 'S':
		o = f.ofString(c, x)
	case 'c', 'C':
		o = f.ofCharacter(c, x)
	case 'p':
		o.length = among(1, 3+2*c.word())
	case 'e', 'E', 'f', 'F', 'g', 'G', 'a', 'A':
		o = f.ofFloat(c, x)
	default:
		o = f.ofInteger(c, x)
	}
	padded := f.pad(c, o)
	switch {
	case d.verb == 's' && !d.isWide():
		padded.sources = []machine.Run{{Start: x, Size: c.bytesRead(o.length, f.limit)}}
	case d.verb != 's' && d.verb != 'S' && x.Content.Targets != nil && !c.IsNumbered(x):
		padded.addresses = []machine.Scalar{x}
	}
	return padded, true
}

func (c *Call) countOf(d *directive, n count, args *varargs, otherwise int64) (*value.Expr, bool) {
	switch {
	case !n.given:
		return lit(otherwise), true
	case !n.starred:
		return lit(int64(n.n)), true
	}
	x, ok := args.take(c, d, n.n, c.intType())
	if !ok {
		return nil, false
	}
	return c.Hold(c.Signed(x)), true
}

func (c *Call) printedType(d *directive) ir.Type {
	switch d.verb {
	case 's', 'S', 'p', 'n':
		return c.PointerType()
	case 'c', 'C':
		return c.intType()
	case 'e', 'E', 'f', 'F', 'g', 'G', 'a', 'A':
		return c.doubleType()
	}
	return ir.Type{Kind: ir.Int, Bits: max(c.intType().Bits, c.integerBits(d.modifier))}
}

// pad widens o to the field.
func (f field) pad(c *Call, o output) output {
	const widestKept = 256
	lengths, widths := c.Range(o.length), magnitudes(f.widths)
	if lengths.IsEmpty() || widths.IsEmpty() || !lengths.Lo().Less(widths.Hi()) {
		return o
	}
	width, _ := widths.Hi().Int64()
	if signed, single := f.widths.Singleton(); single && o.known && width <= widestKept {
		if spaces := strings.Repeat(" ", int(width)-len(o.text)); f.has('-') || signed.Sign() < 0 {
			return exactly(o.text + spaces)
		} else if !f.has('0') {
			return exactly(spaces + o.text)
		}
	}
	o.known, o.length = false, product.Among(num.Between(num.Max(lengths.Lo(), widths.Lo()), num.Max(lengths.Hi(), widths.Hi())))
	return o
}

// magnitudes returns the absolute values of the members of r.
func magnitudes(r num.Range) num.Range {
	naturals := num.Between(num.Int{}, num.PosInf())
	return r.Meet(naturals).Join(r.Neg().Meet(naturals))
}

func (f field) ofString(c *Call, p machine.Scalar) output {
	if f.isWide() {
		c.wideLength(p, f.limit)
		return output{length: among(0, c.MaxSize()-1), wide: true}
	}
	length := c.Length(p, f.limit)
	if f.limit == nil && f.precisions.Hi().Sign() >= 0 {
		return output{length: c.Between(lit(0), length)}
	}
	if n, exact := c.constant(length); exact {
		if known, ok := c.Text(p); ok && n <= int64(len(known)) {
			return exactly(known[:n])
		}
	}
	return output{length: length}
}

func (f field) ofCharacter(c *Call, x machine.Scalar) output {
	if f.isWide() {
		return output{length: among(0, maxMultibyte), holes: true, wide: true}
	}
	r := c.Range(c.Signed(x)).Wrap(8, true)
	if n, single := r.Singleton(); single && !n.IsZero() {
		return exactly(string([]byte{byte(n.Uint64())}))
	}
	return output{length: lit(1), holes: r.Contains(num.Int{})}
}

func (f field) ofInteger(c *Call, x machine.Scalar) output {
	signed := f.verb == 'd' || f.verb == 'i'
	r := num.OfWidth(c.integerBits(f.modifier), !signed)
	if x = c.NumberOf(x); x.Content.Targets == nil {
		r = c.Range(c.Integer(x, signed)).Wrap(c.integerBits(f.modifier), !signed)
	}
	if r.IsEmpty() {
		return exactly("")
	}
	clip := func(n num.Int) int { small, _ := num.Min(n, num.Of(maxInt)).Int64(); return int(small) }
	_, fixedPrecision := f.precisions.Singleton()
	width, fixedWidth := f.widths.Singleton()
	if n, single := r.Singleton(); single && fixedPrecision && fixedWidth && !f.has('\'') && !f.has('I') && max(clip(width), clip(f.precisions.Hi())) <= 256 {
		return exactly(f.spell(n, clip(f.precisions.Hi()), clip(width)))
	}
	// The longest spelling is that of a bound. A precision adds zeros to the digits, after any sign or prefix.
	longest := int64(max(len(f.spell(r.Lo(), -1, 0)), len(f.spell(r.Hi(), -1, 0))))
	if precision := int64(clip(f.precisions.Hi())); precision > 0 {
		longest = max(longest, precision+int64(max(len(f.prefix(r.Lo())), len(f.prefix(r.Hi())))))
	}
	if f.has('\'') || f.has('I') {
		longest *= 1 + maxMultibyte
	}
	shortest := max(len(f.spell(magnitudes(r).Lo(), -1, 0)), clip(f.precisions.Lo()))
	if r.Contains(num.Int{}) && f.precisions.Contains(num.Int{}) {
		shortest = 0
	}
	return output{length: among(int64(shortest), longest)}
}

func (f field) prefix(n num.Int) string {
	switch signed := f.verb == 'd' || f.verb == 'i'; {
	case n.Sign() < 0:
		return "-"
	case signed && f.has('+'):
		return "+"
	case signed && f.has(' '):
		return " "
	case f.has('#') && !n.IsZero() && strings.IndexByte("xXbB", f.verb) >= 0:
		return "0" + string(f.verb)
	}
	return ""
}

// spell returns the text of an integer, with the zeros that pad it but not the spaces.
func (f field) spell(n num.Int, precision, width int) string {
	base := cmp.Or(map[byte]int{'o': 8, 'x': 16, 'X': 16, 'b': 2, 'B': 2}[f.verb], 10)
	prefix, digits := f.prefix(n), n.Abs().Big().Text(base)
	if f.verb == 'X' {
		digits = strings.ToUpper(digits)
	}
	if precision == 0 && n.IsZero() {
		digits = ""
	}
	if precision < 0 && f.has('0') && !f.has('-') {
		precision = width - len(prefix)
	}
	digits = strings.Repeat("0", max(0, precision-len(digits))) + digits
	if f.verb == 'o' && f.has('#') && !strings.HasPrefix(digits, "0") {
		prefix = "0"
	}
	return prefix + digits
}

func (f field) ofFloat(c *Call, x machine.Scalar) output {
	const sign, exponent, usualPrecision = 1, len("e+4932"), 6
	precision, _ := f.precisions.Hi().Int64()
	if f.precisions.Lo().Sign() < 0 {
		precision = max(precision, usualPrecision)
	}
	point := int64(1)
	if !c.inCLocale() {
		point = 2 // the Arabic decimal separator, in UTF-8
	}
	// A value with one digit before the point, and an exponent. Infinity and NaN are shorter.
	longest := sign + 1 + point + precision + int64(exponent)
	if f.modifier != "L" {
		longest--
	}
	switch f.verb {
	case 'g', 'G':
		longest = max(longest-1, sign+1+point+int64(exponent))
	case 'a', 'A':
		longest = sign + int64(len("0x1")) + point + max(precision, 28) + int64(len("p+16383"))
	case 'f', 'F':
		longest = max(sign+f.wholeDigits(c, x)+point+precision, int64(len("-inf")))
	}
	if f.has('\'') || f.has('I') {
		longest *= 1 + maxMultibyte
	}
	return output{length: among(1, longest)}
}

// wholeDigits bounds the digits before the point, of which rounding may add one.
func (f field) wholeDigits(c *Call, x machine.Scalar) int64 {
	r := c.Values.EvalFloat(c.Float(x))
	switch largest := max(-r.Lo, r.Hi); {
	case !r.HasNumbers():
		return 1
	case !math.IsInf(largest, 0):
		return int64(math.Log10(largest*(1+1e-9)+1)) + 1
	case f.modifier == "L":
		return 4933
	}
	return 309
}
