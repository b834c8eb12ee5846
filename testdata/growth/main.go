// Growth measures how the cost of `sunder check` follows the size of its input.
// It generates programs that grow in one way at a time, and prints a Markdown
// table of time and peak memory at a size and at ten times that size.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"regexp"
	"time"
)

const factor = 10

func main() {
	var b bench
	flag.StringVar(&b.sunder, "sunder", "sunder", "the binary to measure")
	flag.IntVar(&b.runs, "runs", 3, "runs of each program; the lowest figures count")
	flag.DurationVar(&b.timeout, "timeout", 2*time.Minute, "the limit for one run")
	flag.StringVar(&b.keep, "keep", "", "a folder in which to leave the programs")
	only := flag.String("only", "", "a regular expression for the rows to measure, such as 'C/call'")
	flag.Parse()
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	err := b.table(ctx, os.Stdout, *only)
	stop()
	if err != nil {
		fmt.Fprintln(os.Stderr, "growth:", err)
		os.Exit(1)
	}
}

type bench struct {
	sunder, keep string
	runs         int
	timeout      time.Duration
}

type cost struct {
	seconds   float64
	megabytes float64 // 0 where the system does not tell
}

// table measures the rows that match only. One that fails does not stop the others.
func (b bench) table(ctx context.Context, w io.Writer, only string) (failures error) {
	chosen, err := regexp.Compile(only)
	if err != nil {
		return err
	}
	const row = "| %-24v | %7v | %8v | %8v | %5v | %7v | %7v | %5v |\n"
	if _, err := fmt.Fprintf(w, row+row, "what grows", "n", "s at n", "at 10n", "ratio", "MB at n", "at 10n", "ratio",
		"---", "--:", "--:", "--:", "--:", "--:", "--:", "--:"); err != nil {
		return err
	}
	for _, f := range families {
		if !chosen.MatchString(f.name) || ctx.Err() != nil {
			continue
		}
		small, err := b.measure(ctx, f, f.size)
		var large cost
		if err == nil {
			large, err = b.measure(ctx, f, factor*f.size)
		}
		failures = errors.Join(failures, err)
		if _, err := fmt.Fprintf(w, row, f.name, f.size,
			figure(3, small.seconds), figure(3, large.seconds), figure(1, large.seconds/small.seconds),
			figure(0, small.megabytes), figure(0, large.megabytes), figure(1, large.megabytes/small.megabytes)); err != nil {
			return err
		}
	}
	return failures
}

// figure spells x, or a dash if it was not measured.
func figure(decimals int, x float64) string {
	if x > 0 {
		return fmt.Sprintf("%.*f", decimals, x)
	}
	return "-"
}

func (b bench) measure(ctx context.Context, f family, n int) (best cost, err error) {
	scratch, err := os.MkdirTemp("", "sunder-growth")
	if err != nil {
		return cost{}, err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(scratch)) }()
	input := filepath.Join(scratch, "input")
	if b.keep != "" {
		input = filepath.Join(b.keep, fmt.Sprint(f.name, "-", n))
	}
	if err := f.write(input, n); err != nil {
		return cost{}, err
	}
	for run := range b.runs {
		c, err := b.check(ctx, input, filepath.Join(scratch, fmt.Sprint("cache", run)))
		if err != nil {
			return cost{}, fmt.Errorf("%s at size %d: %w", f.name, n, err)
		}
		if run == 0 {
			best = c
		}
		best = cost{min(best.seconds, c.seconds), min(best.megabytes, c.megabytes)}
	}
	return best, nil
}

// check runs Sunder once, with an empty cache. The programs have no faults, so
// an error, which could end the analysis early, fails the run.
func (b bench) check(ctx context.Context, input, cache string) (cost, error) {
	ctx, cancel := context.WithTimeout(ctx, b.timeout)
	defer cancel()
	cmd := exec.CommandContext(ctx, b.sunder, "check", "--cache-dir", cache, input)
	cmd.WaitDelay = time.Second
	start := time.Now()
	output, err := cmd.CombinedOutput()
	switch {
	case ctx.Err() != nil:
		return cost{}, ctx.Err()
	case err != nil:
		return cost{}, fmt.Errorf("%w\n%.1000s", err, output)
	}
	return cost{time.Since(start).Seconds(), float64(peakBytes(cmd.ProcessState)) / 1e6}, nil
}
