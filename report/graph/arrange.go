package graph

import (
	"cmp"
	"slices"

	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/report/internal/diagram"
)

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
