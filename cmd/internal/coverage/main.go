// Command coverage tests Sunder on real code: nothing that ran may be called unreachable.
//
//	go run ./cmd/internal/coverage -report FILE PATH... [-- CLANG_FLAGS]
//
// FILE is what "llvm-cov export" wrote of runs of the same sources, built with the same flags.
// The exit status is 1 if the runs contradict the analysis, and 2 if nothing could be compared.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"runtime"
	"slices"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/cmd/internal/batch"
)

func main() {
	contradictions, err := run(context.Background(), os.Args[1:], os.Stdout)
	if err != nil {
		fmt.Fprintln(os.Stderr, "coverage:", err)
		os.Exit(2)
	}
	os.Exit(min(contradictions, 1))
}

func run(ctx context.Context, args []string, w io.Writer) (contradictions int, err error) {
	config, analysis := batch.Config{Jobs: runtime.GOMAXPROCS(0)}, batch.Analysis{}
	if i := slices.Index(args, "--"); i >= 0 {
		args, config.ClangFlags = args[:i], args[i+1:]
	}
	flags := flag.NewFlagSet("coverage", flag.ContinueOnError)
	path := flags.String("report", "", "the JSON `file` that llvm-cov export wrote")
	flags.IntVar(&analysis.Precision, "precision", 0, "as for sunder check")
	flags.StringVar(&analysis.Memory, "memory", "", "as for sunder check")
	if err := flags.Parse(args); err != nil {
		return 0, err
	}
	if config.Paths = flags.Args(); *path == "" || len(config.Paths) == 0 {
		return 0, errors.New("usage: coverage -report FILE PATH... [-- CLANG_FLAGS]")
	}
	runs, err := readReport(*path)
	if err != nil {
		return 0, err
	}
	inputs, err := batch.Load(ctx, config)
	if err != nil {
		return 0, err
	}
	found, err := inputs.Analyze(ctx, inputs.Programs, analysis)
	if err != nil {
		return 0, err
	}
	if failures := inputs.Failures(); len(failures) > 0 {
		return 0, fmt.Errorf("%s: %s", failures[0].Path, failures[0].Reason())
	}
	return compare(w, found, runs)
}

func compare(w io.Writer, found *result.Result, runs report) (contradictions int, err error) {
	var functions, checks int
	var lines []string
	for _, f := range found.Functions {
		if runs.entered(f.Name, f.Pos) {
			if functions++; !f.Reached {
				lines = append(lines, fmt.Sprintf("%s: '%s' ran, and is said not to be reached\n", f.Pos, f.Name))
			}
		}
	}
	for _, c := range found.Checks {
		if runs.ran(c.Pos) {
			if checks++; c.Level == check.Unreachable {
				lines = append(lines, fmt.Sprintf("%s: this ran, and is said to be unreachable\n", c.Pos))
			}
		}
	}
	if functions == 0 {
		return 0, errors.New("the report has no run of any function that was analysed")
	}
	summary := fmt.Sprintf("%d of %d functions and %d of %d checks ran; contradictions: %d\n", functions, len(found.Functions), checks, len(found.Checks), len(lines))
	for _, line := range append(lines, summary) {
		if _, err := io.WriteString(w, line); err != nil {
			return 0, err
		}
	}
	return len(lines), nil
}
