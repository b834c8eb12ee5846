package cgen

import (
	"fmt"
	"slices"
	"strings"
)

type shape int

const (
	integer shape = iota
	floating
	// A wild pointer is an i32 * that may be null, dangle, or point to unset memory.
	wild
	array
	structure
	union
)

type ctype struct {
	shape shape
	name  string
	// size is exact for a scalar, and otherwise leaves out padding.
	size   int
	elem   *ctype
	length int
	// count, if set, is the variable that has an array's length, which is at least length.
	count  string
	fields []field
}

type field struct {
	name string
	typ  *ctype
	bits int // of a bit-field
}

var (
	integers = []*ctype{
		{name: "i32", size: 4}, {name: "u32", size: 4}, {name: "i8", size: 1}, {name: "u8", size: 1},
		{name: "i16", size: 2}, {name: "u16", size: 2}, {name: "i64", size: 8}, {name: "u64", size: 8},
	}
	i32         = integers[0]
	floats      = []*ctype{{shape: floating, name: "float", size: 4}, {shape: floating, name: "double", size: 8}}
	wildPointer = &ctype{shape: wild, name: "wild", size: 8}
)

func (t *ctype) hasPointers() bool {
	return t.shape == wild || t.shape == array && t.elem.hasPointers() ||
		slices.ContainsFunc(t.fields, func(f field) bool { return f.typ.hasPointers() })
}

// An object is an lvalue.
type object struct {
	text string
	typ  *ctype
	// partial objects may have unset bytes, and constant ones are only read.
	partial, constant bool
	// A wild pointer may refer to a lasting object: a native run notices its end.
	lasting bool
	// mixed objects lie in a variable that has pointers, which stray bytes must not hit.
	mixed    bool
	bitField bool
}

func (o object) bytes() string {
	if o.typ.count != "" {
		return fmt.Sprintf("(%s * sizeof *%s)", o.typ.count, o.text)
	}
	return "sizeof " + o.text
}

func (o object) address() string {
	if o.typ.shape == array {
		return o.text
	}
	return "&" + o.text
}

func (g *generator) scalarType() *ctype {
	switch g.IntN(10) {
	case 0:
		return pick(g, floats...)
	case 1, 2:
		return i32
	}
	return pick(g, integers...)
}

func (g *generator) memberType(pointers bool) *ctype {
	if pointers && g.oneIn(2) {
		return wildPointer
	}
	if t := pick(g, g.types...); g.oneIn(3) && t.size <= 48 && (pointers || !t.hasPointers()) {
		return t
	}
	return g.scalarType()
}

func (g *generator) declareTypes() {
	g.types = []*ctype{i32}
	for range 1 + g.IntN(3) {
		t, pointers := &ctype{name: g.name("T"), shape: pick(g, array, array, array, structure, structure, union)}, g.uses[wilds] && g.oneIn(2)
		g.types = append(g.types, g.define(t, pointers))
	}
}

func (g *generator) define(t *ctype, pointers bool) *ctype {
	if t.shape == array {
		t.elem, t.length = g.memberType(pointers), pick(g, 1, 2, 2, 3, 3, 4, 4, 4, 5, 6, 8, 16, 200, 1200)
		t.size = t.elem.size * t.length
		g.line("typedef %s %s[%d];", t.elem.name, t.name, t.length)
		return t
	}
	var members strings.Builder
	for i := range 2 + g.IntN(3) {
		f := field{name: fmt.Sprint("m", i), typ: g.memberType(pointers && t.shape == structure)}
		fmt.Fprintf(&members, "%s %s", f.typ.name, f.name)
		if t.shape == structure && f.typ.shape == integer && f.typ.size <= 4 && g.oneIn(3) {
			f.bits = 1 + g.IntN(min(8*f.typ.size, 15))
			fmt.Fprintf(&members, " : %d", f.bits)
		} else if t.shape == structure {
			t.size += f.typ.size
		} else {
			t.size = max(t.size, f.typ.size)
		}
		members.WriteString("; ")
		t.fields = append(t.fields, f)
	}
	if t.shape == structure && t.fields[len(t.fields)-1].typ.shape == array {
		members.WriteString("i8 end; ") // the sanitizer does not bound a last member
	}
	t.size = max(t.size, 1)
	g.line("typedef %s { %s} %s;", map[shape]string{structure: "struct", union: "union"}[t.shape], members.String(), t.name)
	if g.uses[calls] {
		g.line("static %s same_%[1]s(%[1]s x) { return x; }", t.name)
	}
	return t
}

// initialiser returns constant contents, which may leave the end to be zero.
func (g *generator) initialiser(t *ctype) string {
	var parts []string
	switch t.shape {
	case integer:
		return pick(g, g.constant(), g.distinct(), g.distinct())
	case floating:
		return g.floatConstant()
	case wild:
		if o, found := g.find(func(o object) bool {
			return o.lasting && o.text[0] == 'g' && !o.mixed && !o.constant && o.typ.size >= 4
		}); found && !g.oneIn(3) {
			return "(wild)" + o.address()
		}
		return "0"
	case array:
		for range 1 + g.IntN(min(t.length, 6)) {
			parts = append(parts, g.initialiser(t.elem))
		}
	case structure:
		for _, f := range t.fields {
			parts = append(parts, g.initialiser(f.typ))
		}
	case union:
		parts = []string{g.initialiser(t.fields[0].typ)}
	}
	return "{" + strings.Join(parts, ", ") + "}"
}

func (g *generator) variableType() *ctype {
	return pick(g, g.scalarType(), pick(g, g.types...), g.types[len(g.types)-1], g.types[len(g.types)-1])
}

func (g *generator) declareGlobals() {
	g.declareGlobal(object{typ: i32})
	for range 1 + g.IntN(2) {
		t, constant := g.variableType(), g.oneIn(6)
		g.declareGlobal(object{typ: t, constant: constant, partial: !constant && !t.hasPointers() && g.oneIn(6)})
	}
	g.smalls = []string{g.name("s")}
	g.line("static int %s = %d;", g.smalls[0], g.IntN(5))
	for g.uses[wilds] && len(g.wild) < 2 {
		g.wild = append(g.wild, g.declareGlobal(object{typ: wildPointer}))
	}
	if g.uses[lists] {
		g.lists, g.bookmark = []string{g.name("list"), g.name("list")}, g.name("bookmark")
		g.line("static node *%s, *%s, *%s;", g.lists[0], g.lists[1], g.bookmark)
	}
	if g.uses[texts] {
		g.declareText("static ")
	}
}

func (g *generator) declareGlobal(o object) object {
	o.text, o.lasting, o.mixed = g.name("g"), true, o.typ.hasPointers()
	switch {
	case o.constant:
		g.line("static const %s %s = %s;", o.typ.name, o.text, g.initialiser(o.typ))
	case g.oneIn(4):
		g.line("static %s %s;", o.typ.name, o.text)
	default:
		g.line("static %s %s = %s;", o.typ.name, o.text, g.initialiser(o.typ))
	}
	g.objects = append(g.objects, o)
	return o
}

func (g *generator) declareLocals(n int) {
	for range 1 + g.IntN(n) {
		g.declareSmall()
	}
	for range 1 + g.IntN(n) {
		g.declare()
	}
}

func (g *generator) declareSmall() {
	name := g.name("s")
	g.line("AT int %s = %s;", name, pick(g, g.input(), g.input(), g.input(), g.small(1)))
	g.smalls = append(g.smalls, name)
}

func (g *generator) declare() {
	o := object{text: g.name("v"), typ: g.variableType(), lasting: g.outermost && g.cost == 1, partial: g.oneIn(4)}
	o.mixed = o.typ.hasPointers()
	switch {
	case o.partial:
		g.line("%s %s; UNSET(%[2]s)", o.typ.name, o.text)
		g.fillSome(o)
	case o.typ.shape == integer:
		g.line("AT %s %s = %s;", o.typ.name, o.text, pick(g, g.constant(), g.input(), "__VERIFIER_nondet_long()"))
	case o.typ.shape != floating && g.oneIn(3):
		g.line("%s %s; memset(&%[2]s, 0, sizeof %[2]s);", o.typ.name, o.text)
	default:
		// An initialiser leaves padding and the rest of a union unset.
		o.partial = o.typ.hasHoles()
		if o.partial {
			g.line("%s %s; UNSET(%[2]s)", o.typ.name, o.text)
			g.setMembers(o)
		} else {
			g.line("%s %s = %s;", o.typ.name, o.text, g.initialiser(o.typ))
		}
	}
	g.objects = append(g.objects, o)
}

func (t *ctype) hasHoles() bool { return t.fields != nil || t.shape == array && t.elem.hasHoles() }

// find returns one of the objects in scope that are wanted.
func (g *generator) find(wanted func(object) bool) (object, bool) {
	found := slices.DeleteFunc(slices.Clone(g.objects), func(o object) bool { return !wanted(o) })
	if len(found) == 0 {
		return object{}, false
	}
	// The latest are the likeliest, so that a block uses what it declares.
	return found[max(g.IntN(len(found)), g.IntN(len(found)))], true
}

// member returns an element or a field of an aggregate.
func (g *generator) member(o object) object {
	if t := o.typ; t.shape == array {
		o.text, o.typ = fmt.Sprintf("%s[%s]", o.text, g.index(t)), t.elem
	} else {
		f := pick(g, t.fields...)
		o.text, o.typ, o.bitField = o.text+"."+f.name, f.typ, f.bits > 0
	}
	return o
}

func (g *generator) leaf(o object) object {
	for o.typ.shape >= array {
		o = g.member(o)
	}
	return o
}

// part returns an object, or a member at any depth, that is wanted.
func (g *generator) part(wanted func(object) bool) (object, bool) {
	for range 24 {
		o, _ := g.find(func(object) bool { return true })
		for o.typ.shape >= array && (!wanted(o) || g.oneIn(3)) {
			o = g.member(o)
		}
		if wanted(o) {
			return o, true
		}
	}
	return object{}, false
}

// addressed is part, for one whose address is taken and may never be used. It plants no
// bad index, which the sanitizer would report with no access.
func (g *generator) addressed(wanted func(object) bool) (object, bool) {
	defer func(careless int) { g.careless = careless }(g.careless)
	g.careless = 0
	return g.part(wanted)
}

// number returns a scalar that is no pointer.
func (g *generator) number(write bool) object {
	o, found := g.part(func(o object) bool { return o.typ.shape <= floating && (!write || !o.constant) })
	if !found {
		return g.objects[0]
	}
	return o
}

// get returns the value of a scalar.
func (g *generator) get(o object) string {
	switch {
	case !o.partial || g.slips():
	case o.bitField:
		return g.constant()
	default:
		g.need("IS_SET(&%s, sizeof %[1]s)", o.text)
	}
	return "GET(" + o.text + ")"
}
