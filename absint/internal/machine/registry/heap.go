// Package registry has the objects that an analysis makes up as it goes: one for each allocation site
// that it meets, and those of the memory outside the program. They are the same in all its states.
package registry

import (
	"github.com/sunder/sunder/absint/internal/summary"
	"github.com/sunder/sunder/absint/internal/verdict"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir"
)

// Heap is the allocation sites that an analysis has met.
type Heap struct {
	table       *memory.Table
	maxContexts int
	byInstr     map[siteKey]*Allocation
	byObject    map[*ir.Object]*Allocation
}

type siteKey struct {
	instr  *ir.Value
	making summary.Making
}

// An Allocation is a site, with a context for each path to it while the budget lasts.
type Allocation struct {
	// Calls has the chain of calls of each context.
	Calls []*verdict.Context
	// Summarised is set once its blocks have shared a summary, which hides what refers to each.
	Summarised bool

	object   *ir.Object
	making   summary.Making
	check    *verdict.Check
	leak     *verdict.Check // nil if its blocks cannot leak
	contexts map[contextKey]uint32
}

// lastCalls is how many of the calls around an allocation name its block, past the budget.
const lastCalls = 3

type contextKey struct {
	chain *verdict.Context
	path  uint64
	calls [lastCalls]*ir.Value
}

// NewHeap returns a heap with no sites. maxContexts paths to one allocation get blocks of their own.
func NewHeap(t *memory.Table, maxContexts int) *Heap {
	return &Heap{table: t, maxContexts: maxContexts, byInstr: map[siteKey]*Allocation{}, byObject: map[*ir.Object]*Allocation{}}
}

// IsEmpty reports whether no allocation has been met.
func (h *Heap) IsEmpty() bool { return len(h.byInstr) == 0 }

// Of returns the allocation whose object is o, or nil.
func (h *Heap) Of(o *ir.Object) *Allocation { return h.byObject[o] }

// At returns the allocation of an instruction, which is reached by a chain of calls.
func (h *Heap) At(c *verdict.Check, chain *verdict.Context, making summary.Making) *Allocation {
	key := siteKey{c.Instr, making}
	a := h.byInstr[key]
	if a == nil {
		o := &ir.Object{Pos: c.Instr.Pos, Storage: ir.Heap, Size: ir.UnknownSize, ReadOnly: making.ReadOnly}
		a = &Allocation{object: o, making: making, check: c, contexts: map[contextKey]uint32{}, Calls: []*verdict.Context{chain}}
		if !making.Managed {
			a.leak = &verdict.Check{Instr: c.Instr, Function: c.Function, Leak: true}
		}
		h.byInstr[key], h.byObject[o] = a, a
	}
	return a
}

// SiteOf names a block by its chain of calls, and also by the path through the unrolled loops if that name is
// taken, so that a buffer that grows keeps one name. Past the budget, only the last few calls count.
func (h *Heap) SiteOf(a *Allocation, chain *verdict.Context, path uint64, isTaken func(memory.Site) bool) memory.Site {
	key := contextKey{chain: chain}
	if context, known := a.contexts[key]; known && isTaken(memory.Site{Object: a.object, Context: context}) {
		key.path = path
	}
	if _, known := a.contexts[key]; !known && len(a.contexts) >= h.maxContexts {
		key = contextKey{}
		for i, c := 0, chain; i < lastCalls && c != nil; i, c = i+1, c.Parent {
			key.calls[i] = c.Call
		}
	}
	context, known := a.contexts[key]
	if !known && len(a.contexts) < 2*h.maxContexts {
		context = uint32(len(a.Calls))
		a.contexts[key], a.Calls = context, append(a.Calls, chain)
	}
	return memory.Site{Object: a.object, Context: context}
}

// FamilyOf returns the family of b, if it is from an allocation.
func (h *Heap) FamilyOf(b memory.Base) (summary.Family, bool) {
	if a := h.Of(h.table.Site(b).Object); a != nil {
		return a.making.Family, true
	}
	return summary.Family{}, false
}

// MakingOf returns how b, which is from an allocation, was made.
func (h *Heap) MakingOf(b memory.Base) summary.Making { return h.Of(h.table.Site(b).Object).making }

// LeakCheck returns the check that b is not lost, and the way to it. It is nil if b cannot leak.
func (h *Heap) LeakCheck(b memory.Base) (*verdict.Check, verdict.Path) {
	site := h.table.Site(b)
	if a := h.Of(site.Object); a != nil && a.leak != nil {
		return a.leak, verdict.Path{Context: a.Calls[site.Context]}
	}
	return nil, verdict.Path{}
}

// CallsOf returns the call that allocated b and the calls around it that are certain, each with its
// function. They are rooted if they go up to root, the function that is being analysed.
func (h *Heap) CallsOf(b memory.Base, root *ir.Function) (calls []*ir.Value, functions []*ir.Function, rooted bool) {
	site := h.table.Site(b)
	a := h.Of(site.Object)
	calls, functions = []*ir.Value{a.check.Instr}, []*ir.Function{a.check.Function}
	if site.Age == memory.Gone || site.Context == 0 {
		return calls, functions, false
	}
	c := a.Calls[site.Context]
	for ; c.Call != nil && len(calls) <= lastCalls; c = c.Parent {
		calls, functions = append(calls, c.Call), append(functions, c.Parent.Callee)
	}
	// A chain that is longer than the survey's names may go on as it likes.
	return calls, functions, len(calls) > lastCalls || c.Callee == root && !c.Shared
}
