package survey

import (
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir"
)

// This file has the calls of a client's functions.

func (s *solver) callClient(c *Call) {
	c.callees.Client = true
	for _, arg := range c.args {
		if arg == nil {
			continue
		}
		c.in.lends = append(c.in.lends, arg)
		s.watch(arg, watcher{target: func(t Target) {
			if o := t.Object; o.Kind != Client && !o.IsReadOnly() && !o.lent {
				o.lent, s.client.lent = true, append(s.client.lent, o)
			}
			switch o := t.Object; {
			case o.Kind == Variable || o.Kind == Heap && t.At != at(0) && isRecord(o.declared):
				s.lendMembers(t)
			case o.Kind == Heap || o.Kind == Code:
				s.include(&s.poolOf(o.declared).handed, Pointer{Targets: []Target{t}})
			}
		}})
	}
	for _, result := range c.results {
		s.supply(s.poolOf(c.in.declared[c.instr]), result)
		s.link(s.fixed(Pointer{Flags: Null}), result)
	}
}

// lendMembers hands out the structs at which t may point, in an object whose type is known.
func (s *solver) lendMembers(t Target) {
	o, elements := t.Object, at(0)
	if o.Kind == Heap && o.hasElements(o.declared) {
		elements = multiples(o.declared.Size, 0, -1)
	}
	walk(o.layout(), elements, func(member *ir.SourceType, offsets memory.Span) {
		if starts, some := offsets.Clip(t.At.Lo, t.At.Hi); some && isRecord(member) {
			s.include(&s.poolOf(member).handed, Pointer{Targets: []Target{{Object: o, At: starts}}})
		}
	})
}
