package report

import (
	"fmt"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/bmatcuk/doublestar/v4"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/report/internal/files"
	"github.com/sunder/sunder/report/internal/ledger"
)

// Options describe a run, and say which of its findings to report.
type Options struct {
	Version string // of Sunder
	Dir     string // what relative paths start from; "" is the working directory
	// Inputs are the files and directories that the user named. Paths in SARIF are
	// relative to the repository that holds them.
	Inputs   []string
	Files    []string // the source files of the run
	Failures []Failure

	Show    check.Level  // the lowest level in Report.Findings
	Disable []check.Rule // rules whose findings are suppressed
	// Exclude has globs for the files and directories whose findings are suppressed.
	Exclude  []string
	Baseline Baseline

	Category string // the SARIF run's category, if it is to override the workflow's
	// FullSeverity gives SARIF rules security severities of 7.0 and more, on which GitHub fails a pull request.
	FullSeverity bool
	// With Shards above 1, this is part number Shard, from 0, of a run.
	Shard, Shards int
	// Settings spells the options of the analysis. Only shards that agree on it merge.
	Settings string
}

// Failure is an input that could not be analysed.
type Failure struct {
	File    string `json:"file"`
	Message string `json:"message"`
}

// Baseline holds the findings of an earlier run. sarif.ReadBaseline makes one.
type Baseline []ledger.Known

// Validate returns the error that New would, so that it can come before the analysis.
func (o Options) Validate() error {
	for _, rule := range o.Disable {
		if _, err := check.Lookup(string(rule)); err != nil {
			return err
		}
	}
	for _, glob := range o.Exclude {
		if glob == "" || !doublestar.ValidatePattern(filepath.ToSlash(glob)) {
			return fmt.Errorf("cannot exclude %q: it is not a valid glob", glob)
		}
	}
	return nil
}

func (o Options) setup() ledger.Setup {
	return ledger.Setup{
		Version: o.Version, Settings: o.Settings, Category: o.Category, Shards: o.Shards, FullSeverity: o.FullSeverity,
		Show:     max(o.Show, check.Unproven),
		Disable:  slices.Compact(slices.Sorted(slices.Values(o.Disable))),
		Exclude:  slices.Compact(slices.Sorted(slices.Values(o.Exclude))),
		Baseline: o.Baseline,
	}
}

// Excludes reports whether one of the globs of Exclude covers the file.
func (o Options) Excludes(file string) bool {
	tree, err := o.tree()
	return err == nil && o.excludes(tree, tree.File(file))
}

func (o Options) tree() (*files.Tree, error) {
	dir, err := filepath.Abs(o.Dir)
	if err != nil {
		return nil, err
	}
	return files.NewTree(dir, o.Inputs), nil
}

// excludes matches the globs against f and the directories above it, named from
// the repository's root or the working directory. A glob with no slash matches at any depth.
func (o Options) excludes(tree *files.Tree, f *files.File) bool {
	covers := func(glob, name string) bool {
		return doublestar.MatchUnvalidated(path.Clean(glob), name) || doublestar.MatchUnvalidated(path.Join(glob, "**"), name)
	}
	return slices.ContainsFunc(o.Exclude, func(glob string) bool {
		glob = filepath.ToSlash(glob)
		if !strings.Contains(strings.TrimSuffix(glob, "/"), "/") {
			return covers("**/"+glob, files.PathOf(f.URI))
		}
		dir, rest := doublestar.SplitPattern(glob)
		name, inside := files.Below(tree.File(dir).Path, f.Path)
		return covers(glob, files.PathOf(f.URI)) || inside && covers(rest, filepath.ToSlash(name))
	})
}
