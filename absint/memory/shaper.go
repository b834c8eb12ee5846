package memory

import "github.com/sunder/sunder/absint/ident"

// Shaper is a State that can fold linked blocks into segments. A segment is some
// summaries, and the knowledge that their blocks form a tree (a list is one) which
// hangs from one pointer of a block that is no summary. Any method of State may
// be used on those summaries. One that changes them leaves them ordinary summaries.
type Shaper interface {
	State
	// Fold puts into segments the blocks that no variable singles out, and names the others by how they are
	// reached. It reports false if so many blocks stay apart that folding again and again may not end.
	Fold(facts Facts, sub *Sub) (bounded bool)
	// Preview is Fold for a state that is only to be shown, with some of its registers. It has no bearing on how others are folded.
	Preview(shown []ident.ID, facts Facts, sub *Sub)
	// Outline is a hash of how the blocks are linked. States that differ in it lose segments in a join.
	// With nullness, it also tells apart what tests have found: whether segments near the variables are empty.
	Outline(facts Facts, nullness bool) uint64
	// Fits reports whether a join with other would keep the segments of both.
	Fits(other State) bool
	// Unfold splits the state by what one pointer in bytes [lo, hi) of b is, if it leads into a segment.
	// In each case it is null or points to one block. If only that matters, it is null or not null.
	// It returns no case if there is no such pointer, and leaves the receiver as it is.
	Unfold(b Base, lo, hi int64, onlyNullness bool) []Case
	// Restrict removes all registers but some, and the blocks outside a part, to which nothing that stays may point.
	Restrict(registers []ident.ID, part map[Base]bool, sub *Sub)
	// Splice replaces a part by the blocks of other, which came from it by Restrict and is renamed to fit. Only the blocks
	// of the part that are tied may be pointed to from outside it. The caller moves the values. If it fails, only other has changed.
	Splice(part map[Base]bool, ties []Tie, other State, mine, theirs *Sub) (done bool)
	// Segments lists the segments.
	Segments() []Segment
	HasSegments() bool
}

// Facts is what a Shaper asks of the value half, and of the names of allocations.
type Facts interface {
	// Constant returns the value of id, if it has only one.
	Constant(id ident.ID) (int64, bool)
	// Size returns the least size of b, and whether that is its only one.
	Size(b Base) (least int64, exact bool)
	// Kind returns one Context for all those of a site whose blocks may share a summary.
	Kind(site Site) uint32
}

// Case is one of the states that another was split into.
type Case struct {
	State State
	Sub   Sub
}

// A Tie is a block, and a register that was made to point to it, so as to follow it through changes of name.
type Tie struct {
	Block    Base
	Register ident.ID
}

// Segment describes blocks that hang from the pointer at offset Cell of Holder, and from no other.
type Segment struct {
	Holder Base
	Cell   int64
	// Members are the summaries of its blocks.
	Members []Base
	// Exit, if not 0, is the block outside that the last one links to.
	Exit Base
	// Length is how many blocks the Counted members have together: those that are like the root.
	Length  ident.ID
	Counted []Base
	// Links are the pointers of the members that lead on to like blocks, and Back those that lead back.
	Links, Back []Link
}

// Link is the pointer at offset Cell of each block of From.
type Link struct {
	From Base
	Cell int64
}

// MaxSerial bounds the Serial of a block that is no summary.
const MaxSerial = 64

// Vacant returns site with a Serial under which s has no block, if there is one.
func (t *Table) Vacant(s State, site Site) (Site, bool) {
	for site.Serial = 0; site.Serial < MaxSerial; site.Serial++ {
		if s.Status(t.AddrOf(site)) == 0 {
			return site, true
		}
	}
	site.Serial = 0
	return site, false
}
