package graph

import (
	"slices"
	"strings"

	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/report/internal/diagram"
)

// crowded is the number of arrows above which those that say least are left to the text of their rows.
const crowded = 24

// vague is the number of arrows above which a row of a crowded whole program, such as a void *, keeps none.
const vague = 4

// thin takes from a crowded picture the arrows to functions, to the survey's summaries and, in a whole
// program, to objects that hold no pointer. A box with no rows goes with its last arrow.
func thin(p result.Point, boxes []diagram.Box) []diagram.Box {
	arrows, minor := 0, map[string]bool{}
	for _, box := range boxes {
		minor[box.Name] = box.Region == result.Code || isSurveyed(box) || p.Kind == result.WholeProgram && len(box.Rows) == 0
		for _, row := range box.Rows {
			arrows += len(row.Targets)
		}
	}
	if arrows <= crowded {
		return boxes
	}
	cut, kept := map[string]bool{}, map[string]bool{}
	for _, box := range boxes {
		for i, row := range box.Rows {
			spelled := p.Kind == result.WholeProgram || len(row.Targets) <= len(slices.DeleteFunc(slices.Clone(row.Marks), isNoAddress))
			box.Rows[i].Targets = slices.DeleteFunc(slices.Clone(row.Targets), func(name string) bool {
				if spelled && minor[name] && name != box.Name {
					cut[name] = true
					return true
				}
				return false
			})
			if p.Kind == result.WholeProgram && len(box.Rows[i].Targets) > vague {
				box.Rows[i].Targets = nil
			}
			for _, name := range box.Rows[i].Targets {
				kept[name] = true
			}
		}
	}
	return slices.DeleteFunc(boxes, func(box diagram.Box) bool { return cut[box.Name] && !kept[box.Name] && len(box.Rows) == 0 })
}

func isNoAddress(m diagram.Mark) bool { return m.Kind != diagram.Address }

func isSurveyed(box diagram.Box) bool { return box.Summary && strings.HasPrefix(box.Name, "any ") }
