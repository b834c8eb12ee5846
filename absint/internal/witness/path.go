package witness

import (
	"github.com/sunder/sunder/absint/internal/pmap"
	"github.com/sunder/sunder/absint/internal/product"
	"github.com/sunder/sunder/absint/internal/witness/symbolic"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
)

// A path is one execution so far. All that it points to is immutable, except its state and its blocks.
type path struct {
	state *product.State
	frame
	trail *event
	// fork is the latest choice on the trail.
	fork              *event
	guesses, failures int
	// freedUntested is set once it has released a pointer of the caller's that the program sets to null elsewhere, and which can be released again.
	freedUntested bool
	blocks        pmap.Map[*block]
	slots         []slot
	// heap is a hash of what was allocated and freed, and changes counts those events.
	heap    uint64
	changes int
	steps   int
}

// A frame is a call that is under way.
type frame struct {
	context *context
	caller  *frame
	// entry is the event of the call, and so tells this frame from all others.
	entry *event
	block *ir.Block
	// next is the index of the instruction to run. Past the terminator, it also counts the edge to take.
	next int
	// line is that of the latest instruction, and earlierLine the one that ran before it.
	line, earlierLine int32
	loop              *loop
	dynamic           []memory.Base
	// changesBefore is the path's changes at the call.
	changesBefore int
	// retreat is the path as it was before the call, to skip it if following proves too costly.
	retreat *retreat
	// invocation is set if a library model has made the call.
	invocation *invocation
}

func (p *path) clone() *path {
	q := *p
	q.state, q.blocks = p.state.Clone(), p.blocks.Clone()
	return &q
}

func (p *path) values() *symbolic.State { return p.state.Values.(*symbolic.State) }

// A context is a chain of calls from the start of a search.
type context struct {
	*activation
	parent *context
	call   *ir.Value
	depth  int
	// costly is set once following the call was given up, and completed once a path has come back from it.
	costly, completed bool
	children          map[callSite]*context
	// passed has, by ID of check, the latest choice of the paths that got past it, if they all share one.
	passed []*event
}

type callSite struct {
	call   *ir.Value
	callee *function
}

// An activation has the registers of a function at one depth of recursion.
type activation struct {
	*function
	*layout
	recursion uint32
	registers []*value.Expr // by ID, made on first use
	varargs   *ir.Object
}

// prepare is put off until the function runs, since many calls are not followed.
func (a *activation) prepare() {
	a.layout, a.registers = a.layOut(), make([]*value.Expr, a.NumValues)
	if a.Variadic {
		a.varargs = &ir.Object{Name: "...", Pos: a.Pos, Storage: ir.Local, Size: ir.UnknownSize}
	}
}

// A block is the history of a block of memory.
type block struct {
	born, freed *event
	// given is set for what a pointer of unknown origin points to.
	given bool
	// ordered is set once its address was compared with the bounds of another, or it was taken for the inside of one.
	ordered bool
}

type eventKind uint8

const (
	called eventKind = iota
	declared
	allocated
	freed
	// arose is a null or unset value that starts to flow.
	arose
	// chose is a test or a call that could have gone another way, and confirmed a test that found a pointer null.
	chose
	confirmed
	// leapt stands for any number of turns of a loop.
	leapt
)

// A reason says why a path may take one side of a choice.
type reason uint8

const (
	byInput reason = iota
	// byFailure is an allocation that fails.
	byFailure
	// The rest are guesses, as no execution may go that way.
	byUnknown
	byLoss
)

func reasonFor(source symbolic.Source) reason {
	return [...]reason{symbolic.Known: byLoss, symbolic.Input: byInput, symbolic.Unknown: byUnknown, symbolic.Lost: byLoss}[source]
}

// An event is a step of a path that a verdict or a story may need.
type event struct {
	before *event
	// in is the entry of the frame, and is nil for the first entry.
	in      *event
	context *context
	instr   *ir.Value
	clock   int32
	kind    eventKind
	reason  reason
	// outcome is the edge that was taken, or 0 if a condition held and 1 if not.
	outcome int32
	// quiet is set for a null that good programs leave untested.
	quiet bool
	text  string
	// null identifies the pointer that a test found null.
	null nullness
	// callee is the context that a call enters, and arguments are the blocks that it is given.
	callee    *context
	arguments []memory.Base
}

// A nullness is what the copies of one null pointer share.
type nullness struct {
	base   memory.Base
	origin memory.Origin
}

func (e *event) isGuess() bool { return e.kind == chose && e.reason >= byUnknown }

// note adds an event of an instruction to the trail.
func (p *path) note(kind eventKind, v *ir.Value, text string) *event {
	e := &event{before: p.trail, in: p.entry, context: p.context, instr: v, kind: kind, text: text}
	if p.trail != nil {
		e.clock = p.trail.clock + 1
	}
	p.trail = e
	return e
}

// choose notes that the path takes one of several ways.
func (p *path) choose(v *ir.Value, outcome int, why reason) *event {
	e := p.note(chose, v, "")
	e.outcome, e.reason, p.fork = int32(outcome), why, e
	if why == byFailure {
		p.failures++
	} else if e.isGuess() {
		p.guesses++
	}
	return e
}

func (p *path) history(b memory.Base) *block {
	if known, _ := p.blocks.Get(uint32(b)); known != nil {
		return known
	}
	return &block{}
}

// change notes that an instruction has changed which blocks are live.
func (p *path) change(v *ir.Value) {
	p.changes++
	p.heap += mix(uint64(v.ID), uint64(p.context.depth))
}

func mix(h, n uint64) uint64 {
	h = (h ^ n + 0x632be59bd9b4e019) * 0x9e3779b97f4a7c15
	return h ^ h>>29
}
