package absint

import (
	"slices"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/libc"
	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/ir"
)

// plainDeviceAccesses reports the accesses at constant addresses that are not volatile.
// The prover takes device memory for a block like any other, so it may have proved them.
func plainDeviceAccesses(s *survey.Survey, proved *result.Result) *result.Result {
	var found result.Result
	if !slices.ContainsFunc(s.Program.Globals, func(g *ir.Object) bool { return g.VolatileOnly }) {
		return &found
	}
	reached := map[ir.Pos]bool{}
	for _, c := range proved.Checks {
		reached[c.Pos] = c.Level >= check.Proved
	}
	isDevice := func(pointer *ir.Value) bool {
		return slices.ContainsFunc(s.Of(pointer).Targets, func(t survey.Target) bool { return t.Object.Var != nil && t.Object.Var.VolatileOnly })
	}
	for _, f := range s.Functions {
		for _, b := range f.Blocks {
			for _, v := range b.Instrs {
				if reached[v.Pos] && slices.ContainsFunc(plainlyAccessed(s, v), isDevice) {
					found.Checks = append(found.Checks, result.Check{Pos: v.Pos, Level: check.Unproven})
					found.Findings = append(found.Findings, result.Finding{Rule: check.InvalidPointer, Level: check.Unproven, Pos: v.Pos, Function: f.Name,
						Message: "access that is not volatile may go to a constant address; --device-memory says which addresses are memory"})
				}
			}
		}
	}
	return &found
}

// plainlyAccessed returns the pointers through which v reads or writes without being volatile.
func plainlyAccessed(s *survey.Survey, v *ir.Value) []*ir.Value {
	switch {
	case v.Has(ir.Volatile):
	case v.Op == ir.OpLoad || v.Op == ir.OpStore || v.Op == ir.OpFill:
		return v.Args[:1]
	case v.Op == ir.OpCopy:
		return v.Args[:2]
	case v.Op == ir.OpCall && slices.ContainsFunc(s.Callees(v).Funcs, func(f *ir.Function) bool { return f.Blocks == nil && libc.Lookup(f) != nil }):
		return v.Args[1:]
	}
	return nil
}
