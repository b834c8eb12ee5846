// Package gc paces the garbage collector for a short-lived process that allocates fast.
package gc

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

const (
	headroom  = 4 << 20    // with more, a small run loses to page faults what it saves in collections
	softLimit = 1100 << 20 // past this, time is spent to save memory
)

// Tune lets the heap grow to several times the live data while that stays under
// the soft limit, and by half beyond. A fixed GOMEMLIMIT would not do: the
// collector runs without pause once the live data alone is above it.
// Tune does nothing if the user has set GOGC or GOMEMLIMIT.
func Tune() {
	if os.Getenv("GOGC") == "" && os.Getenv("GOMEMLIMIT") == "" {
		adjust(0)
	}
}

// adjust sets the pace for the next cycle, and has itself called again after it.
func adjust(live int64) {
	debug.SetGCPercent(percent(live))
	debug.SetMemoryLimit(max(softLimit+softLimit/8, 2*live))
	runtime.AddCleanup(new([32]byte), func(struct{}) {
		sample := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
		metrics.Read(sample)
		adjust(int64(sample[0].Value.Uint64()))
	}, struct{}{})
}

func percent(live int64) int {
	live = max(live, 4<<20) // the runtime's least heap
	goal := max(min(4*live+headroom, softLimit), live+live/2)
	return int(100 * (goal - live) / live)
}
