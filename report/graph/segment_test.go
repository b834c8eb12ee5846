package graph_test

import (
	"slices"
	"testing"

	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/report/graph"
)

func TestASegmentIsDrawnAsAListOrATree(t *testing.T) {
	for name, test := range map[string]struct {
		segment      *result.Segment
		words, arrow string
		edges        int
	}{
		"summary":       {nil, "struct node", "", 2},
		"list":          {&result.Segment{Links: []string{".a"}, Length: "[2, +inf]"}, "list of 2 or more struct node", "→", 1},
		"doubly linked": {&result.Segment{Links: []string{".a"}, Back: []string{".b"}, Length: "[1, 9]"}, "list of [1, 9] × struct node", "↔", 0},
		"tree":          {&result.Segment{Links: []string{".a", ".b"}}, "tree of struct node", "↙", 0},
	} {
		own := []result.Target{{Object: "heap@1*"}}
		p := result.Point{Reachable: true, Objects: []result.Object{{
			Name: "heap@1*", Region: result.Heap, Type: "struct node", Summary: true, Segment: test.segment,
			Cells: []result.Cell{{Path: ".a", Targets: own, Null: result.Maybe}, {Path: ".b", Targets: own, Null: result.Maybe}},
		}}}
		got := render(t, draw(t, p, graph.Options{}))
		if !slices.Contains(got.texts, test.words) || test.arrow != "" && !slices.Contains(got.texts, test.arrow) || got.groups["edge"] != test.edges {
			t.Errorf("%s: %d arrows and the texts %q", name, got.groups["edge"], got.texts)
		}
	}
}
