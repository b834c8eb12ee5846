package value

import (
	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/ir/num"
)

// Op is the operation of an expression. X and Y are its operands.
type Op uint8

// The operations. Integers are mathematical: only OpWrap knows of machine words.
// Where an integer is expected, a Bool counts as 0 or 1. An integer that is
// assigned to a Bool identifier is 0 or 1.
const (
	OpVar   Op = iota // ID
	OpConst           // Int; for a Float or String, see OpAmong
	OpAmong           // any member of Set, chosen anew at each evaluation
	OpAdd             // this and the next three also take floats, and round to Bits
	OpSub
	OpMul
	OpDiv // integers: rounds towards zero; a zero divisor gives no value
	OpRem // has the sign of X; a zero divisor gives no value
	OpShl // X * 2^Y, for 0 <= Y < 65536
	OpShr // X / 2^Y rounded down, for 0 <= Y < 65536
	OpAnd // this and the next two: two's complement on integers, logic on two Bools
	OpOr
	OpXor
	OpWrap // the number in the signed or Unsigned range of Bits that equals X modulo 2^Bits
	OpNot
	OpEq // the comparisons take integers and floats, and the first two also strings
	OpNe
	OpLt
	OpLe
	OpConcat
	OpNeg     // of a float
	OpToFloat // an integer or float, rounded to Bits
	OpToInt   // a float, rounded towards zero; any integer for NaN and infinities
)

// Expr is an expression with no memory access: what Rewrite leaves of an
// instruction. Expressions are immutable, and a State does not keep them.
type Expr struct {
	Op        Op
	Sort      ident.Sort
	Unsigned  bool
	Unordered bool // a float comparison that is true when an operand is NaN
	Bits      uint16
	ID        ident.ID
	X, Y      *Expr
	Int       num.Int
	Set       *Set
}

// Set holds the members of an OpAmong, in the field for its sort.
type Set struct {
	Ints    num.Range // also for Bool
	Floats  num.FloatRange
	Strings Strings
}

// Var returns the value of id.
func Var(id ident.ID) *Expr { return &Expr{Op: OpVar, Sort: id.Sort(), ID: id} }

// Const returns the integer n.
func Const(n num.Int) *Expr { return &Expr{Op: OpConst, Int: n} }

// Among returns any integer of r.
func Among(r num.Range) *Expr { return &Expr{Op: OpAmong, Set: &Set{Ints: r}} }

// AmongFloats returns any float of r.
func AmongFloats(r num.FloatRange) *Expr {
	return &Expr{Op: OpAmong, Sort: ident.Float, Set: &Set{Floats: r}}
}

// AmongStrings returns any string of s.
func AmongStrings(s Strings) *Expr {
	return &Expr{Op: OpAmong, Sort: ident.String, Set: &Set{Strings: s}}
}

// Binary returns x op y. Float arithmetic also needs Bits to be set.
func Binary(op Op, x, y *Expr) *Expr {
	e := &Expr{Op: op, Sort: x.Sort, X: x, Y: y}
	logic := op >= OpAnd && op <= OpXor && x.Sort == ident.Bool && y.Sort == ident.Bool
	switch {
	case logic || op >= OpEq && op <= OpLe:
		e.Sort = ident.Bool
	case x.Sort == ident.Bool:
		e.Sort = ident.Int
	}
	return e
}

// Not returns the negation of a Bool.
func Not(x *Expr) *Expr { return &Expr{Op: OpNot, Sort: ident.Bool, X: x} }

// Wrap returns x as a machine integer.
func Wrap(x *Expr, bits uint16, unsigned bool) *Expr {
	return &Expr{Op: OpWrap, X: x, Bits: bits, Unsigned: unsigned}
}
