package snapshot

import (
	"slices"
	"strings"

	"github.com/sunder/sunder/absint/result"
)

// JoinPoints makes one point of those that several entries have at one place. They must be sorted.
func JoinPoints(points []result.Point) []result.Point {
	var joined []result.Point
	for _, p := range points {
		last := len(joined) - 1
		switch {
		case last < 0 || joined[last].Kind != p.Kind || joined[last].Pos != p.Pos || joined[last].Function != p.Function || joined[last].Block != p.Block:
			joined = append(joined, p)
		case !joined[last].Reachable:
			joined[last] = p
		case p.Reachable:
			joined[last].Objects = mergeByName(slices.Concat(joined[last].Objects, p.Objects))
		}
	}
	return joined
}

// mergeByName makes one object of those that have the same name.
func mergeByName(objects []result.Object) []result.Object {
	var merged []result.Object
	index := map[string]int{}
	for _, o := range objects {
		i, met := index[o.Name]
		if !met {
			index[o.Name], merged = len(merged), append(merged, o)
			continue
		}
		old := &merged[i]
		old.Summary, old.Freed, old.Size = old.Summary || o.Summary, either(old.Freed, o.Freed), eitherValue(old.Size, o.Size)
		old.Cells = slices.Clone(old.Cells)
		for k := range old.Cells {
			if o.Freed != result.Always && !slices.ContainsFunc(o.Cells, func(c result.Cell) bool { return c.Path == old.Cells[k].Path }) {
				old.Cells[k].Unset = max(old.Cells[k].Unset, result.Maybe)
			}
		}
		for _, c := range o.Cells {
			if k := slices.IndexFunc(old.Cells, func(d result.Cell) bool { return d.Path == c.Path }); k >= 0 {
				old.Cells[k] = eitherCell(old.Cells[k], c)
			} else {
				c.Unset = max(c.Unset, result.Maybe)
				old.Cells = append(old.Cells, c)
			}
		}
	}
	return merged
}

func either(a, b result.Certainty) result.Certainty {
	if a == b {
		return a
	}
	return result.Maybe
}

// eitherValue spells a choice between the values of different analyses, which no domain can join.
func eitherValue(a, b string) string {
	const separator, most = " or ", 4
	if a == "" || b == "" {
		return a + b
	}
	choices := slices.Concat(strings.Split(a, separator), strings.Split(b, separator))
	slices.Sort(choices)
	if choices = slices.Compact(choices); len(choices) > most || slices.Contains(choices, "top") {
		return "top"
	}
	return strings.Join(choices, separator)
}

func eitherCell(a, b result.Cell) result.Cell {
	a.Value, a.Null, a.Unset, a.Unknown = eitherValue(a.Value, b.Value), either(a.Null, b.Null), either(a.Unset, b.Unset), a.Unknown || b.Unknown
	a.Targets = slices.Clone(a.Targets)
	for _, t := range b.Targets {
		if !slices.Contains(a.Targets, t) {
			a.Targets = append(a.Targets, t)
		}
	}
	return a
}
