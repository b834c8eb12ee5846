package libc

import (
	"cmp"
	"slices"
	"strings"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/internal/product"
	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/absint/internal/verdict"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

var scanfs = table{
	"scanf":   scanner(0, (*Call).rest, func(*Call) *value.Expr { return nil }),
	"vscanf":  scanner(0, (*Call).list, func(*Call) *value.Expr { return nil }),
	"fscanf":  scanner(1, (*Call).rest, fromStream),
	"vfscanf": scanner(1, (*Call).list, fromStream),
	"sscanf":  scanner(1, (*Call).rest, fromString),
	"vsscanf": scanner(1, (*Call).list, fromString),

	"wscanf":   scannerOf(scanning.widened(), 0, (*Call).rest, func(*Call) *value.Expr { return nil }),
	"vwscanf":  scannerOf(scanning.widened(), 0, (*Call).list, func(*Call) *value.Expr { return nil }),
	"fwscanf":  scannerOf(scanning.widened(), 1, (*Call).rest, fromStream),
	"vfwscanf": scannerOf(scanning.widened(), 1, (*Call).list, fromStream),
	"swscanf":  scannerOf(scanning.widened(), 1, (*Call).rest, fromWideString),
	"vswscanf": scannerOf(scanning.widened(), 1, (*Call).list, fromWideString),
}

func fromStream(c *Call) *value.Expr {
	c.useStream(c.Pointer(0))
	return nil
}

func fromString(c *Call) *value.Expr { return c.length(0) }

func fromWideString(c *Call) *value.Expr {
	return mul(c.wideLength(c.Pointer(0), nil), lit(c.longestCharacter()))
}

// A scan is one call of the scanf family.
type scan struct {
	*Call
	// input is the length of the string that is scanned, or nil for a stream.
	input   *value.Expr
	targets []target
	// items is how many of the targets count towards the result.
	items int
	// expansion is how many bytes a character of the input may become.
	expansion int64
}

// A target is an argument that a directive stores to.
type target struct {
	*directive
	machine.Scalar
	// after is how many items come before it.
	after int
}

// scanner models a function whose format is the argument at an index. open checks the input.
func scanner(format int, find source, open func(c *Call) *value.Expr) Model {
	return scannerOf(scanning, format, find, open)
}

func scannerOf(l dialect, format int, find source, open func(c *Call) *value.Expr) Model {
	return Model{Run: func(c *Call) {
		s, args := scan{Call: c, input: open(c), expansion: 1}, find(c, format+1)
		formats := c.formats(c.Pointer(format), l)
		if len(formats) != 1 {
			c.doubtFormat()
		}
		if len(formats) != 1 || !s.bind(formats[0], args) {
			c.Unknown(args.pointers()...)
			c.returnBetween(-1, maxInt)
			return
		}
		args.useUp(c)
		if l.wide {
			s.expansion = c.longestCharacter()
		}
		if s.input == nil || l.wide || !s.simulate(formats[0]) {
			s.run()
		}
	}}
}

// scanFlow tells the arguments that get a block of the flag m from those that get numbers.
func scanFlow(l dialect, format int) survey.Flow {
	return func(c *flowCall) {
		literal, known := c.Literal(format)
		allocating, parsed := l.allocating(literal)
		if !known || !parsed {
			c.IsUnknown()
		}
		for i := range c.NumArgs() {
			if slices.Contains(allocating, i-format) {
				c.StoresNew(i, false)
			} else {
				c.WritesOwned(i)
			}
		}
	}
}

// allocating returns the positions of the arguments whose directive has the flag m, if it can tell.
func (l dialect) allocating(literal []byte) (positions []int, parsed bool) {
	if !slices.Contains(literal, 'm') {
		return nil, true
	}
	format, _, _ := strings.Cut(string(literal), "\x00")
	directives, valid := l.parse(format)
	next := 0
	for _, d := range directives {
		if d.verb == 0 || d.verb == '%' || d.has('*') {
			continue
		}
		if next++; d.has('m') {
			positions = append(positions, cmp.Or(d.position, next))
		}
	}
	return positions, valid && !l.wide
}

func (s *scan) bind(directives []directive, args varargs) bool {
	for i := range directives {
		d := &directives[i]
		if d.verb == 0 || d.verb == '%' || d.has('*') {
			continue
		}
		p, ok := args.take(s.Call, d, d.position, s.PointerType())
		if !ok {
			return false
		}
		if s.targets = append(s.targets, target{d, p, s.items}); d.verb != 'n' {
			s.items++
		}
	}
	return true
}

// run keeps each count of items apart, or if they are many, all from fewer.
func (s *scan) run() {
	const mostApart = 4
	ways := []func(){func() { s.match(s.items, s.items) }}
	for n := s.items - 1; n >= 0 && s.items <= mostApart; n-- {
		ways = append(ways, func() { s.match(n, n) })
	}
	if s.items > mostApart {
		ways = append(ways, func() { s.match(0, s.items-1) })
	}
	s.Cases(ways...)
}

// match stores the items of a call that matches from least to most of them.
func (s *scan) match(least, most int) {
	for _, t := range s.targets {
		switch {
		case t.after < least:
			s.store(t)
		case t.after < most || t.after == most && (t.verb == 'n' || t.isChars() && t.width.n > 1 && !t.has('m')):
			s.mayStore(t)
		case s.input != nil && !t.has('m'):
			// The program may know its string better than the analysis does, so an item that is missed is no evidence.
			s.mayStore(t)
		}
	}
	if least == 0 {
		least = -1
	}
	s.returnBetween(int64(least), int64(most))
}

func (s *scan) mayStore(t target) {
	s.Unchecked(func() {
		if t.isString() || t.has('m') {
			s.Either(func() {}, func() { s.store(t) })
		}
		if !t.has('m') {
			s.MayFill(t.Scalar, lit(s.Room(t.Scalar, s.leastSize(t))))
		}
	})
	if t.verb == 'n' {
		s.Probe(func() { s.store(t) })
	}
}

func (t target) isString() bool { return t.verb == 's' || t.verb == 'S' || t.verb == '[' }

func (t target) isChars() bool { return t.verb == 'c' || t.verb == 'C' }

// widest returns how many units the width of a string or of characters may come to.
func (s *scan) widest(t target) int64 {
	if t.isWide() {
		return int64(max(t.width.n, 1))
	}
	return int64(max(t.width.n, 1)) * s.expansion
}

func (s *scan) leastSize(t target) int64 {
	switch {
	case t.isString():
		return 1
	case t.isChars():
		return int64(max(t.width.n, 1)) * s.unit(t)
	case t.modifier == "L" && strings.IndexByte("eEfFgGaA", t.verb) >= 0:
		return s.longDoubleSize()
	}
	return s.scannedType(t.directive).Size()
}

func (s *scan) unit(t target) int64 {
	if t.isWide() {
		return s.wideSize()
	}
	return 1
}

func (s *scan) scannedType(d *directive) ir.Type {
	switch d.verb {
	case 'p':
		return s.PointerType()
	case 'e', 'E', 'f', 'F', 'g', 'G', 'a', 'A':
		if d.modifier == "" {
			return ir.Type{Kind: ir.Float, Bits: 32}
		}
		return s.doubleType()
	}
	return ir.Type{Kind: ir.Int, Bits: s.integerBits(d.modifier), Unsigned: strings.IndexByte("din", d.verb) < 0}
}

func (s *scan) store(t target) {
	kind := s.scannedType(t.directive)
	switch {
	case t.has('m'):
		s.Write(t.Scalar, s.Keep(s.Allocate(s.allocated(t))))
	case t.isString():
		s.storeString(t)
	case t.isChars() && s.expansion > 1:
		s.MayFill(t.Scalar, lit(s.widest(t)*s.unit(t)))
		s.scribble(t.Scalar, lit(s.leastSize(t)))
	case t.verb == 'n' && s.input != nil:
		s.Write(t.Scalar, machine.Wrapped(kind, s.Between(lit(0), s.input)))
	case t.verb == 'n':
		s.Write(t.Scalar, machine.Wrapped(kind, among(0, s.intMax())))
	case t.verb == 'd' && t.width.given && t.width.n > 0 && t.width.n < 10:
		s.Write(t.Scalar, machine.Wrapped(kind, product.Among(decimals(int64(t.width.n)))))
	default:
		s.scribble(t.Scalar, lit(s.leastSize(t)))
	}
}

// allocated describes the block that the flag m asks for.
func (s *scan) allocated(t target) machine.Block {
	if !t.isString() {
		size := lit(s.leastSize(t))
		if t.isChars() && s.expansion > 1 {
			size = s.Between(size, lit(s.widest(t)*s.unit(t)))
		}
		return machine.Block{Size: size, Init: func(p machine.Scalar) { s.scribble(p, size) }}
	}
	length := s.Hold(among(0, s.MaxSize()/s.unit(t)-1))
	if !t.isWide() {
		return s.stringBlock(length, nil)
	}
	return machine.Block{Size: s.wide(add(length, lit(1))), Init: func(p machine.Scalar) { s.Unchecked(func() { s.writeWide(p, length) }) }}
}

func (s *scan) storeString(t target) {
	longest := lit(s.MaxSize() - 1)
	if t.width.n > 0 {
		longest = lit(s.widest(t))
	}
	switch {
	case s.input != nil:
		longest = s.Min(longest, s.input)
	case t.width.n > 0:
		s.offerText(t.Scalar, lit((s.widest(t)+1)*s.unit(t)))
	default:
		s.unbounded("'" + t.spelling + "' of '" + s.Callee + "'")
	}
	n := s.Between(lit(1), longest)
	switch s.fitMember(t.Scalar, mul(add(n, lit(1)), lit(s.unit(t)))); {
	case t.isWide():
		s.writeWide(t.Scalar, n)
	case s.input != nil:
		s.WriteString(t.Scalar, n, nil)
	default:
		s.WriteChars(t.Scalar, n)
	}
}

// unbounded reports a read of input that no buffer is large enough for.
func (c *Call) unbounded(what string) {
	c.Fail(check.OutOfBounds, verdict.Evident, machine.Say(what+" has no limit, so long input overflows its buffer"))
}

// simulate carries out a scan of a known string, and reports whether it could: it knows plain text, words and integers.
func (s *scan) simulate(directives []directive) bool {
	input, known := s.Text(s.Pointer(0))
	rest, targets := input, s.targets
	var stores []func()
	for _, d := range directives {
		if d.verb == 0 {
			rest, known = skipLiteral(rest, d.spelling, known)
			continue
		}
		if !known || d.flags != "" || d.isWide() && d.verb == 's' || strings.IndexByte("diuxXosn", d.verb) < 0 {
			return false
		}
		t, kind := targets[0], s.scannedType(&d)
		if targets = targets[1:]; d.verb == 'n' {
			n := int64(len(input) - len(rest))
			stores = append(stores, func() { s.Write(t.Scalar, machine.Wrapped(kind, lit(n))) })
			continue
		}
		rest = strings.TrimLeft(rest, spaces)
		item := rest[:leading(rest, spaces, false)]
		if d.width.n > 0 {
			item = item[:min(len(item), d.width.n)]
		}
		if d.verb == 's' {
			stores = append(stores, func() { s.fitMember(t.Scalar, lit(int64(len(item))+1)); s.writeText(t.Scalar, item) })
		} else {
			n, used := parseInteger(item, map[byte]int{'d': 10, 'u': 10, 'x': 16, 'X': 16, 'o': 8}[d.verb])
			// Libraries differ on a prefix with no digit after it.
			known = num.OfWidth(kind.Bits, kind.Unsigned).Contains(n) && leading(item[used:], "xXbB", true) == 0
			item, stores = item[:used], append(stores, func() { s.Write(t.Scalar, machine.Number(kind, value.Const(n))) })
		}
		rest, known = rest[len(item):], known && item != ""
	}
	if !known {
		return false
	}
	for _, store := range stores {
		store()
	}
	s.ReturnInt(lit(int64(s.items)))
	return true
}

func skipLiteral(input, literal string, matches bool) (string, bool) {
	for i := 0; i < len(literal) && matches; i++ {
		if strings.IndexByte(spaces, literal[i]) >= 0 {
			input = strings.TrimLeft(input, spaces)
		} else {
			input, matches = strings.CutPrefix(input, literal[i:i+1])
		}
	}
	return input, matches
}
