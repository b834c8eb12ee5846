package snapshot_test

import (
	"fmt"
	"os/exec"
	"strings"
	"testing"

	"github.com/sunder/sunder/absint"
	"github.com/sunder/sunder/absint/domains"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/frontend/llvm"
	"github.com/sunder/sunder/lower"
	"github.com/sunder/sunder/testdata/testtool"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// factsAtMark analyses C, and spells the state after the line that has "// here".
func factsAtMark(t *testing.T, memory, source string) map[string]string {
	t.Helper()
	clang := exec.Command(testtool.Need(t, "clang-22", "clang"), "-x", "c", "-", "-g", "-w", "-S", "-emit-llvm", "-o", "-", "--target=x86_64-linux-gnu")
	clang.Stdin = strings.NewReader("void *malloc(unsigned long), *calloc(unsigned long, unsigned long), free(void *);" + source)
	unit := must(lower.LLVM(must(llvm.Parse("t.ll", must(clang.Output()))), lower.Options{KeepVariables: true}))
	before, _, _ := strings.Cut(source, "// here")
	points := must(absint.Analyze(t.Context(), must(lower.Link([]*lower.Unit{unit})), absint.Options{
		Values: must(domains.Values([]string{"interval"})), Memory: must(domains.Memory(memory)), MallocNeverFails: true,
		Observe: absint.Observe{Lines: true, Line: int32(strings.Count(before, "\n") + 1)},
	})).Points
	if len(points) != 1 {
		t.Fatalf("%d points, want one", len(points))
	}
	facts := map[string]string{}
	for _, o := range points[0].Objects {
		if o.Freed == result.Always {
			facts[o.Name] = "gone"
		}
		if s := o.Segment; s != nil {
			facts[o.Name] = fmt.Sprint(s.Links, s.Back, " ", s.Length)
		}
		for _, c := range o.Cells {
			words := []string{c.Value}
			for _, target := range c.Targets {
				words = append(words, "&"+target.Object+target.Offset)
			}
			if c.Null != result.Never {
				words = append(words, "null")
			}
			if c.Unset != result.Never {
				words = append(words, "unset")
			}
			facts[o.Name+c.Path] = strings.TrimSpace(strings.Join(words, " "))
		}
	}
	return facts
}

func TestObjects(t *testing.T) {
	for name, test := range map[string]struct {
		source string
		want   map[string]string // "" for a cell that must not be listed
	}{
		"long arrays are cut where they differ": {`
			int big[1000]; struct { int x; char tag[3]; } pts[100];
			int main(void) { big[500] = 7; pts[3].x = 300; return 0; } // here`,
			map[string]string{
				"big[0..499]": "[0, 0]", "big[500]": "[7, 7]", "big[501..999]": "[0, 0]", "pts[3].x": "[300, 300]", "pts[4..99].tag[0..2]": "[0, 0]",
			}},
		"a local of a recursive function is that of every depth": {`
			static void down(int n) { int v[1];
			v[0] = n; // here
			if (n) down(n - 1); }
			int main(void) { down(2); return 0; }`,
			map[string]string{"v[0]": "[0, 2]", "n": "[0, 2]"}},
		"blocks take the type of their pointers": {`
			struct flex { int n; short d[]; };
			int main(void) { void *raw = calloc(1, 8); struct flex *f = raw; f->d[1] = 9;
				int **cell = malloc(8); *cell = &f->n;
				return 0; } // here`,
			map[string]string{"heap@3.n": "[0, 0]", "heap@3.d[1]": "[9, 9]", "heap@3.d[2]": "", "heap@4": "&heap@3"}},
		"a pointer kept in bytes keeps its target": {`
			int x; char bytes[16];
			int main(void) { *(int **)(bytes + 8) = &x; return 0; } // here`,
			map[string]string{"bytes+8": "&x"}},
		"a union shows the member in use": {`
			union { int i; char *p; } u;
			int main(void) { u.p = "text"; return 0; } // here`,
			map[string]string{"u.p": "&literal@3", "u.i": "", "literal@3": `"text"`}},
		"the many blocks of a loop are one summary": {`
			struct node { int value; struct node *next; } *head;
			int main(void) {
				for (int i = 1; i <= 8; i++) { struct node *n = malloc(sizeof *n); n->value = i; n->next = head; head = n; }
				return 0; } // here`,
			map[string]string{"heap@4*.value": "[1, 7]", "heap@4.value": "[8, 8]", "heap@4#2.value": ""}},
		"dangling pointers": {`
			int *leak(void) { int local = 1; return &local; }
			int main(void) { int *a = leak(), *b = malloc(4); free(b);
				return 0; } // here`,
			map[string]string{"a": "&leak::local", "leak::local": "gone", "b": "&heap@3", "heap@3": "gone"}},
		"the entries of a library are joined": {`
			static int inner(int n) {
				return n; } // here
			int one(int own) { return inner(1); }
			int two(void) { return inner(5); }`,
			map[string]string{"n": "[1, 5]", "one::own": ""}},
	} {
		t.Run(name, func(t *testing.T) {
			facts := factsAtMark(t, "", test.source)
			for location, want := range test.want {
				if facts[location] != want {
					t.Errorf("%s is %q, want %q, in %q", location, facts[location], want, facts)
				}
			}
		})
	}
}

func TestSegments(t *testing.T) {
	const start = `int rand(void); void keep(void *); struct node { struct node *next, *prev; } *head;
		static void push(void) { struct node *n = calloc(1, sizeof *n); if ((n->next = head)) head->prev = n; head = n; }
		int main(void) { while (rand()) push(); `
	for name, test := range map[string]struct{ rest, want string }{
		"a list keeps its links":         {"", "[.next] [.prev] [0, +inf]"},
		"unknown code may relink a list": {"keep(head);", ""},
	} {
		t.Run(name, func(t *testing.T) {
			facts := factsAtMark(t, "shape", start+test.rest+"\nreturn 0; } // here")
			if facts["heap@2*"] != test.want || facts["heap@2*.next"] == "" && test.want != "" {
				t.Errorf("want the segment %q in %q", test.want, facts)
			}
		})
	}
}
