package main

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/sunder/sunder/frontend/mull"
	"github.com/sunder/sunder/frontend/mull/concrete"
	"github.com/sunder/sunder/frontend/mull/split"
)

type runCmd struct {
	File     string `arg:"" name:"file.mull" help:"The μLL program to run."`
	Seed     uint64 `placeholder:"N" help:"Decide the values of nd and nd_int(). The same seed gives the same run."`
	Trace    bool   `help:"Show each step and the locations that it writes."`
	Split    bool   `help:"Show states with their values apart from their addresses."`
	MaxSteps int    `default:"1000000" placeholder:"N" help:"Stop a run that has not ended after this many steps (default: ${default})."`
}

// Help adds to the command's --help.
func (*runCmd) Help() string {
	return `Prints the last state. The exit status is 1 after a fault, and 2 at the step limit.

Examples:

  sunder run list.mull --seed 3 --trace
  sunder run list.mull --split`
}

// Run executes the program, and prints the state in which it ends.
func (c *runCmd) Run(env *environment) error {
	if c.MaxSteps < 1 {
		return errors.New("--max-steps must be at least 1")
	}
	program, err := readMull(c.File)
	if err != nil {
		return err
	}
	out := bufio.NewWriter(env.stdout) // keeps the first write error for Flush
	options := concrete.Options{Seed: c.Seed, MaxSteps: c.MaxSteps}
	if c.Trace {
		options.AfterStep = func(step concrete.Step) { _, _ = out.WriteString(c.describe(step)) }
	}
	state, stop := concrete.Run(env.ctx, program, options)
	if stop == nil || stop.Cause == concrete.Fault || stop.Cause == concrete.Blocked {
		if c.Trace {
			_, _ = out.WriteString("last state:\n")
		}
		_, _ = out.WriteString(c.show(state))
	}
	if err := out.Flush(); err != nil {
		return fmt.Errorf("cannot write standard output: %w; redirect it to a file on a disk with free space", err)
	}
	return reportStop(env.stderr, program, stop)
}

func readMull(path string) (*mull.Program, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	raw, err := io.ReadAll(io.LimitReader(file, mull.MaxBytes+1))
	if err != nil {
		return nil, err
	}
	program, err := mull.Parse(path, raw)
	if extension := filepath.Ext(path); err != nil && extension != "" && !strings.EqualFold(extension, ".mull") {
		return nil, fmt.Errorf("'run' executes only μLL programs; for other inputs use 'sunder check'\n%w", err)
	}
	return program, err
}

func (c *runCmd) show(state concrete.State) string {
	if c.Split {
		return split.Alpha(state).String()
	}
	return state.String()
}

// describe gives a step's line, and under it the part of the state that the step wrote.
func (c *runCmd) describe(step concrete.Step) string {
	heading := fmt.Sprintf("line %d:", step.Stmt.Pos.Line)
	switch step.Stmt.Kind {
	case mull.Skip:
		return heading + " skip\n"
	case mull.Assign:
		written := concrete.State{}
		for _, address := range step.Written {
			written[address] = step.State[address]
		}
		return strings.ReplaceAll(heading+"\n"+strings.TrimSuffix(c.show(written), "\n"), "\n", "\n  ") + "\n"
	}
	return fmt.Sprintf("%s %s is %t\n", heading, step.Stmt.X.Describe("the condition"), step.Taken)
}

func reportStop(stderr io.Writer, program *mull.Program, stop *concrete.Stop) error {
	if stop == nil {
		return nil
	}
	switch stop.Cause {
	case concrete.Fault:
		_, _ = fmt.Fprintln(stderr, program.ErrorAt(stop.Pos, fmt.Sprintf("error: %s [%s]", stop.Message, stop.Rule)))
		return exitFindings
	case concrete.Blocked:
		_, _ = fmt.Fprintln(stderr, program.ErrorAt(stop.Pos, "note: "+stop.Message+"; another --seed may get further"))
		return nil
	case concrete.StepLimit:
		return program.ErrorAt(stop.Pos, stop.Message+"; raise the step limit with --max-steps")
	}
	return program.ErrorAt(stop.Pos, stop.Message)
}
