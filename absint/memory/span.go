package memory

// MaxOffset is beyond every real block, and small enough that sums of offsets do not overflow.
const MaxOffset = 1 << 60

// Span is the offsets from Lo to Hi in steps of Stride, which is 0 for a single offset.
type Span struct{ Lo, Hi, Stride int64 }

// At returns the span of one offset.
func At(offset int64) Span { return Span{Lo: offset, Hi: offset} }

// IsSingle reports whether s has one member.
func (s Span) IsSingle() bool { return s.Lo == s.Hi }

// Count returns the number of members.
func (s Span) Count() int64 {
	if s.IsSingle() {
		return 1
	}
	return (s.Hi-s.Lo)/s.Stride + 1
}

// Contains reports whether offset is a member.
func (s Span) Contains(offset int64) bool {
	return offset == s.Lo || offset > s.Lo && offset <= s.Hi && (offset-s.Lo)%s.Stride == 0
}

// Clip returns the members between lo and hi, and whether there is any.
func (s Span) Clip(lo, hi int64) (Span, bool) {
	if lo > s.Hi || hi < s.Lo || lo > hi {
		return s, false
	}
	if lo > s.Lo {
		s.Lo += (lo - s.Lo + s.Stride - 1) / s.Stride * s.Stride
	}
	if hi < s.Hi {
		s.Hi -= (s.Hi - hi + s.Stride - 1) / s.Stride * s.Stride
	}
	if s.IsSingle() {
		s.Stride = 0
	}
	return s, s.Lo <= s.Hi
}

// Add returns a span with every sum of a member of s and a member of t, up to MaxOffset.
func (s Span) Add(t Span) Span {
	sum := Span{s.Lo + t.Lo, s.Hi + t.Hi, GCD(s.Stride, t.Stride)}
	sum, _ = sum.Clip(sum.Lo, max(sum.Lo, MaxOffset))
	return sum
}

// Join returns the least span with the members of both.
func (s Span) Join(t Span) Span {
	return Span{min(s.Lo, t.Lo), max(s.Hi, t.Hi), GCD(GCD(s.Stride, t.Stride), s.Lo-t.Lo)}
}

// GCD returns the greatest common divisor of two strides or offsets.
func GCD(a, b int64) int64 {
	for b != 0 {
		a, b = b, a%b
	}
	return max(a, -a)
}

// Selector is the part of a block that an access may touch, as the value half
// worked it out: the fields in Fields or, if there are none, Offsets.
type Selector struct {
	Offsets Span
	Fields  []string
}

// AnyField selects every field of a record. Fields are numbered from 1: slot 0 has no name.
func AnyField() Selector { return Selector{Offsets: Span{1, MaxOffset, 1}} }
