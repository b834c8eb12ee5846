package absint

import (
	"context"
	"time"
)

// searchContext gives the search for paths a tenth of the time that a cancelled proof had.
// With no time at all, a partial result would show no error and no warning.
func searchContext(ctx context.Context, started time.Time) (context.Context, context.CancelFunc) {
	if ctx.Err() == nil {
		return ctx, func() {}
	}
	return context.WithTimeout(context.WithoutCancel(ctx), time.Since(started)/10)
}
