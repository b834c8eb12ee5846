// Package mull reads μLL, the language of section 4 of the paper, into a typed
// syntax tree.
package mull

import (
	"math/big"

	"github.com/sunder/sunder/frontend/source"
	"github.com/sunder/sunder/ir"
)

// The limits on a program. Parse refuses input past one.
const (
	MaxBytes   = 32 << 20 // in a file
	MaxNesting = 10_000   // of blocks, and of the operations in one expression
	MaxDigits  = 10_000   // in an integer literal
)

// Program is a well-typed program.
type Program struct {
	Path      string
	Body      Block
	Variables []*Variable // in order of first mention
	text      string
}

// ErrorAt returns an error that shows the program's line at pos.
func (p *Program) ErrorAt(pos ir.Pos, message string) *source.Error {
	line := int(pos.Line)
	return &source.Error{File: p.Path, Line: line, Column: int(pos.Column), Message: message, Excerpt: source.Line(p.text, line)}
}

// Variable is a name. All variables have the whole program as their scope.
type Variable struct {
	Name     string
	Pos      ir.Pos // of its first assignment, or else of its first mention
	Type     Type
	assigned bool
	term     *term
}

// Block is a list of statements.
type Block struct {
	Stmts []*Stmt
	End   ir.Pos // of its last token; zero for an absent else
}

// StmtKind is the form of a statement.
type StmtKind uint8

// The forms of statement.
const (
	Skip   StmtKind = iota
	Assign          // Target = X
	Assert          // assert X
	Assume          // assume X
	If              // if X Body else Else
	While           // while X Body
)

// Stmt is a statement.
type Stmt struct {
	Kind       StmtKind
	Pos        ir.Pos
	Target, X  *Expr
	Body, Else Block
}

// Op is the form of an expression.
type Op uint8

// The forms of expression.
const (
	IntLit    Op = iota // Int
	BoolLit             // Int, 0 or 1
	StringLit           // Str
	ObjectLit           // Fields
	Arbitrary           // any value of Type
	Read                // Var
	AddrOf              // &X, where X is a Read
	Deref               // *X
	Access              // X[Y], or X.f with a StringLit as Y; X is an object or points to one
	New                 // new X, only as the whole right-hand side of an assignment
	Neg
	Not
	Add
	Sub
	Mul
	Div
	And
	Or
	Eq
	Ne
	Lt
	Le
	Gt
	Ge
	Concat
)

// Expr is an expression. Operands are evaluated from left to right, all of them.
type Expr struct {
	Op     Op
	Type   Type
	Pos    ir.Pos // of the operator, or of the name in X.f: where a fault is reported
	X, Y   *Expr
	Var    *Variable
	Int    *big.Int
	Str    string
	Fields []Field

	text   string
	height int
	term   *term
}

// Field is one entry of an object literal.
type Field struct {
	Name  string
	Value *Expr
}

// Spelling returns e as it was written, or "" if that is too long for a message.
func (e *Expr) Spelling() string {
	if len(e.text) > 60 || source.Line(e.text, 1) != e.text {
		return ""
	}
	return e.text
}

// Describe returns the Spelling in quotes, or else the given words.
func (e *Expr) Describe(otherwise string) string {
	if spelling := e.Spelling(); spelling != "" {
		return "'" + spelling + "'"
	}
	return otherwise
}
