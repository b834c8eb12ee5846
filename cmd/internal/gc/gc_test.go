package gc

import "testing"

func TestHeapGoal(t *testing.T) {
	for live := int64(4 << 20); live < 64<<30; live += live / 3 {
		goal := live + live*int64(percent(live))/100
		if goal < live+live*49/100 {
			t.Errorf("%d MiB live: a goal of %d MiB would collect without pause", live>>20, goal>>20)
		}
		if live < softLimit/2 && goal > softLimit {
			t.Errorf("%d MiB live: a goal of %d MiB is past the limit", live>>20, goal>>20)
		}
	}
}
