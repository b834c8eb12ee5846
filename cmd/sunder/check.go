package main

import (
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/sunder/sunder/absint"
	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/cmd/internal/batch"
	"github.com/sunder/sunder/lower"
	"github.com/sunder/sunder/report"
	"github.com/sunder/sunder/report/html"
	"github.com/sunder/sunder/report/json"
	"github.com/sunder/sunder/report/sarif"
	"github.com/sunder/sunder/report/text"
)

type checkCmd struct {
	Format string `group:"Report" enum:"text,sarif,json,html,auto" default:"auto" placeholder:"FORMAT" help:"text, sarif, json or html (default: by the extension of -o, or else text)."`
	Output string `group:"Report" short:"o" placeholder:"FILE" help:"Write the report here, not to standard output."`
	Show   string `group:"Report" enum:"error,warning,unproven" default:"warning" placeholder:"LEVEL" help:"The lowest level reported: error, warning or unproven (default: ${default})."`
	verdictFlags
	Disable      []check.Rule `group:"Report" placeholder:"RULE" help:"Suppress the findings of a rule. Repeatable."`
	Exclude      []string     `group:"Report" sep:"none" placeholder:"GLOB" help:"Suppress the findings in these files or directories. Repeatable."`
	Baseline     string       `group:"Report" placeholder:"FILE" help:"Report and fail on only the findings that this SARIF file lacks."`
	Category     string       `group:"Report" placeholder:"NAME" help:"The run's category in GitHub code scanning."`
	FullSeverity bool         `group:"Report" help:"Let SARIF security severities pass 6.9. GitHub then fails a pull request on a warning too."`

	analysisFlags
	Shard shard `group:"Analysis" placeholder:"I/N" help:"Do only part I of N. 'sunder merge' joins the parts."`
	inputFlags
}

// Help adds to the command's --help.
func (*checkCmd) Help() string {
	return `The exit status is 1 after a finding at or above --fail-on, and 2 if an input could not be analysed.

Examples:

  sunder check main.c util.c -- -Iinclude -DNDEBUG
  sunder check build/compile_commands.json -o sunder.sarif
  sunder check src --baseline old.sarif --fail-on warning
  sunder check lib.c --entry parse --show unproven -o report.html`
}

// Run analyses the inputs and reports the findings.
func (c *checkCmd) Run(env *environment) error {
	analysis, err := c.analysis()
	if err != nil {
		return err
	}
	analysis.Shard, analysis.Shards = c.Shard.index, c.Shard.count
	options, err := c.reportOptions()
	if err != nil {
		return err
	}
	s, err := c.open(env, c.Output, lower.Options{})
	if err != nil {
		return err
	}
	defer s.close()
	if len(s.runnable()) == 0 {
		return s.finish(errNothing)
	}
	res, err := s.Analyze(env.ctx, s.Programs, analysis)
	if err != nil {
		return err
	}
	format := formatOf(c.Format, c.Output, "text", "sarif", "json", "html")
	if format == "html" {
		// Keeping variables changes the IR, so only the invariants come from this second analysis.
		analysis.Observe = absint.Observe{Lines: true}
		observed, err := s.Analyze(env.ctx, s.runnable(), analysis)
		if err != nil {
			return err
		}
		res.Points = observed.Points
	}
	if len(s.Failures()) == 0 && c.Shard.count <= 1 && !slices.ContainsFunc(res.Functions, func(f result.Function) bool { return f.Reached }) {
		return errNothing
	}

	started := time.Now()
	r, err := s.report(res, options)
	if err != nil {
		return err
	}
	s.reportFailures(counted(s.Failures(), options))
	err = env.deliver(c.Output, func(w io.Writer) error { return writeReport(w, r, format, env.styleFor(c.Output)) })
	if err != nil {
		return err
	}
	s.printStats(res.Functions, time.Since(started))
	return c.conclude(env, r)
}

func (c *checkCmd) reportOptions() (report.Options, error) {
	o := report.Options{
		Inputs: c.Paths, Disable: c.Disable, Exclude: c.Exclude, Category: c.Category, Shard: c.Shard.index, Shards: c.Shard.count,
		FullSeverity: c.FullSeverity,
		Settings: fmt.Sprintf("values=%s memory=%s precision=%d malloc-never-fails=%t entry=%s each=%t",
			strings.Join(c.Values, ","), c.Memory, c.Precision, c.MallocNeverFails, strings.Join(c.Entry, ","), c.Each),
	}
	if err := o.Show.UnmarshalText([]byte(c.Show)); err != nil {
		return o, err
	}
	if c.Baseline != "" {
		raw, err := readSARIF(c.Baseline)
		if err == nil {
			o.Baseline, err = sarif.ReadBaseline(c.Baseline, raw)
		}
		if err != nil {
			return o, fmt.Errorf("--baseline: %w", err)
		}
	}
	return o, o.Validate()
}

// report completes the options with what the session knows.
func (s *session) report(res *result.Result, o report.Options) (*report.Report, error) {
	o.Version, o.Inputs, o.Files = currentVersion(), s.flags.Paths, s.Files()
	for _, f := range counted(s.Failures(), o) {
		o.Failures = append(o.Failures, report.Failure{File: f.Path, Message: f.Reason()})
	}
	return report.New(res, o)
}

// counted drops the failures of excluded files, which remain as assumptions.
// A lost program always counts, since it may have had findings in other files.
func counted(failures []batch.Failure, o report.Options) []batch.Failure {
	return slices.DeleteFunc(failures, func(f batch.Failure) bool { return f.Program == "" && o.Excludes(f.Path) })
}

// formatOf resolves "auto" by the extension of the output. The first of the formats is the default.
func formatOf(format, output string, formats ...string) string {
	if format != "auto" {
		return format
	}
	name := strings.TrimSuffix(strings.ToLower(output), ".json")
	for _, ext := range []string{filepath.Ext(name), filepath.Ext(strings.ToLower(output))} { // x.sarif.json is SARIF
		if format := strings.TrimPrefix(ext, "."); slices.Contains(formats, format) {
			return format
		}
	}
	return formats[0]
}

func writeReport(w io.Writer, r *report.Report, format string, style text.Style) error {
	switch format {
	case "sarif":
		return sarif.Write(w, r)
	case "json":
		return json.Write(w, r)
	case "html":
		return html.Write(w, r)
	}
	return text.Write(w, r, style)
}

// verdictFlags turn a report into an exit status.
type verdictFlags struct {
	FailOn string `group:"Report" enum:"error,warning,unproven,none" default:"error" placeholder:"LEVEL" help:"The lowest level that gives exit status 1: error, warning, unproven or none (default: ${default})."`
}

// conclude prints the closing summary, and returns the exit status.
func (f *verdictFlags) conclude(env *environment, r *report.Report) error {
	_ = text.WriteSummary(env.stderr, r, env.style(env.stderr)) // there is nowhere left to complain
	if len(r.Failures) > 0 {
		return exitTrouble
	}
	var level check.Level
	if level.UnmarshalText([]byte(f.FailOn)) == nil && r.HasFinding(level) {
		return exitFindings
	}
	return nil
}
