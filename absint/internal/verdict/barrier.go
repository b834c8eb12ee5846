package verdict

import (
	"slices"

	"github.com/sunder/sunder/ir"
)

// A Site is a check in all analyses: that of an instruction, or that the block it allocates does not leak.
type Site struct {
	Instr *ir.Value
	Leak  bool
}

func (c *Check) site() Site { return Site{c.Instr, c.Leak} }

// A Chain is the calls that lead to a check, innermost first. It stands for all longer ones too.
type Chain []*ir.Value

// Overlaps reports whether some execution may have both chains.
func (c Chain) Overlaps(other Chain) bool {
	shared := min(len(c), len(other))
	return slices.Equal(c[:shared], other[:shared])
}

// A Barrier is a check that some state of an analysis cannot get past.
type Barrier struct {
	Site
	// Gaps has the chains under which an execution may.
	Gaps []Chain
}

// Barriers returns those of the analysis so far.
func (l *Log) Barriers() (barriers []Barrier) {
	index := map[Site]int{}
	for _, e := range l.entries {
		if e.strength&Certain == 0 || e.check.Instr.Block == nil {
			continue
		}
		if _, listed := index[e.check.site()]; !listed {
			index[e.check.site()], barriers = len(barriers), append(barriers, Barrier{Site: e.check.site()})
		}
	}
	if barriers == nil {
		return nil
	}
	type passage struct {
		barrier int
		context *Context
	}
	seen := map[passage]bool{}
	for _, e := range l.entries {
		if i, listed := index[e.check.site()]; listed && e.fault == nil && !seen[passage{i, e.context}] {
			seen[passage{i, e.context}] = true
			barriers[i].Gaps = append(barriers[i].Gaps, chainOf(e.context))
		}
	}
	return barriers
}

func chainOf(c *Context) (chain Chain) {
	for ; c != nil && c.Call != nil && len(chain) < maxCalls; c = c.Parent {
		chain = append(chain, c.Call)
	}
	return chain
}
