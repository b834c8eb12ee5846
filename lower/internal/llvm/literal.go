package llvm

import (
	"slices"
	"strings"

	ll "github.com/llir/llvm/ir"
	"github.com/llir/llvm/ir/value"

	"github.com/sunder/sunder/frontend/llvm"
)

// Clang does not mark the life of a compound literal. The debug information says which block
// each instruction is in, so the life is over by the first access or call outside the literal's.

func isCompoundLiteral(slot *ll.InstAlloca) bool {
	return strings.HasPrefix(slot.LocalName, ".compoundliteral")
}

func (f *function) compoundLiterals() map[value.Value]*ll.InstAlloca {
	var slots map[value.Value]*ll.InstAlloca
	for _, inst := range f.source.Blocks[0].Insts {
		if slot, ok := inst.(*ll.InstAlloca); ok && isCompoundLiteral(slot) {
			if slots == nil {
				slots = map[value.Value]*ll.InstAlloca{}
			}
			slots[slot] = slot
		}
	}
	return slots
}

// blockOf returns the block of the function's own source that holds inst, and whether that is known.
func (f *function) blockOf(inst ll.Instruction) (*llvm.Block, bool) {
	location := f.Location(inst)
	for location != nil && location.InlinedAt != nil {
		location = location.InlinedAt
	}
	if location == nil || location.Line == 0 {
		return nil, false
	}
	return location.Block, true
}

// boundLiterals starts each life at the first mention of its slot. It empties slots.
func (f *function) boundLiterals(slots map[value.Value]*ll.InstAlloca) {
	f.temporaries.over = map[ll.Instruction][]*ll.InstAlloca{}
	for _, block := range f.source.Blocks {
		for i, inst := range block.Insts {
			for _, x := range inst.Operands() {
				slot := slots[unwrap(*x)]
				if slot == nil {
					continue
				}
				delete(slots, slot)
				name, _ := intrinsicName(inst)
				if scope, known := f.blockOf(inst); known && scope != nil && !strings.HasPrefix(name, "lifetime.") {
					f.temporaries.begin[inst] = append(f.temporaries.begin[inst], slot)
					f.endOutside(scope, slot, block, i)
				}
			}
		}
	}
}

func (f *function) endOutside(scope *llvm.Block, slot *ll.InstAlloca, from *ll.Block, index int) {
	seen := map[*ll.Block]bool{}
	for work := []*ll.Block{from}; len(work) > 0; work, index = work[1:], 0 {
		insts := work[0].Insts[index:]
		outside := slices.IndexFunc(insts, func(inst ll.Instruction) bool {
			switch inst.(type) {
			case *ll.InstLoad, *ll.InstStore, *ll.InstCall:
				name, _ := intrinsicName(inst)
				block, known := f.blockOf(inst)
				return known && !scope.Contains(block) && !isDebugIntrinsic(name) && !strings.HasPrefix(name, "lifetime.") && !f.isCleanup(inst)
			}
			return false
		})
		if outside >= 0 {
			f.temporaries.over[insts[outside]] = append(f.temporaries.over[insts[outside]], slot)
			continue
		}
		for _, next := range f.successors(work[0]) {
			if !seen[next] {
				seen[next], work = true, append(work, next)
			}
		}
	}
}

// isCleanup recognises what clang does at the closing brace of a block, to which it gives the position of the block outside.
func (f *function) isCleanup(inst ll.Instruction) bool {
	return slices.ContainsFunc(inst.Operands(), func(x *value.Value) bool {
		slot, ok := uncast(*x).(*ll.InstAlloca)
		_, isCall := inst.(*ll.InstCall)
		return ok && (f.variables[slot].Variable == nil || isCall && f.variables[slot].Inner)
	})
}
