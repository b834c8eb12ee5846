// Package law guesses the relations between the members of a library's opaque structs, such as that one counts the
// elements that another points to. A guess becomes a law if every entry that assumes all of them also leaves them true.
package law

import (
	"slices"

	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/ir"
)

// Kind is the form of a Law. A null pointer counts as having no bytes.
type Kind uint8

// The kinds. In each, n is Count plus Extra.
const (
	Natural Kind = iota // 0 <= n
	Bounded             // n <= Other
	Room                // Other points to the start of at least n elements
	Filled              // and those are set
)

// Member is a scalar in a struct.
type Member struct {
	Offset int64
	Type   ir.Type
}

// Law is a relation that holds of each block of a handle while no entry is running.
type Law struct {
	Handle       *survey.Handle
	Kind         Kind
	Count, Other Member
	Extra        int64
	// Element is the size of what Other points to.
	Element int64
}

// Bytes returns the members that the law speaks of.
func (l Law) Bytes() survey.Extent {
	bytes := survey.Extent{l.Count.bytes()}
	if l.Kind != Natural {
		bytes = bytes.With(l.Other.bytes())
	}
	return bytes
}

func (m Member) bytes() survey.Interval {
	return survey.Interval{Lo: m.Offset, Hi: m.Offset + m.Type.Size()}
}

// IsIn reports whether r has a byte of the members that the law speaks of.
func (l Law) IsIn(r survey.Region) bool {
	return slices.ContainsFunc(l.Bytes(), func(in survey.Interval) bool { return r.Touches(l.Handle.Blocks, in) })
}

// Concerning returns the laws of the handles that an entry is passed, and those that it may break:
// it may write to their members, or make a block that has them. It also reports whether there is one of the latter.
func Concerning(s *survey.Survey, entry *ir.Function, laws []Law) (own []Law, mayBreak bool) {
	below := s.Below(entry)
	for _, l := range laws {
		breakable := l.IsIn(s.Effects(entry).Writes) || slices.ContainsFunc(l.Handle.Makers, func(maker *ir.Function) bool { return slices.Contains(below, maker) })
		if breakable || s.IsPassed(l.Handle, entry) {
			own, mayBreak = append(own, l), mayBreak || breakable
		}
	}
	return own, mayBreak
}
