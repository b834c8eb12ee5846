package memory

import (
	"encoding/binary"
	"slices"

	"github.com/sunder/sunder/ir"
)

// Content is the memory half of a scalar. The value half has its number if it
// may be a Number, and its offset if it has Targets. The zero Content is no value at all.
type Content struct {
	Targets *Set
	// UnsetBits are the bits that may be unset.
	UnsetBits uint64
	// Origin is where a null or unknown pointer came from. It is only for messages.
	Origin Origin
	Flags  Flags
}

// Origin is a handle that the interpreter gives to a place in the program. 0 is none.
type Origin uint32

// Flags are the other things that a scalar may be.
type Flags uint16

// The flags.
const (
	Number    Flags = 1 << iota // not an address
	Null                        // the null pointer
	NullSeen                    // Null, and not only for lack of precision
	Unchecked                   // null if the allocation of its target Failed
	Tacit                       // a client's pointer: assumed not null until it is tested
	Moved                       // if null, then possibly with an offset added
	Unknown                     // any address in an Escaped block or outside, or a bad one
	Garbage                     // a pointer that was read while unset: its faults were reported there
	UnsetSeen                   // UnsetBits are unset not only for lack of precision
	Mistyped                    // stored with another type than it is read with

	// Nullish is every way of being null.
	Nullish = Null | NullSeen | Unchecked | Tacit | Moved
)

// Plain is the Content of an ordinary number.
func Plain() Content { return Content{Flags: Number} }

// NotSet is the Content of a scalar that was never written.
func NotSet() Content { return Content{UnsetBits: ^uint64(0), Flags: UnsetSeen} }

// Has reports whether c has any of the flags.
func (c Content) Has(f Flags) bool { return c.Flags&f != 0 }

// HasValue reports whether c may be something other than unset.
func (c Content) HasValue() bool { return c.Targets != nil || c.Has(Number|Null|Unknown|Garbage) }

// HasNumber reports whether the value half has an entry for a scalar of type t with this content.
func (c Content) HasNumber(t ir.Type) bool { return c.Has(Number) || c.Targets != nil && t.Bits != 0 }

// Join returns a Content that covers both.
func (c Content) Join(d Content) Content {
	if c.Origin == 0 || d.Origin != 0 && d.Flags&^c.Flags&NullSeen != 0 {
		c.Origin = d.Origin
	}
	return Content{c.Targets.Union(d.Targets), c.UnsetBits | d.UnsetBits, c.Origin, c.Flags | d.Flags}
}

// Vague returns c with its evidence of faults withdrawn.
func (c Content) Vague() Content {
	c.Flags &^= NullSeen | UnsetSeen
	return c
}

// Set is an immutable set of bases. Sets of one Table are equal only if they
// are the same pointer, and nil is the empty set.
type Set struct {
	members []Base
	table   *Table
}

// Members returns the bases in order. The caller must not change them.
func (s *Set) Members() []Base {
	if s == nil {
		return nil
	}
	return s.members
}

// Only returns the member of a set that has exactly one.
func (s *Set) Only() (Base, bool) {
	if s == nil || len(s.members) != 1 {
		return 0, false
	}
	return s.members[0], true
}

// Contains reports whether b is a member.
func (s *Set) Contains(b Base) bool {
	_, found := slices.BinarySearch(s.Members(), b)
	return found
}

// Union returns the members of both.
func (s *Set) Union(o *Set) *Set {
	if s == o || o == nil {
		return s
	}
	if s == nil {
		return o
	}
	union, known := s.table.unions[[2]*Set{s, o}]
	if !known {
		union = s.table.SetOf(slices.Concat(s.members, o.members))
		s.table.unions[[2]*Set{s, o}] = union
	}
	return union
}

// Without returns the members other than b.
func (s *Set) Without(b Base) *Set {
	i, found := slices.BinarySearch(s.Members(), b)
	if !found {
		return s
	}
	return s.table.intern(slices.Concat(s.members[:i], s.members[i+1:]))
}

// SetOf returns the set of some bases, in any order and with repeats. It may reorder and keep them.
func (t *Table) SetOf(bases []Base) *Set {
	slices.Sort(bases)
	return t.intern(slices.Compact(bases))
}

func (t *Table) intern(members []Base) *Set {
	switch len(members) {
	case 0:
		return nil
	case 1:
		return t.Single(members[0])
	}
	key := make([]byte, 0, 4*len(members))
	for _, b := range members {
		key = binary.LittleEndian.AppendUint32(key, uint32(b))
	}
	set := t.sets[string(key)]
	if set == nil {
		set = &Set{members, t}
		t.sets[string(key)] = set
	}
	return set
}
