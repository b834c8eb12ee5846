// Command sunder proves C and μLL programs free of memory and arithmetic
// errors, or shows where they are not.
package main

import (
	"context"
	"errors"
	"io"
	"os"
	"os/signal"
	"syscall"

	"github.com/sunder/sunder/cmd/internal/batch"
	"github.com/sunder/sunder/cmd/internal/gc"
)

// exitStatus is the error of a command that has already said all there is to say.
type exitStatus int

// The exit statuses other than 0.
const (
	exitFindings    exitStatus = 1
	exitTrouble     exitStatus = 2
	exitInterrupted exitStatus = 130
)

func (s exitStatus) Error() string { return "the command failed" }

func main() {
	gc.Tune()
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM, syscall.SIGHUP)
	context.AfterFunc(ctx, stop) // a second Ctrl-C ends the process at once
	// A closed pipe is then an error of the write, which can be explained.
	signal.Notify(make(chan os.Signal, 1), syscall.SIGPIPE)
	os.Exit(execute(ctx, os.Args[1:], os.Stdout, os.Stderr))
}

// execute runs one command line, and returns its exit status.
func execute(ctx context.Context, args []string, stdout, stderr io.Writer) int {
	env := &environment{ctx: ctx, stdout: stdout, stderr: stderr}
	err := dispatch(env, args)
	var status exitStatus
	switch {
	case err == nil:
	case ctx.Err() != nil:
		env.say("interrupted")
		status = exitInterrupted
	case !errors.As(err, &status):
		env.complain(err)
		status = exitTrouble
	}
	return int(status)
}

func dispatch(env *environment, args []string) (err error) {
	defer batch.Recover(&err)
	command, flags, err := parse(env, args)
	if command == nil {
		return err
	}
	env.color = flags.Color
	stopProfiles, err := flags.startProfiles()
	if err != nil {
		return err
	}
	defer func() {
		if failed := stopProfiles(); failed != nil {
			err = failed
		}
	}()
	return command.Run(env)
}
