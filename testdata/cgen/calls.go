package cgen

import (
	"fmt"
	"slices"
	"strings"
)

// A function takes two small numbers, then a pointer to one type, and returns a small number.
type function struct {
	name    string
	pointee *ctype
}

func callKinds() []kind {
	return []kind{{6, (*generator).call}, {2, (*generator).callOften}, {1, (*generator).callVariadic}, {1, (*generator).callByValue}, {1, (*generator).sort}}
}

func (g *generator) declareHelpers() {
	g.line("typedef i32 *wild;")
	g.line("typedef struct node { int key; struct node *next; i16 extra; } node;")
	g.line("static i64 last_of(int n, ...) {")
	g.line("  __builtin_va_list all; __builtin_va_start(all, n); i64 last = 0;")
	g.line("  for (; n > 0; n--) last = n & 1 ? __builtin_va_arg(all, int) : *__builtin_va_arg(all, i32 *);")
	g.line("  __builtin_va_end(all); return last;")
	g.line("}")
	g.line("static int by_byte(const void *a, const void *b) { return GET(*(const u8 *)a) - GET(*(const u8 *)b); }")
	g.line("static wild dangling(void) { i32 local[2] = {1, 2}; wild p = local; return p; }")
	g.line("static void *allocate(size_t size) { AT return malloc(size); }")
	g.line("static void dispose(void *p) { AT free(p); }")
}

func (g *generator) function() {
	f := function{g.name("f"), pick(g, g.types...)}
	if len(g.functions) > 0 && g.oneIn(2) {
		f.pointee = pick(g, g.functions...).pointee
	}
	depth, small, p := g.name("n"), g.name("s"), g.name("p")
	g.budget, g.cost = 1+g.IntN(5), 20
	g.within(fmt.Sprintf("static int %s(int %s, int %s, %s *%s)", f.name, depth, small, f.pointee.name, p), func() {
		g.smalls, g.counters = append(g.smalls, small), []string{depth}
		g.objects = append(g.objects, object{text: "(*" + p + ")", typ: f.pointee, mixed: true})
		g.declareLocals(1)
		for recursive := g.oneIn(4); g.budget > 0; {
			if g.statement(); recursive && g.oneIn(3) {
				recursive = false
				g.within(fmt.Sprintf("if (%s > 0 && %[1]s < 12)", depth), func() { g.callWith(f, f.name, depth+" - 1") })
			}
		}
		g.do("return %s", pick(g, g.small(1), small))
	})
	g.functions = append(g.functions, f)
}

func (g *generator) call() {
	if len(g.functions) == 0 {
		return
	}
	f := pick(g, g.functions...)
	callee := f.name
	if g.oneIn(3) {
		other := pick(g, slices.DeleteFunc(slices.Clone(g.functions), func(h function) bool { return h.pointee != f.pointee })...)
		callee = g.name("t")
		g.line("%sint (*%s[3])(int, int, %s *) = {%s, %s, %[4]s};", pick(g, "", "static "), callee, f.pointee.name, f.name, other.name)
		callee += "[" + g.below("3") + "]"
	}
	g.callWith(f, callee, g.small(0))
}

func (g *generator) callWith(f function, callee, first string) {
	o, found := g.addressed(func(o object) bool { return o.typ == f.pointee && !o.partial && !o.constant && !o.bitField })
	if !found {
		o = object{text: g.name("v"), typ: f.pointee, mixed: true}
		g.line("%s %s; memset(&%[2]s, 0, sizeof %[2]s);", o.typ.name, o.text)
		g.objects = append(g.objects, o)
	}
	result := pick(g, g.smalls...)
	g.do("%s = %s(%s, %s, &%s)", result, callee, first, g.small(1), o.text)
	g.do("SHOW(%s)", result)
	g.showObject(g.leaf(o))
	g.glance()
}

// glance shows some of the globals.
func (g *generator) glance() {
	switch {
	case g.uses[wilds]:
		g.showWild(pick(g, g.wild...))
	case g.uses[lists]:
		g.showLists()
	default:
		g.showObject(g.leaf(pick(g, g.objects[:2]...)))
	}
}

// callOften makes a function hot, so that its results are reused.
func (g *generator) callOften() {
	times, i := pick(g, 3, 8, 40), g.name("k")
	if len(g.functions) == 0 || g.cost > 20 {
		return
	}
	g.within(fmt.Sprintf("for (int %s = 0; %[1]s < %d; %[1]s++)", i, times), func() {
		g.counters, g.inLoop = append(g.counters, i), true
		g.repeated(times, func() {
			g.call()
			g.statement()
		})
	})
	for range 1 + g.IntN(3) {
		g.statement()
		g.call()
	}
}

func (g *generator) callVariadic() {
	var args []string
	n := 1 + g.IntN(8)
	for i := n; i > 0; i-- {
		args = append(args, []string{"&" + g.objects[0].text, g.small(1)}[i&1])
	}
	g.do("SHOW(last_of(%d, %s))", n, strings.Join(args, ", "))
}

func (g *generator) callByValue() {
	if o, found := g.part(func(o object) bool { return o.typ.shape > array && !o.constant && !o.partial && !o.mixed }); found {
		copied := object{text: g.name("v"), typ: o.typ}
		g.line("AT %s %s = same_%[1]s(%[3]s);", o.typ.name, copied.text, o.text)
		if !slices.ContainsFunc(o.typ.fields, func(f field) bool { return f.typ.hasHoles() }) {
			g.showSome(copied)
		}
	}
}

func (g *generator) sort() {
	if o, found := g.addressed(func(o object) bool { return isBytes(o) && !o.partial && o.typ.shape == array && o.typ.length <= 16 }); found {
		g.do("qsort(%s, %d, sizeof *%[1]s, by_byte)", o.text, o.typ.length)
		g.showSome(o)
	}
}
