package memory

import (
	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

// Sub is a substitution (section 6.4 of the paper): replacements that the value half applies in order.
type Sub []Replacement

// Action is the kind of a replacement.
type Action uint8

// The actions.
const (
	Kill   Action = iota // To no longer exists
	Rename               // From is now called To
	Merge                // From joins summary To
	Derive               // To takes the value of one of Sources; from a summary, this is the paper's split
	Store                // To takes the number that is being written
	Sum                  // To takes the sum of Sources, which are integers
	Bound                // only the executions go on in which To has the value of the one of Sources
)

// Replacement is one step of a substitution.
type Replacement struct {
	Action   Action
	Weak     bool // of Derive and Store: To may also keep its value
	To, From ident.ID
	Type     ir.Type // of Derive
	Sources  []Source
}

// Add appends a replacement.
func (s *Sub) Add(r Replacement) { *s = append(*s, r) }

// Source is where a number comes from: ID, Literal or Parts. With none of them it is arbitrary.
type Source struct {
	ID      ident.ID
	Summary bool // ID stands for several cells
	Literal *Literal
	Parts   []Part
}

// Literal is a set of constants that the program text put in memory.
type Literal struct {
	Ints   num.Range
	Floats num.FloatRange
}

// Part is a run of bits of an integer that is read across the cells it was written in.
type Part struct {
	Sources []Source
	// Bits bits are taken at bit From of a source, and put at bit To.
	From, To, Bits uint16
}

// Operand is a read with its memory access resolved: what the paper's rewriting returns.
type Operand struct {
	Content Content
	Sources []Source
	// Fits is set if some of what was read has the right type.
	Fits bool
}
