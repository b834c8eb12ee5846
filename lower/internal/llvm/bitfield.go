package llvm

import (
	"math/bits"
	"strings"

	ll "github.com/llir/llvm/ir"
	"github.com/llir/llvm/ir/constant"
	"github.com/llir/llvm/ir/value"

	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/lower/internal/spell"
)

// Clang reaches a bit-field by loading the word around it. To read, it shifts and
// masks the word. To write, it clears the field, ors in the value and stores.

// bitAccess is the use that the instructions after a load make of its bits.
type bitAccess struct {
	mask  uint64
	steps []ll.Instruction // of a read
	store *ll.InstStore    // of a write
}

// loadBitField lowers a load if it is part of an access to a bit-field, and otherwise returns nil.
func (f *function) loadBitField(inst *ll.InstLoad, pointer *operand, t ir.Type, rest []ll.Instruction) *operand {
	named := strings.HasPrefix(inst.LocalName, "bf.load")
	if inst.LocalName != "" && !named || pointer.expr.Load(t).Type() != nil && !named {
		return nil
	}
	flags := volatileIf(inst.Volatile)
	access, ok := matchBitWrite(inst, t, rest)
	if !ok {
		access, ok = matchBitRead(inst, t, rest)
	}
	if !ok || !named && isScalarVariable(inst.Src) {
		return nil
	}
	if t.Bits > 64 {
		return scalarOperand(f.loadScalar(pointer, 0, t, flags|ir.Raw), spell.Expr{})
	}
	bit := int64(bits.TrailingZeros64(access.mask))
	if f.Layout.BigEndian {
		bit = int64(t.Bits) - 1 - bit
	}
	expr, _ := pointer.expr.LoadBits(func(record *ir.SourceType, offset int64) (ir.Field, bool) {
		return f.module.source.bitField(record, 8*offset+bit)
	})
	t.Unsigned = true
	v := f.loadScalar(pointer, 0, t, flags|ir.Masked)
	v.Names[1], v.Extra = expr.String(), &ir.Extra{}
	if access.store != nil {
		f.masks[access.store] = access.mask
		return scalarOperand(v, spell.Expr{})
	}
	v.Mask = access.mask
	for _, step := range access.steps {
		f.extractsBits[step] = true
	}
	return scalarOperand(v, expr.Converted())
}

// isScalarVariable is true for an address that cannot be part of a struct.
func isScalarVariable(address value.Value) bool {
	switch v := uncast(address).(type) {
	case *ll.InstAlloca:
		return isScalar(v.ElemType)
	case *ll.Global:
		return isScalar(v.ContentType)
	}
	return false
}

func wordMask(t ir.Type) uint64 { return ^uint64(0) >> (64 - min(t.Bits, 64)) }

func lowBits(v value.Value) (uint64, bool) {
	if c, ok := v.(*constant.Int); ok {
		return signedValue(c).Uint64(), true
	}
	return 0, false
}

func matchBitWrite(load *ll.InstLoad, t ir.Type, rest []ll.Instruction) (access bitAccess, ok bool) {
	const longest = 5 // mask and shift the value, clear, set, store
	var word value.Value = load
	for _, inst := range rest[:min(len(rest), longest)] {
		switch inst := inst.(type) {
		case *ll.InstAnd:
			if kept, isLiteral := lowBits(inst.Y); isLiteral && inst.X == value.Value(load) {
				word, access.mask = inst, ^kept&wordMask(t)
			}
		case *ll.InstOr:
			if inst.X == word && word != value.Value(load) {
				word = inst
			}
		case *ll.InstShl:
		case *ll.InstStore:
			access.store = inst
			return access, inst.Src == word && word != value.Value(load) && inst.Dst == load.Src
		default:
			return access, false
		}
	}
	return access, false
}

func matchBitRead(load *ll.InstLoad, t ir.Type, rest []ll.Instruction) (access bitAccess, ok bool) {
	var word value.Value = load
	access.mask = wordMask(t)
	position := int64(0) // of the loaded word's bit 0 in word
	for _, inst := range rest[:min(len(rest), 2)] {
		var x, y value.Value
		switch inst := inst.(type) {
		case *ll.InstShl:
			x, y = inst.X, inst.Y
		case *ll.InstLShr:
			x, y = inst.X, inst.Y
		case *ll.InstAShr:
			x, y = inst.X, inst.Y
		case *ll.InstAnd:
			x, y = inst.X, inst.Y
		}
		n, isLiteral := lowBits(y)
		if x != word || !isLiteral || isUsersOwn(inst, load) {
			break
		}
		kept := wordMask(t)
		switch inst.(type) {
		case *ll.InstAnd:
			kept = n
		case *ll.InstShl:
			position += int64(n % uint64(t.Bits))
		default:
			position -= int64(n % uint64(t.Bits))
		}
		if position >= 0 {
			access.mask &= kept >> position
		} else {
			access.mask &= kept << -position
		}
		word, access.steps = inst.(value.Value), append(access.steps, inst)
	}
	return access, len(access.steps) > 0
}

// isUsersOwn tells the user's masking of a field from its extraction, if values have names.
func isUsersOwn(step ll.Instruction, load *ll.InstLoad) bool {
	return load.LocalName != "" && !strings.HasPrefix(step.(value.Named).Name(), "bf.")
}
