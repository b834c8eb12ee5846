package json

import (
	"io"

	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/report"
	"github.com/sunder/sunder/report/internal/spell"
)

// point has the cells of an invariant by their full names.
type point struct {
	Kind       result.PointKind             `json:"kind"`
	Function   string                       `json:"function"`
	File       string                       `json:"file"`
	Line       int32                        `json:"line"`
	Block      *int                         `json:"block,omitempty"`
	BlockName  string                       `json:"blockName,omitempty"`
	Successors []int                        `json:"successors,omitempty"`
	Reachable  bool                         `json:"reachable"`
	Values     map[string]string            `json:"values"`
	PointsTo   map[string][]string          `json:"pointsTo"`
	Offsets    map[string]map[string]string `json:"offsets,omitempty"`
	Sizes      map[string]string            `json:"sizes,omitempty"`
	Unset      map[string]string            `json:"unset,omitempty"`
	Freed      map[string]string            `json:"freed,omitempty"`
	Summaries  []string                     `json:"summaries,omitempty"`
	Segments   map[string]*result.Segment   `json:"segments,omitempty"`
}

// WriteInvariants writes the values and points-to sets at each of the result's points.
func WriteInvariants(w io.Writer, r *report.Report) error {
	points := []point{}
	for _, p := range r.Result.Points {
		points = append(points, flatten(p))
	}
	return encode(w, struct {
		header
		Points      []point             `json:"points"`
		Assumptions []result.Assumption `json:"assumptions"`
	}{current, points, r.Result.Assumptions})
}

var certainties = map[result.Certainty]string{result.Maybe: "maybe", result.Always: "always"}

func flatten(from result.Point) point {
	p := point{
		Kind: from.Kind, Function: from.Function, File: from.Pos.File, Line: from.Pos.Line, Reachable: from.Reachable,
		Values: map[string]string{}, PointsTo: map[string][]string{}, Offsets: map[string]map[string]string{},
		Sizes: map[string]string{}, Unset: map[string]string{}, Freed: map[string]string{},
	}
	if from.Kind == result.BlockEntry {
		p.Block, p.BlockName, p.Successors = &from.Block, from.BlockName, from.Successors
	}
	for _, object := range from.Objects {
		put(p.Sizes, object.Name, object.Size)
		put(p.Freed, object.Name, certainties[object.Freed])
		if object.Segment != nil {
			if p.Segments == nil {
				p.Segments = map[string]*result.Segment{}
			}
			p.Segments[object.Name] = object.Segment
		}
		if object.Summary {
			p.Summaries = append(p.Summaries, object.Name)
		}
		for _, cell := range object.Cells {
			name := object.Name + cell.Path
			put(p.Values, name, cell.Value)
			put(p.Unset, name, certainties[cell.Unset])
			if targets := spell.Targets(cell, false); len(targets) > 0 {
				p.PointsTo[name] = targets
			}
			offsets := map[string]string{}
			for _, target := range cell.Targets {
				put(offsets, target.Object, target.Offset)
			}
			if len(offsets) > 0 {
				p.Offsets[name] = offsets
			}
		}
	}
	return p
}

func put(facts map[string]string, name, fact string) {
	if fact != "" {
		facts[name] = fact
	}
}
