package absint_test

import (
	"fmt"
	"maps"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/sunder/sunder/absint"
	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/domains"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/frontend/mull"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/lower"
)

// domainPair selects domains as --values and --memory do. No values means the default.
func domainPair(t *testing.T, values, memory string) absint.Options {
	t.Helper()
	valueDomain, err := domains.Values(slices.Collect(strings.FieldsFuncSeq(values, func(r rune) bool { return r == ',' })))
	if err != nil {
		t.Fatal(err)
	}
	memoryDomain, err := domains.Memory(memory)
	if err != nil {
		t.Fatal(err)
	}
	return absint.Options{Values: valueDomain, Memory: memoryDomain}
}

func compileMull(t *testing.T, text string, keepVariables bool) (*mull.Program, *ir.Program) {
	t.Helper()
	parsed, err := mull.Parse("t.mull", []byte(text))
	if err != nil {
		t.Fatal(err)
	}
	program, err := lower.Mull(parsed, lower.Options{KeepVariables: keepVariables})
	if err != nil {
		t.Fatal(err)
	}
	return parsed, program
}

func analyzeMull(t *testing.T, text string, o absint.Options) *result.Result {
	t.Helper()
	_, program := compileMull(t, text, o.Observe != absint.Observe{})
	found, err := absint.Analyze(t.Context(), program, o)
	if err != nil {
		t.Fatalf("%v\n%s", err, text)
	}
	return found
}

func paperListing(t *testing.T, name string) string {
	t.Helper()
	text, err := os.ReadFile("../testdata/paper/" + name + ".mull")
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

// facts maps each location to its value, or to "-> " and its targets.
type facts map[string]string

const atExit = 0

func factsAfter(t *testing.T, text, values, memory string, line int32) facts {
	t.Helper()
	o := domainPair(t, values, memory)
	o.Observe = absint.Observe{Exits: line == atExit, Lines: line != atExit, Line: line}
	points := analyzeMull(t, text, o).Points
	if len(points) != 1 {
		t.Fatalf("line %d has %d points", line, len(points))
	}
	found := facts{}
	for _, object := range points[0].Objects {
		for _, cell := range object.Cells {
			var targets []string
			for _, target := range cell.Targets {
				targets = append(targets, target.Object)
			}
			slices.Sort(targets)
			if len(targets) > 0 {
				found[object.Name+cell.Path] = "-> " + strings.Join(targets, " ")
			} else if cell.Value != "" {
				found[object.Name+cell.Path] = cell.Value
			}
		}
	}
	return found
}

func (f facts) mustEqual(t *testing.T, want facts) {
	t.Helper()
	if !maps.Equal(f, want) {
		t.Errorf("\n got %v\nwant %v", f, want)
	}
}

func (f facts) mustInclude(t *testing.T, want facts) {
	t.Helper()
	maps.DeleteFunc(f, func(location, _ string) bool { return want[location] == "" })
	f.mustEqual(t, want)
}

func TestPaperValueMemoryTrace(t *testing.T) {
	for line, want := range map[int32]facts{
		1: {"p": "-> heap@1", "heap@1": "5"},
		2: {"p": "-> heap@1", "heap@1": "5", "tmp": "5"},
		3: {"p": "-> heap@1", "heap@1": "5", "tmp": "5", "y": "6"},
	} {
		factsAfter(t, paperListing(t, "value_memory"), "constant", "andersen", line).mustEqual(t, want)
	}
}

// The table as printed needs strong updates, which is point 14 of docs/paper.md.
func TestPaperThreeDomainTable(t *testing.T) {
	for _, row := range []struct {
		memory, values string
		cell           [4]string // after lines 1, 3, 5 and 7
	}{
		{"recency", "constant", [4]string{"0", "1", "3", "top"}},
		{"recency", "interval", [4]string{"[0, 0]", "[1, 1]", "[3, 3]", "[1, 3]"}},
		{"recency", "constset", [4]string{"{0}", "{1}", "{3}", "{1, 3}"}},
		{"andersen", "constant", [4]string{"0", "top", "top", "top"}},
		{"andersen", "interval", [4]string{"[0, 0]", "[0, 1]", "[0, 3]", "[0, 3]"}},
		{"andersen", "constset", [4]string{"{0}", "{0, 1}", "{0, 3}", "{0, 1, 3}"}},
	} {
		t.Run(row.memory+"/"+row.values, func(t *testing.T) {
			for i, line := range []int32{1, 3, 5, 7} {
				want := facts{"p": "-> heap@1", "heap@1": row.cell[i]}
				if line == 7 {
					want["q"] = row.cell[i]
				}
				factsAfter(t, paperListing(t, "three_domains"), row.values, row.memory, line).mustEqual(t, want)
			}
		})
	}
}

var runningExampleFixpoint = facts{
	"list": "-> stack@1", "tmp": "-> stack@1", "stack@1.R": "-> heap@7",
	"x": "-> heap@7 list", "tail": "-> list", "n": "-> heap@7", "heap@7.L": "-> list",
}

func TestPaperRunningExample(t *testing.T) {
	text := paperListing(t, "running_example")
	factsAfter(t, text, "interval", "andersen", 3).mustEqual(t, facts{"list": "-> stack@1", "x": "-> list", "tail": "-> list"})
	factsAfter(t, text, "interval", "andersen", atExit).mustEqual(t, runningExampleFixpoint)
}

func TestPaperCounterVariant(t *testing.T) {
	for values, counted := range map[string]string{"sign": "+", "interval": "[1, +inf]"} {
		want := facts{"count": counted, "heap@7.val": counted}
		maps.Copy(want, runningExampleFixpoint)
		factsAfter(t, paperListing(t, "counter"), values, "andersen", atExit).mustEqual(t, want)
	}
}

var wantComment = regexp.MustCompile(`// want (\w+) ([\w-]+)`)

// mustFind checks that the findings are just those of the comments "// want LEVEL RULE",
// each at that level or a higher one.
func mustFind(t *testing.T, text string, memories ...string) {
	t.Helper()
	for _, memory := range memories {
		wanted := map[string]check.Level{}
		for i, line := range strings.Split(text, "\n") {
			for _, match := range wantComment.FindAllStringSubmatch(line, -1) {
				var level check.Level
				if err := level.UnmarshalText([]byte(match[1])); err != nil {
					t.Fatal(err)
				}
				wanted[fmt.Sprint(i+1, " ", match[2])] = level
			}
		}
		for _, finding := range analyzeMull(t, text, domainPair(t, "", memory)).Findings {
			key := fmt.Sprint(finding.Pos.Line, " ", finding.Rule)
			if level, ok := wanted[key]; !ok || finding.Level < level {
				t.Errorf("%s: unwanted %s on line %s in\n%s", memory, finding.Level, key, text)
			}
			delete(wanted, key)
		}
		if len(wanted) > 0 {
			t.Errorf("%s: missed %v in\n%s", memory, wanted, text)
		}
	}
}

func mustFindUnderBoth(t *testing.T, texts ...string) {
	t.Helper()
	for _, text := range texts {
		mustFind(t, text, domains.MemoryNames()...)
	}
}

// The tests below follow the numbered points of docs/paper.md.

func TestPoint1ListingsRunAsPrinted(t *testing.T) {
	for _, name := range []string{"running_example", "counter", "three_domains", "split_state", "value_memory"} {
		mustFindUnderBoth(t, paperListing(t, name))
	}
	mustFindUnderBoth(t, `assert nd; // want unproven assertion
		assert nd_any(); /* a boolean */ // want unproven assertion
		assert nd_int() < 7 // want unproven assertion`)
}

func TestPoint2Additions(t *testing.T) {
	mustFindUnderBoth(t, `p = new 2;
		x = nd_int();
		assume x >= -(*p + 1) && x <= 5;
		if x > 5 { y = 0; } else if x < -3 { y = 0; } else { y = *p + 1; }
		if *p != 2 { y = 0; }
		assert y == 3;
		assert x > -3; // want unproven assertion`)
}

func TestPoint3UnboundedIntegersAndExactDivision(t *testing.T) {
	mustFindUnderBoth(t,
		"x = 18446744073709551616 * 18446744073709551616; assert x > 18446744073709551616; y = x / 4;",
		"x = 7 / 2; // want error inexact-division",
		"b = false && 1 / 0 == 1; // want error division-by-zero",
		"b = true || 1 / 0 == 1; // want error division-by-zero")
}

func TestPoint4ObjectsAreValues(t *testing.T) {
	mustFind(t, "a = {f: 0}; b = a; b.f = 1; assert a.f == 0 && b.f == 1;", "recency")
	mustFind(t, "a = {in: {f: 0}}; b = a; b.in.f = 1; assert a.in.f == 0 && b.in.f == 1;", "recency")
	mustFindUnderBoth(t,
		"a = {f: 0}; x = a.g; // want error missing-field",
		"x = y; // want error uninitialized-read",
		"p = &y; // want error uninitialized-read")
}

func TestPoint5WritingAHeapObject(t *testing.T) {
	mustFind(t, `p = new {f: 0, g: 0};
		tmp = *p; tmp.f = 1; *p = tmp;
		p.g = 2;
		assert (*p).f == 1 && p.g == 2 && tmp.g == 0;`, "recency")
	if _, err := mull.Parse("t.mull", []byte("p = new {}; p.in = {};")); err == nil || !strings.Contains(err.Error(), "flat") {
		t.Errorf("a nested heap object gave %v", err)
	}
}

func TestPoint6StaticTyping(t *testing.T) {
	if _, err := mull.Parse("t.mull", []byte("o = {f: 1}; o.f = true;")); err == nil || !strings.Contains(err.Error(), "type conflict") {
		t.Errorf("a visible conflict gave %v", err)
	}
	mustFindUnderBoth(t,
		`o = {f: 1}; k = "f"; o[k] = true; x = o.f + 1; // want unproven type-mismatch`,
		`b = true; o = {f: &b}; k = "f"; x = *o[k] + 1; // want error type-mismatch`,
		`o = {ab: 1, c: true}; a = "a"; b = "b"; assert o[concat(a, b)] == 1;`)
}

func TestPoint7BothSidesAreResolvedFirst(t *testing.T) {
	mustFindUnderBoth(t, `last = new {val: 2};
		p = new {val: 1, next: last};
		p = (*p).next;
		assert (*p).val == 2;`)
}

func TestPoint8SubstitutionsKillAndSummariesAreNotEqual(t *testing.T) {
	// The newest block starts anew each time: its old identifier went into the summary.
	factsAfter(t, "p = new 0;\nwhile nd {\nq = p;\np = new 1;\n*q = 5;\n}", "constset", "recency", 4).mustInclude(t, facts{"heap@4": "{1}"})
	mustFindUnderBoth(t, `p = new 0; q = p; r = p;
		while nd { r = q; q = p; p = new nd_int(); }
		x = *q; y = *r;
		assert x == y; // want unproven assertion`)
}

func TestPoint9IdentifiersOnOneSide(t *testing.T) {
	const text = `o = {};
		if nd { o.f = 4; x = 6; }
		y = o.f; // want unproven missing-field
		assert y == 4;`
	mustFindUnderBoth(t, text)
	factsAfter(t, text, "constant", "andersen", 2).mustInclude(t, facts{"stack@1.f": "4", "x": "6"})
}

func TestPoint10CreationKeepsOlderPointers(t *testing.T) {
	const text = `zero = 0; one = 1;
		prev = new {p: &one};
		while nd {
			node = new {p: &one};
			assert *prev.p == 1; // want unproven assertion
			node.p = &zero;
			prev = node;
		}`
	mustFindUnderBoth(t, text)
	factsAfter(t, text, "constant", "andersen", 4).mustInclude(t, facts{"heap@4.p": "-> one zero"})
}

func TestPoint11AVariableIsOneCell(t *testing.T) {
	factsAfter(t, "x = 1; p = &x; q = &x; *q = 2; y = x;", "constant", "andersen", atExit).
		mustEqual(t, facts{"p": "-> x", "q": "-> x", "x": "2", "y": "2"})
}

func TestPoint12AnUnknownKeyMayCreateAField(t *testing.T) {
	mustFindUnderBoth(t, `key = "k";
		while nd { key = concat(key, "k"); }
		o = {};
		o[key] = 0;
		w = o.kkk; // want unproven missing-field
		s = 6 / w; // want unproven division-by-zero`)
}

func TestPoint13SharedCopies(t *testing.T) {
	const text = `a = {n: 1};
		b = a;
		b.extra = 2;
		v = a.extra; // want unproven missing-field`
	mustFindUnderBoth(t, text)
	factsAfter(t, text, "constant", "andersen", 3).mustInclude(t, facts{"a": "-> stack@1", "b": "-> stack@1"})
	factsAfter(t, text, "constant", "recency", 3).mustInclude(t, facts{"a": "-> stack@1", "b": "-> stack@2"})
}
