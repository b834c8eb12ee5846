package text

import (
	"fmt"
	"io"
	"strings"

	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/report"
	"github.com/sunder/sunder/report/internal/spell"
)

// WriteInvariants writes the values and points-to sets at each of the result's points.
func WriteInvariants(w io.Writer, r *report.Report, style Style) error {
	p := newPrinter(w, style)
	for i, point := range r.Result.Points {
		if i > 0 {
			p.line()
		}
		p.line(p.paint(bold, heading(point)))
		var facts []string
		for _, object := range point.Objects {
			facts = append(facts, objectFacts(object)...)
		}
		switch {
		case !point.Reachable:
			p.line("  ", p.paint(faint, "(unreachable)"))
		case len(facts) == 0:
			p.line("  ", p.paint(faint, "(no variables)"))
		default:
			for _, fact := range facts {
				p.line("  ", p.paint(plain, fact))
			}
		}
	}
	return p.Flush()
}

func heading(point result.Point) string {
	place := ""
	if pos := point.Pos; pos.File != "" {
		pos.Column = 0
		place = pos.String() + ": "
	}
	switch point.Kind {
	case result.AfterLine:
		return fmt.Sprintf("%s%s, after this line", place, point.Function)
	case result.Exit:
		return fmt.Sprintf("%s%s, at exit", place, point.Function)
	}
	text := fmt.Sprintf("%s%s, block %d", place, point.Function, point.Block)
	if point.BlockName != "" {
		text += " (" + point.BlockName + ")"
	}
	return text
}

var verbs = map[result.Certainty]string{result.Maybe: " may be ", result.Always: " is "}

func objectFacts(object result.Object) (facts []string) {
	if object.Freed != result.Never && object.Region == result.Stack {
		facts = append(facts, object.Name+verbs[object.Freed]+"out of scope")
	} else if object.Freed != result.Never {
		facts = append(facts, object.Name+verbs[object.Freed]+"freed")
	}
	if object.Size != "" {
		facts = append(facts, fmt.Sprintf("size of %s = %s", object.Name, object.Size))
	}
	for _, cell := range object.Cells {
		var parts []string
		if cell.Value != "" {
			parts = append(parts, " = "+cell.Value)
		}
		if targets := spell.Targets(cell, true); len(targets) > 0 {
			parts = append(parts, " -> {"+strings.Join(targets, ", ")+"}")
		}
		if cell.Unset != result.Never && len(parts) > 0 {
			parts = append(parts, " unset")
		} else if cell.Unset != result.Never {
			parts = append(parts, verbs[cell.Unset]+"unset")
		}
		if len(parts) > 0 {
			facts = append(facts, object.Name+cell.Path+strings.Join(parts, ", or"))
		}
	}
	return facts
}
