package zone

import (
	"testing"

	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/absint/value/internal/valuetest"
	"github.com/sunder/sunder/absint/value/interval"
	"github.com/sunder/sunder/ir/num"
)

func runAll(t *testing.T, scripts map[string]string) {
	for name, source := range scripts {
		t.Run(name, func(t *testing.T) { valuetest.Script(t, overRanges, source) })
	}
}

func TestEqualities(t *testing.T) {
	runAll(t, map[string]string{
		"a guard refines every copy": `c = in(-100, 100); r = i32(c); w = i64(r); d = 4*w + 1
			assume(r >= 0 && r < 10); spelled(c, "[0, 9]"); spelled(d, "[1, 37] 4Z+1")`,
		"copies outlive their source": `a = in(0, 99); b = 2*a; c = a + 1; forget(a); assume(c < 5); spelled(b, "[0, 6] 2Z")`,
		"copies of a sum":             `x = in(0, 99); y = in(0, 99); s = x + y; r = s; assume(r < 10); spelled(s, "[0, 9]")`,
		"increment through registers": `n = in(0, 99); i = in(0, 99); assume(i < n)
			r = i; q = r + 1; i = q; forget(r, q); proved(i <= n); open(i < n)`,
		"an assumed equality":  `x = in(0, 9); y = in(0, 9); z = in(0, 9); assume(x == y && y == z); proved(x == z)`,
		"two bounds that meet": `x = in(0, 9); y = in(0, 9); assume(x <= y); assume(x >= y); assume(x == 3); spelled(y, "3")`,
		"a renamed root":       `x = in(0, 9); y = in(0, 9); assume(x < y); z = x + 1; rename(w, x); proved(w < y && z == w+1)`,
	})
}

func TestBounds(t *testing.T) {
	const abcd = "a = in(0, 999); b = in(0, 999); c = in(0, 999); d = in(0, 999);"
	runAll(t, map[string]string{
		"a chain":             abcd + `assume(a < b); assume(b <= c); assume(c < d); proved(a+2 <= d); open(a+3 <= d)`,
		"a forgotten link":    abcd + `assume(a < b); assume(b <= c); assume(c < d); forget(b, c); proved(a+2 <= d)`,
		"a cycle":             abcd + `assume(a < b); assume(b < c); assume(c < a); unreachable()`,
		"a difference":        abcd + `assume(b <= a); r = a - b; spelled(r, "[0, 999]"); proved(r <= a); forget(b); proved(r <= a)`,
		"a remainder":         abcd + `assume(b > 0); r = u32(a % b); proved(r < b); open(r < b-1); proved(r <= a)`,
		"a mask":              abcd + `assume(b > 0); m = b - 1; r = a & m; forget(m); proved(r < b)`,
		"a half":              abcd + `h = a / 2; proved(h <= a); s = a >> 1; proved(2*s <= a); q = a / (b + 1); proved(q <= a)`,
		"whole blocks":        abcd + `w = a & 0xfffffff8; proved(w <= a && a-w < 8); k = a / 16; assume(b < k); proved(16*b+16 <= a)`,
		"the middle":          abcd + `assume(a < b); m = (a + b) / 2; proved(a <= m); proved(m < b)`,
		"room for more":       abcd + `s = a + b; assume(s <= c); forget(s); assume(d < b); proved(a+d < c)`,
		"room that is left":   abcd + `assume(a <= c); s = c - a; assume(b <= s); forget(s); proved(a+b <= c)`,
		"the smaller":         abcd + `if a < b { m = a } else { m = b }; proved(m <= a && m <= b)`,
		"below by either way": abcd + `if nd() { assume(a < c); m = a } else { assume(b < c); m = b }; proved(m < c)`,
		"not equal":           abcd + `assume(a != b); d = a - b; proved(d != 0)`,
	})
}

func TestOffsetsAgainstSizes(t *testing.T) {
	const block = "n = in(0, 1000000); size = u64(4*n); i = in(0, 2000000); assume(i < n);"
	runAll(t, map[string]string{
		"an index":             block + `off = 4*i; proved(size-off >= 4); open(size-off >= 5)`,
		"the count is gone":    block + `forget(n); off = 4*i; forget(i); proved(size-off-4 >= 0)`,
		"the end":              block + `off = 4*n; spelled(size-off, "0")`,
		"a header":             block + `size = size + 16; off = 16 + 4*i; forget(n); proved(size-off >= 4)`,
		"a variable base":      block + `base = in(0, 99); size = base + size; off = base + 4*i; forget(n, i); proved(size-off >= 4)`,
		"counted from the end": block + `off = 4*(n-1-i); proved(off >= 0); proved(size-off >= 4)`,
		"a pointer difference": block + `p = 4*i; k = (size - p) / 4; proved(k >= 1); proved(k+i == n)`,
	})
}

func TestWrapping(t *testing.T) {
	runAll(t, map[string]string{
		"a sum that may wrap":  `x = in(0, 255); y = u8(x + 1); open(y > x); assume(x < 255); proved(y == x+1)`,
		"the other view":       `c = in(-128, 127); r = u8(c); assume(r < 10); spelled(c, "[0, 9]")`,
		"one window over":      `x = in(-9, -1); y = u32(x); proved(y-x == 0x100000000)`,
		"no borrow":            `a = in(0, 0xffffffff); b = in(0, 0xffffffff); assume(b <= a); r = u32(a - b); proved(r <= a)`,
		"decrement, then test": `n = in(0, 100); d = u64(n - 1); assume(n != 0); spelled(d, "[0, 99]"); proved(d < n)`,
	})
}

func TestLoops(t *testing.T) {
	runAll(t, map[string]string{
		"a pointer with its counter": `p = 0; for i = 0; i < 100; i = i + 1 { p = p + 4 }; spelled(p, "400")`,
		"opposite counters":          `j = 5; for i = 0; nd(); i = i + 1 { j = j - 1 }; proved(i+j == 5)`,
		"up to a bound":              `n = in(0, 999); for i = 0; i < n; i = i + 1 {}; proved(i == n)`,
		"a counter that lags":        `j = 0; for i = 0; nd(); i = i + 1 { if nd() { j = j + 1 } }; proved(j <= i); open(j == i)`,
		"a pointer that lags":        `q = 0; for i = 0; nd(); i = i + 1 { if nd() { q = q + 4 } }; proved(q <= 4*i)`,
		"until the end":              `n = in(0, 999); end = 4*n; for p = 0; p != end; p = p + 4 { proved(end-p >= 4) }`,
		"until a distant end":        `n = in(50, 999); end = 4*n; forget(n); for p = 0; p != end; p = p + 4 { proved(end-p >= 4) }`,
		"from a variable start": `base = in(0, 99); n = in(0, 999); end = base + 4*n
			for p = base; p != end; p = p + 4 { proved(end-p >= 4); proved(p >= base) }`,
		"what is left": `size = in(0, 999); p = 0; for left = size; left > 0; left = left - 1 { proved(p < size); p = p + 1 }`,
		"in blocks": `size = in(0, 999); p = 0
			for left = size; left >= 16; left = left - 16 { proved(p+16 <= size); p = p + 16 }; proved(p+left == size)`,
		"in pieces of any size": `size = in(0, 999); p = 0
			for left = size; left > 0; left = left - k { k = in(1, 64); if k > left { k = left }; proved(p+k <= size); p = p + k }`,
		"less than what is left": `size = in(0, 999); n = in(0, 999); assume(4*n <= size)
			for p = 0; n > 0; n = n - 1 { proved(p+4 <= size); p = p + 4 }`,
		"a budget that lasts":   `n = in(1, 999); k = in(0, 9999); assume(k > n); for j = 0; j < n; j = j + 1 { k = k - 1 }; proved(k > 0)`,
		"sums of ordered terms": `x = 0; i = 0; for j = 0; nd(); x = x + 1 { i = i + x; j = j + x; if nd() { j = j + 1 } }; proved(j >= i)`,
		"downwards":             `n = in(0, 999); for i = n - 1; i >= 0; i = i - 1 { proved(i < n) }`,
		"both ends":             `n = in(1, 999); j = n - 1; for i = 0; i < j; i = i + 1 { proved(i < n && j < n && j >= 0); j = j - 1 }`,
		"a triangle":            `n = in(0, 999); for i = 0; i < n; i = i + 1 { for j = i; j < n; j = j + 1 { for k = j; k < n; k = k + 1 { proved(k >= i) } } }`,
		"a binary search": `n = in(0, 999); lo = 0
			for hi = n; lo < hi; forget(mid) { mid = lo + (hi-lo)/2; proved(mid >= 0 && mid < n); if nd() { lo = mid + 1 } else { hi = mid } }`,
		"a binary search in registers": `hi = in(0, 999); size = 4*hi
			for lo = 0; lo < hi; forget(mid) { d = hi - lo; h = d / 2; mid = lo + h; forget(d, h); proved(4*mid+4 <= size)
				if nd() { lo = mid + 1 } else { hi = mid } }`,
		"the best so far": `n = in(1, 999); best = 0; for i = 0; i < n; i = i + 1 { if nd() { best = i } }; proved(best < n)`,
		"three counters": `n = in(0, 999); a = 0; b = 0
			for i = 0; i < n; i = i + 1 { if nd() { a = a + 1; b = b + 2 } else { a = a + 2; b = b + 1 } }; proved(a+b == 3*n)`,
		"a random walk": `m = in(1, 999); a = 0
			for j = 1; j <= m; j = j + 1 { if nd() { a = a + 1 } else { a = a - 1 } }; proved(a <= m); proved(a+m >= 0)`,
		"a shared distance":     `i = in(-99, 99); j = in(-99, 99); y = j; for x = i; x != 0; x = x - 1 { y = y - 1 }; assume(i == j); proved(y == 0)`,
		"a counter that resets": `x = 0; for i = 0; i < 1000; i = i + 1 { x = x + 1; if nd() { x = 0 } }; proved(x <= 1000)`,
	})
}

func TestSummaries(t *testing.T) {
	const filled = "n = in(5, 99); a = in(0, 99); b = in(0, 99); assume(a < n && b < n); weak(s, a); weak(s, b); forget(a, b);"
	runAll(t, map[string]string{
		"a bound on all values": filled + `expand(x, s); proved(x < n)`,
		"two reads may differ":  filled + `expand(x, s); expand(y, s); open(x == y); assume(x == 0); open(y == 0); open(s == 0)`,
		"a write breaks it":     filled + `weak(s, n); expand(x, s); open(x < n); proved(x <= n)`,
		"a fold":                filled + `c = n - 1; fold(s, c); expand(x, s); proved(x < n); open(x == n-1)`,
	})
}

func TestIdentifiersOnOneSide(t *testing.T) {
	const xy = "x = in(0, 99); y = in(0, 99);"
	runAll(t, map[string]string{
		"no chain through it":  xy + `if nd() { t = in(0, 99); assume(x < t && t < y) }; proved(x < t); open(x < y); forget(t); open(x < y)`,
		"none that cancels it": xy + `a = in(0, 199); if nd() { t = in(0, 99); assume(t < a); assume(a+x < t+y) }; forget(a); open(x < y)`,
		"no range through it":  xy + `if nd() { assume(x < 5); t = x }; spelled(t, "[0, 4]"); assume(x > 50); spelled(x, "[51, 99]")`,
		"a guard shows it":     xy + `if nd() { assume(x < 5); t = x }; assume(t >= 0); spelled(x, "[0, 4]")`,
		"a size, on the left":  xy + `if nd() { size = 4*y }; assume(x < y); proved(size-4*x >= 4)`,
		"a size, on the right": xy + `if nd() {} else { size = 4*y }; assume(x < y); proved(size-4*x >= 4)`,
		"fields of one block":  xy + `if nd() { size = 4*y; count = y }; forget(y); r = count; assume(x < r); proved(size-4*x >= 4)`,
	})
}

func TestOverIntervals(t *testing.T) {
	valuetest.Script(t, Over(interval.Domain()), `n = in(0, 99); size = 4*n; spelled(size, "[0, 396]")
		for i = 0; i < n; i = i + 1 { proved(size-4*i >= 4) }; spelled(n-i, "[0, 0]")`)
}

func TestConstantsMakeNoRelation(t *testing.T) {
	s := overRanges.NewState().(*state)
	x, y := ident.New(1, ident.Int), ident.New(2, ident.Int)
	s.Assign(x, value.Const(num.Of(3)), true)
	next := value.Wrap(value.Binary(value.OpAdd, value.Var(x), value.Const(num.Of(1))), 32, false)
	s.Assign(y, next, true)
	guard := value.Binary(value.OpLt, value.Var(x), value.Var(y))
	allocations := testing.AllocsPerRun(10, func() {
		s.Assign(y, next, true)
		s.Assume(guard)
		s.Eval(guard)
		s.Forget(y)
		s.Assign(y, next, true)
	})
	if allocations != 0 || !s.nodes.IsEmpty() {
		t.Errorf("%v allocations, and relations: %t", allocations, !s.nodes.IsEmpty())
	}
}
