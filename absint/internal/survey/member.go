package survey

import (
	"slices"

	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir"
)

// A copy whose start or length is not known could run over all that follows a member, and so spoil a whole struct.
// It is a Mixup of its own instead, and the survey goes on with the executions in which it stays in its member.

// memberAt returns the bytes of the outermost array of o that has an offset, or else of the outermost member that starts there.
// At offset 0, a pointer may as well be to the whole.
func (o *Object) memberAt(offset int64) (bytes Interval, isArray bool) {
	t, start := o.layout(), int64(0)
	if offset <= 0 || t == nil || t.Shape != ir.StructShape || offset >= t.Size {
		return All, false
	}
	for end := int64(Far); t.Shape == ir.StructShape; {
		i := slices.IndexFunc(t.Fields, func(f ir.Field) bool {
			return f.Type != nil && !f.BitField && start+f.Offset <= offset && offset < start+f.Offset+f.Type.Size
		})
		if i < 0 {
			break
		}
		// The last member may be longer than it is declared.
		if start += t.Fields[i].Offset; i < len(t.Fields)-1 {
			end = start + t.Fields[i].Type.Size
		}
		if t = t.Fields[i].Type; t.Shape == ir.ArrayShape || start == offset {
			return Interval{start, end}, t.Shape == ir.ArrayShape
		}
	}
	return All, false
}

// member returns the bytes that a run which starts at t should stay in.
func (t Target) member() Interval {
	if t.Member != (Interval{}) {
		return t.Member
	}
	first, _ := t.Object.memberAt(t.At.Lo)
	if t.At.IsSingle() {
		return first
	}
	last, _ := t.Object.memberAt(t.At.Hi)
	return first.hull(last)
}

func (in Interval) hull(other Interval) Interval {
	return Interval{min(in.Lo, other.Lo), max(in.Hi, other.Hi)}
}

func (t Target) moved(by memory.Span) Target {
	if by == at(0) {
		return t
	}
	switch layout := t.Object.layout(); {
	case layout == nil || layout.Size == 0:
	case !by.IsSingle() && by.Stride%layout.Size == 0:
		// It goes to another element of an array of such structs.
		t.Member = All
	case t.Member == Interval{}:
		if _, inArray := t.Object.memberAt(t.At.Lo); inArray || !by.IsSingle() {
			t.Member = t.member()
		}
	}
	t.At = add(t.At, by)
	if t.Member != (Interval{}) && by.IsSingle() && (t.At.Hi < t.Member.Lo || t.At.Lo >= t.Member.Hi) {
		// It has been moved to another member, or to the struct around it.
		t.Member = Interval{}
	}
	return t
}

// joinMember makes the member of t cover that of other, and reports whether it did not.
func (t *Target) joinMember(other Target) bool {
	if t.Member == other.Member || t.Member == All {
		return false
	}
	old := t.Member
	t.Member = t.member().hull(other.member())
	return t.Member != old
}

// A copying is the two ends of a copy, in one instance of its function.
type copying struct {
	to, from *node
	size     length
}

// copyAlone is copyBytes for an instruction that writes nothing else.
func (s *solver) copyAlone(in *instance, c copying) {
	s.copyings[s.instr] = append(s.copyings[s.instr], c)
	s.copyBytes(in, c.to, c.from, c.size)
}

// confined returns p for the start of a copy, cut to the members that it should stay in. Each of its words is then cut alike.
func (s *solver) confined(p *node, by memory.Span, size length) *node {
	instr, word := s.instr, &node{}
	s.watch(p, watcher{
		target: func(t Target) {
			start, member := t.At, t.member()
			if t.At = add(t.At, by); member != All && (!size.isExact() || !start.IsSingle()) {
				inside, some := t.At.Clip(member.Lo, member.Hi-1)
				if t.At.Lo < member.Lo || member.Hi < Far && start.Hi+size.most > member.Hi {
					s.Mixups[instr] = max(s.Mixups[instr], Overrun)
				}
				if t.At = inside; !some {
					return
				}
			}
			s.include(word, Pointer{Targets: []Target{t}})
		},
		flags: func(f Flags) { s.include(word, Pointer{Flags: f}) },
	})
	return word
}

// bytesOf returns what a copy may cover at one of its ends.
func (s *Survey) bytesOf(p *node, size length) (r Region) {
	for _, t := range s.Spelled(&p.Pointer).Targets {
		bytes := Interval{max(t.At.Lo, -Far), min(t.At.Hi+size.most, Far)}
		if member := t.member(); !size.isExact() || !t.At.IsSingle() {
			bytes = Interval{max(bytes.Lo, member.Lo), min(bytes.Hi, member.Hi)}
		}
		if bytes.Lo < bytes.Hi {
			r = append(r, Part{t.Object, Extent{bytes}})
		}
	}
	return r
}

// Ends is the bytes that a copy may write and read.
type Ends struct{ To, From Region }

// Copy returns the ends of an instruction that may leave a member with a copy, or nil.
func (s *Survey) Copy(v *ir.Value) *Ends {
	if s.Mixups[v] == 0 || s.copyings[v] == nil {
		return nil
	}
	return s.ends.get(v, func() *Ends {
		ends := &Ends{}
		for _, c := range s.copyings[v] {
			ends.To, ends.From = ends.To.Union(s.bytesOf(c.to, c.size)), ends.From.Union(s.bytesOf(c.from, c.size))
		}
		return &Ends{s.WithAliases(ends.To), s.WithAliases(ends.From)}
	})
}
