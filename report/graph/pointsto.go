package graph

import (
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
	if p.Kind == result.WholeProgram {
		abridge(p, boxes)
	}
	boxes = thin(p, boxes)
	g, used := newGraph("LR"), symbols{}
	// Without newrank, clusters can put both ends of an arrow in one column, where ports fail.
	g.Attrs("newrank", "true", "nodesep", "0.35")
	place := map[string]int{}
	for i, box := range boxes {
		if dropInnerLinks(box); box.Title != "" {
			place[box.Name] = i
		}
	}
	behind, arrows := followArrows(boxes, place)
	// Many arrows need a wider gap to be told apart.
	g.Attr("ranksep", fmt.Sprintf("%.2f", min(0.5+0.07*float64(arrows), 2)))
	nodes := make([]dot.Node, len(boxes))
	for start, end := 0, 0; start < len(boxes); start = end {
		cluster := addCluster(g, start, boxes[start])
		for ; end < len(boxes) && boxes[end].Group == boxes[start].Group; end++ {
			box := boxes[end]
			markCutArrows(box.Rows, place)
			nodes[end] = addTable(cluster, end, used.table(box))
			if !behind[end] {
				// One column for all of these keeps the group from stretching across the picture.
				cluster.AddToSameRank("first", nodes[end])
			}
			if slices.ContainsFunc(box.Rows, func(row diagram.Row) bool { return slices.Contains(row.Targets, box.Name) }) {
				tightenLoops(cluster, nodes[end])
			}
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
	g.Attr("label", used.caption(titleOf(p)).label())
	return []byte(g.String()), nil
}

// followArrows counts the arrows, and says which boxes one links to an earlier box of their group.
func followArrows(boxes []diagram.Box, place map[string]int) (behind []bool, arrows int) {
	behind = make([]bool, len(boxes))
	for from, box := range boxes {
		for _, row := range box.Rows {
			for _, target := range row.Targets {
				if to, drawn := place[target]; drawn {
					if arrows++; to != from && boxes[to].Group == box.Group {
						behind[max(from, to)] = true
					}
				}
			}
		}
	}
	return behind, arrows
}

func whyEmpty(p result.Point) string {
	if p.Kind == result.WholeProgram {
		return "no memory holds a pointer"
	}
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
		if last := len(row.Marks) - 1; last >= 0 && row.Marks[last].Text == "…" {
			continue
		}
		if slices.ContainsFunc(row.Targets, func(name string) bool { _, drawn := place[name]; return !drawn }) {
			rows[i].Marks = append(row.Marks, diagram.Mark{Kind: diagram.Elided, Text: "…"})
		}
	}
}
