package main

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

const chainC = `#include <stdlib.h>
struct node { struct node *next; char *name; };
struct node *node_new(void) { return calloc(1, sizeof(struct node)); }
static void attach(struct node *to, struct node *item) {
  to->next = item;
}
void append(struct node *list, struct node *last) { attach(list, last); }
void insert(struct node *after, struct node *fresh) { attach(after, fresh); }
`

func TestBlocksAreNamedByPathAndUnreadPointersByType(t *testing.T) {
	cProject(t, "a.c", chainC)
	got := sunder(t, 0, "invariants a.c --at 5 --format json").json().Points[0].PointsTo
	for name, want := range map[string][]string{
		"to": {"*to"}, "item": {"*item", "null"}, "*to.next": {"*item", "null"},
		"*item.next": {"any struct node", "null"}, "any struct node.next": {"any struct node", "null"},
	} {
		if !slices.Equal(got[name], want) {
			t.Errorf("%s points to %q, want %q, in %q", name, got[name], want, got)
		}
	}
}

func TestWholeProgram(t *testing.T) {
	tasks := readPage(t, filepath.Join(checkout, "testdata/examples/tasks.c"))
	cProject(t, "tasks.c", tasks, "other.c", cleanC)
	whole := sunder(t, 0, "graph tasks.c --whole-program").prints("main::plan", "struct task", "heap@62", "ready.head", "print_name()")
	whole.equals(sunder(t, 0, "graph tasks.c --whole-program --no-cache"))
	for _, focus := range []string{"edge", "heap@69"} {
		near := sunder(t, 0, "graph tasks.c --whole-program --depth 1 --focus", focus).prints("heap@69", "heap@62")
		if strings.Contains(near.stdout, "heap@63") || strings.Contains(near.stdout, "heap@76") {
			t.Errorf("--focus %s draws too much:\n%s", focus, near.stdout)
		}
	}
	sunder(t, 0, "graph other.c --whole-program").prints("no memory holds a pointer")
	sunder(t, 2, "graph tasks.c --whole-program --focus nothing").says("choose from", "edge, job")
	sunder(t, 2, "graph tasks.c --whole-program --at 3").says("leave out --at")
	sunder(t, 2, "graph . --whole-program").says("--program")
}
