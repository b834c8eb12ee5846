package result

import (
	"cmp"
	"slices"
	"strings"

	"github.com/sunder/sunder/ir"
)

// Merge joins the results of several programs, entries or shards, and leaves
// them unchanged. The outcome is sorted and does not depend on how the parts are
// ordered or grouped. Each check and finding takes its highest level, and steps
// are summed. A part may be nil, unsorted, or have repeats.
func Merge(parts ...*Result) *Result {
	all := &Result{Findings: []Finding{}, Checks: []Check{}, Assumptions: []Assumption{}, Functions: []Function{}}
	for _, part := range parts {
		if part != nil {
			all.Findings = append(all.Findings, part.Findings...)
			all.Checks = append(all.Checks, part.Checks...)
			all.Assumptions = append(all.Assumptions, part.Assumptions...)
			all.Functions = append(all.Functions, part.Functions...)
			all.Points = append(all.Points, part.Points...)
		}
	}
	all.Findings = fold(all.Findings, func(a, b Finding) int {
		return cmp.Or(ComparePos(a.Pos, b.Pos), cmp.Compare(a.Rule, b.Rule))
	}, betterFinding)
	all.Checks = fold(all.Checks, func(a, b Check) int { return ComparePos(a.Pos, b.Pos) }, func(a, b Check) Check {
		return Check{Pos: a.Pos, Level: max(a.Level, b.Level)}
	})
	all.Functions = fold(all.Functions, func(a, b Function) int {
		return cmp.Or(ComparePos(a.Pos, b.Pos), strings.Compare(a.Name, b.Name))
	}, func(a, b Function) Function {
		return Function{Name: a.Name, Pos: a.Pos, Reached: a.Reached || b.Reached, Steps: a.Steps + b.Steps}
	})
	all.Assumptions = fold(all.Assumptions, func(a, b Assumption) int {
		return cmp.Or(strings.Compare(a.Kind, b.Kind), strings.Compare(a.Subject, b.Subject))
	}, earlierAssumption)
	slices.SortStableFunc(all.Assumptions, func(a, b Assumption) int { return ComparePos(a.Pos, b.Pos) })
	all.Points = fold(all.Points, comparePoints, func(a, _ Point) Point { return a })
	return all
}

// ComparePos is the order of a Result's lists: by file, line and column.
func ComparePos(a, b ir.Pos) int {
	return cmp.Or(strings.Compare(a.File, b.File), cmp.Compare(a.Line, b.Line), cmp.Compare(a.Column, b.Column))
}

// fold sorts items in place and combines those that compare equal.
func fold[T any](items []T, compare func(a, b T) int, combine func(a, b T) T) []T {
	slices.SortFunc(items, compare)
	folded := items[:0]
	for _, item := range items {
		if last := len(folded) - 1; last >= 0 && compare(folded[last], item) == 0 {
			folded[last] = combine(folded[last], item)
		} else {
			folded = append(folded, item)
		}
	}
	return folded
}

// betterFinding prefers the higher level, then one with a path, then the shorter call chain, then more notes.
func betterFinding(a, b Finding) Finding {
	if cmp.Or(
		cmp.Compare(b.Level, a.Level),
		compareBools(len(a.Steps) == 0, len(b.Steps) == 0),
		cmp.Compare(len(a.Calls), len(b.Calls)),
		cmp.Compare(len(b.Notes), len(a.Notes)),
		strings.Compare(a.Message, b.Message),
		strings.Compare(a.Function, b.Function),
		slices.CompareFunc(a.Notes, b.Notes, compareNotes),
		slices.CompareFunc(a.Calls, b.Calls, compareNotes),
		slices.CompareFunc(b.Related, a.Related, compareNotes),
		slices.CompareFunc(b.Steps, a.Steps, compareSteps),
		compareBools(a.NeedsFailure, b.NeedsFailure),
	) <= 0 {
		return a
	}
	return b
}

func compareNotes(a, b Note) int {
	return cmp.Or(comparePlaces(a.Pos, b.Pos), strings.Compare(a.Message, b.Message))
}

func compareSteps(a, b Step) int {
	return cmp.Or(compareNotes(Note{a.Pos, a.Message}, Note{b.Pos, b.Message}), cmp.Compare(a.Depth, b.Depth), compareBools(a.Key, b.Key), cmp.Compare(a.After, b.After))
}

func earlierAssumption(a, b Assumption) Assumption {
	if cmp.Or(comparePlaces(a.Pos, b.Pos), strings.Compare(a.Message, b.Message)) <= 0 {
		return a
	}
	return b
}

// comparePlaces chooses between positions, and puts an unknown one last. It looks
// at directories last, so that the choice does not follow where the sources are checked out.
func comparePlaces(a, b ir.Pos) int {
	if a.File == "" || b.File == "" {
		return ComparePos(b, a)
	}
	bare := func(p ir.Pos) ir.Pos {
		p.File = p.File[strings.LastIndexAny(p.File, `/\`)+1:]
		return p
	}
	return cmp.Or(ComparePos(bare(a), bare(b)), ComparePos(a, b))
}

var pointOrder = []PointKind{BlockEntry, AfterLine, Exit}

// comparePoints keeps apart the invariants that different programs have at one place.
func comparePoints(a, b Point) int {
	if order := cmp.Or(
		ComparePos(a.Pos, b.Pos),
		strings.Compare(a.Function, b.Function),
		cmp.Compare(slices.Index(pointOrder, a.Kind), slices.Index(pointOrder, b.Kind)),
		cmp.Compare(a.Block, b.Block),
	); order != 0 {
		return order
	}
	return cmp.Or(compareBools(a.Reachable, b.Reachable), strings.Compare(a.BlockName, b.BlockName),
		slices.Compare(a.Successors, b.Successors), slices.CompareFunc(a.Objects, b.Objects, compareObjects))
}

func compareObjects(a, b Object) int {
	return cmp.Or(strings.Compare(a.Name, b.Name), cmp.Compare(a.Region, b.Region), strings.Compare(a.Frame, b.Frame),
		strings.Compare(a.Type, b.Type), strings.Compare(a.Size, b.Size), ComparePos(a.Pos, b.Pos),
		compareBools(a.Summary, b.Summary), cmp.Compare(a.Freed, b.Freed), slices.CompareFunc(a.Cells, b.Cells, compareCells))
}

func compareCells(a, b Cell) int {
	return cmp.Or(strings.Compare(a.Path, b.Path), strings.Compare(a.Value, b.Value),
		cmp.Compare(a.Null, b.Null), cmp.Compare(a.Unset, b.Unset), compareBools(a.Unknown, b.Unknown),
		slices.CompareFunc(a.Targets, b.Targets, func(x, y Target) int {
			return cmp.Or(strings.Compare(x.Object, y.Object), strings.Compare(x.Offset, y.Offset))
		}))
}

func compareBools(a, b bool) int {
	switch {
	case a == b:
		return 0
	case a:
		return 1
	}
	return -1
}
