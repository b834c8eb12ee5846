package ownership

import (
	"cmp"
	"encoding/binary"
	"math"
	"slices"
)

// A tag is the class of a value.
type tag uint8

const (
	unknown tag = iota
	number
	null
	address
	// argument is a pointer of the client's that has no node. Its node is the index of the parameter.
	argument
	// unread is in a cell of which only the claim is known. An owning one stands for a tree of hidden blocks.
	unread
	// foreign is in a back cell that leads out of what a recursive call is given.
	foreign
)

// A value is a number n, or a pointer with offset n.
type value struct {
	tag  tag
	node int
	n    int64
}

// vague is the offset that is not known.
const vague = math.MinInt64

func pointerTo(n int) value { return value{tag: address, node: n} }

var nullPointer = value{tag: null}

// A place is a cell of a node.
type place struct{ node, slot int }

var (
	nowhere = place{node: -1}
	// outside stands for the hidden blocks that are below no node.
	outside = place{node: -2}
)

// A node is one block. Different nodes are different blocks, and all other blocks are hidden and meet the claims.
type node struct {
	// kind is nil once it has been removed.
	kind *kind
	// cells is by slot. States share it, so it is replaced and never changed.
	cells []value
	// in is the unread cell in whose tree it is held. If it is outside, it may or may not be held.
	in place
	// param counts from 1 the parameter of the entry that led to it.
	param int
	// given is set if the client refers to it.
	given bool
	// blank is set for a client's variable that has not been used yet, and so may be meant for a result.
	blank bool
	// recycled is set if it is freed and a later allocation may have its address.
	freed, recycled bool
}

type binding struct {
	id int32
	value
}

// A state stands for the heaps that have its nodes. No two states are ever joined, so each update is strong.
type state struct {
	nodes []node
	// names has what is known of the registers of all calls. Those of the innermost start at frame.
	names []binding
	frame int
	// result is what a call has returned.
	result value
	// stale has a bit for each argument that may have been freed.
	stale uint64
}

func (s *state) clone() *state {
	t := *s
	t.nodes, t.names = slices.Clone(s.nodes), slices.Clone(s.names)
	return &t
}

func (s *state) lookup(id int32) value {
	for _, b := range s.names[s.frame:] {
		if b.id == id {
			return b.value
		}
	}
	return value{}
}

func (s *state) bind(id int32, x value) {
	i, bound := slices.BinarySearchFunc(s.names[s.frame:], id, func(b binding, id int32) int { return cmp.Compare(b.id, id) })
	switch i += s.frame; {
	case bound && x.tag == unknown:
		s.names = slices.Delete(s.names, i, i+1)
	case bound:
		s.names[i].value = x
	case x.tag != unknown:
		s.names = slices.Insert(s.names, i, binding{id, x})
	}
}

// keep forgets the registers of the innermost call that are not wanted.
func (s *state) keep(wanted func(id int32) bool) {
	kept := slices.DeleteFunc(s.names[s.frame:], func(b binding) bool { return !wanted(b.id) })
	s.names = s.names[:s.frame+len(kept)]
}

// add makes a node with x in the slots that are followed.
func (s *state) add(k *kind, in place, x value) int {
	cells := make([]value, len(k.slots))
	for i, sl := range k.slots {
		if sl.role != ignored {
			cells[i] = x
		}
	}
	s.nodes = append(s.nodes, node{kind: k, cells: cells, in: in})
	return len(s.nodes) - 1
}

func (s *state) end(n int) {
	s.nodes[n].freed, s.nodes[n].cells = true, make([]value, len(s.nodes[n].cells))
}

func (s *state) find(k *kind) int {
	return slices.IndexFunc(s.nodes, func(n node) bool { return n.kind == k })
}

func (s *state) slot(at place) *slot { return s.nodes[at.node].kind.slots[at.slot] }

func (s *state) cell(at place) value { return s.nodes[at.node].cells[at.slot] }

func (s *state) set(at place, x value) {
	cells := slices.Clone(s.nodes[at.node].cells)
	cells[at.slot], s.nodes[at.node].cells = x, cells
}

// within returns the nodes that are held in the tree of an unread cell, or outside.
func (s *state) within(at place) (nodes []int) {
	for n := range s.nodes {
		if s.nodes[n].in == at {
			nodes = append(nodes, n)
		}
	}
	return nodes
}

// holders returns the owning cells that point to n, and then where else it is held.
func (s *state) holders(n int) (all []place) {
	for m := range s.nodes {
		for i, x := range s.nodes[m].cells {
			if x == pointerTo(n) && s.slot(place{m, i}).role == owning {
				all = append(all, place{m, i})
			}
		}
	}
	if in := s.nodes[n].in; in != nowhere {
		all = append(all, in)
	}
	return all
}

// reach appends to found the nodes that x leads to and that it lacks, in an order that follows the shape.
func (s *state) reach(found []int, x value, follows func(*slot) bool) []int {
	if x.tag != address || slices.Contains(found, x.node) {
		return found
	}
	found = append(found, x.node)
	for i, content := range s.nodes[x.node].cells {
		if at := (place{x.node, i}); content.tag == unread {
			for _, n := range s.within(at) {
				found = s.reach(found, pointerTo(n), follows)
			}
		} else if follows(s.slot(at)) {
			found = s.reach(found, content, follows)
		}
	}
	return found
}

// A numbering gives each node a new index.
type numbering []int

func (to numbering) value(x value) value {
	if x.tag == address {
		x.node = to[x.node]
	}
	return x
}

func (to numbering) node(n node) node {
	if slices.ContainsFunc(n.cells, func(x value) bool { return to.value(x) != x }) {
		n.cells = slices.Clone(n.cells)
		for i, x := range n.cells {
			n.cells[i] = to.value(x)
		}
	}
	if n.in.node >= 0 {
		n.in.node = to[n.in.node]
	}
	return n
}

func numberingOf(order []int, nodes int) numbering {
	to := make(numbering, nodes)
	for i, n := range order {
		to[n] = i
	}
	return to
}

// compact leaves out the removed nodes, and numbers the others so that equal shapes get equal keys.
func (s *state) compact() {
	all := func(*slot) bool { return true }
	order := s.reach(make([]int, 0, len(s.nodes)), s.result, all)
	for _, b := range s.names {
		order = s.reach(order, b.value, all)
	}
	for n := range s.nodes {
		if s.nodes[n].kind != nil {
			order = s.reach(order, pointerTo(n), all)
		}
	}
	to, nodes := numberingOf(order, len(s.nodes)), make([]node, len(order))
	for i, n := range order {
		nodes[i] = to.node(s.nodes[n])
	}
	for i, b := range s.names {
		s.names[i].value = to.value(b.value)
	}
	s.nodes, s.result = nodes, to.value(s.result)
}

// key is equal only for equal states.
func (s *state) key() string {
	key := make([]byte, 0, 128)
	write := func(numbers ...int64) {
		for _, n := range numbers {
			key = binary.AppendVarint(key, n)
		}
	}
	writeValue := func(x value) { write(int64(x.tag), int64(x.node), x.n) }
	write(int64(s.stale), int64(s.frame), int64(len(s.names)))
	writeValue(s.result)
	for _, b := range s.names {
		write(int64(b.id))
		writeValue(b.value)
	}
	for _, n := range s.nodes {
		write(int64(n.kind.id), int64(n.in.node), int64(n.in.slot), int64(n.param), truth(n.given).n, truth(n.blank).n, truth(n.freed).n, truth(n.recycled).n)
		for _, x := range n.cells {
			writeValue(x)
		}
	}
	return string(key)
}
