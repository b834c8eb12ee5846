package source

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/width"
)

// Error is a fault at one place of an input file.
type Error struct {
	File string
	// Line and Column start at 1, and are 0 when unknown. Column counts bytes of the decoded text.
	Line, Column int
	Message      string
	Excerpt      string // the whole line, or "" to show none
}

// Error gives the place and the message on one line, then the excerpt with a caret.
func (e *Error) Error() string {
	place := e.File
	if e.Line > 0 {
		place += fmt.Sprintf(":%d", e.Line)
		if e.Column > 0 {
			place += fmt.Sprintf(":%d", e.Column)
		}
	}
	text := Printable(place + ": " + e.Message)
	if e.Excerpt == "" {
		return text
	}
	return text + "\n" + Excerpt(e.Excerpt, e.Line, e.Column)
}

// Excerpt shows a line after its number and, unless column is 0, a caret under that byte.
// A long line is cut around the caret.
func Excerpt(line string, number, column int) string {
	before, after := around(line, max(column-1, 0))
	gutter := fmt.Sprintf("%5d", number)
	text := fmt.Sprintf("%s | %s%s", gutter, before, after)
	if column > 0 {
		text += fmt.Sprintf("\n%s | %s^", blank(gutter), blank(before))
	}
	return text
}

// Line returns line number n of text, without its break, or "" if there is none.
// A line ends at LF, CRLF or CR.
func Line(text string, n int) string {
	for ; n > 0; n-- {
		end := strings.IndexAny(text, "\r\n")
		switch {
		case n == 1 && end < 0:
			return text
		case n == 1:
			return text[:end]
		case end < 0:
			return ""
		case strings.HasPrefix(text[end:], "\r\n"):
			end++
		}
		text = text[end+1:]
	}
	return ""
}

// around cuts line at a byte offset, and keeps what fits a terminal on either side.
func around(line string, offset int) (before, after string) {
	const reach = 80
	runeStart := func(i int) int {
		i = min(max(i, 0), len(line))
		for i > 0 && i < len(line) && !utf8.RuneStart(line[i]) {
			i--
		}
		return i
	}
	at := runeStart(offset)
	start, end := runeStart(at-reach), runeStart(at+reach)
	before, after = Printable(line[start:at]), Printable(line[at:end])
	if start > 0 {
		before = "..." + before
	}
	if end < len(line) {
		after += "..."
	}
	return before, after
}

// Printable replaces the characters with which source text could steer a terminal.
func Printable(text string) string {
	return strings.Map(func(r rune) rune {
		if r == '\t' || unicode.IsGraphic(r) {
			return r
		}
		return utf8.RuneError
	}, text)
}

// blank returns white space that is as wide on a terminal as text.
func blank(text string) string {
	var space strings.Builder
	for _, r := range text {
		switch kind := width.LookupRune(r).Kind(); {
		case r == '\t':
			space.WriteByte('\t')
		case kind == width.EastAsianWide || kind == width.EastAsianFullwidth:
			space.WriteString("  ")
		case !unicode.Is(unicode.Mn, r):
			space.WriteByte(' ')
		}
	}
	return space.String()
}
