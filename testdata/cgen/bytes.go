package cgen

import "fmt"

func byteKinds() []kind {
	return []kind{{3, (*generator).setBytes}, {4, (*generator).moveBytes}, {4, (*generator).pun}, {1, (*generator).compareBytes}, {1, (*generator).copyByBytes}}
}

// isBytes reports whether any bytes may be written to o.
func isBytes(o object) bool { return !o.mixed && !o.constant && !o.bitField && o.typ.size > 1 }

// span returns the address of n bytes inside o.
func (g *generator) span(o object, n int) string {
	room := min(o.typ.size-n+1, pick(g, 4, 16, 1000))
	offset := fmt.Sprint(pick(g, 0, g.IntN(room)))
	if step := pick(g, 1, 2, 4, 8); g.oneIn(2) {
		offset = fmt.Sprintf("%s * %d", g.below(fmt.Sprint((room+step-1)/step)), step)
	}
	return fmt.Sprintf("((u8 *)%s + %s)", o.address(), offset)
}

// length returns a number that is at most n.
func (g *generator) length(n int) string {
	step := pick(g, 1, 1, 2, 4, 8)
	least := pick(g, 0, g.IntN(n+1))
	return pick(g, fmt.Sprint(n), fmt.Sprintf("%d + %s * %d", least, g.below(fmt.Sprint((n-least)/step+1)), step))
}

func (g *generator) runLength(most int) int {
	return 1 + pick(g, g.IntN(most), most-1, g.IntN(min(most, 8)))
}

func (g *generator) setBytes() {
	if o, found := g.part(isBytes); found {
		n := g.runLength(o.typ.size)
		g.do("memset(%s, %s, %s)", g.span(o, n), pick(g, "0", "0", "1", "255", "0x40", g.small(0)), g.length(n))
		g.showSome(o)
	}
}

func (g *generator) moveBytes() {
	to, found := g.part(isBytes)
	from, also := g.part(func(o object) bool { return !o.mixed && !o.bitField && (to.partial || !o.partial) })
	if found && also {
		n := g.runLength(min(to.typ.size, from.typ.size))
		g.do("memmove(%s, %s, %s)", g.span(to, n), g.span(from, n), g.length(n))
		g.showSome(to)
	}
}

// pun accesses memory with another type than it has.
func (g *generator) pun() {
	t := g.scalarType()
	o, found := g.part(func(o object) bool { return isBytes(o) && o.typ.size >= t.size })
	if !found {
		return
	}
	view := object{text: fmt.Sprintf("((struct __attribute__((packed)) { %s x; } *)%s)->x", t.name, g.span(o, t.size)), typ: t, partial: o.partial}
	if g.oneIn(2) {
		g.showObject(view)
		return
	}
	g.do("%s = %s", view.text, g.value(t))
	g.showSome(o)
}

func (g *generator) compareBytes() {
	wanted := func(o object) bool { return isBytes(o) && !o.partial }
	a, found := g.part(wanted)
	b, also := g.part(wanted)
	if !found || !also {
		return
	}
	n := g.runLength(min(a.typ.size, b.typ.size))
	if g.oneIn(2) {
		g.do("SHOW(memcmp(BYTES(%s, %d), BYTES(%s, %[2]d), %[2]d) %[4]s 0)", g.span(a, n), n, g.span(b, n), g.relation())
	} else {
		g.do("SHOW(!memchr(BYTES(%s, %d), %s, %[2]d))", g.span(a, n), n, g.small(0))
	}
}

// copyByBytes moves an object, pointers and all, through a loop.
func (g *generator) copyByBytes() {
	to, found := g.addressed(func(o object) bool {
		return o.typ.size <= 48 && o.typ.count == "" && !o.partial && !o.constant && !o.bitField
	})
	if !found || g.cost > 100 {
		return
	}
	target, source, i := g.name("p"), g.name("p"), g.name("k")
	g.line("AT u8 *%s = (u8 *)&%s, *%s = (u8 *)&%s;", target, to.text, source, g.sibling(to).text)
	g.line("for (size_t %s = 0; %[1]s < sizeof(%s); %[1]s++) { AT %[3]s[%[1]s] = %[4]s[%[1]s]; }", i, to.typ.name, target, source)
	g.showSome(to)
}
