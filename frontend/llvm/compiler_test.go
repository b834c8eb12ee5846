package llvm_test

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/sunder/sunder/frontend/llvm"
	"github.com/sunder/sunder/testdata/testtool"
)

// instructionLine matches the first line of an instruction as LLVM prints it.
var instructionLine = regexp.MustCompile(`^(  [%a-z]|    #dbg_)`)

// readsEverything checks that each instruction of a compiler's output is read
// as a known one, on its own line, and that the module can be lowered.
func readsEverything(t *testing.T, text string) {
	t.Helper()
	var got, want []int
	for i, line := range strings.Split(text, "\n") {
		if instructionLine.MatchString(line) {
			want = append(want, i+1)
		}
	}
	m := parse(t, text)
	for _, n := range nodes(m.Funcs...) {
		got = append(got, m.Line(n))
		switch n.(type) {
		case *llvm.UnknownInst, *llvm.UnknownTerm:
			t.Errorf("line %d is unknown: %s", m.Line(n), n.LLString())
		}
	}
	if len(want) == 0 || !slices.Equal(got, want) {
		t.Errorf("read %d instructions of %d, or on other lines", len(got), len(want))
	}
	equal(t, "has an unknown constant", strings.Contains(structure(m), "[UnknownConst]"), false)
	mustLower(t, m)
}

func TestSamples(t *testing.T) {
	for _, name := range []string{"c-22-O0.ll", "c-22-O2.ll", "cpp-22-O0.ll"} {
		t.Run(name, func(t *testing.T) { readsEverything(t, sample(t, name)) })
	}
}

func TestEveryClang(t *testing.T) {
	for _, clang := range []string{"clang-14", "clang-16", "clang-19", "clang-22"} {
		for _, flags := range []string{
			"-O0 --target=i386-linux-gnu testdata/sample.c",
			"-O2 -g --target=s390x-linux-gnu testdata/sample.c",
			"-O1 -g -fno-discard-value-names --target=aarch64-linux-gnu testdata/sample.cpp",
		} {
			t.Run(clang+" "+flags, func(t *testing.T) {
				readsEverything(t, output(t, "", testtool.Need(t, clang), strings.Fields("-S -emit-llvm -o - "+flags)...))
			})
		}
	}
}

func TestRust(t *testing.T) {
	rustc := testtool.Need(t, "rustc")
	for _, level := range []string{"0", "2"} {
		readsEverything(t, output(t, "", rustc, "-g", "-Copt-level="+level, "--emit=llvm-ir=-", "--out-dir", t.TempDir(), "testdata/sample.rs"))
	}
}
