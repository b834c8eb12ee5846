package html_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/report"
	"github.com/sunder/sunder/report/html"
)

const markup = `</script><img src=x onerror="document.title='ran'"><!--`

const listSource = `void push(struct node **out, int i) {
    struct node *n = malloc(sizeof *n);
    /* größe 😀 */ n->next = *out;
    old->value = table[i];
    return 1 / i; // sunder:ignore division-by-zero callers pass a count
    puts("` + markup + "\u202e" + `");
}
`

func newReport(t testing.TB, res *result.Result, sources map[string]string) *report.Report {
	t.Helper()
	dir := t.TempDir()
	for name, text := range sources {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	return must(report.New(res, report.Options{Dir: dir, Show: check.Warning}))
}

func write(t *testing.T, r *report.Report) []byte {
	t.Helper()
	var page bytes.Buffer
	if err := html.Write(&page, r); err != nil {
		t.Fatal(err)
	}
	return page.Bytes()
}

func smallReport(t *testing.T) *report.Report {
	t.Helper()
	at := func(line, column int32) ir.Pos { return ir.Pos{File: "list.c", Line: line, Column: column} }
	var showcase result.Point
	if err := json.Unmarshal(must(os.ReadFile("../graph/testdata/showcase.json")), &showcase); err != nil {
		t.Fatal(err)
	}
	showcase.Pos = at(4, 0)
	after := func(line int32, objects ...result.Object) result.Point {
		return result.Point{Kind: result.AfterLine, Function: "push", Pos: at(line, 0), Reachable: objects != nil, Objects: objects}
	}
	variable := func(name, value string) result.Object {
		return result.Object{Name: name, Region: result.Stack, Frame: "push", Cells: []result.Cell{{Value: value}}}
	}
	res := &result.Result{
		Findings: []result.Finding{
			{Rule: check.NullDereference, Level: check.Warning, Pos: at(3, 25), Function: "push", Message: "'n' may be null"},
			{Rule: check.UseAfterFree, Level: check.Error, Pos: at(4, 8), Function: "push", Message: "'old' was freed",
				Notes: []result.Note{{Pos: ir.Pos{File: "free it.c", Line: 2}, Message: "it is freed here"}}},
			{Rule: check.OutOfBounds, Level: check.Unproven, Pos: at(4, 18), Function: markup, Message: markup},
			{Rule: check.DivisionByZero, Level: check.Warning, Pos: at(5, 14), Function: "push", Message: "'i' may be zero"},
			{Rule: check.MemoryLeak, Level: check.Warning, Pos: ir.Pos{File: "lost.c", Line: 9}, Function: "lose", Message: "a block leaks"},
		},
		Checks:      []result.Check{{Pos: at(2, 22), Level: check.Proved}},
		Assumptions: []result.Assumption{{Kind: "unknown-function", Subject: "log", Message: "'log' has no body.", Pos: at(6, 5)}},
		Functions:   []result.Function{{Name: "push", Pos: at(1, 6), Reached: true}, {Name: "spare", Pos: at(7, 1)}},
		Points: []result.Point{
			after(2, variable("i", "[0, 99]"), variable("gone", "1")), after(3), showcase,
			after(6, variable("i", "[1, 99]"), variable(markup, markup)),
		},
	}
	for _, f := range res.Findings {
		res.Checks = append(res.Checks, result.Check{Pos: f.Pos, Level: f.Level})
	}
	return newReport(t, res, map[string]string{"list.c": listSource, "free it.c": "\nfree(old);\n"})
}

// largeReport has a point for each line, in which one of many objects has changed.
func largeReport(t testing.TB, lines, objects int) *report.Report {
	t.Helper()
	state := make([]result.Object, objects)
	for i := range state {
		next := result.Cell{Path: ".next", Targets: []result.Target{{Object: fmt.Sprint("g", i*7%objects)}, {Object: fmt.Sprint("g", i/2)}}}
		state[i] = result.Object{Name: fmt.Sprint("g", i), Region: result.Global, Cells: []result.Cell{{Path: ".n", Value: "0"}, next}}
	}
	res := &result.Result{}
	for line := 1; line <= lines; line++ {
		pos := ir.Pos{File: "large.c", Line: int32(line), Column: 1}
		state = slices.Clone(state)
		changed := &state[line%objects]
		changed.Cells = []result.Cell{{Path: ".n", Value: fmt.Sprint(line)}, changed.Cells[1]}
		res.Points = append(res.Points, result.Point{Kind: result.AfterLine, Function: "main", Pos: pos, Reachable: true, Objects: state})
		if line%5 == 0 {
			res.Findings = append(res.Findings, result.Finding{Rule: check.Assertion, Level: check.Warning, Pos: pos, Message: "may fail"})
		}
	}
	return newReport(t, res, map[string]string{"large.c": strings.Repeat("step();\n", lines)})
}

// storyReport has a fault whose line is reached from line 2, and not from the line above it.
func storyReport(t *testing.T) *report.Report {
	at := func(line int32) ir.Pos { return ir.Pos{File: "a.c", Line: line, Column: 1} }
	res := &result.Result{Findings: []result.Finding{{
		Rule: check.NullDereference, Level: check.Error, Pos: at(4), Function: "f", Message: "the fault",
		Steps: []result.Step{{Pos: at(1), Message: "null is stored here"}, {Pos: at(2), Message: "when 'n' is 0"}, {Pos: at(4), Message: "the fault", After: 2}},
	}}}
	for line := range int32(4) {
		res.Points = append(res.Points, result.Point{Kind: result.AfterLine, Function: "f", Pos: at(line + 1), Reachable: line < 3})
	}
	return newReport(t, res, map[string]string{"a.c": "p = 0;\nif (n)\n    return;\nelse *p = 1;\n"})
}

func TestSameReportGivesSameBytes(t *testing.T) {
	page := write(t, smallReport(t))
	if !bytes.Equal(page, write(t, smallReport(t))) {
		t.Error("the pages differ")
	}
	if bytes.Contains(page, []byte("<img")) || bytes.Count(page, []byte("</script>")) != 2 {
		t.Error("source text reached the page as markup")
	}
}

func TestSizeFollowsChanges(t *testing.T) {
	const lines = 500
	few, many := len(write(t, largeReport(t, lines, 10))), len(write(t, largeReport(t, lines, 100)))
	if many > few*5/4 {
		t.Errorf("%d bytes with 10 objects a point, and %d with 100", few, many)
	}
}

func BenchmarkWrite(b *testing.B) {
	r := largeReport(b, 5000, 200)
	for b.Loop() {
		if err := html.Write(io.Discard, r); err != nil {
			b.Fatal(err)
		}
	}
}

func TestInBrowser(t *testing.T) {
	b := startBrowser(t)
	small := write(t, smallReport(t))
	is := func(what, got, want string) {
		b.t.Helper()
		if got != want {
			b.t.Errorf("%s: got %q, want %q", what, got, want)
		}
	}
	has := func(selector string, wanted ...string) {
		b.t.Helper()
		text := b.text(selector)
		for _, want := range wanted {
			if !strings.Contains(text, want) {
				b.t.Errorf("%s lacks %q: %.500q", selector, want, text)
			}
		}
	}
	count := func(selector string) string {
		return b.eval(fmt.Sprintf("document.querySelectorAll(%q).length", selector))
	}
	choose := func(id, value string) {
		b.eval(fmt.Sprintf(`((select) => { select.value = %q; for (const type of ["input", "change"]) select.dispatchEvent(new Event(type, {bubbles: true})) })(document.getElementById(%q))`, value, id))
	}
	scenario := func(name string, page []byte, fragment string, steps func()) {
		t.Run(name, func(t *testing.T) {
			b.t, b.trouble = t, nil
			b.open(page, fragment)
			steps()
			is("errors and requests", strings.Join(b.trouble, "\n"), "")
		})
	}

	scenario("steps through a path", write(t, storyReport(t)), "", func() {
		has("#facts", "step 3 of 3", "on the way in, after line 2")
		b.press("[")
		is("place", b.text("#place"), "After line 2, in f")
		has("#facts [aria-current]", "when 'n' is 0")
		b.click(".steps button")
		has("#facts", "step 1 of 3", "the fault")
		b.press("]", "]", "]")
		has("#facts", "step 3 of 3")
	})

	scenario("opens at the worst finding", small, "", func() {
		has("#summary", "1 error", "2 warnings", "1 unproven", "1 suppressed", "1 of 6 checks proved", "1 of 2 functions reached")
		has("#lists", "'log' has no body.", "spare")
		is("place", b.text("#place"), "After line 4, in push")
		has("#facts", "'old' was freed", "it is freed here", "table[8]64", "heap@7*maybe freed")
		is("tables, must and may arrows", count("#graph .table")+count("#graph > svg .must")+count("#graph > svg .may"), "846")
		has(".legend", "summary of several blocks", "may point to")
		is("overlapping tables", b.eval(`[...document.querySelectorAll("#graph .sheet")].filter((node) => node.closest(".table"))
			.map((node) => node.getBoundingClientRect())
			.some((a, i, all) => all.slice(i + 1).some((c) => a.left < c.right && c.left < a.right && a.top < c.bottom && c.top < a.bottom))`), "false")
		choose("focus", "on_drop")
		is("focused tables", count("#graph .table"), "2")
		is("focused legend", strings.TrimSpace(b.text(".legend li")), "must point to")
	})
	scenario("colours the checks", small, "", func() {
		is("proved", b.text(".line.proved .check.proved"), "malloc")
		is("after wide letters", b.text("#line-3.warning .check.warning"), "->")
		is("two on a line", b.text("#line-4.error .check.error, #line-4 .check.unproven"), "->\ntable")
	})
	scenario("filters", small, "", func() {
		is("at first", b.text("#count"), "3 of 4 findings")
		b.click("#levels [value=unproven]")
		is("with unproven", count("#findings li"), "4")
		choose("rule", "memory-leak")
		has("#findings", "a block leaks")
		is("by rule", count("#findings li"), "1")
		choose("rule", "")
		b.press("/", "N", "U", "L")
		is("by text", count("#findings li"), "1")
		has("#findings", "'n' may be null")
	})
	scenario("mouse and keyboard", small, "", func() {
		b.click("#line-2")
		is("values", b.text("#facts th[scope=row], #facts td"), "gone\n1\ni\n[0, 99]")
		b.press("ArrowDown")
		has("#facts", "No execution gets past line 3", "after line 2", "gone")
		b.press("ArrowDown", "ArrowDown")
		has("#facts", "suppressed")
		b.press("End")
		is("last line", b.text("[aria-selected]"), "}")
		b.press("n", "n")
		has("#source", "could not be read")
		has("#facts", "a block leaks")
		b.press("p", "p")
		b.click("#facts a")
		is("note", b.text("[aria-selected]"), "free(old);")
	})
	scenario("names stay text", small, "list.c:6", func() {
		b.click("#levels [value=unproven]")
		for _, selector := range []string{"#findings", "#facts", "#focus"} {
			has(selector, markup[:9])
		}
		has("#graph", markup[:20])
		has("#line-6", markup+"\ufffd")
		is("images and title", count("img")+b.eval("document.title"), "0Sunder report")
	})
	scenario("dark mode", small, "", func() {
		for scheme, want := range map[string]string{"light": "rgb(255, 255, 255)", "dark": "rgb(20, 24, 29)"} {
			b.call("Emulation.setEmulatedMedia", `{"features": [{"name": "prefers-color-scheme", "value": %q}]}`, scheme)
			is(scheme, b.eval(`getComputedStyle(document.querySelector(".sheet")).fill`), want)
		}
	})
	scenario("nothing to report", write(t, newReport(t, nil, nil)), "", func() {
		is("count", b.text("#count"), "No findings")
	})
	scenario("large", write(t, largeReport(t, 2000, 100)), "large.c:1950", func() {
		has("#facts", "g50.n1950", "g51.n1851")
		has("#graph", "nearest 60 of 100")
		b.click("#findings li:last-child button")
		is("listed", count("#findings li"), "400")
	})
}
