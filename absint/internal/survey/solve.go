package survey

import (
	"slices"

	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir"
)

// A node is a pointer that is being worked out.
type node struct {
	Pointer
	edges    []edge
	watchers []watcher
	// fresh has the objects whose offsets are yet to be passed on.
	fresh  []*Object
	queued bool
	// growth counts how often the offsets in each object have grown. Only sums count, as only they can grow for ever.
	growth map[*Object]int
	// crowded is set once it has had too many targets. Any more are exposed instead.
	crowded bool
}

// An edge passes a node's value on, moved by some offsets.
type edge struct {
	to *node
	by memory.Span
	// drops has the flags that stay behind. With flagsOnly the targets do too.
	drops     Flags
	flagsOnly bool
	// keeps, if not nil, selects the targets that pass.
	keeps func(Target) bool
}

// A watcher is told of each target of a node, and of its flags.
type watcher struct {
	target func(Target)
	flags  func(Flags)
}

// mostTargets bounds the cost of a program in which everything may point to everything.
func (s *solver) mostTargets() int {
	const usually, pastBudget = 192, 4
	if s.budget < 0 {
		return pastBudget
	}
	return usually
}

// budgetFor returns how many targets may be passed along edges.
func budgetFor(p *ir.Program) int {
	const base, perInstruction = 1_000_000, 100
	budget := base
	for _, f := range p.Functions {
		budget += perInstruction * int(f.NumValues)
	}
	return budget
}

type solver struct {
	*Survey
	setup     Setup
	budget    int
	queue     []*node
	chores    []func()
	linked    map[[2]*node]bool
	instances map[instanceKey]*instance
	ordered   []*instance
	// What flows to exposure is exposed.
	exposure *node
	// sharing is just the flag Shared.
	sharing     *node
	exposedList []*Object
	outside     outside
	// instr is the instruction whose constraints are being made.
	instr  *ir.Value
	client client
	// symbols is made when a Flow first asks for one.
	symbols map[string]*ir.Function
}

func newSolver(p *ir.Program, setup Setup) *solver {
	s := &solver{setup: setup, budget: budgetFor(p), linked: map[[2]*node]bool{}, instances: map[instanceKey]*instance{}, exposure: &node{}, Survey: &Survey{
		Program: p, variables: map[*ir.Object]*Object{}, code: map[*ir.Function]*Object{}, sites: map[*ir.Value][]*Object{},
		values: map[*ir.Value]*Pointer{}, calls: map[*ir.Value]*Callees{}, bodies: map[*ir.Function]*body{}, members: map[*Object]Region{},
		Mixups: map[*ir.Value]Mixup{}, byHand: map[*ir.Value]bool{}, passed: map[*ir.Value]*Handle{}, passedMembers: map[*ir.Value]*Member{},
		copyings: map[*ir.Value][]copying{},
	}}
	s.Outside = s.newObject(Object{Kind: Outside, Size: ir.UnknownSize})
	s.include(s.owned(), Pointer{Targets: []Target{{Object: s.Outside, At: everywhere}}, Flags: Null})
	s.sharing = s.fixed(Pointer{Flags: Shared})
	s.outside.differences, s.outside.threadResults = &node{}, &node{}
	return s
}

// owned returns what the C library's own memory holds.
func (s *solver) owned() *node {
	return &s.writtenCell(s.Outside, place{at: multiples(s.word(), -1, -1), size: s.word(), isPointer: true, loose: true}).node
}

// later puts off work that could otherwise nest as deep as the program is large.
func (s *solver) later(chore func()) { s.chores = append(s.chores, chore) }

func (s *solver) propagate() {
	var news Pointer
	for len(s.chores) > 0 || len(s.queue) > 0 {
		if len(s.chores) > 0 {
			chore := s.chores[0]
			s.chores = s.chores[1:]
			chore()
			continue
		}
		n := s.queue[0]
		s.queue, n.queued = s.queue[1:], false
		news = Pointer{Targets: news.Targets[:0], Flags: n.Flags}
		slices.SortFunc(n.fresh, func(a, b *Object) int { return int(a.ID - b.ID) })
		if n.fresh = slices.Compact(n.fresh); len(n.fresh) == len(n.Targets) {
			news.Targets, n.fresh = append(news.Targets, n.Targets...), nil
		}
		for _, o := range n.fresh {
			i, _ := n.find(o)
			news.Targets = append(news.Targets, n.Targets[i])
		}
		n.fresh = nil
		for _, e := range n.edges {
			s.pass(e, news)
		}
		for _, w := range n.watchers {
			w.tell(news)
		}
	}
}

func (w watcher) tell(p Pointer) {
	for _, t := range p.Targets {
		w.target(t)
	}
	if w.flags != nil {
		w.flags(p.Flags)
	}
}

func (s *solver) pass(e edge, p Pointer) {
	if p.Flags &^= e.drops; e.flagsOnly {
		p.Targets = nil
	}
	if missing := len(p.Targets) - len(e.to.Targets); missing > 1 && e.to != s.exposure {
		e.to.Targets, e.to.fresh = slices.Grow(e.to.Targets, missing), slices.Grow(e.to.fresh, missing)
	}
	n, grew := e.to, p.Flags&^e.to.Flags != 0
	n.Flags |= p.Flags
	s.budget -= len(p.Targets)
	next := 0
	for _, t := range p.Targets {
		if e.keeps != nil && !e.keeps(t) {
			continue
		}
		// Both are in order, and mostly alike.
		i, known := next, next < len(n.Targets) && n.Targets[next].Object == t.Object
		if !known {
			i, known = n.find(t.Object)
		}
		if next = i + 1; known && e.by == at(0) && n.Targets[i] == t {
			continue
		}
		if n == s.exposure || !known && len(n.Targets) >= s.mostTargets() {
			s.expose(t.Object)
			grew, n.crowded = grew || !n.crowded, true
			n.Flags |= Unknown
			continue
		}
		if n.add(t.moved(e.by), e.by != at(0)) {
			n.fresh, grew = append(n.fresh, t.Object), true
		}
	}
	if grew && !n.queued {
		n.queued, s.queue = true, append(s.queue, n)
	}
}

// add reports whether n grew.
func (n *node) add(t Target, isSum bool) bool {
	i, known := n.find(t.Object)
	if !known {
		n.Targets = slices.Insert(n.Targets, i, t)
		return true
	}
	old, widened := n.Targets[i].At, n.Targets[i].joinMember(t)
	joined := unbounded(old.Join(t.At), false, false)
	if joined == unbounded(old, false, false) {
		return widened
	}
	if isSum {
		if n.growth == nil {
			n.growth = map[*Object]int{}
		}
		// The members of a struct arrive one by one. A buffer has none to tell apart.
		patience := 12
		if t.Object.Size == ir.UnknownSize || joined.Stride == 1 {
			patience = 2
		}
		if n.growth[t.Object]++; n.growth[t.Object] > patience {
			joined = unbounded(joined, joined.Lo < old.Lo, joined.Hi > old.Hi)
		}
	}
	n.Targets[i].At = joined
	return true
}

// absorb adds p to a node that has no edges.
func (n *node) absorb(p Pointer) {
	if n.Flags |= p.Flags; n.Targets == nil && len(p.Targets) > 0 {
		n.Targets = slices.Clone(p.Targets)
		return
	}
	for _, t := range p.Targets {
		n.add(t, false)
	}
}

func (s *solver) include(n *node, p Pointer) { s.pass(edge{to: n}, p) }

func (s *solver) fixed(p Pointer) *node { return &node{Pointer: p} }

// link makes to include from. Either may be nil, for a value that is no pointer.
func (s *solver) link(from, to *node) {
	if key := [2]*node{from, to}; from != nil && to != nil && from != to && !s.linked[key] {
		s.linked[key] = true
		s.move(from, to, at(0))
	}
}

func (s *solver) move(from, to *node, by memory.Span) { s.follow(from, edge{to: to, by: by}) }

func (s *solver) follow(from *node, e edge) {
	from.edges = append(from.edges, e)
	if from == e.to {
		s.pass(e, from.snapshot())
	} else {
		s.pass(e, from.Pointer)
	}
}

func (s *solver) moved(from *node, by memory.Span) *node {
	to := &node{}
	s.move(from, to, by)
	return to
}

func (n *node) snapshot() Pointer { return Pointer{slices.Clone(n.Targets), n.Flags} }

func (s *solver) watch(n *node, w watcher) {
	n.watchers = append(n.watchers, w)
	if now := n.snapshot(); len(now.Targets) > 0 || now.Flags != 0 {
		s.later(func() { w.tell(now) })
	}
}
