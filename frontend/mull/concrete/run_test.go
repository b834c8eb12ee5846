package concrete_test

import (
	"context"
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/sunder/sunder/frontend/mull"
	"github.com/sunder/sunder/frontend/mull/concrete"
)

func parse(t *testing.T, text string) *mull.Program {
	t.Helper()
	program, err := mull.Parse("t.mull", []byte(text))
	if err != nil {
		t.Fatal(err)
	}
	return program
}

func oneLine(state concrete.State) string {
	return strings.ReplaceAll(strings.TrimSpace(state.String()), "\n", "; ")
}

func TestFinalStates(t *testing.T) {
	for text, want := range map[string]string{
		"":                                         "",
		"x = 2 + 3 * -4 - (6 - 2) / 2 - 1":         "x = -13",
		"x = 4611686018427387904 * 4":              "x = 18446744073709551616",
		"b = !1 < 0 && 2 >= 2 || false":            "b = true",
		"b = (1 != 1) == (2 > 3) && 1 <= 1":        "b = true",
		`s = concat("a\"", "b"); b = s != "a"`:     `b = true; s = "a\"b"`,
		"x = 1; p = &x; q = &p; **q = *p + 1":      "p = &x; q = &p; x = 2",
		"p = new 1; q = new p; *q = new 2":         "p = &heap#1; q = &heap#2; heap#1 = 1; heap#2 = &heap#3; heap#3 = 2",
		"a = {n: 1}; b = a; b.n = 2":               "a = {n: 1}; b = {n: 2}",
		"a = {i: {n: 1}}; b = a; b.i.n = 2":        "a = {i: {n: 1}}; b = {i: {n: 2}}",
		"a = {}; a.me = a; a.me = a":               "a = {me: {me: {}}}",
		"a = {n: 1}; p = new a; a.n = 2; p.m = 3":  "a = {n: 2}; p = &heap#1; heap#1 = {m: 3, n: 1}",
		"a = {n: 1}; p = &a; *p = {}; (*p).m = 2":  "a = {m: 2}; p = &a",
		`o = {}; o[concat("a", " b")] = new true`:  `o = {"a b": &heap#1}; heap#1 = true`,
		"i = 0; while i < 3 { i = i + 1 }":         "i = 3",
		"if false { x=1 } else if true { x=2 };":   "x = 2",
		"x = 1; if x == 2 { x = 3 } assert x == 1": "x = 1",
	} {
		state, stop := concrete.Run(t.Context(), parse(t, text), concrete.Options{})
		if got := oneLine(state); stop != nil || got != want {
			t.Errorf("%q: got %s (stop %v), want %s", text, got, stop, want)
		}
	}
}

func TestFaults(t *testing.T) {
	for text, want := range map[string]string{
		"x = 1 / 0":                      "7 division-by-zero: division by zero",
		"x = -7 / 2":                     "8 inexact-division: -7 is not a multiple of 2",
		"b = false && 1 / 0 == 1":        "16 division-by-zero: division by zero",
		"x = y":                          "5 uninitialized-read: 'y' has not been assigned",
		"p = &y":                         "6 uninitialized-read: 'y' has not been assigned",
		"o.f = 1":                        "1 uninitialized-read: 'o' has not been assigned",
		"*p = {f: y}":                    "10 uninitialized-read: 'y' has not been assigned",
		"o = {}; x = o.f":                "15 missing-field: 'o' has no field 'f'",
		"o = {}; o.i.f = 1":              "11 missing-field: 'o' has no field 'i'",
		"assert 1 > 2":                   "1 assertion: '1 > 2' is false",
		`k="f"; o={f:1}; o[k]=nd; x=o.f`: "30 type-mismatch: field 'f' holds a boolean, and is read as an integer",
		`k="f"; o={f:&k}; x=*o[k]+1`:     "22 type-mismatch: field 'f' holds a pointer to a string, and is read as a pointer to an integer",
	} {
		_, stop := concrete.Run(t.Context(), parse(t, text), concrete.Options{})
		if stop == nil || stop.Cause != concrete.Fault || fmt.Sprintf("%d %s: %s", stop.Pos.Column, stop.Rule, stop.Message) != want {
			t.Errorf("%q: got %v, want %s", text, stop, want)
		}
	}
}

func TestRunsThatDoNotEnd(t *testing.T) {
	for text, want := range map[string]concrete.Cause{
		"while true {}":                             concrete.StepLimit,
		"x = 2; while true { x = x * x }":           concrete.StepLimit,
		`s = "s"; while true { s = concat(s, s) }`:  concrete.StepLimit,
		"o = {}; while true { o = { l: o, r: o } }": concrete.StepLimit,
		"assume false; x = 1 / 0":                   concrete.Blocked,
	} {
		if _, stop := concrete.Run(t.Context(), parse(t, text), concrete.Options{MaxSteps: 10_000}); stop == nil || stop.Cause != want {
			t.Errorf("%q: got %v, want cause %d", text, stop, want)
		}
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, stop := concrete.Run(ctx, parse(t, "while true {}"), concrete.Options{}); stop == nil || stop.Cause != concrete.Canceled {
		t.Errorf("after cancelling: got %v", stop)
	}
}

// The paper's table of concrete states, row by row and in every iteration.
func TestRunningExample(t *testing.T) {
	text, err := os.ReadFile("../../../testdata/paper/running_example.mull")
	if err != nil {
		t.Fatal(err)
	}
	program := parse(t, string(text))
	mostNodes, linesSeen := 0, map[int32]bool{}
	for seed := range uint64(20) {
		want, heap, nodes := map[string]string{}, "", 0
		concrete.Run(t.Context(), program, concrete.Options{Seed: seed, AfterStep: func(step concrete.Step) {
			line := step.Stmt.Pos.Line
			linesSeen[line] = true
			switch line {
			case 1:
				want["list"] = "{}"
			case 2:
				want["x"] = "&list"
			case 3:
				want["tail"] = "&list"
			case 7:
				nodes++
				want["n"] = fmt.Sprintf("&heap#%d", nodes)
				heap += fmt.Sprintf("heap#%d = {L: &list}\n", nodes)
			case 8:
				want["tmp"] = want["list"]
			case 9:
				want["tmp"] = "{R: " + want["n"] + "}"
			case 10:
				want["list"] = want["tmp"]
			case 13:
				want["x"] = want["n"]
			}
			stack := ""
			for _, name := range []string{"list", "n", "tail", "tmp", "x"} {
				if want[name] != "" {
					stack += name + " = " + want[name] + "\n"
				}
			}
			if got := step.State.String(); got != stack+heap {
				t.Fatalf("seed %d, line %d: got\n%swant\n%s", seed, line, got, stack+heap)
			}
		}})
		mostNodes = max(mostNodes, nodes)
	}
	if mostNodes < 2 || !linesSeen[13] || !linesSeen[15] {
		t.Errorf("the seeds made at most %d nodes, and reached only %v", mostNodes, linesSeen)
	}
}
