package ownership

import (
	"cmp"
	"math"
	"slices"

	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/ir"
)

// A kind is the survey's objects that one member may hold, or that may be one block. No block has two kinds.
// All globals are one block of one kind, in which they lie far apart.
type kind struct {
	id      int
	storage ir.Storage
	objects []*survey.Object
	slots   []*slot // by offset
	// size is how far a pointer may reach before it leads to another element of a client's array.
	size int64
	// variable is a client's pointer variable, if that is among the objects.
	variable *survey.Object
	// spoilt is set once it is not followed any more.
	spoilt bool
	// lent is set if the client may be handed a block that another holds, and taken if an entry takes one over.
	lent, taken bool
	shape
}

// A slot is a member of all blocks of a kind that points to a target kind.
type slot struct {
	holder, target *kind
	index          int
	offset         int64
	evidence
	// refuted counts the guesses about it that have failed.
	refuted int
	claim
}

// A spot is an offset in a block of a kind.
type spot struct {
	kind   *kind
	offset int64
}

// A layout is the kinds of a program.
type layout struct {
	survey *survey.Survey
	// emptied has the calls of realloc that may be given a size of zero.
	emptied []ir.Pos
	word    int64
	kinds   []*kind
	globals *kind
	// homes says, by the ID of an object, where it starts.
	homes []spot
	// changed is set when a guess has been weakened, until what follows from that is derived.
	changed bool
}

// globalsApart is the distance between two globals in their block.
const globalsApart = 1 << 32

func newLayout(s *survey.Survey, emptied []ir.Pos) *layout {
	l := &layout{survey: s, emptied: emptied, word: int64(s.Program.PointerBits / 8), homes: make([]spot, len(s.Objects))}
	l.globals = l.newKind(ir.Global)
	members, found := l.gather()
	members = slices.DeleteFunc(members, func(m member) bool { return !l.isCandidate(m, found[m]) })
	if !slices.ContainsFunc(members, func(m member) bool { return !m.object.IsOnStack() }) {
		return l
	}
	classes := l.classify(members)
	for _, m := range members {
		if m.object.IsOnStack() {
			continue
		}
		if held := l.blocksAt(classes.of(m.object), m.offset); held != nil {
			l.addSlot(l.homeOf(m.object, classes), m.offset, l.homeOf(held[0], classes).kind, found[m])
		}
	}
	for _, m := range members {
		if m.object.IsOnStack() {
			l.addLocalSlot(m, classes)
		}
	}
	for _, k := range l.kinds {
		slices.SortFunc(k.slots, func(a, b *slot) int { return cmp.Compare(a.offset, b.offset) })
		for i, sl := range k.slots {
			sl.index = i
		}
	}
	return l
}

func (l *layout) isCandidate(m member, e evidence) bool {
	switch o := m.object; {
	case o.Kind == survey.Variable && o.Var.Storage == ir.Local:
		return true
	case o.Kind == survey.Variable && (o.IsOnStack() || o.Var.ThreadLocal || !l.startsNull(m)), o.Kind != survey.Variable && !isBlock(o):
		return false
	}
	held := l.blocksAt([]*survey.Object{m.object}, m.offset)
	return held != nil && (e.freed > 0 || slices.ContainsFunc(held, func(o *survey.Object) bool { return o.Kind == survey.Heap }))
}

func (l *layout) startsNull(m member) bool {
	return m.offset < globalsApart/2 && !slices.ContainsFunc(m.object.Var.Init, func(d ir.Datum) bool {
		lo, hi := max(m.offset-d.Offset, 0), min(m.offset+l.word-d.Offset, d.Size())
		return lo < hi && (d.Value != nil || slices.Max(d.Bytes[lo:hi]) != 0)
	})
}

func isBlock(o *survey.Object) bool { return o.Kind == survey.Heap || o.Kind == survey.Client }

// blocksAt returns what a member of some objects may point to, if that is only the starts of blocks.
func (l *layout) blocksAt(holders []*survey.Object, offset int64) (held []*survey.Object) {
	p := l.survey.Load(survey.StartOf(holders...), offset)
	if !p.IsBlockStart(0) {
		return nil
	}
	for _, t := range p.Targets {
		held = append(held, t.Object)
	}
	return held
}

func (l *layout) newKind(storage ir.Storage) *kind {
	k := &kind{id: len(l.kinds), storage: storage, size: math.MaxInt64}
	l.kinds = append(l.kinds, k)
	return k
}

// homeOf gives an object its kind.
func (l *layout) homeOf(o *survey.Object, c classes) spot {
	switch {
	case l.homes[o.ID].kind != nil:
	case isBlock(o):
		k := l.newKind(ir.Heap)
		for _, o := range c.of(o) {
			l.admit(o, k)
		}
	case o.IsOnStack():
		l.admit(o, l.newKind(ir.Local))
	default:
		l.admit(o, l.globals)
		l.homes[o.ID].offset = int64(len(l.globals.objects)) * globalsApart
	}
	return l.homes[o.ID]
}

func (l *layout) admit(o *survey.Object, k *kind) {
	l.homes[o.ID], k.objects = spot{kind: k}, append(k.objects, o)
	k.spoilt = k.spoilt || o.Exposed || o.Kind == survey.Heap && slices.ContainsFunc(l.actionsOf(o.Calls[0]), func(a action) bool { return a != allocates && a != resizes })
	if o.Kind != survey.Client || o.Type == nil {
		return
	}
	if k.size = min(k.size, o.Size); o.IsClientVariable() {
		k.variable, k.spoilt = o, k.spoilt || k.variable != nil
	}
}

func (l *layout) addSlot(home spot, offset int64, target *kind, e evidence) {
	k, at := home.kind, home.offset+offset
	if sl := k.slotAt(at); sl != nil {
		sl.evidence = sl.with(e)
	} else if at <= k.size-l.word {
		k.slots = append(k.slots, &slot{holder: k, target: target, offset: at, evidence: e})
	}
}

func (l *layout) addLocalSlot(m member, c classes) {
	for _, t := range l.survey.Load(survey.StartOf(m.object), m.offset).Targets {
		if k := l.homes[t.Object.ID].kind; k != nil && !k.spoilt && k.storage == ir.Heap {
			l.addSlot(l.homeOf(m.object, c), m.offset, k, evidence{})
		}
	}
}

func (k *kind) slotAt(offset int64) *slot {
	for _, sl := range k.slots {
		if sl.offset == offset {
			return sl
		}
	}
	return nil
}

func (l *layout) trackedKind(o *survey.Object) *kind {
	if o != nil && l.homes[o.ID].kind != nil && l.homes[o.ID].kind.tracked {
		return l.homes[o.ID].kind
	}
	return nil
}

// kindsOf returns the tracked kinds that p may point to.
func (l *layout) kindsOf(p *survey.Pointer) (kinds []*kind) {
	for _, t := range p.Targets {
		if k := l.trackedKind(t.Object); k != nil && !slices.Contains(kinds, k) {
			kinds = append(kinds, k)
		}
	}
	return kinds
}

// spotsOf returns all that p may point to, or nil unless that is known and tracked.
func (l *layout) spotsOf(p *survey.Pointer) (spots []spot) {
	for _, t := range p.Targets {
		k := l.trackedKind(t.Object)
		if k == nil || k.storage == ir.Local || !t.At.IsSingle() || p.IsLost() || k.variable != nil && t.At.Lo != 0 {
			return nil
		}
		for _, at := range append([]spot{{k, l.homes[t.Object.ID].offset + t.At.Lo}}, k.members...) {
			if !slices.Contains(spots, at) {
				spots = append(spots, at)
			}
		}
	}
	return spots
}

// withAliases adds to r the other names under which a client may pass it. It cannot name the members of an opaque struct.
func (l *layout) withAliases(r survey.Region) survey.Region {
	return r.Union(l.survey.WithAliases(r).Only(func(o *survey.Object) bool {
		return o.Kind == survey.Variable || o.Type != nil && o.Type.InHeader()
	}))
}

// slotsIn returns the slots that are not given up, and that may have a byte of r.
func (l *layout) slotsIn(r survey.Region) (slots []*slot) {
	for _, part := range r {
		k := l.trackedKind(part.Object)
		if k == nil {
			continue
		}
		mixed := part.Object.Kind == survey.Client && part.Object.Type == nil
		// The slots of a client's array repeat. An index with no bound covers those that it may reach.
		wraps := slices.ContainsFunc(part.Extent, func(in survey.Interval) bool {
			return k.size < survey.Far && (in.Lo < 0 || in.Lo >= k.size || k.size < in.Hi && in.Hi < survey.Far/2)
		})
		for _, sl := range k.slots {
			at := sl.offset - l.homes[part.Object.ID].offset
			inObject := 0 <= at && at < globalsApart
			if sl.isOpen() && inObject && (mixed || wraps || part.Extent.Meets(survey.Interval{Lo: at, Hi: at + l.word})) {
				slots = append(slots, sl)
			}
		}
	}
	return slots
}
