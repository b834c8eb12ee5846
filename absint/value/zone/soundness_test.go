package zone

import (
	"fmt"
	"slices"
	"testing"

	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/value"
	"github.com/sunder/sunder/absint/value/internal/valuetest"
	"github.com/sunder/sunder/absint/value/nonrel"
	"github.com/sunder/sunder/ir/num"
)

var overRanges = Over(nonrel.New[num.Range](nonrel.Ranges{}))

// TestStoredRelationsHold looks inside the state, where a wrong relation shows before any query meets it.
func TestStoredRelationsHold(t *testing.T) {
	relations := 0
	valuetest.Soundness(t, overRanges, 600, func(v value.State, maps []valuetest.Map) error {
		s := v.(*state)
		for index, n := range s.nodes.All() {
			relations++
			if err := checkNode(s, ident.New(index, ident.Int), n, maps); err != nil {
				return fmt.Errorf("v%d: %w", index, err)
			}
		}
		for index := range uint32(41) {
			for _, m := range maps {
				id := ident.New(index, ident.Int)
				if _, exists := m[id]; exists && !s.base.Has(id) || !exists && s.surelyHas(id) {
					return fmt.Errorf("the state is wrong on whether v%d exists in %v", index, m)
				}
			}
		}
		return nil
	})
	if relations == 0 {
		t.Error("no program made a relation")
	}
}

func checkNode(s *state, id ident.ID, n node, maps []valuetest.Map) error {
	if !s.base.Has(id) || n.def != nil && (n.users != nil || n.facts != nil) {
		return fmt.Errorf("malformed node %v", n)
	}
	for user := range n.users.all() {
		if def := s.node(user).def; def == nil || def.coef(id) == 0 {
			return fmt.Errorf("v%d is no user", user)
		}
	}
	for f := range n.facts.all() {
		for _, t := range f.all() {
			if !slices.Contains(slices.Collect(s.node(t.id).facts.all()), f) {
				return fmt.Errorf("v%d does not list %v", t.id, *f)
			}
		}
		for _, m := range maps {
			if holds, applies := holdsIn(f, m); applies && !holds {
				return fmt.Errorf("%v fails in %v", *f, m)
			}
		}
	}
	if n.def == nil {
		return nil
	}
	for _, t := range n.def.all() {
		if !slices.Contains(slices.Collect(s.node(t.id).users.all()), id) || s.isPartial(t.id) && !s.isPartial(id) {
			return fmt.Errorf("v%d is no proper root", t.id)
		}
	}
	equation := n.def.equation(id)
	for _, m := range maps {
		_, exists := m[id]
		if holds, applies := holdsIn(&equation, m); exists && (!applies || !holds) {
			return fmt.Errorf("the definition %v fails in %v", *n.def, m)
		}
	}
	return nil
}

func holdsIn(f *fact, m valuetest.Map) (holds, applies bool) {
	var sum int64
	for _, t := range f.all() {
		n, exists := m[t.id]
		if !exists {
			return false, false
		}
		sum += n * int64(t.coef)
	}
	return f.in.Wrap(f.bits, false).Contains(num.Of(sum).Wrap(f.bits, false)), true
}
