package batch

import (
	"sync/atomic"
	"time"
)

// Stats say where the time went.
type Stats struct {
	Compile, Parse, Lower, Link, Analyze Clock
	CachedUnits, CachedResults           atomic.Int64
	// ReusedParts and RedoneParts count the summaries and searches of the programs whose results were not in the cache.
	ReusedParts, RedoneParts atomic.Int64
}

// Clock adds up the time that all workers spend in one stage.
type Clock struct{ total atomic.Int64 }

func (c *Clock) since(start time.Time) { c.total.Add(int64(time.Since(start))) }

// Total returns the sum so far.
func (c *Clock) Total() time.Duration { return time.Duration(c.total.Load()) }
