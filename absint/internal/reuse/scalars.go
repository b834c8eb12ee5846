package reuse

import (
	"math/big"
	"slices"
	"sync"

	"github.com/sunder/sunder/absint/internal/codec"
	"github.com/sunder/sunder/absint/internal/pending"
	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/ir/num"
)

// constantDoubts are those that all analyses share.
var constantDoubts = []*pending.Doubt{pending.Always, pending.Surveyed}

func constantDoubt(d *pending.Doubt) int { return slices.Index(constantDoubts, d) }

// writeNumber goes by value, since numbers share parts by which they are compared.
func writeNumber(out *codec.Output, n num.Int) {
	switch small, fits := n.Int64(); {
	case out.Flag(fits):
		out.Int(small)
	case out.Flag(n.IsInf()):
		out.Int(int64(n.Sign()))
	default:
		out.Text(n.String())
	}
}

func readNumber(in *codec.Input) num.Int {
	switch {
	case in.Flag():
		return num.Of(in.Int())
	case !in.Flag():
		n, ok := new(big.Int).SetString(in.Text(), 10)
		if !ok {
			codec.Fail("expected a number")
		}
		return num.OfBig(n)
	case in.Int() < 0:
		return num.NegInf()
	}
	return num.PosInf()
}

// Most of a cache is regions, so these go without reflection. This stops compiling if they get another field.
var (
	_ = struct{ Lo, Hi int64 }(survey.Interval{})
	_ = struct {
		Object *survey.Object
		Extent survey.Extent
	}(survey.Part{})
)

var wholeExtent = survey.Whole(&survey.Object{})[0].Extent

func writeExtent(out *codec.Output, e survey.Extent) {
	if len(e) == 1 && e[0] == survey.All {
		out.Uint(0)
		return
	}
	out.Uint(uint64(len(e)) + 1)
	for _, in := range e {
		out.Int(in.Lo)
		out.Int(in.Hi)
	}
}

func readExtent(in *codec.Input) (e survey.Extent) {
	n := in.Below(len(in.Rest) + 1)
	if n == 0 {
		return wholeExtent
	}
	e = slices.Grow(e, n-1)
	for range n - 1 {
		e = append(e, survey.Interval{Lo: in.Int(), Hi: in.Int()})
	}
	return slices.Clip(e)
}

// A memo keeps answers. Goroutines may share it, and two may work out the same one.
type memo[K comparable, V any] struct {
	lock    sync.Mutex
	answers map[K]V
}

func (m *memo[K, V]) find(question K) (V, bool) {
	m.lock.Lock()
	defer m.lock.Unlock()
	answer, known := m.answers[question]
	return answer, known
}

func (m *memo[K, V]) set(question K, answer V) {
	m.lock.Lock()
	defer m.lock.Unlock()
	if m.answers == nil {
		m.answers = map[K]V{}
	}
	m.answers[question] = answer
}

func (m *memo[K, V]) get(question K, work func() V) V {
	answer, known := m.find(question)
	if !known {
		answer = work()
		m.set(question, answer)
	}
	return answer
}
