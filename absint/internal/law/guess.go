package law

import (
	"slices"

	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/ir"
)

// mostLaws bounds the guesses for one struct. With more, a relational domain would lose the true ones among them.
const mostLaws = 48

// Guess returns the candidates. A buffer's room is likely to be a member that is stored together with it,
// and its count a member that is stepped.
func Guess(s *survey.Survey) (laws []Law) {
	// What runs at other times than in an entry is not checked.
	if len(s.Callbacks)+len(s.Threads)+len(s.Handlers)+len(s.AtExit)+len(s.Program.Constructors)+len(s.Program.Destructors) > 0 {
		return nil
	}
	for _, h := range s.Handles {
		g := &guesser{survey: s, handle: h, elements: map[Member]int64{}}
		g.findMembers(h.Type, 0)
		for _, f := range s.Functions {
			g.study(f)
		}
		if own := g.laws(); len(own) <= mostLaws {
			laws = append(laws, own...)
		}
	}
	return laws
}

type guesser struct {
	survey  *survey.Survey
	handle  *survey.Handle
	members []Member
	// elements has the size of what each pointer points to.
	elements map[Member]int64
	// counters are stepped, and pairs are a pointer and a number that one function stores.
	counters []Member
	pairs    [][2]Member
	// limits are a number and another that it is compared with.
	limits [][2]Member
}

func (g *guesser) findMembers(t *ir.SourceType, offset int64) {
	for _, f := range t.Fields {
		if f.Type == nil || f.BitField {
			continue
		}
		m := Member{offset + f.Offset, ir.Type{Kind: ir.Int, Bits: uint16(8 * f.Type.Size), Unsigned: f.Type.Shape != ir.SignedShape}}
		switch f.Type.Shape {
		case ir.StructShape:
			g.findMembers(f.Type, m.Offset)
		case ir.SignedShape, ir.UnsignedShape:
			g.members = append(g.members, m)
		case ir.PointerShape:
			m.Type = ir.Type{Kind: ir.Ptr, Bits: m.Type.Bits}
			if g.elements[m] = 1; f.Type.Elem != nil {
				g.elements[m] = f.Type.Elem.Size
			}
			if g.elements[m] > 0 && (f.Type.Elem == nil || f.Type.Elem.Name != t.Name) {
				g.members = append(g.members, m)
			}
		}
	}
}

// memberAt returns the member that an access of type t at an address may go to.
func (g *guesser) memberAt(address *ir.Value, t ir.Type) (Member, bool) {
	for _, target := range g.survey.Of(address).Targets {
		if target.At.IsSingle() && g.handle.Has(target.Object) {
			if i := slices.IndexFunc(g.members, func(m Member) bool { return m.Offset == target.At.Lo && m.Type.Kind == t.Kind }); i >= 0 {
				return g.members[i], true
			}
		}
	}
	return Member{}, false
}

// sources returns the numbers among the members that v is computed from.
func (g *guesser) sources(v *ir.Value, depth int) (found []Member) {
	const deepest = 4
	switch {
	case v.Type.Kind != ir.Int || depth > deepest:
	case v.Op == ir.OpLoad:
		if m, is := g.memberAt(v.Args[0], v.Type); is {
			return []Member{m}
		}
	case v.Op == ir.OpAdd, v.Op == ir.OpSub, v.Op == ir.OpConvert, v.Op == ir.OpRead:
		for _, arg := range v.Args {
			found = append(found, g.sources(arg, depth+1)...)
		}
	}
	return found
}

func (g *guesser) study(f *ir.Function) {
	var pointers, numbers []Member
	for _, b := range f.Blocks {
		for _, v := range b.Instrs {
			if v.Op.IsComparison() {
				compared := append(g.sources(v.Args[0], 0), g.sources(v.Args[1], 0)...)
				g.limits = appendPairs(g.limits, compared, compared)
			}
			if v.Op != ir.OpStore {
				continue
			}
			switch m, is := g.memberAt(v.Args[0], v.Args[1].Type); {
			case !is || v.Args[1].Op == ir.OpNull:
			case m.Type.Kind == ir.Ptr:
				pointers = append(pointers, m)
			default:
				if numbers = append(numbers, m); slices.Contains(g.sources(v.Args[1], 0), m) && !slices.Contains(g.counters, m) {
					g.counters = append(g.counters, m)
				}
			}
		}
	}
	g.pairs = appendPairs(g.pairs, pointers, numbers)
}

func appendPairs(pairs [][2]Member, firsts, seconds []Member) [][2]Member {
	for _, a := range firsts {
		for _, b := range seconds {
			if pair := [2]Member{a, b}; a != b && !slices.Contains(pairs, pair) {
				pairs = append(pairs, pair)
			}
		}
	}
	return pairs
}

func (g *guesser) laws() (laws []Law) {
	add := func(kind Kind, count, other Member) {
		// One more may be kept for a terminator.
		for extra := range int64(2) {
			l := Law{Handle: g.handle, Kind: kind, Count: count, Other: other, Extra: extra, Element: g.elements[other]}
			if !slices.Contains(laws, l) && (extra == 0 || kind == Bounded || l.Element == 1) {
				laws = append(laws, l)
			}
		}
		if l := (Law{Handle: g.handle, Count: count}); !count.Type.Unsigned && !slices.Contains(laws, l) {
			laws = append(laws, l)
		}
	}
	for _, pair := range g.limits {
		if slices.Contains(g.counters, pair[0]) {
			add(Bounded, pair[0], pair[1])
		}
	}
	for _, pair := range g.pairs {
		add(Room, pair[1], pair[0])
		// Room that is doubled must not be zero.
		if l := (Law{Handle: g.handle, Count: pair[1], Extra: -1}); !slices.Contains(laws, l) {
			laws = append(laws, l)
		}
		for _, count := range append([]Member{pair[1]}, g.counters...) {
			add(Filled, count, pair[0])
		}
	}
	return laws
}
