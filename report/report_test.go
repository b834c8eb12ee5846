package report_test

import (
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/report"
	rt "github.com/sunder/sunder/report/internal/reporttest"
)

func TestSummaryCountsEverything(t *testing.T) {
	res, o := rt.Sample(t)
	want := report.Summary{
		Files: 2, Failures: 1, Functions: 3, FunctionsReached: 2, Checks: 5, Proved: 1, Unreachable: 1,
		Errors: 1, Unproven: 1, Suppressed: 1, Assumptions: 1,
	}
	for show, shown := range map[check.Level]int{0: 2, check.Unproven: 2, check.Warning: 1, check.Error: 1} {
		o.Show = show
		if r := rt.New(t, res, o); r.Summary != want || len(r.Findings) != shown || len(r.Standing) != 2 || len(r.Result.Findings) != 3 {
			t.Errorf("--show %s: got %+v and %d findings", show, r.Summary, len(r.Findings))
		}
	}
	if again, _ := rt.Sample(t); !filepath.IsAbs(res.Findings[0].Notes[0].Pos.File) || len(res.Findings) != len(again.Findings) {
		t.Error("New changed the result")
	}
}

func TestOnlyStandingFindingsFail(t *testing.T) {
	res, o := rt.Sample(t)
	o.Show = check.Error
	for _, c := range []struct {
		disable []check.Rule
		want    []bool // at or above unproven, warning and error
	}{
		{nil, []bool{true, true, true}},
		{[]check.Rule{check.OutOfBounds}, []bool{true, false, false}},
		{[]check.Rule{check.OutOfBounds, check.SignedOverflow}, []bool{false, false, false}},
	} {
		o.Disable = c.disable
		r := rt.New(t, res, o)
		got := []bool{r.HasFinding(check.Unproven), r.HasFinding(check.Warning), r.HasFinding(check.Error)}
		if !reflect.DeepEqual(got, c.want) || r.Summary.Suppressed != 1+len(c.disable) {
			t.Errorf("--disable %v: got %v and %+v", c.disable, got, r.Summary)
		}
	}
}

func TestCommentSuppressesOnlyItsRule(t *testing.T) {
	dir := rt.Tree(t, map[string]string{"a.mull": "// sunder:ignore out-of-bounds known\r\nx;\r\ny; // sunder:ignore assertion known\r\n"})
	r := rt.New(t, rt.Of(rt.Fault(check.Error, rt.At("a.mull", 2, 1)), rt.Fault(check.Error, rt.At("a.mull", 3, 1))), report.Options{Dir: dir})
	if len(r.Findings) != 1 || r.Findings[0].Pos.Line != 3 {
		t.Errorf("got %+v", r.Findings)
	}
}

func TestExclude(t *testing.T) {
	root := rt.Tree(t, map[string]string{".git/HEAD": "", "src/third party/z/a_test.c": "// sunder:ignore\n"})
	file := filepath.Join(root, "src/third party/z/a_test.c")
	for glob, want := range map[string]bool{
		"third party": true, "z/": true, "*_test.c": true, "src/**/*.c": true, "src/third party": true, "./third party/": true,
		"third party/*": true, "**/z/**": true, "{y,z}": true, filepath.Join(root, "src"): true, "../src/third party": true,
		"third": false, "src/*.c": false, "*.h": false, "z/a_test.c": false, filepath.Base(root): false, "./z": false,
	} {
		o := report.Options{Dir: filepath.Join(root, "src"), Exclude: []string{glob}}
		r := rt.New(t, rt.Of(rt.Fault(check.Error, rt.At(file, 1, 1))), o)
		if r.HasFinding(check.Error) == want || (len(r.Problems) == 0) != want || o.Excludes(file) != want {
			t.Errorf("--exclude %q: want %t, got %+v and %v", glob, want, r.Summary, r.Problems)
		}
	}
}

func TestBadOptions(t *testing.T) {
	for cause, o := range map[string]report.Options{
		`unknown rule "leak"`: {Disable: []check.Rule{"leak"}},
		`"src/[a"`:            {Exclude: []string{"src/[a"}},
	} {
		if _, err := report.New(nil, o); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("got %v, want %s", err, cause)
		}
	}
}

func TestColumnsInEveryEncoding(t *testing.T) {
	const line = "/* é */ x = y;"
	latin1, _ := charmap.ISO8859_1.NewEncoder().String(line)
	utf16, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(line + "\r\n")
	for _, c := range []struct {
		name, text   string
		line, column int32 // of x, as the front end gives it
	}{
		{"plain.c", line + "\n", 1, 10},
		{"marked.c", "\uFEFF" + line, 1, 13},
		{"marked_second_line.c", "\uFEFF\r\n" + line, 2, 10},
		{"latin1.c", "\r" + latin1, 2, 9},
		{"utf16.c", utf16, 1, 10},
		{"marked.mull", "\uFEFF" + line, 1, 10},
		{"latin1.mull", latin1, 1, 10},
	} {
		dir := rt.Tree(t, map[string]string{c.name: c.text})
		r := rt.New(t, rt.Of(rt.Fault(check.Error, rt.At(c.name, c.line, c.column))), report.Options{Dir: dir})
		if pos := r.Findings[0].Pos; pos.Column != 10 || r.Lines(pos.File)[c.line-1] != line {
			t.Errorf("%s: got %v in %q", c.name, pos, r.Lines(pos.File))
		}
	}
}

func TestSpellingsOfOneFileGiveOneFinding(t *testing.T) {
	dir := rt.Tree(t, map[string]string{"include/a.h": "x;", "src/a.c": ""})
	r := rt.New(t, rt.Of(
		rt.Fault(check.Warning, rt.At("src/../include/a.h", 1, 1)),
		rt.Fault(check.Error, rt.At(filepath.Join(dir, "include/a.h"), 1, 1)),
	), report.Options{Dir: dir, Files: []string{"src/a.c", "./src/a.c"}})
	if r.Summary != (report.Summary{Files: 1, Checks: 1, Errors: 1}) || r.Findings[0].Pos.File != filepath.FromSlash("include/a.h") {
		t.Errorf("got %+v and %+v", r.Summary, r.Findings)
	}
}
