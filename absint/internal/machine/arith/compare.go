package arith

import (
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir"
)

// Comparison is a test of two scalars.
type Comparison struct {
	Op   value.Op
	X, Y machine.Scalar
	// Signed and Unordered are as the instruction's flags.
	Signed, Unordered bool
}

// ComparisonOf returns the test that v makes, or its opposite.
func ComparisonOf(v *ir.Value, x, y machine.Scalar, holds bool) Comparison {
	c := Comparison{operators[v.Op], x, y, v.Has(ir.Signed) || x.Type.Bits == 0 && x.Type.Kind != ir.Bool, v.Has(ir.Unordered)}
	if !holds {
		c.Unordered = !c.Unordered
		switch c.Op {
		case value.OpEq:
			c.Op = value.OpNe
		case value.OpNe:
			c.Op = value.OpEq
		case value.OpLt:
			c.Op, c.X, c.Y = value.OpLe, y, x
		default:
			c.Op, c.X, c.Y = value.OpLt, y, x
		}
	}
	return c
}

// onAddresses reports whether c compares addresses, and gives both operands as pointers.
func onAddresses(m *machine.Machine, c *Comparison) bool {
	c.X, c.Y = m.NumberOf(c.X), m.NumberOf(c.Y)
	if c.X.Type.Kind != ir.Ptr && !isAddress(c.X) && !isAddress(c.Y) {
		return false
	}
	for _, x := range [...]*machine.Scalar{&c.X, &c.Y} {
		if x.Content.Has(memory.Number) {
			*x = m.ToPointer(*x, x.Type)
		}
	}
	return true
}

func numericTest(m *machine.Machine, c Comparison) *value.Expr {
	if c.X.Type.Kind == ir.Float {
		e := value.Binary(c.Op, m.Float(c.X), m.Float(c.Y))
		e.Unordered, e.Bits = c.Unordered, c.X.Type.Bits
		return e
	}
	if c.Op == value.OpEq || c.Op == value.OpNe {
		// Either reading will do, so take the one that a variable already has.
		own := c.X
		if own.Register == 0 {
			own = c.Y
		}
		c.Signed = !own.Type.Unsigned && own.Type.Kind != ir.Bool
	}
	return value.Binary(c.Op, m.Integer(c.X, c.Signed), m.Integer(c.Y, c.Signed))
}

// Compare returns the Bool that c yields.
func Compare(m *machine.Machine, c Comparison) *value.Expr {
	if onAddresses(m, &c) {
		return m.ComparePointers(c.Op, c.X, c.Y)
	}
	return numericTest(m, c)
}

// Assume keeps the executions in which c holds.
func Assume(m *machine.Machine, c Comparison) {
	if onAddresses(m, &c) {
		m.AssumePointers(c.Op, c.X, c.Y)
	} else {
		m.Assume(numericTest(m, c))
	}
}
