// Package pmap is a persistent map from dense integers: a Patricia tree with
// sixteen-way nodes. Merging and comparing skip shared subtrees, so they cost
// what differs. A map changes in place the nodes that no other map can see, so
// a run of updates between two clones allocates almost nothing.
package pmap

import (
	"iter"
	"math/bits"
	"slices"
)

const (
	digitBits = 4
	digitMask = 1<<digitBits - 1
)

// Map must be copied with Clone, never by assignment. The zero Map is empty.
type Map[V comparable] struct {
	root  *node[V]
	owner *owner
}

// An owner stands for one map between two moments at which its nodes were shared.
type owner struct{ _ byte }

// A node holds the keys that agree with prefix above the digit at shift: their
// values if shift is 0, and subtrees otherwise. mask has a bit per digit present.
type node[V comparable] struct {
	owner  *owner
	prefix uint32
	mask   uint16
	shift  uint8
	kids   []*node[V]
	values []V
}

func prefixOf(key uint32, shift uint8) uint32 {
	return uint32(uint64(key) >> (shift + digitBits) << (shift + digitBits))
}

func (n *node[V]) covers(key uint32) bool { return prefixOf(key, n.shift) == n.prefix }

func (n *node[V]) bit(key uint32) uint16 { return 1 << (key >> n.shift & digitMask) }

func (n *node[V]) slot(bit uint16) int { return bits.OnesCount16(n.mask & (bit - 1)) }

// Clone returns an independent copy in constant time.
func (m *Map[V]) Clone() Map[V] {
	m.owner = nil
	return Map[V]{root: m.root}
}

// Get returns the value at key.
func (m *Map[V]) Get(key uint32) (v V, ok bool) {
	for n := m.root; n != nil; {
		bit := n.bit(key)
		if n.mask&bit == 0 {
			break
		}
		if n.shift == 0 {
			if n.prefix != key&^digitMask {
				break
			}
			return n.values[n.slot(bit)], true
		}
		n = n.kids[n.slot(bit)]
	}
	return v, false
}

// Set stores v at key. Storing what is there keeps the tree shared.
func (m *Map[V]) Set(key uint32, v V) {
	if m.owner == nil {
		m.owner = new(owner)
	}
	m.root = m.set(m.root, key, v)
}

func (m *Map[V]) set(n *node[V], key uint32, v V) *node[V] {
	if n == nil || !n.covers(key) {
		leaf := &node[V]{owner: m.owner, prefix: key &^ digitMask, mask: 1 << (key & digitMask)}
		leaf.values = append(make([]V, 0, 4), v)
		return link(n, leaf, m.owner)
	}
	bit := n.bit(key)
	i := n.slot(bit)
	switch {
	case n.mask&bit == 0 && n.shift == 0:
		n = m.own(n)
		n.mask, n.values = n.mask|bit, slices.Insert(n.values, i, v)
	case n.mask&bit == 0:
		n = m.own(n)
		n.mask, n.kids = n.mask|bit, slices.Insert(n.kids, i, m.set(nil, key, v))
	case n.shift == 0:
		if n.values[i] != v {
			n = m.own(n)
			n.values[i] = v
		}
	default:
		if kid := m.set(n.kids[i], key, v); kid != n.kids[i] {
			n = m.own(n)
			n.kids[i] = kid
		}
	}
	return n
}

// link joins two trees of which neither covers the other.
func link[V comparable](a, b *node[V], by *owner) *node[V] {
	if a == nil {
		return b
	}
	if b == nil {
		return a
	}
	if a.prefix > b.prefix {
		a, b = b, a
	}
	shift := uint8(bits.Len32(a.prefix^b.prefix)-1) &^ (digitBits - 1)
	n := &node[V]{owner: by, prefix: prefixOf(a.prefix, shift), shift: shift, kids: []*node[V]{a, b}}
	n.mask = n.bit(a.prefix) | n.bit(b.prefix)
	return n
}

func (m *Map[V]) own(n *node[V]) *node[V] {
	if n.owner == m.owner {
		return n
	}
	c := &node[V]{owner: m.owner, prefix: n.prefix, mask: n.mask, shift: n.shift}
	if n.shift == 0 {
		c.values = append(make([]V, 0, min(len(n.values)+2, digitMask+1)), n.values...)
	} else {
		c.kids = slices.Clone(n.kids)
	}
	return c
}

// Delete removes key, if it is there.
func (m *Map[V]) Delete(key uint32) {
	if m.root == nil {
		return
	}
	if m.owner == nil {
		m.owner = new(owner)
	}
	m.root = m.delete(m.root, key)
}

func (m *Map[V]) delete(n *node[V], key uint32) *node[V] {
	bit := n.bit(key)
	if n.mask&bit == 0 || !n.covers(key) {
		return n
	}
	i := n.slot(bit)
	if n.shift == 0 {
		if n.mask == bit {
			return nil
		}
		n = m.own(n)
		n.mask, n.values = n.mask&^bit, slices.Delete(n.values, i, i+1)
		return n
	}
	switch kid := m.delete(n.kids[i], key); {
	case kid == n.kids[i]:
	case kid != nil:
		n = m.own(n)
		n.kids[i] = kid
	case len(n.kids) == 2:
		return n.kids[1-i]
	default:
		n = m.own(n)
		n.mask, n.kids = n.mask&^bit, slices.Delete(n.kids, i, i+1)
	}
	return n
}

// IsEmpty reports whether the map has no key.
func (m *Map[V]) IsEmpty() bool { return m.root == nil }

// All yields the entries in key order. The map must not change meanwhile: range over a Clone for that.
func (m *Map[V]) All() iter.Seq2[uint32, V] {
	return func(yield func(uint32, V) bool) { m.root.each(yield) }
}

func (n *node[V]) each(yield func(uint32, V) bool) bool {
	if n == nil {
		return true
	}
	for _, kid := range n.kids {
		if !kid.each(yield) {
			return false
		}
	}
	mask := n.mask
	for _, v := range n.values {
		if !yield(n.prefix|uint32(bits.TrailingZeros16(mask)), v) {
			return false
		}
		mask &= mask - 1
	}
	return true
}
