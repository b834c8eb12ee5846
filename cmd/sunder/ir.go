package main

import (
	"fmt"
	"io"

	"github.com/sunder/sunder/cmd/internal/batch"
	"github.com/sunder/sunder/frontend/source"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/lower"
)

type irCmd struct {
	Output        string `short:"o" placeholder:"FILE" help:"Write the IR here, not to standard output."`
	KeepVariables bool   `help:"Show which value each source variable holds, as 'invariants' and 'graph' see it."`
	inputFlags
}

// Help adds to the command's --help.
func (*irCmd) Help() string {
	return `The IR is verified before it is printed.

Examples:

  sunder ir list.mull
  sunder ir main.c util.c --keep-variables -- -Iinclude`
}

// Run prints each program's IR.
func (c *irCmd) Run(env *environment) error {
	s, err := c.open(env, c.Output, lower.Options{KeepVariables: c.KeepVariables})
	if err != nil {
		return err
	}
	defer s.close()
	defer s.printStats(nil, 0)
	var invalid error
	err = env.deliver(c.Output, func(w io.Writer) error {
		printed := false
		for _, p := range s.Programs {
			program := s.Lower(env.ctx, p)
			if program == nil {
				continue
			}
			if err := ir.Verify(program); err != nil {
				invalid = fmt.Errorf("internal error: the IR of %s is not well formed: %w", p.Name(), err)
			}
			if err := printProgram(w, p, program, len(s.Programs) > 1); err != nil {
				return err
			}
			printed = true
		}
		if !printed {
			return errNothing
		}
		return nil
	})
	if err == nil {
		err = invalid
	}
	return s.finish(err)
}

func printProgram(w io.Writer, p *batch.Program, program *ir.Program, heading bool) error {
	if heading {
		if _, err := fmt.Fprintf(w, "; program %s\n", source.Printable(p.Name())); err != nil {
			return err
		}
	}
	return ir.Print(w, program)
}
