package witness

import (
	gocontext "context"
	"fmt"
	"runtime/debug"
	"sync"
	"sync/atomic"
	"time"

	"github.com/sunder/sunder/ir"
)

// Searches are all those of a program. What is searched does not depend on the findings, so they can run beside the proof.
type Searches struct {
	config  Config
	prepare func() *program
	starts  []start
	found   []outcome
	next    atomic.Int64
	failure atomic.Pointer[error]
	workers sync.WaitGroup
	// stopEarly ends the workers that Begin has started, and abandoned the searches that are under way.
	stopEarly func()
	abandoned atomic.Bool
}

// headStart is how long the proof runs alone. One that is so quick may well leave nothing to search for.
const headStart = 100 * time.Millisecond

// Begin gives the searches the jobs that the proof leaves idle. Close must follow.
func Begin(ctx gocontext.Context, p *ir.Program, c Config) *Searches {
	s := &Searches{config: c, stopEarly: func() {}}
	s.prepare = sync.OnceValue(func() *program {
		all := newProgram(p, c)
		all.abandoned, s.starts = &s.abandoned, all.starts()
		s.found = make([]outcome, len(s.starts))
		return all
	})
	if c.Crew.Jobs() > 1 {
		ctx, s.stopEarly = gocontext.WithCancel(ctx)
	}
	for range c.Crew.Jobs() - 1 {
		s.workers.Go(func() {
			select {
			case <-time.After(headStart):
				s.work(ctx)
			case <-ctx.Done():
			}
		})
	}
	return s
}

// Close drops the searches that are left.
func (s *Searches) Close() {
	s.abandoned.Store(true)
	s.stopEarly()
	s.config.Crew.Wait(s.workers.Wait)
}

func (s *Searches) work(ctx gocontext.Context) {
	for more := true; more; {
		s.config.Crew.Spare(func() { more = ctx.Err() == nil && s.failure.Load() == nil && s.searchNext() })
	}
}

// searchNext reports whether there was one left.
func (s *Searches) searchNext() bool {
	from := ""
	defer func() {
		if cause := recover(); cause != nil {
			s.failure.Store(new(fmt.Errorf("internal error in the search for paths%s: %v\n%s", from, cause, debug.Stack())))
		}
	}()
	all, i := s.prepare(), int(s.next.Add(1))-1
	if i >= len(s.starts) {
		return false
	}
	from = " from '" + s.starts[i].fn.Name + "'"
	s.found[i] = all.searchOrFind(s.starts[i])
	return true
}

// finish runs the searches that are left, as far as ctx allows.
func (s *Searches) finish(ctx gocontext.Context) error {
	s.stopEarly()
	for range s.config.Crew.Jobs() {
		s.workers.Go(func() { s.work(ctx) })
	}
	s.config.Crew.Wait(s.workers.Wait)
	if err := s.failure.Load(); err != nil {
		return *err
	}
	return ctx.Err()
}
