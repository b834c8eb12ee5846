package llvm

import (
	"strings"

	ll "github.com/llir/llvm/ir"
	"github.com/llir/llvm/ir/enum"
	"github.com/llir/llvm/ir/types"
	"github.com/llir/llvm/ir/value"

	"github.com/sunder/sunder/ir"
)

// Clang is run with some of its sanitizers on, because their checks are the only
// trace of what it folds away. This file recognises those checks, so that each
// becomes a flag on the operation that it guards, or an OpFault, and no branch.

// checkKind is the operand of llvm.ubsantrap.
type checkKind int64

const (
	addCheck      checkKind = 0
	quotientCheck checkKind = 3
	mulCheck      checkKind = 12
	negateCheck   checkKind = 13
	shiftCheck    checkKind = 20
	subCheck      checkKind = 21
	lengthCheck   checkKind = 24
	divisorCheck  checkKind = -1 // calls a handler, not the trap
)

// fault is a finding that needs no analysis. The rules are those of absint/check.
type fault struct{ rule, message string }

var (
	foldedDivision = &fault{"division-by-zero", "division of a constant by zero"}
	foldedOverflow = &fault{"signed-overflow", "signed overflow in a constant expression"}
	foldedCount    = &fault{"invalid-shift", "shift by a constant that is negative, or not less than the width of the type"}
	foldedShift    = &fault{"signed-overflow", "left shift of a signed constant that is negative, or whose result does not fit"}
	foldedUnknown  = &fault{"division-by-zero", "a constant expression has no defined value, as when it divides by zero or shifts too far"}
)

// check is a branch that lowering replaces by going straight on.
type check struct {
	next  *ll.Block
	fault *fault // not nil if the check certainly fails, and no instruction is left to show it
}

type checks struct {
	byBlock map[*ll.Block]*check
	skipped map[ll.Instruction]bool // they only compute the conditions
	guarded map[ll.Instruction]bool // left shifts and overflow intrinsics that must not overflow
	lengths map[value.Value]bool    // the lengths of variable-length arrays, with whether each is signed
	folded  bool                    // some check has a fault, which explains the poison after it

	preds map[*ll.Block]int
}

func findChecks(f *ll.Func) (c checks) {
	for _, block := range f.Blocks {
		branch, ok := block.Term.(*ll.TermCondBr)
		if !ok {
			continue
		}
		targets := targetsOf(branch)
		kind, ok := failureKind(targets[1])
		if !ok {
			continue
		}
		if c.byBlock == nil {
			c.start(f)
		}
		if next := targets[0]; c.preds[next] == 1 && next != f.Blocks[0] && len(phisOf(next)) == 0 {
			c.add(block, kind, branch.Cond, next)
		}
	}
	return c
}

func (c *checks) start(f *ll.Func) {
	c.byBlock, c.preds = map[*ll.Block]*check{}, map[*ll.Block]int{}
	c.lengths = map[value.Value]bool{}
	c.skipped, c.guarded = map[ll.Instruction]bool{}, map[ll.Instruction]bool{}
	for _, block := range f.Blocks {
		for _, target := range targetsOf(block.Term) {
			c.preds[target]++
		}
	}
}

// failureKind recognises the block that a failed check goes to.
func failureKind(block *ll.Block) (checkKind, bool) {
	if _, ok := block.Term.(*ll.TermUnreachable); !ok || len(block.Insts) == 0 {
		return 0, false
	}
	call, ok := block.Insts[len(block.Insts)-1].(*ll.InstCall)
	if !ok {
		return 0, false
	}
	switch name := calleeName(call.Callee); {
	case name == "llvm.ubsantrap" && len(call.Args) == 1:
		kind, ok := literal(call.Args[0])
		return checkKind(kind), ok
	case name == "__ubsan_handle_divrem_overflow_abort":
		return divisorCheck, true
	}
	return 0, false
}

func (c *checks) add(block *ll.Block, kind checkKind, condition value.Value, next *ll.Block) {
	var folded *fault
	switch kind {
	case addCheck, subCheck, mulCheck, negateCheck:
		if call := overflowCall(condition); call != nil {
			c.guarded[call] = true
		} else if _, constant := literal(condition); !constant {
			return // unsigned overflow, which the user asked clang to check
		}
		folded = foldedOverflow
	case quotientCheck:
		folded = foldedOverflow
	case divisorCheck:
		if !dividesByZero(next) {
			folded = foldedDivision
		}
	case shiftCheck:
		if len(phisOf(block)) > 0 && c.addSignedShift(block, next) {
			c.skip(condition, 0)
			return
		}
		folded = countFault(next)
	case lengthCheck:
		if test, ok := condition.(*ll.InstICmp); ok {
			c.lengths[test.X] = test.Pred == enum.IPredSGT
		}
	default:
		return
	}
	if !isFalse(condition) {
		folded = nil
	}
	c.record(block, next, folded)
	c.skip(condition, 0)
}

func (c *checks) record(block, next *ll.Block, folded *fault) {
	c.byBlock[block] = &check{next, folded}
	c.folded = c.folded || folded != nil
}

// overflowCall matches the negated flag of a signed overflow intrinsic.
func overflowCall(condition value.Value) *ll.InstCall {
	if negation, ok := condition.(*ll.InstXor); ok {
		if flag, ok := negation.X.(*ll.InstExtractValue); ok {
			if call, ok := flag.X.(*ll.InstCall); ok {
				if name := calleeName(call.Callee); strings.HasPrefix(name, "llvm.s") && strings.Contains(name, ".with.overflow.") {
					return call
				}
			}
		}
	}
	return nil
}

// addSignedShift matches the diamond that tests the count in head, the bits
// shifted out in side, and both results in join.
func (c *checks) addSignedShift(join, next *ll.Block) bool {
	phi := join.Insts[0].(*ll.InstPhi)
	if len(phi.Incs) != 2 || len(join.Insts) > 2 || c.preds[join] != 2 || !phi.Type().Equal(types.I1) {
		return false
	}
	head, side := phi.Incs[0].Pred.(*ll.Block), phi.Incs[1].Pred.(*ll.Block)
	branch, ok := head.Term.(*ll.TermCondBr)
	if !ok || branch.TargetTrue != value.Value(side) || branch.TargetFalse != value.Value(join) || c.preds[side] != 1 {
		return false
	}
	shifts := 0
	for _, inst := range side.Insts {
		switch inst.(type) {
		case *ll.InstLShr:
			shifts++
		case *ll.InstSub, *ll.InstICmp:
		default:
			return false
		}
	}
	var folded *fault
	if isFalse(branch.Cond) {
		folded = countFault(next)
	} else if isFalse(phi.Incs[1].X) {
		folded = foldedShift
	}
	// C++ shifts once more, to allow a result in the sign bit.
	if shift, ok := firstInstruction(next).(*ll.InstShl); ok && shifts == 1 {
		c.guarded[shift] = true
	}
	c.record(head, join, folded)
	c.record(join, next, nil)
	c.skip(branch.Cond, 0)
	c.skipped[phi] = true
	return true
}

// skip marks the logic that computes a condition. An operand of the comparisons is the program's own.
func (c *checks) skip(condition value.Value, depth int) {
	var operands []value.Value
	switch v := condition.(type) {
	case *ll.InstAnd:
		operands = []value.Value{v.X, v.Y}
	case *ll.InstOr:
		operands = []value.Value{v.X, v.Y}
	case *ll.InstICmp, *ll.InstXor:
	default:
		return
	}
	c.skipped[condition.(ll.Instruction)] = true
	for _, operand := range operands {
		if depth < 4 {
			c.skip(operand, depth+1)
		}
	}
}

func firstInstruction(block *ll.Block) ll.Instruction {
	if len(block.Insts) == 0 {
		return nil
	}
	return block.Insts[0]
}

// countFault is the fault of a bad constant count, unless the shift is still there to show it.
func countFault(next *ll.Block) *fault {
	var count value.Value
	switch shift := firstInstruction(next).(type) {
	case *ll.InstShl:
		count = shift.Y
	case *ll.InstLShr:
		count = shift.Y
	case *ll.InstAShr:
		count = shift.Y
	}
	if n, ok := literal(count); ok && uint64(n) >= count.Type().(*types.IntType).BitSize {
		return nil
	}
	return foldedCount
}

// dividesByZero reports whether a division by a literal zero follows, perhaps after the check for overflow.
func dividesByZero(next *ll.Block) bool {
	if branch, ok := next.Term.(*ll.TermCondBr); ok && len(next.Insts) == 0 {
		next = branch.TargetTrue.(*ll.Block)
	}
	switch division := firstInstruction(next).(type) {
	case *ll.InstSDiv:
		return isFalse(division.Y)
	case *ll.InstUDiv:
		return isFalse(division.Y)
	case *ll.InstSRem:
		return isFalse(division.Y)
	case *ll.InstURem:
		return isFalse(division.Y)
	}
	return false
}

// passCheck lets the next block continue the current one.
func (f *function) passCheck(c *check) {
	if c.fault != nil {
		f.emitFault(c.fault)
	}
	f.blocks[c.next] = f.b.Block
}

func (f *function) emitFault(what *fault) {
	f.b.Emit(ir.OpFault, ir.Type{}).Extra = &ir.Extra{Rule: what.rule, Text: what.message}
}

// notePoison reports the use of an integer that clang folded to poison with no check to say why.
func (f *function) notePoison(t types.Type) {
	if f.literal && !f.checks.folded && types.IsInt(t) {
		f.emitFault(foldedUnknown)
	}
}
