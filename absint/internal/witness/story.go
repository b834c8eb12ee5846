package witness

import (
	"slices"
	"strings"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/witness/symbolic"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/ir"
)

// witnesses returns the suspects that are evidence, each with its story.
func (s *search) witnesses() []*witness {
	var all []*witness
	for _, x := range s.suspects.list {
		level := s.levelOf(x)
		if level == check.Unproven {
			continue
		}
		w := &witness{cause: x.cause, doubt: x.doubt(), places: []ir.Pos{x.instr.Pos}}
		if x.trust == conditional {
			w.unless = x.instr
		}
		if !s.start.initial {
			w.doubt += notFromTheStart
		}
		w.Rule, w.Level, w.Pos, w.Calls, w.NeedsFailure = x.rule, level, x.instr.Pos, callsOf(x.context), x.failures > 0
		var remarks []result.Note
		if w.Message, remarks = x.detail(); x.certain && level < check.Error {
			w.Message = onSomePaths + w.Message
		} else if level == check.Error && s.mayHaveMissed(x) {
			w.claim = x.claim()
		}
		if x.isLeak() {
			for _, call := range w.Calls {
				w.places = append(w.places, call.Pos)
			}
			w.ending, w.maker = endingOf(x), makerAt(outermost(x.birth, x.at))
			w.ending.Message = "another path loses it in '" + x.at.context.Name + "'" + w.ending.Message
		}
		s.narrate(x, w, remarks)
		all = append(all, w)
	}
	return all
}

func (x *suspect) isLeak() bool {
	return x.birth != nil && x.birth.instr == x.instr && x.birth.kind == allocated && x.origin == x.birth
}

// endingOf returns the last choice that led to a leak in the function that loses the block, or else where it is lost.
func endingOf(x *suspect) result.Note {
	for e := x.at.before; e != nil && e.clock > x.birth.clock; e = e.before {
		if (e.kind == chose || e.kind == confirmed) && e.in == x.at.in && e.instr.Pos.Line != 0 && describe(e) != "" {
			return result.Note{Pos: e.instr.Pos, Message: ": " + describe(e)}
		}
	}
	return result.Note{Pos: x.at.instr.Pos}
}

// maxCalls keeps the chain of a deep recursion readable.
const maxCalls = 16

func callsOf(c *context) []result.Note {
	var calls []result.Note
	for ; c.parent != nil && len(calls) < maxCalls; c = c.parent {
		calls = append(calls, result.Note{Pos: c.call.Pos, Message: "in the call to '" + c.Name + "'"})
	}
	return calls
}

const (
	maxKeyChoices = 3
	maxSteps      = 40
)

// keyEvents returns the few events that explain a fault: the life of the bad value, and the choices that it needs.
func (s *search) keyEvents(x *suspect) map[*event]bool {
	key := map[*event]bool{x.birth: true, x.origin: true}
	add := func(from *event, most int, wanted func(*event) bool) {
		for e := from; e != nil && most > 0; e = e.before {
			if (e.kind == chose || e.kind == leapt || e.kind == confirmed) && describe(e) != "" && wanted(e) {
				key[e], most = true, most-1
			}
		}
	}
	for _, e := range []*event{x.birth, x.origin} {
		// What a wrapper does is told at its call too. A leak names those calls anyway.
		if e != nil && !x.isLeak() {
			key[finishedCall(e, x.at)] = true
		}
	}
	isLater := func(e *event) bool { return x.origin == nil || e.clock > x.origin.clock }
	add(x.at.before, maxKeyChoices, func(e *event) bool { return e.kind == chose && e.reason == byFailure && x.origin != e })
	switch {
	case x.rule == check.UninitializedRead:
		// What matters is what was passed by.
		add(x.at.before, maxKeyChoices, func(e *event) bool { return e.kind != confirmed && (e.in == x.at.in || isLater(e)) })
	case x.isLeak():
		add(x.at.before, maxKeyChoices-1, func(e *event) bool { return isLater(e) && x.at.isInside(e.in) })
	default:
		add(x.at.before, maxKeyChoices-1, func(e *event) bool {
			return isLater(e) && (e.kind == leapt || e.kind == chose && s.guards(e, x.at))
		})
		if x.origin != nil && (x.origin.kind == arose || x.origin.kind == freed) {
			add(x.origin.before, 1, func(e *event) bool { return e.kind == chose && e.in == x.origin.in && s.guards(e, x.origin) })
		}
	}
	return key
}

// narrate gives a witness its steps, and the key ones as notes. remarks are the notes of the machine.
func (s *search) narrate(x *suspect, w *witness, remarks []result.Note) {
	key := s.keyEvents(x)
	frames := map[*event]bool{}
	for e := x.at; e != nil; e = e.before {
		for in := e.in; (key[e] || e == x.at) && in != nil; in = in.in {
			frames[in] = true
		}
	}
	var notes []result.Note
	for e := x.at.before; e != nil; e = e.before {
		step := result.Step{Pos: e.instr.Pos, Message: describe(e), Depth: e.context.depth, Key: key[e]}
		if e == x.origin && e.kind == allocated && x.rule == check.NullDereference {
			step.Message = allocationFails
		}
		wanted := e.kind == called && frames[e] || frames[e.in] && (e.kind == chose || e.kind == leapt) && len(w.Steps) < maxSteps
		if step.Pos.Line == 0 || step.Message == "" || !wanted && !step.Key {
			continue
		}
		if n := len(w.Steps); n > 0 && w.Steps[n-1] == step {
			continue
		}
		w.Steps = append(w.Steps, step)
		if note := (result.Note{Pos: step.Pos, Message: step.Message}); step.Key && !slices.Contains(notes, note) {
			notes = append(notes, note)
		}
	}
	slices.Reverse(w.Steps)
	slices.Reverse(notes)
	var early, late []result.Note
	for _, remark := range remarks {
		switch told := slices.ContainsFunc(notes, func(n result.Note) bool { return n.Pos == remark.Pos }); {
		case told || remark.Message == "" || remark.Pos.Line == 0:
		case strings.HasSuffix(remark.Message, "declared here") || strings.HasSuffix(remark.Message, "allocated here") || len(notes) == 0:
			early = append(early, remark)
		default:
			late = append(late, remark)
		}
	}
	if why := breachNotes[x.breach]; why != "" {
		late = append(late, result.Note{Pos: x.instr.Pos, Message: why})
	}
	w.Notes = slices.Concat(early, notes, late)
	if x.isLeak() {
		w.Notes = slices.DeleteFunc(w.Notes, func(n result.Note) bool { return n.Pos == x.instr.Pos })
		w.Steps = slices.Concat(w.Steps, stepsOf(slices.Concat(early, late), x.at.context.depth))
		return
	}
	last := result.Step{Pos: x.instr.Pos, Message: w.Message, Depth: x.context.depth, Key: true, After: x.after}
	w.Steps = slices.Concat(stepsOf(early, 0), w.Steps, stepsOf(late, last.Depth), []result.Step{last})
}

var breachNotes = [...]string{
	symbolic.ByInput:     "input decides the value, and no test on the way rules out the bad ones",
	symbolic.ByCharacter: "a byte above 127 is negative as a 'char'",
	symbolic.ByGuard:     "the test on the way lets one value too many through",
}

func stepsOf(notes []result.Note, depth int) []result.Step {
	steps := make([]result.Step, len(notes))
	for i, note := range notes {
		steps[i] = result.Step{Pos: note.Pos, Message: note.Message, Depth: depth, Key: true}
	}
	return steps
}
