package absint_test

import (
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/sunder/sunder/absint"
	"github.com/sunder/sunder/ir"
)

// A project is a copy of testdata/edits that is being edited.
type project struct {
	*testing.T
	dir   string
	flags []string
	lines []*editable
	cache absint.Cache
}

type editable struct {
	file string
	// forms has the present one first.
	forms  []string
	blanks int
}

func newProject(t *testing.T, flags ...string) *project {
	p := &project{T: t, dir: t.TempDir(), flags: flags}
	for _, file := range []string{"shelf.c", "shelf.h"} {
		for line := range strings.SplitSeq(string(orFatal(os.ReadFile("../testdata/edits/"+file))(t)), "\n") {
			p.lines = append(p.lines, &editable{file: file, forms: strings.Split(strings.Replace(line, " // or: ", " | ", 1), " | ")})
			if !strings.Contains(line, " // or: ") {
				p.lines[len(p.lines)-1].forms = []string{line}
			}
		}
	}
	return p
}

func (p *project) line(text string) *editable {
	return p.lines[slices.IndexFunc(p.lines, func(l *editable) bool { return strings.Contains(l.forms[0], text) })]
}

func (l *editable) turn() { l.forms = append(l.forms[1:], l.forms[0]) }

func (p *project) lower() *ir.Program {
	texts := map[string]string{}
	for _, l := range p.lines {
		texts[l.file] += strings.Repeat("\n", l.blanks) + l.forms[0] + "\n"
	}
	for file, text := range texts {
		if err := os.WriteFile(filepath.Join(p.dir, file), []byte(text), 0o600); err != nil {
			p.Fatal(err)
		}
	}
	return lowerCase(p.T, filepath.Join(p.dir, "shelf.c"), p.flags)
}

// compare analyses a program with the cache and without.
func (p *project) compare(program *ir.Program, o absint.Options, edit string) {
	p.Helper()
	analyze := func() []string {
		return strings.Split(string(orFatal(json.MarshalIndent(orFatal(absint.Analyze(p.Context(), program, o))(p.T), "", ""))(p.T)), "\n")
	}
	cold := analyze()
	o.Cache, o.Jobs = &p.cache, 2
	for i, line := range analyze() {
		if line != cold[i] {
			p.Fatalf("after %s the cache gives %s in place of the last of\n%s", edit, line, strings.Join(cold[max(0, i-12):i+1], "\n"))
		}
	}
}

func TestTheCacheNeverChangesAResult(t *testing.T) {
	for seed, flags := range [][]string{nil, {"-DMAIN"}} {
		t.Run(fmt.Sprint(flags), func(t *testing.T) {
			t.Parallel()
			p, o, random := newProject(t, flags...), caseOptions(t, ""), rand.New(rand.NewPCG(uint64(seed), 0))
			if flags != nil {
				o.Tuning += ",follow=0"
			}
			p.compare(p.lower(), o, "nothing")
			reused, redone := 0, 0
			for _, i := range random.Perm(len(p.lines))[:len(p.lines)>>seed] {
				if l := p.lines[i]; len(l.forms) > 1 {
					for range 1 + random.IntN(len(l.forms)-1) {
						l.turn()
					}
					p.lines[random.IntN(len(p.lines))].blanks++
					p.compare(p.lower(), o, l.forms[0])
					reused, redone = reused+p.cache.Reused, redone+p.cache.Redone
				}
			}
			if reused < redone/4 {
				t.Errorf("%d parts were reused and %d redone, which tests too little", reused, redone)
			}
		})
	}
}

func TestAnEditRedoesOnlyWhatItCanAffect(t *testing.T) {
	p, o := newProject(t), caseOptions(t, "")
	p.compare(p.lower(), o, "nothing")
	all := p.cache.Redone
	for _, edit := range []struct {
		name        string
		do          func()
		least, most int
	}{
		{"nothing", func() {}, 0, 0},
		{"a line between types", func() { p.line("struct shelf {").blanks++ }, 0, 0},
		// A few messages spell a line.
		{"a line above all", func() { p.lines[0].blanks++ }, 1, 3},
		{"a line in a function", func() { p.line("return 100 /").blanks++ }, 3, 6},
		{"a new variable", p.lines[slices.Index(p.lines, p.line("int clamp"))+1].turn, 1, all / 2},
		{"a longer literal", p.line("strcpy(label").turn, 1, 3},
		{"another initial value", p.line("int divisor").turn, 1, all},
	} {
		edit.do()
		if p.compare(p.lower(), o, edit.name); p.cache.Redone < edit.least || p.cache.Redone > edit.most {
			t.Errorf("after %s, %d parts of %d were redone, want %d to %d", edit.name, p.cache.Redone, all, edit.least, edit.most)
		}
	}
}

func TestTheCacheKnowsItsOptions(t *testing.T) {
	p := newProject(t)
	program := p.lower()
	for _, flags := range []string{"", "-malloc-never-fails", "-precision 1", "-precision 1 -entry shelf_total"} {
		if p.compare(program, caseOptions(t, flags), flags); p.cache.Reused > 0 {
			t.Errorf("%d parts were reused with %q", p.cache.Reused, flags)
		}
	}
}

func TestACacheThatIsCutOffOnlyCostsTime(t *testing.T) {
	p, o := newProject(t), caseOptions(t, "")
	program := p.lower()
	p.compare(program, o, "nothing")
	for _, size := range []int{1, 30, len(p.cache.Data) / 2, len(p.cache.Data) - 1} {
		p.cache.Data = p.cache.Data[:size]
		p.compare(program, o, fmt.Sprint("a cut at ", size))
	}
}
