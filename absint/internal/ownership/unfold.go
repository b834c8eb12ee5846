package ownership

import (
	"slices"

	"github.com/sunder/sunder/ir"
)

// The functions here bring a hidden block into sight. Each returns one state for each way in which the block may lie
// among the nodes, and may use up the state that it is given.

// unfold returns the cases of an owning cell, in none of which it is unread.
func (s *state) unfold(at place) (cases []*state) {
	if s.cell(at).tag != unread {
		return []*state{s}
	}
	inside, k := s.within(at), s.slot(at).target
	if len(inside) == 0 {
		t := s.clone()
		t.set(at, nullPointer)
		cases = append(cases, t)
	} else if len(inside) == 1 && s.nodes[inside[0]].kind == k {
		t := s.clone()
		t.attach(at, inside[0])
		cases = append(cases, t)
	}
	n := s.add(k, at, value{tag: unread})
	s.attach(at, n)
	return append(cases, findEnds(s.adopt(n, inside, false), n)...)
}

// attach makes an unread cell point to a node in its tree.
func (s *state) attach(at place, n int) {
	s.set(at, pointerTo(n))
	s.nodes[n].in = nowhere
	s.learnBack(n, at)
}

// adopt returns the ways in which some nodes may lie below the new node n, or else stay where they are.
func (s *state) adopt(n int, nodes []int, mayStay bool) (cases []*state) {
	if len(nodes) == 0 {
		if s.isCrowded() {
			return nil
		}
		return []*state{s}
	}
	if mayStay {
		cases = s.clone().adopt(n, nodes[1:], mayStay)
	}
	for _, sl := range s.nodes[n].kind.owning {
		if at := (place{n, sl.index}); s.cell(at).tag == unread && sl.reaches(s.nodes[nodes[0]].kind) {
			t := s.clone()
			t.nodes[nodes[0]].in = at
			cases = append(cases, t.adopt(n, nodes[1:], mayStay)...)
		}
	}
	return cases
}

// isCrowded reports whether a hidden list is said to go on to two nodes, which none does.
func (s *state) isCrowded() bool {
	for i, a := range s.nodes {
		if a.in.node < 0 || s.slot(a.in).target != a.kind || len(a.kind.recurring) > 0 && a.kind.link() == nil {
			continue
		}
		for _, b := range s.nodes[:i] {
			if b.in == a.in && b.kind == a.kind {
				return true
			}
		}
	}
	return false
}

// A located is a state in which some block is a node.
type located struct {
	*state
	node int
}

func (s *state) canLocate(spots []spot) bool {
	return spots != nil && !slices.ContainsFunc(spots, func(at spot) bool { return at.kind.storage == ir.Global && s.find(at.kind) < 0 })
}

// locate returns the cases of any live block of a kind, or of one that is unheld. It leaves the last cells to findEnds.
func (s *state) locate(k *kind, unheld bool) (cases []located) {
	for n := range s.nodes {
		if s.nodes[n].kind == k && !s.nodes[n].freed {
			cases = append(cases, located{s.clone(), n})
		}
	}
	appear := func(in, among place) {
		t := s.clone()
		n := t.add(k, in, value{tag: unread})
		if t.nodes[n].given = in == nowhere; in == nowhere {
			t.learnBack(n, nowhere)
		}
		for _, t := range t.adopt(n, s.within(among), true) {
			cases = append(cases, located{t, n})
		}
	}
	switch {
	case k.storage != ir.Heap:
	case unheld || !k.held:
		appear(nowhere, outside)
	default:
		appear(outside, outside)
		for n := range s.nodes {
			for _, sl := range s.nodes[n].kind.owning {
				if at := (place{n, sl.index}); s.cell(at).tag == unread && sl.reaches(k) {
					appear(at, at)
				}
			}
		}
	}
	return cases
}
