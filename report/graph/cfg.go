package graph

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/emicklei/dot"

	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/report/internal/diagram"
)

const (
	maxFacts     = 24 // rows of a block; those that changed are kept first
	changedColor = "#fff6d6"
)

// ControlFlow returns the DOT source of a function's control-flow graph, with
// the invariant at the start of each block. It uses the BlockEntry points of
// that function and ignores the others.
func ControlFlow(points []result.Point, function string, o Options) ([]byte, error) {
	blocks, err := blocksOf(points, function)
	if err != nil {
		return nil, err
	}
	if err := o.validate(blocks...); err != nil {
		return nil, err
	}
	facts, preds := map[int][]fact{}, map[int][]int{}
	for _, block := range blocks {
		facts[block.Block] = factsOf(o.visible(block))
		for _, succ := range block.Successors {
			if block.Reachable {
				preds[succ] = append(preds[succ], block.Block)
			}
		}
	}
	g, used := newGraph("TB"), symbols{}
	g.Attrs("nodesep", "0.4", "ranksep", "0.35")
	nodes, reachable := map[int]dot.Node{}, map[int]bool{}
	for _, block := range blocks {
		for _, pred := range preds[block.Block] {
			markChanges(facts[block.Block], facts[pred])
		}
		nodes[block.Block] = addTable(g, block.Block, used.blockTable(block, facts[block.Block]))
		reachable[block.Block] = block.Reachable
	}
	for _, block := range blocks {
		for i, succ := range block.Successors {
			if to, drawn := nodes[succ]; drawn && slices.Index(block.Successors, succ) == i {
				edge := g.Edge(nodes[block.Block], to)
				edge.Attrs("color", arrow, "arrowsize", "0.7")
				if !block.Reachable || !reachable[succ] {
					edge.Attrs("color", muted, "style", "dotted")
				}
			}
		}
	}
	g.Attr("label", used.caption("The blocks of "+function+", with what holds at the start of each").label())
	return []byte(g.String()), nil
}

func blocksOf(points []result.Point, function string) ([]result.Point, error) {
	var blocks []result.Point
	var functions []string
	for _, p := range points {
		if p.Kind == result.BlockEntry {
			functions = append(functions, p.Function)
			if p.Function == function {
				blocks = append(blocks, p)
			}
		}
	}
	if len(blocks) == 0 {
		return nil, fmt.Errorf("no blocks of a function named %q; %s", function, offer(functions))
	}
	slices.SortStableFunc(blocks, func(a, b result.Point) int { return cmp.Compare(a.Block, b.Block) })
	for i := 1; i < len(blocks); i++ {
		if blocks[i].Block == blocks[i-1].Block {
			return nil, fmt.Errorf("several functions are named %q, in %s and %s: choose one file", function, blocks[i-1].Pos.File, blocks[i].Pos.File)
		}
	}
	return blocks, nil
}

// fact is a row of an invariant.
type fact struct {
	name    string
	marks   []diagram.Mark
	changed bool // from the start of some predecessor
}

func factsOf(objects []result.Object) []fact {
	var facts []fact
	for _, object := range objects {
		if fate := diagram.BoxOf(object).Fate; fate != "" {
			facts = append(facts, fact{name: object.Name, marks: []diagram.Mark{{Kind: diagram.Fate, Text: fate}}})
		}
		for _, row := range diagram.ListedRows(object) {
			facts = append(facts, fact{name: object.Name + row.Path, marks: row.Marks})
		}
	}
	return facts
}

func markChanges(facts, before []fact) {
	old := map[string][][]diagram.Mark{}
	for _, f := range before {
		old[f.name] = append(old[f.name], f.marks)
	}
	for i, f := range facts {
		if !slices.ContainsFunc(old[f.name], func(marks []diagram.Mark) bool { return slices.Equal(marks, f.marks) }) {
			facts[i].changed = true
		}
	}
}

// fewest keeps at most maxFacts facts, in order.
func fewest(facts []fact) []fact {
	spare := maxFacts
	for _, f := range facts {
		if f.changed {
			spare--
		}
	}
	var kept []fact
	for _, f := range facts {
		if !f.changed {
			spare--
		}
		if len(kept) < maxFacts && (f.changed || spare >= 0) {
			kept = append(kept, f)
		}
	}
	return kept
}

func (used symbols) blockTable(block result.Point, facts []fact) markup {
	box := diagram.Box{Title: diagram.Shorten(diagram.BlockTitle(block)), Region: result.Stack}
	if block.Pos.Line > 0 {
		box.Detail = fmt.Sprintf("line %d", block.Pos.Line)
	}
	if !block.Reachable {
		box.Region = result.Outside
	}
	rows := []markup{tag("tr", "", heading(box))}
	remark := func(text string) {
		rows = append(rows, tag("tr", "", tag("td", `colspan="2" cellpadding="3"`, coloured(muted, escape(text)))))
	}
	kept := fewest(facts)
	for _, f := range kept {
		look := `align="left" cellpadding="2"`
		if f.changed {
			look += ` bgcolor="` + changedColor + `"`
			used[diagram.Changed] = true
		}
		rows = append(rows, tag("tr", "", tag("td", look, gap, escape(diagram.Shorten(f.name)), gap, gap), tag("td", look, used.marks(f.marks), gap)))
	}
	switch {
	case !block.Reachable:
		remark("unreachable")
	case len(kept) < len(facts):
		remark(fmt.Sprintf("… %d more", len(facts)-len(kept)))
		used[string(diagram.Elided)] = true
	}
	return frame(box, rows...)
}
