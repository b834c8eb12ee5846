package graph

import (
	"slices"

	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/report/internal/diagram"
)

const (
	bareTable     = `border="0" cellborder="0" cellspacing="0" cellpadding="0"`
	legendColumns = 3
)

// caption is the text under a picture: its title, and the symbols that it uses.
func (used symbols) caption(title string) markup {
	var entries []markup
	for _, symbol := range diagram.Legend {
		if used[symbol.Key] {
			entries = append(entries, tag("td", `align="right"`, sample(symbol.Key))+
				tag("td", `align="left"`, small(muted, symbol.Meaning+"     ")))
		}
	}
	rows := tag("tr", "", tag("td", `height="8"`)) + tag("tr", "", tag("td", `cellpadding="4"`, bold(title)))
	if len(entries) > 0 {
		var lines []markup
		for line := range slices.Chunk(entries, legendColumns) {
			lines = append(lines, tag("tr", "", line...))
		}
		rows += tag("tr", "", tag("td", "", tag("table", `border="0" cellspacing="0" cellpadding="3"`, lines...)))
	}
	return tag("table", bareTable, rows)
}

func sample(key string) markup {
	heap := paletteOf(result.Heap)
	swatch := func(colour string) markup {
		return tag("tr", "", markup(`<td width="20" height="8" bgcolor="`+colour+`"></td>`))
	}
	switch key {
	case diagram.MustArrow:
		return sampleArrow("")
	case diagram.MayArrow:
		return sampleArrow(` style="dashed"`)
	case diagram.SummaryBox:
		return frame(diagram.Box{Region: result.Heap, Summary: true}, swatch(heap.heading))
	case diagram.FreedBox:
		return frame(diagram.Box{Region: result.Heap, Freed: result.Always}, swatch(ash))
	case diagram.DoubtedBox:
		return frame(diagram.Box{Region: result.Heap, Freed: result.Maybe}, swatch(heap.heading))
	case diagram.Changed:
		return frame(diagram.Box{Region: result.Stack}, swatch(changedColor))
	case diagram.Either:
		return small(ink, "a | b")
	case string(diagram.Elided):
		return small(muted, "…")
	}
	return small(markColours[diagram.Kind(key)], key)
}

// sampleArrow draws the shaft as a cell's border, since a label cannot hold an edge.
func sampleArrow(style string) markup {
	const half = `fixedsize="true" width="22" height="5"`
	return tag("table", bareTable,
		tag("tr", "", `<td `+half+` border="1" sides="B" color="`+arrow+`"`+markup(style)+`></td>`, tag("td", `rowspan="2"`, small(arrow, "►"))),
		tag("tr", "", `<td `+half+`></td>`))
}
