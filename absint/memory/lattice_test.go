package memory_test

import (
	"errors"
	"math/rand/v2"
	"testing"

	"github.com/sunder/sunder/absint/internal/product"
)

// That a join and a widening cover both sides is part of TestReadsCoverConcreteBytes.

func TestJoinIsAnUpperBound(t *testing.T) {
	forScripts(t, *scripts/2, func(s *script) error {
		s.step(2)
		first, second := s.fork(2), s.State
		joined, twice := first.Clone(), first.Clone()
		joined.Absorb(second, product.Widening{})
		twice.Join(first)
		switch {
		case !first.Leq(first.Clone()):
			return errors.New("a state is not below itself")
		case !twice.Leq(first):
			return errors.New("a join with itself adds to a state")
		case !first.Leq(joined) || !second.Leq(joined):
			return errors.New("the join is not above both sides")
		}
		return nil
	})
}

func TestOrderImpliesInclusion(t *testing.T) {
	forScripts(t, *scripts/2, func(s *script) error {
		s.step(2)
		s.Join(s.fork(2))
		if first := s.fork(1); first.Leq(s.State) {
			return s.verify()
		}
		return nil
	})
}

func TestWideningEnds(t *testing.T) {
	const patience = 40
	forScripts(t, *scripts/4, func(s *script) error {
		s.step(2)
		s.worlds = s.worlds[:4]
		head, worlds, body := s.Clone(), s.worlds, s.Uint64()
		for range patience {
			s.Rand, s.trace, s.worlds = rand.New(rand.NewPCG(body, 2)), nil, nil
			for _, w := range worlds {
				s.worlds = append(s.worlds, w.clone())
			}
			s.Switch(head.Clone())
			for range 4 {
				s.step(2)
			}
			if head.Absorb(s.State, widening) {
				return nil
			}
		}
		return errors.New("the state still grows")
	})
}
