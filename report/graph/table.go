package graph

import (
	"fmt"

	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/report/internal/diagram"
)

// headPort is where arrows arrive.
const headPort = "head"

// Arrows leave a row on its right, or on its left if they run backwards.
func rightPort(row int) string { return fmt.Sprintf("r%d", row) }

func leftPort(box diagram.Box, row int) string {
	if !hasLabels(box) {
		return rightPort(row)
	}
	return fmt.Sprintf("l%d", row)
}

func hasLabels(box diagram.Box) bool { return len(box.Rows) != 1 || box.Rows[0].Path != "" }

// table draws a box. One with no title holds the plain variables of a group.
func (used symbols) table(box diagram.Box) markup {
	var rows []markup
	if box.Title != "" {
		rows = append(rows, tag("tr", "", heading(box)))
	}
	if box.Segment != nil {
		rows = append(rows, sketch(box))
	}
	for i, row := range box.Rows {
		line := `border="1" color="` + rule + `" sides="T"`
		if len(rows) == 0 {
			line = ""
		}
		value := fmt.Sprintf(`port="%s" align="left" cellpadding="4" %s`, rightPort(i), line)
		if !hasLabels(box) {
			rows = append(rows, tag("tr", "", tag("td", value+` colspan="2"`, gap, used.marks(row.Marks), gap)))
			continue
		}
		label := escape(row.Label())
		if box.Title == "" {
			label = bold(row.Label())
		}
		rows = append(rows, tag("tr", "",
			tag("td", fmt.Sprintf(`port="%s" align="left" cellpadding="4" %s`, leftPort(box, i), line), gap, label, gap),
			tag("td", value, used.marks(row.Marks), gap)))
	}
	used[diagram.SummaryBox] = used[diagram.SummaryBox] || box.Summary
	used[diagram.FreedBox] = used[diagram.FreedBox] || box.Freed == result.Always
	used[diagram.DoubtedBox] = used[diagram.DoubtedBox] || box.Freed == result.Maybe
	return frame(box, rows...)
}

func heading(box diagram.Box) markup {
	ground, text := paletteOf(box.Region).heading, bold(box.Title)
	if box.Freed == result.Always {
		ground = ash
	}
	if box.Detail != "" {
		text += "<br/>" + small(muted, box.Detail)
	}
	if box.Fate != "" {
		text += "<br/>" + small(danger, box.Fate)
	}
	return tag("td", `port="`+headPort+`" colspan="2" cellpadding="4" bgcolor="`+ground+`"`, text)
}

// frame puts the border round rows: double for a summary, red if freed, dashed if only maybe.
func frame(box diagram.Box, rows ...markup) markup {
	border, ground, style := paletteOf(box.Region).border, paper, ""
	switch box.Freed {
	case result.Always:
		border, ground = danger, ash
	case result.Maybe:
		border, style = danger, ` style="dashed"`
	}
	look := fmt.Sprintf(`border="1" cellborder="0" cellspacing="0" color="%s" bgcolor="%s"%s`, border, ground, style)
	table := tag("table", look+` cellpadding="0"`, rows...)
	if box.Summary {
		table = tag("table", look+` cellpadding="2"`, tag("tr", "", tag("td", "", table)))
	}
	return table
}
