package llvm

import (
	"strings"

	ll "github.com/llir/llvm/ir"
	"github.com/llir/llvm/ir/types"

	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
	"github.com/sunder/sunder/lower/internal/spell"
)

// vaList is the layout of a target's va_list. Clang expands va_arg to code that
// reads saved registers first, and then the stack. Lowering says that the
// registers are used up, so all arguments come from OpVarArgs.
type vaList struct {
	size     int64
	stack    int64     // the offset of the pointer to the arguments on the stack
	areas    []int64   // the offsets of the pointers to saved registers
	counters []counter // of the registers used
}

type counter struct {
	offset    int64
	bits      uint16
	exhausted int64
}

func (m *module) vaList() vaList {
	triple, word := m.TargetTriple, m.word.Size()
	arch, _, _ := strings.Cut(triple, "-")
	on := func(systems ...string) bool {
		for _, system := range systems {
			if strings.Contains(triple, system) {
				return true
			}
		}
		return false
	}
	switch windows := on("windows", "win32", "mingw", "cygwin", "uefi"); {
	case (strings.HasPrefix(arch, "x86_64") || arch == "amd64" || arch == "" && word == 8) && !windows:
		return vaList{8 + 2*word, 8, []int64{8 + word}, []counter{{0, 32, 48}, {4, 32, 176}}}
	case (strings.HasPrefix(arch, "aarch64") || arch == "arm64") && !windows && !on("apple"):
		return vaList{3*word + 8, 0, []int64{word, 2 * word}, []counter{{3 * word, 32, 0}, {3*word + 4, 32, 0}}}
	case (arch == "powerpc" || arch == "powerpcle" || arch == "ppc") && !on("apple", "aix"):
		return vaList{12, 4, []int64{8}, []counter{{0, 8, 8}, {1, 8, 8}}}
	case arch == "s390x" && !on("zos"):
		return vaList{32, 16, []int64{24}, []counter{{0, 64, 5}, {8, 64, 4}}}
	}
	return vaList{size: word}
}

func (f *function) vaStart(list *operand) {
	layout := f.vaList()
	for _, c := range layout.counters {
		f.storeScalar(list, c.offset, small(integer(c.bits), c.exhausted), 0)
	}
	f.storeScalar(list, layout.stack, f.b.Emit(ir.OpVarArgs, f.pointer), 0)
	for _, offset := range layout.areas {
		f.storeScalar(list, offset, zero(f.pointer), 0)
	}
}

// vaEnd unsets the pointer to the arguments, so that a later use of the list is an unset read.
func (f *function) vaEnd(list *operand) {
	f.storeScalar(list, f.vaList().stack, &ir.Value{Op: ir.OpUnset, Type: f.pointer}, 0)
}

func (f *function) vaCopy(to, from *operand) {
	f.copyBytes(to, from, scalarOperand(small(f.word, f.vaList().size), spell.Expr{}))
}

func (f *function) vaArg(inst *ll.InstVAArg) *operand {
	list, stack := f.operand(inst.ArgList), f.vaList().stack
	next := f.loadScalar(list, stack, f.pointer, 0)
	f.storeScalar(list, stack, f.offsetBy(next, num.Of(f.slots(inst.ArgType)*f.word.Size())), 0)
	return f.loadParts(scalarOperand(next, spell.Expr{}), inst.ArgType, 0)
}

func (m *module) slots(t types.Type) int64 {
	return (m.Layout.Size(t) + m.word.Size() - 1) / m.word.Size()
}

// spread turns a struct passed by value as an unnamed argument into the words that va_arg will find.
func (f *function) spread(pointer *operand, t types.Type) *operand {
	size, word := f.Layout.Size(t), f.word.Size()
	if f.slots(t) > maxParts {
		return f.opaque(coarseValue, types.I8Ptr, pointer.parts...)
	}
	// Pointers, and floats that fill their slots, keep their types.
	kept := map[int64]ir.Type{}
	for _, p := range f.shapeOf(t).parts {
		if p.typ.Kind == ir.Ptr || p.typ.Kind == ir.Float && p.typ.Size() >= word {
			kept[p.offset] = p.typ
		}
	}
	words := &operand{}
	for offset := int64(0); offset < size; {
		slot, found := kept[offset]
		if !found {
			slot = integer(uint16(8 * min(word, size-offset)))
		}
		words.parts = append(words.parts, f.loadScalar(pointer, offset, slot, ir.Raw))
		offset += (slot.Size() + word - 1) / word * word
	}
	return words
}

// repack gives an unnamed argument whose parts share slots, such as a pair of floats, as many parts as it has slots.
// What they hold is not known.
func (f *function) repack(arg *operand, t types.Type) *operand {
	if len(arg.parts) < 2 || int64(len(arg.parts)) <= f.slots(t) {
		return arg
	}
	words := &operand{}
	for range f.slots(t) {
		words.parts = append(words.parts, f.b.Emit(ir.OpArbitrary, f.word, arg.parts...))
	}
	return words
}
