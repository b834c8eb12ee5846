package survey

import "slices"

// Gatherer is a union of many regions in the making. Adding one costs its own length, and not that of the union.
type Gatherer struct {
	// extents are by the ID of the object.
	extents []Extent
	objects []*Object
	// added has the long regions so far.
	added map[*Part]int
}

// Add adds r.
func (g *Gatherer) Add(r Region) {
	if len(r) >= longRegion {
		if g.added[&r[0]] == len(r) {
			return
		}
		if g.added == nil {
			g.added = map[*Part]int{}
		}
		g.added[&r[0]] = len(r)
	}
	for _, part := range r {
		if e := g.of(part.Object); !same(*e, part.Extent) {
			*e = e.Union(part.Extent)
		}
	}
}

// AddBytes adds some bytes of an object.
func (g *Gatherer) AddBytes(o *Object, in Interval) {
	if in = (Interval{max(in.Lo, -Far), min(in.Hi, Far)}); in == All {
		*g.of(o) = whole
	} else if in.Lo < in.Hi {
		e := g.of(o)
		*e = e.With(in)
	}
}

func (g *Gatherer) of(o *Object) *Extent {
	if missing := int(o.ID) + 1 - len(g.extents); missing > 0 {
		g.extents = append(g.extents, make([]Extent, missing)...)
	}
	if g.extents[o.ID] == nil {
		g.objects = append(g.objects, o)
	}
	return &g.extents[o.ID]
}

// Region returns the union so far.
func (g *Gatherer) Region() Region {
	if g.objects == nil {
		return nil
	}
	slices.SortFunc(g.objects, func(a, b *Object) int { return int(a.ID - b.ID) })
	g.objects = slices.Compact(g.objects)
	return draft(len(g.objects), func(r Region) Region {
		for _, o := range g.objects {
			r = append(r, Part{o, g.extents[o.ID]})
		}
		return r
	})
}
