package libc

import (
	"strconv"
	"strings"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/internal/verdict"
	"github.com/sunder/sunder/absint/memory"
)

// A directive is a piece of a format of printf or scanf: a conversion, or else literal text.
type directive struct {
	// spelling is the whole directive, as the format has it.
	spelling string
	// verb is 0 for literal text.
	verb            byte
	flags, modifier string
	// position is the number of the argument as in "%2$d", or 0 for the next.
	position         int
	width, precision count
}

// A count is a width or a precision.
type count struct {
	given, starred bool
	// n is the count or, if it is starred, its position.
	n int
}

func (d *directive) has(flag byte) bool { return strings.IndexByte(d.flags, flag) >= 0 }

// isWide reports whether a string or character conversion is of wchar_t.
func (d *directive) isWide() bool { return d.modifier == "l" || d.verb == 'S' || d.verb == 'C' }

// A dialect is the syntax of one family of formats.
type dialect struct {
	flags, verbs string
	// sized is set if there are precisions, and counts that come from arguments.
	sized bool
	// wide is set if the format is a string of wchar_t.
	wide bool
}

var (
	printing = dialect{"-+ #0'I", "diouxXbBeEfFgGaAcCsSpnm%", true, false}
	scanning = dialect{"*'", "diouxXbeEfFgGaAcCsSpn[%", false, false}
)

func (l dialect) widened() dialect {
	l.wide = true
	return l
}

// parse cuts a format into directives. If one is malformed, it is the last, and valid is false.
func (l dialect) parse(format string) (directives []directive, valid bool) {
	for format != "" {
		d, ok := directive{spelling: format[:leading(format, "%", false)]}, true
		if d.spelling == "" {
			d, ok = l.conversion(format)
		}
		if directives, format = append(directives, d), format[len(d.spelling):]; !ok {
			return directives, false
		}
	}
	return directives, true
}

// conversion parses the directive that starts at the "%" with which format begins.
func (l dialect) conversion(format string) (d directive, valid bool) {
	r := &formatReader{format[1:]}
	d.position = r.position()
	if !strings.HasPrefix(r.rest, "I64") && !strings.HasPrefix(r.rest, "I32") {
		d.flags = r.take(l.flags)
	}
	d.width = r.count(l.sized)
	if l.sized && r.skip(".") {
		d.precision = r.count(true)
		d.precision.given = true
	} else if !l.sized && r.skip("m") {
		d.flags += "m"
	}
	for _, modifier := range []string{"hh", "ll", "h", "l", "j", "z", "Z", "t", "L", "q", "I64", "I32"} {
		if r.skip(modifier) {
			d.modifier = modifier
			break
		}
	}
	if r.rest != "" {
		d.verb, r.rest = r.rest[0], r.rest[1:]
		valid = strings.IndexByte(l.verbs, d.verb) >= 0
	}
	if (d.modifier == "ll" || d.modifier == "q") && strings.IndexByte("eEfFgGaA", d.verb) >= 0 {
		d.modifier = "L" // as glibc has it
	}
	if d.verb == '[' && valid {
		r.skip("^")
		r.skip("]")
		_, r.rest, valid = strings.Cut(r.rest, "]")
	}
	d.spelling = format[:len(format)-len(r.rest)]
	return d, valid
}

type formatReader struct{ rest string }

func (r *formatReader) take(set string) string {
	taken := r.rest[:leading(r.rest, set, true)]
	r.rest = r.rest[len(taken):]
	return taken
}

func (r *formatReader) skip(prefix string) (found bool) {
	r.rest, found = strings.CutPrefix(r.rest, prefix)
	return found
}

func (r *formatReader) number() (int, bool) {
	digits := r.take("0123456789")
	n, _ := strconv.ParseInt(digits, 10, 32) // out of range, it gives the largest int
	return int(n), digits != ""
}

func (r *formatReader) position() int {
	ahead := *r
	if n, found := ahead.number(); found && ahead.skip("$") {
		*r = ahead
		return n
	}
	return 0
}

func (r *formatReader) count(mayBeStarred bool) count {
	if mayBeStarred && r.skip("*") {
		return count{true, true, r.position()}
	}
	n, given := r.number()
	return count{given: given, n: n}
}

// integerBits returns the width of the integer that a length modifier names.
func (c *Call) integerBits(modifier string) uint16 {
	switch modifier {
	case "hh":
		return 8
	case "h":
		return 16
	case "":
		return c.intType().Bits
	case "I32":
		return 32
	case "l":
		return c.longType().Bits
	case "z", "Z", "t":
		return c.PointerType().Bits
	}
	return 64
}

// formats checks the string at p, and parses each text that it may be. It returns nil if they are not known.
func (c *Call) formats(p machine.Scalar, l dialect) [][]directive {
	const most = 8
	textAt := c.Text
	if l.wide {
		c.wideLength(p, nil)
		textAt = c.wideText
	} else {
		c.Length(p, nil)
	}
	p = c.Fresh(p)
	targets := p.Content.Targets.Members()
	if c.IsBottom() || len(targets) > most || p.Content.Has(memory.Unknown|memory.Number|memory.Garbage) {
		return nil
	}
	var all [][]directive
	for _, b := range targets {
		format, known := textAt(c.Offset(c.PointerTo(b), p.Expr))
		if !known {
			return nil
		}
		directives, valid := l.parse(format)
		if !valid {
			c.misuse(verdict.Evident, "has '"+directives[len(directives)-1].spelling+"', which is no conversion")
			return nil
		}
		for i := range directives {
			if d := &directives[i]; d.verb == 'S' && c.system() == avr { // a string in flash
				d.verb = 's'
			}
		}
		all = append(all, directives)
	}
	return all
}

// misuse reports a format that does not suit its arguments.
func (c *Call) misuse(s verdict.Strength, what string) {
	c.Fail(check.InvalidCall, s, machine.Say("the format of '"+c.Callee+"' "+what))
}

func (c *Call) doubtFormat() {
	if !c.IsBottom() {
		c.misuse(0, "is not known, so it may not match the arguments")
	}
}
