package product

import "github.com/sunder/sunder/absint/internal/survey"

// Trace is what the executions of a state have done to memory that the state does not have in full.
// A block that is first used later learns from it what it has missed, and so does a caller.
type Trace struct {
	// Written and Freed are by way of the function's inputs, which a caller can name.
	Written, Freed survey.Region
	// Havoc and Lost are the same for any other pointer.
	Havoc, Lost survey.Region
	// Ended is the function's own blocks that ended while other pointers may have led to them.
	Ended survey.Region
}

func (t *Trace) regions() [5]*survey.Region {
	return [...]*survey.Region{&t.Written, &t.Freed, &t.Havoc, &t.Lost, &t.Ended}
}

// Absorb adds other, and reports whether t grew. With widen, an object that grows is taken whole.
func (t *Trace) Absorb(other Trace, widen bool) (grew bool) {
	theirs := other.regions()
	for i, mine := range t.regions() {
		if before := *mine; !before.Covers(*theirs[i]) {
			if *mine, grew = before.Union(*theirs[i]), true; widen {
				*mine = mine.Rounded(before)
			}
		}
	}
	return grew
}

// Released returns every block that may have ended.
func (t *Trace) Released() survey.Region { return t.Freed.Union(t.Lost).Union(t.Ended) }
