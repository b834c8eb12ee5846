package snapshot

import (
	"fmt"
	"maps"
	"slices"

	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir/num"
)

// Shapes says how the blocks of each summary are linked. A join of unlike states loses
// its segments, so what they said is kept beside it.
type Shapes map[memory.Base]shape

type shape struct {
	links, back []int64
	lengths     num.Range
	// loose is set if some of the blocks are in no segment.
	loose bool
}

// ShapesOf describes the summaries of the machine's state.
func ShapesOf(m *machine.Machine) Shapes {
	if !m.HasShapes() {
		return nil
	}
	shapes := Shapes{}
	for b := range m.Memory.Bases() {
		shapes[b] = shape{loose: true}
	}
	for _, g := range m.Segments() {
		for _, b := range g.Members {
			s := shape{links: cellsOf(g.Links, b), back: cellsOf(g.Back, b), lengths: num.Top()}
			if slices.Contains(g.Counted, b) {
				s.lengths = m.Range(value.Var(g.Length))
			}
			shapes[b] = s
		}
	}
	return shapes
}

// Registers returns those of the variables of some frames.
func Registers(frames []Frame) (registers []ident.ID) {
	for _, frame := range frames {
		for _, v := range frame.Variables {
			registers = append(registers, v.Register)
		}
	}
	return registers
}

func cellsOf(links []memory.Link, b memory.Base) (cells []int64) {
	for _, l := range links {
		if l.From == b {
			cells = append(cells, l.Cell)
		}
	}
	return cells
}

// Join returns what holds in both. It may change the receiver.
func (all Shapes) Join(other Shapes) Shapes {
	if all == nil {
		return maps.Clone(other)
	}
	for b, s := range other {
		all[b] = all[b].join(s)
	}
	return all
}

func (s shape) join(t shape) shape {
	return shape{union(s.links, t.links), union(s.back, t.back), s.lengths.Join(t.lengths), s.loose || t.loose}
}

func union[T int64 | string](a, b []T) []T {
	return slices.Compact(slices.Sorted(slices.Values(slices.Concat(a, b))))
}

// segment describes the blocks that are shown as one object, if all of them are in segments.
func (p *picture) segment(blocks []memory.Base, pathAt func(offset int64) string) *result.Segment {
	var s shape
	for _, b := range blocks {
		s = s.join(p.shapes[b])
	}
	if s.loose || len(s.links) == 0 {
		return nil
	}
	segment := &result.Segment{}
	for _, cell := range s.links {
		segment.Links = append(segment.Links, pathAt(cell))
	}
	for _, cell := range s.back {
		segment.Back = append(segment.Back, pathAt(cell))
	}
	if !s.lengths.IsEmpty() && !s.lengths.Lo().IsInf() {
		segment.Length = p.m.Values.Describe(value.Among(s.lengths))
	}
	return segment
}

func (l *layout) pathAt(offset int64) string {
	for _, s := range l.slots {
		if slices.ContainsFunc(s.at, func(at memory.Span) bool { return at.Contains(offset) }) {
			return s.path
		}
	}
	return fmt.Sprintf("+%d", offset)
}

// eitherSegment is for blocks of different analyses, or of different segments, that have one name.
func eitherSegment(a, b *result.Segment) *result.Segment {
	if a == nil || b == nil {
		return nil
	}
	either := &result.Segment{Links: union(a.Links, b.Links), Back: union(a.Back, b.Back)}
	if a.Length != "" && b.Length != "" {
		either.Length = eitherValue(a.Length, b.Length)
	}
	return either
}
