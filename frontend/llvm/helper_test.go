package llvm_test

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/llir/llvm/ir"

	"github.com/sunder/sunder/frontend/llvm"
)

func parse(t testing.TB, text string) *llvm.Module {
	t.Helper()
	m, err := llvm.Parse("test.ll", []byte(text))
	if err != nil {
		t.Fatal(err)
	}
	return m
}

func sample(t testing.TB, name string) string {
	t.Helper()
	text, err := os.ReadFile(filepath.Join("testdata", name))
	if err != nil {
		t.Fatal(err)
	}
	return strings.ReplaceAll(string(text), "\r\n", "\n") // git may convert line breaks
}

// output runs a tool and returns what it prints.
func output(t testing.TB, input, tool string, args ...string) string {
	t.Helper()
	var stderr bytes.Buffer
	cmd := exec.Command(tool, args...)
	cmd.Stdin, cmd.Stderr = strings.NewReader(input), &stderr
	out, err := cmd.Output()
	if err != nil {
		t.Fatalf("%v: %v\n%s", cmd, err, &stderr)
	}
	return string(out)
}

func find[T interface{ Name() string }](t testing.TB, list []T, name string) (found T) {
	t.Helper()
	for _, v := range list {
		if v.Name() == name {
			return v
		}
	}
	t.Fatalf("there is no @%s", name)
	return found
}

// nodes lists the instructions and terminators of the functions, in order.
func nodes(funcs ...*ir.Func) (all []llvm.Node) {
	for _, f := range funcs {
		for _, block := range f.Blocks {
			for _, inst := range block.Insts {
				all = append(all, inst)
			}
			all = append(all, block.Term)
		}
	}
	return all
}

func equal[T comparable](t testing.TB, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("%s: got %v, want %v", what, got, want)
	}
}

func sameLines(t testing.TB, got, want string) {
	t.Helper()
	gotLines, wantLines := strings.Split(got, "\n"), strings.Split(want, "\n")
	for i := range min(len(gotLines), len(wantLines)) {
		if gotLines[i] != wantLines[i] {
			t.Fatalf("line %d:\n got %s\nwant %s", i+1, gotLines[i], wantLines[i])
		}
	}
	equal(t, "lines", len(gotLines), len(wantLines))
}
