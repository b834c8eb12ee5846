package llvm

import (
	"strconv"

	ll "github.com/llir/llvm/ir"
	"github.com/llir/llvm/ir/constant"

	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/lower/internal/link"
)

// labelAddress stands for the address of a label by that of a byte of its own, which is not null.
func (m *module) labelAddress(c *constant.BlockAddress) *ir.Value {
	key := c.Ident()
	if m.labels[key] == nil {
		m.labels[key] = m.objectAddress(&ir.Object{Storage: ir.Global, Size: 1, ReadOnly: true})
		m.unit.Symbols = append(m.unit.Symbols, &link.Symbol{Name: "label." + strconv.Itoa(len(m.labels)), Linkage: link.Private, Address: m.labels[key]})
	}
	return m.labels[key]
}

// checkComputedGoto checks the target of a computed goto that ends block. Clang sends all
// those of a function to one indirectbr with no position, so each is checked on its way there.
func (f *function) checkComputedGoto(block *ll.Block) {
	switch term := block.Term.(type) {
	case *ll.TermBr:
		for _, next := range blocksOf(term.Target) {
			if phi := sharedTarget(next); phi != nil {
				if x := f.incomingValue(phi, block); x != nil {
					f.checkJump(f.innerOperand(x))
				}
			}
		}
	case *ll.TermIndirectBr:
		if phi := sharedTarget(block); phi == nil || !f.literal {
			f.checkJump(f.innerOperand(term.Addr))
		}
	}
}

// sharedTarget returns the phi by which a block that does nothing else jumps, or nil.
func sharedTarget(block *ll.Block) *ll.InstPhi {
	if jump, ok := block.Term.(*ll.TermIndirectBr); ok && len(block.Insts) == 1 {
		if phi, ok := block.Insts[0].(*ll.InstPhi); ok && jump.Addr == phi {
			return phi
		}
	}
	return nil
}

// checkJump reads through a target that is null.
func (f *function) checkJump(target *operand) {
	p := target.parts[0]
	if p.Type.Kind != ir.Ptr {
		return
	}
	null, valid := f.b.Func.NewBlock("goto.null"), f.b.Func.NewBlock("goto.valid")
	f.b.End(ir.OpBranch, []*ir.Value{f.b.Emit(ir.OpEq, boolean, p, zero(p.Type))}, null, valid)
	f.b.Block = null
	f.loadScalar(target, 0, integer(8), ir.Raw)
	f.b.End(ir.OpHalt, nil)
	f.b.Block = valid
}
