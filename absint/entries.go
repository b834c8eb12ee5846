package absint

import (
	"errors"
	"fmt"
	"slices"

	"github.com/sunder/sunder/absint/internal/interp"
	"github.com/sunder/sunder/ir"
)

// entriesOf returns the functions that are called from outside. They are all of one kind.
func entriesOf(p *ir.Program, names []string) ([]interp.Entry, error) {
	var functions []*ir.Function
	add := func(wanted func(*ir.Function) bool) (found bool) {
		for _, f := range p.Functions {
			if f.Blocks != nil && wanted(f) {
				if found = true; !slices.Contains(functions, f) {
					functions = append(functions, f)
				}
			}
		}
		return found
	}
	for _, name := range names {
		if !add(func(f *ir.Function) bool { return f.Name == name || f.Symbol == name }) {
			return nil, fmt.Errorf("the entry '%s' is not a function that the program defines", name)
		}
	}
	if len(names) == 0 {
		add(func(f *ir.Function) bool { return f == p.Reset || p.Reset == nil && f.Symbol == "main" })
	}
	if len(functions) == 1 {
		return []interp.Entry{{Func: functions[0], Kind: interp.Start}}, nil
	}
	// Several entries may be called in any order, any number of times, as a library's are.
	isLibrary, tabled := len(functions) == 0, inTables(p, func(g *ir.Object) bool { return g.Exported || g.Used })
	add(func(f *ir.Function) bool {
		return isLibrary && (f.Exported || f.Used || tabled[f]) || slices.Contains(p.Constructors, f) || slices.Contains(p.Destructors, f)
	})
	if len(functions) == 0 {
		return nil, errors.New("nothing to analyse: the program has neither main nor an exported function")
	}
	entries := make([]interp.Entry, len(functions))
	for i, f := range functions {
		entries[i] = interp.Entry{Func: f, Kind: interp.Exported}
	}
	return entries, nil
}

// inTables returns the functions that the initial contents of some globals lead to.
func inTables(p *ir.Program, wanted func(*ir.Object) bool) map[*ir.Function]bool {
	functions, seen := map[*ir.Function]bool{}, map[*ir.Object]bool{}
	work := slices.DeleteFunc(slices.Clone(p.Globals), func(g *ir.Object) bool { return !wanted(g) })
	for i := 0; i < len(work); i++ {
		for _, d := range work[i].Init {
			switch v := d.Value; {
			case v != nil && v.Op == ir.OpFunc:
				functions[v.Func] = true
			case v != nil && v.Op == ir.OpAddr && !seen[v.Object]:
				seen[v.Object], work = true, append(work, v.Object)
			}
		}
	}
	return functions
}
