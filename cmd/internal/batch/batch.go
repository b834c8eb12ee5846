// Package batch takes inputs to programs, and programs to results. It owns the
// workers, the time limit and the cache. One input's failure never costs another's results.
package batch

import (
	"context"
	"errors"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/sunder/sunder/cmd/internal/cache"
	"github.com/sunder/sunder/cmd/internal/progress"
	"github.com/sunder/sunder/frontend/clang"
	"github.com/sunder/sunder/lower"
)

// Config says what to read, and how.
type Config struct {
	Paths      []string
	Clang      string   // "" to search the PATH
	ClangFlags []string // already filtered
	// QueryDrivers are globs for the compilers of a database that may be run, to ask for their target and headers.
	QueryDrivers []string
	// Doubts are those of ClangFlags.
	Doubts   []clang.Doubt
	Entries  []string
	Hardware lower.Hardware
	Each     bool
	// Lowering is what the first analysis will ask for. Files are lowered as they are read.
	Lowering lower.Options
	Jobs     int
	Timeout  time.Duration // for each file and each program; 0 for none
	Cache    *cache.Cache
	Progress *progress.Bar
}

// Batch is a set of inputs, read and grouped into programs.
type Batch struct {
	Programs []*Program
	// Notes tell the user of choices made on their behalf.
	Notes []string
	Stats Stats

	config   Config
	compiler func() (*clang.Compiler, error)
	files    fileState
	units    []*unit
	omitted  []omission
	choices  []choice
	// unsteady says that a file changed during the run, so that results do not match their keys.
	unsteady atomic.Bool

	mu       sync.Mutex
	failures []Failure
}

// Load finds, compiles and groups the inputs. Those that cannot be read become
// Failures. The error is for a run that cannot go on at all.
func Load(ctx context.Context, config Config) (*Batch, error) {
	b := &Batch{config: config, compiler: sync.OnceValues(func() (*clang.Compiler, error) { return clang.Find(config.Clang) })}
	found := b.discover(ctx)
	if len(found) == 0 && len(b.failures) == 0 {
		return nil, errors.New("nothing to analyse: found no C, C++, LLVM or μLL file")
	}
	// Large files go first, so that no worker is left alone with one at the end.
	bySize := slices.Clone(found)
	slices.SortStableFunc(bySize, func(x, y *unit) int { return int(min(y.size, maxFile) - min(x.size, maxFile)) })
	b.inParallel(ctx, "reading", len(bySize), func(i int) {
		u := bySize[i]
		var err error
		if u.contents, err = guarded(ctx, config.Timeout, func(ctx context.Context) (*contents, error) { return b.load(ctx, u) }); err != nil {
			b.fail(Failure{Path: u.name, Err: err})
		}
	})
	if ctx.Err() != nil {
		return nil, ctx.Err()
	}
	b.units = slices.DeleteFunc(found, func(u *unit) bool { return u.contents == nil })
	return b, b.plan()
}

// Files returns the paths of the files in Programs, each once.
func (b *Batch) Files() []string {
	var units []*unit
	for _, p := range b.Programs {
		units = append(units, p.units...)
	}
	return names(units)
}

func names(units []*unit) []string {
	paths := make([]string, len(units))
	for i, u := range units {
		paths[i] = u.name
	}
	slices.Sort(paths)
	return slices.Compact(paths)
}
