package survey

import (
	"math/rand/v2"
	"slices"
	"testing"
)

// The regions are long and much alike, so that many are shared.
func TestUnionsHaveTheBytesOfTheirParts(t *testing.T) {
	const size = 8
	random := rand.New(rand.NewPCG(1, 2))
	objects := make([]*Object, 2*longRegion)
	for i := range objects {
		objects[i] = &Object{ID: int32(i)}
	}
	sample := func() (r Region) {
		for _, o := range objects[random.IntN(2):][:longRegion-2+random.IntN(5)] {
			lo := int64(0)
			if random.IntN(longRegion) == 0 {
				lo = random.Int64N(size)
			}
			r = append(r, Part{o, Extent{{lo, lo + 2}}})
		}
		return r
	}
	var unions, copies []Region
	for range 500 {
		a, b := sample(), sample()
		var g Gatherer
		g.Add(a)
		for _, part := range b {
			g.AddBytes(part.Object, part.Extent[0])
		}
		union := a.Union(b)
		if !slices.EqualFunc(union, g.Region(), Part.equals) || !union.Covers(a) || !union.Covers(b) {
			t.Fatalf("of %v and %v, the union is %v, and gathered %v", a, b, union, g.Region())
		}
		for _, o := range objects {
			for at := range int64(size + 2) {
				if in := (Interval{at, at + 1}); union.Of(o).Meets(in) != (a.Of(o).Meets(in) || b.Of(o).Meets(in)) {
					t.Fatalf("the union is wrong about byte %d of object %d", at, o.ID)
				}
			}
		}
		unions, copies = append(unions, union), append(copies, slices.Clone(union))
	}
	for i := range unions {
		if !slices.EqualFunc(unions[i], copies[i], Part.equals) {
			t.Fatalf("union %d was changed by a later one", i)
		}
	}
}
