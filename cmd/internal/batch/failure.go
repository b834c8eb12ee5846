package batch

import (
	"cmp"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/frontend/source"
	"github.com/sunder/sunder/ir"
)

// Failure is a file that could not be read, or a program that could not be analysed.
type Failure struct {
	Path    string // for a program, its first file
	Program string // the program's name, or "" for a file
	Err     error
	Partial bool // the program has a result, in which what was not analysed is unproven
}

func (f Failure) Error() string {
	switch {
	case f.Partial:
		return fmt.Sprintf("%s is analysed in part, and the rest is unproven: %v", cmp.Or(f.Program, f.Path), f.Err)
	case strings.HasPrefix(f.Err.Error(), f.Path+":"):
		return f.Err.Error()
	case f.Program != "":
		return fmt.Sprintf("no results for %s: %v", f.Program, f.Err)
	}
	return fmt.Sprintf("%s: %v", f.Path, f.Err)
}

func (b *Batch) fail(f Failure) {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.failures = append(b.failures, f)
}

func failureOf(p *Program, err error) Failure {
	f := Failure{Path: p.Path(), Err: err}
	if !p.isMull() { // which is no more than its file
		f.Program = p.Name()
	}
	return f
}

// Failures returns the failures so far, in order of path.
func (b *Batch) Failures() []Failure {
	b.mu.Lock()
	defer b.mu.Unlock()
	slices.SortFunc(b.failures, func(x, y Failure) int {
		return cmp.Or(strings.Compare(x.Path, y.Path), strings.Compare(x.Error(), y.Error()))
	})
	b.failures = slices.CompactFunc(b.failures, func(x, y Failure) bool { return x.Error() == y.Error() })
	return slices.Clone(b.failures)
}

// The kinds of assumption that come from reading and linking.
const (
	skippedFile  = "skipped-file"
	unlinkedFile = "unlinked-file"
	linkChoice   = "link-choice"
)

// omission is a file whose code was not analysed.
type omission struct{ kind, path, reason string }

// assumptions lists the code that the verdicts do not cover.
func (b *Batch) assumptions() []result.Assumption {
	omitted := slices.Clone(b.omitted)
	for _, f := range b.Failures() {
		if !f.Partial {
			omitted = append(omitted, omission{skippedFile, f.Path, f.Reason()})
		}
	}
	// Subjects must not depend on the working directory, or on where the sources are checked out.
	paths := names(b.units)
	for _, o := range omitted {
		paths = append(paths, o.path)
	}
	base := commonDirectory(paths)
	list := make([]result.Assumption, len(omitted))
	for i, o := range omitted {
		path := absolute(o.path)
		subject := filepath.ToSlash(strings.TrimPrefix(path, base))
		list[i] = result.Assumption{Kind: o.kind, Subject: subject, Pos: ir.Pos{File: path},
			Message: fmt.Sprintf("'%s' was not analysed: %s", subject, strings.ReplaceAll(o.reason, base, ""))}
	}
	for _, u := range b.units {
		for _, d := range slices.Concat(u.doubts, u.rejected) {
			list = append(list, result.Assumption{Kind: d.Kind, Subject: d.Subject, Message: d.Message, Pos: ir.Pos{File: absolute(u.name)}})
		}
	}
	for _, c := range b.choices {
		other := "'" + filepath.Base(c.passed.name) + "'"
		if c.passed.name == c.taken.name {
			other = "another build of it"
		}
		list = append(list, result.Assumption{Kind: linkChoice, Subject: c.symbol, Pos: ir.Pos{File: absolute(c.taken.name)},
			Message: fmt.Sprintf("'%s' is taken from '%s', though %s defines it too", c.symbol, filepath.Base(c.taken.name), other)})
	}
	return list
}

// Reason gives the cause in one line.
func (f Failure) Reason() string {
	text := f.Err.Error()
	if located := new(source.Error); errors.As(f.Err, &located) {
		text = fmt.Sprintf("line %d: %s", located.Line, located.Message)
	}
	line, rest, _ := strings.Cut(text, "\n")
	if _, diagnostic, ok := strings.Cut(rest, "error: "); ok && strings.HasSuffix(line, "compile it") {
		line, _, _ = strings.Cut(diagnostic, "\n")
	}
	return strings.TrimSpace(line)
}

// commonDirectory returns the deepest directory that holds all the paths, with its final separator.
func commonDirectory(paths []string) string {
	if len(paths) == 0 {
		return ""
	}
	common := absolute(paths[0])
	for _, path := range paths {
		for path = absolute(path); !strings.HasPrefix(path, common); {
			common = common[:len(common)-1]
		}
	}
	dir, _ := filepath.Split(common)
	return dir
}

func absolute(path string) string {
	if abs, err := filepath.Abs(path); err == nil {
		return abs
	}
	return path
}
