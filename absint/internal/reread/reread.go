// Package reread finds the loads whose bytes were read or written earlier on every path, and have not been unset since.
// Such a load is no first read of unset bytes, wherever it points. A state cannot tell that where an offset is not known,
// or once a call has overwritten what it knew. This numbers the values of one function, and asks the survey about aliases.
package reread

import (
	"slices"

	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/ir"
)

// Loads returns those loads of f, which the survey has reached.
func Loads(s *survey.Survey, f *ir.Function) map[*ir.Value]bool {
	if len(s.Threads) > 0 {
		return nil
	}
	w := &walk{survey: s, f: f, order: f.LoopOrder(), numbers: map[*ir.Value]address{}, terms: map[term]address{}, effects: map[*ir.Value]*survey.Effects{}}
	w.anyTime = *s.OfCallbacks()
	for _, handler := range s.Handlers {
		include(&w.anyTime, s.Effects(handler))
	}
	again, after := map[*ir.Value]bool{}, make([]facts, len(w.order.Blocks))
	for position, b := range w.order.Blocks {
		known := w.entering(position, after)
		for _, v := range b.Instrs {
			if v.Op == ir.OpLoad && len(v.Args) == 1 && known.find(w.placeOf(v, v.Type)) >= 0 {
				again[v] = true
			}
			known = w.execute(v, known)
		}
		after[position] = known
	}
	return again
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
}

// A place is the bytes of an access.
type place struct {
	address
	size int64
}

// A fact says that the bytes at a place are set.
type fact struct {
	place
	home *survey.Pointer
	// holds, if its base is not nil, is the value that a load of this type yields.
	holds address
	typ   ir.Type
}

type facts []fact

// mostFacts bounds the cost of a long function. The oldest are dropped.
const mostFacts = 48

func (known facts) find(p place) int {
	return slices.IndexFunc(known, func(f fact) bool {
		return f.base == p.base && f.offset <= p.offset && p.offset+p.size <= f.offset+f.size
	})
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
		if i := other.find(f.place); i >= 0 {
			if other[i].holds != f.holds || other[i].place != f.place {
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
	if i := slices.IndexFunc(known, func(f fact) bool { return f.place == p }); i >= 0 {
		if old := known[i]; v.Op == ir.OpLoad && old.holds.base != nil && old.typ == t {
			holds, w.numbers[v] = old.holds, old.holds
		}
		known = slices.Delete(known, i, i+1)
	}
	known = append(known, facts{{p, w.survey.Spelled(w.survey.Of(v.Args[0])), holds, t}}.without(&w.anyTime, place{})...)
	return known[max(0, len(known)-mostFacts):]
}

// disturb drops what v may make untrue.
func (w *walk) disturb(v *ir.Value, known facts) facts {
	switch v.Op {
	case ir.OpHavoc:
		return nil
	case ir.OpBegin, ir.OpEnd, ir.OpAlloc:
		fresh := survey.StartOf()
		if o := w.survey.Variable(v.Object); o != nil {
			fresh = survey.StartOf(o)
		}
		return known.without(&survey.Effects{Writes: fresh.Region(survey.All), Unsets: fresh.Region(survey.All)}, place{})
	case ir.OpStore:
		return known.without(w.effectsOf(v), w.placeOf(v, v.Args[1].Type))
	case ir.OpCopy, ir.OpFill, ir.OpCall, ir.OpOpaque:
		return known.without(w.effectsOf(v), place{})
	}
	return known
}

// without applies some effects, which go to one place if its base is not nil.
func (known facts) without(e *survey.Effects, to place) facts {
	kept := known[:0]
	for _, f := range known {
		bytes := survey.Interval{Hi: f.size}
		beside := f.base == to.base && (f.offset+f.size <= to.offset || to.offset+to.size <= f.offset)
		if !beside && e.Unsets.Touches(f.home, bytes) {
			continue
		}
		if !beside && f.holds.base != nil && (e.Writes.Touches(f.home, bytes) || f.home.Has(survey.Unknown) || isOutside(f.home)) {
			f.holds = address{}
		}
		kept = append(kept, f)
	}
	return kept
}

// isOutside reports whether p may point to memory that the C library changes as it likes.
func isOutside(p *survey.Pointer) bool {
	return len(p.Targets) > 0 && p.Targets[0].Object.Kind == survey.Outside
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
	w.effects[v] = e
	return e
}

func include(e, more *survey.Effects) {
	e.Writes, e.Unsets = e.Writes.Union(more.Writes), e.Unsets.Union(more.Unsets)
}
