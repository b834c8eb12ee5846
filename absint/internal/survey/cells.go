package survey

import (
	"github.com/sunder/sunder/absint/memory"
)

// A place is where an access goes in an object: size bytes at any of some offsets.
type place struct {
	at   memory.Span
	size int64
	// isPointer is not set for numbers and runs of bytes. Read as pointers, they are null or unknown.
	isPointer bool
}

// A cell has all that is written to a place, or all that is read from one. The two
// are kept apart, so that nothing seeps from one member to the next through a third access.
type cell struct {
	place
	node
}

// maxCells is how many places of an object are told apart.
const maxCells = 256

// overlap reports whether two accesses may share a byte, and whether two that do share all.
func overlap(a, b place) (some, exactly bool) {
	near, some := a.at.Clip(b.at.Lo-a.size+1, b.at.Hi+b.size-1)
	if !some {
		return false, false
	}
	alike := a.isPointer && b.isPointer
	step := memory.GCD(near.Stride, b.at.Stride)
	if step == 0 {
		return true, alike && near.Lo == b.at.Lo
	}
	after := ((near.Lo-b.at.Lo)%step + step) % step
	if after >= b.size && step-after >= a.size {
		return false, false
	}
	// A pointer whose offset is not known is far more often read whole than torn, but it may be torn.
	return true, alike && after == 0 && step >= a.size
}

// seenAs returns what a read of a pointer makes of a cell that it overlaps.
func (c *cell) seenAs(exactly bool) Pointer {
	if exactly || !c.isPointer {
		return c.Pointer
	}
	return Pointer{Flags: Unknown}
}

func cellAt(cells []*cell, p place) (*cell, place) {
	if len(cells) >= maxCells {
		step := min(p.size, memory.GCD(p.size, p.at.Stride))
		if !p.isPointer {
			p.size, step = 1, 1
		}
		p.at = add(at(p.at.Lo%step), multiples(step, -1, -1))
	}
	for _, c := range cells {
		if c.place == p {
			return c, p
		}
	}
	return nil, p
}

// within cuts a place to the offsets at which an access is no fault.
func within(o *Object, p place) (place, bool) {
	lo, hi := int64(0), int64(Far)
	switch {
	case o.Kind == Outside:
		p.at = add(at(0), multiples(p.size, -1, -1))
		return p, true
	case o.Kind == Client || o.Kind == transit:
		lo = -Far
	case o.Size >= 0 && p.isPointer:
		hi = o.Size - p.size
	case o.Size >= 0:
		hi = o.Size - 1
	}
	var some bool
	p.at, some = p.at.Clip(lo, hi)
	return p, some
}

func (s *solver) writtenCell(o *Object, p place) *cell {
	if o.Kind == Outside {
		p.at = multiples(p.size, -1, -1)
	}
	c, p := cellAt(o.written, p)
	if c == nil {
		c = &cell{place: p}
		o.written = append(o.written, c)
		for _, r := range o.read {
			s.connect(c, r)
		}
		for _, k := range o.copies {
			s.later(func() { s.copyCell(c, k) })
		}
	}
	return c
}

func (s *solver) readCell(o *Object, p place) *cell {
	c, p := cellAt(o.read, p)
	if c == nil {
		c = &cell{place: p}
		o.read = append(o.read, c)
		for _, w := range o.written {
			s.connect(w, c)
		}
		if p.isPointer && o.Kind == Client {
			s.client.reads = append(s.client.reads, c)
		}
	}
	return c
}

func (s *solver) connect(written, read *cell) {
	switch some, exactly := overlap(written.place, read.place); {
	case !some:
	case read.isPointer && (exactly || !written.isPointer):
		s.move(&written.node, &read.node, at(0))
	case written.isPointer:
		s.link(&written.node, s.exposure)
		s.include(&read.node, Pointer{Flags: Unknown})
	}
}

// load makes into include what is read through p. If it is nil, size bytes are read as a number.
func (s *solver) load(p *node, size int64, into *node) {
	w := watcher{target: func(t Target) {
		if at, some := within(t.Object, place{t.At, size, into != nil}); some && (into != nil || t.Object.Kind != Outside) {
			s.link(&s.readCell(t.Object, at).node, into)
		}
	}}
	if into != nil {
		w.flags = func(f Flags) { s.include(into, Pointer{Flags: f & Unknown}) }
	}
	s.watch(p, w)
}

// store writes value through p: a pointer, or else size bytes that are Null or Unknown as one.
func (s *solver) store(p *node, size int64, isPointer bool, value *node) {
	s.watch(p, watcher{
		target: func(t Target) {
			if at, some := within(t.Object, place{t.At, size, isPointer}); some && !t.Object.IsReadOnly() && (isPointer || t.Object.Kind != Outside) {
				s.link(value, &s.writtenCell(t.Object, at).node)
			}
		},
		flags: func(f Flags) {
			if f&Unknown != 0 {
				s.outside.writes = true
				s.link(value, s.exposure)
			}
		},
	})
}

// A copying moves the cells of an object that lie in a run of bytes to another object.
type copying struct {
	from memory.Span
	size length
	to   *Object
	at   memory.Span
}

// A length is a number of bytes: a multiple of unit, and at most most.
type length struct{ unit, most int64 }

// copyBytes goes by way of an object of its own, so that its cost is the sum of the targets on both sides and not their product.
func (s *solver) copyBytes(to, from *node, size length) {
	bytes := s.newObject(Object{Kind: transit, Size: -1})
	s.watch(from, watcher{
		target: func(t Target) { s.addCopy(t.Object, copying{t.At, size, bytes, at(0)}) },
		flags: func(f Flags) {
			if f&Unknown != 0 {
				s.include(&s.writtenCell(bytes, place{at(0), size.most, false}).node, Pointer{Flags: Unknown})
			}
		},
	})
	s.watch(to, watcher{
		target: func(t Target) {
			if !t.Object.IsReadOnly() {
				s.addCopy(bytes, copying{at(0), size, t.Object, t.At})
			}
		},
		flags: func(f Flags) {
			if f&Unknown != 0 {
				s.outside.writes = true
				s.readCell(bytes, place{everywhere, 1, false})
			}
		},
	})
}

func (s *solver) addCopy(o *Object, k copying) {
	for _, old := range o.copies {
		if old == k {
			return
		}
	}
	o.copies = append(o.copies, k)
	for _, c := range o.written {
		s.copyCell(c, k)
	}
}

func (s *solver) copyCell(c *cell, k copying) {
	inRun, some := add(c.at, negated(k.from)).Clip(1-c.size, k.size.most-1)
	if !some {
		return
	}
	put := func(p place, value *node) {
		p.at = add(p.at, k.at)
		if p, some := within(k.to, p); some {
			s.link(value, &s.writtenCell(k.to, p).node)
		}
	}
	if !c.isPointer {
		// Bytes are cut to the run, or a wide cell would spill over the members beside it.
		p := place{inRun, c.size, false}
		if inRun.Lo < 0 || inRun.Hi+c.size > k.size.most {
			lo := max(inRun.Lo, 0)
			p = place{at(lo), min(inRun.Hi+c.size, k.size.most) - lo, false}
		}
		put(p, &c.node)
		return
	}
	if entire, some := inRun.Clip(0, k.size.most-c.size); some {
		put(place{entire, c.size, true}, &c.node)
	}
	// A run that may start or end inside a pointer tears it.
	step := memory.GCD(memory.GCD(inRun.Lo, inRun.Stride), k.size.unit)
	if inRun.Lo < 0 || step%c.size != 0 && (k.size.unit != k.size.most || inRun.Hi+c.size > k.size.most) {
		s.link(&c.node, s.exposure)
		lo := max(inRun.Lo, 0)
		put(place{at(lo), min(inRun.Hi+c.size, k.size.most) - lo, false}, s.fixed(Pointer{Flags: Unknown}))
	}
}
