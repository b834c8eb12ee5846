package main

import (
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/sunder/sunder/testdata/testtool"
)

const pointsC = `int g;
static int twice(int n) {
  int m = 2 * n;
  return m;
}
int idle(void) { return g; }

int main(void) {
  int *p = &g;
  *p = twice(3);
  return 0;
}
`

func TestInvariantsAtOnePoint(t *testing.T) {
	cProject(t, "a.c", pointsC, "b.c", "\n\nint b(int k) { return k; }\n", "a.mull", "x = 1;\nx = 2;\n")
	for command, want := range map[string][3]string{
		"a.mull --at 1":                  {"main", "x", "1"},
		"a.mull --at exit":               {"main", "x", "2"},
		"a.c --at 3":                     {"twice", "m", "6"},
		"a.c b.c --at a.c:9":             {"main", "g", "0"},
		"a.c --at exit":                  {"main", "g", "6"},
		"a.c --at exit --function twice": {"twice", "n", "3"},
		"a.c --at exit --entry idle":     {"idle", "g", "0"},
		"a.c --block 0":                  {"main", "g", "0"},
	} {
		points := sunder(t, 0, "invariants --format json --values constant "+command).json().Points
		if len(points) != 1 || points[0].Function != want[0] || points[0].Values[want[1]] != want[2] {
			t.Errorf("%s: got %+v, want %v", command, points, want)
		}
	}
	if p := sunder(t, 0, "invariants --format json a.c --at 10").json().Points[0]; p.Line != 10 || !slices.Equal(p.PointsTo["p"], []string{"g"}) {
		t.Errorf("got %+v", p)
	}
	if points := sunder(t, 0, "invariants --format json a.c --at 6").says("--entry idle").json().Points; len(points) != 1 || points[0].Reachable {
		t.Errorf("a line that nothing reaches has %+v", points)
	}
	sunder(t, 0, "invariants a.c").prints("twice", "main")
	if o := sunder(t, 0, "invariants a.c --function twice").prints("twice"); strings.Contains(o.stdout, "idle") {
		t.Errorf("--function shows others:\n%s", o.stdout)
	}
}

func TestPlacesThatDoNotExist(t *testing.T) {
	cProject(t, "a.c", pointsC, "b.c", "\n\nint b(int k) { return k; }\n")
	for command, want := range map[string]string{
		"a.c --at 7":          "line 7 of the program has no code; the nearest lines that have: ",
		"a.c --at c.c:3":      "no code in c.c",
		"a.c b.c --at 3":      "--at FILE:LINE",
		"a.c --function none": "no input defines a function 'none'",
		"a.c --block 99":      "'main' has no such block",
		"b.c":                 "--function NAME",
		"a.c --focus nothing": "nothing",
	} {
		sunder(t, 2, "graph "+command).says(want)
	}
}

func TestGraphAndIR(t *testing.T) {
	cProject(t, "a.c", pointsC)
	sunder(t, 0, "ir a.c").prints("twice", "main")
	sunder(t, 0, "graph a.c").equals(sunder(t, 0, "graph a.c --at exit").prints("digraph", "->"))
	sunder(t, 0, "graph a.c --cfg --function twice").prints("digraph", "twice")
	testtool.Need(t, "dot")
	sunder(t, 0, "graph a.c --focus p --depth 1 -o a.svg")
	if svg, _ := os.ReadFile("a.svg"); !strings.Contains(string(svg), "<svg") {
		t.Errorf("not a picture: %s", svg)
	}
}
