package sarif

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/report"
	"github.com/sunder/sunder/report/internal/files"
	"github.com/sunder/sunder/report/internal/fingerprint"
	"github.com/sunder/sunder/report/internal/ledger"
)

// File is a SARIF file that Write wrote. Path serves for errors only.
type File struct {
	Path string
	Data []byte
}

// Merge makes one report out of several, and needs no source files. All shards of
// a run give what the unsharded run would. Whole runs give the union of their
// findings and the sum of their other counts. The order of the files does not matter.
func Merge(inputs []File) (*report.Report, error) {
	if len(inputs) == 0 {
		return nil, errors.New("there is nothing to merge")
	}
	var shards, runs []*part
	seen := map[string]bool{}
	for _, input := range inputs {
		p, err := read(input)
		if err != nil {
			return nil, err
		}
		if digest := fingerprint.Of(string(input.Data)); p.isShard {
			shards = append(shards, p)
		} else if !seen[digest] {
			runs, seen[digest] = append(runs, p), true
		}
	}
	switch {
	case len(shards) == 0:
		return mergeRuns(runs), nil
	case len(runs) > 0:
		return nil, fmt.Errorf("%s is a shard and %s is a whole run: merge the shards by themselves first", shards[0].path, runs[0].path)
	}
	if err := checkShards(shards); err != nil {
		return nil, err
	}
	return report.FromLedger(union(shards)), nil
}

func union(parts []*part) *ledger.Ledger {
	var ledgers []*ledger.Ledger
	for _, p := range parts {
		ledgers = append(ledgers, p.Ledger)
	}
	return ledger.Merge(ledgers...)
}

// checkShards makes sure that the shards are all those of one run.
func checkShards(shards []*part) error {
	count := shards[0].Setup.Shards
	byNumber, bySource := map[int]*part{}, map[string]*part{}
	for _, p := range shards {
		if what := difference(shards[0].Setup, p.Setup); what != "" {
			return fmt.Errorf("%s and %s are not shards of one run: they differ in %s", shards[0].path, p.path, what)
		}
		if other := byNumber[p.Shard]; other != nil {
			return fmt.Errorf("%s and %s are both shard %d/%d", other.path, p.path, p.Shard+1, count)
		}
		byNumber[p.Shard] = p
		for _, uri := range slices.Sorted(maps.Keys(p.Digests)) {
			if other := bySource[uri]; other != nil && other.Digests[uri] != p.Digests[uri] {
				return fmt.Errorf("%s and %s are not shards of one run: they saw different versions of %q", other.path, p.path, files.PathOf(uri))
			}
			bySource[uri] = p
		}
	}
	const named = 8
	var missing []string
	for n := 0; n < count && len(missing) <= named; n++ {
		if byNumber[n] == nil {
			missing = append(missing, fmt.Sprintf("%d/%d", n+1, count))
		}
	}
	if len(missing) > named {
		missing[named] = "..."
	}
	if len(missing) > 0 {
		return fmt.Errorf("only %d of %d shards were given: missing %s", len(shards), count, strings.Join(missing, ", "))
	}
	return nil
}

func difference(a, b ledger.Setup) string {
	switch {
	case a.Shards != b.Shards:
		return fmt.Sprintf("the number of shards (%d and %d)", a.Shards, b.Shards)
	case a.Version != b.Version:
		return fmt.Sprintf("Sunder's version (%q and %q)", a.Version, b.Version)
	case a.Settings != b.Settings:
		return fmt.Sprintf("the options of the analysis (%q and %q)", a.Settings, b.Settings)
	case a.Show != b.Show:
		return "--show"
	case a.Category != b.Category:
		return "--category"
	case a.FullSeverity != b.FullSeverity:
		return "--full-severity"
	case !slices.Equal(a.Disable, b.Disable):
		return "--disable"
	case !slices.Equal(a.Exclude, b.Exclude):
		return "--exclude"
	case !slices.Equal(a.Baseline, b.Baseline):
		return "--baseline"
	}
	return ""
}

// mergeRuns joins what the runs list. Of the rest they have only counts, which are added up.
func mergeRuns(runs []*part) *report.Report {
	all := union(runs)
	for _, p := range runs {
		all.Setup.Show = min(all.Setup.Show, p.Setup.Show)
		all.Setup.Version = max(all.Setup.Version, p.Setup.Version)
		all.Setup.FullSeverity = all.Setup.FullSeverity || p.Setup.FullSeverity
		if p.Setup.Category != all.Setup.Category {
			all.Setup.Category = ""
		}
	}
	r := report.FromLedger(all)
	total := &r.Summary
	for _, p := range runs {
		s := p.summary
		total.Files += s.Files
		total.Functions += s.Functions
		total.FunctionsReached += s.FunctionsReached
		total.Checks += s.Checks
		total.Proved += s.Proved
		total.Unreachable += s.Unreachable
		total.Suppressed += s.Suppressed
		total.Baselined += s.Baselined
		listed := map[check.Level]int{}
		for _, f := range p.Result.Findings {
			listed[f.Level]++
		}
		for level, count := range counters(&s) {
			*counters(total)[level] += max(*count-listed[level], 0)
		}
	}
	return r
}
