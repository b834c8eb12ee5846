package progress

import (
	"strings"
	"testing"
	"testing/synctest"
	"time"
)

func TestBarAppearsLateAndIsErased(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var terminal strings.Builder
		bar := New(&terminal)
		bar.Start("quick", 1)
		bar.Stop()
		bar.Start("slow", 4)
		bar.Step()
		time.Sleep(interval + interval/2)
		bar.Stop()
		time.Sleep(time.Minute)
		if want := clearLine + "slow [=====               ] 1/4 0s" + clearLine; terminal.String() != want {
			t.Errorf("drew %q", terminal.String())
		}
	})
}
