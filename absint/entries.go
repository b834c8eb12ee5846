package absint

import (
	"errors"
	"fmt"
	"slices"

	"github.com/sunder/sunder/absint/internal/interp"
	"github.com/sunder/sunder/ir"
)

func entriesOf(p *ir.Program, names []string) ([]interp.Entry, error) {
	var entries []interp.Entry
	add := func(kind interp.Kind, wanted func(*ir.Function) bool) bool {
		before := len(entries)
		for _, f := range p.Functions {
			if f.Blocks != nil && wanted(f) {
				entries = append(entries, interp.Entry{Func: f, Kind: kind})
			}
		}
		return len(entries) > before
	}
	for _, name := range names {
		if !add(interp.Start, func(f *ir.Function) bool { return f.Name == name || f.Symbol == name }) {
			return nil, fmt.Errorf("the entry '%s' is not a function that the program defines", name)
		}
	}
	isLibraryEntry := func(f *ir.Function) bool {
		return f.Exported || slices.Contains(p.Constructors, f) || slices.Contains(p.Destructors, f)
	}
	if len(names) == 0 && !add(interp.Start, func(f *ir.Function) bool { return f.Symbol == "main" }) && !add(interp.Exported, isLibraryEntry) {
		return nil, errors.New("nothing to analyse: the program has neither main nor an exported function")
	}
	return entries, nil
}
