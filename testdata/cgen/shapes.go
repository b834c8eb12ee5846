package cgen

import (
	"fmt"
	"slices"
)

// A container is a linked structure $T of nodes $N. Its code works on the containers s and
// t, which differ, and on a number key. $NEW declares a node n with no links, and $DROP frees one.
type container struct {
	links, roots, support, empty string
	adds, others, destroys       []string
}

const (
	destroyList = "while (s->head) {\n$N *gone = s->head;\n!$DROP(gone);\ns->head = gone->next;\n?$DROP(gone);\n}"
	visitList   = "int length = 0;\nfor ($N *it = s->head; it; it = it->next) {\nlength++;\nSHOW(it->key);\n~it->key = $D;\n}\nSHOW(length);"
	peekList    = "if (s->head && s->head->next) {\ns->head->key = $D;\ns->head->next->key = $D;\nSHOW(s->head->key);\nSHOW(s->head->next->next == 0);\n}\nTRY_ELEMENT((int *)s->head, 0);"
	nodeOfLink  = "($N *)((char *)it - __builtin_offsetof($N, link))"
)

func containers() []container {
	return []container{{
		links: "$N *next;", roots: "$N *head;",
		support: "static void $T_clear($N *n) {\nif (n) {\n!$DROP(n);\n?$T_clear(n->next);\n$DROP(n);\n}\n}",
		adds: []string{
			"$NEW\n?n->next = s->head;\ns->head = n;\n!t->head = n;",
			"$NEW\n$N **at = &s->head;\nwhile (*LIVE(at) && (*at)->key < key) {\nat = &(*at)->next;\n}\n?n->next = *at;\n*at = n;",
		},
		others: []string{
			visitList, peekList,
			"if (s->head || $E) {\n$N *gone = s->head;\n?s->head = gone->next;\n?$DROP(gone);\n}",
			"$N *done = 0;\nwhile (s->head) {\n$N *it = s->head;\ns->head = it->next;\n?it->next = done;\ndone = it;\n}\ns->head = done;",
			"for ($N **at = &s->head; *LIVE(at);) {\n$N *it = *at;\nif (it->key == key) {\n?*at = it->next;\n$DROP(it);\n} else {\nat = &it->next;\n}\n}",
			"$N **at = &t->head;\nwhile (*LIVE(at)) {\nat = &(*at)->next;\n}\n*at = s->head;\n?s->head = 0;",
			"$N *it = s->head;\nwhile (it && $C) {\nit = it->next;\n}\nif (it && (!t->head || $E)) {\nt->head = it->next;\n?it->next = 0;\n}",
		},
		destroys: []string{destroyList, "$T_clear(s->head);\ns->head = 0;"},
	}, {
		links: "$N *next;", roots: "$N *head, *tail;",
		adds: []string{
			"$NEW\nif (s->tail) {\n?s->tail->next = n;\n} else {\ns->head = n;\n}\n?s->tail = n;",
			"$NEW\nn->next = s->head, s->head = n;\n?if (!s->tail) s->tail = n;",
		},
		others: []string{
			visitList, peekList,
			"if (s->head) {\n$N *gone = s->head;\ns->head = gone->next;\n?if (!s->head) s->tail = 0;\n$DROP(gone);\n}",
			"if (s->head && s->head->next) {\n$N *gone = s->head->next;\ns->head->next = gone->next;\n?if (s->tail == gone) s->tail = s->head;\n$DROP(gone);\n}",
			"if (s->head) {\nif (t->tail) {\nt->tail->next = s->head;\n} else {\nt->head = s->head;\n}\n?t->tail = s->tail;\n?s->head = 0;\n?s->tail = 0;\n}",
			"if (s->tail) {\nSHOW(s->tail->key);\nSHOW(s->tail == s->head);\nSHOW(s->tail->next == 0);\n}",
		},
		destroys: []string{destroyList + "\n?s->tail = 0;"},
	}, {
		links: "$N *next, *prev;", roots: "$N *head, *tail;",
		adds: []string{
			"$NEW\n?n->prev = s->tail;\nif (s->tail) {\ns->tail->next = n;\n} else {\ns->head = n;\n}\n?s->tail = n;",
			"$NEW\nn->next = s->head;\nif (s->head) {\n?s->head->prev = n;\n} else {\n?s->tail = n;\n}\ns->head = n;",
			"$N *it = s->head;\nwhile (it && $C) {\nit = it->next;\n}\nif (it && it->next) {\n$NEW\nn->prev = it, n->next = it->next;\n?it->next->prev = n;\n?it->next = n;\n}",
		},
		others: []string{
			visitList, peekList,
			"$N *it = s->head;\nwhile (it && it->key != key) {\nit = it->next;\n}\nif (it) {\nif (it->prev) {\n?it->prev->next = it->next;\n} else {\ns->head = it->next;\n}\n" +
				"if (it->next) {\n?it->next->prev = it->prev;\n} else {\n?s->tail = it->prev;\n}\n$DROP(it);\n}",
			"if (s->head) {\n$N *gone = s->head;\ns->head = gone->next;\nif (s->head) {\n?s->head->prev = 0;\n} else {\n?s->tail = 0;\n}\n$DROP(gone);\n}",
			"for ($N *it = s->tail; it; it = it->prev) {\nSHOW(it->key);\nSHOW(it == s->head);\n}",
		},
		destroys: []string{destroyList + "\n?s->tail = 0;", "while (s->tail) {\n$N *gone = s->tail;\ns->tail = gone->prev;\n$DROP(gone);\n}\n?s->head = 0;"},
	}, {
		links: "struct $T_link { struct $T_link *next, *prev; } link;", roots: "struct $T_link ring;",
		empty: "s->ring.next = s->ring.prev = &s->ring;",
		adds: []string{
			"$NEW\nn->link.next = &s->ring, n->link.prev = s->ring.prev;\n?s->ring.prev->next = &n->link;\n?s->ring.prev = &n->link;",
			"$NEW\nn->link.next = s->ring.next, n->link.prev = &s->ring;\n?s->ring.next->prev = &n->link;\n?s->ring.next = &n->link;",
		},
		others: []string{
			"{\nstruct $T_link *it = $C ? s->ring.next : s->ring.prev;\nif (it != &s->ring) {\n?it->prev->next = it->next;\n?it->next->prev = it->prev;\n$DROP(" + nodeOfLink + ");\n}\n}",
			"for (struct $T_link *it = s->ring.prev; it != &s->ring; it = it->prev) {\n$N *n = " + nodeOfLink + ";\nSHOW(n->key);\n}",
			"struct $T_link *it = s->ring.next;\nif (it != &s->ring) {\n?s->ring.next = it->next;\n?it->next->prev = &s->ring;\nit->next = t->ring.next, it->prev = &t->ring;\nt->ring.next->prev = it, t->ring.next = it;\n}",
			"SHOW(s->ring.next == s->ring.prev);\nSHOW(s->ring.next->next == &s->ring);\nSHOW(s->ring.next->prev == &s->ring);",
		},
		destroys: []string{"while (s->ring.next != &s->ring) {\nstruct $T_link *it = s->ring.next;\ns->ring.next = it->next;\n?$DROP(" + nodeOfLink + ");\n}\n?s->ring.prev = &s->ring;"},
	}, {
		links: "$N *next;", roots: "$N *head;",
		adds: []string{"$NEW\nif (s->head) {\nn->next = s->head->next;\n?s->head->next = n;\n} else {\nn->next = n;\n}\nif (!s->head || $C) s->head = n;"},
		others: []string{
			"if (s->head) {\ns->head = s->head->next;\nSHOW(s->head->key);\nSHOW(s->head == s->head->next);\n}",
			"if (s->head) {\n$N *gone = s->head->next;\n?s->head->next = gone->next;\n?if (gone == s->head) s->head = 0;\n$DROP(gone);\n}",
		},
		destroys: []string{"if (s->head) {\n$N *it = s->head->next;\nwhile (it != s->head) {\n$N *gone = it;\nit = it->next;\n$DROP(gone);\n}\n?$DROP(it);\ns->head = 0;\n}"},
	}, {
		links: "$N *next;", roots: "$N *chains[3];",
		adds: []string{"$NEW\nint i = key % 3;\n?n->next = s->chains[i];\ns->chains[i] = n;\n!s->chains[0] = n;"},
		others: []string{
			"int i = key % 3;\nfor ($N *it = s->chains[i]; it; it = it->next) {\nSHOW(it->key);\n}",
			"int i = key % 3;\n$N *gone = s->chains[i];\nif (gone) {\n?s->chains[i] = gone->next;\n?$DROP(gone);\n}",
			"for (int i = 0; i < 3; i++) {\nwhile (s->chains[i]) {\n$N *it = s->chains[i];\nint j = (it->key + 1) % 3;\ns->chains[i] = it->next;\n?it->next = t->chains[j];\nt->chains[j] = it;\n}\n}",
		},
		destroys: []string{"for (int i = $E; i < 3; i++) {\nwhile (s->chains[i]) {\n$N *gone = s->chains[i];\ns->chains[i] = gone->next;\n$DROP(gone);\n}\n}"},
	}, {
		links: "$N *left, *right;", roots: "$N *root;",
		support: `static void $T_clear($N *n) {
			if (n) {
			?$T_clear(n->left);
			!$T_clear(n->left);
			?$T_clear(n->right);
			$DROP(n);
			}
			}
			static $N *$T_insert($N *root, $N *n) {
			if (!root) return n;
			if (n->key < root->key) {
			$N *below = $T_insert(root->left, n);
			?root->left = below;
			} else {
			$N *below = $T_insert(root->right, n);
			root->right = below;
			!root->left = below;
			}
			return root;
			}`,
		adds: []string{
			"$NEW\n$N **at = &s->root;\nwhile (*LIVE(at)) {\nat = key < (*at)->key ? &(*at)->left : &(*at)->right;\n}\n*at = n;\n!t->root = n;",
			"$NEW\n$N *root = $T_insert(s->root, n);\ns->root = root;",
		},
		others: []string{
			"if (s->root) {\n$N **at = &s->root;\nwhile ((*at)->left) {\nat = &(*at)->left;\n}\n$N *gone = *at;\n?*at = gone->right;\n!*at = 0;\n$DROP(gone);\n}",
			"if (s->root && s->root->left) {\n$N *up = s->root->left;\n?s->root->left = up->right;\n?up->right = s->root;\ns->root = up;\n}",
			"int depth = 0;\nfor ($N *it = s->root; it; it = $C ? it->left : it->right) {\ndepth++;\nSHOW(it->key);\n}\nSHOW(depth);",
			"if (s->root && (!t->root || $E)) {\nt->root = s->root->right;\n?s->root->right = 0;\n}",
		},
		destroys: []string{
			"$T_clear(s->root);\ns->root = 0;",
			"while (s->root) {\n$N *it = s->root;\nif (it->left) {\ns->root = it->left;\nit->left = s->root->right;\n?s->root->right = it;\n} else {\ns->root = it->right;\n$DROP(it);\n}\n}",
		},
	}}
}

// shapeScenario builds, changes and frees two containers of one kind.
func (g *generator) shapeScenario(head string) {
	c, t := pick(g, containers()...), g.name("set")
	g.careless = pick(g, 0, 10, 6, 6)
	names := []string{"$NEW", fmt.Sprintf("%s_node *n = %[1]s_make(key);", t), "$N", t + "_node", "$T", t, "$DROP", t + "_drop"}
	g.write("typedef struct $N $N;\nstruct $N { int key; char *name; "+c.links+" };\ntypedef struct { "+c.roots+" } $T;", names...)
	own, disown := "", ""
	if g.oneIn(3) {
		own, disown = "n->name = malloc(4);", "?free(n->name);"
	}
	g.write("static $N *$T_make(int key) {\n$N *n = calloc(1, sizeof *n);\nif (!n) abort();\nn->key = key;\n"+own+"\nreturn n;\n}", names...)
	g.write("static void $DROP($N *n) {\n"+disown+"\nfree(n);\n}\n"+c.support, names...)

	// A step is written once as a function, or in place wherever it is used.
	step := func(body string) string {
		if g.oneIn(3) {
			return "{\n" + body + "\n}"
		}
		name := g.name("f")
		g.write("static void "+name+"($T *s, $T *t, int key) {\n"+body+"\n}", names...)
		return name + "(s, t, key);"
	}
	add, destroy := step(pick(g, c.adds...)), step(pick(g, c.destroys...))
	steps := []string{add}
	for _, body := range some(g, 2, 4, slices.Concat(c.adds[1:], c.others)...) {
		steps = append(steps, step(body))
	}
	const newKey, swap = "key = __VERIFIER_nondet_uint() % 6;\n", "{\n$T *other = s;\ns = t, t = other;\n}"
	g.within(head, func() {
		g.write("$T first = {0}, second = {0}, *s = &first, *t = &second;\nint key = 1;", names...)
		if c.empty != "" {
			g.write(c.empty+"\n"+swap+"\n"+c.empty, names...)
		}
		g.write(pick(g, "while (__VERIFIER_nondet_uint() % 4) {\n", "while ("+anotherTurn+") {\n", "for (int k = 0; k < 3; k++) {\n")+newKey+add+"\n}", names...)
		if g.oneIn(2) {
			g.code("while (%s) {", anotherTurn)
			for _, s := range steps {
				g.write("if ($C) {\n"+newKey+s+"\n}", names...)
			}
			g.code("}")
		} else {
			for range 1 + g.IntN(4) {
				g.write(pick(g, steps...), names...)
			}
		}
		g.write(destroy+"\n"+swap+"\n"+destroy, names...)
	})
}
