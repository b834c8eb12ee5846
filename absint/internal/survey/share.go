package survey

import (
	"slices"
	"sync"
	"sync/atomic"
	"unsafe"
	"weak"
)

// The analyses of a large program come to the same long regions over and over. So a region is drafted in
// memory that is used again, and is then replaced by an equal one if there is one. No result depends on that.

const longRegion = 48

type seenRegion struct {
	first  weak.Pointer[Part]
	length int
	hash   uint64
}

var (
	seenRegions [1 << 14]atomic.Pointer[seenRegion]
	drafts      = sync.Pool{New: func() any { return new(Region) }}
)

// draft returns the region that fill appends, which has at most so many parts.
func draft(most int, fill func(Region) Region) Region {
	if most < longRegion {
		return fill(make(Region, 0, most))
	}
	buffer := drafts.Get().(*Region)
	defer drafts.Put(buffer)
	*buffer = fill(slices.Grow((*buffer)[:0], most))
	return shared(*buffer)
}

func mix(hash, n uint64) uint64 { return (hash<<23 | hash>>41 ^ n) * 0x9e3779b97f4a7c15 }

// shared returns a region that equals r, in other memory.
func shared(r Region) Region {
	if len(r) < longRegion {
		return append(make(Region, 0, len(r)), r...)
	}
	var hash uint64
	for _, part := range r {
		n := uint64(uintptr(unsafe.Pointer(part.Object)))
		for _, in := range part.Extent {
			n = 31*n + uint64(in.Lo<<20+in.Hi)
		}
		hash = mix(hash, n)
	}
	slot := &seenRegions[hash>>32%uint64(len(seenRegions))]
	if seen := slot.Load(); seen != nil && seen.hash == hash {
		if first := seen.first.Value(); first != nil && slices.EqualFunc(r, unsafe.Slice(first, seen.length), Part.equals) {
			return unsafe.Slice(first, seen.length)
		}
	}
	r = slices.Clip(slices.Clone(r))
	slot.Store(&seenRegion{weak.Make(&r[0]), len(r), hash})
	return r
}

func (p Part) equals(other Part) bool {
	return p.Object == other.Object && (same(p.Extent, other.Extent) || slices.Equal(p.Extent, other.Extent))
}

// compact lets go of the solver's graph, and of all but one of equal lists of targets.
func (s *solver) compact() {
	lists := map[uint64][]Target{}
	share := func(p *Pointer) {
		var hash uint64
		for _, t := range p.Targets {
			hash = mix(hash, uint64(t.Object.ID)<<32+uint64(t.At.Lo+31*t.At.Hi))
		}
		if known := lists[hash]; slices.Equal(known, p.Targets) {
			p.Targets = known
		} else {
			p.Targets = slices.Clip(p.Targets)
			lists[hash] = p.Targets
		}
	}
	cut := func(n *node) {
		*n = node{Pointer: n.Pointer}
		share(&n.Pointer)
	}
	for _, p := range s.values {
		share(p)
	}
	for _, member := range s.passedMembers {
		member.Of = new(*member.Of)
	}
	for _, o := range s.Objects {
		for _, c := range slices.Concat(o.written, o.read) {
			cut(&c.node)
		}
	}
	for _, all := range s.copyings {
		for _, c := range all {
			cut(c.from)
		}
	}
	for _, b := range s.bodies {
		for _, w := range b.writes {
			cut(w.to)
		}
		for _, n := range slices.Concat(b.frees, b.lends) {
			cut(n)
		}
	}
}
