package ownership

import (
	"slices"

	"github.com/sunder/sunder/ir"
)

// named says which nodes a register points to. The globals are always within reach.
func (s *state) named(globals bool) []bool {
	named := make([]bool, len(s.nodes))
	for n := range s.nodes {
		named[n] = globals && s.nodes[n].kind != nil && s.nodes[n].kind.storage == ir.Global
	}
	for _, b := range s.names {
		if b.tag == address {
			named[b.node] = true
		}
	}
	if s.result.tag == address {
		named[s.result.node] = true
	}
	return named
}

// fold hides the nodes that have no name and meet the claims, which keeps the states few. It returns the kinds of those that are lost.
func (s *state) fold(named []bool) (lost []*kind) {
	for again := true; again; {
		again = false
		for n, x := range s.nodes {
			if x.kind == nil || named[n] || !s.canHide(n, named) {
				continue
			}
			in := append(s.holders(n), nowhere)[0]
			if in == nowhere && !x.freed && !x.given {
				lost = append(lost, x.kind)
			}
			s.hide(n, in)
			again = true
		}
	}
	s.compact()
	return lost
}

func (s *state) canHide(n int, named []bool) bool {
	holders := s.holders(n)
	if len(holders) > 1 || s.isPointedTo(n) {
		return false
	}
	if s.nodes[n].freed {
		return holders == nil
	}
	holder := append(holders, nowhere)[0].node
	isNear := holder >= 0 && named[holder] && s.nodes[n].in == nowhere
	for i, x := range s.nodes[n].cells {
		switch sl := s.slot(place{n, i}); {
		case sl.role == last:
			// A list that is still being walked may yet change.
			if nodes, _, _ := s.list(n, sl); !s.endsRight(n, sl) || slices.ContainsFunc(nodes, func(m int) bool { return named[m] }) {
				return false
			}
		case isNear && slices.Contains(sl.holder.recurring, sl) && (x.tag == null || x.tag == address && named[x.node]):
			// The code may come back to it, as in list->head->next.
			return false
		case sl.role == owning && x.tag == address:
			if x.node == holder || s.nodes[x.node].freed || len(s.holders(x.node)) > 1 || !s.linksBack(x.node) {
				return false
			}
		}
	}
	return (holder < 0 || s.nodes[holder].in.node != n) && s.linksBack(n)
}

// isPointedTo reports whether a cell that does not own points to n, other than the link back from a child.
func (s *state) isPointedTo(n int) bool {
	for m := range s.nodes {
		for i, x := range s.nodes[m].cells {
			if x.tag != address || x.node != n || m == n {
				continue
			}
			isChild := func(sl *slot) bool { return s.cell(place{n, sl.index}) == pointerTo(m) }
			if role := s.slot(place{m, i}).role; role != owning && (role != back || !slices.ContainsFunc(s.nodes[n].kind.owning, isChild)) {
				return true
			}
		}
	}
	return false
}

// hide removes n, which is held in a place. What was below it is then held there.
func (s *state) hide(n int, in place) {
	if in.node >= 0 {
		s.set(in, value{tag: unread})
	} else {
		in = outside
	}
	for m := range s.nodes {
		if s.nodes[m].in.node == n {
			s.nodes[m].in = in
		}
	}
	for _, sl := range s.nodes[n].kind.owning {
		if child := s.cell(place{n, sl.index}); child.tag == address {
			if s.nodes[child.node].in = in; sl.target.back != nil {
				s.set(place{child.node, sl.target.back.index}, value{tag: unread})
			}
		}
	}
	s.nodes[n] = node{in: nowhere}
}
