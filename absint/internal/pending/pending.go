// Package pending has the verdicts that wait for the rest of the program.
//
// A function is analysed once, with no caller. Where a check depends on what it is given, or on
// memory that other functions write, the analysis notes a Doubt and goes on as if all were well.
// Callers and writers then say which doubts are founded. No state depends on the answer, so one
// pass over the finished notes settles them all.
package pending

import (
	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/absint/internal/verdict"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/ir"
)

// Doubt is something that may turn out to be wrong. Only its address matters.
type Doubt struct{ _ byte }

// Always is a doubt that is founded. A nil *Doubt is one that is not.
var Always = new(Doubt)

// Surveyed is founded if some analysis relies on the survey.
var Surveyed = new(Doubt)

// Topic is what a function may learn of memory that it reaches only by way of the survey.
type Topic uint8

// The topics. Each says what may be true of some bytes, while other functions can see them.
const (
	Null         Topic = iota // they hold a null pointer
	Unset                     // they are not set
	Missing                   // they lie past the end of their block
	Unterminated              // their block does not start with a string
	// NumObserved counts the topics above, which the owner of a block publishes only when they are asked for.
	NumObserved
	Copied   Topic = iota - 1 // a copy that was not followed left them unset
	Written                   // they are overwritten or freed, and what they point to may be lost
	Dangling                  // a library leaves a pointer to a freed block in them
	Stale                     // a library returns their block after freeing it
	Ended                     // their block ended before the function was called
	numTopics
)

// Observed has a region for each topic that is published on demand.
type Observed [NumObserved]survey.Region

// Union returns the bytes of both.
func (o Observed) Union(other Observed) Observed {
	for topic := range o {
		o[topic] = o[topic].Union(other[topic])
	}
	return o
}

// Link says that one doubt is founded if another is.
type Link struct {
	If, Then *Doubt
	// Call is where a caller makes it so, if If is Always.
	Call *ir.Value
}

// Query founds a doubt if a topic is true of some bytes.
type Query struct {
	Topic Topic
	At    *survey.Pointer
	In    survey.Interval
	Then  *Doubt
}

// Fact says that a topic is true of some bytes, if a doubt is founded.
type Fact struct {
	If    *Doubt
	Topic Topic
	At    *survey.Pointer
	In    survey.Interval
	// By, if not nil, is the instruction that writes them.
	By *ir.Value
}

// Copy is a copy of bytes that may be unset for all that its function knows.
type Copy struct {
	To, From     *survey.Pointer
	ToAt, FromAt survey.Interval
	// Aligned is set if both are at one distance from their pointers.
	Aligned bool
	// Blind doubts that the bytes are set. It is nil if its function knows which are, but for what other copies did.
	Blind *Doubt
	By    *ir.Value
}

// Verdict is a finding, if a doubt is founded.
type Verdict struct {
	If       *Doubt
	Instr    *ir.Value
	Function *ir.Function
	Rule     check.Rule
	Message  func() string
}

// Call is the use of another function's Notes.
type Call struct {
	Callee *ir.Function
	Notes  **Notes
	// Ended is the blocks that the caller may have ended by then.
	Ended survey.Region
}

// Notes is all that one analysis leaves to be settled.
type Notes struct {
	Links    []Link
	Queries  []Query
	Facts    []Fact
	Copies   []Copy
	Verdicts []Verdict
	Calls    []Call
	// Known has the facts that depend on nothing.
	Known [numTopics]survey.Region
	// Reads are the loads that were reached, which a copy elsewhere may leave with nothing to read.
	Reads []Read
	// Mixups are the reached accesses that the survey takes on trust. They are findings if any analysis has Surveyed set, as it relies on the survey.
	Mixups   []Read
	Surveyed bool
	// StandIns are the places of its findings that stand for a fault elsewhere, which it does not follow.
	StandIns []ir.Pos
	// Emptied are the calls of realloc that may free a block by asking for no bytes.
	Emptied []ir.Pos
	// Callbacks are the functions that it lets unknown code call.
	Callbacks []*ir.Function
	Barriers  []verdict.Barrier
	// Result is what was decided at once.
	Result result.Result
}

// Read is a load in a function.
type Read struct {
	Instr    *ir.Value
	Function *ir.Function
}
