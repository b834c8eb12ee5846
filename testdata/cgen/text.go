package cgen

import "fmt"

// A text is a buffer of characters.
type text struct {
	name, size string
	// A rough text may be without its final zero.
	rough bool
}

func textKinds() []kind {
	return []kind{
		{1, func(g *generator) { g.declareText("") }}, {1, (*generator).heapText},
		{6, (*generator).changeText}, {4, (*generator).showText}, {3, (*generator).scribble},
	}
}

func (g *generator) literal() string {
	return pick(g, `""`, `"a"`, `"ab"`, `"b,a"`, `"abc"`, `"cab,"`, `"a\0b"`, `"\377b"`, `"baca"`)
}

func (g *generator) declareText(storage string) {
	t := text{g.name("t"), fmt.Sprint(pick(g, 5, 6, 8, 12, 32, 300)), g.oneIn(3)}
	if storage != "" || g.oneIn(2) {
		g.line("%schar %s[%s] = %s;", storage, t.name, t.size, g.literal())
	} else {
		g.line("char %s[%s]; UNSET(%[1]s) AT strcpy(%[1]s, %[3]s);", t.name, t.size, g.literal())
	}
	g.texts = append(g.texts, t)
}

func (g *generator) heapText() {
	t := text{g.name("t"), g.name("n"), g.oneIn(3)}
	g.line("AT int %s = 5 + %s;", t.size, g.below("8"))
	g.line("AT char *%s = %s(%s);", t.name, g.allocator(), t.size)
	g.within("if ("+t.name+")", func() {
		g.do("strcpy(%s, %s)", t.name, g.literal())
		g.texts = append(g.texts, t, t)
		g.changeText()
		g.statements()
		g.showText()
		g.free(t.name)
	})
}

// withTexts writes lines in which $T is a string in a buffer of $N bytes, $S another string, and $C a character.
func (g *generator) withTexts(lines string) {
	t, other, source := pick(g, g.texts...), pick(g, g.texts...), g.literal()
	if other != t && !other.rough && !g.oneIn(3) {
		source = "TEXT(" + other.name + ")"
	}
	head, room := "", t.size
	if t.rough {
		g.line("TRY_TEXT(%s);", t.name)
		head = fmt.Sprintf(pick(g, "if (WHEN(IS_TEXT(%s)))", "REQUIRE(IS_TEXT(%s))"), t.name)
	}
	if g.slips() {
		room = "(" + room + " + 1)"
	}
	g.within(head, func() {
		g.expand(lines, "$T", t.name, "$S", source, "$N", room, "$C", pick(g, "'a'", "'b'", "','", "0", "(char)"+g.small(1)))
	})
}

func (g *generator) changeText() {
	g.withTexts(pick(g,
		"if (strlen($S) < $N) { AT strcpy($T, $S); }",
		"if (strlen(TEXT($T)) + strlen($S) < $N) { AT strcat($T, $S); }",
		"if (strlen(TEXT($T)) + 2 < $N) { AT strncat($T, $S, (u32)$V % 3); }",
		"AT size_t $P = (u32)$V % 3;\nif ($P <= strlen(TEXT($T)) && $P + strlen($S) < $N) { AT strcpy($T + $P, $S); }",
		"AT strncpy($T, $S, $N - 1);\nAT $T[$N - 1] = 0;",
		"AT size_t $P = strlen($S);\nif ($P < $N) { AT memcpy($T, $S, $P); $T[$P] = 0; }",
		"AT SHOW(snprintf($T, $N, \"%d\", $V));",
		"AT SHOW(snprintf($T, $N, \"%s,%2u%c\", $S, (u8)$V, $C));",
		"if ((u32)$V < strlen(TEXT($T))) { AT $T[$V] = $C; }",
		"AT size_t $P = strlen(TEXT($T));\nif ($P > 1) { AT $T["+pick(g, "0", "1", "$P - 1", "$P - 2")+"] = __VERIFIER_nondet_int() & 1 ? $C : 0; }",
		"AT size_t $P = strlen(TEXT($T));\nif ($P > 1) { AT $T["+pick(g, "0", "1", "$P - 1")+"] = __VERIFIER_nondet_int() & 1; }",
		"AT size_t $P = strlen(TEXT($T));\nif ($P + 1 < $N) { AT $T[$P] = $C; $T[$P + 1] = 0; }",
		"AT char *$P = strchr(TEXT($T), ',');\nif ($P) { AT *$P = 0; SHOW(strlen(TEXT($P + 1))); }",
		"for (char *$P = $T; GET(*$P); $P++) {\nif (*$P == 'a') { AT *$P = $C; }\n}",
		"const char *$P = $S; int $Q = 0;\nfor (; $Q < $N - 1 && GET($P[$Q]); $Q++) { AT $T[$Q] = $P[$Q]; }\nAT $T[$Q] = 0;",
		"if (strlen($S) < $N) {\nchar *$P = $T; const char *$Q = $S;\nAT while ((*$P++ = *$Q++)) {}\nAT SHOW($P - $T);\n}",
		"char *$P = $T;\nwhile (GET(*$P) == 'a') $P++;\nAT SHOW(strlen(TEXT($P)));\nTRY_ELEMENT($P, 1);",
		"AT int $P = (u32)$V % $N;\nAT memset($T, $C, $P);\nAT $T[$P] = 0;",
		"if (GET($T[0])) { AT memmove($T, $T + 1, strlen(TEXT($T))); }",
	) + "\nAT SHOW(strlen(TEXT($T)));")
}

func (g *generator) showText() {
	g.withTexts(pick(g,
		"AT SHOW(strcmp(TEXT($T), $S) "+g.relation()+" 0);",
		"AT SHOW(strncmp(TEXT($T), $S, (u32)$V % 4) "+g.relation()+" 0);",
		"if (!strcmp(TEXT($T), $S)) { AT SHOW(strlen($T)); }",
		"AT SHOW(strnlen(TEXT($T), (u8)$V));",
		"AT SHOW("+pick(g, "strspn", "strcspn")+"(TEXT($T), $S));",
		"AT char *$P = "+pick(g, "strchr(TEXT($T), $C)", "strrchr(TEXT($T), $C)", "strstr(TEXT($T), $S)")+";\nAT SHOW($P ? $P - $T : -1);\nif ($P) { AT SHOW(GET(*$P)); }",
		"if ((u32)$V <= strlen(TEXT($T))) { AT SHOW(GET($T[$V])); }",
		"if ((u32)$V <= strlen(TEXT($T))) { AT SHOW(strlen($T + $V)); }",
		"int $P = 0;\nwhile (GET($T[$P])) $P++;\nAT SHOW($P);\nTRY_ELEMENT(&$T[0], $P + 1);",
		"AT char *$P = strdup(TEXT($T));\nif ($P) {\nAT SHOW(strlen($P));\nAT SHOW(GET(*$P));\nTRY_ELEMENT($P, (u8)$V);\nAT free($P);\n}",
	))
}

// scribble writes to a text with no care for its end.
func (g *generator) scribble() {
	switch t := pick(g, g.texts...); {
	case !t.rough:
		g.do("%s[%s] = 0", t.name, g.below(t.size))
	case g.oneIn(3):
		g.do("memset(%s + %s, %s, %s)", t.name, g.below("2"), pick(g, "0", "'x'"), pick(g, g.below("4"), t.size+" - 1"))
	case g.oneIn(3):
		g.do("strncpy(%s, %s, %s)", t.name, g.literal(), g.below("5"))
	default:
		g.do("%s[%s] = %s", t.name, pick(g, g.below(t.size), g.below("5"), fmt.Sprint(g.IntN(5))), pick(g, "0", "'y'", g.small(0)))
	}
}
