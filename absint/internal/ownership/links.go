package ownership

import "slices"

// This file has the claims of the slots that own nothing: links back, and pointers to the end of a list.

// backFor returns what the claim says of the back cell of n when a cell holds it, or none does.
func (s *state) backFor(n int, holder place) value {
	k := s.nodes[n].kind
	switch {
	case holder.node >= 0 && s.nodes[holder.node].kind == k:
		return pointerTo(holder.node)
	case k.back.strict:
		return nullPointer
	}
	return value{}
}

func (s *state) learnBack(n int, holder place) {
	if sl := s.nodes[n].kind.back; sl != nil && s.cell(place{n, sl.index}).tag == unread {
		s.set(place{n, sl.index}, s.backFor(n, holder))
	}
}

// linksBack reports whether n, which is live and has at most one holder, meets the claim of its back slot.
func (s *state) linksBack(n int) bool {
	sl := s.nodes[n].kind.back
	if sl == nil {
		return true
	}
	x := s.cell(place{n, sl.index})
	if s.nodes[n].in != nowhere {
		return x.tag == unread
	}
	wanted := s.backFor(n, append(s.holders(n), nowhere)[0])
	return x == wanted || wanted.tag == unknown && x.tag != foreign
}

// unfoldBack returns the cases of the hidden holder of n. The back cell stays unread if that is of another kind, or missing.
func (s *state) unfoldBack(n int) (cases []*state) {
	k, in := s.nodes[n].kind, s.nodes[n].in
	others := slices.DeleteFunc(s.within(in), func(m int) bool { return m == n })
	if in != outside && len(others) == 0 && s.slot(in).target == k {
		t := s.clone()
		t.attach(in, n)
		cases = append(cases, t)
	}
	for _, sl := range k.owning {
		if sl.target == k {
			t := s.clone()
			holder := t.add(k, in, value{tag: unread})
			t.attach(place{holder, sl.index}, n)
			cases = append(cases, findEnds(t.adopt(holder, others, true), holder)...)
		}
	}
	if in == outside || s.slot(in).target != k || slices.ContainsFunc(k.recurring, func(sl *slot) bool { return sl.target != k }) {
		cases = append(cases, s)
	}
	return cases
}

// list returns the nodes in the list whose end a last slot of n points to, and the link after them. It is not ok if the list is broken.
func (s *state) list(n int, sl *slot) (nodes []int, after place, ok bool) {
	for after = (place{n, sl.head.index}); ; {
		next := -1
		if x := s.cell(after); x.tag == address {
			next = x.node
		} else if x.tag == unread {
			next = slices.IndexFunc(s.nodes, func(m node) bool { return m.in == after && m.kind == sl.target })
		}
		if next < 0 || s.nodes[next].freed || slices.Contains(nodes, next) {
			return nodes, after, next < 0
		}
		nodes, after = append(nodes, next), place{next, sl.target.link().index}
	}
}

// lastFor returns what the claim says of a last cell, if the list has these nodes and no more.
func lastFor(sl *slot, nodes []int) value {
	switch {
	case len(nodes) > 0:
		return pointerTo(nodes[len(nodes)-1])
	case sl.strict:
		return nullPointer
	}
	return value{}
}

// endsRight reports whether n, which is live, meets the claim of one of its last slots.
func (s *state) endsRight(n int, sl *slot) bool {
	nodes, after, ok := s.list(n, sl)
	wanted := lastFor(sl, nodes)
	return ok && s.cell(after) == nullPointer && (wanted.tag == unknown || s.cell(place{n, sl.index}) == wanted)
}

// findEnds brings into sight what the last cells of a new node point to. That cannot wait, as the lists may change.
func findEnds(states []*state, n int) (cases []*state) {
	for _, s := range states {
		i := slices.IndexFunc(s.nodes[n].kind.slots, func(sl *slot) bool { return sl.role == last && s.cell(place{n, sl.index}).tag == unread })
		if i < 0 {
			cases = append(cases, s)
		} else {
			cases = append(cases, findEnds(s.findEnd(place{n, i}), n)...)
		}
	}
	return cases
}

func (s *state) findEnd(at place) (cases []*state) {
	sl := s.slot(at)
	nodes, after, ok := s.list(at.node, sl)
	if !ok {
		s.set(at, value{})
		return []*state{s}
	}
	inside := s.within(after)
	if len(inside) == 0 {
		t := s.clone()
		t.set(after, nullPointer)
		t.set(at, lastFor(sl, nodes))
		cases = append(cases, t)
	}
	if s.cell(after).tag != unread {
		return cases
	}
	end := s.add(sl.target, after, value{tag: unread})
	s.set(place{end, sl.target.link().index}, nullPointer)
	s.set(at, pointerTo(end))
	return append(cases, findEnds(s.adopt(end, inside, true), end)...)
}

// mayHaveHiddenHead reports whether n may be in a list whose head is in a hidden block, where a last cell would miss a change.
func (s *state) mayHaveHiddenHead(n int) bool {
	k := s.nodes[n].kind
	for work, i := []int{n}, 0; i < len(work); i++ {
		for _, at := range s.holders(work[i]) {
			if at == outside || s.slot(at).target != k {
				return true
			}
			if s.nodes[at.node].kind == k && !slices.Contains(work, at.node) {
				work = append(work, at.node)
			}
		}
	}
	return false
}
