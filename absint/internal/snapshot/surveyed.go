package snapshot

import (
	"slices"
	"strings"

	"github.com/sunder/sunder/absint/internal/atlas"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/ir"
)

// surveyed describes a pointer that the state does not know by the survey's targets, which hold of every
// execution. They include the blocks that the state does name.
func (p *picture) surveyed(s slot, c memory.Content, places []memory.Place) (result.Cell, bool) {
	if s.typ.Kind != ir.Ptr || !c.Has(memory.Unknown) || c.Has(memory.Garbage|memory.Number) {
		return result.Cell{}, false
	}
	held := p.m.Held(places)
	if held.IsLost() {
		return result.Cell{}, false
	}
	cell := p.Atlas().Cell(held)
	cell.Path, cell.Unset = s.path, certainty(c.UnsetBits != 0, false)
	return cell, len(cell.Targets) <= atlas.MaxTargets
}

// NameByPath renames the views of a point by the paths that lead to them from the function's own variables.
// An analysis names them from its entry, so this is what lets the states of different callers be joined.
func NameByPath(p *result.Point) {
	index := map[string]int{}
	for i, o := range p.Objects {
		index[o.Name] = i
	}
	isView := func(o result.Object) bool { return o.Region == result.Outside && strings.HasPrefix(o.Name, "*") }
	renamed, taken := map[string]string{}, map[string]bool{}
	var work []result.Object
	for _, o := range p.Objects {
		if o.Region == result.Stack && o.Frame == p.Function {
			work = append(work, o)
		}
	}
	for ; len(work) > 0; work = work[1:] {
		for _, c := range work[0].Cells {
			if len(c.Targets) != 1 || c.Targets[0].Offset != "" {
				continue
			}
			i, found := index[c.Targets[0].Object]
			if name := "*" + pathTo(work[0].Name, c.Path); found && isView(p.Objects[i]) && renamed[p.Objects[i].Name] == "" && !taken[name] {
				view := p.Objects[i]
				renamed[view.Name], taken[name] = name, true
				view.Name = name
				work = append(work, view)
			}
		}
	}
	if len(renamed) == 0 {
		return
	}
	for _, o := range p.Objects {
		if name := o.Name; renamed[name] == "" {
			// What a member pointed to on entry follows the block that has the member.
			if root, rest, found := strings.Cut(name, "->"); found && isView(o) && renamed[root] != "" {
				name = renamed[root] + "->" + rest
			}
			for taken[name] {
				name += "'"
			}
			renamed[o.Name], taken[name] = name, true
		}
	}
	p.Objects = slices.Clone(p.Objects)
	for i := range p.Objects {
		o := &p.Objects[i]
		o.Name, o.Cells = renamed[o.Name], slices.Clone(o.Cells)
		for k := range o.Cells {
			targets := slices.Clone(o.Cells[k].Targets)
			for j, t := range targets {
				if name := renamed[t.Object]; name != "" {
					targets[j].Object = name
				}
			}
			slices.SortFunc(targets, compareTargets)
			o.Cells[k].Targets = targets
		}
	}
}

// pathTo spells a cell as C does.
func pathTo(object, path string) string {
	pointer, isView := strings.CutPrefix(object, "*")
	switch {
	case !isView || path == "":
		return object + path
	case path[0] == '.' && pointer[0] != '*':
		return pointer + "->" + path[1:]
	}
	return "(" + object + ")" + path
}
