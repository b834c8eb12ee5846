package llvm

import (
	"regexp"
	"slices"
	"strings"

	ll "github.com/llir/llvm/ir"
	"github.com/llir/llvm/ir/value"

	"github.com/sunder/sunder/ir"
)

// A struct that is the value of an expression, as in make().cells, lives to the end of the full
// expression. Older versions of clang do not mark that, so the end is put after the last
// instruction that depends on the address of an array in it.

// temporaries gives the slots whose life begins before an instruction, or ends after it.
type temporaries struct {
	begin, end map[ll.Instruction][]*ll.InstAlloca
	// over has those whose life has ended before an instruction.
	over  map[ll.Instruction][]*ll.InstAlloca
	slots []*ll.InstAlloca
}

var valueSlot = regexp.MustCompile(`^(tmp|coerce|agg\.tmp|agg\.tmp\.ensured)\d*$`)

func (f *function) findTemporaries() {
	var slots []*ll.InstAlloca
	for _, block := range f.source.Blocks {
		for _, inst := range block.Insts {
			if decay, ok := inst.(*ll.InstGetElementPtr); ok && strings.HasPrefix(decay.LocalName, "arraydecay") {
				slot, ok := baseOf(decay).(*ll.InstAlloca)
				if ok && f.variables[slot].Variable == nil && valueSlot.MatchString(slot.LocalName) && !slices.Contains(slots, slot) {
					slots = append(slots, slot)
				}
			}
		}
	}
	literals := f.compoundLiterals()
	if len(slots)+len(literals) == 0 || !f.hasDebugInfo {
		return
	}
	f.temporaries = temporaries{begin: map[ll.Instruction][]*ll.InstAlloca{}, end: map[ll.Instruction][]*ll.InstAlloca{}}
	for _, slot := range slots {
		f.boundTemporary(slot)
	}
	if len(literals) > 0 {
		f.boundLiterals(literals)
	}
}

func baseOf(address value.Value) value.Value {
	for range 64 { // unreachable code may derive an address from itself
		step, ok := uncast(address).(*ll.InstGetElementPtr)
		if !ok {
			break
		}
		address = step.Src
	}
	return uncast(address)
}

// boundTemporary follows what depends on slot, in the order of the text. If a branch depends on
// it, the expression goes on in blocks that cannot be told from those of the next statement.
func (f *function) boundTemporary(slot *ll.InstAlloca) {
	depends := map[value.Value]bool{slot: true}
	uses := func(user interface{ Operands() []*value.Value }) bool {
		return slices.ContainsFunc(user.Operands(), func(x *value.Value) bool { return depends[unwrap(*x)] })
	}
	var first, last ll.Instruction
	var home *ll.Block
	kept, branches := false, false
	for _, block := range f.source.Blocks {
		for _, inst := range block.Insts {
			if !uses(inst) {
				continue
			}
			if name, ok := intrinsicName(inst); ok && strings.HasPrefix(name, "lifetime.") {
				return
			}
			if first == nil {
				first, home = inst, block
			}
			if v, ok := inst.(value.Value); ok {
				depends[v] = true
			}
			if _, isPhi := inst.(*ll.InstPhi); !isPhi && !f.checks.skipped[inst] {
				last = inst
			}
			store, isStore := inst.(*ll.InstStore)
			_, isCall := inst.(*ll.InstCall)
			kept = kept || isCall || isStore && depends[store.Src]
		}
		if _, returns := block.Term.(*ll.TermRet); !returns && f.checks.byBlock[block] == nil && uses(block.Term) {
			branches = true
		}
	}
	switch {
	case !kept:
	case branches:
		pos, _ := f.debugPos(last)
		f.caveat(unmarkedScope, pos)
	default:
		f.temporaries.slots = append(f.temporaries.slots, slot)
		first = f.startOfChoice(first, home)
		f.temporaries.begin[first] = append(f.temporaries.begin[first], slot)
		f.temporaries.end[last] = append(f.temporaries.end[last], slot)
	}
}

// startOfChoice moves an instruction in an arm of c ? x : y back to before the branch, since either arm may fill the slot.
func (f *function) startOfChoice(inst ll.Instruction, block *ll.Block) ll.Instruction {
	for i := slices.Index(f.source.Blocks, block); i > 0 && strings.HasPrefix(block.LocalName, "cond."); {
		i--
		block = f.source.Blocks[i]
		for _, earlier := range slices.Backward(block.Insts) {
			_, isPhi := earlier.(*ll.InstPhi)
			if _, isIntrinsic := intrinsicName(earlier); !isPhi && !isIntrinsic && !f.checks.skipped[earlier] {
				inst = earlier
				break
			}
		}
	}
	return inst
}

func (f *function) markTemporaries(op ir.Op, slots []*ll.InstAlloca) {
	for _, slot := range slots {
		if o := f.values[slot]; o != nil {
			f.lifetime(op, o.parts[0])
		}
	}
}

// noteUnboundedTemporaries lists those whose guessed start turned out not to come before every use.
func (f *function) noteUnboundedTemporaries() {
	for _, slot := range f.temporaries.slots {
		if o := f.values[slot]; o != nil && o.parts[0].Op == ir.OpAddr && !o.parts[0].Object.Scoped {
			f.caveat(unmarkedScope, o.parts[0].Object.Pos)
		}
	}
}
