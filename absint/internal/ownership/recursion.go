package ownership

import (
	"slices"

	"github.com/sunder/sunder/ir"
)

// A recursive call is executed on the nodes that its arguments lead to, once for each of their shapes, until the table of
// outcomes stops growing: Rinetzky et al., "A semantics for procedure local heaps and its abstractions" (2005).

type input struct {
	fn    *ir.Function
	state string
}

type summary struct {
	outcomes []*state
	seen     map[string]bool
	// pass is the last of the run in which it was executed.
	pass int
}

// A footprint is the nodes of a state that a call can reach. It may hide all but the pinned ones, to which the rest refers.
type footprint struct{ nodes, pinned []int }

// recur is execute for a function that is already running.
func (r *run) recur(f *ir.Function, s *state, caller int) (returns []*state) {
	if !r.tidy(s) {
		return nil
	}
	part := s.footprint()
	for _, n := range part.nodes {
		r.beforeRelinking(s, n)
	}
	local := part.cut(s)
	key := input{f, local.key()}
	known := r.table[key]
	if known == nil {
		known = &summary{seen: map[string]bool{}, pass: -1}
		r.table[key] = known
	}
	if known.pass != r.pass {
		calls, partial := r.calls, r.partial
		known.pass, r.calls, r.partial = r.pass, nil, true
		for _, outcome := range r.execute(activation{fn: f}, local, 0) {
			if key := outcome.key(); !known.seen[key] {
				known.seen[key], known.outcomes, r.grew = true, append(known.outcomes, outcome), true
			}
		}
		r.calls, r.partial = calls, partial
	}
	s.names, s.frame = s.names[:s.frame], caller
	for _, outcome := range known.outcomes {
		returns = append(returns, part.paste(s.clone(), outcome))
	}
	return returns
}

func (s *state) footprint() (part footprint) {
	for _, b := range s.names[s.frame:] {
		part.nodes = s.reach(part.nodes, b.value, func(sl *slot) bool { return sl.role != back })
	}
	for _, n := range part.nodes {
		x, isIt := s.nodes[n], func(x value) bool { return x.tag == address && x.node == n }
		pinned := x.given || x.kind.storage != ir.Heap || part.isHeldElsewhere(x) || part.linksOut(x) ||
			slices.ContainsFunc(s.names[:s.frame], func(b binding) bool { return isIt(b.value) })
		for m, other := range s.nodes {
			pinned = pinned || !slices.Contains(part.nodes, m) && slices.ContainsFunc(other.cells, isIt)
		}
		if pinned {
			part.pinned = append(part.pinned, n)
		}
	}
	return part
}

func (part footprint) isHeldElsewhere(x node) bool {
	return x.in != nowhere && !slices.Contains(part.nodes, x.in.node)
}

func (part footprint) linksOut(x node) bool {
	if x.kind.back == nil {
		return false
	}
	link := x.cells[x.kind.back.index]
	return link.tag == foreign || link.tag == unread && part.isHeldElsewhere(x) || link.tag == address && !slices.Contains(part.nodes, link.node)
}

// cut returns the state of the callee. Its first names are the pinned nodes.
func (part footprint) cut(s *state) *state {
	to, local := numberingOf(part.nodes, len(s.nodes)), &state{frame: len(part.pinned), stale: s.stale}
	for _, n := range part.nodes {
		x := s.nodes[n]
		if x.param = 0; part.linksOut(x) {
			x.cells = slices.Clone(x.cells)
			x.cells[x.kind.back.index] = value{tag: foreign}
		}
		if part.isHeldElsewhere(x) {
			x.in = outside
		}
		local.nodes = append(local.nodes, to.node(x))
	}
	for _, n := range part.pinned {
		local.names = append(local.names, binding{value: pointerTo(to[n])})
	}
	for _, b := range s.names[s.frame:] {
		local.names = append(local.names, binding{b.id, to.value(b.value)})
	}
	return local
}

// paste puts an outcome of the callee in the place of the footprint.
func (part footprint) paste(s, outcome *state) *state {
	before := slices.Clone(s.nodes)
	for _, n := range part.nodes {
		s.nodes[n] = node{in: nowhere}
	}
	s.recycle()
	to := make(numbering, len(outcome.nodes))
	for n := range to {
		if pin := slices.Index(outcome.names, binding{value: pointerTo(n)}); pin >= 0 {
			to[n] = part.pinned[pin]
		} else {
			to[n], s.nodes = len(s.nodes), append(s.nodes, node{})
		}
	}
	for n, x := range outcome.nodes {
		s.nodes[to[n]] = to.node(x)
	}
	for _, n := range part.pinned {
		old := before[n]
		if s.nodes[n].param = old.param; part.isHeldElsewhere(old) {
			s.nodes[n].in = old.in
		}
		if i := slices.Index(s.nodes[n].cells, value{tag: foreign}); i >= 0 {
			s.set(place{n, i}, old.cells[i])
		}
	}
	s.result, s.stale = to.value(outcome.result), outcome.stale
	s.compact()
	return s
}
