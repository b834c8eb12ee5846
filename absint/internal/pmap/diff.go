package pmap

import "math/bits"

// Difference is a key at which two maps disagree. A side that lacks the key has the zero V.
type Difference[V comparable] struct {
	Key             uint32
	Left, Right     V
	InLeft, InRight bool
}

// Diff calls visit, in key order, wherever m and other disagree, until it
// returns false. It reports whether it got to the end. Neither map may change meanwhile.
func (m *Map[V]) Diff(other *Map[V], visit func(Difference[V]) bool) bool {
	return diff(m.root, other.root, visit)
}

// Merge sets each key at which m and other disagree to what combine returns, or
// deletes it if combine says not to keep it. combine sees both maps as they were.
func (m *Map[V]) Merge(other *Map[V], combine func(Difference[V]) (v V, keep bool)) {
	merged := m.Clone()
	m.Diff(other, func(d Difference[V]) bool {
		if v, keep := combine(d); keep {
			merged.Set(d.Key, v)
		} else {
			merged.Delete(d.Key)
		}
		return true
	})
	*m = merged
}

func diff[V comparable](a, b *node[V], visit func(Difference[V]) bool) bool {
	switch {
	case a == b:
		return true
	case b == nil:
		return a.each(func(key uint32, v V) bool { return visit(Difference[V]{Key: key, Left: v, InLeft: true}) })
	case a == nil:
		return b.each(func(key uint32, v V) bool { return visit(Difference[V]{Key: key, Right: v, InRight: true}) })
	}
	top := a
	if b.shift > a.shift {
		top = b
	}
	switch {
	case top.covers(a.prefix) && top.covers(b.prefix):
	case a.prefix < b.prefix:
		return diff(a, nil, visit) && diff(nil, b, visit)
	default:
		return diff(nil, b, visit) && diff(a, nil, visit)
	}
	if top.shift == 0 {
		return diffLeaves(a, b, visit)
	}
	for mask := a.maskUnder(top) | b.maskUnder(top); mask != 0; mask &= mask - 1 {
		bit := mask & -mask
		if x, y := a.kidUnder(top, bit), b.kidUnder(top, bit); x != y && !diff(x, y, visit) {
			return false
		}
	}
	return true
}

// maskUnder and kidUnder view n as a node at the level of top, which covers it.
func (n *node[V]) maskUnder(top *node[V]) uint16 {
	if n.shift == top.shift {
		return n.mask
	}
	return top.bit(n.prefix)
}

func (n *node[V]) kidUnder(top *node[V], bit uint16) *node[V] {
	switch {
	case n.maskUnder(top)&bit == 0:
		return nil
	case n.shift == top.shift:
		return n.kids[n.slot(bit)]
	}
	return n
}

func diffLeaves[V comparable](a, b *node[V], visit func(Difference[V]) bool) bool {
	i, j := 0, 0
	for mask := a.mask | b.mask; mask != 0; mask &= mask - 1 {
		bit := mask & -mask
		inA, inB := a.mask&bit != 0, b.mask&bit != 0
		if inA && inB && a.values[i] == b.values[j] {
			i, j = i+1, j+1
			continue
		}
		d := Difference[V]{Key: a.prefix | uint32(bits.TrailingZeros16(bit)), InLeft: inA, InRight: inB}
		if inA {
			d.Left, i = a.values[i], i+1
		}
		if inB {
			d.Right, j = b.values[j], j+1
		}
		if !visit(d) {
			return false
		}
	}
	return true
}
