package llvm

import (
	"strings"

	"github.com/llir/llvm/ir"
	"github.com/llir/llvm/ir/constant"
	"github.com/llir/llvm/ir/types"
	"github.com/llir/llvm/ir/value"
)

// UnknownOp is an operation that the reader does not know. It may have any
// effect on what its operands reach.
type UnknownOp struct {
	ir.LocalIdent
	// Opcode is the operation's first word.
	Opcode string
	// Args are the locals and globals that it mentions.
	Args []value.Value
	// Typ is void if it has no result. Otherwise it is the type that the result
	// is used at, or a pointer if no use says.
	Typ types.Type
	ir.Metadata
}

// Type returns the type of the result.
func (u *UnknownOp) Type() types.Type { return u.Typ }

// String returns the result as a typed operand.
func (u *UnknownOp) String() string { return u.Typ.String() + " " + u.Ident() }

// LLString returns the opcode and the operands.
func (u *UnknownOp) LLString() string {
	words := []string{u.Opcode}
	for _, arg := range u.Args {
		words = append(words, arg.Ident())
	}
	return strings.Join(words, " ")
}

// Operands returns the operands, for changing in place.
func (u *UnknownOp) Operands() []*value.Value {
	slots := make([]*value.Value, len(u.Args))
	for i := range u.Args {
		slots[i] = &u.Args[i]
	}
	return slots
}

// UnknownInst is an unknown operation inside a block.
type UnknownInst struct {
	UnknownOp
	instructionMark //nolint:unused // only its method set matters
}

// instructionMark lends llir's unexported marker method. It is one level
// deeper than UnknownOp, so that UnknownOp's methods win.
type instructionMark struct{ instruction } //nolint:unused // see UnknownInst

type instruction = ir.Instruction //nolint:unused // see UnknownInst

// UnknownTerm is an unknown operation that ends a block. It may go to any of
// its targets, or leave the function.
type UnknownTerm struct {
	UnknownOp
	// Targets are the blocks that it mentions.
	Targets []*ir.Block
}

// Succs returns the targets.
func (u *UnknownTerm) Succs() []*ir.Block { return u.Targets }

// UnknownConst is a constant whose value the reader does not know.
type UnknownConst struct {
	// Opcode is the constant's first word.
	Opcode string
	// Args are the globals and functions that it mentions.
	Args []constant.Constant
	// Typ is its type.
	Typ types.Type
}

// IsConstant marks u as a constant.Constant.
func (*UnknownConst) IsConstant() {}

// Type returns the type of the constant.
func (u *UnknownConst) Type() types.Type { return u.Typ }

// Ident returns the constant's first word.
func (u *UnknownConst) Ident() string { return u.Opcode }

// String returns the constant as a typed operand.
func (u *UnknownConst) String() string { return u.Typ.String() + " " + u.Opcode }
