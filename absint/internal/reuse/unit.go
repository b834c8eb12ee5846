package reuse

import (
	"github.com/sunder/sunder/absint/internal/codec"
	"github.com/sunder/sunder/absint/internal/summary"
)

// Unit stands for one summary. The outcomes of its callers may point into it.
type Unit struct {
	function *function
	digest   digest
	// exports are the pointers in it, in an order that the digest decides.
	exports []codec.Pointer
}

type export struct {
	unit  *Unit
	index int
}

func summariesIn[T any](outcome T) []*summary.Summary {
	all, _ := any(outcome).([]*summary.Summary)
	return all
}

// digestSummaries gives each of a component's its own digest, so that a change to one spares the callers of the rest.
func (s *Store) digestSummaries(all []*summary.Summary) (units []*Unit) {
	earlier := map[codec.Pointer]export{}
	for _, one := range all {
		h := s.newHasher(withCode)
		h.exportOf = func(p codec.Pointer) (export, bool) {
			if e, known := earlier[p]; known {
				return e, true
			}
			return s.published.find(p)
		}
		codec.Write(h.Writer, &one)
		u := &Unit{function: s.function(one.Function), digest: digestOf(h.Bytes), exports: h.Pointers}
		if units = append(units, u); len(units) < len(all) {
			for i, p := range u.exports {
				earlier[p] = export{u, i}
			}
		}
	}
	return units
}

func (s *Store) publish(units []*Unit) {
	for _, u := range units {
		for i, p := range u.exports {
			s.published.set(p, export{u, i})
		}
	}
}

func (s *Store) listNeeds(units []*Unit) {
	for _, u := range units {
		for _, p := range u.exports {
			if needs := codec.As[summary.Needs](p); needs != nil {
				s.needs.set(&needs.Notes, needs)
			}
		}
	}
}

func (c *recorder) writeUnit(u *Unit) {
	c.w.Text(string(u.digest[:]))
	c.w.Uint(uint64(len(u.exports)))
	for _, p := range u.exports {
		number, written := c.w.Number(p)
		if !written {
			codec.Fail("a summary has a pointer that its record lacks")
		}
		c.w.Uint(uint64(number))
	}
}

func (c *recorder) readUnit(of *summary.Summary) *Unit {
	u := &Unit{function: c.store.function(of.Function)}
	copy(u.digest[:], c.r.Text())
	u.exports = make([]codec.Pointer, c.r.Count())
	for i := range u.exports {
		u.exports[i] = c.r.Pointers[c.r.Below(len(c.r.Pointers))]
	}
	return u
}
