package sarif

import (
	"io"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/report"
	rt "github.com/sunder/sunder/report/internal/reporttest"
)

// pretend reports a finding at each E, W and U of the text, at that level, as if an X stood there.
func pretend(t *testing.T, text string, baseline report.Baseline) *report.Report {
	levels := map[rune]check.Level{'E': check.Error, 'W': check.Warning, 'U': check.Unproven}
	var findings []result.Finding
	function := "f"
	for i, line := range strings.Split(text, "\n") {
		if name, ok := strings.CutSuffix(strings.TrimSpace(line), "() {"); ok {
			function = name
		}
		for column, r := range line {
			if level, ok := levels[r]; ok {
				f := rt.Fault(level, rt.At("a b.c", int32(i+1), int32(column+1)))
				f.Function = function
				findings = append(findings, f)
			}
		}
	}
	dir := rt.Tree(t, map[string]string{"a b.c": strings.NewReplacer("E", "X", "W", "X", "U", "X").Replace(text)})
	return rt.New(t, rt.Of(findings...), report.Options{Dir: dir, Baseline: baseline})
}

func TestBaseline(t *testing.T) {
	for _, c := range []struct {
		name, old, now string
		newLines       []int32
	}{
		{"unchanged", "a;\nE = W;\n", "a;\nE = W;\n", nil},
		{"moved", "a;\nE = 1;\nb;\n", "c;\nd;\n\nE = 1;\ne;\n", nil},
		{"saved differently", "a;\nE = 1;\n", "a;\r\n\tE=1;", nil},
		{"edited", "E = 1;\n", "E = 2;\n", []int32{1}},
		{"copied above", "a;\nE;\nb;\n", "c;\nE;\na;\nE;\nb;\n", []int32{2}},
		{"copied below", "a;\nE;\nb;\n", "a;\nE;\nb;\nE;\n", []int32{4}},
		{"two excuse two", "E;\nE;\n", "a;\nE;\nb;\nE;\nc;\nE;\n", []int32{6}},
		{"in another function", "f() {\nE;\n}\n", "f() {\n}\ng() {\nE;\n}\n", []int32{4}},
		{"worse", "U;\n", "E;\n", []int32{1}},
		{"better", "E;\n", "W;\n", nil},
		{"the severe choose first", "a;\nE;\nb;\n", "a;\nU;\nb;\nE;\n", []int32{2}},
	} {
		baseline, err := ReadBaseline("old.sarif", written(t, pretend(t, c.old, nil)))
		rt.Must(t, err)
		r := pretend(t, c.now, baseline)
		var lines []int32
		for _, f := range r.Findings {
			lines = append(lines, f.Pos.Line)
		}
		if !slices.Equal(lines, c.newLines) || r.HasFinding(check.Unproven) != (lines != nil) || r.Summary.Baselined != len(r.Result.Findings)-len(lines) {
			t.Errorf("%s: new at %v, want %v; %+v", c.name, lines, c.newLines, r.Summary)
		}
	}
}

func TestBaselineAsPeopleSaveIt(t *testing.T) {
	text := string(written(t, pretend(t, "E;\n", nil)))
	want, err := ReadBaseline("b", []byte(text))
	rt.Must(t, err)
	wide, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(text)
	for _, saved := range []string{"\uFEFF" + text, strings.ReplaceAll(text, "\n", "\r\n"), wide} {
		if got, err := ReadBaseline("b", []byte(saved)); err != nil || len(got) != 1 || !slices.Equal(got, want) {
			t.Errorf("%q...: got %v and %v", saved[:8], got, err)
		}
	}
}

func TestBadBaselines(t *testing.T) {
	good := string(written(t, pretend(t, "E;\n", nil)))
	change := func(from, to string) string { return strings.Replace(good, from, to, 1) }
	for text, want := range map[string]string{
		"":                   "b:1: not valid SARIF",
		"{\n\"runs\": [\n}":  "b:3: not valid SARIF",
		"{\n\"runs\": 7}":    "b:2: not valid SARIF: unexpected number at '.runs'",
		`{"runs": [null]}`:   "b: not a report",
		`{"findings": []}`:   "b: not a report",
		good[:len(good)/2]:   "unexpected end",
		change(lineKey, "x"): "b: result 1: it has no fingerprint",
		change(`"formatVersion": 1`, `"formatVersion": 2`):            "b: has format version 2",
		change(`"show": "unproven"`, `"show": 3`):                     "b: damaged run properties",
		change(`"level": "error"`, `"level": "none"`):                 "b: result 1: its level",
		change(`"ruleId"`, `"rule-id"`):                               "b: result 1: it has no ruleId",
		change(`"uri"`, `"url"`):                                      "b: result 1: it has no location",
		string(written(t, rt.New(t, nil, report.Options{Shards: 2}))): "b: one shard cannot be a baseline",
	} {
		if _, err := ReadBaseline("b", []byte(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func FuzzRead(f *testing.F) {
	const run = `{"runs":[{"properties":{"sunder":{"formatVersion":1`
	const at = `{"physicalLocation":{"artifactLocation":{"uri":"a.c"},"region":{"startLine":1,"startColumn":2}}}`
	f.Add([]byte(run + `}},"invocations":[null,{"toolExecutionNotifications":[null,{"descriptor":{"id":"assumption"}}]}],` +
		`"results":[{"ruleId":"assertion","level":"note","partialFingerprints":{"sunderLine/v1":"1"},"locations":[` + at + `],` +
		`"codeFlows":[{"threadFlows":[{"locations":[null,{"location":` + at + `,"kinds":["call"]},{}]}]}]}]}]}`))
	f.Add([]byte(run + `,"shard":{"setup":{"shards":1,"show":"warning"},"result":{"findings":[{"level":"error"}],"checks":[{"level":"proved"}]}}}}}]}`))
	f.Fuzz(func(t *testing.T, data []byte) {
		if _, err := ReadBaseline("name", data); err != nil && !strings.HasPrefix(err.Error(), "name:") {
			t.Errorf("the error does not name the file: %v", err)
		}
		if r, err := Merge([]File{{"name", data}}); err == nil {
			rt.Must(t, Write(io.Discard, r))
		}
	})
}
