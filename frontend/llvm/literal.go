package llvm

import (
	"math"
	"math/big"
	"strconv"
	"strings"

	"github.com/llir/llvm/ir/constant"
	"github.com/llir/llvm/ir/types"
)

type intKey struct {
	typ   *types.IntType
	value int64
}

// literal reads a number of type t.
func (p *parser) literal(t types.Type) constant.Constant {
	if len(p.text) > MaxDigits {
		p.failAt(p.token, "this number is longer than the limit of %d digits", MaxDigits)
	}
	var c constant.Constant
	switch t := t.(type) {
	case *types.IntType:
		c = p.intLiteral(t, p.text)
	case *types.FloatType:
		c = floatLiteral(t, p.text)
	case *types.StructType:
		if t.Opaque {
			c = &UnknownConst{Opcode: p.text, Typ: t}
		}
	}
	if c == nil {
		p.expectedValue(t)
	}
	p.next()
	return c
}

func (p *parser) expectedValue(t types.Type) { p.expected("a value of type " + describe(t)) }

// intLiteral returns nil if the text is malformed.
func (p *parser) intLiteral(t *types.IntType, text string) constant.Constant {
	if n, err := strconv.ParseInt(text, 10, 64); err == nil {
		return intern(p.ints, intKey{t, n}, func() *constant.Int { return constant.NewInt(t, n) })
	}
	digits, base := text, 10
	if isHexInt(text) {
		digits, base = text[3:], 16
	}
	n, ok := new(big.Int).SetString(digits, base)
	if !ok {
		return nil
	}
	if text[0] == 's' { // the highest bit that is set is the sign
		n.Sub(n, new(big.Int).Lsh(big.NewInt(int64(n.Sign())), uint(n.BitLen())))
	}
	return &constant.Int{Typ: t, X: n}
}

func isHexInt(text string) bool {
	return strings.HasPrefix(text, "u0x") || strings.HasPrefix(text, "s0x")
}

// floatLiteral returns nil if the text is malformed.
func floatLiteral(t *types.FloatType, text string) constant.Constant {
	digits, isHex := strings.CutPrefix(text, "0x")
	switch {
	case t == bfloat || t == types.PPC_FP128:
		return &UnknownConst{Opcode: text, Typ: t}
	case !isHex:
		if f, err := strconv.ParseFloat(text, 64); err == nil {
			return fromDouble(t, f)
		}
	case t == types.Half && len(digits) == 5 && digits[0] == 'H', t == types.X86_FP80 && len(digits) == 21 && digits[0] == 'K':
		return fromBits(t, text)
	case t == types.FP128 && len(digits) == 33 && digits[0] == 'L':
		return fromBits(t, "0xL"+digits[17:]+digits[1:17]) // LLVM writes the low half first, and llir reads it last
	default:
		if bits, err := strconv.ParseUint(digits, 16, 64); err == nil {
			return fromDouble(t, math.Float64frombits(bits))
		}
	}
	return nil
}

func fromBits(t *types.FloatType, text string) constant.Constant {
	if c, err := constant.NewFloatFromString(t, text); err == nil {
		return c
	}
	return nil
}

func fromDouble(t *types.FloatType, f float64) *constant.Float {
	if t == types.Float {
		f = float64(float32(f))
	}
	return constant.NewFloat(t, f)
}
