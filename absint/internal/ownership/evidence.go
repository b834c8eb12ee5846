package ownership

import (
	"cmp"
	"slices"

	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/ir"
)

// A member is a constant offset in the blocks of an object.
type member struct {
	object *survey.Object
	offset int64
}

// Evidence is why a member may own what it points to. It only guides the guess.
type evidence struct {
	// freed is 0 unless a pointer that is read from it may be freed. It is lower if that goes by way of another member.
	freed int
	// stored is set if the library writes an address to it.
	stored bool
}

const freedAtOnce = 1 << 20

func (e evidence) with(more evidence) evidence {
	return evidence{max(e.freed, more.freed), e.stored || more.stored}
}

// A search gathers evidence.
type search struct {
	*layout
	members []member
	found   map[member]evidence
	stores  map[member][]*ir.Value
	callers map[*ir.Function][]*ir.Value
	owners  map[*ir.Value]*ir.Function // of parameters
	traced  map[*ir.Value]bool
}

// gather returns the members for which there is evidence, by offset and then in the order of the code.
func (l *layout) gather() ([]member, map[member]evidence) {
	s := search{
		layout: l, found: map[member]evidence{}, stores: map[member][]*ir.Value{},
		callers: map[*ir.Function][]*ir.Value{}, owners: map[*ir.Value]*ir.Function{}, traced: map[*ir.Value]bool{},
	}
	var freed []*ir.Value
	for _, f := range l.survey.Functions {
		for _, param := range f.Params {
			s.owners[param] = f
		}
		for v := range instructions(f) {
			switch {
			case v.Op == ir.OpStore && v.Args[1].Type.Kind == ir.Ptr && !v.Args[1].Op.IsConstant():
				for _, m := range s.note(v.Args[0], evidence{stored: true}) {
					s.stores[m] = append(s.stores[m], v.Args[1])
				}
			case v.Op == ir.OpCopy && v.Args[0].Op == ir.OpAddr:
				s.noteCopy(l.survey.Variable(v.Args[0].Object))
			case v.Op == ir.OpCall:
				for _, callee := range l.survey.Callees(v).Funcs {
					s.callers[callee] = append(s.callers[callee], v)
				}
				if len(v.Args) > 1 && slices.Contains(l.actionsOf(v), frees) {
					freed = append(freed, v.Args[1])
				}
			}
		}
	}
	s.trace(freed, freedAtOnce)
	slices.SortStableFunc(s.members, func(a, b member) int { return cmp.Compare(a.offset, b.offset) })
	// Of a head and a tail the first is taken for the owner, and so the link that it moves along must be too.
	for i, m := range s.members {
		if s.found[m].freed == freedAtOnce {
			s.trace(s.stores[m], max(1, freedAtOnce-1-i))
		}
	}
	return s.members, s.found
}

// trace notes the members from which some pointers may have been read.
func (s *search) trace(work []*ir.Value, freed int) {
	for work = slices.Clone(work); len(work) > 0; work = work[1:] {
		if v := work[0]; !s.traced[v] && v.Type.Kind == ir.Ptr {
			if s.traced[v], work = true, append(work, s.sources(v)...); v.Op == ir.OpLoad {
				s.note(v.Args[0], evidence{freed: freed})
			}
		}
	}
}

func (s *search) note(address *ir.Value, e evidence) (members []member) {
	for _, t := range s.survey.Of(address).Targets {
		if m := (member{t.Object, t.At.Lo}); t.At.IsSingle() && s.add(m, e) {
			members = append(members, m)
		}
	}
	return members
}

// noteCopy lets a local that a struct is assigned to keep its pointers.
func (s *search) noteCopy(to *survey.Object) {
	if to == nil || !to.IsOnStack() {
		return
	}
	for _, slot := range to.Stored() {
		if slot.At.IsSingle() {
			s.add(member{to, slot.At.Lo}, evidence{})
		}
	}
}

func (s *search) add(m member, e evidence) bool {
	if m.offset < 0 || m.object.Exposed {
		return false
	}
	old, known := s.found[m]
	if s.found[m] = old.with(e); !known {
		s.members = append(s.members, m)
	}
	return true
}

// sources returns the values of which v may be a copy.
func (s *search) sources(v *ir.Value) (all []*ir.Value) {
	switch v.Op {
	case ir.OpPhi, ir.OpSelect, ir.OpRead, ir.OpConvert:
		return v.Args
	case ir.OpParam:
		f := s.owners[v]
		for _, call := range s.callers[f] {
			if i := slices.Index(f.Params, v) + 1; i < len(call.Args) {
				all = append(all, call.Args[i])
			}
		}
	case ir.OpCall:
		for _, callee := range s.survey.Callees(v).Funcs {
			for _, b := range callee.Blocks {
				if last := b.Terminator(); last.Op == ir.OpReturn {
					all = append(all, last.Args...)
				}
			}
		}
	}
	return all
}
