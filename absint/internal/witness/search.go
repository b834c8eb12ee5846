package witness

import (
	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/internal/product"
	"github.com/sunder/sunder/absint/internal/verdict"
	"github.com/sunder/sunder/absint/internal/witness/symbolic"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/memory/recency"
	"github.com/sunder/sunder/ir"
)

// A search runs the paths from the start of one function.
type search struct {
	program    *program
	start      start
	m          *machine.Machine
	chooser    machine.Chooser
	collector  machine.Collector
	dispatcher machine.Dispatcher
	pool       *symbolic.Pool
	// p is the path that runs, or nil once it has ended.
	p        *path
	frontier frontier
	steps    int
	// sequence is the functions that run one after the other, such as constructors and main.
	sequence []*context
	// handle is the register that keeps an argument for a sequel.
	handle ident.ID

	activations map[*function][]*activation
	// origins has the events behind the handles that pointers carry, and births those behind the machine's names for blocks.
	origins   map[memory.Origin]*event
	births    map[*verdict.Context]*event
	addresses map[memory.Base]symbolic.Term
	arrivals  map[arrival]uint8
	// unexplored has the blocks from which some ways were not tried, each with the first instruction of those ways.
	unexplored map[place]int
	guarded    map[[2]*ir.Block]bool

	check    verdict.Check
	verdicts []verdict.Verdict
	breaches map[check.Rule]symbolic.Breach
	// unchecked has the operands of a copy that may have been null before it.
	unchecked *memory.Set
	suspects  suspects
	// passed lists the checks that some path got past.
	passed []*ir.Value
	// idle has the calls that some path got past only by doing nothing.
	idle map[suspicion]bool
	// asked has the symbols that were looked up.
	asked map[string]bool
}

func newSearch(all *program, from start) *search {
	const maxCells = 512
	table := memory.NewTable(all.Program, maxCells)
	s := &search{
		program: all, start: from, m: machine.New(table, machine.Config{MallocNeverFails: all.MallocNeverFails, MaxContexts: 1 << 28}), pool: symbolic.NewPool(),
		activations: map[*function][]*activation{}, origins: map[memory.Origin]*event{}, births: map[*verdict.Context]*event{},
		addresses: map[memory.Base]symbolic.Term{}, arrivals: map[arrival]uint8{}, unexplored: map[place]int{}, guarded: map[[2]*ir.Block]bool{},
		asked: map[string]bool{}, idle: map[suspicion]bool{}, breaches: map[check.Rule]symbolic.Breach{}, frontier: frontier{taken: map[way]uint8{}},
	}
	if !from.initial && from.sequel == nil {
		table.Arbitrary = func(o *ir.Object) bool {
			return o.External || !o.ReadOnly && (all.changed[o] || all.Library && o.Exported)
		}
	}
	s.chooser, s.collector, s.dispatcher = machine.NewChooser(s.m), machine.NewCollector(s.m), machine.NewDispatcher(s.m)
	s.pool.Assuming = s.noteBreach
	s.resume(&path{state: &product.State{Values: s.pool.NewState(), Memory: recency.Domain().NewState(table)}})
	return s
}

func (s *search) resume(p *path) {
	s.p = p
	s.m.Switch(p.state)
}

// run explores until no path is left or the budget is spent, and returns what it found.
func (s *search) run() outcome {
	s.launch()
	s.explore(s.start.budget, s.program.abandoned.Load)
	if s.start.sequel != nil {
		return outcome{witnesses: s.forgottenLeaks()}
	}
	return outcome{s.witnesses(), s.passed}
}

// explore runs paths until none is left, the steps reach a limit, or the caller has what it wants.
func (s *search) explore(limit int, done func() bool) {
	for s.steps < limit && !done() {
		if s.p == nil {
			next := s.frontier.pop()
			if next == nil {
				break
			}
			s.resume(next)
		}
		s.step()
	}
	if s.p != nil {
		s.noteUnexplored(s.p)
	}
	for p := range s.frontier.all() {
		s.noteUnexplored(p)
	}
}

// An arrival is a kind of path at a place.
type arrival struct {
	context *context
	at      *ir.Value
	kind    uint64
}

// isRepeat reports whether enough paths have come to an instruction that differ from this one in nothing that is likely to matter.
func (s *search) isRepeat(at *ir.Value, flags []*ir.Value) bool {
	p := s.p
	kind := mix(p.heap, uint64(min(p.guesses, 1)+2*min(p.failures, 1)))
	for f := &p.frame; f != nil; f = f.caller {
		for l := f.loop; l != nil; l = l.outer {
			kind = mix(kind, uint64(l.turns))
		}
	}
	for _, v := range flags {
		kind = mix(kind, s.sketch(s.scalar(v)))
	}
	key := arrival{p.context, at, kind}
	if s.arrivals[key] >= s.start.repeats {
		return true
	}
	s.arrivals[key]++
	return false
}

// sketch tells apart the values that later tests are likely to.
func (s *search) sketch(x machine.Scalar) uint64 {
	switch {
	case x.Content.UnsetBits != 0:
		return 1
	case x.Content == memory.Plain():
		if n, constant := s.term(x).Constant(); constant {
			return 4 + n.Uint64()<<3
		}
	case s.m.IsNull(x):
		return 2
	}
	return 3
}

// fork goes on with the most promising of the paths that leave a choice, and keeps the others for later.
func (s *search) fork(paths ...*path) {
	s.p = nil
	if next := s.frontier.offer(paths); next != nil {
		s.resume(next)
	}
}
