package absint_test

import (
	"flag"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/sunder/sunder/absint"
	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/domains"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/frontend/clang"
	"github.com/sunder/sunder/frontend/llvm"
	"github.com/sunder/sunder/frontend/mull"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/lower"
	"github.com/sunder/sunder/testdata/testtool"
)

var (
	caseWant  = regexp.MustCompile(`// want (\w+) ([\w-]+)`)
	caseFlags = regexp.MustCompile(`// flags:(.*)`)
)

// TestCases runs the programs whose comments give their verdicts:
//
//	// want LEVEL RULE      this line has that finding, at that level or a higher one
//	// flags: ...           options, then clang's after --; several such lines give several runs
//	// tolerate unproven    findings of the lowest level may stand on other lines
//	// exact levels         no finding is higher than wanted
//
// Any other finding is a failure. With summaries for all calls, each wanted line must still have a finding.
func TestCases(t *testing.T) {
	for _, folder := range []string{"../testdata/cases", "../testdata/libc"} {
		err := filepath.WalkDir(folder, func(path string, _ fs.DirEntry, err error) error {
			if extension := filepath.Ext(path); extension == ".c" || extension == ".cpp" || extension == ".mull" {
				t.Run(filepath.Base(path), func(t *testing.T) {
					t.Parallel()
					runCase(t, path)
				})
			}
			return err
		})
		if err != nil {
			t.Error(err)
		}
	}
}

func runCase(t *testing.T, path string) {
	text := string(orFatal(os.ReadFile(path))(t))
	runs := caseFlags.FindAllStringSubmatch(text, -1)
	if runs == nil {
		runs = [][]string{{"", ""}}
	}
	for _, run := range runs {
		flags, compilerFlags, _ := strings.Cut(run[1], " -- ")
		program, options, wanted := lowerCase(t, path, strings.Fields(compilerFlags)), caseOptions(t, flags), wantedIn(t, text)
		found := orFatal(absint.Analyze(t.Context(), program, options))(t)
		options.Tuning += ",follow=0"
		summarised := orFatal(absint.Analyze(t.Context(), program, options))(t)
		for key := range wanted {
			if !slices.ContainsFunc(summarised.Findings, func(f result.Finding) bool { return int(f.Pos.Line) == key.line }) {
				t.Errorf("%s:%d%s: want %s, and with summaries the line has no finding", path, key.line, run[1], key.rule)
			}
		}
		levels := map[lineRule]check.Level{}
		for _, f := range found.Findings {
			key := lineRule{int(f.Pos.Line), f.Rule}
			levels[key] = max(levels[key], f.Level)
			if wanted[key] == 0 && (f.Level > check.Unproven || !strings.Contains(text, "// tolerate unproven")) {
				t.Errorf("%s%s: false %s %s: %s", f.Pos, run[1], f.Level, f.Rule, f.Message)
			}
		}
		for key, level := range wanted {
			if levels[key] < level || levels[key] > level && strings.Contains(text, "// exact levels") {
				t.Errorf("%s:%d%s: want %s %s, and the check is %s", path, key.line, run[1], level, key.rule, max(levels[key], check.Proved))
			}
		}
	}
}

func lowerText(t *testing.T, c string) *ir.Program {
	path := filepath.Join(t.TempDir(), "main.c")
	if err := os.WriteFile(path, []byte(c), 0o600); err != nil {
		t.Fatal(err)
	}
	return lowerCase(t, path, nil)
}

type lineRule struct {
	line int
	rule check.Rule
}

func wantedIn(t *testing.T, text string) map[lineRule]check.Level {
	wanted := map[lineRule]check.Level{}
	for i, line := range strings.Split(text, "\n") {
		for _, want := range caseWant.FindAllStringSubmatch(line, -1) {
			var level check.Level
			if err := level.UnmarshalText([]byte(want[1])); err != nil {
				t.Fatal(err)
			}
			wanted[lineRule{i + 1, check.Rule(want[2])}] = level
		}
	}
	return wanted
}

func caseOptions(t *testing.T, flags string) absint.Options {
	o := absint.Options{Tuning: "check"}
	var values []string
	set := flag.NewFlagSet("case", flag.ContinueOnError)
	set.Func("values", "", func(list string) error { values = strings.Split(list, ","); return nil })
	set.Func("entry", "", func(name string) error { o.Entries = append(o.Entries, name); return nil })
	memory := set.String("memory", "", "")
	set.BoolVar(&o.MallocNeverFails, "malloc-never-fails", false, "")
	set.IntVar(&o.Precision, "precision", 0, "")
	if err := set.Parse(strings.Fields(flags)); err != nil {
		t.Fatal(err)
	}
	o.Values, o.Memory = orFatal(domains.Values(values))(t), orFatal(domains.Memory(*memory))(t)
	return o
}

func lowerCase(t *testing.T, path string, flags []string) *ir.Program {
	if filepath.Ext(path) == ".mull" {
		return orFatal(lower.Mull(orFatal(mull.Parse(path, orFatal(os.ReadFile(path))(t)))(t), lower.Options{}))(t)
	}
	compiler, err := clang.Find("")
	if err != nil {
		testtool.Missing(t, "clang")
	}
	output := orFatal(compiler.Compile(t.Context(), clang.Command{File: path, Flags: flags}))(t)
	unit := orFatal(lower.LLVM(orFatal(llvm.Parse(path, output.IR))(t), lower.Options{}))(t)
	return orFatal(lower.Link([]*lower.Unit{unit}))(t)
}

// orFatal takes the results of a call, and gives the first unless the second is an error.
func orFatal[T any](result T, err error) func(*testing.T) T {
	return func(t *testing.T) T {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
		return result
	}
}
