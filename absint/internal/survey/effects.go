package survey

import (
	"slices"
	"sync"

	"github.com/sunder/sunder/ir"
)

// Effects is the most that a function and all it calls may do.
type Effects struct {
	Writes, Frees Region
	// Unsets is the part of Writes that may get bytes which are not set.
	Unsets Region
	// Leaves is set if it may end the program, or jump out of its callers.
	Leaves bool
}

// A body is what all instances of a function share.
type body struct {
	isWrapper   bool
	subscripts  map[*ir.Value]int64
	storedTwice map[*ir.Value]bool
	declared    pointees
	raw         map[*ir.Value]bool
	revealed    map[*ir.Value]bool
	arguments   *Object
	returned    []Member

	callees []*ir.Function
	writes  []write
	frees   []*node
	// lends has what it passes to a client's functions.
	lends                                     []*node
	leaves, joins, runsUnknown, callsAnything bool
	own, all                                  func() *Effects
	// shares says which instruction does what, and suffered is what other threads do meanwhile.
	shares   map[*ir.Value]share
	suffered Effects
	// visible is the memory that its callers may see.
	visible, outlived func() objectSet
}

type write struct {
	to   *node
	size int64
	// copied is the length of a copy, and unsets is set if the bytes that are written may be unset ones.
	copied *length
	unsets bool
}

func (s *solver) bodyOf(f *ir.Function) *body {
	if s.bodies[f] == nil {
		s.bodies[f], s.Functions = &body{isWrapper: isWrapper(f), subscripts: subscriptsOf(f), storedTwice: storedTwice(f), declared: declaredPointees(f), revealed: revealed(f), raw: rawValues(f)}, append(s.Functions, f)
	}
	return s.bodies[f]
}

func (b *body) noteWrite(to *node, size int64) {
	b.writes = append(b.writes, write{to: to, size: size})
}

func (b *body) noteCall(f *ir.Function) {
	if !slices.Contains(b.callees, f) {
		b.callees = append(b.callees, f)
	}
}

func (s *solver) finishEffects() {
	survey := s.Survey
	results := map[*ir.Function]Region{}
	for _, in := range s.ordered {
		for _, result := range in.results {
			if result != nil {
				results[in.fn] = results[in.fn].Union(survey.Spelled(&result.Pointer).Region(All))
			}
		}
	}
	for f, b := range s.bodies {
		if b.runsUnknown {
			for _, callback := range s.Callbacks {
				if callback.Blocks != nil {
					b.noteCall(callback)
				}
			}
		}
		for _, routine := range s.Threads {
			if b.joins {
				b.noteCall(routine)
			}
		}
		returned := results[f]
		b.own = sync.OnceValue(func() *Effects { return survey.ownEffects(b) })
		b.visible = sync.OnceValue(func() objectSet {
			return survey.setOf(survey.Reach(survey.passedTo(f).Union(returned)), survey.Global())
		})
		b.outlived = sync.OnceValue(func() objectSet {
			return survey.setOf(survey.Reach(survey.heldBy(survey.passedTo(f)).Union(returned)), survey.Global())
		})
	}
	for _, component := range survey.Components() {
		all := sync.OnceValue(func() *Effects { return survey.closure(component) })
		for _, f := range component {
			s.bodies[f].all = all
		}
	}
	s.ofCallbacks = sync.OnceValue(func() *Effects {
		return survey.closure(slices.DeleteFunc(slices.Clone(survey.Callbacks), func(f *ir.Function) bool { return survey.bodies[f] == nil }))
	})
	s.everEnded = sync.OnceValue(func() Region {
		ended := Whole(survey.Objects...).Only(func(o *Object) bool { return o.IsOnStack() && o.Held })
		for _, f := range survey.Functions {
			ended = ended.Union(survey.bodies[f].own().Frees)
		}
		return ended
	})
	s.global = sync.OnceValue(func() Region {
		return survey.Reach(Whole(survey.Objects...).Only(func(o *Object) bool {
			return o.Exposed || o.Kind == Variable && !o.IsOnStack()
		}))
	})
}

func (s *Survey) passedTo(f *ir.Function) (r Region) {
	for _, param := range f.Params {
		if p := s.values[param]; p != nil {
			r = r.Union(p.Region(All))
		}
	}
	if arguments := s.bodies[f].arguments; arguments != nil {
		r = r.Union(Whole(arguments))
	}
	return r
}

func (s *Survey) heldBy(r Region) Region {
	var held []*Object
	seen := make([]bool, len(s.Objects))
	for _, part := range r {
		for _, o := range part.Object.Holds {
			if !seen[o.ID] {
				seen[o.ID], held = true, append(held, o)
			}
		}
	}
	return Whole(held...)
}

func (s *Survey) ownEffects(b *body) *Effects {
	e := &Effects{Writes: b.suffered.Writes, Frees: b.suffered.Frees, Leaves: b.leaves}
	for _, w := range b.writes {
		var bytes Region
		if w.copied != nil {
			bytes = s.bytesOf(w.to, *w.copied)
		} else {
			bytes = s.Spelled(&w.to.Pointer).Region(Interval{0, w.size})
		}
		if e.Writes = e.Writes.Union(bytes); w.unsets {
			e.Unsets = e.Unsets.Union(bytes)
		}
	}
	for _, p := range b.frees {
		if p.Has(Unknown) || len(p.Targets) > 0 {
			e.Frees = e.Frees.Union(s.Spelled(&p.Pointer).Region(All))
		}
	}
	var lent Region
	for _, p := range b.lends {
		lent = lent.Union(p.Region(All))
	}
	if lent != nil {
		e.Writes = e.Writes.Union(s.Reach(lent))
	}
	if b.runsUnknown {
		e.Writes = e.Writes.Union(s.Exposed)
	}
	if b.callsAnything {
		e.Frees = e.Frees.Union(s.Exposed)
	}
	e.Writes = s.WithAliases(e.Writes).Only(func(o *Object) bool { return !o.IsReadOnly() })
	e.Unsets = s.WithAliases(e.Unsets)
	e.Frees = e.Frees.Only((*Object).CanBeFreed)
	return e
}

// CanBeFreed reports whether the blocks of o may be on the heap.
func (o *Object) CanBeFreed() bool { return o.Kind == Heap || o.Kind == Client || o.Kind == Outside }

// closure returns the effects of some functions. Those of their other callees must not wait for it.
func (s *Survey) closure(component []*ir.Function) *Effects {
	all, seen := &Effects{}, map[*ir.Function]bool{}
	add := func(e *Effects) {
		all.Writes, all.Frees, all.Leaves = all.Writes.Union(e.Writes), all.Frees.Union(e.Frees), all.Leaves || e.Leaves
		all.Unsets = all.Unsets.Union(e.Unsets)
	}
	for _, f := range component {
		seen[f] = true
		add(s.bodies[f].own())
	}
	for _, f := range component {
		for _, callee := range s.Calls(f) {
			if !seen[callee] {
				seen[callee] = true
				add(s.Effects(callee))
			}
		}
	}
	return all
}

// Below returns f and all functions with a body that a call of it may run.
func (s *Survey) Below(f *ir.Function) []*ir.Function {
	all, seen := []*ir.Function{f}, map[*ir.Function]bool{f: true}
	for i := 0; i < len(all); i++ {
		for _, callee := range s.Calls(all[i]) {
			if !seen[callee] {
				seen[callee], all = true, append(all, callee)
			}
		}
	}
	return all
}

// IsReached reports whether f is among Functions.
func (s *Survey) IsReached(f *ir.Function) bool { return s.bodies[f] != nil }

// Calls returns the functions with a body that f, which is reached, may call.
func (s *Survey) Calls(f *ir.Function) []*ir.Function { return s.bodies[f].callees }

// Effects returns what a call of f, which is reached, may do.
func (s *Survey) Effects(f *ir.Function) *Effects { return s.bodies[f].all() }

// OfCallbacks returns what calls of the Callbacks may do.
func (s *Survey) OfCallbacks() *Effects { return s.ofCallbacks() }

// Arguments returns the object for the unnamed arguments of f, or nil.
func (s *Survey) Arguments(f *ir.Function) *Object { return s.bodies[f].arguments }

// IsVisible reports whether a caller of f may have a pointer to a block of o that ended during the call.
func (s *Survey) IsVisible(o *Object, f *ir.Function) bool {
	if o.IsOnStack() {
		// A call is given only blocks that outlive it.
		return s.bodies[f].outlived().has(o)
	}
	return s.bodies[f].visible().has(o)
}

// Visible returns the memory that f shares with its callers.
func (s *Survey) Visible(f *ir.Function) Region {
	var r Region
	visible := s.bodies[f].visible()
	for _, o := range s.Objects {
		if visible.has(o) {
			r = append(r, Part{o, whole})
		}
	}
	return r
}

// Result returns what the first result of f may be, if it is a pointer.
func (s *Survey) Result(f *ir.Function) *Pointer {
	all := &node{}
	for _, b := range f.Blocks {
		if v := b.Terminator(); v.Op == ir.OpReturn && v.Args[0].Op != ir.OpNull && v.Args[0].Op != ir.OpUnset {
			all.absorb(*s.Of(v.Args[0]))
		}
	}
	return &all.Pointer
}

// EverEnded returns the blocks that may end while memory points to them.
func (s *Survey) EverEnded() Region { return s.everEnded() }
