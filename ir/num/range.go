package num

import "fmt"

// Range is a set of integers: those between two bounds at a fixed stride, with
// or without zero. The zero value is empty. Equal sets are ==, unless their
// bounds are huge (see Int).
type Range struct {
	lo, hi Int   // members, unless infinite
	stride int64 // 0 for the empty set, 1 for one member
	// residue is what the members leave when divided by stride. A range that
	// skips zero, its one possible hole, has stride here in place of 0.
	residue int64
}

// Single returns the set of n alone, which is empty for an infinity.
func Single(n Int) Range {
	if n.IsInf() {
		return Range{}
	}
	return Range{lo: n, hi: n, stride: 1}
}

// Exactly returns the set of n alone.
func Exactly(n int64) Range { return Range{lo: Of(n), hi: Of(n), stride: 1} }

// Between returns the integers from lo to hi, both included.
func Between(lo, hi Int) Range {
	if hi.Less(lo) || lo.rest == posInf || hi.rest == negInf {
		return Range{}
	}
	return Range{lo: lo, hi: hi, stride: 1}
}

// Span returns the integers from lo to hi, both included.
func Span(lo, hi int64) Range { return Between(Of(lo), Of(hi)) }

// Strided returns lo, lo + stride and so on, up to hi. If lo is -inf it counts
// down from hi, and if both are infinite it counts from 0. A stride of 0 counts as 1.
func Strided(lo, hi Int, stride int64) Range {
	g := grid{step: Max(Of(stride).Abs(), one)}
	if !lo.IsInf() {
		g.base = lo
	} else if !hi.IsInf() {
		g.base = hi
	}
	return g.between(lo, hi)
}

// Top returns all integers.
func Top() Range { return Range{lo: NegInf(), hi: PosInf(), stride: 1} }

// OfWidth returns the machine integers of that width; all integers for 0 bits.
func OfWidth(bits uint16, unsigned bool) Range {
	if bits == 0 {
		return Top()
	}
	lo, hi := limits(bits, unsigned)
	return Range{lo: lo, hi: hi, stride: 1}
}

// Lo returns the least member, or -inf. It is 0 for the empty set.
func (r Range) Lo() Int { return r.lo }

// Hi returns the greatest member, or +inf. It is 0 for the empty set.
func (r Range) Hi() Int { return r.hi }

// Stride returns the distance between neighbours: 0 with fewer than two members.
func (r Range) Stride() int64 {
	if r.lo.Equal(r.hi) {
		return 0
	}
	return r.stride
}

// Residue returns the number in [0, Stride) to which all members are
// congruent; 0 with fewer than two members.
func (r Range) Residue() int64 {
	if r.residue == r.stride {
		return 0
	}
	return r.residue
}

// SkipsZero reports whether zero is left out although the bounds and the stride allow it.
func (r Range) SkipsZero() bool { return r.residue == r.stride && r.stride != 0 }

// IsEmpty reports whether r has no member.
func (r Range) IsEmpty() bool { return r.stride == 0 }

// IsTop reports whether r has every integer.
func (r Range) IsTop() bool { return r == Top() }

// Singleton returns the member of r, if it has just one.
func (r Range) Singleton() (Int, bool) { return r.lo, r.stride == 1 && r.lo.Equal(r.hi) }

// Members returns the members in order, if there are at most limit.
func (r Range) Members(limit int) ([]Int, bool) {
	if r.IsEmpty() {
		return nil, true
	}
	gaps := r.hi.Sub(r.lo).Quo(Of(r.stride))
	if r.SkipsZero() {
		gaps = gaps.Sub(one)
	}
	if !gaps.Less(Of(int64(limit))) {
		return nil, false
	}
	members := make([]Int, 0, gaps.low+1)
	for n := r.lo; !r.hi.Less(n); n = n.Add(Of(r.stride)) {
		if !n.IsZero() || !r.SkipsZero() {
			members = append(members, n)
		}
	}
	return members, true
}

func (r Range) grid() grid {
	if r.lo.Equal(r.hi) {
		return grid{base: r.lo}
	}
	return grid{Of(r.stride), Of(r.Residue())}
}

// Contains reports whether n is a member.
func (r Range) Contains(n Int) bool {
	if r.IsEmpty() || n.Less(r.lo) || r.hi.Less(n) || n.IsInf() {
		return false
	}
	if n.IsZero() {
		return r.residue == 0
	}
	return r.stride == 1 || n.mod(r.stride) == r.Residue()
}

func (r Range) hasZero() bool {
	return r.residue == 0 && r.stride != 0 && r.lo.Sign() <= 0 && r.hi.Sign() >= 0
}

// Leq reports whether r is a subset of s.
func (r Range) Leq(s Range) bool {
	switch {
	case r.IsEmpty():
		return true
	case s.IsEmpty() || r.lo.Less(s.lo) || s.hi.Less(r.hi) || s.SkipsZero() && r.hasZero():
		return false
	case s.stride == 1:
		return true
	case r.lo.Equal(r.hi):
		return s.Contains(r.lo)
	}
	return r.stride%s.stride == 0 && r.residue%s.stride == s.Residue()
}

// Join returns the least Range with the members of both.
func (r Range) Join(s Range) Range {
	if r.IsEmpty() || r == s {
		return s
	}
	if s.IsEmpty() {
		return r
	}
	both := r.grid().join(s.grid()).between(Min(r.lo, s.lo), Max(r.hi, s.hi))
	return both.keepZero(r.hasZero() || s.hasZero())
}

// Meet returns the members that r and s share. It may keep more of r only if
// their common stride would exceed 2^61.
func (r Range) Meet(s Range) Range {
	lo, hi := Max(r.lo, s.lo), Min(r.hi, s.hi)
	if r.IsEmpty() || s.IsEmpty() || hi.Less(lo) {
		return Range{}
	}
	g, ok := grid{Of(r.stride), Of(r.Residue())}.meet(grid{Of(s.stride), Of(s.Residue())})
	if !ok {
		return Range{}
	}
	return g.between(lo, hi).keepZero(!r.SkipsZero() && !s.SkipsZero())
}

// Without returns r less n, as far as a Range can tell: n goes if it is a bound or zero.
func (r Range) Without(n Int) Range {
	switch {
	case !r.Contains(n):
		return r
	case n.Equal(r.lo):
		return r.WithBounds(n.Add(one), r.hi)
	case n.Equal(r.hi):
		return r.WithBounds(r.lo, n.Sub(one))
	case n.Sub(r.lo).Equal(Of(r.stride)) && r.hi.Sub(n).Equal(Of(r.stride)):
		if r.stride <= maxStride/2 {
			return grid{Of(2 * r.stride), r.lo}.between(r.lo, r.hi)
		}
		return r.keepZero(!n.IsZero())
	case n.IsZero():
		r.residue = r.stride
	}
	return r
}

// keepZero removes zero from r unless keep is set.
func (r Range) keepZero(keep bool) Range {
	if keep || !r.hasZero() {
		return r
	}
	if r.lo.Sign() < 0 && r.hi.Sign() > 0 && r.hi == Of(r.stride) && r.lo == Of(-r.stride) && r.stride <= maxStride/2 {
		return Range{r.lo, r.hi, 2 * r.stride, r.stride}
	}
	switch {
	case r.lo.IsZero():
		return r.grid().between(one, r.hi)
	case r.hi.IsZero():
		return r.grid().between(r.lo, Of(-1))
	}
	r.residue = r.stride
	return r
}

// WithBounds returns the numbers from lo to hi that lie on the stride of r. It
// has zero only if r does.
func (r Range) WithBounds(lo, hi Int) Range {
	if r.IsEmpty() {
		return r
	}
	return r.grid().between(lo, hi).keepZero(r.hasZero())
}

// Hull returns all integers between the bounds of r.
func (r Range) Hull() Range {
	if r.IsEmpty() {
		return r
	}
	return Range{lo: r.lo, hi: r.hi, stride: 1}
}

// Congruence returns all integers on the stride of r: r itself with fewer than two members.
func (r Range) Congruence() Range {
	if r.Stride() == 0 {
		return r
	}
	return Range{NegInf(), PosInf(), r.stride, r.Residue()}
}

// String spells r like "5", "[0, +inf]", "[1, 9] 4Z+1", "[-3, 3] !=0" or "bottom".
func (r Range) String() string {
	if r.IsEmpty() {
		return "bottom"
	}
	if n, ok := r.Singleton(); ok {
		return n.String()
	}
	text := fmt.Sprintf("[%s, %s]", r.lo, r.hi)
	if r.stride > 1 {
		text += fmt.Sprintf(" %dZ", r.stride)
	}
	if r.Residue() != 0 {
		text += fmt.Sprintf("+%d", r.residue)
	}
	if r.SkipsZero() {
		text += " !=0"
	}
	return text
}
