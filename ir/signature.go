package ir

import (
	"errors"
	"fmt"
)

// kinds is a set of Kind.
type kinds uint8

const (
	nothing  kinds = 1 << Void
	boolean  kinds = 1 << Bool
	integer  kinds = 1 << Int
	pointer  kinds = 1 << Ptr
	float    kinds = 1 << Float
	textual  kinds = 1 << String
	bitwise        = boolean | integer
	numeric        = integer | float
	machine        = bitwise | pointer | float
	scalar         = machine | textual
	anything       = scalar | nothing
)

func (k kinds) has(t Type) bool { return k&(1<<t.Kind) != 0 }

// signature is what an operation takes and yields.
type signature struct {
	result   kinds
	args     []kinds
	optional int   // how many of the last args may be left out
	rest     kinds // of any further operands
	object   bool
	extra    bool
}

var signatures = [OpHalt + 1]signature{
	OpPhi:       {result: scalar, rest: scalar},
	OpArbitrary: {result: scalar, rest: scalar},
	OpAdd:       {result: numeric, args: []kinds{numeric, numeric}},
	OpSub:       {result: numeric, args: []kinds{numeric | pointer, numeric | pointer}},
	OpMul:       {result: numeric, args: []kinds{numeric, numeric}},
	OpDiv:       {result: numeric, args: []kinds{numeric, numeric}},
	OpRem:       {result: integer, args: []kinds{integer, integer}},
	OpShl:       {result: integer, args: []kinds{integer, integer}},
	OpShr:       {result: integer, args: []kinds{integer, integer}},
	OpAnd:       {result: bitwise, args: []kinds{bitwise, bitwise}},
	OpOr:        {result: bitwise, args: []kinds{bitwise, bitwise}},
	OpXor:       {result: bitwise, args: []kinds{bitwise, bitwise}},
	OpNot:       {result: boolean, args: []kinds{boolean}},
	OpNeg:       {result: float, args: []kinds{float}},
	OpEq:        {result: boolean, args: []kinds{scalar, scalar}},
	OpNe:        {result: boolean, args: []kinds{scalar, scalar}},
	OpLt:        {result: boolean, args: []kinds{numeric | pointer, numeric | pointer}},
	OpLe:        {result: boolean, args: []kinds{numeric | pointer, numeric | pointer}},
	OpConvert:   {result: machine, args: []kinds{machine}},
	OpSelect:    {result: scalar, args: []kinds{boolean, scalar, scalar}},
	OpConcat:    {result: textual, args: []kinds{textual, textual}},
	OpOffset:    {result: pointer, args: []kinds{pointer, integer}, optional: 1},
	OpLoad:      {result: scalar, args: []kinds{pointer, textual}, optional: 1},
	OpStore:     {result: nothing, args: []kinds{pointer, scalar, textual}, optional: 1},
	OpCopy:      {result: nothing, args: []kinds{pointer, pointer, integer}, optional: 1},
	OpFill:      {result: nothing, args: []kinds{pointer, integer, integer}},
	OpAlloc:     {result: pointer, args: []kinds{integer}, optional: 1, object: true},
	OpSeal:      {result: nothing, args: []kinds{pointer}},
	OpClone:     {result: pointer, args: []kinds{pointer}, object: true},
	OpBegin:     {result: nothing, object: true},
	OpEnd:       {result: nothing, object: true},
	OpBind:      {result: nothing, args: []kinds{scalar}, optional: 1, object: true},
	OpRead:      {result: scalar, args: []kinds{scalar}, object: true},
	OpIndex:     {result: nothing, args: []kinds{integer}},
	OpAssert:    {result: nothing, args: []kinds{boolean}},
	OpAssume:    {result: nothing, args: []kinds{boolean}},
	OpFault:     {result: anything, extra: true},
	OpCall:      {result: anything, args: []kinds{pointer}, rest: scalar},
	OpResult:    {result: scalar, args: []kinds{scalar}},
	OpVarArgs:   {result: pointer},
	OpOpaque:    {result: anything, rest: scalar, extra: true},
	OpHavoc:     {result: anything},
	OpJump:      {result: nothing},
	OpBranch:    {result: nothing, args: []kinds{boolean}},
	OpSwitch:    {result: nothing, args: []kinds{bitwise}},
	OpChoose:    {result: nothing},
	OpReturn:    {result: nothing, rest: scalar},
	OpHalt:      {result: nothing},
}

func verifySignature(f *Function, v *Value) error {
	s, n := signatures[v.Op], len(v.Args)
	switch {
	case !s.result.has(v.Type):
		return fmt.Errorf("it cannot yield %s", v.Type)
	case n < len(s.args)-s.optional || n > len(s.args) && s.rest == 0 || v.Op == OpReturn && n != len(f.Results):
		return fmt.Errorf("it cannot have %d operands", n)
	case s.object && v.Object == nil:
		return errors.New("it has no Object")
	case (s.extra || v.Has(Masked)) && v.Extra == nil:
		return errors.New("it has no Extra")
	case v.Op == OpResult && v.Args[0].Op != OpCall:
		return errors.New("its operand is not a call")
	}
	for i, arg := range v.Args {
		if arg.Op == OpUnset {
			continue
		}
		allowed := s.rest
		if i < len(s.args) {
			allowed = s.args[i]
		}
		if !allowed.has(arg.Type) {
			return fmt.Errorf("operand %d cannot be %s", i, arg.Type)
		}
		if want := operandType(f, v, i); arg.Type.Kind != want.Kind || numeric.has(want) && arg.Type.Bits != want.Bits {
			return fmt.Errorf("operand %d is %s, not %s", i, arg.Type, want)
		}
	}
	return nil
}

// operandType returns the type whose kind and width operand i must have.
func operandType(f *Function, v *Value, i int) Type {
	switch v.Op {
	case OpPhi, OpAdd, OpMul, OpDiv, OpRem, OpAnd, OpOr, OpXor, OpNeg, OpRead:
		return v.Type
	case OpSub:
		if v.Args[0].Type.Kind == Ptr {
			return v.Args[0].Type
		}
		return v.Type
	case OpShl, OpShr:
		if i == 0 {
			return v.Type
		}
	case OpSelect:
		if i > 0 {
			return v.Type
		}
	case OpEq, OpNe, OpLt, OpLe:
		if v.Args[0].Op != OpUnset {
			return v.Args[0].Type
		}
	case OpReturn:
		return f.Results[i]
	}
	return v.Args[i].Type
}
