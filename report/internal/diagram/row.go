package diagram

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/sunder/sunder/absint/result"
)

// Row is a cell, or several neighbouring ones, as a line of a table.
type Row struct {
	Path  string `json:"path,omitempty"`
	Marks []Mark `json:"marks,omitempty"` // the alternatives for what it holds
	// Targets are the names of the objects that arrows lead to, each once.
	Targets []string `json:"targets,omitempty"`
	Must    bool     `json:"must,omitempty"`
}

// Mark is one thing that a cell may hold.
type Mark struct {
	Kind Kind   `json:"kind"`
	Text string `json:"text"`
}

// Kind selects the colour of a Mark and its line in the legend.
type Kind string

// The kinds of mark.
const (
	Value   Kind = "value"
	Address Kind = "address"
	Null    Kind = "null"
	Unknown Kind = "unknown"
	Unset   Kind = "unset"
	Fate    Kind = "fate" // of the whole object
	Elided  Kind = "elided"
)

// namedTargets is the number of targets that a row spells out when it has arrows too.
const namedTargets = 3

// Label is the row's Path without the dot before a field.
func (r Row) Label() string { return Shorten(strings.TrimPrefix(r.Path, ".")) }

// AllRows describes an object with no cell or target left out.
func AllRows(o result.Object) []Row { return rowsOf(mergeRuns(o.Cells), math.MaxInt) }

// ListedRows describes an object for a picture that has no arrows between objects.
func ListedRows(o result.Object) []Row { return rowsOf(elide(mergeRuns(o.Cells)), 2*namedTargets) }

func rowsOf(spans []span, named int) []Row {
	rows := make([]Row, len(spans))
	for i, s := range spans {
		if s.hidden != nil {
			rows[i] = gapRow(s.hidden)
		} else {
			rows[i] = Row{Path: s.Path, Marks: marksOf(s.Cell, named), Targets: targetsOf(s.Cell), Must: s.Must()}
		}
	}
	return rows
}

// gapRow keeps the arrows of the cells that it hides, so that no object looks unreachable.
func gapRow(hidden []span) Row {
	var all result.Cell
	for _, s := range hidden {
		all.Targets = append(all.Targets, s.Targets...)
	}
	return Row{Path: "…", Marks: []Mark{{Elided, fmt.Sprintf("%d more", len(hidden))}}, Targets: targetsOf(all)}
}

func targetsOf(c result.Cell) []string {
	var names []string
	for _, target := range c.Targets {
		names = append(names, target.Object)
	}
	slices.Sort(names)
	return slices.Compact(names)
}

func marksOf(c result.Cell, named int) []Mark {
	var marks []Mark
	if c.Value != "" {
		marks = append(marks, Mark{Value, Shorten(withPowers(c.Value))})
	}
	if count := len(targetsOf(c)); count > named {
		marks = append(marks, Mark{Address, fmt.Sprintf("%d targets", count)})
	} else {
		for _, target := range c.Targets {
			marks = append(marks, Mark{Address, address(target)})
		}
	}
	if c.Unknown {
		marks = append(marks, Mark{Unknown, "unknown"})
	}
	if c.Null != result.Never {
		marks = append(marks, Mark{Null, "null"})
	}
	if c.Unset != result.Never {
		marks = append(marks, Mark{Unset, "unset"})
	}
	return marks
}

func address(t result.Target) string {
	text := "&" + Shorten(t.Object)
	if t.Offset == "" {
		return text
	}
	return text + " + " + Shorten(withPowers(t.Offset))
}
