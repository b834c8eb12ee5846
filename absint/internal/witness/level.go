package witness

import (
	"slices"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/pending"
	"github.com/sunder/sunder/absint/internal/verdict"
	"github.com/sunder/sunder/ir"
)

// An error says that every execution fails. Paths show that only if none that could get to the check was given up,
// since a longer list or a later turn may get past. Otherwise it takes the prover's word.

// levelOf applies the definitions, once the search knows which checks some path gets past.
func (s *search) levelOf(x *suspect) check.Level {
	fork := x.fork
	if fork == nil {
		fork = none
	}
	// The earlier turns of a loop that is bound to fail count for nothing.
	passed := x.context.passed != nil && x.context.passed[x.instr.ID] != nil && (x.context.passed[x.instr.ID] != fork || x.guesses > 0)
	switch {
	case x.trust == conditional && passed:
		return check.Unproven
	case x.certain && x.guesses == 0 && !passed && !s.idle[suspicion{context: x.context, instr: x.instr}] && (s.start.entry || x.context.depth == 0):
		return check.Error
	}
	return check.Warning
}

type place struct {
	context *context
	block   *ir.Block
}

// noteUnexplored records that some ways on from where a path stands are not tried.
func (s *search) noteUnexplored(p *path) {
	for f := &p.frame; f != nil; f = f.caller {
		at := place{f.context, f.block}
		if next, noted := s.unexplored[at]; !noted || f.next < next {
			s.unexplored[at] = f.next
		}
	}
}

// abandon ends the path, though its execution goes on.
func (s *search) abandon() {
	s.noteUnexplored(s.p)
	s.p = nil
}

// mayHaveMissed reports whether a way that was not tried could lead to the check.
func (s *search) mayHaveMissed(x *suspect) bool {
	earlier := s.sequence[:slices.Index(s.sequence, x.context.root())]
	for at, next := range s.unexplored {
		// A leak is judged when its block is lost, so the ways after the allocation count too.
		if slices.Contains(earlier, at.context) || x.isLeak() && x.fork != nil && x.fork.clock > x.birth.clock {
			return true
		}
		for c, target := x.context, x.instr; c != nil; c, target = c.parent, c.call {
			if c == at.context && c.leadsTo(at.block, next, target) {
				return true
			}
		}
	}
	return false
}

// leadsTo reports whether an execution can get from an index in a block to an instruction.
func (l *layout) leadsTo(from *ir.Block, next int, target *ir.Value) bool {
	return from == target.Block && next <= slices.Index(from.Instrs, target) ||
		slices.ContainsFunc(from.Succs, func(succ *ir.Block) bool { return l.reaches(succ, target.Block, false) })
}

// A claim is that no execution gets past a check under a chain of calls.
type claim struct {
	site  verdict.Site
	calls verdict.Chain
}

func (x *suspect) claim() *claim {
	k := &claim{site: verdict.Site{Instr: x.instr, Leak: x.isLeak()}}
	// The prover may give one name to the blocks of several chains, and to all depths of a recursion.
	for c := x.context; !k.site.Leak && c.parent != nil && c.recursion == 0; c = c.parent {
		k.calls = append(k.calls, c.call)
	}
	return k
}

func (k *claim) isProvedBy(proof pending.Barriers) bool { return proof.Stops(k.site, k.calls) }

const onSomePaths = "on some paths, "

// demote makes a warning of an error.
func (w *witness) demote() {
	if last := len(w.Steps) - 1; last >= 0 && w.Steps[last].Message == w.Message {
		w.Steps[last].Message = onSomePaths + w.Message
	}
	w.Level, w.Message = check.Warning, onSomePaths+w.Message
}
