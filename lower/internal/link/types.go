package link

import (
	"slices"

	"github.com/sunder/sunder/ir"
)

// typesOf keeps one of each layout that the units give a name.
func typesOf(units []*Unit) map[string][]*ir.SourceType {
	all := map[string][]*ir.SourceType{}
	sameField := func(a, b ir.Field) bool { return a.Name == b.Name && a.Offset == b.Offset }
	for _, u := range units {
		for name, t := range u.Types {
			if !slices.ContainsFunc(all[name], func(old *ir.SourceType) bool {
				return old.Size == t.Size && slices.EqualFunc(old.Fields, t.Fields, sameField)
			}) {
				all[name] = append(all[name], t)
			}
		}
	}
	return all
}
