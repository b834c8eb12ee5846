package absint_test

import (
	"context"
	"errors"
	"os"
	"slices"
	"sync/atomic"
	"testing"

	"github.com/sunder/sunder/absint"
	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/ir"
)

// fuse is a context that is cancelled once it has been asked often enough.
type fuse struct {
	context.Context
	cancel func()
	left   atomic.Int64
}

func (f *fuse) Err() error {
	if f.left.Add(-1) < 0 {
		f.cancel()
	}
	return f.Context.Err()
}

// partialResults cancels an analysis at each place where it could notice.
func partialResults(t *testing.T, p *ir.Program, o absint.Options) (all []*result.Result) {
	for o.Partial = true; ; {
		f := &fuse{}
		f.Context, f.cancel = context.WithCancel(t.Context())
		f.left.Store(int64(len(all)))
		r, err := absint.Analyze(f, p, o)
		if f.cancel(); err == nil {
			return all
		}
		if r == nil || !errors.Is(err, context.Canceled) || len(r.Points) > 0 {
			t.Fatalf("cancelled at %d: got %+v, %v", len(all), r, err)
		}
		all = append(all, r)
	}
}

func TestAPartialResultHidesNoFault(t *testing.T) {
	for _, name := range []string{
		"atexit_leak", "atexit_then_destructor", "callback_in_escaped_block", "entries_in_any_order", "library", "library_keeps_local",
		"library_second_call_leak", "library_stale_cursor", "recursive_assert", "recursive_leak", "summaries",
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			path := "../testdata/cases/" + name + ".c"
			o := caseOptions(t, "")
			o.Tuning, o.Observe = "follow=0", absint.Observe{Exits: true}
			wanted := wantedIn(t, string(orFatal(os.ReadFile(path))(t)))
			for i, r := range partialResults(t, lowerCase(t, path, nil), o) {
				for key := range wanted {
					if !slices.ContainsFunc(r.Findings, func(f result.Finding) bool { return int(f.Pos.Line) == key.line }) {
						t.Errorf("cancelled at %d: line %d has no finding", i, key.line)
					}
				}
			}
		})
	}
}

func TestAPartialResultKeepsFinishedSummaries(t *testing.T) {
	p := lowerText(t, `int done(int x) { return 100 / (x & 3 | 1); }
		int lost(int x) { return 100 / (x & 3 | 1); }
		int main(int n, char **v) { return done(n) ^ lost(n); }`)
	o := caseOptions(t, "")
	o.Tuning = "follow=0"
	if !slices.ContainsFunc(partialResults(t, p, o), func(r *result.Result) bool {
		return len(r.Checks) == 2 && r.Checks[0].Level == check.Proved && r.Checks[1].Level == check.Unproven
	}) {
		t.Error("no result has the first division proved and the second unproven")
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if r, err := absint.Analyze(ctx, p, o); r != nil || !errors.Is(err, context.Canceled) {
		t.Errorf("without Partial: got %+v, %v", r, err)
	}
}
