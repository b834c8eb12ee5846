// Package text writes reports, invariants and rules for people to read on a terminal.
package text

import (
	"bufio"
	"fmt"
	"io"
	"strings"

	"github.com/sunder/sunder/frontend/source"
	"github.com/sunder/sunder/ir"
)

// Style says how to write.
type Style struct {
	Color bool // use ANSI escape sequences
}

// color is the parameter of an ANSI escape sequence.
type color string

const (
	plain   color = ""
	bold    color = "1"
	faint   color = "2"
	red     color = "1;31"
	green   color = "1;32"
	magenta color = "1;35"
	cyan    color = "1;36"
)

type printer struct {
	*bufio.Writer
	style Style
}

func newPrinter(w io.Writer, style Style) printer { return printer{bufio.NewWriter(w), style} }

// paint colours text, and makes its control characters harmless.
func (p printer) paint(c color, text string) string {
	text = source.Printable(text)
	if !p.style.Color || c == plain || text == "" {
		return text
	}
	return "\x1b[" + string(c) + "m" + text + "\x1b[0m"
}

// line writes pieces that are already painted. Flush reports a failed write.
func (p printer) line(pieces ...string) {
	_, _ = p.WriteString(strings.Join(pieces, "") + "\n")
}

// diagnostic spells a message as a compiler would.
func (p printer) diagnostic(pos ir.Pos, c color, label, message string) string {
	text := p.paint(c, label+":") + " " + p.paint(plain, message)
	if pos.File == "" {
		return text
	}
	return p.paint(bold, pos.String()+":") + " " + text
}

func count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

// wrapped writes a paragraph in lines that fit a terminal.
func (p printer) wrapped(indent, text string) {
	const width = 80
	line := ""
	for word := range strings.FieldsSeq(text) {
		if line != "" && len(indent)+len(line)+1+len(word) > width {
			p.line(indent, p.paint(plain, line))
			line = ""
		}
		line = strings.TrimPrefix(line+" "+word, " ")
	}
	p.line(indent, p.paint(plain, line))
}
