package survey

import (
	"slices"

	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir"
)

// A place is where an access goes in an object: size bytes at any of some offsets.
type place struct {
	at   memory.Span
	size int64
	// isPointer is not set for numbers and runs of bytes.
	isPointer bool
	// loose is set if the offset or the size of the access is not known.
	loose bool
	// aside is set for what passes between two names of the same memory. It does not pass on to a third.
	aside bool
	// byClient is set for a client's access. It gets nothing new from its own stores, and answers for them once a block has ended.
	byClient bool
}

// isBulk reports whether p is a run of bytes that is too long for a number, such as a struct that is filled before it is freed.
func (p place) isBulk(word int64) bool { return p.size > 2*word }

func pointerAt(at memory.Span, size int64) place { return place{at: at, size: size, isPointer: true} }

func bytesAt(at memory.Span, size int64) place { return place{at: at, size: size} }

// A cell has all that is written to a place, or all that is read from one. The two
// are kept apart, so that nothing seeps from one member to the next through a third access.
type cell struct {
	place
	node
	// by has the instructions that may be to blame for it: loose writes, and reads of a pointer that is used.
	by []*ir.Value
	// used is set if a pointer is read from it to be used, and not only to be copied.
	used bool
}

// maxCells is how many places of an object are told apart.
const maxCells = 256

// overlap reports whether two accesses may share a byte, and whether two pointers that do share all.
func overlap(a, b place) (some, aligned bool) {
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
	return true, alike && after == 0
}

// An access whose offset or size is not known may run from a member that holds numbers into one that holds a pointer,
// and a union may be read by the wrong member. Taken at its word, one such access would leave no pointer of the program
// known. So it is a finding of its own, among the Mixups, and the survey goes on with the executions that are free of that.

// passed returns what a read of a pointer gets from a cell that it overlaps: whether it gets the targets, and which flags.
func passed(written, read place, aligned bool) (targets bool, flags, added Flags) {
	switch loose := written.loose || read.loose; {
	case loose:
		return aligned, ^Number, 0
	case written.isPointer && !aligned:
		return false, 0, Number
	}
	return true, ^Flags(0), 0
}

func cellAt(cells []*cell, p place) (*cell, place) {
	if len(cells) >= maxCells {
		step := min(p.size, memory.GCD(p.size, p.at.Stride))
		if p.loose = true; !p.isPointer {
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
	lo, hi, loose := int64(0), int64(Far), p.loose
	switch p.loose = p.loose || !p.at.IsSingle(); {
	case o.isMixed():
		p.at, p.loose = multiples(p.size, -1, -1), true
		return p, true
	case o.Kind == Client && o.Size > 0:
		// The object stands for each element of an array.
		if p.at.Stride%o.Size == 0 && p.size <= o.Size {
			p.at, p.loose = at((p.at.Lo%o.Size+o.Size)%o.Size), loose
			return p, true
		}
		if hi = o.Size - 1; p.at.Lo < 0 || p.at.Hi > hi {
			p.at = unbounded(add(p.at, multiples(o.Size, -1, -1)), true, true)
		}
	case o.Size >= 0 && p.isPointer:
		hi = o.Size - p.size
	case o.Size >= 0:
		hi = o.Size - 1
	}
	var some bool
	if p.at, some = p.at.Clip(lo, hi); some && !p.at.IsSingle() && o.Size < 0 {
		// How far an array of unknown length is used makes little difference, and would make many cells.
		p.at = unbounded(p.at, p.at.Lo < 0, true)
	}
	return p, some
}

func (s *solver) writtenCell(o *Object, p place) *cell {
	c, p := cellAt(o.written, p)
	if c == nil {
		c = &cell{place: p}
		o.written = append(o.written, c)
		for _, r := range o.read {
			s.connect(c, r)
		}
		if o.Exposed {
			s.link(&c.node, s.exposure)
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
		if p.isPointer && o.Kind == Client && !p.aside && !p.byClient {
			s.client.reads = append(s.client.reads, c)
		}
	}
	return c
}

func (s *solver) connect(written, read *cell) {
	some, aligned := overlap(written.place, read.place)
	if !some || written.aside && read.aside || written.byClient && read.byClient {
		return
	}
	targets, flags, added := passed(written.place, read.place, aligned)
	if !written.loose && !read.loose && written.isPointer && !aligned && (read.size == 1 || written.size <= read.size && read.size < Far) {
		// An address that is read in pieces may be put together again.
		s.link(&written.node, s.exposure)
	}
	if read.isPointer {
		s.follow(&written.node, edge{to: &read.node, drops: ^flags, flagsOnly: !targets})
		s.include(&read.node, Pointer{Flags: added})
	}
}

func (c *cell) note(instr *ir.Value) *cell {
	if instr != nil && !slices.Contains(c.by, instr) {
		c.by = append(c.by, instr)
	}
	return c
}

// load makes into include the pointer that is read through p. If it is nil, size bytes are read as a number.
func (s *solver) load(p *node, size int64, into *node) { s.read(p, size, into, true, nil) }

// read is load for a pointer that is used or only copied. wanted is the type that it should point to, if that is known.
func (s *solver) read(p *node, size int64, into *node, used bool, wanted *ir.SourceType) {
	instr, linked := s.instr, map[*cell]bool{}
	var drops Flags
	if used {
		drops = Number
	}
	w := watcher{target: func(t Target) {
		at, some := within(t.Object, place{at: t.At, size: size, isPointer: into != nil})
		if some && into == nil && at.loose && size == s.word() {
			s.outside.numbers = append(s.outside.numbers, Target{Object: t.Object, At: at.at})
		}
		if !some || into == nil && at.loose || into != nil && t.Object.holdsNumbers() {
			if some && into != nil && used {
				s.Mixups[instr] = max(s.Mixups[instr], Pun)
			}
			return
		}
		if !used && at.at.Stride%size != 0 {
			// A copy from any byte is one of characters. Should it carry a pointer, that is a mixup.
			s.readCell(t.Object, place{at: at.at, size: size, loose: true}).note(instr)
			s.include(into, Pointer{Flags: Number})
			return
		}
		if c := s.readCell(t.Object, at); into != nil && !linked[c] {
			linked[c], c.used = true, c.used || used
			if used {
				c.note(instr)
			}
			s.follow(&c.node, s.memberEdge(instr, wanted, t.Object, c, edge{to: into, drops: drops}))
		}
	}}
	if into != nil {
		s.include(into, Pointer{Flags: Shared})
		w.flags = func(f Flags) { s.include(into, Pointer{Flags: f & Unknown}) }
	}
	s.watch(p, w)
}

// store writes value through p, to a place at offset 0.
func (s *solver) store(p *node, to place, value *node) {
	instr := s.instr
	s.watch(p, watcher{
		target: func(t Target) {
			to.at = t.At
			if to.isPointer && t.Object.holdsNumbers() {
				s.link(value, s.exposure)
				return
			}
			if at, some := within(t.Object, to); some && !t.Object.IsReadOnly() && (to.isPointer || !t.Object.isMixed()) {
				c := s.writtenCell(t.Object, at)
				if s.link(value, &c.node); c.loose || c.isBulk(s.word()) {
					c.note(instr)
				}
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

// Mixup is a way in which a number, or another pointer, may be taken for a pointer.
type Mixup uint8

// The mixups.
const (
	// Overrun is an access that may leave its member.
	Overrun Mixup = iota + 1
	// Pun is a read of a pointer from where a number may have been written.
	Pun
	// OtherMember is a read of a pointer from a union, which may have been written as a pointer to another type.
	OtherMember
)

// findMixups lists the accesses of o that may mix up a number, or part of a pointer, with a pointer.
func (s *solver) findMixups(o *Object) {
	if o.isMixed() {
		return
	}
	blame := func(c *cell, kind Mixup) {
		for _, instr := range c.by {
			s.Mixups[instr] = max(s.Mixups[instr], kind)
		}
	}
	holdsPointers := slices.ContainsFunc(o.written, func(c *cell) bool { return len(c.Targets) > 0 })
	for _, read := range o.read {
		for _, written := range o.written {
			switch some, aligned := overlap(written.place, read.place); {
			case !some:
			case !read.used:
				if !read.isPointer && len(written.Targets) > 0 {
					blame(read, Overrun)
				}
			case !written.Has(Number) && (aligned || len(written.Targets) == 0):
			case written.isBulk(s.word()) && written.by != nil:
				blame(written, Overrun)
			case !written.loose && !read.loose, !holdsPointers:
				blame(read, Pun)
			case !written.loose || written.at.Stride > max(read.at.Stride, written.size) && read.loose:
				blame(read, Overrun)
			default:
				blame(written, Overrun)
			}
		}
	}
}

// A length is a number of bytes: a multiple of unit, and at most most. It is likely to be a multiple of element.
type length struct {
	unit, most, element int64
}

// maxTemplate is the most words of a copy that are told apart.
const maxTemplate = 64

// copyBytes moves a run word by word. A long one is taken for an array, whose elements are not told apart.
func (s *solver) copyBytes(in *instance, to, from *node, size length) {
	in.writes = append(in.writes, write{to: to, size: size.most, copied: &size, unsets: true})
	word, period, repeats := s.word(), size.most, at(0)
	if !size.isExact() || size.most > maxTemplate*word {
		if period = size.element; period%word != 0 || period > maxTemplate*word {
			period = word
		}
		repeats = multiples(period, 0, (size.most-1)/period)
	}
	for offset := int64(0); offset < period; offset += word {
		at, n := add(repeats, at(offset)), min(word, period-offset)
		source, target := s.confined(from, at, size), s.confined(to, at, size)
		if n < word {
			s.load(source, n, nil)
			s.store(target, bytesAt(at, n), s.fixed(Pointer{Flags: Number}))
			continue
		}
		value := &node{}
		if !size.isExact() && size.unit%word != 0 {
			// The run may end inside a pointer.
			value.Flags = Number
			s.read(s.knownPart(source), word, value, false, nil)
		} else {
			s.read(source, word, value, false, nil)
		}
		s.store(target, place{size: word, isPointer: true, loose: !at.IsSingle()}, value)
	}
}

// knownPart returns p but for its being Unknown, for a copy of characters. Should that carry a pointer, it is a mixup.
func (s *solver) knownPart(p *node) *node {
	instr, known := s.instr, &node{}
	s.follow(p, edge{to: known, drops: Unknown})
	s.watch(p, watcher{target: func(Target) {}, flags: func(f Flags) {
		if f&Unknown != 0 {
			s.Mixups[instr] = max(s.Mixups[instr], Overrun)
		}
	}})
	return known
}
