package soundness

import (
	"cmp"
	"context"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/sunder/sunder/frontend/llvm"
	"github.com/sunder/sunder/testdata/cgen"
	"github.com/sunder/sunder/testdata/testtool"
)

var (
	programs = flag.Int("programs", len(rotation), "how many programs to try")
	first    = flag.Int("first", 0, "the seed of the first program")
	only     = flag.String("family", "", "the family of all programs, in place of each in turn")
	source   = flag.String("source", "", "a kept program to try in place of the one that -first and -family give")
	matching = flag.String("setting", "", "a text that the settings to try have in their description")
	keep     = flag.String("keep", "", "a folder for the programs that fail")
	reduce   = flag.Bool("reduce", false, "shrink the programs that fail")
)

// rotation gives each seed its family. Its length is prime, so that each family meets every pair of domains.
var rotation = []string{"mixed", "calls", "loops", "shapes", "open", "opaque", "csmith", "mixed", "calls", "shapes", "threads", "owners", "opaque"}

const (
	csmithHeaders = "/usr/include/csmith"
	// patience ends an analysis that would not end by itself.
	patience = 5 * time.Minute
)

// A tally counts what was compared.
type tally struct{ programs, runs, analyses, faults, values atomic.Int64 }

func (t *tally) String() string {
	return fmt.Sprintf("%d programs, %d native runs, %d analyses; %d faults and %d values compared",
		t.programs.Load(), t.runs.Load(), t.analyses.Load(), t.faults.Load(), t.values.Load())
}

func TestAnalysisCoversNativeRuns(t *testing.T) {
	shared := newLab(t)
	var total tally
	t.Cleanup(func() { t.Log(&total) })
	for seed := *first; seed < *first+*programs; seed++ {
		t.Run(strconv.Itoa(seed), func(t *testing.T) {
			t.Parallel()
			l := shared.in(t.TempDir())
			family := cmp.Or(*only, rotation[seed%len(rotation)])
			s := l.generate(t, family, seed)
			settings := slices.DeleteFunc(settingsFor(s, seed), func(s setting) bool { return !strings.Contains(s.String(), *matching) })
			violations, err := l.try(t.Context(), s, settings, &total)
			if err != nil {
				t.Error(err)
			}
			if len(violations) > 0 && *reduce {
				s, violations = l.reduce(t.Context(), s, violations[0])
			}
			for _, v := range violations[:min(len(violations), 4)] {
				t.Errorf("%s\n%s", v, strings.Split("\n"+s.source, "\n")[v.line])
			}
			if t.Failed() && *keep != "" {
				l.keep(t, filepath.Join(*keep, fmt.Sprintf("%s_%d", family, seed)), s, violations)
			} else if t.Failed() {
				t.Logf("to shrink it: go test ./cmd/internal/soundness -timeout 0 -family %s -first %d -programs 1 -reduce -keep FOLDER", family, seed)
			}
		})
	}
}

// A subject is a program, and how many inputs it is worth.
type subject struct {
	family string
	// library is set if the analysis sees no main.
	library bool
	source  string
	inputs  int
}

func (l *lab) generate(t *testing.T, family string, seed int) subject {
	s, families := subject{family: family, inputs: 1}, cgen.Families()
	if i := slices.IndexFunc(families, func(f cgen.Family) bool { return f.Name == family }); i >= 0 {
		s = subject{family, families[i].Library, families[i].Program(uint64(seed)), families[i].Inputs()}
	} else if family == "csmith" {
		s.source = l.csmith(t, seed)
	} else {
		t.Fatalf("there is no family %q; there are %v", family, slices.Compact(slices.Sorted(slices.Values(rotation))))
	}
	if *source != "" {
		text, err := os.ReadFile(*source)
		if err != nil {
			t.Fatal(err)
		}
		s.source = string(text)
	}
	return s
}

// csmith returns a small program. Every other one has unguarded arithmetic, and so may fault.
func (l *lab) csmith(t *testing.T, seed int) string {
	args := strings.Fields("--no-argc --concise --max-funcs 3 --max-block-depth 3 --max-expr-complexity 5 --max-array-dim 2 --max-array-len-per-dim 5 --no-volatiles")
	if seed%2 == 0 {
		args = append(args, "--no-safe-math")
	}
	if _, err := os.Stat(csmithHeaders); err != nil {
		testtool.Missing(t, "csmith's headers")
	}
	cmd := exec.CommandContext(t.Context(), testtool.Need(t, "csmith"), append(args, "--seed", strconv.Itoa(seed))...)
	cmd.Dir = l.folder // it writes a file about the platform
	source, err := cmd.Output()
	if err != nil {
		t.Fatal(err)
	}
	return string(source)
}

// try runs a program, analyses it under each setting, and compares.
func (l *lab) try(ctx context.Context, s subject, settings []setting, total *tally) ([]violation, error) {
	path := filepath.Join(l.folder, "program.c")
	if err := os.WriteFile(path, []byte(s.source), 0o600); err != nil {
		return nil, err
	}
	runs, err := l.execute(ctx, path, s.inputs)
	if err != nil {
		return nil, err
	}
	all := evidenceOf(s.source, runs)
	total.programs.Add(1)
	total.runs.Add(int64(len(runs)))
	total.faults.Add(int64(len(all.faults)))
	for _, values := range all.values {
		total.values.Add(int64(len(values)))
	}
	var violations []violation
	modules := map[bool]*llvm.Module{}
	for _, setting := range settings {
		e, optimise := all, setting.mode == optimised
		if optimise {
			e = all.clean()
		}
		if modules[optimise] == nil {
			if modules[optimise], err = l.compile(ctx, path, optimise); err != nil {
				return nil, err
			}
		}
		total.analyses.Add(1)
		limited, cancel := context.WithTimeout(ctx, patience)
		found, err := analyse(limited, modules[optimise], setting, e.values)
		if cancel(); err != nil {
			violations = append(violations, violation{kind: "crash", detail: err.Error(), setting: setting})
		} else {
			violations = append(violations, e.judge(found, setting)...)
		}
	}
	return violations, nil
}
