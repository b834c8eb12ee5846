package cgen

import (
	"fmt"
	"slices"
	"strings"
)

func (g *generator) declareItems() {
	g.line(`#include "item.h"`)
	g.write(`static item *make_item(int key) {
		item *made = malloc(sizeof *made);
		if (made) {
		made->key = key, made->count = 0, made->data = 0, made->next = made->peer = 0, made->act = 0, made->hidden = 0;
		}
		return made;
		}`)
	g.line("static int same_number(int n) { return n; }")
	g.line("static pair same_pair(pair both) { return both; }")
	g.line("static pair half_pair(int x) { pair half; UNSET(half) half.x = x; return half; }")
}

// newWeb declares the globals and the helpers. It returns the globals that may refer to blocks.
func (g *generator) newWeb(library bool, without ...int) (w *web, holders []string) {
	w = &web{generator: g, borrows: library && g.oneIn(2), lean: !library && !g.oneIn(3)}
	w.chooseThemes(without)
	item, link, wild, number, hidden := g.name("g"), g.name("g"), g.name("g"), g.name("g"), g.name("g")
	g.write("static item $I = {$D, 0, {1, 2}}, *$L;\nstatic wild $W;\nstatic i32 $N = $D;\nstatic size_t $H;", "$I", item, "$L", link, "$W", wild, "$N", number, "$H", hidden)
	w.reach = reach{links: []string{link}, wilds: []string{wild}, ints: []string{number}, hidden: []string{hidden}}
	if !w.themes[owning] {
		w.items = []string{"&" + item}
	}
	if w.themes[indexing] {
		w.table = g.name("t")
		g.line("static i32 %s[%d];", w.table, pick(g, 8, 1000, 1000))
	}
	for range w.upTo(3) + map[bool]int{true: 2}[library] {
		w.helper(library)
	}
	return w, []string{item, link, wild, hidden}
}

// helper writes a function of type action. Its n is from 0 to 5.
func (w *web) helper(exported bool) {
	name := w.name("f")
	w.inHelper, w.calls, w.recent = true, 1, map[string]place{}
	w.block(fmt.Sprintf("%sint %s(item *a, item *b, wild p, wild *out, int n)", map[bool]string{false: "static "}[exported], name), func() {
		w.items, w.borrowed = append(slices.Clip(w.items), "a", "a", "a", "b", "b"), []string{"p"}
		w.wilds, w.loose = append(slices.Clip(w.wilds), "*LIVE(out)", "*LIVE(out)"), []string{"*LIVE(p)"}
		// An analysis may always follow a call that has no loop and makes no call.
		w.write(pick(w.generator, "int r = 0;", "int r = same_number(0);", "int r = same_number(0);", "int r = 2;\nwhile (r) r--;"))
		if w.themes[locals] {
			w.declareLocal()
		}
		parts := append(slices.Repeat([]func(){w.change}, w.upTo(4)-1+w.IntN(4)/3), func() { pick(w.generator, w.themed...)(w) })
		if len(w.helpers) > 0 && w.oneIn(2) {
			parts = append(parts, func() { w.call(pick(w.generator, w.helpers...), "n") })
		}
		if w.themes[recursing] {
			parts = append(parts, func() { w.recurse(name) })
		}
		for _, part := range some(w.generator, len(parts), len(parts), parts...) {
			part()
		}
		if exported { // no caller is there to look
			w.code("SHOW(r);")
			w.glance()
		}
		w.code("return r;")
	})
	w.inHelper, w.helpers = false, append(w.helpers, name)
}

func (w *web) call(callee, n string) {
	w.guarded("r = $F($A);", "$F", callee, "$A", w.arguments(n))
}

func (w *web) recurse(self string) {
	if w.oneIn(2) {
		w.write("if (a->next && n > 0) {\nr += $F(a->next, $B, p, out, n - 1);\n}", "$F", self, "$B", pick(w.generator, "a", "b"))
	} else {
		w.block("if (n > 0)", func() { w.call(self, "n - 1") })
	}
}

// callScenario calls a few helpers again and again, in states that differ a little.
func (g *generator) callScenario(head string) {
	w, holders := g.newWeb(false)
	w.calls, w.recent = 3, map[string]place{}
	w.block(head, func() {
		g.code("int r = 0, n = __VERIFIER_nondet_uint() %% 5;")
		owned := w.populate()
		for range 1 + g.IntN(2) {
			w.episode()
		}
		for _, item := range owned {
			w.write("if ($C) {\nfree($I->data);\nfree($I);\n} else {\n$I->peer = $L, $L = $I;\n}", "$I", item, "$L", w.links[0])
		}
		g.line("KEEP(%s)", strings.Join(holders, ") KEEP("))
	})
}

// populate makes and links the scenario's own items, and returns those on the heap.
func (w *web) populate() (owned []string) {
	var made []string
	for i := range map[bool]int{false: 2, true: 4}[w.themes[deep] || w.themes[recursing]] {
		name := w.name("v")
		if w.themes[owning] || w.oneIn(4) {
			w.line("AT item *%s = make_item(%s); if (!%[1]s) abort();", name, w.distinct())
			owned = append(owned, name)
		} else {
			w.write("item $V = {$D, 0, {1, 2}};", "$V", name)
			name = "&" + name
		}
		for _, link := range []string{"next", "peer"} {
			if i > 0 && (link == "next" || w.oneIn(2)) {
				w.code("%s = %s;", memberOf(name, link), pick(w.generator, made[i-1], made[i-1], pick(w.generator, made...)))
			}
		}
		if w.themes[owning] {
			w.code("%s = calloc(2, sizeof(i32));", memberOf(name, "data"))
		}
		if w.themes[dispatching] {
			w.code("%s = %s;", memberOf(name, "act"), pick(w.generator, w.helpers...))
		}
		made = append(made, name)
	}
	number, unset, wild := w.name("v"), w.name("v"), w.name("v")
	w.write("i32 $N = $D;\nwild $W = $P;", "$N", number, "$W", wild, "$P", map[bool]string{false: "0", true: "calloc(2, sizeof(i32))"}[w.themes[owning]])
	w.line("i32 %s; UNSET(%[1]s)", unset)
	for _, global := range w.items {
		w.code("%s = %s;", memberOf(global, "next"), made[len(made)-1])
	}
	w.items = slices.Concat(w.items, made, made[len(made)-1:], made[len(made)-1:])
	w.ints, w.loose, w.wilds = append(w.ints, number), []string{unset}, append(w.wilds, wild)
	return owned
}

// episode calls a helper in a row, or in both arms of a branch, which start from the same state.
func (w *web) episode() {
	callee := pick(w.generator, w.helpers[len(w.helpers)-1], pick(w.generator, w.helpers...))
	n := pick(w.generator, "n", "n", fmt.Sprint(w.IntN(5)))
	// Arguments that are chosen outside the blocks become the habit of all of them.
	w.arguments(n)
	if w.guards = nil; !w.lean && w.oneIn(2) {
		w.visit(callee, n)
		return
	}
	w.block("if ("+anyChoice+")", func() { w.visit(callee, n) })
	w.block("else", func() { w.visit(callee, n) })
}

// visit may call a helper often, so that its results are reused. Then it changes something, and shows what one more call does.
func (w *web) visit(callee, n string) {
	switch w.setNumber(); w.IntN(4) {
	case 0, 1:
		w.guarded("r = $F($A);\nr = $F($A);\n~r = $F($A);", "$F", callee, "$A", w.arguments(n))
	case 2:
		w.block(fmt.Sprintf("for (int k = 0; k < %s; k++)", pick(w.generator, "2", "3", "12", "n")), func() {
			if w.call(callee, pick(w.generator, n, n, "k % 5")); w.oneIn(3) {
				w.change()
			}
		})
	}
	for _, change := range some(w.generator, w.IntN(2), 2, w.setNumber, w.setNumber, w.change) {
		change()
	}
	w.guarded("r = $F($A);\nSHOW(r);", "$F", callee, "$A", w.arguments(n))
	if w.themes[hiding] {
		w.useHidden()
	}
	w.glance()
}

// glance shows what a call may have changed.
func (w *web) glance() {
	for _, number := range w.ints {
		w.code("SHOW(%s);", number)
	}
	for _, item := range slices.Compact(slices.Sorted(slices.Values(w.items))) {
		w.code("SHOW(%s);", memberOf(item, w.member))
	}
	for range 2 {
		w.guarded("SHOW($X);", "$X", w.number())
		delete(w.recent, "number")
	}
	if w.themes[owning] || w.themes[locals] || w.themes[outputs] {
		w.guarded("TRY_ELEMENT($X, 0);\n~TRY_FREE($X);\n~SHOW($X == 0);", "$X", w.wild())
	}
	if w.themes[linking] || w.themes[locals] || w.themes[deep] {
		w.guarded("TRY_ELEMENT((wild)$X, 0);\nSHOW($X == $Y);", "$X", w.link(), "$Y", w.item())
	}
	if w.themes[copying] || w.themes[outputs] || w.themes[owning] || w.themes[hiding] {
		w.block("if ("+pick(w.generator, "1", "1", "r == 0", "r != 0")+")", w.readLoose)
	}
}

// openScenario exports the helpers to a client that builds items itself.
func (g *generator) openScenario(head string) {
	w, holders := g.newWeb(true)
	testsNull := g.IntN(2)
	if testsNull == 1 {
		g.line("int %s(item *a, wild *out) { if (!a->data || !a->act || !*out) return 0; return 1; }", g.name("tests_null"))
	}
	g.nativeOnly(func() {
		g.within(head, func() {
			for _, helper := range w.helpers {
				g.line("OFFER(%s)", helper)
			}
			g.line("use_items(%d, %d); KEEP(%s)", map[bool]int{true: 1}[w.borrows], testsNull, strings.Join(holders, ") KEEP("))
		})
	})
}
