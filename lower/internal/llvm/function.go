package llvm

import (
	"fmt"
	"slices"

	ll "github.com/llir/llvm/ir"
	"github.com/llir/llvm/ir/enum"
	"github.com/llir/llvm/ir/value"

	"github.com/sunder/sunder/frontend/llvm"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/lower/internal/ssa"
)

// function lowers one body.
type function struct {
	*module
	source *ll.Func
	b      *ir.Builder
	node   llvm.Node // being lowered
	err    error

	// literal code follows the source statement by statement, as clang -O0 does.
	literal      bool
	hasDebugInfo bool

	values       map[value.Value]*operand
	blocks       map[*ll.Block]*ir.Block
	incoming     map[*ll.InstPhi]map[value.Value]value.Value // for phis with many predecessors
	checks       checks
	temporaries  temporaries
	variables    map[value.Value]declaration // by address
	indirect     map[value.Value]declaration // by the address of a pointer to the variable
	bound        map[*llvm.Variable]*ir.Object
	rawLoads     map[*ll.InstLoad]bool
	masks        map[*ll.InstStore]uint64 // of stores to bit-fields
	extractsBits map[llvm.Node]bool       // the shifts and masks that read a bit-field
	undeclared   []*ir.Object             // compound literals, and variables whose declaration is never reached
	guessed      []*ir.Object             // compound literals, whose life may be shorter than it is taken to be
	inner        []*ir.Object             // variables of inner blocks
	restores     bool                     // the function has an llvm.stackrestore
}

func (m *module) defineFunction(source *ll.Func, target *ir.Function) error {
	size := 0
	for _, block := range source.Blocks {
		size += len(block.Insts)
	}
	f := &function{
		module:       m,
		source:       source,
		b:            ir.NewBuilder(target),
		node:         source,
		literal:      !m.rewritten || hasAttr(source, enum.FuncAttrOptNone) && !rustSymbol.MatchString(source.GlobalName),
		hasDebugInfo: m.Subprogram(source) != nil,
		values:       make(map[value.Value]*operand, size),
		blocks:       make(map[*ll.Block]*ir.Block, len(source.Blocks)),
		incoming:     map[*ll.InstPhi]map[value.Value]value.Value{},
		variables:    map[value.Value]declaration{},
		indirect:     map[value.Value]declaration{},
		bound:        map[*llvm.Variable]*ir.Object{},
		rawLoads:     map[*ll.InstLoad]bool{},
		masks:        map[*ll.InstStore]uint64{},
		extractsBits: map[llvm.Node]bool{},
	}
	f.findDeclarations()
	if f.literal {
		f.checks = findChecks(source)
		f.findRawLoads()
		f.findTemporaries()
	}
	f.parameters()
	f.blocks[source.Blocks[0]] = f.b.Block
	for _, block := range f.reversePostorder() {
		f.block(block)
	}
	if f.err != nil {
		return f.err
	}
	if f.restores {
		endStackSites(target)
	}
	tree := target.Dominators()
	if use := undominatedUse(target, tree); use != nil {
		return fmt.Errorf("%s: in '%s', a value is used on a path that does not define it", use.Pos, target.Name)
	}
	dropBypassedScopes(target, tree)
	f.noteUnboundedTemporaries()
	f.noteOrigin()
	m.symbols[source].ResultSlot = f.resultSlot()
	f.excuseDiscardedLoads()
	ssa.Build(target, m.keepVariables)
	return nil
}

// fail records that the instruction being lowered is malformed.
func (f *function) fail(format string, args ...any) {
	if f.err == nil {
		f.err = fmt.Errorf("%s: %s", f.textPos(f.node), fmt.Sprintf(format, args...))
	}
}

// reversePostorder lists the reachable blocks so that definitions come before
// their uses. Where the order is free, it is that of the branches.
func (f *function) reversePostorder() []*ll.Block {
	type frame struct {
		block *ll.Block
		succs []*ll.Block
	}
	entry := f.source.Blocks[0]
	order := make([]*ll.Block, 0, len(f.source.Blocks))
	seen := map[*ll.Block]bool{entry: true}
	for stack := []frame{{entry, f.successors(entry)}}; len(stack) > 0; {
		top := &stack[len(stack)-1]
		if len(top.succs) == 0 {
			order, stack = append(order, top.block), stack[:len(stack)-1]
			continue
		}
		next := top.succs[len(top.succs)-1]
		top.succs = top.succs[:len(top.succs)-1]
		if !seen[next] {
			seen[next] = true
			stack = append(stack, frame{next, f.successors(next)})
		}
	}
	slices.Reverse(order)
	return order
}

func (f *function) block(block *ll.Block) {
	if f.b.Block = f.blocks[block]; f.b.Block == nil {
		return // only after an error
	}
	// The entry starts at the function's own position.
	if pos, ok := f.firstPos(block); ok && block != f.source.Blocks[0] {
		f.b.Pos = pos
	}
	for i, inst := range block.Insts {
		if _, isPhi := inst.(*ll.InstPhi); isPhi || f.checks.skipped[inst] {
			continue
		}
		f.node = inst
		if name, ok := intrinsicName(inst); ok && isDebugIntrinsic(name) {
			f.bind(inst)
			continue
		}
		f.moveTo(inst)
		f.markTemporaries(ir.OpEnd, f.temporaries.over[inst])
		f.markTemporaries(ir.OpBegin, f.temporaries.begin[inst])
		if result := f.instruction(inst, block, block.Insts[i+1:]); result != nil {
			f.values[inst.(value.Value)] = result
		}
		f.markTemporaries(ir.OpEnd, f.temporaries.end[inst])
	}
	f.node = block.Term
	f.moveTo(block.Term)
	f.terminator(block)
}

// undominatedUse finds a use that breaks the rule of SSA, which the reader does not check.
func undominatedUse(f *ir.Function, tree *ir.DomTree) *ir.Value {
	for _, block := range f.Blocks {
		for _, v := range block.Instrs {
			for i, arg := range v.Args {
				if arg.Block != nil && !tree.Dominates(arg.Block, placeOfUse(v, i)) {
					return v
				}
			}
		}
	}
	return nil
}

func placeOfUse(v *ir.Value, operand int) *ir.Block {
	if v.Op == ir.OpPhi {
		return v.Block.Preds[operand]
	}
	return v.Block
}
