// Package memory is the interface of the memory half of a state (section 6.3 of
// the paper). A memory domain knows which blocks exist, how they are cut into
// cells, and where each cell points. It sees no numbers except selectors, and
// tells the value half what to do with identifiers through substitutions.
package memory

import (
	"iter"

	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/ir"
)

// Domain makes states. Goroutines share a Domain, and never a State or a Table.
type Domain interface {
	// NewState returns the state in which only the globals exist, as yet untouched.
	NewState(t *Table) State
}

// State describes a set of memories. Methods change the receiver, and append to
// their Sub what the value half must do to keep in step.
type State interface {
	// Clone returns an independent copy, in constant time.
	Clone() State
	// Join adds the memories of other, and reports whether the receiver grew. The
	// two sides may cut a block differently: mine and theirs bring their value
	// halves to the new cut.
	Join(other State, how Meeting, mine, theirs *Sub) (grew bool)
	// Shape is a hash of the live blocks. States that differ in it are worth keeping apart.
	Shape() uint64

	Registers
	Blocks
	Contents
}

// Meeting says how to join two states.
type Meeting struct {
	// Widen makes every chain end.
	Widen bool
	// DoubtMine and DoubtTheirs drop the evidence of faults that only that side has.
	//
	// Deprecated: levels come from the search for paths, and the analysis sets neither.
	DoubtMine, DoubtTheirs bool
}

// Seen returns which of the bits of evidence a join keeps.
func Seen[T ~uint8 | ~uint16](how Meeting, mine, theirs T) T {
	seen := mine & theirs
	if !how.DoubtMine {
		seen |= mine
	}
	if !how.DoubtTheirs {
		seen |= theirs
	}
	return seen
}

// Join returns a Content that covers both.
func (how Meeting) Join(mine, theirs Content) Content {
	c := mine.Join(theirs)
	c.Flags = c.Vague().Flags | c.Flags&Seen(how, mine.Flags, theirs.Flags)
	return c
}

// Registers are the identifiers of SSA values. One that was never bound holds a plain number.
type Registers interface {
	PointsTo(id ident.ID) Content
	Bind(id ident.ID, c Content)
	// Bound yields the registers that hold more than a plain number.
	Bound() iter.Seq[Content]
}

// Blocks is the life cycle of blocks.
type Blocks interface {
	// FreshStack starts the life of a variable, with unset contents.
	FreshStack(b Base, sub *Sub)
	// FreshHeap allocates one unset block, which is no summary until it is sealed.
	FreshHeap(site Site, sub *Sub) Base
	// Seal ends the initialisation of a fresh block, and returns its lasting name.
	Seal(b Base, sub *Sub) Base
	// SharesCopies reports whether a copy of a record may keep the original's identifiers.
	SharesCopies() bool
	// Materialize may take one block out of summary b. It returns that block, or else b.
	Materialize(b Base, sub *Sub) Base
	IsSummary(b Base) bool

	// Status is 0 for a block that does not exist.
	Status(b Base) Status
	// Assume replaces the status of b. Without Live, the block loses its contents.
	Assume(b Base, s Status, sub *Sub)
	// Release frees b, or one of the blocks that it may stand for if not strong.
	Release(b Base, strong bool, at Origin, sub *Sub)
	// Released returns where b was freed or went out of scope.
	Released(b Base) Origin
	// Retire removes b, and leaves what pointed to it dangling.
	Retire(b Base, at Origin, sub *Sub)
	// IsReferenced reports whether a register or another block may point to b.
	IsReferenced(b Base) bool
	// Bases yields the blocks that exist, except untouched globals.
	Bases() iter.Seq[Base]
	// SameCut reports whether b has the same identifiers here and in other.
	SameCut(b Base, other State) bool
	// Graft makes b as it is in other. The caller moves the values.
	Graft(b Base, other State)
}

// Contents is what blocks hold.
type Contents interface {
	// Access adds to into what a read of type t may yield.
	Access(b Base, at Selector, t ir.Type, into *Operand)
	// Assign writes c. The write is weak anyway if b is a summary or at is not one place.
	// The substitution has a Store for each identifier that takes the number written.
	Assign(b Base, at Selector, t ir.Type, c Content, strong bool, sub *Sub)
	// Fill sets a run of bytes, whose length is a member of size.
	Fill(to Place, size Span, with Filler, strong bool, sub *Sub)
	// Copy moves a run of bytes, as memmove does.
	Copy(to, from Place, size Span, strong bool, sub *Sub)
	// Unset says whether a byte in [lo, hi) may be unset, as a Content with no value.
	Unset(b Base, lo, hi int64) Content
	// MarkSet records that no byte of b is unset.
	MarkSet(b Base)
	// Escape makes the targets of c, and all they reach, known to unknown pointers.
	Escape(c Content)
	// Clobber gives arbitrary contents to the escaped blocks, except those that keep spares.
	Clobber(keep func(Base) bool, sub *Sub)
	// Cells lists the scalars that were written to b, by offset.
	Cells(b Base) []Cell
}

// Status is what may be true of a block. The flags in Certain are certain instead.
type Status uint16

// The status flags.
const (
	Live      Status = 1 << iota
	Freed            // or out of scope
	FreedSeen        // Freed, and not only for lack of precision
	Failed           // its allocation failed, so Unchecked pointers to it are null
	Untested         // Failed, and no test of that has been made
	Escaped          // unknown pointers may point to it
	Partial          // it is live in only some of the executions, so losing it is no evidence of a leak

	Measured   // its Length ghost is the offset of its first zero byte, and the bytes up to there are set
	Prefixed   // the bytes below its Prefix ghost are set
	Ended      // the byte at its End ghost is zero, and the bytes up to there are set: strings that are cut from one stay strings
	Terminated // it starts with a whole string

	// The next four are for blocks that stand for memory which the analysis did not see being made.
	Stale       // it is yet to learn of the writes and releases that came before its first use
	Unconfirmed // it is live only if its callers and its owner have not ended it
	Doubted     // the program tests whether the pointer to it is null
	Presumed    // it is Measured only if it held a string when the function was called

	// Certain is the flags that a join keeps only if both sides have them.
	Certain = Measured | Prefixed | Ended | Terminated
)

// Place is a set of addresses in one block.
type Place struct {
	Base    Base
	Offsets Span
}

// Filler is the byte that Fill writes: Byte, unless one of the flags is set.
type Filler struct {
	Any, Unset bool
	Byte       byte
}

// Cell is a scalar at one offset of a block, or a summary of those at several.
type Cell struct {
	ID      ident.ID
	At      Span
	Type    ir.Type
	Content Content
	// Weak is set if its offsets may hold something else instead, even if there is only one.
	Weak bool
}
