package snapshot

import (
	"cmp"
	"fmt"
	"math/big"
	"regexp"
	"slices"
	"strings"

	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/ir/num"
)

// JoinPoints makes one point of those that several entries have at one place. They must be sorted.
func JoinPoints(points []result.Point) []result.Point {
	var joined []result.Point
	for len(points) > 0 {
		p, n := points[0], 1
		for n < len(points) && points[n].Kind == p.Kind && points[n].Pos == p.Pos && points[n].Function == p.Function && points[n].Block == p.Block {
			n++
		}
		reached := slices.DeleteFunc(slices.Clone(points[:n]), func(p result.Point) bool { return !p.Reachable })
		if len(reached) > 0 {
			p = reached[0]
		}
		if len(reached) > 1 {
			p.Objects = joinObjects(reached)
		}
		joined, points = append(joined, p), points[n:]
	}
	return joined
}

// joinObjects keeps a caller's variables, and the memory of its client, only if
// all of the points have that caller or something else that is kept points to them.
func joinObjects(points []result.Point) []result.Object {
	var all []result.Object
	sharers := map[string]int{}
	for _, p := range points {
		frames := map[string]bool{}
		for _, o := range p.Objects {
			if all = append(all, o); !frames[o.Frame] {
				frames[o.Frame] = true
				sharers[o.Frame]++
			}
		}
	}
	all = mergeByName(all, untoldCell)
	unkept := map[string]result.Object{}
	var kept []result.Object
	for _, o := range all {
		if o.Region == result.Outside || o.Frame != "" && o.Frame != points[0].Function && sharers[o.Frame] < len(points) {
			unkept[o.Name] = o
		} else {
			kept = append(kept, o)
		}
	}
	for i := 0; i < len(kept); i++ {
		for _, c := range kept[i].Cells {
			for _, target := range c.Targets {
				if o, found := unkept[target.Object]; found {
					kept = append(kept, o)
					delete(unkept, o.Name)
				}
			}
		}
	}
	return kept
}

// mergeByName makes one object of those that have the same name. oneSided weakens a cell that only some have.
func mergeByName(objects []result.Object, oneSided func(result.Cell) result.Cell) []result.Object {
	var merged []result.Object
	index := map[string]int{}
	for _, o := range objects {
		i, met := index[o.Name]
		if !met {
			index[o.Name], merged = len(merged), append(merged, o)
			continue
		}
		old := &merged[i]
		if old.Freed == result.Always {
			old.Cells = o.Cells
		} else if o.Freed != result.Always {
			old.Cells = eitherCells(old.Cells, o.Cells, oneSided)
		}
		old.Segment = eitherSegment(old.Segment, o.Segment)
		old.Summary, old.Freed, old.Size = old.Summary || o.Summary, either(old.Freed, o.Freed), eitherValue(old.Size, o.Size)
	}
	return merged
}

// absentField is for a field that some of the records lack.
func absentField(c result.Cell) result.Cell {
	c.Unset = max(c.Unset, result.Maybe)
	return c
}

// untoldCell is for bytes that some analyses cut differently, so that they may hold anything.
func untoldCell(c result.Cell) result.Cell {
	if c.Value != "" || c.Unset == result.Always {
		return eitherCell(c, result.Cell{Value: "top"})
	}
	return eitherCell(c, result.Cell{Unknown: true})
}

func eitherCells(a, b []result.Cell, oneSided func(result.Cell) result.Cell) []result.Cell {
	unpaired := make(map[string]result.Cell, len(b))
	for _, c := range b {
		unpaired[c.Path] = c
	}
	cells := make([]result.Cell, len(a))
	for i, c := range a {
		if other, paired := unpaired[c.Path]; paired {
			cells[i] = eitherCell(c, other)
		} else {
			cells[i] = oneSided(c)
		}
		delete(unpaired, c.Path)
	}
	for _, c := range b {
		if _, left := unpaired[c.Path]; left {
			cells = append(cells, oneSided(c))
		}
	}
	return cells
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
	if a == "" || b == "" || a == b {
		return cmp.Or(a, b)
	}
	choices := slices.Concat(strings.Split(a, separator), strings.Split(b, separator))
	slices.Sort(choices)
	choices = slices.Compact(choices)
	if len(choices) > most || strings.Contains(a+b, "[") {
		if interval, ok := hull(choices); ok {
			return interval
		}
	}
	if len(choices) > most || slices.Contains(choices, "top") {
		return "top"
	}
	return strings.Join(choices, separator)
}

// spelledBounds matches an integer, or a value that starts with an interval of integers.
var spelledBounds = regexp.MustCompile(`^(?:(-?\d+)$|\[(-?\d+|-inf), (-?\d+|\+inf)\])`)

func hull(choices []string) (string, bool) {
	bound := func(text string, infinity num.Int) num.Int {
		if n, finite := new(big.Int).SetString(text, 10); finite {
			return num.OfBig(n)
		}
		return infinity
	}
	lo, hi := num.PosInf(), num.NegInf()
	for _, choice := range choices {
		match := spelledBounds.FindStringSubmatch(choice)
		if match == nil || strings.Contains(choice, "NaN") {
			return "", false
		}
		lo, hi = num.Min(lo, bound(match[1]+match[2], num.NegInf())), num.Max(hi, bound(match[1]+match[3], num.PosInf()))
	}
	return fmt.Sprintf("[%s, %s]", lo, hi), true
}

func eitherCell(a, b result.Cell) result.Cell {
	a.Value, a.Null, a.Unset, a.Unknown = eitherValue(a.Value, b.Value), either(a.Null, b.Null), either(a.Unset, b.Unset), a.Unknown || b.Unknown
	a.Targets = slices.Clone(a.Targets)
	for _, t := range b.Targets {
		switch i, known := slices.BinarySearchFunc(a.Targets, t, compareTargets); {
		case !known:
			a.Targets = slices.Insert(a.Targets, i, t)
		case a.Targets[i].Offset != t.Offset:
			a.Targets[i].Offset = eitherValue(cmp.Or(a.Targets[i].Offset, "0"), cmp.Or(t.Offset, "0"))
		}
	}
	return a
}
