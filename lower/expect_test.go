package lower_test

import (
	"context"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/sunder/sunder/frontend/clang"
	"github.com/sunder/sunder/frontend/llvm"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/lower"
	"github.com/sunder/sunder/testdata/testtool"
)

func must[T any](value T, err error) func(testing.TB) T {
	return func(t testing.TB) T {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
		return value
	}
}

// tryLink lowers and links modules named a.ll, b.ll and so on.
func tryLink(options lower.Options, texts ...string) (*ir.Program, error) {
	var units []*lower.Unit
	for i, text := range texts {
		m, err := llvm.Parse(string(rune('a'+i))+".ll", []byte(text))
		if err != nil {
			return nil, err
		}
		unit, err := lower.LLVM(m, options)
		if err != nil {
			return nil, err
		}
		units = append(units, unit)
	}
	return lower.Link(units)
}

func linkTexts(t testing.TB, texts ...string) *ir.Program {
	t.Helper()
	p := must(tryLink(lower.Options{}, texts...))(t)
	if err := ir.Verify(p); err != nil {
		t.Fatal(err)
	}
	return p
}

func printed(t testing.TB, p *ir.Program) string {
	t.Helper()
	var text strings.Builder
	if err := ir.Print(&text, p); err != nil {
		t.Fatal(err)
	}
	return text.String()
}

func compileC(t testing.TB, compiler, path string, flags ...string) string {
	t.Helper()
	c := must(clang.Find(testtool.Need(t, compiler)))(t)
	return string(must(c.Compile(context.Background(), clang.Command{File: path, Flags: flags}))(t).IR)
}

func readText(t testing.TB, path string) string { return string(must(os.ReadFile(path))(t)) }

func testFiles(t testing.TB, pattern string) []string {
	t.Helper()
	paths := must(filepath.Glob(filepath.Join("testdata", pattern)))(t)
	if len(paths) == 0 {
		t.Fatalf("no file matches %s", pattern)
	}
	return paths
}

var (
	expectation = regexp.MustCompile(`(?://|;) (has|lacks|global) (.*)$`)
	printedLine = regexp.MustCompile(`  ; (\d+)(?::\d+)?`)
	register    = regexp.MustCompile(`%\d+`)
)

// expect checks the comments of a source against the program's printed form, in
// which every register is a bare %. "has A | B" wants instructions from that line
// that contain A and B, "lacks" wants none, and "global" looks at the whole text.
func expect(t *testing.T, source string, p *ir.Program) {
	t.Helper()
	whole := register.ReplaceAllString(printed(t, p), "%")
	byLine := map[string]string{}
	for line := range strings.Lines(whole) {
		if match := printedLine.FindStringSubmatch(line); match != nil {
			byLine[match[1]] += strings.Replace(line, match[0], "", 1)
		}
	}
	checked := 0
	for i, line := range strings.Split(source, "\n") {
		match := expectation.FindStringSubmatch(strings.TrimSpace(line))
		if match == nil {
			continue
		}
		got := byLine[strconv.Itoa(i+1)]
		if match[1] == "global" {
			got = whole
		}
		for want := range strings.SplitSeq(match[2], " | ") {
			if checked++; strings.Contains(got, want) == (match[1] == "lacks") || got == "" {
				t.Errorf("line %d: want %s %s, got:\n%s", i+1, match[1], want, got)
			}
		}
	}
	if checked == 0 {
		t.Error("the file expects nothing")
	}
}
