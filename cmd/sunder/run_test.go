package main

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestRunCommand(t *testing.T) {
	for _, c := range []struct {
		name, program  string
		command        runCmd
		stdout, stderr string
		failure        string // part of the error
	}{
		{name: "state", program: "p = new 5; y = *p + 1", stdout: "p = &heap#1\ny = 6\nheap#1 = 5\n"},
		{name: "split", program: "p = new 5", command: runCmd{Split: true}, stdout: "values:\n  heap#1 = 5\nmemory:\n  p = &heap#1\n"},
		{
			name: "trace", program: "p = new 5;\nif *p > 1 {\nskip;\n}", command: runCmd{Trace: true},
			stdout: "line 1:\n  p = &heap#1\n  heap#1 = 5\nline 2: '*p > 1' is true\nline 3: skip\nlast state:\np = &heap#1\nheap#1 = 5\n",
		},
		{
			name: "fault", program: "x = 7;\ny = x / 2;", stdout: "x = 7\n", failure: exitFindings.Error(),
			stderr: "a é.mull:2:7: error: 7 is not a multiple of 2 [inexact-division]\n    2 | y = x / 2;\n      |       ^\n",
		},
		{name: "assume", program: "assume false;", stderr: "a é.mull:1:1: note: the run ends here, since 'false' is false"},
		{name: "step limit", program: "while true {}", failure: "did not end within 100 steps; raise the step limit with --max-steps"},
		{name: "syntax error", program: "x = ;", failure: "a é.mull:1:5: expected an expression"},
	} {
		t.Run(c.name, func(t *testing.T) {
			c.command.File, c.command.MaxSteps = filepath.Join(t.TempDir(), "a é.mull"), 100
			if err := os.WriteFile(c.command.File, []byte(c.program), 0o600); err != nil {
				t.Fatal(err)
			}
			var stdout, stderr strings.Builder
			err := c.command.Run(&environment{ctx: t.Context(), stdout: &stdout, stderr: &stderr})
			if (err == nil) != (c.failure == "") || err != nil && !strings.Contains(err.Error(), c.failure) {
				t.Errorf("error %v, want %q", err, c.failure)
			}
			if errors.Is(err, exitFindings) != (c.name == "fault") {
				t.Errorf("wrong exit status for %v", err)
			}
			if stdout.String() != c.stdout || !strings.Contains(stderr.String(), c.stderr) {
				t.Errorf("stdout:\n%s\nstderr:\n%s", &stdout, &stderr)
			}
		})
	}
}
