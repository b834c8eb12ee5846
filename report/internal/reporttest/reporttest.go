// Package reporttest builds the source trees and results that the reporters' tests share.
package reporttest

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/report"
)

// Tree writes files, by slash-separated name, into a new directory and returns it.
func Tree(t testing.TB, files map[string]string) string {
	t.Helper()
	dir, err := filepath.EvalSymlinks(t.TempDir())
	Must(t, err)
	for name, text := range files {
		path := filepath.Join(dir, name)
		Must(t, os.MkdirAll(filepath.Dir(path), 0o755))
		Must(t, os.WriteFile(path, []byte(text), 0o644))
	}
	return dir
}

// Must ends the test on an error.
func Must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// At returns a position.
func At(file string, line, column int32) ir.Pos {
	return ir.Pos{File: file, Line: line, Column: column}
}

// Fault returns an out-of-bounds finding in function f.
func Fault(level check.Level, pos ir.Pos) result.Finding {
	return result.Finding{Rule: check.OutOfBounds, Level: level, Pos: pos, Function: "f", Message: "bad index"}
}

// Of returns a result with these findings and their checks.
func Of(findings ...result.Finding) *result.Result {
	res := &result.Result{Findings: findings}
	for _, f := range findings {
		res.Checks = append(res.Checks, result.Check{Pos: f.Pos, Level: f.Level})
	}
	return res
}

// New is report.New for options that are valid.
func New(t testing.TB, res *result.Result, o report.Options) *report.Report {
	t.Helper()
	r, err := report.New(res, o)
	Must(t, err)
	return r
}

// Sample returns a run in a new repository, with one of everything that a report can hold.
func Sample(t testing.TB) (*result.Result, report.Options) {
	t.Helper()
	dir := Tree(t, map[string]string{
		".git/HEAD": "",
		"ring.c": "int slots[8];\nvoid reset(int i, int n) {\n    slots[i] = 0;\n    total += n;\n" +
			"    free(p); // sunder:ignore double-free the pool counts references\n}\n",
		"main.c": "// sunder:ignore everything old code\nint main(void) {\n\treset(8, read_count());\n}\n",
	})
	ring, main := filepath.Join(dir, "ring.c"), filepath.Join(dir, "main.c")
	res := Of(
		result.Finding{
			Rule: check.OutOfBounds, Level: check.Error, Pos: At(ring, 3, 14), Function: "reset",
			Message: "write of 4 bytes at index 8 of 'slots', which has 8 elements",
			Notes:   []result.Note{{Pos: At(ring, 1, 5), Message: "'slots' is declared here"}},
			Calls:   []result.Note{{Pos: At(main, 3, 2), Message: "in the call to 'reset'"}},
		},
		result.Finding{Rule: check.SignedOverflow, Level: check.Unproven, Pos: At(ring, 4, 11), Function: "reset", Message: "the sum may overflow"},
		result.Finding{Rule: check.DoubleFree, Level: check.Warning, Pos: At(ring, 5, 5), Function: "reset", Message: "'p' may be freed"},
	)
	res.Checks = append(res.Checks, result.Check{Pos: At(main, 3, 2), Level: check.Proved}, result.Check{Pos: At(ring, 6, 1)})
	res.Functions = []result.Function{
		{Name: "main", Pos: At(main, 2, 0), Reached: true, Steps: 987654},
		{Name: "reset", Pos: At(ring, 2, 0), Reached: true}, {Name: "spare", Pos: At(ring, 6, 0)},
	}
	res.Assumptions = []result.Assumption{{Kind: "unknown-function", Subject: "read_count", Message: "'read_count' has no body", Pos: At(main, 3, 11)}}
	return res, report.Options{
		Version: "1.2.3", Dir: dir, Inputs: []string{dir}, Files: []string{"ring.c", "main.c"}, Show: check.Warning,
		Failures: []report.Failure{{File: "broken.c", Message: "broken.c:1:1: error: expected '}'"}},
	}
}

// Invariants returns a result with a point of each kind.
func Invariants() *result.Result {
	return &result.Result{Points: []result.Point{
		{Kind: result.BlockEntry, Function: "main", Pos: At("a.c", 1, 5), Reachable: true, BlockName: "entry", Successors: []int{1}},
		{Kind: result.AfterLine, Function: "main", Pos: At("a.c", 7, 0), Reachable: true, Objects: []result.Object{
			{Name: "q", Cells: []result.Cell{{Value: "[1, 3]", Unset: result.Maybe}}},
			{Name: "r", Cells: []result.Cell{{Unset: result.Always}}},
			{Name: "p", Cells: []result.Cell{{Targets: []result.Target{{Object: "heap@1*", Offset: "[0, 8]"}}, Null: result.Maybe, Unknown: true}}},
			{Name: "heap@1*", Region: result.Heap, Size: "[4, 16]", Summary: true, Freed: result.Maybe, Cells: []result.Cell{{Path: ".val", Value: "+"}}},
		}},
		{Kind: result.Exit, Function: "main", Pos: At("a.c", 9, 0)},
	}}
}
