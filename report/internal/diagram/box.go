// Package diagram decides what a picture of memory says: the words in each
// table, its rows and its arrows. Graphviz and the HTML page only draw them.
package diagram

import (
	"fmt"
	"path"
	"strings"

	"github.com/sunder/sunder/absint/result"
)

// Box is an object as a table.
type Box struct {
	Name   string `json:"name"`
	Title  string `json:"title"`            // Name, less the frame that the group shows
	Detail string `json:"detail,omitempty"` // type and size
	// Fate says in words that the object is, or may be, freed or out of scope.
	Fate    string           `json:"fate,omitempty"`
	Freed   result.Certainty `json:"freed,omitempty"`
	Summary bool             `json:"summary,omitempty"`
	// Scalar boxes are variables of one cell. Unless pointed to, those of a group share a table.
	Scalar bool          `json:"scalar,omitempty"`
	Region result.Region `json:"region"`
	Group  string        `json:"group"` // the heading under which it is drawn
	Rows   []Row         `json:"-"`
	// Segment is set if the blocks form lists or trees, which Detail says in words.
	Segment *result.Segment `json:"-"`
}

// BoxOf describes an object, with long arrays elided.
func BoxOf(o result.Object) Box {
	box := Box{
		Name:    o.Name,
		Title:   Shorten(strings.TrimPrefix(o.Name, o.Frame+"::")),
		Detail:  Shorten(structure(o.Segment) + detail(o)),
		Segment: o.Segment,
		Fate:    fate(o),
		Freed:   o.Freed,
		Summary: o.Summary,
		Region:  o.Region,
		Group:   Shorten(group(o)),
		Rows:    rowsOf(elide(mergeRuns(o.Cells)), namedTargets),
	}
	box.Scalar = IsVariable(o) && !o.Summary && o.Freed == result.Never && len(o.Cells) == 1 && o.Cells[0].Path == ""
	return box
}

// IsVariable reports whether the object is a stack or global one.
func IsVariable(o result.Object) bool {
	return o.Region == result.Stack || o.Region == result.Global
}

func detail(o result.Object) string {
	size := withPowers(o.Size) + " bytes"
	switch o.Size {
	case "":
		return o.Type
	case "1":
		size = "1 byte"
	}
	if o.Type == "" {
		return size
	}
	return o.Type + ", " + size
}

func fate(o result.Object) string {
	word := "freed"
	if o.Region == result.Stack {
		word = "out of scope"
	}
	return [...]string{result.Never: "", result.Maybe: "maybe " + word, result.Always: word}[min(o.Freed, result.Always)]
}

func group(o result.Object) string {
	switch o.Region {
	case result.Stack:
		if o.Frame == "" {
			return "stack"
		}
		return "stack: " + o.Frame
	case result.Global:
		return "globals"
	case result.Code:
		return "functions"
	case result.Outside:
		return "outside the program"
	}
	return string(o.Region)
}

// Caption says where a point stands.
func Caption(p result.Point) string {
	place := fmt.Sprintf("line %d of %s", p.Pos.Line, path.Base(strings.ReplaceAll(p.Pos.File, `\`, "/")))
	switch {
	case p.Kind == result.Exit:
		return "At the end of " + p.Function
	case p.Kind == result.AfterLine:
		return fmt.Sprintf("In %s, after %s", p.Function, place)
	case p.Pos.Line == 0:
		return fmt.Sprintf("In %s, at the start of %s", p.Function, BlockTitle(p))
	}
	return fmt.Sprintf("In %s, at the start of %s (%s)", p.Function, BlockTitle(p), place)
}

// BlockTitle names a basic block. The number is needed because names repeat.
func BlockTitle(p result.Point) string {
	return strings.TrimSpace(fmt.Sprintf("b%d %s", p.Block, p.BlockName))
}

// maxText is the number of characters kept of a name or a value.
const maxText = 48

// Shorten cuts the middle out of a long text. The end stays, since it tells similar names apart.
func Shorten(text string) string {
	letters := []rune(text)
	if len(letters) <= maxText {
		return text
	}
	const tail = maxText / 3
	return string(letters[:maxText-tail-1]) + "…" + string(letters[len(letters)-tail:])
}
