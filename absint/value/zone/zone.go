// Package zone is a sparse relational value domain, laid over a non-relational
// one. It has the difference bounds of Miné's zones, with coefficients and with
// up to four terms, and the affine equalities of Karr.
//
// Equalities are kept solved. An integer identifier is either a root, or has a
// definition in terms of roots, so that equal things are spelled alike. All
// other relations are facts over roots: a linear form lies in a range. Nothing
// is closed under consequence. A query searches the facts near it, and what
// follows from an identifier is worked out only when it is forgotten. Constants
// take part in no relation until a join finds one between them.
//
// An identifier that may not exist is called partial. A fact holds where all
// of its identifiers exist. A definition holds where the defined identifier
// exists, and says that its roots exist there too.
package zone

import (
	"slices"

	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/internal/pmap"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/absint/value/internal/base"
	"github.com/sunder/sunder/absint/value/internal/eval"
	"github.com/sunder/sunder/absint/value/nonrel"
	"github.com/sunder/sunder/ir/num"
)

// Over returns the domain that adds relations to under.
func Over(under *nonrel.Domain) value.Domain { return domain{under} }

type domain struct{ under *nonrel.Domain }

func (d domain) NewState() value.State {
	return &state{base: d.under.NewState().(base.State), searches: new(int64)}
}

type state struct {
	base    base.State // has the range of every identifier, root or not
	nodes   pmap.Map[node]
	partial pmap.Map[struct{}]

	// unsettled lists identifiers whose ranges are yet to be passed on to their relatives.
	unsettled []ident.ID
	refuted   bool // a contradiction was met; only Assume acts on it

	rivals    rivals
	widenings int // in a row

	// searches counts those of all copies of a state.
	searches *int64
}

// Work returns the steps of an analysis that the searches since the last call are worth, so that they count against its budgets.
func (s *state) Work() int64 {
	const perStep = 4
	steps := *s.searches / perStep
	*s.searches %= perStep
	return steps
}

func (s *state) Clone() value.State { return s.clone() }

func (s *state) clone() *state {
	c := *s
	c.base, c.nodes, c.partial = s.base.Clone().(base.State), s.nodes.Clone(), s.partial.Clone()
	c.unsettled = append([]ident.ID(nil), s.unsettled...)
	return &c
}

func (s *state) IsBottom() bool { return s.base.IsBottom() }

func (s *state) makeBottom() {
	s.base.MakeBottom()
	*s = state{base: s.base, searches: s.searches}
}

func (s *state) isPartial(id ident.ID) bool {
	_, partial := s.partial.Get(id.Index())
	return partial
}

func (s *state) setPartial(id ident.ID, partial bool) {
	if partial {
		s.partial.Set(id.Index(), struct{}{})
	} else {
		s.partial.Delete(id.Index())
	}
}

// definite reports whether the identifiers of f exist in every map, leaving
// aside those that are in given.
func (s *state) definite(f, given *form) bool {
	return s.partial.IsEmpty() || !slices.ContainsFunc(f.all(), func(t term) bool {
		return given.coef(t.id) == 0 && s.isPartial(t.id)
	})
}

func (s *state) EvalFloat(e *value.Expr) num.FloatRange { return s.base.EvalFloat(e) }

func (s *state) EvalString(e *value.Expr) value.Strings { return s.base.EvalString(e) }

func (s *state) Describe(e *value.Expr) string {
	if e.Sort > ident.Bool || s.IsBottom() {
		return s.base.Describe(e)
	}
	settled := s.clone()
	settled.settle()
	if r := settled.Eval(e); !settled.base.Eval(e).Leq(r) {
		e = &value.Expr{Op: value.OpAmong, Sort: e.Sort, Set: &value.Set{Ints: r}}
	}
	return settled.base.Describe(e)
}

func (s *state) Detach() {
	s.settle()
	s.nodes, s.rivals = pmap.Map[node]{}, rivals{}
}

func (s *state) LeqAt(id ident.ID, other value.State) bool {
	o := other.(*state)
	return s.IsBottom() || s.base.LeqAt(id, o.base) && (s.surelyHas(id) || !o.surelyHas(id))
}

func (s *state) surelyHas(id ident.ID) bool { return s.base.Has(id) && !s.isPartial(id) }

func (s *state) CopyAt(id ident.ID, other value.State) {
	if o := other.(*state); !s.IsBottom() {
		s.release(id)
		s.base.CopyAt(id, o.base)
		s.setPartial(id, o.isPartial(id))
	}
}

// IsTotal reports whether e has a value in every map, so that its relations hold in all of them.
func (s *state) IsTotal(e *value.Expr) bool {
	total := true
	eval.Vars(e, func(id ident.ID) { total = total && s.surelyHas(id) })
	return total
}
