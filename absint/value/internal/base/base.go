// Package base says what a relational domain needs of the non-relational state under it.
package base

import (
	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir/num"
)

// State is implemented by every state of package nonrel.
type State interface {
	value.State
	// Has reports whether id may exist.
	Has(id ident.ID) bool
	// IntAt returns the value of an Int or Bool identifier, or any value if the state lacks it.
	IntAt(id ident.ID) num.Range
	// Constant returns the value of e if it follows from identifiers that the
	// state has and knows exactly. It is quick, and may miss a constant.
	Constant(e *value.Expr) (num.Int, bool)
	// Put is a strong assignment of r, which is not empty, to an Int or Bool identifier.
	Put(id ident.ID, r num.Range)
	// ListsMembers reports whether Assign can keep more than Put of a range does.
	ListsMembers() bool
	// Restrict narrows an Int or Bool identifier to r. If nothing would be
	// left, it changes nothing and reports false.
	Restrict(id ident.ID, r num.Range) bool
	// MakeBottom leaves no map.
	MakeBottom()
	// Changes visits the identifiers whose value or existence may differ in
	// other, until visit returns false. It reports whether it got to the end.
	Changes(other State, visit func(id ident.ID, here, there bool) bool) bool
}
