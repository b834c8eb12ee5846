package cgen

import (
	"fmt"
	"slices"
	"strings"
)

// Correct is the comment that starts a scenario of the family "owners" in which no fault is planted.
const Correct = "// correct"

// The templates here are libraries of nodes $N that hang from $H. An operation has the holders a and b and a
// number n, and ends with $OUT. A line that starts with capitals and a colon is only for a scenario with all these traits:
//
//	S  a node owns a string        T  a pointer to the tail       H  there are two holders
//	K  a node owns another list    P  links back                  R  the client gets no head back
const ownedNode = `static $N *$T_make(int n) {
	$N *made = malloc(sizeof *made);
	if (!made) return 0;
	made->key = n, $LINKS;
	P:made->prev = 0;
	K:made->kids = 0;
	S:made->name = $TEXT;
	S:if (!made->name) {
	S:?free(made);
	S:return 0;
	S:}
	K:for (int i = 0; i < n % 3; i++) {
	K:$T_kid *kid = malloc(sizeof *kid);
	K:if (!kid) break;
	K:kid->next = made->kids, made->kids = kid;
	K:}
	return made;
	}
	static void $T_drop($N *gone) {
	S:?free(gone->name);
	K:!gone->kids = 0;
	K:for ($T_kid *kid = gone->kids, *next; kid; kid = next) {
	K:!free(kid);
	K:next = kid->next;
	K:?free(kid);
	K:}
	?free(gone);
	}`

// unlink takes out gone, which follows before, or is the first.
const unlink = `if (before) {
	?before->next = gone->next;
	} else {
	?$H = gone->next;
	}
	P:?if (gone->next) gone->next->prev = before;
	T:?if ($L == gone) $L = before;
	`

// A repertoire has the choices of operations on a list or a tree.
type repertoire struct {
	links, clearLinks string
	grow, clear, rest []string
}

func ownedList() repertoire {
	const made = "$N *made = $T_make(n);\nif (!made) $OUT\n"
	return repertoire{"*next", "made->next = 0", []string{
		made + "?made->next = $H;\n!made->next = made;\nP:?if ($H) $H->prev = made;\nT:?if (!$H) $L = made;\n$H = made;",
		made + `if (!$H) {
			$H = made;
			} else {
			$N *end = $H;
			while (end->next) end = end->next;
			!end = $H;
			end->next = made;
			P:?made->prev = end;
			!made->next = $H;
			}
			T:?$L = made;`,
		made + `$N **link = &$H, *before = 0;
			while (*link && (*link)->key < n) {
			before = *link, link = &(*link)->next;
			}
			?made->next = *link;
			*link = made;
			P:made->prev = before;
			P:?if (made->next) made->next->prev = made;
			T:?if (!made->next) $L = made;`,
		"T:" + made + "T:if ($L) {\nT:$L->next = made;\nT:} else {\nT:$H = made;\nT:}\nTP:?made->prev = $L;\nT:?$L = made;",
	}, []string{
		"for ($N *it = $H, *next; it; it = next) {\n!free(it);\nnext = it->next;\n$T_drop(it);\n}\n?$H = 0;\nT:?$L = 0;",
		"while ($H) {\n$N *gone = $H;\n$H = gone->next;\n?$T_drop(gone);\n}\nT:?$L = 0;",
		"$T_drop_all($H);\n?$H = 0;\nT:?$L = 0;",
	}, []string{
		"$N *gone = $H, *before = 0;\nif (!gone) $OUT\n" + unlink + "?$T_drop(gone);",
		"$N *gone = $H, *before = 0;\nwhile (gone && gone->key != n) {\nbefore = gone, gone = gone->next;\n}\nif (!gone) $OUT\n" + unlink + "?$T_drop(gone);",
		"P:$N *gone = $H;\nwhile (gone && gone->key != n) gone = gone->next;\nif (!gone) $OUT\n$N *before = gone->prev;\n" + unlink + "?$T_drop(gone);",
		"TP:$N *gone = $L;\nif (!gone) $OUT\n$N *before = gone->prev;\n" + unlink + "?$T_drop(gone);",
		`$N *before = 0;
			for ($N **link = &$H; *link;) {
			$N *gone = *link;
			if (gone->key % 2 == n % 2) {
			!free(gone);
			?*link = gone->next;
			P:?if (gone->next) gone->next->prev = before;
			?$T_drop(gone);
			} else {
			before = gone, link = &gone->next;
			}
			}
			T:?$L = before;`,
		"$N *done = 0, *it = $H;\nT:?$L = it;\nwhile (it) {\n$N *next = it->next;\n?it->next = done;\nP:?it->prev = next;\ndone = it, it = next;\n}\n?$H = done;",
		"for ($N *it = $H; it; it = it->next) {\nTRY_VALUE(it->key);\nS:TRY_VALUE(*(char *)it->name);\n}",
		"T:if ($L) {\nTRY_VALUE($L->key);\n}",
		"TP:for ($N *it = $L; it; it = it->prev) {\nTRY_VALUE(it->key);\n}",
		"S:if (!$H) $OUT\nvoid *name = $TEXT;\nif (!name) $OUT\n?free($H->name);\n?$H->name = name;\n!if ($H->next) $H->next->name = name;",
		`H:$N *gone = $H, *before = 0;
			if (!gone) $OUT
			` + unlink + `gone->next = $B;
			P:?if ($B) $B->prev = gone;
			T:?if (!$B) b->tail = gone;
			$B = gone;`,
		`H:if (!$B) $OUT
			?if (a == b) $OUT
			$N **link = &$H, *before = 0;
			while (*LIVE(link)) {
			before = *link, link = &(*link)->next;
			}
			*link = $B;
			P:?$B->prev = before;
			?$B = 0;
			T:$L = b->tail;
			T:?b->tail = 0;`,
	}}
}

func ownedTree() repertoire {
	return repertoire{"*left, *right", "made->left = made->right = 0", []string{
		"$H = $T_insert($H, n);",
		`$N **link = &$H;
			while (*link) {
			?if ((*link)->key == n) $OUT
			link = n < (*link)->key ? &(*link)->left : &(*link)->right;
			!if (*link) break;
			}
			*link = $T_make(n);
			!if (*link) (*link)->left = $H;`,
	}, []string{
		"$T_drop_all($H);\n?$H = 0;",
		`while ($H) {
			$N *top = $H, *left = top->left;
			if (left) {
			?top->left = left->right;
			left->right = top, $H = left;
			} else {
			$H = top->right;
			?$T_drop(top);
			}
			}`,
	}, []string{
		"for ($N *it = $H; it; it = n < it->key ? it->left : it->right) {\nTRY_VALUE(it->key);\nS:TRY_VALUE(*(char *)it->name);\n}",
		"if (!$H) $OUT\n$N **link = &$H;\nwhile ((*link)->left) link = &(*link)->left;\n$N *gone = *link;\n?*link = gone->right;\n!*link = 0;\n?$T_drop(gone);",
		"$N *top = $H;\nif (!top || !top->right) $OUT\n$H = top->right;\n?top->right = $H->left;\n?$H->left = top;",
		"if (!$H) $OUT\n?$T_drop_all($H->left);\n?$H->left = 0;\n!$H->left = $H->right;",
	}}
}

// The recursive helpers, which a scenario has if it names them.
const (
	dropList = "static void $T_drop_all($N *gone) {\nif (!gone) return;\n?$T_drop_all(gone->next);\n$T_drop(gone);\n!$T_drop_all(gone->next);\n}"
	dropTree = "static void $T_drop_all($N *gone) {\nif (!gone) return;\n?$T_drop_all(gone->left);\n!$T_drop_all(gone->left);\n?$T_drop_all(gone->right);\n$T_drop(gone);\n}"
	insert   = `static $N *$T_insert($N *at, int n) {
		if (!at) return $T_make(n);
		if (n < at->key) {
		at->left = $T_insert(at->left, n);
		!at->right = at->left;
		} else if (n > at->key) {
		$N *right = $T_insert(at->right, n);
		?at->right = right;
		}
		return at;
		}`
)

// handOut gives the client a node of its own, and takes it back.
const handOut = `$N *$T_take($PARAMETERS) {
	$N *gone = $H, *before = 0;
	if (!gone) return 0;
	!if (gone->next) return gone->next;
	` + unlink + `gone->next = 0;
	return gone;
	}
	void $T_release($N *gone) {
	for ($N *next; gone; gone = next) {
	next = gone->next;
	$T_drop(gone);
	}
	}`

// A holding is a way in which a client holds a structure. $A and $C are its two handles.
type holding struct{ traits, parameters, arguments, head, other, tail string }

// ownerScenario writes a library of lists or trees, which is correct or has one fault.
func (g *generator) ownerScenario(head string) {
	t, isTree := g.name("chain"), g.oneIn(4)
	h := pick(g,
		holding{"RHT", "struct $T *a, struct $T *b, int n", "$A, $C", "a->head", "b->head", "a->tail"},
		holding{"RHT", "struct $T *a, struct $T *b, int n", "$A, $C", "a->head", "b->head", "a->tail"},
		holding{"RH", "$N **a, $N **b, int n", "&$A, &$C", "(*a)", "(*b)", ""},
		holding{"RT", "int unused, int n", "0", "$T_head", "", "$T_tail"},
		holding{"", "$N *a, int n", "$A", "a", "", ""})
	s, dropAll, traits := ownedList(), dropList, h.traits+strings.Join(some(g, 0, 3, "S", "K", "P"), "")
	if isTree {
		s, dropAll, traits = ownedTree(), dropTree, strings.ReplaceAll(traits, "P", "")
	}
	if isTree || g.oneIn(2) {
		traits = strings.ReplaceAll(traits, "T", "")
	}
	// The traits on the first line of an operation are for all of it.
	fitting := func(choices []string) []string {
		return slices.DeleteFunc(choices, func(text string) bool { _, fits := withTraits(text, traits); return !fits })
	}
	operations := slices.Concat([]string{pick(g, s.clear...)}, some(g, 1, 2, fitting(s.grow)...), some(g, 1, 4, fitting(s.rest)...))
	result, out, call := "void ", "return;", "$T_%d(%s, below(8));"
	if !strings.Contains(traits, "R") {
		result, out, call = "$N *", "return a;", "$A = next_head($A, $T_%d(%s, below(8)), sizeof($N));"
	}
	// Strings of one type are one kind to the analysis, so a fault would spoil the proofs of the other scenarios.
	text, textType := "calloc(1, sizeof(struct $T_text))", "struct $T_text"
	if strings.HasSuffix(head, "scenario0(void)") {
		text, textType = `strdup("text")`, "char"
	}
	library, calls := []string{ownedNode}, []string{}
	for _, helper := range [][2]string{{"$T_drop_all", dropAll}, {"$T_insert", insert}} {
		if strings.Contains(strings.Join(operations, ""), helper[0]) {
			library = append(library, helper[1])
		}
	}
	for i, body := range operations {
		library = append(library, fmt.Sprintf("%s$T_%d($PARAMETERS) {\n%s\n$OUT\n}", result, i, body))
		calls = append(calls, fmt.Sprintf(call, i, h.arguments))
	}
	if !isTree && strings.Contains(traits, "R") && g.oneIn(3) {
		library, calls = append(library, handOut), append(calls, "$T_release($T_take("+h.arguments+", 0));")
	}
	handle, created := "$N *", "0"
	if strings.HasPrefix(h.parameters, "struct") {
		handle, created = "struct $T *", "$T_create()"
		library = append(library, "struct $T *$T_create(void) {\nreturn calloc(1, sizeof(struct $T));\n}\nvoid $T_destroy(struct $T *a) {\n?$T_0(a, a, 0);\nfree(a);\n}")
	}
	parts := strings.NewReplacer("$PARAMETERS", h.parameters, "$LINKS", s.clearLinks, "$TEXT", text, "$OUT", out,
		"$H", h.head, "$B", h.other, "$L", h.tail, "$A", "handles[i]", "$C", "handles[below(2)]")
	spell := func(template string) string {
		return strings.NewReplacer("$N", t+"_node", "$T", t).Replace(parts.Replace(template))
	}

	lines := g.planted(strings.Join(library, "\n"), traits)
	g.line("%s", spell("typedef struct $T_node $N; typedef struct $T_kid { struct $T_kid *next; } $T_kid; struct $T_text { char first; };"))
	g.line("%s", spell("struct $T_node { "+strings.Join(some(g, 4, 4, "int key;", "$N "+s.links+";", "$N *prev;", textType+" *name; struct $T_kid *kids;"), " ")+" };"))
	g.line("%s", spell("struct $T { $N *head, *tail; }; static $N *$T_head, *$T_tail;"))
	for _, line := range lines {
		g.code("%s", spell(line))
	}
	g.nativeOnly(func() {
		g.within(head, func() {
			g.line("%s", spell(handle+"handles[2] = {"+created+", "+created+"};"))
			if created != "0" {
				g.line("if (!handles[0] || !handles[1]) native_stop();")
			}
			g.within("for (int call = 0; call < 3 * CALLS; call++)", func() {
				// It is cleared seldom, and grows often.
				g.line("int i = !below(4), chosen = below(3) ? below(%d) : 1;", len(calls))
				for i, call := range calls {
					g.line("if (chosen == %d && (chosen || !below(3))) %s", i, spell(call))
				}
			})
			if created != "0" {
				g.line("%s", spell("$T_destroy(handles[0]), handles[0] = 0;"))
			}
			g.line("%s", spell("KEEP(handles) KEEP($T_head)"))
		})
	})
}

// withTraits removes the traits that text starts with, and reports whether they are among some.
func withTraits(text, traits string) (_ string, fits bool) {
	needed, rest, found := strings.Cut(text, ":")
	if !found || strings.Trim(needed, "SKTPHR") != "" {
		return text, true
	}
	return rest, strings.Trim(needed, traits) == ""
}

// planted returns the lines of a template that fit some traits. Half of the time, one of those that start with ? or ! slips.
func (g *generator) planted(template, traits string) (lines []string) {
	var marked []int
	for line := range strings.SplitSeq(template, "\n") {
		if line, fits := withTraits(strings.TrimSpace(line), traits); fits && line != "" {
			if line[0] == '?' || line[0] == '!' {
				marked = append(marked, len(lines))
			}
			lines = append(lines, line)
		}
	}
	slip := -1
	if g.oneIn(2) {
		slip = pick(g, marked...)
	} else {
		g.line(Correct)
	}
	for _, i := range slices.Backward(marked) {
		if (lines[i][0] == '!') == (i == slip) {
			lines[i] = lines[i][1:]
		} else {
			lines = slices.Delete(lines, i, i+1)
		}
	}
	return lines
}
