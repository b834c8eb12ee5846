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

// Concerning returns the laws that an entry may rely on or break.
func Concerning(s *survey.Survey, f *ir.Function, laws []Law) []Law {
	return slices.DeleteFunc(slices.Clone(laws), func(l Law) bool {
		return !MayBreak(s, f, l) && !slices.ContainsFunc(f.Params, func(param *ir.Value) bool { return s.HandleOf(param) == l.Handle })
	})
}

// MayBreak reports whether f may write to the members of a law, or make a block that has them.
func MayBreak(s *survey.Survey, f *ir.Function, l Law) bool {
	return l.IsIn(s.Effects(f).Writes) || slices.ContainsFunc(l.Handle.Makers, func(maker *ir.Function) bool {
		return slices.Contains(s.Below(f), maker)
	})
}
