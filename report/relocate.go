package report

import (
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/ir"
)

// relocation rewrites every position in a copy of a result.
type relocation func(ir.Pos) ir.Pos

func (move relocation) result(r *result.Result) *result.Result {
	return &result.Result{
		Findings:    each(r.Findings, move.finding),
		Checks:      each(r.Checks, func(c result.Check) result.Check { c.Pos = move(c.Pos); return c }),
		Assumptions: each(r.Assumptions, func(a result.Assumption) result.Assumption { a.Pos = move(a.Pos); return a }),
		Functions:   each(r.Functions, func(f result.Function) result.Function { f.Pos = move(f.Pos); return f }),
		Points:      each(r.Points, move.point),
	}
}

func (move relocation) finding(f result.Finding) result.Finding {
	f.Pos, f.Notes, f.Calls = move(f.Pos), each(f.Notes, move.note), each(f.Calls, move.note)
	f.Related = each(f.Related, move.note)
	f.Steps = each(f.Steps, func(s result.Step) result.Step { s.Pos = move(s.Pos); return s })
	return f
}

func (move relocation) note(n result.Note) result.Note {
	n.Pos = move(n.Pos)
	return n
}

func (move relocation) point(p result.Point) result.Point {
	p.Pos = move(p.Pos)
	p.Objects = each(p.Objects, func(o result.Object) result.Object { o.Pos = move(o.Pos); return o })
	return p
}

func each[T, U any](items []T, convert func(T) U) []U {
	converted := make([]U, len(items))
	for i, item := range items {
		converted[i] = convert(item)
	}
	return converted
}
