package llvm

import (
	"slices"

	ll "github.com/llir/llvm/ir"
	"github.com/llir/llvm/ir/constant"
	"github.com/llir/llvm/ir/enum"
	"github.com/llir/llvm/ir/types"
	"github.com/llir/llvm/ir/value"

	"github.com/sunder/sunder/frontend/llvm"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

func blocksOf(targets ...value.Value) []*ll.Block {
	blocks := make([]*ll.Block, 0, len(targets))
	for _, target := range targets {
		if block, ok := target.(*ll.Block); ok && block != nil {
			blocks = append(blocks, block)
		}
	}
	return blocks
}

// targetsOf is llir's Succs without its cache, which would write to the module.
func targetsOf(term ll.Terminator) []*ll.Block {
	switch term := term.(type) {
	case *ll.TermBr:
		return blocksOf(term.Target)
	case *ll.TermCondBr:
		return blocksOf(term.TargetTrue, term.TargetFalse)
	case *ll.TermSwitch:
		targets := []value.Value{term.TargetDefault}
		for _, c := range term.Cases {
			targets = append(targets, c.Target)
		}
		return blocksOf(targets...)
	case *ll.TermIndirectBr:
		return blocksOf(term.ValidTargets...)
	case *ll.TermInvoke:
		return blocksOf(term.NormalRetTarget, term.ExceptionRetTarget)
	case *ll.TermCallBr:
		return append(blocksOf(term.NormalRetTarget), blocksOf(term.OtherRetTargets...)...)
	case *ll.TermCatchSwitch:
		return append(blocksOf(term.Handlers...), blocksOf(term.DefaultUnwindTarget)...)
	case *ll.TermCatchRet:
		return blocksOf(term.Target)
	case *ll.TermCleanupRet:
		return blocksOf(term.UnwindTarget)
	case *llvm.UnknownTerm:
		return term.Targets
	}
	return nil
}

// successors leaves out the edges that lowering drops.
func (f *function) successors(block *ll.Block) []*ll.Block {
	if check := f.checks.byBlock[block]; check != nil {
		return []*ll.Block{check.next}
	}
	targets := targetsOf(block.Term)
	if invoke, ok := block.Term.(*ll.TermInvoke); ok && invocation(invoke).has(enum.FuncAttrNoUnwind) {
		return targets[:1]
	}
	return targets
}

func (f *function) terminator(block *ll.Block) {
	if check := f.checks.byBlock[block]; check != nil {
		f.passCheck(check)
		return
	}
	f.checkComputedGoto(block)
	targets := f.successors(block)
	switch term := block.Term.(type) {
	case *ll.TermRet:
		f.leave(term.X)
	case *ll.TermBr:
		f.branch(block, ir.OpJump, nil, targets)
	case *ll.TermCondBr:
		f.branch(block, ir.OpBranch, f.scalar(term.Cond), targets)
	case *ll.TermSwitch:
		f.switchOn(block, term, targets)
	case *ll.TermInvoke:
		f.invoke(block, term, targets)
	case *ll.TermCallBr:
		f.values[term] = f.opaque("inline assembly", term.Type(), f.allParts(term.Args...)...)
		f.choose(block, targets)
	case *ll.TermCatchSwitch, *ll.TermCatchRet, *ll.TermCleanupRet:
		f.opaque("Windows exception handling", types.Void)
		f.choose(block, targets)
	case *llvm.UnknownTerm:
		f.values[term] = f.unknown(&term.UnknownOp)
		f.choose(block, targets)
	case *ll.TermUnreachable:
		f.noteUnreachable(block)
		f.choose(block, targets)
	default: // indirectbr and resume
		f.choose(block, targets)
	}
}

func (f *function) leave(result value.Value) {
	var parts []*ir.Value
	if result != nil {
		parts = slices.Clone(f.operand(result).parts)
	}
	if !slices.EqualFunc(parts, f.b.Func.Results, func(v *ir.Value, t ir.Type) bool { return sameRepresentation(v.Type, t) }) {
		f.fail("the value returned does not have the function's result type")
	}
	f.b.End(ir.OpReturn, parts)
}

func (f *function) choose(from *ll.Block, targets []*ll.Block) {
	if len(targets) == 0 {
		f.b.End(ir.OpHalt, nil)
		return
	}
	f.branch(from, ir.OpChoose, nil, targets)
}

func (f *function) switchOn(from *ll.Block, term *ll.TermSwitch, targets []*ll.Block) {
	x := f.scalar(term.X)
	cases := make([]num.Int, len(term.Cases))
	for i, c := range term.Cases {
		label, ok := c.X.(*constant.Int)
		if !ok || x.Type.Kind != ir.Int && x.Type.Kind != ir.Bool {
			f.choose(from, targets)
			return
		}
		cases[i] = number(x.Type, signedValue(label)).Int
	}
	if len(cases) == 0 {
		f.branch(from, ir.OpJump, nil, targets)
		return
	}
	f.branch(from, ir.OpSwitch, x, targets).Extra = &ir.Extra{Cases: cases}
}

// invoke lets a call unwind after any part of the program has run. The callee's
// own faults are found on the normal path.
func (f *function) invoke(from *ll.Block, term *ll.TermInvoke, targets []*ll.Block) {
	call := invocation(term)
	if len(targets) > 1 {
		normal := f.fork("invoke", "unwind")
		f.b.Emit(ir.OpHavoc, ir.Type{})
		f.branch(from, ir.OpJump, nil, targets[1:])
		f.b.Block = normal
	}
	f.values[term] = f.call(call)
	f.branch(from, ir.OpJump, nil, targets[:1])
}

// fork ends the block with a choice of two new ones. It goes on in the second, and returns the first.
func (f *function) fork(firstName, secondName string) *ir.Block {
	first, second := f.b.Func.NewBlock(firstName), f.b.Func.NewBlock(secondName)
	f.b.End(ir.OpChoose, nil, first, second)
	f.b.Block = second
	return first
}

// branch ends the current block, which stands for the end of from, and gives the phis of the targets their operands.
func (f *function) branch(from *ll.Block, op ir.Op, condition *ir.Value, targets []*ll.Block) *ir.Value {
	succs := make([]*ir.Block, len(targets))
	for i, target := range targets {
		if target == f.source.Blocks[0] {
			f.fail("a branch goes to the entry block")
		}
		succs[i] = f.enter(target)
		for _, phi := range phisOf(target) {
			f.feed(phi, from)
		}
	}
	if condition == nil {
		return f.b.End(op, nil, succs...)
	}
	return f.b.End(op, []*ir.Value{condition}, succs...)
}

func phisOf(block *ll.Block) (phis []*ll.InstPhi) {
	for _, inst := range block.Insts {
		phi, ok := inst.(*ll.InstPhi)
		if !ok {
			break
		}
		phis = append(phis, phi)
	}
	return phis
}

// enter returns the block at which target starts, and creates it with empty phis if it is new.
func (f *function) enter(target *ll.Block) *ir.Block {
	if block := f.blocks[target]; block != nil {
		return block
	}
	b := ir.Builder{Func: f.b.Func, Block: f.b.Func.NewBlock(target.LocalName), Pos: f.b.Pos}
	if pos, ok := f.firstPos(target); ok {
		b.Pos = pos
	}
	for _, phi := range phisOf(target) {
		if !f.hasDebugInfo {
			b.Pos = f.textPos(phi)
		}
		f.values[phi] = f.eachPart(phi.Type(), func(_ int, t ir.Type) *ir.Value { return b.Emit(ir.OpPhi, t) })
	}
	f.blocks[target] = b.Block
	return b.Block
}

func (f *function) feed(phi *ll.InstPhi, from *ll.Block) {
	x := f.incomingValue(phi, from)
	if x == nil {
		f.node = phi
		f.fail("the phi %s has no value for its predecessor %s", phi.Ident(), from.Ident())
		return
	}
	lower := f.innerOperand
	if _, onlyEdge := from.Term.(*ll.TermBr); onlyEdge {
		lower = f.operand
	}
	for i, part := range lower(x).parts {
		v := f.values[phi].parts[i]
		v.Args = append(v.Args, part)
	}
}

func (f *function) incomingValue(phi *ll.InstPhi, from *ll.Block) value.Value {
	const short = 16
	if len(phi.Incs) <= short {
		for _, incoming := range phi.Incs {
			if incoming.Pred == value.Value(from) {
				return incoming.X
			}
		}
		return nil
	}
	if f.incoming[phi] == nil {
		f.incoming[phi] = make(map[value.Value]value.Value, len(phi.Incs))
		for _, incoming := range phi.Incs {
			f.incoming[phi][incoming.Pred] = incoming.X
		}
	}
	return f.incoming[phi][from]
}
