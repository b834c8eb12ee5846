package report

import (
	"slices"
	"strings"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/frontend/source"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/report/internal/files"
	"github.com/sunder/sunder/report/internal/fingerprint"
	"github.com/sunder/sunder/report/internal/ignore"
	"github.com/sunder/sunder/report/internal/ledger"
)

// recorder enters into a ledger all that a report needs from the source files.
type recorder struct {
	*ledger.Ledger
	options Options
	tree    *files.Tree
	sources map[string]*sourceFacts // by URI
}

type sourceFacts struct {
	*files.File
	excluded bool
	ignored  map[int32][]check.Rule
	hashes   []string // GitHub's, by line; computed for files with findings
}

func record(res *result.Result, o Options, tree *files.Tree) *ledger.Ledger {
	r := &recorder{
		Ledger:  &ledger.Ledger{Setup: o.setup(), Shard: o.Shard, Spots: map[string]ledger.Spot{}, Digests: map[string]string{}},
		options: o, tree: tree, sources: map[string]*sourceFacts{},
	}
	if res == nil {
		res = &result.Result{}
	}
	res = relocation(r.portable).result(res)
	// Names are compared after a trip through JSON, which takes only UTF-8.
	for i, f := range res.Findings {
		res.Findings[i].Function = source.Printable(f.Function)
	}
	for i, a := range res.Assumptions {
		res.Assumptions[i].Subject = source.Printable(a.Subject)
	}
	// Merging again joins what was found under different spellings of one file.
	r.Result = result.Merge(res)
	for _, name := range o.Files {
		r.Files = append(r.Files, r.portable(ir.Pos{File: name}).File)
	}
	for _, failure := range o.Failures {
		r.Failures = append(r.Failures, result.Note{Pos: r.portable(ir.Pos{File: failure.File}), Message: tree.Relativize(failure.Message, failure.File)})
	}
	for _, uri := range r.Files {
		r.facts(uri)
	}
	for _, f := range r.Result.Functions {
		r.facts(f.Pos.File)
	}
	for _, c := range r.Result.Checks {
		r.facts(c.Pos.File)
	}
	for _, a := range r.Result.Assumptions {
		r.markPlace(a.Pos)
	}
	for _, f := range r.Result.Findings {
		r.markFinding(f.Pos)
		if anchor := ledger.Anchor(f); anchor != f.Pos {
			r.markFinding(anchor)
		}
		for _, note := range slices.Concat(f.Notes, f.Calls, f.Related) {
			r.markPlace(note.Pos)
		}
		for _, step := range f.Steps {
			r.markPlace(step.Pos)
		}
	}
	r.Sort()
	return r.Ledger
}

func (r *recorder) portable(pos ir.Pos) ir.Pos {
	if pos.File == "" {
		return ir.Pos{}
	}
	f := r.tree.File(pos.File)
	if pos.Line < 1 {
		return ir.Pos{File: f.URI}
	}
	return ir.Pos{File: f.URI, Line: pos.Line, Column: f.DecodedColumn(pos.Line, pos.Column)}
}

// facts reads a file's comments, once. A position with no file gets an empty one.
func (r *recorder) facts(uri string) *sourceFacts {
	if s := r.sources[uri]; s != nil {
		return s
	}
	s := &sourceFacts{File: r.tree.ByURI(uri)}
	r.sources[uri] = s
	if s.File == nil {
		s.File = &files.File{}
		return s
	}
	s.excluded = r.options.excludes(r.tree, s.File)
	if s.excluded || s.HasExtension(".ll") || s.HasExtension(".bc") {
		return s
	}
	if r.Setup.Shards > 1 && s.Lines() != nil {
		r.Digests[uri] = fingerprint.Of(s.Lines()...)
	}
	if slices.ContainsFunc(s.Lines(), func(line string) bool { return strings.Contains(line, ignore.Marker) }) {
		var problems []ignore.Problem
		s.ignored, problems = ignore.Parse(s.Lines())
		for _, p := range problems {
			pos := ir.Pos{File: uri, Line: p.Line, Column: p.Column}
			r.Problems = append(r.Problems, result.Note{Pos: pos, Message: p.Message})
			r.markPlace(pos)
		}
	}
	return s
}

func (r *recorder) markPlace(pos ir.Pos) {
	if f := r.tree.ByURI(pos.File); f != nil {
		spot := r.Spot(pos)
		spot.Start, spot.End = f.Span(pos.Line, pos.Column)
		r.Spots[ledger.Key(pos)] = spot
	}
}

func (r *recorder) markFinding(pos ir.Pos) {
	s := r.facts(pos.File)
	line := s.Line(pos.Line)
	before := line[:min(max(int(pos.Column)-1, 0), len(line))]
	spot := ledger.Spot{
		Line:     fingerprint.Of(line),
		Context:  fingerprint.Of(s.neighbour(pos.Line, -1), before, s.neighbour(pos.Line, +1)),
		Excluded: s.excluded,
		Ignored:  s.ignored[pos.Line],
	}
	spot.Start, spot.End = s.Span(pos.Line, pos.Column)
	if s.hashes == nil && s.Raw() != nil {
		s.hashes = fingerprint.GitHub(s.Raw())
	}
	// SARIF has no line 0, so such a finding is shown on the first line.
	if shown := max(int(pos.Line), 1); shown <= len(s.hashes) {
		spot.GitHub = s.hashes[shown-1]
	} else {
		spot.GitHub = fingerprint.Of(pos.String()) + ":1"
	}
	r.Spots[ledger.Key(pos)] = spot
}

// neighbour returns the nearest line above or below that is not blank.
func (s *sourceFacts) neighbour(line, step int32) string {
	for n := line + step; n >= 1 && int(n) <= len(s.Lines()); n += step {
		if text := strings.TrimSpace(s.Line(n)); text != "" {
			return text
		}
	}
	return ""
}
