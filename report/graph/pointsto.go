package graph

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/emicklei/dot"

	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/report/internal/diagram"
)

// PointsTo returns the DOT source of the memory at one point.
func PointsTo(p result.Point, o Options) ([]byte, error) {
	if err := o.validate(p); err != nil && p.Reachable {
		return nil, err
	}
	boxes := arrange(p, o.visible(p))
	g, used := newGraph("LR"), symbols{}
	g.Attrs("nodesep", "0.35", "ranksep", "0.8")
	place := map[string]int{}
	for i, box := range boxes {
		if box.Title != "" {
			place[box.Name] = i
		}
	}
	nodes := make([]dot.Node, len(boxes))
	var cluster *dot.Graph
	for i, box := range boxes {
		if i == 0 || box.Group != boxes[i-1].Group {
			cluster = addCluster(g, i, box)
		}
		markCutArrows(box.Rows, place)
		nodes[i] = addTable(cluster, i, used.table(box))
		if slices.ContainsFunc(box.Rows, func(row diagram.Row) bool { return slices.Contains(row.Targets, box.Name) }) {
			tightenLoops(cluster, nodes[i])
		}
	}
	for from, box := range boxes {
		for i, row := range box.Rows {
			for _, target := range row.Targets {
				if to, drawn := place[target]; drawn {
					used.styleArrow(addArrow(g, nodes, from, to, box, i), row.Must)
				}
			}
		}
	}
	if len(boxes) == 0 {
		addTable(g, 0, coloured(muted, escape(whyEmpty(p))))
	}
	g.Attr("label", used.caption(diagram.Caption(p)).label())
	return []byte(g.String()), nil
}

func whyEmpty(p result.Point) string {
	if p.Reachable {
		return "no variables"
	}
	return "unreachable"
}

func addCluster(g *dot.Graph, index int, first diagram.Box) *dot.Graph {
	colours := paletteOf(first.Region)
	cluster := g.Subgraph(fmt.Sprintf("%08d", index), dot.ClusterOption{})
	cluster.Attrs("label", coloured(colours.border, bold(first.Group)).label(), "labelloc", "t", "labeljust", "l",
		"fontname", font, "fontsize", "10", "style", "rounded,filled", "fillcolor", colours.ground, "color", colours.heading, "margin", "14")
	return cluster
}

// addArrow leads from a row of a box to the heading of another, or of the same.
func addArrow(g *dot.Graph, nodes []dot.Node, from, to int, box diagram.Box, row int) dot.Edge {
	if to < from {
		// Written the other way round, it runs straight between the facing sides.
		return g.EdgeWithPorts(nodes[to], nodes[from], headPort+":e", leftPort(box, row)+":w").
			Attr("arrowhead", "dot").Attr("arrowtail", "normal")
	}
	side := ":w"
	if to == from {
		side = ":e"
	}
	return g.EdgeWithPorts(nodes[from], nodes[to], rightPort(row)+":e", headPort+side).Attr("arrowtail", "dot")
}

// tightenLoops puts an invisible node to the right of one that points to itself.
// Graphviz sizes a loop by the distance to the next column, and leaves it no room in a cluster.
func tightenLoops(cluster *dot.Graph, node dot.Node) {
	spacer := cluster.Node(node.ID() + " spacer")
	spacer.Attrs("shape", "point", "width", "0.2", "style", "invis", "label", "")
	cluster.Edge(node, spacer).Attr("style", "invis")
}

func (used symbols) styleArrow(edge dot.Edge, must bool) {
	edge.Attrs("dir", "both", "arrowsize", "0.65", "color", arrow)
	if must {
		edge.Attr("penwidth", "1.3")
		used[diagram.MustArrow] = true
	} else {
		edge.Attrs("style", "dashed", "penwidth", "0.9")
		used[diagram.MayArrow] = true
	}
}

// markCutArrows ends a row in an ellipsis if one of its targets is not drawn.
func markCutArrows(rows []diagram.Row, place map[string]int) {
	for i, row := range rows {
		if slices.ContainsFunc(row.Targets, func(name string) bool { _, drawn := place[name]; return !drawn }) {
			rows[i].Marks = append(row.Marks, diagram.Mark{Kind: diagram.Elided, Text: "…"})
		}
	}
}

// arrange returns the tables from left to right: group by group, and within a
// group by distance from the variables. Arrows to an earlier table run backwards.
func arrange(p result.Point, objects []result.Object) []diagram.Box {
	boxes := shareTables(objects)
	rank := map[string]int{}
	for i, object := range objects {
		group := diagram.BoxOf(object).Group
		if _, seen := rank[group]; !seen {
			rank[group] = regionRank(p, object)*len(objects) + i
		}
	}
	byGroup := func(a, b diagram.Box) int { return cmp.Compare(rank[a.Group], rank[b.Group]) }
	slices.SortStableFunc(boxes, byGroup)
	boxes = breadthFirst(boxes)
	slices.SortStableFunc(boxes, byGroup)
	return boxes
}

func regionRank(p result.Point, o result.Object) int {
	if isOwn(p, o) {
		return 0
	}
	return 1 + slices.Index([]result.Region{result.Stack, result.Global, result.Outside, result.Heap, result.Code}, o.Region)
}

// shareTables gathers in one untitled table the scalars of a group that nothing points to.
func shareTables(objects []result.Object) []diagram.Box {
	pointedTo := map[string]bool{}
	for _, object := range objects {
		for _, cell := range object.Cells {
			for _, target := range cell.Targets {
				pointedTo[target.Object] = true
			}
		}
	}
	var shared, own []diagram.Box
	for _, object := range objects {
		box := diagram.BoxOf(object)
		if !box.Scalar || pointedTo[box.Name] {
			own = append(own, box)
			continue
		}
		i := slices.IndexFunc(shared, func(b diagram.Box) bool { return b.Group == box.Group })
		if i < 0 {
			i, shared = len(shared), append(shared, diagram.Box{Region: box.Region, Group: box.Group})
		}
		box.Rows[0].Path = "." + box.Title
		shared[i].Rows = append(shared[i].Rows, box.Rows[0])
	}
	return append(shared, own...)
}

// breadthFirst orders boxes as arrows reach them from the first, then from the first one left, and so on.
func breadthFirst(boxes []diagram.Box) []diagram.Box {
	index := map[string]int{}
	for i, box := range boxes {
		index[box.Name] = i
	}
	seen := make([]bool, len(boxes))
	var order []diagram.Box
	visit := func(i int) {
		if !seen[i] {
			seen[i], order = true, append(order, boxes[i])
		}
	}
	next := 0
	for root := range boxes {
		for visit(root); next < len(order); next++ {
			for _, row := range order[next].Rows {
				for _, target := range row.Targets {
					if i, drawn := index[target]; drawn {
						visit(i)
					}
				}
			}
		}
	}
	return order
}
