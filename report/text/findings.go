package text

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/frontend/source"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/report"
)

var levelColors = [check.Error + 1]color{check.Unproven: cyan, check.Warning: magenta, check.Error: red}

// maxCalls is how much of a call chain is shown.
const maxCalls = 10

// Write writes the findings that r shows, each with its line of source and its notes.
func Write(w io.Writer, r *report.Report, style Style) error {
	p := newPrinter(w, style)
	for _, f := range r.Findings {
		p.line(p.diagnostic(f.Pos, levelColors[f.Level], f.Level.String(), f.Message), " ", p.paint(faint, "["+string(f.Rule)+"]"))
		p.excerpt(r, f.Pos)
		for _, note := range slices.Concat(f.Notes, shorten(foldRepeats(f.Calls)), f.Related) {
			p.line("  ", p.diagnostic(note.Pos, faint, "note", note.Message))
		}
	}
	return p.Flush()
}

// foldRepeats gives a recursion one line.
func foldRepeats(calls []result.Note) (folded []result.Note) {
	for len(calls) > 0 {
		call, n := calls[0], 1
		for n < len(calls) && calls[n] == call {
			n++
		}
		if n > 1 {
			call.Message += fmt.Sprintf(" (%d times)", n)
		}
		folded, calls = append(folded, call), calls[n:]
	}
	return folded
}

// shorten leaves out the middle of a long call chain.
func shorten(calls []result.Note) []result.Note {
	if len(calls) <= maxCalls+1 {
		return calls
	}
	gap := result.Note{Message: fmt.Sprintf("... %d more calls", len(calls)-maxCalls)}
	return slices.Concat(calls[:maxCalls/2], []result.Note{gap}, calls[len(calls)-maxCalls/2:])
}

func (p printer) excerpt(r *report.Report, pos ir.Pos) {
	lines := r.Lines(pos.File)
	if pos.Line < 1 || int(pos.Line) > len(lines) || strings.TrimSpace(lines[pos.Line-1]) == "" {
		return
	}
	code, caret, hasCaret := strings.Cut(source.Excerpt(lines[pos.Line-1], int(pos.Line), int(pos.Column)), "\n")
	p.line(code)
	if hasCaret {
		p.line(strings.TrimSuffix(caret, "^"), p.paint(green, "^"))
	}
}
