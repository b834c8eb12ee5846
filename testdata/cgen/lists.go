package cgen

import (
	"fmt"
	"strings"
)

func listKinds() []kind {
	return thenShow((*generator).showLists, []kind{
		{6, (*generator).push}, {3, (*generator).rearrange}, {1, (*generator).walk}, {2, (*generator).useBookmark}, {1, (*generator).localList},
	})
}

func (g *generator) showLists() {
	g.template(pick(g, g.lists...), "TRY_ELEMENT((int *)$B, 0);\n"+pick(g,
		"if ($L) { AT SHOW(GET($L->key)); }",
		"if ($L && GET($L->next)) { AT SHOW(GET($L->next->key)); }",
		"if ($L) { AT SHOW(GET($L->next) == $B); }",
		"if ($L && $M) { AT SHOW($L == $M); }",
		"if (WHEN(VALID($B, 4))) { AT SHOW(GET($B->key)); }"))
}

// template writes lines in which $L is a list, $M another and $B the bookmark.
func (g *generator) template(list, lines string) {
	other := pick(g, g.lists...)
	for other == list {
		other = pick(g, g.lists...)
	}
	g.expand(lines, "$L", list, "$M", other, "$B", g.bookmark)
}

// expand writes lines in which $P and $Q are new names, $V is a small number and $D a distinct one.
func (g *generator) expand(lines string, names ...string) {
	replacer := strings.NewReplacer(append(names, "$P", g.name("p"), "$Q", g.name("p"), "$V", g.small(1), "$D", g.distinct())...)
	for line := range strings.SplitSeq(replacer.Replace(lines), "\n") {
		g.line("%s", strings.TrimSpace(line))
	}
}

func (g *generator) push() {
	if g.oneIn(3) && g.cost < 100 {
		g.within(fmt.Sprintf("for (int k = %s; k > 0; k--)", pick(g, "2", "3", g.input())), g.pushOne)
	} else {
		g.pushOne()
	}
}

func (g *generator) pushOne() {
	g.template(pick(g, g.lists...), fmt.Sprintf("AT node *$P = %s;\nif ($P) {\nAT $P->key = $D;\n%s%s\n}",
		pick(g, "malloc(sizeof(node))", "allocate(sizeof(node))", "calloc(1, sizeof(node))"),
		pick(g, "", "AT $P->extra = 3;\n", "AT $B = $P;\n"),
		pick(g, "AT $P->next = $L; $L = $P;", "AT $P->next = $L; $L = $P;",
			"node **$Q = &$L;\nwhile (GET(*$Q)) { AT $Q = &(*$Q)->next; }\nAT $P->next = 0; *$Q = $P;",
			"node **$Q = &$L;\nwhile (GET(*$Q) && GET((*$Q)->key) < $P->key) { AT $Q = &(*$Q)->next; }\nAT $P->next = *$Q; *$Q = $P;")))
}

func (g *generator) rearrange() {
	list := pick(g, g.lists...)
	if g.oneIn(8) {
		g.freeList(list)
		return
	}
	g.template(list, pick(g,
		"if ($L) {\nAT node *$P = $L;\nAT $L = $P->next;\nAT SHOW(GET($P->key));\nAT free($P);\n}",
		"if ($L) {\nAT node *$P = $L;\nAT $L = $P->next;\nAT $P->next = $M; $M = $P;\n}",
		"if ($L && GET($L->next)) {\nAT node *$P = $L->next;\nAT $L->next = $P->next;\nAT $L->key = $P->key + 1;\nAT dispose($P);\n}",
		"if ($L && GET($L->next)) {\nAT node *$P = $L, *$Q = $P->next;\nAT $P->key = $V;\nAT $Q->key = 77;\nAT SHOW(GET($P->key));\nAT SHOW($P == $Q);\n}",
		"if ($L && $M) {\nAT $L->key = $M->key - 1;\nAT SHOW($L->key - $M->key);\n}",
		"if ($L && $V > 2) {\nAT $L = $L->next;\n}",
		"node *$P = 0;\nwhile ($L) {\nAT node *$Q = $L->next; $L->next = $P; $P = $L; $L = $Q;\n}\nAT $L = $P;",
		"AT node *$P = $L; $L = $M; $M = $P;",
		"for (node **$P = &$L; GET(*$P);) {\nAT node *$Q = *$P;\nif (GET($Q->key) > $V) { AT *$P = $Q->next; free($Q); } else $P = &$Q->next;\n}",
	))
}

func (g *generator) freeList(list string) {
	g.template(list, pick(g,
		"while ($L) {\nAT node *$P = $L->next;\nAT free($L);\nAT $L = $P;\n}",
		"for (node *$P = $L, *$Q; $P; $P = $Q) {\nAT $Q = $P->next;\nAT dispose($P);\n}\nAT $L = 0;"))
}

func (g *generator) walk() {
	g.template(pick(g, g.lists...), "int $Q = 0;\nfor (node *$P = $L; $P; $P = GET($P->next)) {\nAT $Q++;\nAT SHOW(GET($P->key));\nTRY_VALUE($P->extra);\n"+
		pick(g, "AT $P->key = $V;", "AT $P->extra = $Q;", "if (GET($P->key) == $V) break;", "if (GET($P->key) > $V) $B = $P;", "AT SHOW($P == $B);")+
		"\n}\nAT SHOW($Q);")
}

// useBookmark goes through a pointer to a node that may have been freed since.
func (g *generator) useBookmark() {
	g.template(pick(g, g.lists...), pick(g,
		"AT $B = $L;",
		"if ($L && GET($L->next)) { AT $B = $L->next->next; }",
		"if ($L) { AT $B = $L->next; }",
		"if ($B) { REQUIRE(VALID($B, 4)) AT $B->key = $D; }",
		"if (WHEN(VALID($B, 4))) { AT SHOW(GET($B->key)); }",
		"if ($L && $B) { REQUIRE(VALID($B, 4)) AT $L->key = 50; $B->key = 60; SHOW(GET($L->key)); }",
		"TRY_FREE($B);"))
}

func (g *generator) localList() {
	g.within("", func() {
		list := g.name("list")
		g.line("node *%s = 0;", list)
		g.lists = append(g.lists, list, list, list)
		g.push()
		g.statements()
		if !g.slips() {
			g.freeList(list)
		}
	})
}
