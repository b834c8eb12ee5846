package value_test

import (
	"testing"

	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/absint/value/internal/valuetest"
	"github.com/sunder/sunder/ir/num"
)

func TestSpellings(t *testing.T) {
	const program = `five = 5; zero = 0; if nd() { odd = 1 } else { odd = 3 }; for up = 1; nd(); up = up + 1 {}; all = up - up;`
	for list, checks := range map[string]string{
		"sign": `spelled(five, "+"); spelled(zero, "0"); spelled(0-up, "-"); spelled(up-1, ">=0"); spelled(1-up, "<=0")
			spelled(all, "top"); assume(all != 0); spelled(all, "!=0")`,
		"constant":            `spelled(five, "5"); spelled(odd, "top")`,
		"constset":            `spelled(five, "{5}"); spelled(odd, "{1, 3}"); spelled(odd*odd+five, "{6, 14}"); spelled(up, "top")`,
		"interval":            `spelled(five, "[5, 5]"); spelled(odd, "[1, 3]"); spelled(up, "[1, +inf]"); spelled(all, "top")`,
		"congruence":          `spelled(five, "5"); spelled(odd, "2Z+1"); spelled(4*up, "4Z"); spelled(up, "top")`,
		"congruence,interval": `spelled(odd, "[1, 3] and 2Z+1"); spelled(up, "[1, +inf]"); assume(odd > 1); spelled(odd, "[3, 3] and 3")`,
		"zone":                `spelled(five, "[5, 5]"); spelled(all, "[0, 0]")`,
		"":                    `spelled(five, "5"); spelled(odd, "[1, 3] 2Z+1"); spelled(five < up, "top"); spelled(five < odd, "false")`,
	} {
		t.Run("values="+list, func(t *testing.T) { valuetest.Script(t, named(t, list), program+checks) })
	}
}

func TestProductsReduce(t *testing.T) {
	valuetest.Script(t, named(t, "interval,congruence"), `for i = 0; i < 10; i = i + 3 {}; proved(i == 12)`)
	valuetest.Script(t, named(t, "interval,sign"), `x = in(-5, 5); assume(x != 0); assume(x >= 0); spelled(x, "+ and [1, 5]")`)
	valuetest.Script(t, named(t, "constset,interval"), `if nd() { x = 1 } else if nd() { x = 2 } else { x = 9 }
		assume(x != 2 && x > 1); spelled(x, "{9} and [9, 9]")`)
}

func TestGuardsRefineTheirIdentifiers(t *testing.T) {
	for guard, want := range map[string]string{
		"x+3 < 10":              "[-100, 6]",
		"7-x <= 0":              "[7, 100]",
		"-3*x > 10":             "[-100, -4]",
		"x<<2 == 12":            "3",
		"x>>3 == 2":             "[16, 23]",
		"x/10 >= 5 && x >= 0":   "[50, 100]",
		"x%4 == 1":              "[1, 97] 4Z+1",
		"x%2 != 0":              "[-99, 99] 2Z+1",
		"x&7 == 0":              "[-96, 96] 8Z",
		"x&64 != 0 && x < 60":   "[-64, 59] !=0",
		"x^5 == 0":              "5",
		"x != 100 && x != -100": "[-99, 99]",
		"u32(x) < 10":           "[0, 9]",
		"u8(x) >= 200":          "[-56, -1]",
		"u64(x) != 0":           "[-100, 100] !=0",
		"u8(x-48) <= 9":         "[48, 57]",
		"!(x < 2 || x > 4)":     "[2, 4]",
		"x == 3 || x == 7":      "[3, 7] 4Z+3",
		"(x < 5) == 0":          "[5, 100]",
		"2*x == 7":              "bottom",
	} {
		t.Run(guard, func(t *testing.T) {
			valuetest.Script(t, named(t, ""), `x = in(-100, 100); assume(`+guard+`); spelled(x, "`+want+`")`)
		})
	}
}

func TestExistence(t *testing.T) {
	forEachDomain(t, func(t *testing.T, d value.Domain, _ bool) {
		valuetest.Script(t, d, `if nd() { x = 0 }; proved(x == 0)
			weak(first, 0); proved(first == 0)
			weak(first, absent); proved(first == 0)
			first = absent + 1; weak(first, 0); proved(first == 0)
			q = 1 / x; proved(x == 0)`)
	})
}

func TestStrings(t *testing.T) {
	oneOf := func(known ...string) *value.Expr { return value.AmongStrings(value.Strings{Known: known}) }
	forEachDomain(t, func(t *testing.T, d value.Domain, _ bool) {
		s, key := d.NewState(), ident.New(1, ident.String)
		expect := func(want string) {
			t.Helper()
			if got := s.Describe(value.Var(key)); got != want {
				t.Errorf("got %s, want %s", got, want)
			}
		}
		s.Assign(key, oneOf("b"), true)
		s.Assign(key, oneOf("a"), false)
		s.Assign(key, value.Binary(value.OpConcat, value.Var(key), oneOf("x")), true)
		expect(`{"ax", "bx"}`)
		s.Assume(value.Binary(value.OpNe, value.Var(key), oneOf("bx")))
		expect(`"ax"`)
		for range 40 {
			next := s.Clone()
			next.Assign(key, value.Binary(value.OpConcat, value.Var(key), value.Var(key)), true)
			s.Widen(next, nil)
		}
		expect("top")
		s.Assume(value.Binary(value.OpEq, oneOf("k"), value.Var(key)))
		expect(`"k"`)
	})
}

func TestFloatsDecideAnIndex(t *testing.T) {
	s, f := named(t, "").NewState(), ident.New(1, ident.Float)
	float := func(op value.Op, x *value.Expr, y float64) *value.Expr {
		e := value.Binary(op, x, value.AmongFloats(num.SingleFloat(y)))
		e.Bits = 32
		return e
	}
	index := &value.Expr{Op: value.OpToInt, X: float(value.OpMul, value.Var(f), 8)}
	s.Assign(f, value.AmongFloats(num.AnyFloat()), true)
	s.Assume(value.Not(float(value.OpLt, value.Var(f), 0)))
	if got := s.Describe(value.Var(f)); got != "[0, +inf] or NaN" || !s.Eval(index).IsTop() {
		t.Errorf("a float that is not below 0 is %s, and gives the index %s", got, s.Eval(index))
	}
	s.Assume(float(value.OpLt, value.Var(f), 1))
	if got := s.Eval(index); got != num.Span(0, 7) {
		t.Errorf("the index is %s, want [0, 7]", got)
	}
	next := s.Clone()
	next.Assign(f, float(value.OpAdd, value.Var(f), 1), true)
	if s.Widen(next, nil); s.Describe(value.Var(f)) != "[0, +inf]" {
		t.Errorf("widening gives %s", s.Describe(value.Var(f)))
	}
}
