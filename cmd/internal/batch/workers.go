package batch

import (
	"context"
	"fmt"
	"runtime/debug"
	"time"

	"golang.org/x/sync/errgroup"
)

// inParallel does tasks 0 to n-1 on the workers, and starts no more once ctx ends.
func (b *Batch) inParallel(ctx context.Context, label string, n int, task func(i int)) {
	b.config.Progress.Start(label, n)
	defer b.config.Progress.Stop()
	var workers errgroup.Group
	workers.SetLimit(max(b.config.Jobs, 1))
	for i := 0; i < n && ctx.Err() == nil; i++ {
		workers.Go(func() error {
			task(i)
			b.config.Progress.Step()
			return nil
		})
	}
	_ = workers.Wait() // tasks record their own failures
}

// grace is how long cancelled work has to stop its child process and return.
const grace = 500 * time.Millisecond

// guarded runs work so that a panic, or running past the timeout, is only an
// error. Work that does not heed its context is abandoned.
func guarded[T any](ctx context.Context, timeout time.Duration, work func(context.Context) (*T, error)) (*T, error) {
	return salvaged(ctx, timeout, grace, work)
}

// salvaged is guarded for work that, past the timeout, gets some overtime to return what it has. That comes beside the error.
func salvaged[T any](parent context.Context, timeout, overtime time.Duration, work func(context.Context) (*T, error)) (*T, error) {
	ctx := parent
	if timeout > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeoutCause(ctx, timeout,
			fmt.Errorf("it ran past the time limit of %s; raise --timeout, or lower --precision", timeout))
		defer cancel()
	}
	type outcome struct {
		value *T
		err   error
	}
	done := make(chan outcome, 1)
	go func() {
		var o outcome
		defer func() { done <- o }()
		defer Recover(&o.err)
		o.value, o.err = work(ctx)
	}()
	var o outcome
	select {
	case o = <-done:
	case <-ctx.Done():
		o.err = ctx.Err()
		select {
		case o = <-done:
		case <-time.After(overtime):
		case <-parent.Done():
			select {
			case <-done:
			case <-time.After(grace):
			}
		}
	}
	if o.err != nil && ctx.Err() != nil {
		o.err = context.Cause(ctx)
	}
	return o.value, o.err
}

// Recover, when deferred, turns a panic into an error that says whose fault it is.
func Recover(err *error) {
	if cause := recover(); cause != nil {
		*err = fmt.Errorf("internal error: %v\nThis is a bug in Sunder. Please report it, with the input and this trace:\n%s", cause, debug.Stack())
	}
}
