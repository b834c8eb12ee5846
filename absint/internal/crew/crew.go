// Package crew counts the goroutines of one analysis that are at work, so that work
// which can wait gets the jobs that the rest leaves idle.
package crew

import "sync"

// Crew is a number of jobs.
type Crew struct {
	changed    sync.Cond
	jobs, busy int
}

// New returns a crew of at least one job, in which the caller is at work.
func New(jobs int) *Crew {
	return &Crew{changed: sync.Cond{L: new(sync.Mutex)}, jobs: max(jobs, 1), busy: 1}
}

// Jobs returns the number of jobs.
func (c *Crew) Jobs() int { return c.jobs }

func (c *Crew) add(n int) {
	c.changed.L.Lock()
	defer c.changed.L.Unlock()
	if c.busy += n; c.busy < c.jobs {
		c.changed.Broadcast()
	}
}

// Work does urgent work on a goroutine that was idle. It starts at once, even if spare work has the last job.
func (c *Crew) Work(work func()) {
	c.add(1)
	defer c.add(-1)
	work()
}

// Spare is Work that waits for a job to be idle.
func (c *Crew) Spare(work func()) {
	c.changed.L.Lock()
	for c.busy >= c.jobs {
		c.changed.Wait()
	}
	c.busy++
	c.changed.L.Unlock()
	defer c.add(-1)
	work()
}

// Wait leaves the job of a goroutine that is at work idle while it waits.
func (c *Crew) Wait(wait func()) {
	c.add(-1)
	defer c.add(1)
	wait()
}
