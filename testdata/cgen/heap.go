package cgen

import "fmt"

func heapKinds() []kind { return []kind{{5, (*generator).heapArray}} }

func wildKinds() []kind {
	return thenShow((*generator).readWild, []kind{
		{3, (*generator).aimWild}, {4, (*generator).allocateWild}, {2, (*generator).freeWild}, {1, (*generator).resizeWild},
		{3, (*generator).writeWild}, {1, (*generator).testWild},
	})
}

// thenShow makes each kind of statement end with show.
func thenShow(show func(*generator), kinds []kind) []kind {
	for i, k := range kinds {
		kinds[i].write = func(g *generator) {
			k.write(g)
			show(g)
		}
	}
	return kinds
}

func (g *generator) allocator() string { return pick(g, "malloc", "malloc", "allocate") }

func (g *generator) free(p string) { g.do("%s(%s)", pick(g, "free", "free", "dispose"), p) }

// heapArray writes the whole life of a block.
func (g *generator) heapArray() {
	o := g.dynamicArray("h")
	o.lasting = true
	cleared := g.oneIn(4)
	if cleared {
		g.line("AT %s *%s = calloc(%s, sizeof *%[2]s); PIN(%[2]s)", o.typ.elem.name, o.text, o.typ.count)
	} else {
		g.line("AT %s *%s = %s(%s); PIN(%[2]s)", o.typ.elem.name, o.text, g.allocator(), o.bytes())
	}
	head := "if (" + o.text + ")"
	if g.slips() && o.typ.elem.size < 8 {
		head = ""
	}
	g.within(head, func() {
		if !cleared {
			o = g.initialise(o)
		}
		g.use(o)
		if g.oneIn(2) {
			g.resize(o)
		}
		if !g.slips() {
			g.free(o.text)
		}
		if g.slips() {
			g.within("if ("+g.plainCondition()+")", func() { g.free(o.text) })
		}
	})
}

func (g *generator) resize(o object) {
	n, p := g.name("n"), g.name("p")
	g.line("AT int %s = %s + %d;", n, pick(g, g.below("8"), o.typ.count+" * 2", "1"), o.typ.length)
	g.line("AT void *%s = realloc(%s, %s * sizeof *%[2]s); PIN(%[1]s)", p, o.text, n)
	g.line("if (%s) { AT %s = %[1]s; %[3]s = %[4]s; }", p, o.text, o.typ.count, n)
	o.partial = true
	g.showSome(o)
	g.use(o)
}

// wildPointer returns a variable or member that holds one.
func (g *generator) wildPointer() object {
	o, found := g.part(func(o object) bool { return o.typ == wildPointer && !o.constant })
	if !found {
		return g.wild[0]
	}
	return o
}

func (g *generator) wildValue() string {
	switch g.IntN(9) {
	case 0:
		return "0"
	case 1, 2, 5, 6:
		return g.get(g.wildPointer())
	case 7:
		return fmt.Sprintf("(__VERIFIER_nondet_int() & 1 ? %s : %s)", g.get(g.wildPointer()), g.get(g.wildPointer()))
	case 3:
		p, k := g.get(g.wildPointer()), 1+g.IntN(2)
		g.need("VALID(%s, %d)", p, 4*k+1)
		return fmt.Sprintf("%s + %d", p, k)
	case 4:
		if g.outermost && g.cost == 1 && g.oneIn(3) {
			return "dangling()"
		}
	}
	if o, found := g.find(func(o object) bool { return o.lasting && isBytes(o) && o.typ.size >= 4 }); found {
		return "(wild)" + o.address()
	}
	return "0"
}

func (g *generator) aimWild() { g.do("%s = %s", g.wildPointer().text, g.wildValue()) }

func (g *generator) wildLength() string {
	return pick(g, fmt.Sprint(1+g.IntN(4)), "(1 + "+g.below("4")+")")
}

func (g *generator) allocateWild() {
	p := g.name("p")
	if g.oneIn(3) {
		g.line("AT wild %s = calloc(%s, 4);", p, g.wildLength())
	} else {
		g.line("AT wild %s = %s(%s * 4);", p, g.allocator(), g.wildLength())
	}
	if g.oneIn(2) {
		g.line("if (%s) { AT *%[1]s = %s; }", p, g.distinct())
	}
	g.objects = append(g.objects, object{text: p, typ: wildPointer, mixed: true})
	if !g.oneIn(4) {
		g.within(pick(g, "", "if (__VERIFIER_nondet_int() & 1)"), func() { g.do("%s = %s", pick(g, g.wildPointer(), g.wild[0], g.wild[1]).text, p) })
	}
}

func (g *generator) freeWild() {
	o := g.wildPointer()
	if !o.partial {
		g.line("TRY_FREE(%s);", o.text)
	}
	p := g.get(o)
	g.need("OWNS(%s)", p)
	g.insist("%s(%s)%s", pick(g, "free", "free", "dispose"), p, pick(g, "", ", "+o.text+" = 0"))
}

func (g *generator) resizeWild() {
	from := g.get(g.wildPointer())
	g.need("OWNS(%s)", from)
	g.insist("%s = realloc(%s, %s * 4)", g.wildPointer().text, from, g.wildLength())
}

// wildElement returns an element that a wild pointer leads to.
func (g *generator) wildElement(o object) object {
	p, i := g.get(o), pick(g, "0", "0", "0", "0", "1", g.below("2"))
	g.need("VALID(%s, 4 * (%s) + 4)", p, i)
	return object{text: fmt.Sprintf("%s[%s]", p, i), typ: i32, partial: true}
}

func (g *generator) writeWild() {
	if o := g.wildPointer(); !o.partial {
		g.within("if ("+o.text+")", func() { g.insist("%s = %s", g.wildElement(o).text, g.distinct()) })
	}
}

func (g *generator) readWild() {
	g.showWild(g.wildPointer())
	g.showWild(pick(g, g.wild...))
}

func (g *generator) showWild(o object) {
	if !o.partial {
		g.line("TRY_ELEMENT(%s, %d);", o.text, pick(g, 0, 0, 1, 2))
	}
	if g.oneIn(3) {
		g.do("SHOW(%s == %s)", g.get(o), pick(g, "0", g.wild[1].text))
	} else {
		g.do("SHOW(%s)", g.get(g.wildElement(o)))
	}
}

func (g *generator) testWild() {
	if o := g.wildPointer(); !o.partial {
		g.within(fmt.Sprintf("if (%s %s %s)", o.text, pick(g, "==", "!="), pick(g, "0", "0", g.wild[0].text, "&"+g.objects[0].text)), func() {
			g.statement()
			g.readWild()
		})
	}
}
