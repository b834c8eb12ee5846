package html

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/report/internal/diagram"
)

// point is the state after a line, as its differences from the file's point
// before it. So the page grows with what changes, not with lines times objects.
type point struct {
	Line        int32 `json:"line"`
	Function    int   `json:"function"`
	Unreachable bool  `json:"unreachable,omitempty"`
	Add         []int `json:"add,omitempty"`
	Drop        []int `json:"drop,omitempty"`
}

// header is what seldom changes about an object.
type header struct {
	diagram.Box
	Frame string `json:"frame,omitempty"`
	// Line and Column keep variables in the order of their declarations.
	Line   int32 `json:"line"`
	Column int32 `json:"column"`
}

type object struct {
	Header int   `json:"header"`
	Rows   []int `json:"rows,omitempty"`
	All    []int `json:"all,omitempty"` // for the table of values, if Rows leave something out
}

// pool holds each distinct item once.
type pool[T any] struct {
	items []T
	index map[string]int
}

func (p *pool[T]) add(item T) int {
	key := fmt.Sprintf("%#v", item)
	id, known := p.index[key]
	if !known {
		if p.index == nil {
			p.index = map[string]int{}
		}
		id = len(p.items)
		p.index[key], p.items = id, append(p.items, item)
	}
	return id
}

// states pools the parts of all points.
type states struct {
	functions pool[string]
	headers   pool[header]
	rows      pool[diagram.Row]
	objects   pool[object]
	// latest spares describing an object again when it is as it last was, which most are.
	latest map[string]described
}

type described struct {
	result.Object
	id int
}

// encode takes the points of one file.
func (s *states) encode(points []*result.Point) []point {
	slices.SortStableFunc(points, func(a, b *result.Point) int { return cmp.Compare(a.Pos.Line, b.Pos.Line) })
	encoded := make([]point, len(points))
	var before []int
	for i, p := range points {
		encoded[i] = point{Line: p.Pos.Line, Function: s.functions.add(p.Function), Unreachable: !p.Reachable}
		if !p.Reachable {
			continue
		}
		now := make([]int, len(p.Objects))
		for k, o := range p.Objects {
			now[k] = s.objectID(o)
		}
		slices.Sort(now)
		encoded[i].Add, encoded[i].Drop = without(now, before), without(before, now)
		before = now
	}
	return encoded
}

func without(ids, sorted []int) []int {
	var rest []int
	for _, id := range ids {
		if _, found := slices.BinarySearch(sorted, id); !found {
			rest = append(rest, id)
		}
	}
	return rest
}

func (s *states) objectID(o result.Object) int {
	if last, seen := s.latest[o.Name]; seen && sameObject(last.Object, o) {
		return last.id
	}
	box := diagram.BoxOf(o)
	entry := object{Rows: s.rowIDs(box.Rows), All: s.rowIDs(diagram.AllRows(o))}
	if slices.Equal(entry.Rows, entry.All) {
		entry.All = nil
	}
	box.Rows = nil
	entry.Header = s.headers.add(header{box, o.Frame, o.Pos.Line, o.Pos.Column})
	id := s.objects.add(entry)
	s.latest[o.Name] = described{o, id}
	return id
}

func (s *states) rowIDs(rows []diagram.Row) []int {
	ids := make([]int, len(rows))
	for i, row := range rows {
		ids[i] = s.rows.add(row)
	}
	return ids
}

func sameObject(a, b result.Object) bool {
	return a.Region == b.Region && a.Frame == b.Frame && a.Type == b.Type && a.Size == b.Size && a.Pos == b.Pos &&
		a.Summary == b.Summary && a.Freed == b.Freed &&
		slices.EqualFunc(a.Cells, b.Cells, func(x, y result.Cell) bool { return x.Path == y.Path && diagram.SameContents(x, y) })
}
