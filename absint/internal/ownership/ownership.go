// Package ownership is a second prover, for the lifetimes of the blocks in a library's lists and trees.
//
// It guesses which members own what they point to, and so that between a client's calls the heap is a
// forest of live blocks. It then runs each entry on every such heap, in the manner of separation logic:
// Distefano, O'Hearn and Yang, "A local shape analysis based on separation logic" (2006). A guess that an entry
// breaks is weakened until all hold: Flanagan and Leino, "Houdini, an annotation assistant for ESC/Java" (2001).
//
// It reports nothing, and relies on the main prover to report every other fault.
package ownership

import (
	"context"
	"slices"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/flow"
	"github.com/sunder/sunder/absint/internal/pending"
	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/ir"
)

const assumption = "A client is assumed to respect what owns a block. Each struct that the library may free is allocated alone. Each block in a list or tree that the client builds or changes is held once, " +
	"and is linked as the library would link it. A block that the client passes for an entry to free or to keep is held by no other, unless the library has handed it out while it was. " +
	"A variable whose address it passes is no member of a struct that no header defines, and holds its block alone, or else is only written and holds none that would be lost."

// Discharge removes from a library's result the findings on lifetimes that ownership rules out.
// Those that stand in for a fault elsewhere stay.
func Discharge(ctx context.Context, s *survey.Survey, settled pending.Outcome) {
	r := settled.Result
	safe := map[question]bool{}
	for _, f := range r.Findings {
		if q, ours := questionOf(f); ours && !slices.Contains(settled.StandIns, f.Pos) {
			safe[q] = true
		}
	}
	if len(safe) == 0 {
		return
	}
	p := newProver(ctx, s, settled.Emptied)
	if p == nil || !p.prove() {
		return
	}
	p.answer(safe)
	before := len(r.Findings)
	levels := map[ir.Pos]check.Level{}
	r.Findings = slices.DeleteFunc(r.Findings, func(f result.Finding) bool {
		q, ours := questionOf(f)
		if ours && safe[q] {
			f.Level = check.Proved
		}
		levels[f.Pos] = max(levels[f.Pos], f.Level)
		return f.Level == check.Proved
	})
	for i, c := range r.Checks {
		if level, judged := levels[c.Pos]; judged {
			r.Checks[i].Level = level
		}
	}
	if len(r.Findings) < before && p.trusting != nil {
		r.Assumptions = append(r.Assumptions, result.Assumption{Kind: "sole-owner", Message: assumption, Pos: p.trusting.Pos})
	}
}

// A question is whether the blocks that are allocated at a place leak, or else whether those used there are live.
type question struct {
	pos  ir.Pos
	leak bool
}

func questionOf(f result.Finding) (_ question, ours bool) {
	leak := f.Rule == check.MemoryLeak
	return question{f.Pos, leak}, leak || f.Rule == check.UseAfterFree || f.Rule == check.DoubleFree
}

// answer leaves as safe the places at which there are checks, and all of them are safe. A macro puts many at one.
func (p *prover) answer(safe map[question]bool) {
	met := map[ir.Pos]bool{}
	for _, f := range p.survey.Functions {
		executed := p.isExecuted(f)
		for v := range instructions(f) {
			live, leak := question{v.Pos, false}, question{v.Pos, true}
			if !flow.IsCheck(v) || !safe[live] && !safe[leak] {
				continue
			}
			met[v.Pos] = true
			safe[live] = safe[live] && executed && !p.doubted[v]
			safe[leak] = safe[leak] && (v.Op != ir.OpCall || p.losesNothing(v))
		}
	}
	for q := range safe {
		safe[q] = safe[q] && met[q.pos]
	}
}

func (p *prover) losesNothing(call *ir.Value) bool {
	return !slices.Contains(p.actionsOf(call), other) && !slices.ContainsFunc(p.survey.Allocated([]*ir.Value{call}), func(o *survey.Object) bool {
		k := p.trackedKind(o)
		return k == nil || p.leaky[k]
	})
}

func instructions(f *ir.Function) func(yield func(*ir.Value) bool) {
	return func(yield func(*ir.Value) bool) {
		for _, b := range f.Blocks {
			for _, v := range b.Instrs {
				if !yield(v) {
					return
				}
			}
		}
	}
}
