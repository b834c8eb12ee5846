// Package wording has the words of messages about memory and numbers. It sees no state, so a
// message can be formatted after the analysis, and only if its finding is reported.
package wording

import (
	"github.com/sunder/sunder/absint/internal/verdict"
	"github.com/sunder/sunder/ir/num"
)

// Pick returns what to say of a fault that is certain, or of one that is not.
func Pick(certain bool, is, may string) string {
	if certain {
		return is
	}
	return may
}

// Quoted returns a source spelling in quotes, or else a description.
func Quoted(name, otherwise string) string {
	if name == "" {
		return otherwise
	}
	return "'" + name + "'"
}

// Spell returns a number, or a range of them as "0 to 7".
func Spell(r num.Range) string {
	if n, single := r.Singleton(); single {
		return n.String()
	}
	const huge = 1 << 31
	low, high := r.Lo().Less(num.Of(-huge+1)), num.Of(huge-3).Less(r.Hi())
	switch {
	case low && high:
		return "any number of"
	case high:
		return r.Lo().String() + " or more"
	case low:
		return r.Hi().String() + " or fewer"
	}
	return r.Lo().String() + " to " + r.Hi().String()
}

// Counted returns "1 byte" or "2 to 8 bytes".
func Counted(r num.Range, unit string) string {
	if n, single := r.Singleton(); single && n.Equal(num.Of(1)) {
		return "1 " + unit
	}
	return Spell(r) + " " + unit + "s"
}

// Position returns "index 8", "index 0 to 9" or "an unknown index".
func Position(kind string, r num.Range) string {
	if r.Lo().Less(num.Of(-1<<30)) && num.Of(1<<30).Less(r.Hi()) {
		return "an unknown " + kind
	}
	if r.Lo().Less(num.Of(-1<<31 + 1)) {
		return kind + " " + r.Hi().String() + " or less"
	}
	return kind + " " + Spell(r)
}

// Action returns "write of 4 bytes", or "read of 6 bytes by 'strcpy'".
func Action(write bool, size num.Range, callee string) string {
	s := Pick(write, "write of ", "read of ") + Counted(size, "byte")
	if callee != "" {
		s += " by '" + callee + "'"
	}
	return s
}

// MessageOf returns a detail without its notes.
func MessageOf(detail verdict.Detail) func() string {
	return func() string {
		message, _ := detail()
		return message
	}
}
