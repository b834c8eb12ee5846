package ownership

import "slices"

// blame weakens a guess that keeps the nodes of s from being hidden.
func (r *run) blame(s *state) {
	var cycles, owners, others []*slot
	for n, x := range s.nodes {
		misheld, mislinked := r.misheld(s, n), s.mislinked(n)
		if x.in == outside && x.param > 0 && len(misheld)+len(mislinked) > 0 {
			// It may be the client that has let go of it.
			var into *slot
			if at := s.holders(n)[0]; at != outside {
				into = s.slot(at)
			}
			if r.consume(x.param-1, into) {
				return
			}
		}
		cycles = append(cycles, s.cycle(n, n, make([]bool, len(s.nodes)))...)
		owners, others = append(owners, misheld...), append(others, mislinked...)
	}
	switch {
	case len(cycles) > 0:
		r.refute(cycles...)
	case len(owners) > 0:
		r.refute(owners...)
	case len(others) > 0:
		r.refute(others...)
	default:
		r.abandon(r.entry)
	}
}

// misheld returns the slots that may hold n, if it is freed or held twice.
func (r *run) misheld(s *state, n int) (slots []*slot) {
	x, holders := s.nodes[n], s.holders(n)
	if len(holders) == 0 || len(holders) == 1 && !x.freed {
		return nil
	}
	for _, at := range holders {
		if at != x.in {
			slots = append(slots, s.slot(at))
		}
	}
	if slots != nil {
		return slots
	}
	for _, k := range r.kinds {
		for _, sl := range k.owning {
			if sl.target == x.kind {
				slots = append(slots, sl)
			}
		}
	}
	return slots
}

// cycle returns the slots by which n holds m, which is itself at first.
func (s *state) cycle(n, m int, met []bool) []*slot {
	met[m] = true
	for _, at := range s.holders(m) {
		if at.node == n {
			return []*slot{s.slot(at)}
		}
		if at.node >= 0 && !met[at.node] {
			if slots := s.cycle(n, at.node, met); slots != nil {
				return append(slots, s.slot(at))
			}
		}
	}
	return nil
}

// mislinked returns a slot of n that does not own, and whose claim it does not meet.
func (s *state) mislinked(n int) []*slot {
	slots := s.nodes[n].kind.slots
	i := slices.IndexFunc(slots, func(sl *slot) bool {
		return !s.nodes[n].freed && (sl.role == back && !s.linksBack(n) || sl.role == last && !s.endsRight(n, sl))
	})
	if i < 0 {
		return nil
	}
	return slots[i : i+1]
}
