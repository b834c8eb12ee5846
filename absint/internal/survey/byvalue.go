package survey

import (
	"slices"

	"github.com/sunder/sunder/ir"
)

// A struct that a client passes or gets by value is one of its own, like those that it passes by address.

// PointeeOf returns the type that a parameter of f points to, if only to pass a struct or to get it back. It is nil if that is not known.
func PointeeOf(f *ir.Function, param *ir.Value) *ir.SourceType {
	if param.Object != nil {
		return Pointee(param.Object.Source)
	}
	if t, _ := localFilledBy(f, ir.OpCopy, param); t != nil {
		return t
	}
	if isRecord(f.Source) && len(f.Results) == 0 && param == f.Params[0] {
		return f.Source
	}
	return nil
}

// localFilledBy returns the type of the struct in which f puts a parameter on entry, and the offset there.
func localFilledBy(f *ir.Function, op ir.Op, param *ir.Value) (*ir.SourceType, int64) {
	for _, v := range f.Blocks[0].Instrs {
		if v.Op == op && v.Args[1] == param && v.Args[0].Op == ir.OpAddr && isRecord(v.Args[0].Object.Source) {
			return v.Args[0].Object.Source, spanOf(v.Args[0].Int).Lo
		}
	}
	return nil, 0
}

// A Member is a place in the structs that a pointer leads to.
type Member struct {
	Of     *Pointer
	Offset int64
}

// MemberPassed returns the member that a client passes for a parameter, as part of a struct in registers, or nil.
func (s *Survey) MemberPassed(param *ir.Value) *Member { return s.passedMembers[param] }

// passMember reports whether a parameter is such a part, and if so gives it what that member may hold.
func (s *solver) passMember(f *ir.Function, param *ir.Value, to *node) bool {
	t, offset := localFilledBy(f, ir.OpStore, param)
	if t == nil || param.Object != nil {
		return false
	}
	p := s.poolOf(t)
	s.passedMembers[param], s.instr = &Member{&p.Pointer, offset}, nil
	member := s.moved(&p.node, at(offset))
	s.read(member, s.word(), to, false, nil)
	// Its use in the copy counts as a use of the member.
	s.load(member, s.word(), &node{})
	return true
}

// MembersReturned returns the member that each result of an entry becomes, if it returns a struct in registers.
func (s *Survey) MembersReturned(f *ir.Function) []Member { return s.bodies[f].returned }

func (s *solver) returnMembers(in *instance) {
	own, offset := StartOf(s.poolOf(in.fn.Source).own), int64(0)
	s.instr = nil
	for i, t := range in.fn.Results {
		size := max(t.Size(), 1)
		offset = (offset + size - 1) / size * size
		in.returned = append(in.returned, Member{own, offset})
		if in.results[i] != nil || pointersAt(in.fn.Source, offset) != nil && size == s.word() {
			s.store(s.moved(s.fixed(Pointer{Targets: slices.Clone(own.Targets)}), at(offset)), place{size: size, isPointer: true}, s.pointerReturned(in, i))
		}
		offset += size
	}
}

// pointerReturned returns a result that is a pointer in the source. Some targets return it as a number.
func (s *solver) pointerReturned(in *instance, i int) *node {
	if in.results[i] != nil {
		return in.results[i]
	}
	all := &node{}
	for _, b := range in.fn.Blocks {
		if b.Terminator().Op != ir.OpReturn {
			continue
		}
		switch x := b.Terminator().Args[i]; {
		case x.Op == ir.OpLoad:
			s.read(s.nodeOf(in, x.Args[0]), s.word(), all, false, nil)
		case addressIn(x) != nil:
			s.link(s.nodeOf(in, addressIn(x)), all)
		default:
			s.include(all, Pointer{Flags: Unknown})
		}
	}
	return all
}
