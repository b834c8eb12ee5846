package cgen

import (
	"fmt"
	"strings"
)

func plainKinds() []kind {
	return []kind{
		{6, (*generator).assign}, {2, (*generator).show}, {4, (*generator).step}, {1, (*generator).declare}, {1, (*generator).declareSmall},
		{2, (*generator).interfere}, {1, (*generator).alias},
	}
}

func arrayKinds() []kind {
	return []kind{{3, (*generator).assign}, {3, (*generator).copyAggregate}, {2, (*generator).alias}, {2, (*generator).fillArray}, {1, (*generator).stackArray}}
}

// interfere tests a value after a write that may have changed the memory that it was read from.
func (g *generator) interfere() {
	o := g.number(true)
	if o.partial || o.bitField || o.typ.shape != integer {
		return
	}
	old := g.name("v")
	g.line("AT %s %s = GET(%s);", o.typ.name, old, o.text)
	g.line("AT %s = %s;", pick(g, o, g.sibling(o)).text, g.distinct())
	g.within(fmt.Sprintf("if (%s %s %s)", old, g.relation(), g.small(0)), func() { g.showObject(o) })
}

func (g *generator) assign() {
	whole, _ := g.find(func(o object) bool { return !o.constant })
	o := g.leaf(whole)
	defer g.showSome(whole)
	if o.typ.shape == integer && !o.partial && g.oneIn(4) {
		g.do("%s = %s", o.text, fmt.Sprintf(pick(g, "(u64)%s + %s", "(u32)%s - %s", "%s ^ %s", "%s | %s"), g.get(o), g.small(0)))
		return
	}
	g.do("%s = %s", o.text, g.value(o.typ))
}

// step changes a small variable.
func (g *generator) step() {
	switch s := pick(g, g.smalls...); g.IntN(6) {
	case 0:
		g.do("%s = %s", s, g.input())
	case 1:
		g.do("%s = (i8)%s", s, g.integer(0))
	case 2, 3:
		g.do("%s %s %d", s, pick(g, "+=", "-="), 1+g.IntN(3))
	default:
		g.do("%s = %s", s, g.small(1))
	}
}

func (g *generator) show() {
	switch g.IntN(6) {
	case 0:
		g.do("SHOW(%s)", g.smallVariable())
	case 1:
		g.do("SHOW(%s - %s)", g.smallVariable(), g.smallVariable())
	case 2:
		g.do("SHOW(%s)", g.integer(2))
	default:
		g.showObject(g.number(false))
	}
}

func (g *generator) showObject(o object) {
	if o.partial && o.typ.shape != floating {
		g.line("TRY_VALUE(%s);", o.text)
	}
	switch o.typ.shape {
	case wild:
		g.showWild(o)
	case floating:
		g.do("SHOW(%s)", g.truncated(g.get(o)))
	default:
		g.do("SHOW(%s)", g.get(o))
	}
}

func (g *generator) showSome(o object) {
	for shown := (map[string]bool{}); len(shown) < 4; {
		leaf := g.leaf(o)
		if shown[leaf.text] {
			break
		}
		shown[leaf.text] = true
		g.showObject(leaf)
	}
}

func (g *generator) showAll() {
	for _, s := range g.smalls {
		g.do("SHOW(%s)", s)
	}
	for _, o := range g.objects {
		g.showSome(o)
	}
}

// fillSome sets a part of a new object.
func (g *generator) fillSome(o object) {
	if o.typ.shape == array && g.oneIn(2) {
		g.fill(o, g.oneIn(2))
		return
	}
	for range g.IntN(3) {
		leaf := g.leaf(o)
		g.within(pick(g, "", "if ("+g.plainCondition()+")"), func() { g.do("%s = %s", leaf.text, g.value(leaf.typ)) })
	}
}

// setMembers writes every scalar of an object, and one member of each union.
func (g *generator) setMembers(o object) {
	switch t := o.typ; t.shape {
	case array:
		g.fill(o, true)
	case structure, union:
		for _, f := range t.fields {
			if g.setMembers(object{text: o.text + "." + f.name, typ: f.typ}); t.shape == union {
				break
			}
		}
	case wild:
		g.do("%s = %s", o.text, g.initialiser(t))
	default:
		g.do("%s = %s", o.text, pick(g, g.distinct(), g.small(1)))
	}
}

func (g *generator) fillArray() {
	if o, found := g.part(func(o object) bool { return o.typ.shape == array && !o.constant }); found && g.cost*o.typ.length < maxCost {
		g.fill(o, g.oneIn(2))
	}
}

// fill writes the elements of an array in a loop: all of them, or some.
func (g *generator) fill(o object, all bool) {
	i, n, start, step := g.name("k"), o.typ.count, 0, 1
	if n == "" {
		n = fmt.Sprint(o.typ.length)
	}
	if !all {
		n, start, step = pick(g, n, "(int)("+g.below(n)+")"), pick(g, 0, 0, 1), pick(g, 1, 1, 2)
	} else if g.slips() {
		n += pick(g, " + 1", " - 1")
	}
	head, element := fmt.Sprintf("for (int %s = %d; %[1]s < %[3]s; %[1]s += %[4]d)", i, start, n, step), o.text+"["+i+"]"
	switch g.IntN(5) {
	case 0:
		head = fmt.Sprintf("for (int %s = %s; %[1]s-- > %[3]d;)", i, n, start)
	case 1:
		p := g.name("p")
		g.line("AT %s *%s = %s;", o.typ.elem.name, p, o.text)
		head, element = fmt.Sprintf("for (int %s = %d; %[1]s < %[3]s; %[1]s++, %[4]s++)", i, start, n, p), "(*"+p+")"
	}
	g.within(head, func() {
		g.counters = append(g.counters, i)
		g.setMembers(object{text: element, typ: o.typ.elem})
	})
}

// sibling returns an object of the same type that may be copied to o, or pointed to in its place.
func (g *generator) sibling(o object) object {
	other, found := g.addressed(func(p object) bool {
		return p.typ == o.typ && p.partial == o.partial && p.mixed == o.mixed && !p.constant && !p.bitField
	})
	if !found {
		return o
	}
	return other
}

func (g *generator) copyAggregate() {
	to, found := g.part(func(o object) bool { return o.typ.shape >= array && o.typ.count == "" && !o.constant })
	if !found {
		return
	}
	from, found := g.part(func(o object) bool { return o.typ == to.typ && (to.partial || !o.partial) })
	switch {
	case !found:
	case to.typ.shape != array && g.oneIn(2) && !strings.Contains(to.text+from.text, "."):
		g.do("%s = %s", to.text, from.text)
	case to.typ.shape == array && g.oneIn(2):
		n := 1 + g.IntN(to.typ.length)
		room := fmt.Sprint(to.typ.length - n + 1)
		g.do("memmove(%s + %s, %s + %s, (%s) * sizeof *%[1]s)", to.text, pick(g, "0", g.below(room)), from.text, pick(g, "0", g.below(room)), pick(g, fmt.Sprint(n), g.below(fmt.Sprint(n+1))))
	default:
		g.do("memmove(&%s, &%s, sizeof %[1]s)", to.text, from.text)
	}
	g.showSome(to)
}

// alias declares a pointer to one of two objects.
func (g *generator) alias() {
	o, found := g.addressed(func(o object) bool { return o.typ.count == "" && !o.bitField && !o.constant })
	if !found {
		return
	}
	p, other := g.name("p"), g.sibling(o)
	g.line("AT %s *%s = %s ? &%s : &%s;", o.typ.name, p, g.plainCondition(), o.text, other.text)
	target := object{text: "(*" + p + ")", typ: o.typ, partial: o.partial, mixed: o.mixed, lasting: o.lasting && other.lasting}
	g.objects = append(g.objects, target)
	g.statement()
	switch g.IntN(4) {
	case 0:
		g.within(fmt.Sprintf("if (%s %s &%s)", p, pick(g, "==", "!="), o.text), func() {
			g.statement()
			g.showSome(target)
		})
	case 1:
		g.do("%s = (%s *)((size_t)%[1]s %[3]s)", p, o.typ.name, pick(g, "", "+ 8 - 8", "^ 0", "* 1"))
	}
}

func (g *generator) stackArray() {
	g.within("", func() {
		o := g.dynamicArray("v")
		g.line("%s %s[%s]; UNSET(%[2]s)", o.typ.elem.name, o.text, o.typ.count)
		g.use(g.initialise(o))
	})
}

// dynamicArray declares the length of an array that is yet to be made.
func (g *generator) dynamicArray(prefix string) object {
	t := &ctype{shape: array, elem: g.memberType(g.uses[wilds] && g.oneIn(2)), length: 1 + g.IntN(3), count: g.name("n")}
	t.size = t.length * t.elem.size
	g.line("AT int %s = %s + %d;", t.count, pick(g, g.below(fmt.Sprint(2+g.IntN(8))), "(u8)"+g.input(), "2"), t.length)
	return object{text: g.name(prefix), typ: t, mixed: t.hasPointers()}
}

func (g *generator) initialise(o object) object {
	switch g.IntN(3) {
	case 0:
		g.do("memset(%s, 0, %s)", o.text, o.bytes())
	case 1:
		g.fill(o, true)
		o.partial = o.typ.hasHoles()
	default:
		g.fillSome(o)
		o.partial = true
	}
	return o
}

// use writes some statements with a new dynamic array in scope.
func (g *generator) use(o object) {
	outer := g.scope
	g.objects, g.counters = append(g.objects, o), append(g.counters, o.typ.count)
	g.statements()
	g.showSome(o)
	if o.typ.elem.shape == integer {
		g.line("TRY_ELEMENT(&%s[0], (u8)%s);", o.text, g.small(1))
	}
	g.scope = outer
}
