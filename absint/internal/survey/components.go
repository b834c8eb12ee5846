package survey

import (
	"slices"

	"github.com/sunder/sunder/ir"
)

// Components returns the strongly connected components of the call graph, by Tarjan's method. Callees come before
// their callers, and within a component as far as its cycles allow.
func (s *Survey) Components() (components [][]*ir.Function) {
	index, open := map[*ir.Function]int{}, map[*ir.Function]bool{}
	var finished []*ir.Function
	var visit func(f *ir.Function) int
	visit = func(f *ir.Function) int {
		index[f], open[f] = len(index)+1, true
		lowest, first := index[f], len(finished)
		for _, callee := range s.Calls(f) {
			if index[callee] == 0 {
				lowest = min(lowest, visit(callee))
			} else if open[callee] {
				lowest = min(lowest, index[callee])
			}
		}
		if finished = append(finished, f); lowest == index[f] {
			component := slices.Clone(finished[first:])
			for _, member := range component {
				open[member] = false
			}
			components, finished = append(components, component), finished[:first]
		}
		return lowest
	}
	for _, f := range s.Functions {
		if index[f] == 0 {
			visit(f)
		}
	}
	return components
}
