package batch

import (
	"context"
	"strings"
	"testing"
	"testing/synctest"
	"time"
)

func TestAPanicIsAnError(t *testing.T) {
	_, err := guarded(t.Context(), 0, func(context.Context) (*int, error) { panic("broken invariant") })
	if err == nil || !strings.HasPrefix(err.Error(), "internal error: broken invariant") || !strings.Contains(err.Error(), "workers_test.go") {
		t.Errorf("got %v", err)
	}
}

func TestWorkThatIgnoresTheTimeoutIsAbandoned(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		release := make(chan *int)
		defer close(release)
		_, err := guarded(t.Context(), time.Minute, func(context.Context) (*int, error) { return <-release, nil })
		if err == nil || !strings.Contains(err.Error(), "time limit of 1m0s") {
			t.Errorf("got %v", err)
		}
	})
}

func TestWorkHasOvertimeToReturnWhatItHas(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		done, err := salvaged(t.Context(), time.Minute, overtime(time.Minute), func(ctx context.Context) (*int, error) {
			<-ctx.Done()
			time.Sleep(10 * grace)
			return new(int), ctx.Err()
		})
		if done == nil || err == nil || !strings.Contains(err.Error(), "time limit of 1m0s") {
			t.Errorf("got %v, %v", done, err)
		}
	})
}
