package product

import (
	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

// ApplySub carries out a substitution on a value half. stored is the number
// that is being written, if the substitution has a Store. Unlike the paper's
// applySub it removes killed identifiers, and never assigns from a summary.
func ApplySub(values value.State, sub memory.Sub, stored *value.Expr) {
	for i := range sub {
		switch r := &sub[i]; r.Action {
		case memory.Kill:
			values.Forget(r.To)
		case memory.Rename:
			values.Rename(r.To, r.From)
		case memory.Merge:
			values.Fold(r.To, r.From)
		case memory.Store:
			values.Assign(r.To, stored, !r.Weak)
		case memory.Derive:
			Derive(values, r.To, r.Type, r.Sources, !r.Weak)
		case memory.Sum:
			sum := exprOf(values, r.Sources[0], r.Type)
			for _, source := range r.Sources[1:] {
				sum = value.Binary(value.OpAdd, sum, exprOf(values, source, r.Type))
			}
			values.Assign(r.To, sum, true)
		case memory.Bound:
			values.Assume(value.Binary(value.OpEq, value.Var(r.To), exprOf(values, r.Sources[0], r.Type)))
		}
	}
}

// Derive gives id, which holds scalars of type t, the value of one of the sources.
func Derive(values value.State, id ident.ID, t ir.Type, sources []memory.Source, strong bool) {
	for _, source := range sources {
		// A relation to one of several sources would not survive the others.
		if source.ID != 0 && (source.Summary || len(sources) > 1) {
			values.Expand(id, source.ID, strong)
		} else {
			values.Assign(id, exprOf(values, source, t), strong)
		}
		strong = false
	}
}

// Bound returns the integers that the sources may give.
func Bound(values value.State, sources []memory.Source, t ir.Type) num.Range {
	var all num.Range
	for _, source := range sources {
		r := values.Eval(exprOf(values, source, t))
		if t.Bits != 0 && t.Kind == ir.Int {
			r = r.Wrap(t.Bits, t.Unsigned)
		}
		all = all.Join(r)
	}
	return all
}

func exprOf(values value.State, source memory.Source, t ir.Type) *value.Expr {
	switch {
	case source.ID != 0:
		return value.Var(source.ID)
	case source.Literal != nil && t.Kind == ir.Float:
		return value.AmongFloats(source.Literal.Floats)
	case source.Literal != nil:
		return Among(source.Literal.Ints)
	case source.Parts != nil:
		return Among(assemble(values, source.Parts))
	}
	return Arbitrary(t)
}

func assemble(values value.State, parts []memory.Part) num.Range {
	whole := num.Exactly(0)
	for _, part := range parts {
		var bits num.Range
		for _, source := range part.Sources {
			all := values.Eval(exprOf(values, source, ir.Type{Kind: ir.Int}))
			bits = bits.Join(all.Shr(num.Exactly(int64(part.From))).Wrap(part.Bits, true))
		}
		whole = whole.Add(bits.Shl(num.Exactly(int64(part.To))))
	}
	return whole
}

// Among returns an expression for any member of r.
func Among(r num.Range) *value.Expr {
	if n, single := r.Singleton(); single {
		return value.Const(n)
	}
	return value.Among(r)
}

var (
	anyBool   = &value.Expr{Op: value.OpAmong, Sort: ident.Bool, Set: &value.Set{Ints: num.Span(0, 1)}}
	anyFloat  = value.AmongFloats(num.AnyFloat())
	anyString = value.AmongStrings(value.Strings{Any: true})
)

// Arbitrary returns an expression for any number of type t.
func Arbitrary(t ir.Type) *value.Expr {
	switch t.Kind {
	case ir.Bool:
		return anyBool
	case ir.Float:
		return anyFloat
	case ir.String:
		return anyString
	}
	return value.Among(num.OfWidth(t.Bits, t.Unsigned))
}
