package graph

import (
	"fmt"
	"slices"
	"strings"

	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/report/internal/diagram"
)

// This file has what differs in the picture of a whole program, where one object may list many sites.

func titleOf(p result.Point) string {
	if p.Kind == result.WholeProgram {
		return "What memory may point to, at any time"
	}
	return diagram.Caption(p)
}

func sitesOf(o result.Object) []string { return strings.Split(o.Name, result.NameSeparator) }

// typeOf is how a user would spell the type of an object.
func typeOf(o result.Object) string {
	name := strings.TrimSuffix(o.Type, "[]")
	if theirs, found := strings.CutPrefix(o.Name, "the client's "); found {
		name = theirs
	}
	return strings.TrimPrefix(strings.TrimPrefix(name, "struct "), "union ")
}

// namedInProgram finds the objects that have a site, a variable or a type of that name.
func namedInProgram(p result.Point, name string) (names []string) {
	for _, o := range p.Objects {
		if typeOf(o) == typeOf(result.Object{Type: name}) ||
			slices.ContainsFunc(sitesOf(o), func(site string) bool { return site == name || strings.HasSuffix(site, "::"+name) }) {
			names = append(names, o.Name)
		}
	}
	return names
}

// rootsOfProgram returns the variables, the client's memory, and the blocks that nothing else holds.
func rootsOfProgram(p result.Point) (roots []string) {
	held := map[string]bool{}
	for _, o := range p.Objects {
		for _, c := range o.Cells {
			for _, t := range c.Targets {
				held[t.Object] = held[t.Object] || t.Object != o.Name
			}
		}
	}
	for _, o := range p.Objects {
		if !held[o.Name] || o.Region != result.Heap && len(o.Cells) > 0 {
			roots = append(roots, o.Name)
		}
	}
	return roots
}

// abridge heads each box by its type, with the first of its sites below, and has rows name their targets by those headings.
func abridge(p result.Point, boxes []diagram.Box) {
	headings := map[string]string{}
	for _, o := range p.Objects {
		headings[o.Name], _ = headingOf(o)
	}
	for i := range boxes {
		box := &boxes[i]
		if k := slices.IndexFunc(p.Objects, func(o result.Object) bool { return o.Name == box.Name }); box.Title != "" {
			box.Title, box.Detail = headingOf(p.Objects[k])
		}
		for k, row := range box.Rows {
			var targets []string
			for _, name := range row.Targets {
				if !slices.Contains(targets, headings[name]) {
					targets = append(targets, headings[name])
				}
			}
			hasMore := slices.ContainsFunc(row.Marks, func(m diagram.Mark) bool { return m.Kind == diagram.Value })
			marks := slices.DeleteFunc(row.Marks, func(m diagram.Mark) bool { return m.Kind == diagram.Address || m.Kind == diagram.Value })
			if hasMore {
				marks = append(marks, diagram.Mark{Kind: diagram.Elided, Text: "…"})
			}
			box.Rows[k].Must, box.Rows[k].Marks = false, marks
			if len(targets) > 0 {
				box.Rows[k].Marks = slices.Insert(marks, 0, diagram.Mark{Kind: diagram.Address, Text: listFirst(targets)})
			}
		}
	}
}

func headingOf(o result.Object) (title, detail string) {
	sites, typ := sitesOf(o), diagram.Shorten(o.Type)
	if typ != "" && (o.Region == result.Heap || len(sites) > 1) {
		return typ, listFirst(sites)
	}
	return listFirst(sites), typ
}

func listFirst(names []string) string {
	const width = 36
	listed := diagram.Shorten(names[0])
	for i := 1; i < len(names); i++ {
		if len(listed)+len(names[i]) > width {
			return listed + fmt.Sprintf(" and %d more", len(names)-i)
		}
		listed += ", " + names[i]
	}
	return listed
}
