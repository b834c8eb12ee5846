package main

import (
	"io"

	"github.com/sunder/sunder/absint"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/cmd/internal/batch"
	"github.com/sunder/sunder/lower"
	"github.com/sunder/sunder/report"
	"github.com/sunder/sunder/report/json"
	"github.com/sunder/sunder/report/text"
)

type invariantsCmd struct {
	Format string `enum:"text,json,auto" default:"auto" placeholder:"FORMAT" help:"text or json (default: by the extension of -o, or else text)."`
	Output string `short:"o" placeholder:"FILE" help:"Write the invariants here, not to standard output."`
	pointFlags
	analysisFlags
	inputFlags
}

// Help adds to the command's --help.
func (*invariantsCmd) Help() string {
	return `With neither --at nor --block, prints the start of every block and the end of every function.

Examples:

  sunder invariants list.mull --values sign --memory andersen
  sunder invariants ring.c main.c --at ring.c:41 --format json
  sunder invariants ring.c --function ring_reset`
}

// Run prints the invariants.
func (c *invariantsCmd) Run(env *environment) error {
	analysis, err := c.analysis()
	if err != nil {
		return err
	}
	s, err := c.open(env, c.Output, lower.Options{KeepVariables: true})
	if err != nil {
		return err
	}
	defer s.close()
	return s.finish(s.showPoints(analysis, c.observe, c.print))
}

func (c *invariantsCmd) print(s *session, res *result.Result) error {
	r, err := s.report(res, report.Options{})
	if err != nil {
		return err
	}
	return s.env.deliver(c.Output, func(w io.Writer) error {
		if formatOf(c.Format, c.Output, "text", "json") == "json" {
			return json.WriteInvariants(w, r)
		}
		return text.WriteInvariants(w, r, s.env.styleFor(c.Output))
	})
}

func (c *invariantsCmd) observe(s *session, analysis batch.Analysis) (*result.Result, error) {
	if c.At != (place{}) || c.Block != "" {
		return c.observeOne(s, analysis)
	}
	programs := s.runnable()
	analysis.Observe = absint.Observe{Blocks: true, Exits: true}
	if c.Function != "" {
		site, err := c.locate(s)
		if err != nil {
			return nil, err
		}
		programs, analysis.Observe.Function = []*batch.Program{site.program}, site.function.Name
	}
	return s.Analyze(s.env.ctx, programs, analysis)
}
