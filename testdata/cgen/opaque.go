package cgen

import (
	"fmt"
	"strings"
)

// A feature is a part of an opaque type $T: its members, how create and destroy
// treat them, and operations on the handles a and b, a number n and a listener.
// $GET and $PUT allocate and free, and $G starts the names of globals.
type feature struct {
	members, create, destroy string
	operations               []string
}

func features() []feature {
	return []feature{{
		members: "u8 *bytes; int used, room;",
		create: `a->used = 0, a->room = 0, a->bytes = 0;
			if (n > 0 && n < 100) {
			a->bytes = $GET(n);
			a->room = a->bytes || $E ? n + $E : 0;
			}`,
		destroy: "?$PUT(a->bytes);",
		operations: []string{
			`if (a->used == a->room + $E) {
			if (a->room > 1000) return -1;
			u8 *more = $GET(a->room * 2 + 1);
			if (!more) return -1;
			if (a->bytes) { AT memcpy(more, a->bytes, a->used); }
			?$PUT(a->bytes);
			a->bytes = more, a->room = a->room * 2 + 1 + $E;
			}
			a->bytes[a->used++] = $D;`,
			"if (a->used < a->room + $E) {\na->bytes[a->used] = $D;\na->used++;\n}",
			"if (a->used > 0 - $E) {\na->used--;\nSHOW(GET(a->bytes[a->used]));\n}",
			"if (n >= 0 - $E && n < a->used + $E) {\nSHOW(GET(a->bytes[n]));\n}",
			"if (n >= 0 && n <= a->used + $E) {\na->used = n;\n}",
			"$PUT(a->bytes);\n?a->bytes = 0;\n?a->room = 0;\na->used = 0;",
			"if (a != b || $E) {\n?$PUT(a->bytes);\na->bytes = b->bytes, a->used = b->used, a->room = b->room;\n?b->bytes = 0, b->room = 0;\nb->used = 0;\n}",
			"u8 *bytes = a->bytes;\nint used = a->used, room = a->room;\na->bytes = b->bytes, a->used = b->used, a->room = b->room;\nb->bytes = bytes, b->used = used;\n?b->room = room;",
			"if (b->used > 0 && a->room - a->used >= b->used - $E) {\nmemmove(a->bytes + a->used, b->bytes, b->used);\nint before = b->used;\na->used += before;\nSHOW(b->used - before);\n}",
			"SHOW(a->room - a->used);\nSHOW(a->used);\nSHOW(a->bytes == 0);\nSHOW(a->bytes == b->bytes);\nTRY_ELEMENT(a->bytes, 0);",
		},
	}, {
		members: "struct $T_node { struct $T_node *next; int key; } *head; int count;",
		create:  "a->head = 0, a->count = 0;",
		destroy: "while (a->head) {\n$T_node *gone = a->head;\na->head = gone->next;\n?$PUT(gone);\n}",
		operations: []string{
			"$T_node *made = a->count < 100 ? $GET(sizeof *made) : 0;\nif (!made) return -1;\n?made->key = $D;\nmade->next = a->head, a->head = made;\n?a->count++;",
			"if (!a->head) return -1;\n$T_node *gone = a->head;\n?a->head = gone->next;\n?$PUT(gone);\n?a->count--;",
			"if (a->count > 0) {\nSHOW(GET(a->head->key));\n}",
			"int length = 0;\nfor ($T_node *it = a->head; it; it = it->next) {\nlength++;\nTRY_VALUE(it->key);\n~listen(&it->key);\n}\nSHOW(length - a->count);",
			"if (b->head) {\n$T_node *moved = b->head;\n?b->head = moved->next;\nb->count--, a->count++;\nmoved->next = a->head, a->head = moved;\n}",
			"if (a->head && b->head) {\na->head->key = $D;\nb->head->key = $D;\nSHOW(GET(a->head->key));\n}",
			"SHOW(a->count);\nSHOW(a->head == 0);\nif (a->head) {\nSHOW(a->head->next == 0);\n}",
		},
	}, {
		members: "int mode, level; const int *scale; listener *listen;",
		create:  "?a->mode = 0;\na->level = $D, a->scale = $G_scales, a->listen = 0;",
		operations: []string{
			"if (n >= 0 && n < 4 + $E) {\na->mode = n;\n}",
			"a->mode = (GET(a->mode) + 1) % (4 + $E);",
			"SHOW($G_scales[GET(a->mode)]);",
			"a->scale = n > 2 ? $G_scales + 3 : n < 0 && $E ? 0 : $G_scales + 1;",
			"SHOW(*LIVE(a->scale));\nTRY_ELEMENT(a->scale, 1);",
			"a->listen = listen;",
			"int event = $D;\nif (a->listen) {\nSHOW(a->listen(&event));\n}\nSHOW(event);",
			"a->level = $D;\n~listen(&b->level);\n~b->level = $D;\nSHOW(a->level);",
			"SHOW(a->level);\nTRY_VALUE(a->mode);\nSHOW(a == b);",
		},
	}, {
		create:  "$G_open++;",
		destroy: "$G_open--;\n?if ($G_current == a) $G_current = 0;",
		operations: []string{
			"$G_current = a;",
			"if ($G_current) {\n$G_current->serial = $D;\nSHOW(a->serial);\n}",
			"a->serial = $D;\nif ($G_current) {\nSHOW($G_current->serial);\nSHOW($G_current == b);\n}",
			"if (!$G_cache || $E) {\n$G_cache = $GET(sizeof(int));\n}\nif ($G_cache) {\n?*LIVE($G_cache) = $D;\n}",
			"$PUT($G_cache);\n?$G_cache = 0;",
			"if ($G_cache) {\nSHOW(GET(*LIVE($G_cache)));\n}\nSHOW($G_open);",
		},
	}}
}

// opaqueScenario writes a library whose clients only hold handles.
func (g *generator) opaqueScenario(head string) {
	g.careless = pick(g, 0, 12, 5)
	t, parts := g.name("box"), some(g, 1, 2, features()...)
	allocator := pick(g, [2]string{"malloc", "free"}, [2]string{t + "_get", t + "_put"}, [2]string{"a->get", "a->put"})
	names := []string{"$T_node", "struct " + t + "_node", "$T", t, "$GET", allocator[0], "$PUT", allocator[1], "$G", t}
	var members, create, destroy, operations []string
	for _, f := range parts {
		members, create, destroy = append(members, f.members), append(create, f.create), append(destroy, f.destroy)
		// The first operation is what makes the others do something.
		operations = append(append(operations, f.operations[0]), some(g, 2, 4, f.operations[1:]...)...)
	}
	g.line("typedef int listener(int *event);")
	g.line("typedef struct { int serial; void *(*get)(size_t); void (*put)(void *); %s } %s;", strings.ReplaceAll(strings.Join(members, " "), "$T", t), t)
	g.write(`static void *(*$G_get)(size_t) = malloc;
		static void (*$G_put)(void *) = free;
		static const int $G_scales[4] = {1, 10, 100, 1000};
		static int *$G_cache;
		static u32 $G_open;
		static $T *$G_current;
		void $G_set_hooks(void *(*get)(size_t), void (*put)(void *)) { $G_get = get ? get : malloc, $G_put = put ? put : free; }
		$T *$G_create(int n) {
		$T *a = $G_get(sizeof *a);
		if (!a) return 0;
		a->serial = $D, a->get = $G_get, a->put = $G_put;
		`+strings.Join(create, "\n")+`
		return a;
		}
		void $G_destroy($T *a) {
		`+strings.Join(destroy, "\n")+`
		$G_put(a);
		}`, names...)
	for i, body := range operations {
		g.write(fmt.Sprintf("int $G_%d($T *a, $T *b, int n, listener *listen) {\n%s\nreturn 0;\n}", i, body), names...)
	}
	g.nativeOnly(func() {
		g.within(head, func() {
			for i := range operations {
				g.line("OFFER(%s_%d)", t, i)
			}
			g.line("if (below(2)) %s_set_hooks(other_malloc, other_free);", t)
			g.line("use_handles(%s_create, %[1]s_destroy); KEEP(%[1]s_cache) KEEP(%[1]s_current)", t)
		})
	})
}
