package zone

import (
	"slices"

	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir/num"
)

// maxMovers bounds the identifiers that one join compares pair by pair.
const maxMovers = 5

// rivals are the forms that were last compared with an identifier, newest
// first. Early in a loop the ranges alone decide a guard such as i != n, so no
// fact tells widening that n limits i. These are only hints: any content is sound.
type rivals [4]*form

func (r *rivals) has(f *form) bool {
	return slices.ContainsFunc(r[:], func(old *form) bool { return old != nil && *old == *f })
}

func (r *rivals) push(f *form) {
	copy(r[1:], r[:])
	r[0] = f
}

func (r *rivals) addAll(other *rivals) {
	for _, f := range slices.Backward(other[:]) {
		if f != nil && !r.has(f) {
			r.push(f)
		}
	}
}

func (s *state) noteRivals(comparison *value.Expr) {
	sides := [2]*value.Expr{comparison.X, comparison.Y}
	if countVars(sides[0]) == 0 || countVars(sides[1]) == 0 {
		return
	}
	for _, side := range sides {
		for side.Op == value.OpWrap {
			side = side.X
		}
		if side.Op != value.OpVar || side.Sort != ident.Int {
			continue
		}
		if r := s.base.IntAt(side.ID); !isSingle(r) {
			if l := s.resolveVar(side.ID, r); l.size > 0 && !s.rivals.has(&l.form) {
				s.rivals.push(new(l.form))
			}
		}
	}
}

// movers returns the roots whose ranges differ, those that moved least first.
func (m *merge) movers() []ident.ID {
	type ranked struct {
		id   ident.ID
		move num.Int
	}
	var order []ranked
	for _, id := range m.changed {
		left, right := m.left.base.IntAt(id), m.right.base.IntAt(id)
		move := distance(left.Lo(), right.Lo())
		if other := distance(left.Hi(), right.Hi()); move.IsZero() || !other.IsZero() && other.Less(move) {
			move = other
		}
		if !move.IsZero() && m.result.node(id).def == nil {
			order = append(order, ranked{id, move})
		}
	}
	slices.SortStableFunc(order, func(a, b ranked) int { return a.move.Cmp(b.move) })
	ids := make([]ident.ID, min(len(order), maxMovers))
	for i := range ids {
		ids[i] = order[i].id
	}
	return ids
}

func distance(a, b num.Int) num.Int {
	if a.Equal(b) {
		return num.Int{}
	}
	return a.Sub(b).Abs()
}

// tryPairs finds bounds that each side has only through its ranges, such as
// j <= i from two counters that start at 0.
func (m *merge) tryPairs() {
	movers := m.movers()
	for i, id := range movers {
		x := formOf(id)
		for _, other := range movers[:i] {
			y := formOf(other)
			xLo, xHi := m.directions(id)
			yLo, yHi := m.directions(other)
			// Ranges lose nothing in the join unless the two extremes are on different sides.
			if xHi*yLo > 0 || xLo*yHi > 0 {
				m.tryDifference(&x, &y)
			}
			if xHi*yHi < 0 || xLo*yLo < 0 {
				m.trySum(1, &x, 1, &y)
			}
		}
		for _, rival := range m.right.rivals {
			if m.widening && rival != nil && rival.coef(id) == 0 {
				m.tryDifference(&x, rival)
			}
		}
	}
}

// directions returns the signs of the moves of the bounds of id, from left to right.
func (m *merge) directions(id ident.ID) (lo, hi int) {
	left, right := m.left.base.IntAt(id), m.right.base.IntAt(id)
	return right.Lo().Cmp(left.Lo()), right.Hi().Cmp(left.Hi())
}

// proposeDrift looks for a counter that makes up for a moving bound of f. From
// n <= size at p = 0, and n <= size - 1 at p = 1, comes n + p <= size.
func (m *merge) proposeDrift(f *form, left, right num.Range) {
	const maxCounters = 2
	counters := 0
	for _, id := range m.changed {
		before, single := m.left.base.IntAt(id).Singleton()
		after, stillSingle := m.right.base.IntAt(id).Singleton()
		step, small := smallMove(before, after)
		if !single || !stillSingle || !small || f.coef(id) != 0 || m.result.node(id).def != nil {
			continue
		}
		counter := formOf(id)
		for _, bounds := range [2][2]num.Int{{left.Lo(), right.Lo()}, {left.Hi(), right.Hi()}} {
			if drift, ok := smallMove(bounds[0], bounds[1]); ok {
				if sum, ok := combine(step, f, -drift, &counter); ok {
					m.propose(&sum)
				}
			}
		}
		if counters++; counters == maxCounters {
			return
		}
	}
}

// smallMove returns to - from, if that is not zero and could be the step of a loop.
func smallMove(from, to num.Int) (int64, bool) {
	const maxStep = 256
	move, small := to.Sub(from).Int64()
	return move, small && move != 0 && -maxStep <= move && move <= maxStep
}

// tryDifference also counts both in their own strides, to compare an offset with an index.
func (m *merge) tryDifference(x, y *form) {
	m.trySum(1, x, -1, y)
	xStride, yStride := m.result.span(x).Stride(), m.result.span(y).Stride()
	if xStride != yStride && min(xStride, yStride) > 0 && max(xStride, yStride) <= maxCoef {
		m.trySum(yStride, x, -xStride, y)
	}
}

func (m *merge) trySum(a int64, x *form, b int64, y *form) {
	if sum, ok := combine(a, x, b, y); ok {
		m.try(sum, true)
	}
}
