package arith

import (
	"cmp"
	"fmt"

	"github.com/sunder/sunder/absint/internal/machine/wording"
	"github.com/sunder/sunder/absint/internal/verdict"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

var operationNames = map[ir.Op]string{
	ir.OpAdd: "addition", ir.OpSub: "subtraction", ir.OpMul: "multiplication",
	ir.OpDiv: "division", ir.OpRem: "remainder", ir.OpShl: "left shift",
}

func describeOverflow(v *ir.Value, r num.Range, certain bool) verdict.Detail {
	return func() (string, []result.Note) {
		operation := "signed " + operationNames[v.Op]
		if name := cmp.Or(v.Name(0), v.Name(1)); name != "" {
			operation += " on '" + name + "'"
		}
		if n, single := r.Singleton(); single {
			return fmt.Sprintf("%s gives %s, which does not fit in %d bits", operation, n, v.Type.Bits), nil
		}
		return fmt.Sprintf("%s %s %d bits", operation, wording.Pick(certain, "overflows", "may overflow"), v.Type.Bits), nil
	}
}

func describeDivision(v *ir.Value, r num.Range, certain bool) verdict.Detail {
	return func() (string, []result.Note) {
		message := operationNames[v.Op] + " by " + wording.Quoted(v.Name(1), "a divisor") + wording.Pick(v.Name(1) != "", ", which ", " that ") + wording.Pick(certain, "is zero", "may be zero")
		if v.Name(1) == "0" {
			message = operationNames[v.Op] + " by zero"
		}
		if !certain && isFew(r) {
			message += " (it is " + wording.Spell(r) + ")"
		}
		return message, nil
	}
}

func describeInexact(v *ir.Value, certain bool) verdict.Detail {
	return func() (string, []result.Note) {
		return "division of " + wording.Quoted(v.Name(0), "the dividend") + " by " + wording.Quoted(v.Name(1), "the divisor") +
			wording.Pick(certain, " leaves a remainder", " may leave a remainder"), nil
	}
}

func describeShift(v *ir.Value, r num.Range, certain bool) verdict.Detail {
	return func() (string, []result.Note) {
		return fmt.Sprintf("shift of a %d-bit value by %s, %s 0 to %d", v.Type.Bits, wording.Counted(r, "bit"),
			wording.Pick(certain, "which is outside", "which may be outside"), v.Type.Bits-1), nil
	}
}

func describeNegativeShift(v *ir.Value, certain bool) verdict.Detail {
	return func() (string, []result.Note) {
		return fmt.Sprintf("left shift of %s, which %s negative", wording.Quoted(v.Name(0), "a signed value"), wording.Pick(certain, "is", "may be")), nil
	}
}

func describeIndex(v *ir.Value, r num.Range, certain bool) verdict.Detail {
	return func() (string, []result.Note) {
		if v.Has(ir.Length) {
			return fmt.Sprintf("the length of %s %s zero or negative", wording.Quoted(v.Name(0), "a variable-length array"), wording.Pick(certain, "is", "may be")), nil
		}
		return fmt.Sprintf("%s at %s of %s, which has %s%s", wording.Action(v.Has(ir.Writes), num.Exactly(v.Scale), ""), wording.Position("index", r),
			wording.Quoted(v.Name(0), "an array"), wording.Counted(num.Single(v.Int), "element"), wording.Pick(certain, "", ", may be out of bounds")), nil
	}
}
