package graph

import (
	"slices"

	"github.com/sunder/sunder/report/internal/diagram"
)

// sketch is a row that draws the blocks of a segment in small, as a list or a tree.
func sketch(box diagram.Box) markup {
	colours := paletteOf(box.Region)
	block := func() markup {
		swatch := markup(`<td fixedsize="true" width="14" height="10" border="1" color="` + colours.border + `" bgcolor="` + colours.heading + `"></td>`)
		return tag("td", "", tag("table", `border="0" cellspacing="0" cellpadding="0"`, tag("tr", "", swatch)))
	}
	sign := func(text string) markup { return tag("td", "", coloured(arrow, escape(text))) }
	on, left, right := "→", "↙", "↘"
	if len(box.Segment.Back) > 0 {
		on, left, right = "↔", "↙↗", "↖↘"
	}
	rows := tag("tr", "", block(), sign(on), block(), sign(on), sign("…"), sign(on), block())
	if len(box.Segment.Links) > 1 {
		blank := sign("")
		rows = tag("tr", "", blank, blank, block(), blank, blank) +
			tag("tr", "", blank, sign(left), blank, sign(right), blank) +
			tag("tr", "", block(), blank, sign("…"), blank, block())
	}
	drawing := tag("table", `border="0" cellborder="0" cellspacing="0" cellpadding="1"`, rows)
	return tag("tr", "", tag("td", `colspan="2" cellpadding="4"`, drawing))
}

// dropInnerLinks takes out the arrows that the sketch stands for: those back, and those that would look like cycles.
func dropInnerLinks(box diagram.Box) {
	for i, row := range box.Rows {
		switch {
		case box.Segment == nil:
		case slices.Contains(box.Segment.Back, row.Path):
			box.Rows[i].Targets = nil
		case slices.Contains(box.Segment.Links, row.Path):
			box.Rows[i].Targets = slices.DeleteFunc(slices.Clone(row.Targets), func(name string) bool { return name == box.Name })
		}
	}
}
