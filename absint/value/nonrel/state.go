package nonrel

import (
	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/absint/value/internal/base"
	"github.com/sunder/sunder/ir/num"
)

// state has no empty value. An unreachable one has no identifier.
type state[V comparable] struct {
	lattice *rules[V]
	ints    table[V]
	bools   table[truths]
	floats  table[num.FloatRange]
	strings table[*value.Strings]
	bottom  bool
}

var _ base.State = (*state[num.Range])(nil)

func (s *state[V]) Clone() value.State { return s.clone() }

func (s *state[V]) clone() *state[V] {
	return &state[V]{s.lattice, s.ints.clone(), s.bools.clone(), s.floats.clone(), s.strings.clone(), s.bottom}
}

func (s *state[V]) IsBottom() bool { return s.bottom }

func (s *state[V]) MakeBottom() { *s = state[V]{lattice: s.lattice, bottom: true} }

func (s *state[V]) Leq(other value.State) bool {
	o := other.(*state[V])
	return s.bottom || !o.bottom &&
		s.ints.leq(&o.ints, s.lattice.Leq) &&
		s.bools.leq(&o.bools, truths.leq) &&
		s.floats.leq(&o.floats, num.FloatRange.Leq) &&
		s.strings.leq(&o.strings, leqStrings)
}

func (s *state[V]) Join(other value.State) {
	if o := other.(*state[V]); s.mergeFinite(o) {
		s.ints.join(&o.ints, s.lattice.Join)
		s.floats.join(&o.floats, num.FloatRange.Join)
	}
}

func (s *state[V]) JoinRelating(other value.State) { s.Join(other) }

func (s *state[V]) Widen(other value.State, limits value.Thresholds) {
	if o := other.(*state[V]); s.mergeFinite(o) {
		s.ints.merge(&o.ints, func(index uint32, old, next V) V {
			return s.lattice.Widen(old, next, Limits{ident.New(index, ident.Int), limits})
		})
		s.floats.merge(&o.floats, widenFloats)
	}
}

// mergeFinite does what joining and widening have in common, and reports whether more is to do.
func (s *state[V]) mergeFinite(o *state[V]) bool {
	if o.bottom {
		return false
	}
	if s.bottom {
		*s = *o.clone()
		return false
	}
	s.bools.join(&o.bools, truths.join)
	s.strings.join(&o.strings, joinStrings)
	return true
}

func (s *state[V]) Changes(other base.State, visit func(id ident.ID, here, there bool) bool) bool {
	o := other.(*state[V])
	return s.ints.changes(&o.ints, ident.Int, visit) &&
		s.bools.changes(&o.bools, ident.Bool, visit) &&
		s.floats.changes(&o.floats, ident.Float, visit) &&
		s.strings.changes(&o.strings, ident.String, visit)
}

func (s *state[V]) Has(id ident.ID) bool {
	switch id.Sort() {
	case ident.Int:
		return s.ints.has(id)
	case ident.Bool:
		return s.bools.has(id)
	case ident.Float:
		return s.floats.has(id)
	}
	return s.strings.has(id)
}

func (s *state[V]) Forget(id ident.ID) {
	switch id.Sort() {
	case ident.Int:
		s.ints.Delete(id.Index())
	case ident.Bool:
		s.bools.Delete(id.Index())
	case ident.Float:
		s.floats.Delete(id.Index())
	case ident.String:
		s.strings.Delete(id.Index())
	}
}

// Expand is an assignment, since no relation is kept.
func (s *state[V]) Expand(to, from ident.ID, strong bool) {
	switch {
	case to.Sort() != from.Sort():
		s.Assign(to, value.Var(from), strong)
	case to.Sort() == ident.Int:
		v, ok := s.ints.Get(from.Index())
		s.updateInt(to, v, ok, strong)
	case to.Sort() == ident.Bool:
		v, ok := s.bools.Get(from.Index())
		s.bools.update(to, v, ok, strong, truths.join)
	case to.Sort() == ident.Float:
		v, ok := s.floats.Get(from.Index())
		s.floats.update(to, v, ok, strong, num.FloatRange.Join)
	default:
		v, ok := s.strings.Get(from.Index())
		s.strings.update(to, v, ok, strong, joinStrings)
	}
}

func (s *state[V]) updateInt(id ident.ID, v V, exists, strong bool) {
	s.ints.update(id, v, exists, strong, s.lattice.Join)
}

func (s *state[V]) Fold(to, from ident.ID) { s.move(to, from, false) }

func (s *state[V]) Rename(to, from ident.ID) { s.move(to, from, true) }

func (s *state[V]) move(to, from ident.ID, strong bool) {
	if to != from {
		s.Expand(to, from, strong)
		s.Forget(from)
	}
}

func (s *state[V]) Detach() {}

func (s *state[V]) LeqAt(id ident.ID, other value.State) bool {
	o := other.(*state[V])
	switch id.Sort() {
	case ident.Int:
		return s.ints.leqAt(id, &o.ints, s.lattice.Leq)
	case ident.Bool:
		return s.bools.leqAt(id, &o.bools, truths.leq)
	case ident.Float:
		return s.floats.leqAt(id, &o.floats, num.FloatRange.Leq)
	}
	return s.strings.leqAt(id, &o.strings, leqStrings)
}

func (s *state[V]) CopyAt(id ident.ID, other value.State) {
	switch o := other.(*state[V]); {
	case s.bottom:
	case id.Sort() == ident.Int:
		s.ints.copyAt(id, &o.ints)
	case id.Sort() == ident.Bool:
		s.bools.copyAt(id, &o.bools)
	case id.Sort() == ident.Float:
		s.floats.copyAt(id, &o.floats)
	default:
		s.strings.copyAt(id, &o.strings)
	}
}
