package nonrel

import (
	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/internal/pmap"
)

// A table holds the values of the identifiers of one sort.
type table[V comparable] struct{ pmap.Map[V] }

func (t *table[V]) clone() table[V] { return table[V]{t.Clone()} }

func (t *table[V]) has(id ident.ID) bool {
	_, ok := t.Get(id.Index())
	return ok
}

// put stores v, or ends the existence of id if there is no value.
func (t *table[V]) put(id ident.ID, v V, exists bool) {
	if exists {
		t.Set(id.Index(), v)
	} else {
		t.Delete(id.Index())
	}
}

// update is put if strong, and otherwise joins v to what is there.
func (t *table[V]) update(id ident.ID, v V, exists, strong bool, join func(a, b V) V) {
	if !strong {
		if !exists {
			return
		}
		if old, ok := t.Get(id.Index()); ok {
			v = join(old, v)
		}
	}
	t.put(id, v, exists)
}

func (t *table[V]) copyAt(id ident.ID, from *table[V]) {
	v, ok := from.Get(id.Index())
	t.put(id, v, ok)
}

func (t *table[V]) leqAt(id ident.ID, other *table[V], leq func(a, b V) bool) bool {
	a, here := t.Get(id.Index())
	b, there := other.Get(id.Index())
	return !here || there && (a == b || leq(a, b))
}

func (t *table[V]) leq(other *table[V], leq func(a, b V) bool) bool {
	return t.Diff(&other.Map, func(d pmap.Difference[V]) bool {
		return !d.InLeft || d.InRight && leq(d.Left, d.Right)
	})
}

// merge combines the values that both tables have, and keeps those that one has.
func (t *table[V]) merge(other *table[V], combine func(index uint32, a, b V) V) {
	t.Merge(&other.Map, func(d pmap.Difference[V]) (V, bool) {
		switch {
		case !d.InRight:
			return d.Left, true
		case !d.InLeft:
			return d.Right, true
		}
		return combine(d.Key, d.Left, d.Right), true
	})
}

func (t *table[V]) join(other *table[V], join func(a, b V) V) {
	t.merge(other, func(_ uint32, a, b V) V { return join(a, b) })
}

func (t *table[V]) changes(other *table[V], sort ident.Sort, visit func(id ident.ID, here, there bool) bool) bool {
	return t.Diff(&other.Map, func(d pmap.Difference[V]) bool {
		return visit(ident.New(d.Key, sort), d.InLeft, d.InRight)
	})
}
