package main

import (
	"errors"
	"fmt"
	"io"
	"os/exec"

	"github.com/sunder/sunder/absint"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/cmd/internal/batch"
	"github.com/sunder/sunder/cmd/internal/output"
	"github.com/sunder/sunder/lower"
	"github.com/sunder/sunder/report/graph"
)

type graphCmd struct {
	Output string       `short:"o" placeholder:"FILE" help:"Write the picture here, in the format of the extension. Without it, DOT goes to standard output."`
	Format graph.Format `enum:"dot,svg,png,pdf,auto" default:"auto" placeholder:"FORMAT" help:"dot, svg, png or pdf, whatever the extension. All but dot need Graphviz."`
	CFG    bool         `name:"cfg" help:"Draw the function's control-flow graph, with each block's invariant."`
	Whole  bool         `name:"whole-program" help:"Draw what memory may point to at any time, by allocation site and member."`
	Focus  []string     `placeholder:"VAR" help:"Draw only this variable or block (with --whole-program, or type) and what it leads to. Repeatable."`
	Depth  uint16       `placeholder:"N" help:"Follow at most this many pointers."`
	pointFlags
	analysisFlags
	inputFlags
}

// Help adds to the command's --help.
func (*graphCmd) Help() string {
	return `With neither --at nor --block, draws the state at the end of main, the --entry or the --function.

Examples:

  sunder graph list.mull -o list.svg
  sunder graph list.c --at 24 --focus head --depth 2 -o list.png
  sunder graph list.c --function reverse --cfg -o reverse.pdf
  sunder graph src --whole-program --focus table --depth 2 -o table.svg`
}

// Run draws one picture.
func (c *graphCmd) Run(env *environment) error {
	analysis, err := c.analysis()
	if err != nil {
		return err
	}
	if err := c.chooseFormat(); err != nil {
		return err
	}
	if c.Whole && (c.CFG || c.pointFlags != pointFlags{}) {
		return errors.New("--whole-program draws no one place, so leave out --at, --block, --function and --cfg")
	}
	s, err := c.open(env, c.Output, lower.Options{KeepVariables: true})
	if err != nil {
		return err
	}
	defer s.close()
	return s.finish(s.showPoints(analysis, c.observe, c.draw))
}

// chooseFormat fails before the analysis if the picture could not be made after it.
func (c *graphCmd) chooseFormat() (err error) {
	switch {
	case c.Format != "auto":
	case output.IsStdout(c.Output):
		c.Format = graph.DOT
	default:
		if c.Format, err = graph.FormatOf(c.Output); err != nil {
			return err
		}
	}
	if _, err := exec.LookPath("dot"); err != nil && c.Format != graph.DOT {
		return graph.ErrNoGraphviz
	}
	return nil
}

func (c *graphCmd) draw(s *session, res *result.Result) (err error) {
	options := graph.Options{Focus: c.Focus, Depth: int(c.Depth)}
	var picture []byte
	if c.CFG {
		picture, err = graph.ControlFlow(res.Points, res.Points[0].Function, options)
	} else {
		picture, err = graph.PointsTo(res.Points[0], options)
	}
	if err != nil {
		return err
	}
	return s.env.deliver(c.Output, func(w io.Writer) error {
		if picture, err = graph.Render(s.env.ctx, picture, c.Format); err == nil {
			_, err = w.Write(picture)
		}
		return err
	})
}

func (c *graphCmd) observe(s *session, analysis batch.Analysis) (*result.Result, error) {
	if c.Whole {
		return overview(s)
	}
	if !c.CFG {
		c.wayIn = true
		return c.observeOne(s, analysis)
	}
	if c.Block != "" {
		return nil, errors.New("--cfg draws every block, so leave out --block")
	}
	site, err := c.locate(s)
	if err != nil {
		return nil, err
	}
	analysis.Observe = absint.Observe{Blocks: true, Function: site.function.Name}
	return s.Analyze(s.env.ctx, []*batch.Program{site.program}, analysis)
}

func overview(s *session) (*result.Result, error) {
	programs := s.runnable()
	switch {
	case len(programs) == 0:
		return nil, errNothing
	case len(programs) > 1:
		return nil, fmt.Errorf("the inputs hold %d programs (%s); choose one with --program FILE", len(programs), listPrograms(programs))
	}
	point := s.Overview(s.env.ctx, programs[0])
	if point == nil {
		return nil, errNothing
	}
	return &result.Result{Points: []result.Point{*point}}, nil
}
