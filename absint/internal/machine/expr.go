package machine

import (
	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/internal/product"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir/num"
)

var smallInts = func() (table [257]*value.Expr) {
	for i := range table {
		table[i] = value.Const(num.Of(int64(i)))
	}
	return table
}()

// Int returns the constant n.
func Int(n int64) *value.Expr {
	if n >= 0 && n < int64(len(smallInts)) {
		return smallInts[n]
	}
	return value.Const(num.Of(n))
}

func isZero(e *value.Expr) bool { return e.Op == value.OpConst && e.Int.IsZero() }

func bothConst(x, y *value.Expr) bool { return x.Op == value.OpConst && y.Op == value.OpConst }

// Add returns x + y.
func Add(x, y *value.Expr) *value.Expr {
	switch {
	case isZero(x):
		return y
	case isZero(y):
		return x
	case bothConst(x, y):
		return value.Const(x.Int.Add(y.Int))
	}
	return value.Binary(value.OpAdd, x, y)
}

// Sub returns x - y.
func Sub(x, y *value.Expr) *value.Expr {
	switch {
	case isZero(y):
		return x
	case bothConst(x, y):
		return value.Const(x.Int.Sub(y.Int))
	}
	return value.Binary(value.OpSub, x, y)
}

// Mul returns x * y.
func Mul(x, y *value.Expr) *value.Expr {
	switch {
	case x == smallInts[1]:
		return y
	case y == smallInts[1]:
		return x
	case bothConst(x, y):
		return value.Const(x.Int.Mul(y.Int))
	}
	return value.Binary(value.OpMul, x, y)
}

// Le returns x <= y.
func Le(x, y *value.Expr) *value.Expr { return value.Binary(value.OpLe, x, y) }

// Lt returns x < y.
func Lt(x, y *value.Expr) *value.Expr { return value.Binary(value.OpLt, x, y) }

// Eq returns x == y.
func Eq(x, y *value.Expr) *value.Expr { return value.Binary(value.OpEq, x, y) }

// Ne returns x != y.
func Ne(x, y *value.Expr) *value.Expr { return value.Binary(value.OpNe, x, y) }

// Range bounds an integer expression.
func (w *workspace) Range(e *value.Expr) num.Range {
	if e.Op == value.OpConst {
		return num.Single(e.Int)
	}
	return w.Values.Eval(e)
}

// AtMost reports whether x <= y in every execution.
func (w *workspace) AtMost(x, y *value.Expr) bool {
	room := w.Range(Sub(y, x))
	return room.IsEmpty() || room.Lo().Sign() >= 0
}

// Below reports whether x < y in every execution.
func (w *workspace) Below(x, y *value.Expr) bool {
	room := w.Range(Sub(y, x))
	return room.IsEmpty() || room.Lo().Sign() > 0
}

// Assume keeps the executions in which cond holds.
func (w *workspace) Assume(cond *value.Expr) { w.Values.Assume(cond) }

// Hold evaluates e once, and returns a temporary with its value.
func (w *workspace) Hold(e *value.Expr) *value.Expr {
	if e.Op == value.OpConst {
		return e
	}
	id := w.Temp(e.Sort)
	w.Values.Assign(id, e, true)
	return value.Var(id)
}

// Between returns a temporary with any value from lo to hi, related to both.
func (w *workspace) Between(lo, hi *value.Expr) *value.Expr {
	low, high := w.Range(lo), w.Range(hi)
	if w.IsBottom() || low.IsEmpty() || high.IsEmpty() || high.Hi().Less(low.Lo()) {
		w.Kill()
		return lo
	}
	n := w.Hold(product.Among(num.Between(low.Lo(), high.Hi())))
	w.Assume(Le(lo, n))
	w.Assume(Le(n, hi))
	return n
}

// Min returns the lesser of x and y.
func (w *workspace) Min(x, y *value.Expr) *value.Expr {
	switch {
	case w.AtMost(x, y):
		return x
	case w.AtMost(y, x):
		return y
	}
	a, b := w.Range(x), w.Range(y)
	id := w.Temp(ident.Int)
	w.Values.Assign(id, value.Among(num.Between(num.Min(a.Lo(), b.Lo()), num.Min(a.Hi(), b.Hi()))), true)
	n := value.Var(id)
	w.Assume(Le(n, x))
	w.Assume(Le(n, y))
	return n
}

// Max returns the greater of x and y.
func (w *workspace) Max(x, y *value.Expr) *value.Expr {
	a, b := w.Range(x), w.Range(y)
	n := w.Hold(product.Among(num.Between(num.Max(a.Lo(), b.Lo()), num.Max(a.Hi(), b.Hi()))))
	w.Assume(Le(x, n))
	w.Assume(Le(y, n))
	return n
}

// spanOf returns the members of r between lo and hi, which are offsets, and whether there is any.
func spanOf(r num.Range, lo, hi int64) (memory.Span, bool) {
	if n, single := r.Singleton(); single {
		offset, fits := n.Int64()
		return memory.At(offset), fits && lo <= offset && offset <= hi
	}
	if lo > hi {
		return memory.Span{}, false
	}
	if r = r.Meet(num.Span(lo, hi)); r.IsEmpty() {
		return memory.Span{}, false
	}
	first, _ := r.Lo().Int64()
	last, _ := r.Hi().Int64()
	if first == last {
		return memory.At(first), true
	}
	return memory.Span{Lo: first, Hi: last, Stride: max(r.Stride(), 1)}, true
}

// clamp returns n as an offset or size, cut to what a block can have.
func clamp(n num.Int) int64 {
	small, _ := num.Max(num.Min(n, num.Of(memory.MaxOffset)), num.Of(-memory.MaxOffset)).Int64()
	return small
}
