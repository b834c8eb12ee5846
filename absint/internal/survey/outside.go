package survey

import (
	"slices"

	"github.com/sunder/sunder/ir"
)

// outside is what code and pointers that the survey cannot follow may do.
type outside struct {
	// writes is set if anything is written through an unknown pointer, and calls if unknown code runs.
	writes, calls bool
	// spoilt and called count the exposed objects that have been dealt with.
	spoilt, called int
	// callsInto has the calls through a pointer that may be the C library's, until they are settled.
	callsInto []*Call
	// numbers has the places at a variable index from which a word is read as a number. It may be an address if the program makesAddresses.
	numbers        []Target
	makesAddresses bool
	// differences has the pointers that are subtracted.
	differences, threadResults *node
}

func (s *solver) runUnknown(in *instance) {
	s.outside.writes, s.outside.calls, in.runsUnknown = true, true, true
}

// settleOutside adds what can only be decided once all else is known. It reports whether there was any.
func (s *solver) settleOutside() bool {
	return s.revealNumbers() || s.spoilExposed() || s.callExposed() || s.callHandlers() || s.settleClient() || s.callIntoLibrary()
}

// callIntoLibrary takes a pointer from the C library for one to unknown code, if a call has no other target.
// Beside others it is most likely data that the survey has mixed in.
func (s *solver) callIntoLibrary() (some bool) {
	for _, c := range s.outside.callsInto {
		if len(c.bound) > 0 || c.toClient {
			s.Mixups[c.instr] = max(s.Mixups[c.instr], Pun)
		} else {
			c.reachUnknown()
			some = true
		}
	}
	s.outside.callsInto = nil
	return some
}

func (s *solver) revealNumbers() bool {
	if !s.outside.makesAddresses || len(s.outside.numbers) == 0 {
		return false
	}
	for _, t := range s.outside.numbers {
		if !t.Object.isMixed() {
			s.link(&s.readCell(t.Object, place{at: t.At, size: s.word(), isPointer: true, loose: true}).node, s.exposure)
		}
	}
	s.outside.numbers = nil
	return true
}

func (s *solver) spoilExposed() (some bool) {
	for ; s.outside.writes && s.outside.spoilt < len(s.exposedList); s.outside.spoilt++ {
		if o := s.exposedList[s.outside.spoilt]; !o.IsReadOnly() {
			s.include(&s.writtenCell(o, bytesAt(everywhere, 1)).node, Pointer{Flags: Unknown})
			some = true
		}
	}
	return some
}

func (s *solver) callExposed() (some bool) {
	for ; s.outside.calls && s.outside.called < len(s.exposedList); s.outside.called++ {
		o := s.exposedList[s.outside.called]
		if o.Kind != Code || o.Func == s.Program.Reset {
			continue
		}
		s.Callbacks, some = append(s.Callbacks, o.Func), true
		if in := s.instanceOf(o.Func); in != nil {
			s.callWithAnything(in)
		}
	}
	return some
}

func (s *solver) callWithAnything(in *instance) {
	for _, param := range in.fn.Params {
		s.assign(nil, s.nodeOf(in, param))
	}
	for _, result := range in.results {
		s.link(result, s.exposure)
	}
	if in.varargs != nil {
		s.include(&s.writtenCell(in.varargs, bytesAt(everywhere, 1)).node, Pointer{Flags: Unknown})
	}
}

// finish gathers the result, and lets go of the solver's own structures.
func (s *solver) finish() {
	s.Outside.Exposed, s.threadResults = true, &Pointer{s.outside.threadResults.Targets, s.outside.threadResults.Flags.outward()}
	s.Exposed = Whole(slices.DeleteFunc(slices.Clone(s.Objects), func(o *Object) bool { return !o.Exposed })...)
	merged := map[*ir.Value]*node{}
	for _, in := range s.ordered {
		note := func(v *ir.Value) {
			if n := in.nodes[v.ID]; n != nil {
				if merged[v] == nil {
					merged[v] = &node{}
					s.values[v] = &merged[v].Pointer
				}
				merged[v].absorb(n.Pointer)
				merged[v].Flags = merged[v].Flags.outward()
			}
		}
		for _, param := range in.fn.Params {
			note(param)
		}
		for _, b := range in.fn.Blocks {
			for _, v := range b.Instrs {
				note(v)
			}
		}
	}
	for _, o := range s.Objects {
		s.findMixups(o)
		s.finishObject(o)
	}
	s.finishClient()
	s.finishEffects()
}

func (s *solver) finishObject(o *Object) {
	held := &node{}
	for _, c := range o.written {
		c.edges, c.watchers = nil, nil
		held.absorb(c.Pointer)
		for _, t := range c.Targets {
			if (t.Object.Kind == Heap || t.Object.Kind == Client) && !o.IsOnStack() && !c.byClient {
				t.Object.Holders = append(t.Object.Holders, Slot{Target{Object: o, At: c.at}, &c.Pointer})
			}
		}
		o.holdsUnknown = o.holdsUnknown || c.Has(Unknown) && o.Exposed
	}
	for _, t := range held.Targets {
		o.Holds, t.Object.Held = append(o.Holds, t.Object), true
	}
	for _, c := range o.read {
		c.edges, c.watchers = nil, nil
		o.holdsUnknown = o.holdsUnknown || c.used && c.Has(Unknown|Number)
	}
}
