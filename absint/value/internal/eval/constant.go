package eval

import (
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir/num"
)

// Fold is Binary for two numbers. It reports false if the result is undefined,
// or so large that Binary should bound it.
func Fold(op value.Op, x, y num.Int) (num.Int, bool) {
	const maxBits = 128
	switch op {
	case value.OpAdd:
		return x.Add(y), true
	case value.OpSub:
		return x.Sub(y), true
	case value.OpMul:
		product := x.Mul(y)
		_, small := product.Int64()
		return product, small || product.BitLen() <= maxBits
	case value.OpDiv:
		return x.Quo(y), !y.IsZero()
	case value.OpRem:
		return x.Rem(y), !y.IsZero()
	case value.OpShl, value.OpShr:
		count, small := y.Int64()
		if !small || count < 0 || count > maxBits {
			break
		}
		if op == value.OpShr {
			return x.Shr(int(count)), true
		}
		return Fold(value.OpMul, x, num.Pow2(int(count)))
	case value.OpAnd:
		return x.And(y), true
	case value.OpOr:
		return x.Or(y), true
	case value.OpXor:
		return x.Xor(y), true
	case value.OpEq:
		return bit(x.Equal(y)), true
	case value.OpNe:
		return bit(!x.Equal(y)), true
	case value.OpLt:
		return bit(x.Less(y)), true
	case value.OpLe:
		return bit(!y.Less(x)), true
	}
	return num.Int{}, false
}

func bit(set bool) num.Int {
	if set {
		return num.Of(1)
	}
	return num.Int{}
}
