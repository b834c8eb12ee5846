package zone

import (
	"cmp"
	"slices"

	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/ir/num"
)

// maxAffine bounds the identifiers among which one join looks for equalities.
const maxAffine = 24

// A row says what a sum of identifiers equals on each side of a join. Rows that
// cancel out leave a sum with the same constant on both: an equality of the join.
type row struct {
	sum   form
	sides [2]form
	plus  [2]num.Int
}

// A column is a root on one side or, with side 2, the difference of the constants.
type column struct {
	side int
	id   ident.ID
}

// lead returns the first column that is not zero. Its coefficient is 0 if there is none.
func (r *row) lead() (c column, coef int64, ok bool) {
	for side := range r.sides {
		if terms := r.sides[side].all(); len(terms) > 0 {
			return column{side, terms[0].id}, int64(terms[0].coef), true
		}
	}
	coef, ok = r.plus[1].Sub(r.plus[0]).Int64()
	return column{side: 2}, coef, ok && -maxCoef <= coef && coef <= maxCoef
}

// add makes r into m*r + k*other.
func (r *row) add(m, k int64, other *row) (ok bool) {
	r.sum, ok = combine(m, &r.sum, k, &other.sum)
	for side := 0; side < 2 && ok; side++ {
		r.sides[side], ok = combine(m, &r.sides[side], k, &other.sides[side])
		r.plus[side] = r.plus[side].Mul(num.Of(m)).Add(other.plus[side].Mul(num.Of(k)))
	}
	return ok
}

func (m *merge) rowOf(id ident.ID) (r row, ok bool) {
	left := m.left.resolveVar(id, m.left.base.IntAt(id))
	right := m.right.resolveVar(id, m.right.base.IntAt(id))
	own := formOf(id)
	if r.sum, ok = combine(min(left.den*right.den, maxCoef+1), &own, 0, &noTerms); !ok {
		return r, false
	}
	scales := [2]int64{right.den, left.den}
	for side, l := range [2]*linear{&left, &right} {
		if r.sides[side], ok = combine(scales[side], &l.form, 0, &noTerms); !ok {
			return r, false
		}
		r.plus[side] = l.slack.Lo().Mul(num.Of(scales[side]))
	}
	return r, true
}

// rows returns the changed identifiers that are not free on both sides, and
// their roots. Constants that moved least come first: they are the counters.
func (m *merge) rows() []row {
	type ranked struct {
		id   ident.ID
		move num.Int
	}
	var order []ranked
	for _, id := range m.changed {
		left, right := m.left.base.IntAt(id), m.right.base.IntAt(id)
		switch {
		case m.result.node(id).def != nil:
		case !m.atHead && len(m.changed) > maxFew && m.left.node(id).def == nil && m.right.node(id).def == nil:
		case isSingle(left) && isSingle(right):
			order = append(order, ranked{id, left.Lo().Sub(right.Lo()).Abs()})
		case isSingle(left) || isSingle(right) || m.left.node(id).def != nil || m.right.node(id).def != nil:
			order = append(order, ranked{id, num.Of(2)})
		}
	}
	slices.SortStableFunc(order, func(a, b ranked) int { return a.move.Cmp(b.move) })
	order = order[:min(len(order), maxAffine)]
	var rows []row
	for i := 0; i < len(order); i++ {
		r, ok := m.rowOf(order[i].id)
		if !ok {
			continue
		}
		rows = append(rows, r)
		for _, t := range slices.Concat(r.sides[0].all(), r.sides[1].all()) {
			listed := slices.ContainsFunc(order, func(o ranked) bool { return o.id == t.id })
			if !listed && !m.result.isPartial(t.id) {
				order = append(order, ranked{id: t.id})
			}
		}
	}
	slices.SortStableFunc(rows, func(a, b row) int {
		return cmp.Compare(a.sides[0].size+a.sides[1].size, b.sides[0].size+b.sides[1].size)
	})
	return rows
}

// findEqualities computes the affine hull of the two sides, by Gaussian elimination.
func (m *merge) findEqualities() {
	slices.Sort(m.changed)
	m.changed = slices.Compact(m.changed)
	if len(m.changed) < 2 {
		return
	}
	rows := m.rows()
	if len(rows) < 2 {
		return
	}
	basis := make(map[column]*row)
	for i := range rows {
		if r := &rows[i]; reduce(r, basis) {
			if l, ok := m.result.resolve(&r.sum); ok && l.size > 1 {
				m.result.establish(l.within(num.Single(r.plus[0])))
			}
		}
	}
}

// reduce cancels r against the basis and reports whether nothing is left. Otherwise r joins the basis.
func reduce(r *row, basis map[column]*row) bool {
	for {
		c, coef, ok := r.lead()
		if !ok || coef == 0 {
			return ok
		}
		other := basis[c]
		if other == nil {
			basis[c] = r
			return false
		}
		_, otherCoef, _ := other.lead()
		if m, k := cancelling(coef, otherCoef); !r.add(m, k, other) {
			return false
		}
	}
}
