package text

import (
	"errors"
	"fmt"
	"io"
	"regexp"
	"strings"
	"testing"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/report"
	rt "github.com/sunder/sunder/report/internal/reporttest"
)

type writer func(io.Writer, *report.Report, Style) error

// expect also checks that colour adds nothing but escape sequences.
func expect(t *testing.T, write writer, r *report.Report, want string) {
	t.Helper()
	var bare, colored strings.Builder
	rt.Must(t, write(&bare, r, Style{}))
	rt.Must(t, write(&colored, r, Style{Color: true}))
	if bare.String() != want {
		t.Errorf("got:\n%s\nwant:\n%s", &bare, want)
	}
	if stripped := regexp.MustCompile("\x1b\\[[0-9;]+m").ReplaceAllString(colored.String(), ""); stripped != want || colored.Len() == len(want) {
		t.Errorf("in colour: %q", &colored)
	}
}

func TestSample(t *testing.T) {
	res, o := rt.Sample(t)
	r := rt.New(t, res, o)
	expect(t, Write, r, `ring.c:3:14: error: write of 4 bytes at index 8 of 'slots', which has 8 elements [out-of-bounds]
    3 |     slots[i] = 0;
      |              ^
  ring.c:1:5: note: 'slots' is declared here
  main.c:3:2: note: in the call to 'reset'
`)
	expect(t, WriteSummary, r, `main.c:1:4: warning: sunder:ignore has no effect: unknown rule "everything" ('sunder rules' lists the rules)
Assumptions:
  main.c:3:11: 'read_count' has no body
2 files, 1 input failed, 2 of 3 functions reached, 1 assumption
5 checks: 1 proved, 1 unreachable, 3 not proved
1 error, 0 warnings, 1 unproven, 1 suppressed (--show unproven lists 1 more)
`)
}

func TestAwkwardSource(t *testing.T) {
	dir := rt.Tree(t, map[string]string{"a.c": "\t\"日本\"\t*p;\n\x1b[2J\u202e *p;\n"})
	hostile := rt.Fault(check.Warning, rt.At("a.c", 2, 9))
	hostile.Message = "'\x1b]0;x\a'\nnext"
	r := rt.New(t, rt.Of(
		rt.Fault(check.Unproven, rt.At("a.c", 1, 11)), hostile, rt.Fault(check.Error, rt.At("a.c", 1, 0)),
		rt.Fault(check.Error, rt.At("a.c", 99, 1)), rt.Fault(check.Error, rt.At("gone\r.c", 0, 0)),
	), report.Options{Dir: dir})
	expect(t, Write, r, strings.ReplaceAll(`a.c:1: error: bad index [out-of-bounds]
    1 | →"日本"→*p;
a.c:1:11: unproven: bad index [out-of-bounds]
    1 | →"日本"→*p;
      | →      →^
a.c:2:9: warning: '�]0;x�'�next [out-of-bounds]
    2 | �[2J� *p;
      |       ^
a.c:99:1: error: bad index [out-of-bounds]
gone�.c: error: bad index [out-of-bounds]
`, "→", "\t"))
}

func TestEveryAssumptionIsNamed(t *testing.T) {
	res := &result.Result{Assumptions: []result.Assumption{{Kind: "threads", Message: "one thread\nat a time"}}}
	for i := range 7 {
		res.Assumptions = append(res.Assumptions, result.Assumption{Kind: "call", Subject: fmt.Sprint("f", i), Message: fmt.Sprint("no f", i)})
	}
	expect(t, WriteSummary, rt.New(t, res, report.Options{}), "Assumptions:\n  no f0\n  no f1\n  no f2\n  no f3\n  no f4\n"+
		"  and 2 more like it: f5, f6\n  one thread\n"+
		"0 files, 0 of 0 functions reached, 8 assumptions\n0 checks: 0 proved, 0 unreachable, 0 not proved\n0 errors, 0 warnings, 0 unproven\n")
}

func TestLongCallChainsKeepBothEnds(t *testing.T) {
	var calls []result.Note
	for i := range 30 {
		calls = append(calls, result.Note{Message: fmt.Sprint(i)})
	}
	if got := shorten(calls); len(got) != 11 || got[0] != calls[0] || got[5].Message != "... 20 more calls" || got[10] != calls[29] {
		t.Errorf("got %v", got)
	}
}

func TestRecursionTakesOneLine(t *testing.T) {
	f, main := result.Note{Message: "f"}, result.Note{Message: "main"}
	if got := foldRepeats([]result.Note{f, f, f, main}); len(got) != 2 || got[0].Message != "f (3 times)" || got[1] != main {
		t.Errorf("got %v", got)
	}
}

func TestInvariants(t *testing.T) {
	expect(t, WriteInvariants, rt.New(t, rt.Invariants(), report.Options{}), `a.c:1: main, block 0 (entry)
  (no variables)

a.c:7: main, after this line
  q = [1, 3], or unset
  r is unset
  p -> {heap@1*+[0, 8], null, unknown}
  heap@1* may be freed
  size of heap@1* = [4, 16]
  heap@1*.val = +

a.c:9: main, at exit
  (unreachable)
`)
}

func TestRules(t *testing.T) {
	docs := []check.Doc{
		{Rule: "long-one", Summary: "First", Description: "Bad.", Faulty: "a;\n\nb;", Advice: "Mend it.", Fixed: "c;", CWE: []int{1, 2}, Severity: 5},
		{Rule: "two", Summary: "Second"},
	}
	expect(t, func(w io.Writer, _ *report.Report, s Style) error { return WriteRules(w, docs, s) }, nil, "long-one  First\ntwo       Second\n")
	expect(t, func(w io.Writer, _ *report.Report, s Style) error { return WriteRuleHelp(w, docs[0], s) }, nil,
		"long-one: First (severity 5.0, CWE-1, CWE-2)\n\nBad.\n\nExample:\n\n    a;\n\n    b;\n\nFix: Mend it.\n\n    c;\n")
}

func TestFailedWriteIsReturned(t *testing.T) {
	res, o := rt.Sample(t)
	reader, pipe := io.Pipe()
	rt.Must(t, reader.Close())
	if err := Write(pipe, rt.New(t, res, o), Style{}); !errors.Is(err, io.ErrClosedPipe) {
		t.Errorf("got %v", err)
	}
}
