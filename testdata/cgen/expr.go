package cgen

import (
	"fmt"
	"slices"
)

func (g *generator) constant() string {
	switch g.IntN(8) {
	case 0:
		return pick(g, "127", "128", "255", "256", "-128", "32767", "65535", "-32768", "2147483647", "(-2147483647 - 1)", "4294967295u", "0x8000000000000000u", "0x01020304")
	case 1:
		return fmt.Sprint(g.IntN(2000) - 1000)
	}
	return fmt.Sprint(g.IntN(12) - 2)
}

// distinct returns a number above the earlier ones, so that no range of theirs has it by chance.
func (g *generator) distinct() string {
	g.latest += 1 + g.IntN(2)
	return fmt.Sprint(g.latest)
}

func (g *generator) floatConstant() string {
	return pick(g, "0.0", "-0.0", "1.0", "0.5f", "-2.25", "0.1", "0.1f", "3.0f", "100.7", "16777217.0", "1e30", "-1e-30f")
}

// input returns a small unknown number.
func (g *generator) input() string {
	switch g.IntN(4) {
	case 0:
		return fmt.Sprintf("(__VERIFIER_nondet_int() & %d)", pick(g, 1, 3, 6, 7, 15))
	case 1:
		return fmt.Sprintf("(__VERIFIER_nondet_int() %% %d)", 2+g.IntN(9))
	}
	return fmt.Sprintf("(int)(__VERIFIER_nondet_uint() %% %d + %d)", 2+g.IntN(9), g.IntN(3))
}

func (g *generator) smallVariable() string {
	if len(g.counters) > 0 && g.oneIn(2) {
		return pick(g, g.counters...)
	}
	return pick(g, g.smalls...)
}

// small returns an int that reads no memory but small variables, and is mostly linear in them.
func (g *generator) small(depth int) string {
	if depth == 0 {
		return pick(g, g.smallVariable(), g.smallVariable(), g.smallVariable(), fmt.Sprint(g.IntN(9)))
	}
	x, k := g.small(depth-1), 1+g.IntN(4)
	switch g.IntN(9) {
	case 0, 1, 2:
		return fmt.Sprintf("(%s %s %d)", x, pick(g, "+", "-"), k)
	case 3, 4:
		return fmt.Sprintf("(%s %s %s)", x, pick(g, "+", "-"), g.small(0))
	case 5:
		return fmt.Sprintf("(%s %s %d)", x, pick(g, "*", "/", "%", ">>", "&"), k)
	case 6:
		return fmt.Sprintf("(%s)%s", pick(g, "i8", "u8", "i16"), x)
	}
	return x
}

// below returns a number from 0 up to a positive limit, which it reaches only by a slip.
func (g *generator) below(limit string) string {
	x := g.small(g.IntN(2))
	switch {
	case g.slips():
		return fmt.Sprintf("(u32)%s %% (%s + 1)", x, limit)
	case g.oneIn(3):
		return fmt.Sprintf("(%s >= 0 && %[1]s < (int)%s ? %[1]s : 0)", x, limit)
	}
	return fmt.Sprintf("(u32)%s %% %s", x, limit)
}

func (g *generator) index(t *ctype) string {
	switch {
	case g.oneIn(2):
		return fmt.Sprint(pick(g, g.IntN(min(t.length, 4)), g.IntN(min(t.length, 4)), g.IntN(t.length), t.length-1))
	case t.count != "":
		return pick(g, g.below(t.count), g.below(t.count), t.count+" - 1")
	case t.length > 4 && g.oneIn(2):
		step := 1 + g.IntN(2)
		n := 1 + g.IntN(min(t.length/step-1, 6))
		return fmt.Sprintf("%s * %d + %d", g.below(fmt.Sprint(n)), step, g.IntN(min(t.length-n*step, 4)))
	}
	return g.below(fmt.Sprint(t.length))
}

// integer returns an expression of any integer type.
func (g *generator) integer(depth int) string {
	if depth == 0 {
		switch g.IntN(6) {
		case 0:
			return g.constant()
		case 1:
			return g.small(1)
		}
		o := g.number(false)
		if o.typ.shape == floating {
			return g.truncated(g.get(o))
		}
		return g.get(o)
	}
	x := g.integer(depth - 1)
	y := func() string { return g.integer(g.IntN(depth)) }
	unsigned, narrow := pick(g, "(u32)", "(u64)"), pick(g, "(i8)", "(u8)", "(i16)")
	switch g.IntN(12) {
	case 0:
		return fmt.Sprintf("(%s)%s", pick(g, pick(g, integers...).name, pick(g, integers...).name, "_Bool"), x)
	case 1, 2:
		return fmt.Sprintf("(%s%s %s (u32)%s)", unsigned, x, pick(g, "+", "-", "*"), y())
	case 3:
		if g.slips() {
			return fmt.Sprintf("(%s %s %s)", x, pick(g, "+", "-", "*"), y())
		}
		return fmt.Sprintf("(%s%s %s %s%s)", pick(g, narrow, "(i64)(i32)"), x, pick(g, "+", "-", "*"), narrow, y())
	case 4:
		return fmt.Sprintf("(%s %s %s)", x, pick(g, "&", "|", "^"), y())
	case 5:
		divisor := pick(g, fmt.Sprint(pick(g, -7, -2, 2, 3, 4, 10, 256)), "((u8)"+g.small(1)+" + 1)", "("+g.small(1)+" * 4 + 2)")
		if g.slips() {
			divisor = y()
		}
		return fmt.Sprintf("(%s %s %s)", x, pick(g, "/", "%"), divisor)
	case 6:
		count := pick(g, fmt.Sprint(g.IntN(32)), "("+g.below("32")+")")
		if g.slips() {
			return fmt.Sprintf("(%s << %s)", x, g.small(1))
		}
		return pick(g, fmt.Sprintf("(%s >> %s)", x, count), fmt.Sprintf("(%s%s << %s)", unsigned, x, count), fmt.Sprintf("((u8)%s << %d)", x, g.IntN(20)))
	case 7:
		return fmt.Sprintf("%s(%s)", pick(g, "~", "!", "-(u32)", "-(i16)"), x)
	case 8:
		return fmt.Sprintf("(%s %s %s)", x, g.relation(), y())
	case 9:
		return fmt.Sprintf("(%s ? %s : %s)", g.plainCondition(), x, y())
	case 10:
		return g.truncated(fmt.Sprintf("(%s %s %s)", g.floatConstant(), pick(g, "+", "-", "*", "/"), x))
	}
	return x
}

// truncated converts a float that may be out of range.
func (g *generator) truncated(f string) string {
	if g.oneIn(2) {
		return fmt.Sprintf("(%s %s %s)", f, g.relation(), g.floatConstant())
	}
	return fmt.Sprintf("(%s > -1e9 && %[1]s < 1e9 ? (int)%[1]s : 0)", f)
}

// value returns an expression to store in a scalar.
func (g *generator) value(t *ctype) string {
	switch {
	case t.shape == wild:
		return g.wildValue()
	case t.shape == floating && g.oneIn(2):
		return fmt.Sprintf("%s %s %s", g.get(g.number(false)), pick(g, "+", "-", "*", "/"), g.floatConstant())
	case g.oneIn(2):
		return pick(g, g.small(1), g.constant(), g.input(), g.distinct(), g.distinct(), g.distinct())
	}
	return g.integer(g.IntN(3))
}

func (g *generator) relation() string { return pick(g, "<", "<=", ">", ">=", "==", "!=") }

func (g *generator) plainCondition() string {
	return fmt.Sprintf("%s%s %s %s", pick(g, "", "", "", "(u32)", "(i64)"), g.small(g.IntN(2)), g.relation(), g.small(g.IntN(2)))
}

// condition returns a test that needs nothing, and the scalars that it reads.
func (g *generator) condition() (string, []object) {
	switch o := g.number(false); g.IntN(8) {
	case 0, 5, 6:
		return "__VERIFIER_nondet_int() & 1", nil
	case 1:
		x, first := g.condition()
		y, second := g.condition()
		return fmt.Sprintf("%s(%s) %s (%s)", pick(g, "", "!"), x, pick(g, "&&", "||", "&", "|", "^"), y), slices.Concat(first, second)
	case 2, 3, 4:
		if other := g.number(false); !o.partial && !other.partial {
			left := g.get(o)
			if o.typ.shape == integer {
				left = fmt.Sprintf(pick(g, "%s", "%s", "(u8)%s", "(i16)%s", "(u32)%s + 3", "%s %% 4", "(%s & 6)", "(u64)%s * 2"), left)
			}
			return fmt.Sprintf("%s %s %s", left, g.relation(), pick(g, g.constant(), g.small(1), g.get(other))), []object{o, other}
		}
	}
	return g.plainCondition(), nil
}
