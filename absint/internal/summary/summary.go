// Package summary is what one analysis of a function tells its callers: what it needs
// of them, and what it leaves them with. A summary names no state, so goroutines may share it.
package summary

import (
	"github.com/sunder/sunder/absint/internal/pending"
	"github.com/sunder/sunder/absint/internal/product"
	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

// Summary stands for all calls of a function.
type Summary struct {
	*Needs
	Cases []*Case
	// Observed is what it asks about memory that it reaches by way of the survey.
	Observed pending.Observed
	// Exits is set if it may end the program, and Jumps if it may leave its callers. Leaving is what it may have done by then.
	Exits, Jumps bool
	Leaving      product.Trace
	// TouchesLibrary is set if it may change the C library's own variables, such as errno.
	TouchesLibrary bool
	// Releases has the families of which it may release a block that it cannot name, such as a descriptor that it knows only as a number.
	Releases []Family
	// Expires names the strings of the C library that it may free.
	Expires []string
	// Unseen is the blocks of handles that it may make, and that no case describes.
	Unseen survey.Region
	// IsOpaque is set if it says only what the survey does. Its needs are then not known yet.
	IsOpaque bool
}

// AnyText stands in Expires for all names.
const AnyText = ""

// Needs is what a function asks of its callers. All rounds of a recursive function's analysis share it.
type Needs struct {
	Function *ir.Function
	Inputs   []*Input // parents first
	// Numbers are the obligations on integer parameters.
	Numbers []*Obligation
	// Closed needs take no more inputs or obligations, since some call has been judged by them.
	Closed bool
	// Notes are those of the last round.
	Notes *pending.Notes
	// Result stands for each pointer that a recursive function returns.
	Result *Foreign
	// Blind has, by parameter, what may be wrong with the pointers of the calls that did not know the needs.
	Blind []Foreign
}

// Input is a block that a function is given, named by the path that leads to it on entry.
type Input struct {
	Index int
	// It is Global, or what the pointer at Offset in Parent points to, or what parameter Param points to.
	Global *ir.Object
	Parent *Input
	Offset int64
	Param  int
	Depth  int
	// Home is where the survey says that the pointer may point.
	Home *survey.Pointer
	// Object stands for the block in the function's own states.
	Object      *ir.Object
	Obligations []*Obligation
}

// Obligation is something that checks in the function rely on. A caller that cannot show it founds the doubt.
type Obligation struct {
	Demand
	Doubt *pending.Doubt
}

// Kind is the class of a Demand.
type Kind uint8

// The kinds.
const (
	NotNull  Kind = iota
	Live          // the block has not ended
	Writable      // the block is not read-only
	Freeable      // the pointer is to the start of a heap block
	Inside        // some bytes lie in the block
	Set           // some bytes are set
	Avoids        // parameter Param is not in Values
)

// Demand is what must be true on entry.
type Demand struct {
	Kind Kind
	// Tested is set for NotNull if the program shows that it expects null.
	Tested bool
	// The bytes run from Lo to Hi plus Scale times parameter Param, if Bounded. With OrString, it is enough
	// that a string starts at the pointer. Fixed bytes are those of one access at a constant offset.
	Bounded, OrString, Fixed bool
	Lo, Hi, Scale            int64
	Param                    int
	Values                   num.Range
}

// Case is one way in which a function returns.
type Case struct {
	// Class is equal for the cases of different rounds that return alike.
	Class uint64
	// Params bounds the integer parameters with which it happens, by index. An empty range says nothing.
	Params  []num.Range
	Results []Value
	Inputs  []Change
	Fresh   []*Block
	Trace   product.Trace
}

// Change is what a case knows of an input, and does to it.
type Change struct {
	Input           *Input
	IsNull, NotNull bool
	// Freed is set if the function may free it, and Gone if it certainly does.
	Freed, Gone bool
	Contents
}

// Contents is what is written to a block.
type Contents struct {
	Runs  []Run
	Cells []Cell
	// Length bounds that of the string at the start, if there is one.
	Length *Number
}

// Run is bytes that may be written, and certainly are if Sure.
type Run struct {
	survey.Interval
	Sure, Zero bool
}

// Cell is a scalar that may be written. The bits in Kept may stay as they were.
type Cell struct {
	Offset int64
	Value  Value
	Kept   uint64
}

// Block is a heap block that the function makes and hands on.
type Block struct {
	// Calls is the allocation and the calls around it, innermost first. Each is in the function of the same index.
	Calls     []*ir.Value
	Functions []*ir.Function
	// Rooted is set if the last of them is in the function itself.
	Rooted bool
	Made   Making
	Size   Number
	// MayFail is set if the allocation is yet to be tested, and MayBeFreed if the block may have ended again.
	MayFail, MayBeFreed bool
	// Escaped is set if pointers that the case does not describe may lead to it.
	Escaped bool
	Contents
}

// Making is what else an allocation site says of its blocks.
type Making struct {
	Managed, ReadOnly bool
	Family            Family
	Part              int
}

// Family is a kind of heap block with a release function of its own. The zero Family is that of malloc.
type Family struct {
	// Noun names one in messages, such as "stream".
	Noun string
	// Resource makes the loss of one a resource-leak.
	Resource bool
	// ClosedAtExit spares one that main, or a function that exits, leaves to the system.
	ClosedAtExit bool
	// Shared is set if other processes may write to it.
	Shared bool
	// Numbered is set if an int stands for one, as for a descriptor. That int is no address.
	Numbered bool
}

// Value is a scalar in the terms of the call.
type Value struct {
	Type ir.Type
	// Flags and UnsetBits are as in a memory.Content.
	Flags     memory.Flags
	UnsetBits uint64
	Targets   []Target
	// Number is the number or offset.
	Number Number
}

// Target is a block in the terms of the call. One field is set.
type Target struct {
	Input   *Input
	Fresh   *Block
	Foreign *Foreign
	// Static is a function, or a global that is no input.
	Static *memory.Site
}

// Foreign is a block of which only the survey knows.
type Foreign struct {
	Home *survey.Pointer
	// Null says whether the pointer may be null, if MayBeNull.
	Null      *pending.Doubt
	MayBeNull bool
	// Ended says whether the block may have ended.
	Ended *pending.Doubt
	// WasEnded is set if the function itself ended it, and not just some block that it may be.
	WasEnded bool
}

// Number bounds a number, and its distance from some parameters.
type Number struct {
	Range  num.Range
	Floats *num.FloatRange
	Ties   []Tie
	// Total is set if every execution has the number. Otherwise its ties say nothing of the parameters.
	Total bool
}

// Tie says that a number, less Scale times a parameter, is in a range.
type Tie struct {
	Param int
	Scale int64
	Range num.Range
}

var zero = num.Exactly(0)
