package num

import (
	"math"
	"strconv"
)

// FloatRange is a set of floats: those from Lo to Hi, infinities included, and
// NaN if that is set. It has no number if Lo > Hi. It does not tell 0 from -0.
// For formats wider than float64 it stands for all the reals between its bounds.
type FloatRange struct {
	Lo, Hi float64
	NaN    bool
}

// AnyFloat returns all floats.
func AnyFloat() FloatRange { return FloatRange{math.Inf(-1), math.Inf(1), true} }

// NoFloat returns the empty set.
func NoFloat() FloatRange { return FloatRange{Lo: math.Inf(1), Hi: math.Inf(-1)} }

// SingleFloat returns the set of f alone, which may be NaN.
func SingleFloat(f float64) FloatRange { return FloatRange{Lo: f, Hi: f, NaN: math.IsNaN(f)}.tidy() }

// tidy gives equal sets the same fields.
func (r FloatRange) tidy() FloatRange {
	if !r.HasNumbers() {
		r.Lo, r.Hi = math.Inf(1), math.Inf(-1)
	}
	return r
}

// HasNumbers reports whether r has a member other than NaN.
func (r FloatRange) HasNumbers() bool { return r.Lo <= r.Hi }

// IsEmpty reports whether r has no member.
func (r FloatRange) IsEmpty() bool { return !r.NaN && !r.HasNumbers() }

// Singleton returns the member of r, if it has just one and that is a number.
func (r FloatRange) Singleton() (float64, bool) { return r.Lo, r.Lo == r.Hi && !r.NaN }

// Contains reports whether f is a member.
func (r FloatRange) Contains(f float64) bool { return r.Lo <= f && f <= r.Hi || r.NaN && math.IsNaN(f) }

// Leq reports whether r is a subset of s.
func (r FloatRange) Leq(s FloatRange) bool {
	return (s.NaN || !r.NaN) && (!r.HasNumbers() || s.Lo <= r.Lo && r.Hi <= s.Hi)
}

// Join returns the least FloatRange with the members of both.
func (r FloatRange) Join(s FloatRange) FloatRange {
	r, s = r.tidy(), s.tidy()
	return FloatRange{min(r.Lo, s.Lo), max(r.Hi, s.Hi), r.NaN || s.NaN}
}

// Meet returns the members that r and s share.
func (r FloatRange) Meet(s FloatRange) FloatRange {
	return FloatRange{max(r.Lo, s.Lo), min(r.Hi, s.Hi), r.NaN && s.NaN}.tidy()
}

// String spells r like "1.5", "[0, +inf]", "[-1, 1] or NaN", "NaN" or "bottom".
func (r FloatRange) String() string {
	switch {
	case r.IsEmpty():
		return "bottom"
	case !r.HasNumbers():
		return "NaN"
	}
	text := spellFloat(r.Lo)
	if r.Lo != r.Hi {
		text = "[" + text + ", " + spellFloat(r.Hi) + "]"
	}
	if r.NaN {
		text += " or NaN"
	}
	return text
}

func spellFloat(f float64) string {
	switch {
	case math.IsInf(f, 0):
		return infinity(int(math.Copysign(1, f))).String()
	case f == 0:
		return "0"
	}
	return strconv.FormatFloat(f, 'g', -1, 64)
}
