package witness

import (
	"cmp"
	"strconv"

	"github.com/sunder/sunder/ir"
)

// describe words an event, or returns "" if there is nothing to say.
func describe(e *event) string {
	v := e.instr
	switch {
	case e.kind == called && e.in != nil:
		return "'" + e.callee.Name + "' is called"
	case e.kind == leapt:
		return "the loop goes on for many more turns"
	case e.kind == confirmed:
		return "here " + describeCondition(v, e.outcome == 0)
	case e.kind != chose:
		return e.text
	case e.reason == byFailure:
		return "the allocation fails"
	}
	var what string
	switch v.Op {
	case ir.OpCall:
		what = e.text
	case ir.OpBranch, ir.OpSelect:
		what = describeCondition(v.Args[0], e.outcome == 0)
	case ir.OpSwitch:
		if what = nameOf(v.Args[0], "the value") + " is none of the cases"; e.outcome > 0 {
			what = nameOf(v.Args[0], "the value") + " is " + spell(v.Cases[e.outcome-1].String(), v.Args[0])
		}
	case ir.OpChoose:
	default:
		what = describeCondition(v, e.outcome == 0)
	}
	switch {
	case what == "":
		return ""
	case e.isGuess():
		return "assuming that " + what
	}
	return "when " + what
}

func describeCondition(v *ir.Value, holds bool) string {
	if v.Op == ir.OpNot {
		return describeCondition(v.Args[0], !holds)
	}
	truth := strconv.FormatBool(holds)
	if !v.Op.IsComparison() {
		return nameOf(v, "the condition") + " is " + truth
	}
	x, y := v.Args[0], v.Args[1]
	relations := [2]string{"is less than", "is at least"}
	switch swap := x.Op.IsConstant(); {
	case v.Op == ir.OpEq:
		relations = [2]string{"is", "is not"}
	case v.Op == ir.OpNe:
		relations = [2]string{"is not", "is"}
	case v.Op == ir.OpLt && swap:
		relations = [2]string{"is more than", "is at most"}
	case v.Op == ir.OpLe && swap:
		relations = [2]string{"is at least", "is less than"}
	case v.Op == ir.OpLe:
		relations = [2]string{"is at most", "is more than"}
	}
	if x.Op.IsConstant() {
		x, y = y, x
	}
	other := nameOf(y, "the other value")
	if y.Op == ir.OpConst {
		other = spell(other, x)
	}
	return nameOf(x, cmp.Or(map[ir.Kind]string{ir.Ptr: "the pointer"}[x.Type.Kind], "the value")) + " " + relations[outcomeOf(holds)] + " " + other
}

// spell gives a number as a character if it is compared with a byte.
func spell(number string, compared *ir.Value) string {
	if n, err := strconv.Atoi(number); err == nil && unconverted(compared).Type.Bits == 8 && n >= ' ' && n <= '~' {
		return strconv.QuoteRune(rune(n))
	}
	return number
}

// nameOf returns what the source calls a value.
func nameOf(v *ir.Value, otherwise string) string {
	switch {
	case v.Op == ir.OpNull:
		return "null"
	case v.Op == ir.OpConst && v.Type.Kind == ir.Int && v.Type.Bits != 0:
		return v.Int.Wrap(v.Type.Bits, v.Type.Unsigned).String()
	case v.Op == ir.OpConst && v.Type.Kind == ir.Int:
		return v.Int.String()
	case v.Op == ir.OpConst && v.Type.Kind == ir.Float:
		return strconv.FormatFloat(v.Float, 'g', -1, 64)
	case v.Op == ir.OpLoad && v.Name(1) != "":
		return "'" + v.Name(1) + "'"
	case (v.Op == ir.OpParam || v.Op == ir.OpPhi || v.Op == ir.OpRead) && v.Object != nil && v.Object.Name != "":
		return "'" + v.Object.Name + "'"
	case v.Op == ir.OpConvert, v.Op == ir.OpRead:
		return nameOf(v.Args[0], otherwise)
	case v.Op == ir.OpCall && v.Name(0) != "":
		return "the result of '" + v.Name(0) + "'"
	}
	return otherwise
}
