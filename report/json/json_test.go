package json

import (
	"bytes"
	"encoding/json"
	"io"
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/report"
	rt "github.com/sunder/sunder/report/internal/reporttest"
)

func compact(t *testing.T, text string) string {
	t.Helper()
	var buffer bytes.Buffer
	rt.Must(t, json.Compact(&buffer, []byte(text)))
	return buffer.String()
}

// expect also checks that the manual has every field.
func expect(t *testing.T, write func(io.Writer) error, want string) {
	t.Helper()
	var got strings.Builder
	rt.Must(t, write(&got))
	if compact(t, got.String()) != compact(t, want) {
		t.Errorf("got:\n%s", &got)
	}
	page, err := os.ReadFile("../../docs/formats.md")
	rt.Must(t, err)
	for _, field := range regexp.MustCompile(`"([a-zA-Z]{2,})":`).FindAllStringSubmatch(got.String(), -1) {
		if !regexp.MustCompile("[`\"]" + field[1] + "[`\"]").Match(page) {
			t.Errorf("docs/formats.md lacks the field %q", field[1])
		}
	}
}

func TestCheck(t *testing.T) {
	res, o := rt.Sample(t)
	expect(t, func(w io.Writer) error { return Write(w, rt.New(t, res, o)) }, `{"formatVersion": 1, "version": "1.2.3",
	"summary": {"files": 2, "failures": 1, "functions": 3, "functionsReached": 2, "checks": 5, "proved": 1, "unreachable": 1,
		"errors": 1, "warnings": 0, "unproven": 1, "suppressed": 1, "baselined": 0, "assumptions": 1},
	"findings": [{"rule": "out-of-bounds", "level": "error", "position": {"file": "ring.c", "line": 3, "column": 14},
		"function": "reset", "message": "write of 4 bytes at index 8 of 'slots', which has 8 elements",
		"notes": [{"position": {"file": "ring.c", "line": 1, "column": 5}, "message": "'slots' is declared here"}],
		"calls": [{"position": {"file": "main.c", "line": 3, "column": 2}, "message": "in the call to 'reset'"}]}],
	"assumptions": [{"kind": "unknown-function", "subject": "read_count", "message": "'read_count' has no body",
		"position": {"file": "main.c", "line": 3, "column": 11}}],
	"failures": [{"file": "broken.c", "message": "broken.c:1:1: error: expected '}'"}],
	"malformedComments": [{"position": {"file": "main.c", "line": 1, "column": 4},
		"message": "sunder:ignore has no effect: unknown rule \"everything\" ('sunder rules' lists the rules)"}],
	"unreachedFunctions": [{"name": "spare", "position": {"file": "ring.c", "line": 6, "column": 0}}]}`)
}

func TestEmptyListsAreNotNull(t *testing.T) {
	for _, write := range []func(io.Writer, *report.Report) error{Write, WriteInvariants} {
		var got strings.Builder
		rt.Must(t, write(&got, rt.New(t, nil, report.Options{})))
		if strings.Contains(got.String(), "null") {
			t.Errorf("got:\n%s", &got)
		}
	}
}

func TestInvariants(t *testing.T) {
	expect(t, func(w io.Writer) error { return WriteInvariants(w, rt.New(t, rt.Invariants(), report.Options{})) }, `{"formatVersion": 1, "points": [
	{"kind": "block", "function": "main", "file": "a.c", "line": 1, "block": 0, "blockName": "entry", "successors": [1],
		"reachable": true, "values": {}, "pointsTo": {}},
	{"kind": "line", "function": "main", "file": "a.c", "line": 7, "reachable": true,
		"values": {"heap@1*.val": "+", "q": "[1, 3]"}, "pointsTo": {"p": ["heap@1*", "null", "unknown"]},
		"offsets": {"p": {"heap@1*": "[0, 8]"}}, "sizes": {"heap@1*": "[4, 16]"}, "unset": {"q": "maybe", "r": "always"},
		"freed": {"heap@1*": "maybe"}, "summaries": ["heap@1*"]},
	{"kind": "exit", "function": "main", "file": "a.c", "line": 9, "reachable": false, "values": {}, "pointsTo": {}}],
	"assumptions": []}`)
}

func TestRules(t *testing.T) {
	docs := []check.Doc{{Rule: "r", Summary: "s", Description: "d", Language: "c", Faulty: "a < b", Advice: "v", Fixed: "x", CWE: []int{1}, Severity: 2.5}}
	expect(t, func(w io.Writer) error { return WriteRules(w, docs) }, `{"formatVersion": 1, "rules": [{"id": "r", "summary": "s",
	"description": "d", "language": "c", "faulty": "a < b", "advice": "v", "fixed": "x", "cwe": [1], "severity": 2.5}]}`)
}
