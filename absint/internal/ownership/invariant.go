package ownership

import (
	"cmp"
	"slices"

	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/ir"
)

// A role is what is claimed of a slot in every live block, between a client's calls.
type role uint8

const (
	ignored role = iota
	// owning: it is null, or the only owning pointer to a live block. These pointers form no cycle.
	owning
	// back: if a block of the same kind owns its block, it points to that.
	back
	// last: unless the list in the slot head is empty, it points to the end of that.
	last
	// plain is for the slots of locals, of which nothing is claimed.
	plain
)

// A claim is the present guess about a slot.
type claim struct {
	role role
	// strict says that a back or last slot is null where it has nothing to point to.
	strict bool
	head   *slot
}

// The guesses about a slot, by how many have been refuted.
const (
	guessOwning = iota
	guessStrict
	guessLoose
	guessNothing
)

// A shape is what follows for a kind from the guesses.
type shape struct {
	// held is set if an owning slot may point to it, and holds if it has a slot that is followed.
	tracked, held, holds bool
	owning               []*slot
	// below has the kinds that its owning slots lead to, and recurring the slots that lead to its own.
	below     map[*kind]bool
	recurring []*slot
	back      *slot
	// lasts are the slots that point to the end of a list of it, and tails counts its own last slots.
	lasts []*slot
	tails int
	// members are the slots that a client's variable may be.
	members []spot
}

// link returns the slot by which the blocks of k form lists, or nil if they may form anything else.
func (k *kind) link() *slot {
	if len(k.recurring) == 1 && k.recurring[0].target == k {
		return k.recurring[0]
	}
	return nil
}

func (sl *slot) reaches(k *kind) bool { return sl.target == k || sl.target.below[k] }

// refute goes on to the next guess about the slot that is least likely to be meant as an owner.
// A second failure waits, as it may be due to the same guess.
func (l *layout) refute(suspects ...*slot) {
	if !l.changed {
		slices.MinFunc(suspects, func(a, b *slot) int {
			return cmp.Or(cmp.Compare(a.weight(), b.weight()), cmp.Compare(b.offset, a.offset))
		}).refuted++
	}
	l.changed = true
}

func (sl *slot) weight() int {
	if sl.freed > 0 && sl.holder == sl.target {
		return freedAtOnce + sl.freed
	}
	return sl.freed
}

// drop gives up on slots that are written in a way that is not followed.
func (l *layout) drop(slots ...*slot) {
	for _, sl := range slots {
		sl.refuted, l.changed = guessNothing, true
	}
}

// spoil gives up on kinds that are allocated or freed in a way that is not followed.
func (l *layout) spoil(kinds ...*kind) {
	for _, k := range kinds {
		k.spoilt, l.changed = true, true
	}
}

// suffer accounts for code that is not executed.
func (l *layout) suffer(e *survey.Effects) {
	l.drop(l.slotsIn(e.Writes)...)
	for _, part := range e.Frees {
		if k := l.trackedKind(part.Object); k != nil {
			l.spoil(k)
		}
	}
}

// lend notes that the client may be handed blocks that others hold.
func (l *layout) lend(kinds ...*kind) {
	for _, k := range kinds {
		k.lent, l.changed = true, l.changed || k.taken && !k.lent
	}
}

// derive brings the claims and shapes up to date.
func (l *layout) derive() {
	for l.changed = true; l.changed; {
		l.changed = false
		l.deriveOwners()
		for _, k := range l.kinds {
			if k.variable != nil && k.holds {
				l.deriveMembers(k)
			}
		}
	}
	for _, k := range l.kinds {
		k.deriveBelow()
	}
	for _, k := range l.kinds {
		k.recurring = slices.DeleteFunc(slices.Clone(k.owning), func(sl *slot) bool { return !sl.reaches(k) })
	}
	for _, k := range l.kinds {
		for _, sl := range k.slots {
			if sl.role == ignored && sl.isOpen() {
				sl.deriveWeak()
			}
		}
	}
}

func (sl *slot) isOpen() bool {
	return sl.refuted < guessNothing && !sl.holder.spoilt && !sl.target.spoilt
}

func (l *layout) deriveOwners() {
	for _, k := range l.kinds {
		k.shape = shape{}
	}
	for _, k := range l.kinds {
		for _, sl := range k.slots {
			if sl.claim = (claim{}); sl.isOpen() && sl.refuted == guessOwning && k.storage != ir.Local {
				sl.role, k.owning = owning, append(k.owning, sl)
				k.tracked, k.holds, sl.target.tracked, sl.target.held = true, true, true, true
			}
		}
	}
}

// deriveMembers gives up on a client's variable unless each member that it may be has the same claim.
func (l *layout) deriveMembers(k *kind) {
	for _, part := range l.withAliases(survey.Whole(k.variable)) {
		home := l.homes[part.Object.ID]
		for _, in := range part.Extent {
			for at := in.Lo; at < in.Hi && part.Object != k.variable; at += l.word {
				var sl *slot
				if home.kind != nil {
					sl = home.kind.slotAt(home.offset + at)
				}
				if sl == nil || sl.role != owning || sl.target != k.owning[0].target {
					l.spoil(k)
					return
				}
				k.members = append(k.members, spot{home.kind, sl.offset})
			}
		}
	}
}

func (k *kind) deriveBelow() {
	if !k.holds {
		return
	}
	k.below = map[*kind]bool{}
	for work := slices.Clone(k.owning); len(work) > 0; work = work[1:] {
		if target := work[0].target; !k.below[target] {
			k.below[target], work = true, append(work, target.owning...)
		}
	}
}

// deriveWeak gives a role to a slot that does not own.
func (sl *slot) deriveWeak() {
	k, target, strict := sl.holder, sl.target, sl.refuted == guessStrict
	switch {
	case k.storage == ir.Local:
		if target.tracked {
			sl.role, k.tracked, k.holds = plain, true, true
		}
	case !sl.stored:
	case k == target:
		if k.back == nil && k.below[k] {
			sl.claim, k.back = claim{role: back, strict: strict}, sl
		}
	case target.link() != nil && !target.below[k] && k.tails < mostLasts:
		for _, head := range k.owning {
			if head.target == target && (sl.head == nil || head.offset < sl.offset) {
				sl.claim = claim{last, strict, head}
			}
		}
		if sl.head != nil {
			target.lasts, k.tails = append(target.lasts, sl), k.tails+1
		}
	}
}
