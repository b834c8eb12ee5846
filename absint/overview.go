package absint

import (
	"github.com/sunder/sunder/absint/internal/atlas"
	"github.com/sunder/sunder/absint/internal/interp"
	"github.com/sunder/sunder/absint/internal/libc"
	"github.com/sunder/sunder/absint/internal/snapshot"
	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/ir"
)

// Overview returns what the memory of a program may point to at any time, by allocation site and member.
// Where some targets of a member have its declared type, the others are left out, and the cell has the Value "top".
// The entries are as in Options. Heap blocks have types only if lower.Options.KeepVariables was set.
func Overview(p *ir.Program, entries []string) (result.Point, error) {
	called, err := entriesOf(p, entries)
	if err != nil {
		return result.Point{}, err
	}
	setup := survey.Setup{Library: called[0].Kind == interp.Exported && len(entries) == 0, Model: libc.FlowOf}
	for _, entry := range called {
		setup.Entries = append(setup.Entries, entry.Func)
	}
	return result.Point{Kind: result.WholeProgram, Reachable: true, Objects: atlas.Whole(survey.Run(p, setup))}, nil
}

// joinPoints makes one point of those that the analyses have at each place.
func joinPoints(points []result.Point, s *survey.Survey) []result.Point {
	if len(points) == 0 {
		return nil
	}
	for i := range points {
		snapshot.NameByPath(&points[i])
	}
	points = snapshot.JoinPoints(points)
	atlas.ByType(s).Complete(points)
	return points
}
