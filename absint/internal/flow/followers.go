package flow

import (
	"slices"

	"github.com/sunder/sunder/ir"
)

// A Follower is an integer that is a function of another: the result of Steps, each
// of which combines the one before with a constant. No linear relation says as
// much of a shift, a mask or a narrowing, so a guard on the first computes the second anew.
type Follower struct{ Steps []*ir.Value }

// findFollowers fills p.followers, for values that are still live after their block.
func (p *Plan) findFollowers() {
	const most = 4
	for position, b := range p.Blocks {
		var loads []*ir.Value
		twins := map[*ir.Value][]*ir.Value{}
		for _, v := range b.Instrs {
			switch {
			case v.Op == ir.OpLoad && v.Flags == 0 && v.Type.Kind == ir.Int && len(v.Args) == 1:
				for _, earlier := range loads[max(0, len(loads)-most):] {
					if earlier.Type == v.Type && sameAddress(earlier.Args[0], v.Args[0]) {
						twins[earlier] = append(twins[earlier], v)
					}
				}
				loads = append(loads, v)
			case v.Op >= ir.OpStore && v.Op <= ir.OpEnd, v.Op >= ir.OpCall:
				loads = loads[:0]
			}
		}
		for _, v := range b.Instrs {
			if p.last[v.ID] <= p.end[position] {
				continue
			}
			if source, steps := derivationOf(v); slices.ContainsFunc(steps, isNonLinear) {
				for _, leader := range append([]*ir.Value{source}, twins[source]...) {
					if p.followers == nil {
						p.followers = map[*ir.Value][]Follower{}
					}
					if len(p.followers[leader]) < most {
						p.followers[leader] = append(p.followers[leader], Follower{steps})
					}
				}
			}
		}
	}
}

func sameAddress(a, b *ir.Value) bool {
	if a.Op == ir.OpOffset && b.Op == ir.OpOffset {
		return len(a.Args) == 1 && len(b.Args) == 1 && a.Int == b.Int && a.Args[0] == b.Args[0]
	}
	return a == b || a.Op == ir.OpAddr && b.Op == ir.OpAddr && a.Object == b.Object && a.Int == b.Int
}

func derivationOf(v *ir.Value) (source *ir.Value, steps []*ir.Value) {
	for len(steps) < MaxChain && v.Type.Kind == ir.Int && len(v.Args) > 0 && v.Args[0].Type.Kind == ir.Int && !v.Args[0].Op.IsConstant() &&
		(v.Op == ir.OpConvert || v.Op >= ir.OpAdd && v.Op <= ir.OpXor && v.Args[1].Op == ir.OpConst) {
		steps, v = append(steps, v), v.Args[0]
	}
	slices.Reverse(steps)
	return v, steps
}

func isNonLinear(v *ir.Value) bool {
	return v.Op >= ir.OpDiv && v.Op <= ir.OpXor && v.Op != ir.OpShl || v.Op == ir.OpConvert && v.Type.Bits < v.Args[0].Type.Bits
}

// Followers returns those of v that are defined before the instruction at, and used after it.
func (p *Plan) Followers(v, at *ir.Value) []Follower {
	var live []Follower
	for _, f := range p.followers[v] {
		last := f.Steps[len(f.Steps)-1]
		if at.Block != nil && p.last[last.ID] > p.def[at.ID] && p.def[last.ID] < p.def[at.ID] && (last.Block == at.Block || last.Block == v.Block || last.Block.Index == 0) {
			live = append(live, f)
		}
	}
	return live
}
