// Package sarif writes a report as SARIF 2.1.0 that GitHub code scanning accepts,
// and reads such files back, as baselines and to merge them.
package sarif

import (
	"bytes"
	"cmp"
	"compress/gzip"
	"encoding/json"
	"io"
	"slices"
	"strings"

	"github.com/owenrumney/go-sarif/v2/sarif"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/report"
	"github.com/sunder/sunder/report/internal/ledger"
)

const (
	toolName = "Sunder"
	homePage = "https://github.com/sunder/sunder"
	schema   = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"

	// formatVersion changes when old files would be misread as baselines or shards.
	formatVersion = 1
)

// runProperties is the member "sunder" of a run's properties.
type runProperties struct {
	FormatVersion int            `json:"formatVersion"`
	Show          check.Level    `json:"show"`
	Summary       report.Summary `json:"summary"`
	FullSeverity  bool           `json:"fullSeverity,omitempty"`
	Shard         *ledger.Ledger `json:"shard,omitempty"`
}

// limits are those of an upload.
type limits struct{ results, compressedBytes int }

// GitHub takes 10 MB. The margin allows for another compressor, and for base64.
var githubLimits = limits{results: 25_000, compressedBytes: 7_400_000}

// Write writes r as one run. Equal reports give equal bytes, on any machine. Past
// GitHub's limits it keeps the most severe findings, and says so in a notification.
func Write(w io.Writer, r *report.Report) error { return write(w, r, githubLimits) }

func write(w io.Writer, r *report.Report, limit limits) error {
	l := r.Ledger()
	shown, _, _ := l.Standing()
	shown = slices.DeleteFunc(shown, func(f result.Finding) bool { return f.Level < r.Show })
	for keep := min(len(shown), limit.results); ; {
		data, err := encode(r, mostSevere(shown, keep))
		if err != nil {
			return err
		}
		// A shard is for merging, and its ledger cannot be cut.
		if len(data) > limit.compressedBytes && keep > 0 && l.Setup.Shards <= 1 {
			if size := compressedSize(data); size > limit.compressedBytes {
				keep = int(int64(keep) * int64(limit.compressedBytes) / int64(size) * 19 / 20)
				continue
			}
		}
		_, err = w.Write(data)
		return err
	}
}

func compressedSize(data []byte) int {
	var buffer bytes.Buffer
	compressor := gzip.NewWriter(&buffer)
	_, _ = compressor.Write(data) // a bytes.Buffer takes everything
	_ = compressor.Close()
	return buffer.Len()
}

// mostSevere returns n of the findings, still in order of position.
func mostSevere(findings []result.Finding, n int) []result.Finding {
	if n >= len(findings) {
		return findings
	}
	ranked := slices.Clone(findings)
	slices.SortStableFunc(ranked, func(a, b result.Finding) int {
		return cmp.Or(cmp.Compare(b.Level, a.Level), cmp.Compare(severity(b.Rule), severity(a.Rule)))
	})
	return result.Merge(&result.Result{Findings: ranked[:n]}).Findings
}

func encode(r *report.Report, findings []result.Finding) ([]byte, error) {
	l := r.Ledger()
	properties := runProperties{FormatVersion: formatVersion, Show: r.Show, Summary: r.Summary, FullSeverity: l.Setup.FullSeverity}
	if l.Setup.Shards > 1 {
		properties.Shard = l.Verdicts()
	}
	run := sarif.NewRunWithInformationURI(toolName, homePage)
	run.Tool.Driver.WithVersion(cmp.Or(r.Version, "unknown"))
	run.Tool.Driver.Rules = rules(l.Setup.FullSeverity)
	run.Tool.Driver.Notifications = notificationKinds()
	run.ColumnKind = "utf16CodeUnits"
	run.Properties = sarif.Properties{"sunder": properties}
	if category := l.Setup.Category; category != "" {
		// What follows the last slash names the run, and not the category.
		run.AutomationDetails = sarif.NewRunAutomationDetails().WithID(strings.TrimSuffix(category, "/") + "/")
	}
	// GitHub may refuse a run that did not succeed, so failed inputs are only notifications.
	run.Invocations = []*sarif.Invocation{{ExecutionSuccessful: new(true), ToolExecutionNotifications: notifications(r, len(findings))}}
	for _, f := range findings {
		run.Results = append(run.Results, newResult(l, f))
	}

	var buffer bytes.Buffer
	encoder := json.NewEncoder(&buffer)
	encoder.SetEscapeHTML(false)
	if properties.Shard == nil {
		encoder.SetIndent("", "  ")
	}
	err := encoder.Encode(sarif.Report{Version: string(sarif.Version210), Schema: schema, Runs: []*sarif.Run{run}})
	return buffer.Bytes(), err
}
