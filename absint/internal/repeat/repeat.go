// Package repeat finds the accesses that an earlier one has answered for on every path: if that was no fault, neither are they.
// A state cannot tell that where an offset is not known, or once a call has overwritten what it knew.
// This numbers the values of one function, and asks the survey about aliases.
package repeat

import (
	"slices"

	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/ir"
)

// Safety is what is known of an access.
type Safety uint8

// The safeties.
const (
	NotNull Safety = 1 << iota
	Live
	Inside
	Set
	// Same is for a load that yields what an earlier load did.
	Same
)

// Accesses returns what is known of the loads and stores of f, which the survey has reached.
func Accesses(s *survey.Survey, f *ir.Function) map[*ir.Value]Safety {
	w := &walk{
		survey: s, f: f, order: f.LoopOrder(), anyTime: *s.OfCallbacks(),
		numbers: map[*ir.Value]address{}, terms: map[term]address{}, effects: map[*ir.Value]*survey.Effects{}, safe: map[*ir.Value]Safety{},
	}
	for _, handler := range s.Handlers {
		include(&w.anyTime, s.Effects(handler))
	}
	after := make([]facts, len(w.order.Blocks))
	for position, b := range w.order.Blocks {
		known := w.entering(position, after)
		for _, v := range b.Instrs {
			known = w.execute(v, known)
		}
		after[position] = known
	}
	return w.safe
}

type walk struct {
	survey  *survey.Survey
	f       *ir.Function
	order   *ir.LoopOrder
	numbers map[*ir.Value]address
	terms   map[term]address
	effects map[*ir.Value]*survey.Effects
	// anyTime is what handlers of signals and interrupts may do.
	anyTime survey.Effects
	safe    map[*ir.Value]Safety
}

// A place is the bytes of an access.
type place struct {
	address
	size int64
}

// A fact says that the bytes at a place have been accessed.
type fact struct {
	place
	// still has Live and Set, for as long as those hold.
	still Safety
	home  *survey.Pointer
	// holds, if its base is not nil, is the value that a load of this type yields.
	holds address
	typ   ir.Type
}

type facts []fact

// mostFacts bounds the cost of a long function. The oldest are dropped.
const mostFacts = 48

// about returns what the facts say of an access at p.
func (known facts) about(p place) (safe Safety) {
	for _, f := range known {
		if f.base == p.base {
			safe |= NotNull | f.still&Live
			if f.covers(p) {
				safe |= Inside | f.still&Set
			}
		}
	}
	return safe
}

func (p place) covers(other place) bool {
	return p.base == other.base && p.offset <= other.offset && other.offset+other.size <= p.offset+p.size
}

func (w *walk) placeOf(access *ir.Value, t ir.Type) place {
	return place{w.number(access.Args[0]), t.Size()}
}

// entering returns what all ways into a block agree on. At the head of a loop, that is what no turn can change.
func (w *walk) entering(position int, after []facts) (known facts) {
	first := true
	for _, pred := range w.order.Blocks[position].Preds {
		from := w.order.Position[pred.Index]
		switch {
		case from < 0:
		case from >= position:
			if !w.isEnteredAtHead(position) {
				return nil
			}
		case first:
			known, first = slices.Clone(after[from]), false
		default:
			known = known.meet(after[from])
		}
	}
	for _, b := range w.order.Blocks[position:max(position, w.order.LoopEnd[position])] {
		for _, v := range b.Instrs {
			if len(known) > 0 {
				known = w.disturb(v, known)
			}
		}
	}
	return known
}

func (w *walk) isEnteredAtHead(head int) bool {
	return !slices.ContainsFunc(w.order.Blocks[head+1:w.order.LoopEnd[head]], func(b *ir.Block) bool {
		return slices.ContainsFunc(b.Preds, func(pred *ir.Block) bool { return w.order.Position[pred.Index] < head })
	})
}

func (known facts) meet(other facts) facts {
	kept := known[:0]
	for _, f := range known {
		if i := slices.IndexFunc(other, func(g fact) bool { return g.place == f.place }); i >= 0 {
			if f.still &= other[i].still; other[i].holds != f.holds || other[i].typ != f.typ {
				f.holds = address{}
			}
			kept = append(kept, f)
		}
	}
	return kept
}

func (w *walk) execute(v *ir.Value, known facts) facts {
	known = w.disturb(v, known)
	var t ir.Type
	var holds address
	switch {
	case v.Has(ir.Raw | ir.Masked | ir.Volatile | ir.Atomic):
		return known
	case v.Op == ir.OpLoad && len(v.Args) == 1:
		t, holds = v.Type, address{base: v}
	case v.Op == ir.OpStore && len(v.Args) == 2 && !w.survey.IsRaw(w.f, v.Args[1]):
		t, holds = v.Args[1].Type, w.number(v.Args[1])
	default:
		return known
	}
	p := w.placeOf(v, t)
	w.safe[v] = known.about(p)
	if i := slices.IndexFunc(known, func(f fact) bool { return f.place == p }); i >= 0 {
		if old := known[i]; v.Op == ir.OpLoad && old.holds.base != nil && old.typ == t {
			if holds, w.numbers[v] = old.holds, old.holds; holds.base.Op == ir.OpLoad && w.placeOf(holds.base, t) == p {
				w.safe[v] |= Same
			}
		}
		known = slices.Delete(known, i, i+1)
	}
	known = append(known, facts{{p, Live | Set, w.survey.Spelled(w.survey.Of(v.Args[0])), holds, t}}.without(&w.anyTime, place{})...)
	return known[max(0, len(known)-mostFacts):]
}

// disturb drops what v may make untrue.
func (w *walk) disturb(v *ir.Value, known facts) facts {
	// Other threads show only where this one may synchronise with them.
	if len(w.survey.Threads) > 0 && (v.Op == ir.OpCall || v.Op == ir.OpOpaque || v.Has(ir.Atomic|ir.Volatile)) {
		return nil
	}
	switch v.Op {
	case ir.OpHavoc:
		return nil
	case ir.OpBegin, ir.OpEnd, ir.OpAlloc:
		fresh := survey.StartOf()
		if o := w.survey.Variable(v.Object); o != nil {
			fresh = survey.StartOf(o)
		}
		return known.without(&survey.Effects{Writes: fresh.Region(survey.All), Unsets: fresh.Region(survey.All), Frees: fresh.Region(survey.All)}, place{})
	case ir.OpStore:
		return known.without(w.effectsOf(v), w.placeOf(v, v.Args[1].Type))
	case ir.OpCopy, ir.OpFill, ir.OpCall, ir.OpOpaque:
		return known.without(w.effectsOf(v), place{})
	}
	return known
}

// without applies some effects, which go to one place if its base is not nil.
func (known facts) without(e *survey.Effects, to place) facts {
	for i := range known {
		f := &known[i]
		bytes, wild := survey.Interval{Hi: f.size}, f.home.Has(survey.Unknown) || f.home.IsOutside()
		if f.base == to.base && (f.offset+f.size <= to.offset || to.offset+to.size <= f.offset) {
			continue
		}
		if e.Unsets.Touches(f.home, bytes) {
			f.still &^= Set
		}
		if wild || e.Frees.Touches(f.home, survey.All) {
			f.still &^= Live
		}
		if f.holds.base != nil && (wild || e.Writes.Touches(f.home, bytes)) {
			f.holds = address{}
		}
	}
	return known
}

func (w *walk) effectsOf(v *ir.Value) *survey.Effects {
	e := w.effects[v]
	if e != nil {
		return e
	}
	e = w.survey.EffectsOf(v, w.f)
	if v.Op == ir.OpCall {
		for _, callee := range w.survey.Callees(v).Funcs {
			if w.survey.IsReached(callee) {
				include(e, w.survey.Effects(callee))
			}
		}
	}
	e.Frees = w.survey.WithMembers(w.survey.WithAliases(e.Frees))
	w.effects[v] = e
	return e
}

func include(e, more *survey.Effects) {
	e.Writes, e.Unsets, e.Frees = e.Writes.Union(more.Writes), e.Unsets.Union(more.Unsets), e.Frees.Union(more.Frees)
}
