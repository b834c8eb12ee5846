package absint_test

import (
	"flag"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/sunder/sunder/absint"
	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/testdata/testtool"
)

var libcRounds = flag.Int("libc.rounds", 2, "how many programs TestModelsAgainstLibrary generates")

// TestModelsAgainstLibrary runs calls of the real C library, and checks that the
// models refute none of the results, and call none of the calls a certain fault.
func TestModelsAgainstLibrary(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("the probes call functions of glibc")
	}
	compiler := testtool.Need(t, "clang-22", "clang")
	folder := orFatal(filepath.Abs("../testdata/libc/native"))(t)
	run := func(name string, seed int, templates []string) {
		t.Run(name+strconv.Itoa(seed), func(t *testing.T) {
			g := probeGenerator{rand.New(rand.NewPCG(uint64(seed), 0))}
			probes := make([]string, len(templates))
			for i, template := range templates {
				probes[i] = g.probe(i, template)
			}
			domains := []string{"", "--values interval --memory andersen", ""}[seed%3]
			compareWithLibrary(t, compiler, folder, probes, caseOptions(t, domains))
		})
	}
	for seed := range *libcRounds {
		run("", seed, probeGroups(t, filepath.Join(folder, "probes.txt"))[0])
	}
	// Fewer of these have operands that vary.
	for seed := range (*libcRounds + 1) / 2 {
		for i, group := range probeGroups(t, filepath.Join(folder, "system_probes.txt")) {
			run(fmt.Sprintf("system%d-", i), seed, group)
		}
	}
}

// probeGroups returns the lines of a file that are no comments. An empty line starts another group.
func probeGroups(t *testing.T, path string) [][]string {
	groups := [][]string{nil}
	for line := range strings.Lines(string(orFatal(os.ReadFile(path))(t))) {
		if line = strings.TrimSpace(line); line == "" {
			groups = append(groups, nil)
		} else if line[0] != '#' {
			groups[len(groups)-1] = append(groups[len(groups)-1], line)
		}
	}
	return groups
}

func compareWithLibrary(t *testing.T, compiler, include string, probes []string, options absint.Options) {
	const firstLine = 2
	dir := t.TempDir()
	source, binary := filepath.Join(dir, "probes.c"), filepath.Join(dir, "probes")
	write := func(call, tail string) {
		text := "#include <probe.h>\n" + strings.Join(probes, "\n") + "\nint main(void) {\n"
		for i := range probes {
			text += fmt.Sprintf("%s probe%d();\n", call, i)
		}
		if err := os.WriteFile(source, []byte(text+"}\n"+tail), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	write("", "")
	if out, err := exec.Command(compiler, "-w", "-DNATIVE", "-fno-builtin", "-I", include, "-o", binary, source, "-lm").CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
	native := exec.Command(binary)
	native.Dir = dir
	var integers, floats string
	for line := range strings.Lines(string(orFatal(native.Output())(t))) {
		if entry, isFloat := strings.CutPrefix(line, "#"); isFloat {
			floats += entry
		} else {
			integers += entry
		}
	}
	write("if (__VERIFIER_nondet_int())", "const long long seen[] = {\n"+integers+"};\nconst double seen_floats[] = {\n"+floats+"};\n")
	found := orFatal(absint.Analyze(t.Context(), lowerCase(t, source, []string{"-I", include}), options))(t)
	ended := make([]bool, len(probes))
	for _, f := range found.Findings {
		switch i := int(f.Pos.Line) - firstLine; {
		case f.Rule == check.Assertion:
			ended[i] = true
		case f.Level == check.Error:
			t.Errorf("false error at %s: %s\n%s", f.Pos, f.Message, probes[min(i, len(probes)-1)])
		}
	}
	for i, probe := range probes {
		if !ended[i] {
			t.Errorf("the models refute what really happened in\n%s", probe)
		}
	}
	for _, a := range found.Assumptions {
		if a.Kind == "unknown-function" {
			t.Errorf("%s has no model", a.Subject)
		}
	}
}

type probeGenerator struct{ *rand.Rand }

var placeholder = regexp.MustCompile(`\$[A-Za-z]`)

func pickOne[T any](g probeGenerator, choices ...T) T { return choices[g.IntN(len(choices))] }

// probe returns a function on one line.
func (g probeGenerator) probe(i int, template string) string {
	first := g.text()
	second := pickOne(g, g.text(), g.text(), first, first[:g.IntN(len(first)+1)], strings.ToUpper(first))
	return fmt.Sprintf("static void probe%d(void) { char a[64] = {0}, b[64] = {0}, out[2048] = {0}, *p = NULL; int n = 0; %s %s %s END(); }",
		i, g.fill("a", first), g.fill("b", second), placeholder.ReplaceAllStringFunc(template, g.operand))
}

func (g probeGenerator) text() (text string) {
	for range g.IntN(5) {
		text += pickOne(g, "a", "b", "I", "key", " ", ",", "\n", "-", "+", "0", "7", "12", "0x", "1f", "089", ".5", "e3", "99999", "\xe9")
	}
	return text
}

// fill puts a text in a buffer, and may hide some or all of it from the analysis.
func (g probeGenerator) fill(buffer, text string) string {
	literal := ""
	for _, b := range []byte(text) {
		literal += fmt.Sprintf("\\%03o", b)
	}
	copied := fmt.Sprintf("strcpy(%s, \"%s\");", buffer, literal)
	i := g.IntN(len(text) + 1)
	return pickOne(g, copied, copied, copied, fmt.Sprintf("HIDE(%s, \"%s\");", buffer, literal),
		fmt.Sprintf("%s %s[%d] = %s;", copied, buffer, i, g.among(int64(int8((text + "\x00")[i])), math.MinInt8, math.MaxInt8)))
}

// among returns n, or a range around it.
func (g probeGenerator) among(n, least, most int64) string {
	if g.IntN(2) == 0 {
		return fmt.Sprintf("(int)(%dL)", n)
	}
	reach := func() int64 { return pickOne[int64](g, 0, 1, 5, 1000, 1<<32) }
	return fmt.Sprintf("(int)AMONG(%dL, %dL, %dL)", max(least, n-reach()), n, min(most, n+reach()))
}

func (g probeGenerator) operand(kind string) string {
	field := func(flags ...string) string {
		return "%" + pickOne(g, flags...) + pickOne(g, "", "", "1", "6", "14") + pickOne(g, "", "", ".", ".1", ".4", ".12")
	}
	switch kind {
	case "$I":
		return g.among(pickOne(g, 0, -1, 9, 10, 255, -1000, math.MaxInt32, math.MinInt32, int64(int32(g.Uint32()))), math.MinInt32, math.MaxInt32)
	case "$N":
		return g.among(pickOne(g, 0, 1, 2, 3, g.Int64N(24)), 0, 23)
	case "$C":
		return g.among(pickOne(g, 0, -1, ' ', ',', 'a', 'I', '7', g.Int64N(384)-128), -128, 255)
	case "$R":
		return pickOne(g, "0", "8", "10", "10", "16", "36", "AMONG(2, 10, 16)")
	case "$D":
		return g.float()
	case "$i":
		return field("", "", "-", "+", " ", "#", "0", "+0", "#0") + pickOne(g, "d", "d", "u", "x", "X", "o", "hd", "hhu")
	case "$s":
		return field("", "-") + "s"
	case "$f":
		return field("", "+", "#") + pickOne(g, "f", "e", "g", "a")
	}
	return "%" + pickOne(g, "", "", "1", "3") + pickOne(g, "d", "d", "i", "u", "x", "o")
}

func (g probeGenerator) float() string {
	one := func() float64 {
		return pickOne(g, 1.0, 1, -1) * pickOne(g, 0, 0.5, 1, 2, 3, 9.9999999, 88.7, 709.7, 1e-310, 1e-40, 1e30, 1e300, g.Float64(), 100*g.Float64())
	}
	xs := []float64{one(), one(), one()}
	slices.Sort(xs)
	return pickOne(g, fmt.Sprintf("(%x)", one()), fmt.Sprintf("AMONG_FLOATS(%x, %x, %x)", xs[0], pickOne(g, xs...), xs[2]))
}

// TestOtherLibraries analyses one program with the headers of each library that is installed.
func TestOtherLibraries(t *testing.T) {
	text := string(orFatal(os.ReadFile("../testdata/libc/native/portable.in"))(t))
	for name, system := range map[string]struct{ headers, flags string }{
		"newlib":   {"/usr/include/newlib", "--target=thumbv7m-none-eabi"},
		"avr-libc": {"/usr/lib/avr/include", "--target=avr -mmcu=atmega328p"},
		"aarch64":  {"/usr/aarch64-linux-gnu/include", "--target=aarch64-linux-gnu"},
		"mingw":    {"/usr/x86_64-w64-mingw32/include", "--target=x86_64-w64-mingw32"},
		"ucrt":     {"/usr/x86_64-w64-mingw32/include", "--target=x86_64-w64-mingw32 -D_UCRT"},
		"musl":     {"/usr/include/x86_64-linux-musl", "--target=x86_64-linux-musl"},
	} {
		t.Run(name, func(t *testing.T) {
			if _, err := os.Stat(system.headers); err != nil {
				testtool.Missing(t, "the headers in "+system.headers)
			}
			t.Parallel()
			path, flags := filepath.Join(t.TempDir(), name+".c"), system.flags+" -nostdlibinc -isystem "+system.headers
			if err := os.WriteFile(path, []byte(text+"// flags: -- "+flags+"\n"), 0o600); err != nil {
				t.Fatal(err)
			}
			runCase(t, path)
			for _, a := range orFatal(absint.Analyze(t.Context(), lowerCase(t, path, strings.Fields(flags)), caseOptions(t, "")))(t).Assumptions {
				if a.Kind == "unknown-function" {
					t.Errorf("%s has no model", a.Subject)
				}
			}
		})
	}
}
