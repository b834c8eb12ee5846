package reuse

import (
	"errors"
	"go/ast"
	"go/parser"
	"go/token"
	"path/filepath"
	"slices"
	"testing"

	"github.com/sunder/sunder/absint/internal/codec"
	"github.com/sunder/sunder/absint/internal/concurrency"
	"github.com/sunder/sunder/absint/internal/flow"
	"github.com/sunder/sunder/absint/internal/pending"
	"github.com/sunder/sunder/absint/internal/summary"
	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/ir"
)

// A type that fails here needs a hook in newRecordSchema.
func TestEveryOutcomeCanBeKept(t *testing.T) {
	if err := errors.Join(Check[pending.Root](), Check[summary.Summary](), Check[survey.Target](), Check[result.Step](), Check[ir.Value](), Check[ir.Object](), Check[ir.SourceType]()); err != nil {
		t.Error(err)
	}
}

// A type that fails here needs a hook in newDigestSchema, or its field a reason to be in unread.
func TestEveryInputHasADigest(t *testing.T) {
	s := schemas().digests
	if err := errors.Join(
		codec.Check[survey.Survey](s), codec.Check[survey.Object](s), codec.Check[survey.Pointer](s), codec.Check[survey.Effects](s), codec.Check[survey.Slot](s),
		codec.Check[flow.Facts](s), codec.Check[concurrency.Plan](s), codec.Check[summary.Summary](s),
		codec.Check[ir.Function](s), codec.Check[ir.Block](s), codec.Check[ir.Value](s), codec.Check[ir.Object](s), codec.Check[ir.SourceType](schemas().types),
	); err != nil {
		t.Error(err)
	}
	if gone := s.Unmet(); gone != nil {
		t.Errorf("unread has fields that are no more: %v", gone)
	}
}

// A record would hold a copy of any other variable that outcomes point to, which nothing would then be equal to.
func TestSharedVariablesAreKnown(t *testing.T) {
	pendingFiles, _ := filepath.Glob("../pending/*.go")
	summaryFiles, _ := filepath.Glob("../summary/*.go")
	var found []string
	for _, path := range slices.Concat(pendingFiles, summaryFiles) {
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, 0)
		if err != nil {
			t.Fatal(err)
		}
		for _, declaration := range file.Decls {
			if d, ok := declaration.(*ast.GenDecl); ok && d.Tok == token.VAR {
				for _, spec := range d.Specs {
					if name := spec.(*ast.ValueSpec).Names[0]; name.IsExported() {
						found = append(found, name.Name)
					}
				}
			}
		}
	}
	if len(found) != len(constantDoubts) {
		t.Errorf("there are the variables %v, and constantDoubts has %d", found, len(constantDoubts))
	}
}
