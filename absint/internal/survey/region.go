package survey

import (
	"cmp"
	"slices"
)

// Interval is the bytes from Lo up to Hi.
type Interval struct{ Lo, Hi int64 }

// All is every byte of a block.
var All = Interval{-Far, Far}

// Extent is intervals in order, with gaps between them. It is immutable.
type Extent []Interval

const maxIntervals = 96

// With returns e and one more interval.
func (e Extent) With(in Interval) Extent {
	in = Interval{max(in.Lo, -Far), min(in.Hi, Far)}
	if in.Lo >= in.Hi {
		return e
	}
	i, _ := slices.BinarySearchFunc(e, in.Lo, func(old Interval, lo int64) int { return cmp.Compare(old.Hi, lo) })
	if i < len(e) && e[i].Lo <= in.Lo && in.Hi <= e[i].Hi {
		return e
	}
	j := i
	for ; j < len(e) && e[j].Lo <= in.Hi; j++ {
		in = Interval{min(in.Lo, e[j].Lo), max(in.Hi, e[j].Hi)}
	}
	if e = slices.Concat(e[:i], Extent{in}, e[j:]); len(e) > maxIntervals {
		return Extent{{e[0].Lo, e[len(e)-1].Hi}}
	}
	return e
}

// Union returns the bytes of both, and e itself if it has them all.
func (e Extent) Union(other Extent) Extent {
	if e == nil || len(other) == 1 && other[0] == All && !slices.Equal(e, other) {
		return other
	}
	if len(e) < len(other) && !slices.ContainsFunc(e, func(in Interval) bool { return !same(other, other.With(in)) }) {
		return other
	}
	for _, in := range other {
		e = e.With(in)
	}
	return e
}

// Meets reports whether e has a byte of the interval.
func (e Extent) Meets(in Interval) bool {
	i, _ := slices.BinarySearchFunc(e, in.Lo+1, func(old Interval, lo int64) int { return cmp.Compare(old.Hi, lo) })
	return i < len(e) && e[i].Lo < in.Hi
}

func same[S ~[]E, E Interval | Part](a, b S) bool {
	return len(a) == len(b) && (len(a) == 0 || &a[0] == &b[0])
}

// Region is bytes of objects, in the order of their IDs. It is immutable.
type Region []Part

// Part is the share of one object in a Region.
type Part struct {
	Object *Object
	Extent Extent
}

var whole = Extent{All}

// Whole returns all bytes of some different objects.
func Whole(objects ...*Object) Region {
	r := make(Region, len(objects))
	for i, o := range objects {
		r[i] = Part{o, whole}
	}
	slices.SortFunc(r, func(a, b Part) int { return cmp.Compare(a.Object.ID, b.Object.ID) })
	return r
}

// Region returns the bytes at these distances from p. It leaves out that p may be Unknown.
func (p *Pointer) Region(in Interval) Region {
	return draft(len(p.Targets), func(r Region) Region { return p.appendRegion(r, in) })
}

func (p *Pointer) appendRegion(r Region, in Interval) Region {
	var last Extent
	for _, t := range p.Targets {
		bytes := Interval{max(t.At.Lo+in.Lo, -Far), min(t.At.Hi+in.Hi, Far)}
		switch {
		case in == All || bytes == All:
			r = append(r, Part{t.Object, whole})
		case bytes.Lo < bytes.Hi:
			if last == nil || last[0] != bytes {
				last = Extent{bytes}
			}
			r = append(r, Part{t.Object, last})
		}
	}
	return r
}

// From returns the distances from p at which r may have a byte.
func (r Region) From(p *Pointer) Extent {
	var e Extent
	for _, t := range p.Targets {
		for _, in := range r.Of(t.Object) {
			if in == All {
				return whole
			}
			e = e.With(Interval{in.Lo - t.At.Hi, in.Hi - t.At.Lo})
		}
	}
	return e
}

// Touches reports whether r has a byte at these distances from p.
func (r Region) Touches(p *Pointer, in Interval) bool {
	return len(r) > 0 && slices.ContainsFunc(p.Targets, func(t Target) bool {
		return r.Of(t.Object).Meets(Interval{t.At.Lo + in.Lo, t.At.Hi + in.Hi})
	})
}

// Of returns the bytes that r has of o.
func (r Region) Of(o *Object) Extent {
	lo, hi := 0, len(r)
	for lo < hi {
		if mid := (lo + hi) / 2; r[mid].Object.ID < o.ID {
			lo = mid + 1
		} else {
			hi = mid
		}
	}
	if lo < len(r) && r[lo].Object == o {
		return r[lo].Extent
	}
	return nil
}

// Meets reports whether the two share a byte.
func (r Region) Meets(other Region) bool {
	if len(r) < len(other) {
		r, other = other, r
	}
	for _, part := range other {
		if e := r.Of(part.Object); e != nil && slices.ContainsFunc(part.Extent, e.Meets) {
			return true
		}
	}
	return false
}

// Covers reports whether r has every byte of other.
func (r Region) Covers(other Region) bool {
	if same(r, other) || len(r) < len(other) {
		return len(r) == len(other)
	}
	const sparse = 8
	walks := len(other)*sparse > len(r)
	for _, part := range other {
		var e Extent
		for walks && len(r) > 0 && r[0].Object != part.Object && r[0].Object.ID < part.Object.ID {
			r = r[1:]
		}
		if !walks {
			e = r.Of(part.Object)
		} else if len(r) > 0 && r[0].Object == part.Object {
			e, r = r[0].Extent, r[1:]
		}
		if e == nil || !same(e, part.Extent) && !same(e, e.Union(part.Extent)) {
			return false
		}
	}
	return true
}

// Union returns the bytes of both.
func (r Region) Union(other Region) Region {
	if len(r) == 0 {
		return other
	}
	if r.Covers(other) {
		return r
	}
	if len(r) <= len(other) && other.Covers(r) {
		return other
	}
	return draft(len(r)+len(other), func(all Region) Region { return r.appendUnion(all, other) })
}

func (r Region) appendUnion(all, other Region) Region {
	for len(r) > 0 && len(other) > 0 {
		switch a, b := r[0], other[0]; {
		case a.Object == b.Object && same(a.Extent, b.Extent):
			all, r, other = append(all, a), r[1:], other[1:]
		case a.Object == b.Object:
			all, r, other = append(all, Part{a.Object, a.Extent.Union(b.Extent)}), r[1:], other[1:]
		case a.Object.ID < b.Object.ID:
			all, r = append(all, a), r[1:]
		default:
			all, other = append(all, b), other[1:]
		}
	}
	return append(append(all, r...), other...)
}

// Only returns the parts of r whose objects are wanted.
func (r Region) Only(wanted func(*Object) bool) Region {
	first := slices.IndexFunc(r, func(part Part) bool { return !wanted(part.Object) })
	if first < 0 {
		return r
	}
	return draft(len(r)-1, func(kept Region) Region {
		kept = append(kept, r[:first]...)
		for _, part := range r[first+1:] {
			if wanted(part.Object) {
				kept = append(kept, part)
			}
		}
		return kept
	})
}

// Rounded returns r with all bytes of each object in which it has more than before.
func (r Region) Rounded(before Region) Region {
	rounded := slices.Clone(r)
	for i, part := range r {
		if old := before.Of(part.Object); old != nil && !same(old, old.Union(part.Extent)) {
			rounded[i].Extent = whole
		}
	}
	return rounded
}

// Within returns the bytes of r that other has too.
func (r Region) Within(other Region) Region {
	if len(r) == 0 || len(other) == 0 {
		return nil
	}
	return draft(min(len(r), len(other)), func(both Region) Region {
		for _, part := range r {
			if shared := part.Extent.within(other.Of(part.Object)); shared != nil {
				both = append(both, Part{part.Object, shared})
			}
		}
		return both
	})
}

func (e Extent) within(other Extent) (shared Extent) {
	switch {
	case same(other, whole) || same(other, e):
		return e
	case same(e, whole):
		return other
	}
	for _, theirs := range other {
		for _, in := range e {
			shared = shared.With(Interval{max(in.Lo, theirs.Lo), min(in.Hi, theirs.Hi)})
		}
	}
	return shared
}
