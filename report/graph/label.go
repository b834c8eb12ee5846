package graph

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"

	"github.com/emicklei/dot"

	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/report/internal/diagram"
)

// markup is part of a Graphviz HTML label. Outside text becomes markup only
// through escape, and is never used in an id, a port or a plain attribute.
type markup string

func (m markup) label() dot.HTML { return dot.HTML(m) }

// escape makes text inert. Graphviz expands \N and \G even in HTML labels, and
// its XML parser rejects control characters and broken UTF-8.
func escape(text string) markup {
	var b strings.Builder
	for _, r := range text {
		switch {
		case r == '\\':
			b.WriteString(`\\`)
		case r == '&':
			b.WriteString("&amp;")
		case strings.ContainsRune(`<>"'[]`, r):
			fmt.Fprintf(&b, "&#%d;", r)
		case !unicode.IsGraphic(r):
			b.WriteString(string(escape(strings.Trim(strconv.QuoteRune(r), "'"))))
		default:
			b.WriteRune(r)
		}
	}
	return markup(b.String())
}

// tag wraps content. Graphviz refuses an empty element, so it gets a space.
func tag(name, attributes string, content ...markup) markup {
	var b strings.Builder
	for _, part := range content {
		b.WriteString(string(part))
	}
	if b.Len() == 0 {
		b.WriteByte(' ')
	}
	return markup("<" + strings.TrimSpace(name+" "+attributes) + ">" + b.String() + "</" + name + ">")
}

func coloured(colour string, content markup) markup {
	return tag("font", `color="`+colour+`"`, content)
}

func small(colour, text string) markup {
	return tag("font", `point-size="9" color="`+colour+`"`, escape(text))
}

// gap is a space beside a cell's text. Being a span of its own, it also gives all
// cells one baseline: Graphviz places cells of a single plain span differently.
const gap markup = `<font point-size="11"> </font>`

func bold(text string) markup { return tag("b", "", escape(text)) }

const (
	// Graphviz measures "Helvetica" with whatever font it finds, and SVG viewers then disagree.
	font = "Arial,Helvetica,sans-serif"

	ink    = "#1f2933"
	muted  = "#66727f"
	rule   = "#c9d1d9"
	paper  = "#ffffff"
	danger = "#b42318"
	ash    = "#e9ebee"
	arrow  = "#33404d"
)

// palette colours a region: its group's background, its tables' headings and their borders.
type palette struct{ ground, heading, border string }

func paletteOf(region result.Region) palette {
	switch region {
	case result.Stack:
		return palette{"#f2f7fd", "#d3e4f7", "#3f6fa6"}
	case result.Global:
		return palette{"#f2f9f3", "#d3ecd8", "#3f8452"}
	case result.Heap:
		return palette{"#fff9ef", "#fbe5bd", "#a8721c"}
	case result.Code:
		return palette{"#f8f5fd", "#e3daf5", "#7557ad"}
	}
	return palette{"#f6f7f8", "#e1e5e9", "#66727f"}
}

var markColours = map[diagram.Kind]string{
	diagram.Value:   ink,
	diagram.Address: "#2f5f96",
	diagram.Fate:    danger,
	diagram.Null:    danger,
	diagram.Unknown: "#7e3fbf",
	diagram.Unset:   "#a15c00",
	diagram.Elided:  muted,
}

// symbols is the set of legend keys that a picture has used so far.
type symbols map[string]bool

// marks spells what a row holds.
func (used symbols) marks(marks []diagram.Mark) markup {
	var text markup
	for i, mark := range marks {
		if i > 0 && mark.Kind == diagram.Elided {
			text += gap
		} else if i > 0 {
			text += coloured(muted, "\u00a0|\u00a0") // SVG viewers drop a plain leading space
			used[diagram.Either] = true
		}
		text += coloured(markColours[mark.Kind], escape(mark.Text))
		used[string(mark.Kind)] = true
	}
	return text
}

func newGraph(direction string) *dot.Graph {
	g := dot.NewGraph(dot.Directed)
	g.ID("sunder")
	g.Attrs("rankdir", direction, "fontname", font, "fontsize", "11", "fontcolor", ink, "bgcolor", paper, "pad", "0.2", "labelloc", "b")
	return g
}

// addTable adds a node. Nodes are written in the order of their ids, so those are padded.
func addTable(g *dot.Graph, index int, table markup) dot.Node {
	node := g.Node(fmt.Sprintf("%08d", index))
	node.Attrs("shape", "plain", "fontname", font, "fontsize", "11", "fontcolor", ink, "label", table.label())
	return node
}
