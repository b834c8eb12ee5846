package symbolic

import (
	"slices"

	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/ir/num"
)

// A fact is what the path's conditions say of a unit sum.
type fact struct {
	within num.Range
	holes  []num.Int
}

// A relative is a sum with a fact that mentions an atom, or is derived from it. The latest comes first.
type relative struct {
	sum  *sum
	next *relative
}

const (
	// reach is how many facts one step of reasoning combines, and maxRelatives how many it tries at each.
	reach        = 2
	maxRelatives = 5
	maxHoles     = 64
)

// Range bounds t on this path.
func (s *State) Range(t Term) num.Range { return s.rangeOf(t, reach) }

func (s *State) rangeOf(t Term, depth int) num.Range {
	if t.sum == nil {
		return num.Single(t.constant)
	}
	r := s.rangeOfParts(t.sum.parts, depth).Add(num.Single(t.constant))
	if r.Contains(num.Int{}) && t.constant.Rem(num.Of(t.sum.scale)).IsZero() {
		if f, _ := s.facts.Get(t.sum.unit.id); f != nil && slices.ContainsFunc(f.holes, t.constant.Neg().Quo(num.Of(t.sum.scale)).Equal) {
			return r.Without(num.Int{})
		}
	}
	return r
}

// rangeOfParts meets the bounds of the atoms with those that follow from up to depth facts.
func (s *State) rangeOfParts(parts []part, depth int) num.Range {
	if len(parts) == 0 {
		return zero
	}
	s.pool.Work += len(parts)
	if len(parts) == 1 {
		return times(s.rangeOfAtom(parts[0].atom, depth), parts[0].coefficient)
	}
	r := zero
	for _, part := range parts {
		r = r.Add(times(s.rangeOfAtom(part.atom, depth-1), part.coefficient))
	}
	scale := scaleOf(parts)
	if unit, _ := s.pool.find(parts, scale); unit != nil {
		if f, _ := s.facts.Get(unit.id); f != nil {
			r = r.Meet(times(f.within, scale))
		}
	}
	for _, each := range parts {
		list, _ := s.relatives.Get(each.atom.id)
		for tried := 0; list != nil && tried < maxRelatives && depth > 0; list, tried = list.next, tried+1 {
			r = r.Meet(s.rangeThrough(parts, each, list.sum, depth))
		}
	}
	return r
}

// rangeThrough bounds the parts by using the fact on other to eliminate one of them.
func (s *State) rangeThrough(parts []part, gone part, other *sum, depth int) num.Range {
	i := slices.IndexFunc(other.parts, func(p part) bool { return p.atom == gone.atom })
	if i < 0 || gone.coefficient%other.parts[i].coefficient != 0 {
		return num.Top()
	}
	k := gone.coefficient / other.parts[i].coefficient
	var room [maxParts]part
	rest, fits := combine(room[:0], parts, other.parts, -k)
	f, _ := s.facts.Get(other.id)
	if !fits || f == nil || len(rest) > len(parts) || len(rest) == len(parts) && depth < reach {
		return num.Top()
	}
	return times(f.within, k).Add(s.rangeOfParts(rest, depth-1))
}

func (s *State) rangeOfAtom(a *atom, depth int) num.Range {
	r := a.bounds
	if f, _ := s.facts.Get(a.alone.id); f != nil {
		r = f.within
	}
	if a.op != value.OpVar && depth > 0 {
		r = r.Meet(a.apply(s.rangeOf(a.x, depth-1), s.rangeOf(a.y, depth-1)))
	}
	return r
}

// require keeps the executions in which t is not zero, or is.
func (s *State) require(t Term, holds bool, depth int) {
	switch {
	case !holds:
		s.confine(t, zero, depth)
	case t.sum == nil:
		s.bottom = s.bottom || t.constant.IsZero()
	case t.constant.Rem(num.Of(t.sum.scale)).IsZero():
		s.exclude(t.sum.unit, t.constant.Neg().Quo(num.Of(t.sum.scale)), depth)
	}
}

func (s *State) exclude(unit *sum, n num.Int, depth int) {
	old := s.factOn(unit)
	if !old.within.Contains(n) || slices.ContainsFunc(old.holes, n.Equal) {
		return
	}
	if len(old.holes) < maxHoles {
		old.holes = append(slices.Clip(old.holes), n)
	}
	s.record(unit, old, depth)
	if a := (Term{sum: unit}).bare(); a != nil && a.op == value.OpWrap {
		if r := s.Range(a.x); r.Hi().Sub(r.Lo()).Less(num.Pow2(int(a.bits))) {
			s.require(a.x.plus(r.Lo().Add(n.Sub(r.Lo()).Wrap(a.bits, true)).Neg()), true, depth)
		}
	}
}

func (s *State) factOn(unit *sum) fact {
	known := fact{within: s.rangeOfParts(unit.parts, reach)}
	if f, _ := s.facts.Get(unit.id); f != nil {
		known.holes = f.holes
	}
	return known
}

// confine keeps the executions in which t lies in r.
func (s *State) confine(t Term, r num.Range, depth int) {
	if r = r.Sub(num.Single(t.constant)); t.sum == nil || r.IsEmpty() {
		s.bottom = s.bottom || !r.Contains(num.Int{})
		return
	}
	old := s.factOn(t.sum.unit)
	if r = dividedBy(r, t.sum.scale); !old.within.Leq(r) {
		s.record(t.sum.unit, fact{old.within.Meet(r), old.holes}, depth)
	}
}

// dividedBy returns the bounds of the numbers whose multiple by k lies in r.
func dividedBy(r num.Range, k int64) num.Range {
	if k < 0 {
		r, k = r.Neg(), -k
	}
	if k == 1 || r.IsEmpty() {
		return r
	}
	lo, hi := r.Lo(), r.Hi()
	if !lo.IsInf() {
		lo = lo.CeilQuo(num.Of(k))
	}
	if !hi.IsInf() {
		hi = hi.FloorQuo(num.Of(k))
	}
	return num.Between(lo, hi)
}

// record stores a narrower fact, and draws its consequences.
func (s *State) record(unit *sum, f fact, depth int) {
	for again := len(f.holes) > 0; again && !f.within.IsEmpty(); {
		before := f.within
		for _, n := range f.holes {
			if n.IsZero() || n.Equal(f.within.Lo()) || n.Equal(f.within.Hi()) {
				f.within = f.within.Without(n)
			}
		}
		again = !before.Leq(f.within)
	}
	if s.bottom = s.bottom || f.within.IsEmpty(); s.bottom {
		return
	}
	if _, related := s.facts.Get(unit.id); !related {
		s.relate(unit)
	}
	s.facts.Set(unit.id, &f)
	if len(unit.parts) > 1 {
		s.spread(unit, f.within, depth)
		return
	}
	a := unit.parts[0].atom
	s.explain(a, f.within, depth)
	list, _ := s.relatives.Get(a.id)
	for tried := 0; list != nil && tried < maxRelatives && depth > 0 && !s.bottom; list, tried = list.next, tried+1 {
		if other, _ := s.facts.Get(list.sum.id); other != nil {
			s.spread(list.sum, other.within, depth)
		}
	}
}

func (s *State) relate(unit *sum) {
	mentioned := unit.parts
	if len(mentioned) == 1 {
		a := mentioned[0].atom
		if a.op == value.OpLe || a.op == value.OpEq {
			return // its operand has a fact of its own
		}
		mentioned = a.x.parts()
	}
	for _, part := range mentioned {
		list, _ := s.relatives.Get(part.atom.id)
		s.relatives.Set(part.atom.id, &relative{unit, list})
	}
}

// spread bounds each atom of a sum that lies in r by the others.
func (s *State) spread(unit *sum, r num.Range, depth int) {
	if len(unit.parts) == 1 {
		s.bottom = s.bottom || s.rangeOfAtom(unit.parts[0].atom, 1).IsEmpty()
		return
	}
	for _, part := range unit.parts {
		rest := r
		for _, other := range unit.parts {
			if other != part {
				rest = rest.Sub(times(s.rangeOfAtom(other.atom, 0), other.coefficient))
			}
		}
		if s.confine(Term{sum: part.atom.alone}, dividedBy(rest.Hull(), part.coefficient), depth-1); s.bottom {
			return
		}
	}
}

// explain passes what is known of a derived atom back to its operands, or notes that it cannot.
func (s *State) explain(a *atom, r num.Range, depth int) {
	n, single := r.Singleton()
	switch holds := !n.IsZero(); {
	case a.op == value.OpVar:
		s.Entangle(a.causes...)
	case a.op == value.OpEq:
		if single {
			s.require(a.x, !holds, depth)
		}
	case a.op == value.OpLe:
		if single && holds {
			s.confine(a.x, num.Between(num.NegInf(), num.Int{}), depth)
		} else if single {
			s.confine(a.x, num.Between(one, num.PosInf()), depth)
		}
	case a.op == value.OpWrap:
		s.explainWrap(a, r, depth)
	case single && a.isLogic() && (a.op == value.OpAnd && holds || a.op == value.OpOr && !holds):
		s.require(a.x, holds, depth)
		s.require(a.y, holds, depth)
	case a.y.sum == nil && (a.op == value.OpShr || a.op == value.OpDiv && a.y.constant.Sign() > 0 && s.Range(a.x).Lo().Sign() >= 0):
		by := a.y.constant
		if a.op == value.OpShr {
			by = num.Pow2(int(min(by.Uint64(), 128)))
		}
		s.confine(a.x, r.Hull().Mul(num.Single(by)).Add(num.Between(num.Int{}, by.Sub(one))), depth)
	default:
		s.Entangle(a.x, a.y)
	}
}

func (s *State) explainWrap(a *atom, r num.Range, depth int) {
	period, operand := num.Pow2(int(a.bits)), s.Range(a.x)
	if !operand.Leq(num.Between(period.Neg(), period.Add(period))) {
		s.Entangle(a.x)
		return
	}
	var sources num.Range
	pieces := 0
	for k := int64(-1); k <= 2; k++ {
		if piece := r.Add(num.Single(period.Mul(num.Of(k)))).Meet(operand); !piece.IsEmpty() {
			sources, pieces = sources.Join(piece), pieces+1
		}
	}
	if s.confine(a.x, sources, depth); pieces > 1 && !r.SkipsZero() {
		s.Entangle(a.x)
	}
}

// Entangle notes that the path restricts the atoms of the terms in a way that their facts do not show.
func (s *State) Entangle(terms ...Term) {
	for _, t := range terms {
		for _, part := range t.parts() {
			if _, done := s.entangled.Get(part.atom.id); !done {
				s.entangled.Set(part.atom.id, struct{}{})
				s.Entangle(part.atom.x, part.atom.y)
				s.Entangle(part.atom.causes...)
			}
		}
	}
}
