package main

import (
	"fmt"
	"io"
	"os"

	"github.com/sunder/sunder/cmd/internal/output"
	"github.com/sunder/sunder/report/sarif"
)

type mergeCmd struct {
	Files  []string `arg:"" name:"file.sarif" help:"What 'sunder check --format sarif' wrote."`
	Format string   `group:"Report" enum:"sarif,text,json" default:"sarif" placeholder:"FORMAT" help:"sarif, text or json (default: sarif)."`
	Output string   `group:"Report" short:"o" placeholder:"FILE" help:"Write the report here, not to standard output."`
	verdictFlags
}

// Help adds to the command's --help.
func (*mergeCmd) Help() string {
	return `All the shards of a run merge into what the whole run would have written, with its exit status.

Examples:

  sunder check src --shard 1/2 -o part1.sarif --fail-on none
  sunder check src --shard 2/2 -o part2.sarif --fail-on none
  sunder merge part1.sarif part2.sarif -o sunder.sarif`
}

// Run merges the files.
func (c *mergeCmd) Run(env *environment) error {
	if err := output.Check(c.Output); err != nil {
		return err
	}
	files := make([]sarif.File, len(c.Files))
	for i, path := range c.Files {
		data, err := readSARIF(path)
		if err != nil {
			return err
		}
		files[i] = sarif.File{Path: path, Data: data}
	}
	r, err := sarif.Merge(files)
	if err != nil {
		return err
	}
	for _, f := range r.Failures {
		env.say("error: %s: %s", f.File, f.Message)
	}
	if err := env.deliver(c.Output, func(w io.Writer) error { return writeReport(w, r, c.Format, env.styleFor(c.Output)) }); err != nil {
		return err
	}
	return c.conclude(env, r)
}

const maxSARIF = 256 << 20

// readSARIF also reads from a pipe, as in --baseline <(git show main:sunder.sarif).
func readSARIF(path string) ([]byte, error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = f.Close() }()
	if info, err := f.Stat(); err != nil || info.Size() <= maxSARIF {
		if data, err := io.ReadAll(io.LimitReader(f, maxSARIF+1)); len(data) <= maxSARIF {
			return data, err
		}
	}
	return nil, fmt.Errorf("%s: larger than the limit of %d MiB", path, maxSARIF>>20)
}
