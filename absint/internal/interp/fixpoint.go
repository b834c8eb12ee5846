package interp

import (
	"fmt"

	"github.com/sunder/sunder/absint/ident"
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/internal/product"
	"github.com/sunder/sunder/ir/num"
)

type mark struct {
	verdicts     machine.Mark
	observations int
}

func (r *run) mark() mark { return mark{r.m.Mark(), r.observer.mark()} }

func (r *run) rewind(m mark) {
	r.m.Rewind(m.verdicts)
	r.observer.rewind(m.observations)
}

// The rounds of a fixpoint at which it turns to a coarser widening.
const (
	widenValues = 1
	widenLayout = 12
	// From dropRelations on, each number has two bounds left to lose, and each block its layout.
	dropRelations = 24
	// At giveUp, the analysis is abandoned, and all that it could have reached is unproven.
	giveUp = 200
)

// noLimits is the thresholds of a widening that goes straight to infinity.
type noLimits struct{}

func (noLimits) Above(ident.ID, num.Int) num.Int { return num.PosInf() }

func (noLimits) Below(ident.ID, num.Int) num.Int { return num.NegInf() }

// fixpoint finds a state that covers entry and what step makes of it, by widening
// and then narrowing. step may change its argument, and returns nil for no
// state. Its last call is on the state that is returned, and only that call's verdicts stay.
// What that call yields is covered only if it was not narrowed.
func (r *run) fixpoint(entry *product.State, narrow bool, step func(*product.State) *product.State) *product.State {
	r.solving++
	defer func() { r.solving-- }()
	start, invariant, limits := r.mark(), entry.Clone(), &chain{run: r, patience: r.budget.Patience}
	for k := 0; ; k++ {
		back := step(invariant.Clone())
		if r.stopped = r.stopped || k == giveUp; back == nil || r.stopped {
			return invariant
		}
		w := product.Widening{Values: k >= widenValues, Limits: limits.next(), Memory: k >= widenLayout}
		if k >= dropRelations {
			w.Limits = noLimits{}
		}
		if !invariant.Absorb(back, w) {
			if r.rewind(start); k >= dropRelations {
				invariant.Values.Detach()
			}
			continue
		}
		if r.Config.SelfCheck {
			r.checkStable(invariant, entry, back)
		}
		if !narrow || k <= widenValues || k >= dropRelations {
			return invariant
		}
		if back.Absorb(entry, product.Widening{}); !invariant.Leq(back) {
			r.rewind(start)
			step(back.Clone())
			return back
		}
		return invariant
	}
}

// checkStable confirms, without the order that ended the fixpoint, that the entry and one more round add nothing to an invariant.
func (r *run) checkStable(invariant *product.State, others ...*product.State) {
	for _, s := range others {
		if what := invariant.Lacks(s, r.m.Table); what != "" {
			panic(fmt.Sprintf("self-check: the invariant of a loop near %s lacks %s", r.m.Pos(), what))
		}
	}
}
