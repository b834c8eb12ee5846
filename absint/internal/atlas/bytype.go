package atlas

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/absint/result"
)

// ByType groups objects as "any struct node". A group includes the blocks that a state has under other names.
func ByType(s *survey.Survey) *Atlas {
	a := newAtlas(s)
	names, taken := map[typeKey]string{}, map[string]int{}
	a.regroup(func(o *survey.Object) string {
		t := a.types[o]
		switch {
		case o.Kind == survey.Code:
			return o.Func.Name + "()"
		case isLiteral(o):
			return "any literal"
		case o.Kind == survey.Outside:
			return "any of the C library's"
		case t == nil && o.Kind == survey.Client:
			return "any of the client's"
		case t == nil:
			return "any untyped block"
		}
		if key := keyOf(t); names[key] == "" {
			name := "any " + cmp.Or(typeName(t), "struct")
			if taken[name]++; taken[name] > 1 {
				name += fmt.Sprint("#", taken[name])
			}
			names[key] = name
		}
		return names[keyOf(t)]
	})
	return a
}

// Complete adds to each point the groups that its cells name, and with no cells those that they name in turn.
func (a *Atlas) Complete(points []result.Point) {
	cells, bare := map[string][]result.Cell{}, map[string]result.Object{}
	for i := range points {
		p, present := &points[i], map[string]bool{}
		for _, o := range p.Objects {
			present[o.Name] = true
		}
		for k, own := 0, len(p.Objects); k < len(p.Objects); k++ {
			for _, c := range p.Objects[k].Cells {
				for _, t := range c.Targets {
					if present[t.Object] || a.members[t.Object] == nil {
						continue
					}
					if _, met := bare[t.Object]; !met {
						bare[t.Object], cells[t.Object] = a.summary(t.Object), a.cells(a.members[t.Object])
					}
					o := bare[t.Object]
					if k < own {
						o.Cells = slices.DeleteFunc(slices.Clone(cells[t.Object]), func(c result.Cell) bool { return len(c.Targets) > MaxTargets })
					}
					present[o.Name], p.Objects = true, append(p.Objects, o)
				}
			}
		}
	}
}

// MaxTargets is the most groups that are worth naming for one pointer at a point.
const MaxTargets = 6

func (a *Atlas) summary(name string) result.Object {
	objects := a.members[name]
	if objects[0].Kind == survey.Code {
		return result.Object{Name: name, Region: result.Code, Pos: a.sites[objects[0]]}
	}
	summary := result.Object{Name: name, Summary: true}
	for _, region := range []result.Region{result.Stack, result.Global, result.Outside, result.Heap} {
		if slices.ContainsFunc(objects, func(o *survey.Object) bool { return regionOf(o) == region }) {
			summary.Region = region
		}
	}
	if summary.Region == result.Stack {
		summary.Frame = "any call"
	}
	if slices.ContainsFunc(objects, func(o *survey.Object) bool { return a.survey.EverEnded().Of(o) != nil }) {
		summary.Freed = result.Maybe
	}
	return summary
}
