package verdict

import (
	"fmt"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/product"
	"github.com/sunder/sunder/absint/result"
)

// Ranked is the strongest finding of one rule at one check.
type Ranked struct {
	Check   *Check
	Finding result.Finding
}

// Rank closes the log. It returns the checks that were reached, and their findings.
func (l *Log) Rank() (reached []*Check, findings []Ranked) {
	var faults []*entry
	seen, certain := map[*Check]bool{}, map[*Check]bool{}
	all := flatten(nil, l.entries)
	for _, entries := range all {
		for i := range entries {
			e := &entries[i]
			if e.check != nil && !e.departed && !seen[e.check] {
				seen[e.check] = true
				reached = append(reached, e.check)
			}
			if e.fault != nil {
				faults = append(faults, e)
				certain[e.check] = certain[e.check] || e.strength&Certain != 0
			}
		}
	}
	survivors := survivorsOf(all, certain)

	type key struct {
		check *Check
		rule  check.Rule
	}
	index := map[key]int{}
	var best []*entry
	for _, e := range faults {
		level, k := survivors.levelOf(e), key{e.check, e.fault.rule}
		i, known := index[k]
		if !known {
			i, index[k] = len(best), len(best)
			best, findings = append(best, e), append(findings, Ranked{Check: e.check})
		}
		if f := &findings[i].Finding; level > f.Level {
			best[i], f.Level = e, level
		}
	}
	for i, e := range best {
		f := &findings[i].Finding
		f.Rule, f.Pos, f.Function, f.Calls = e.fault.rule, e.check.Instr.Pos, e.check.Function.Name, callsOf(e.context)
		f.Message, f.Notes = e.fault.detail()
		if e.strength&Certain != 0 && f.Level < check.Error {
			f.Message = "on some paths, " + f.Message
		}
	}
	return reached, findings
}

func flatten(all [][]entry, entries []entry) [][]entry {
	all = append(all, entries)
	for _, e := range entries {
		if e.bundle != nil && !e.bundle.visited {
			e.bundle.visited = true
			all = flatten(all, e.bundle.entries)
		}
	}
	return all
}

// survivors has the paths on which some execution gets past a check.
type survivors struct {
	in               map[survivor]bool
	anywhere, shared map[*Check]bool
	// after has the guesses that a surviving execution made, among others, in any context.
	after map[survivor]bool
	// departures has the calls below which any check may be survived.
	departures map[Context]bool
}

type survivor struct {
	check   *Check
	context *Context
	guess   *product.Guess
}

func survivorsOf(all [][]entry, wanted map[*Check]bool) survivors {
	s := survivors{map[survivor]bool{}, map[*Check]bool{}, map[*Check]bool{}, map[survivor]bool{}, map[Context]bool{}}
	for _, entries := range all {
		for _, e := range entries {
			if e.departed {
				s.departures[Context{Parent: e.context, Call: e.check.Instr}] = true
			}
			if e.departed || e.fault != nil || !wanted[e.check] {
				continue
			}
			s.in[survivor{check: e.check, context: e.context}], s.anywhere[e.check] = true, true
			s.shared[e.check] = s.shared[e.check] || e.context.Shared
			for g := e.guess; g != nil && !s.after[survivor{check: e.check, guess: g}]; g = g.Before {
				s.after[survivor{check: e.check, guess: g}] = true
			}
		}
	}
	return s
}

func (s survivors) levelOf(e *entry) check.Level {
	survived := s.in[survivor{check: e.check, context: e.context}] || s.shared[e.check] || e.context.Shared && s.anywhere[e.check]
	switch certain := e.strength&Certain != 0; {
	case certain && !survived && e.strength&Remote == 0 && !s.departsAbove(e.context):
		return check.Error
	case e.strength&Evident == 0:
	case e.strength&Unconditional != 0, !certain, !survived:
		return check.Warning
	case e.guess == nil || s.after[survivor{check: e.check, guess: e.guess}]:
		// It took no guess of its own to set the faulty executions apart from the others.
		return check.Warning
	}
	return check.Unproven
}

func (s survivors) departsAbove(c *Context) bool {
	for c != nil && !s.departures[Context{Parent: c.Parent, Call: c.Call}] {
		c = c.Parent
	}
	return c != nil
}

// maxCalls keeps the chain of a deep recursion readable.
const maxCalls = 16

func callsOf(c *Context) []result.Note {
	var calls []result.Note
	for ; c != nil && c.Call != nil && len(calls) < maxCalls; c = c.Parent {
		calls = append(calls, result.Note{Pos: c.Call.Pos, Message: fmt.Sprintf("in the call to '%s'", c.Callee.Name)})
	}
	return calls
}
