package sarif

import (
	"bytes"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/owenrumney/go-sarif/v2/sarif"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/report"
	"github.com/sunder/sunder/report/internal/fingerprint"
	rt "github.com/sunder/sunder/report/internal/reporttest"
)

func spell(at *sarif.Location) string {
	region := at.PhysicalLocation.Region
	return fmt.Sprintf("%s:%d:%d-%d", *at.PhysicalLocation.ArtifactLocation.URI, *region.StartLine, value(region.StartColumn), value(region.EndColumn))
}

func notices(run *sarif.Run) (all []string) {
	for _, n := range run.Invocations[0].ToolExecutionNotifications {
		all = append(all, *n.Descriptor.Id+": "+*n.Message.Text)
	}
	return all
}

func TestSample(t *testing.T) {
	res, o := rt.Sample(t)
	run := onlyRun(t, written(t, rt.New(t, res, o)))
	if len(run.Results) != 1 || run.AutomationDetails != nil || run.ColumnKind != "utf16CodeUnits" || !*run.Invocations[0].ExecutionSuccessful {
		t.Fatalf("got %+v", run)
	}
	r := run.Results[0]
	if *r.Level != "error" || run.Tool.Driver.Rules[*r.RuleIndex].ID != "out-of-bounds" || len(r.RelatedLocations) != 2 {
		t.Errorf("got %+v", r)
	}
	var flow []string
	for _, step := range r.CodeFlows[0].ThreadFlows[0].Locations {
		flow = append(flow, spell(step.Location))
	}
	if want := []string{"ring.c:1:5-10", "main.c:3:2-7", "ring.c:3:14-15"}; !slices.Equal(flow, want) || spell(r.Locations[0]) != want[2] {
		t.Errorf("got the flow %v", flow)
	}
	if want := []string{
		"failed-input: broken.c:1:1: error: expected '}}'",
		`malformed-ignore-comment: sunder:ignore has no effect: unknown rule "everything" ('sunder rules' lists the rules)`,
		"assumption: 'read_count' has no body",
	}; !slices.Equal(notices(run), want) {
		t.Errorf("got %q", notices(run))
	}
}

func TestCleanRun(t *testing.T) {
	data := written(t, rt.New(t, nil, report.Options{Category: "c/debug"}))
	run := onlyRun(t, data)
	if !bytes.Contains(data, []byte(`"results": []`)) || *run.AutomationDetails.ID != "c/debug/" || len(run.Tool.Driver.Rules) != len(check.Docs()) {
		t.Errorf("got %s", data)
	}
	for _, rule := range run.Tool.Driver.Rules {
		tags := rule.Properties["tags"].([]any)
		if _, isText := rule.Properties["security-severity"].(string); !isText || *rule.ShortDescription.Text == "" ||
			len(*rule.FullDescription.Text) > 1024 || !strings.Contains(*rule.Help.Text, "Fix: ") ||
			len(tags) > 10 || tags[0] != "security" || !strings.HasPrefix(tags[len(tags)-1].(string), "external/cwe/cwe-") {
			t.Errorf("%s: got %+v", rule.ID, rule)
		}
	}
}

const awkwardSource = "/* 😀 */ p[i](x);\n"

// awkward has the positions and texts that GitHub would reject or misread.
func awkward(t *testing.T) *report.Report {
	dir := rt.Tree(t, map[string]string{"a b/é.c": awkwardSource})
	deep := rt.Fault(check.Error, rt.At("a b/é.c", 1, 12))
	deep.Message = "'p[i](http://x)' is {0} \\ \x1b\xff"
	deep.Notes = []result.Note{{Message: "nowhere"}, {Pos: rt.At("a b/é.c", 0, 0), Message: "twice"}, {Pos: rt.At("a b/é.c", 0, 0), Message: "twice"}}
	for i := range int32(1200) {
		deep.Calls = append(deep.Calls, result.Note{Pos: rt.At("gone.c", i, 0), Message: "call"})
	}
	return rt.New(t, rt.Of(deep, rt.Fault(check.Unproven, rt.At("gone.c", 0, 7)), rt.Fault(check.Warning, ir.Pos{})),
		report.Options{Dir: dir, Failures: []report.Failure{{Message: strings.Repeat("é", 9000)}}})
}

func TestAwkwardFindings(t *testing.T) {
	run := onlyRun(t, written(t, awkward(t)))
	for i, want := range []string{"unknown:1:0-0 warning", "a%20b/%C3%A9.c:1:10-11 error", "gone.c:1:0-0 note"} {
		r := run.Results[i]
		if got := spell(r.Locations[0]) + " " + *r.Level; got != want || r.PartialFingerprints[githubKey] == "" {
			t.Errorf("got %s with %v, want %s", got, r.PartialFingerprints, want)
		}
	}
	deep := run.Results[1]
	if got := *deep.Message.Text; got != `'p\[i\](http://x)' is {{0}} \\ ��` {
		t.Errorf("got the message %q", got)
	}
	if deep.PartialFingerprints[githubKey] != fingerprint.GitHub([]byte(awkwardSource))[0] {
		t.Errorf("got %v", deep.PartialFingerprints)
	}
	if steps := deep.CodeFlows[0].ThreadFlows[0].Locations; len(steps) != 1000 || len(deep.RelatedLocations) != 100 || *deep.RelatedLocations[1].Message.Text != "call" {
		t.Errorf("got %d steps and %d related locations", len(steps), len(deep.RelatedLocations))
	}
}

func TestSameBytesAnywhere(t *testing.T) {
	res, o := rt.Sample(t)
	want := written(t, rt.New(t, res, o))

	res, o = rt.Sample(t)
	slices.Reverse(res.Findings)
	res.Functions[0].Steps++
	name := filepath.Base(o.Dir)
	broken := filepath.Join(name, "broken.c")
	o.Dir, o.Inputs, o.Files = filepath.Dir(o.Dir), []string{name}, []string{name + "/main.c", name + "/ring.c"}
	o.Failures = []report.Failure{{File: broken, Message: broken + ":1:1: error: expected '}'"}}
	if got := written(t, rt.New(t, res, o)); !bytes.Equal(got, want) {
		t.Errorf("got:\n%s\nwant:\n%s", got, want)
	}
}

func many(t testing.TB, n int32) *report.Report {
	var findings []result.Finding
	for i := range n {
		findings = append(findings, rt.Fault(check.Unproven, rt.At("a.c", i+1, 1)))
	}
	findings[n-1].Level, findings[n-2].Level = check.Error, check.Warning
	return rt.New(t, rt.Of(findings...), report.Options{Dir: t.TempDir()})
}

func TestLimitsKeepTheMostSevere(t *testing.T) {
	r := many(t, 400)
	whole := compressedSize(written(t, r))
	for _, limit := range []limits{{results: 3, compressedBytes: whole}, {results: 400, compressedBytes: whole * 3 / 4}} {
		var buffer bytes.Buffer
		rt.Must(t, write(&buffer, r, limit))
		run := onlyRun(t, buffer.Bytes())
		kept := len(run.Results)
		if kept < 3 || kept > limit.results || compressedSize(buffer.Bytes()) > limit.compressedBytes ||
			*run.Results[kept-1].Level != "error" || *run.Results[kept-2].Level != "warning" ||
			!strings.Contains(notices(run)[0], fmt.Sprintf(" %d of 400 findings were cut", 400-kept)) {
			t.Errorf("%+v: kept %d, and says %q", limit, kept, notices(run))
		}
	}
}

func TestGitHubLimits(t *testing.T) {
	data := written(t, many(t, 25_002))
	if bytes.Count(data, []byte(`"ruleId"`)) != 25_000 || !bytes.Contains(data, []byte(`"2 of 25002 findings`)) || !bytes.Contains(data, []byte("leaves out 20000")) {
		t.Error("25,002 findings are not cut to 25,000 with both notifications")
	}
}

func BenchmarkWrite(b *testing.B) {
	r := many(b, 5000)
	for b.Loop() {
		written(b, r)
	}
}
