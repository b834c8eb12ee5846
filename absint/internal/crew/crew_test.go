package crew_test

import (
	"sync/atomic"
	"testing"
	"testing/synctest"

	"github.com/sunder/sunder/absint/internal/crew"
)

func TestSpareWorkGetsOnlyIdleJobs(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		c, finish := crew.New(2), make(chan struct{})
		var started atomic.Int64
		expect := func(want int64) {
			t.Helper()
			if synctest.Wait(); started.Load() != want {
				t.Errorf("%d have started, want %d", started.Load(), want)
			}
		}
		c.Work(func() {
			for range 3 {
				go c.Spare(func() {
					started.Add(1)
					<-finish
				})
			}
			expect(0)
		})
		expect(1)
		c.Wait(func() { expect(2) })
		c.Work(func() { expect(2) })
		close(finish)
		expect(3)
	})
}
