package clang

import (
	"bytes"
	"context"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/sunder/sunder/testdata/testtool"
)

// installed returns a real clang, and moves to an empty directory.
func installed(t *testing.T) *Compiler {
	t.Helper()
	compiler, err := Find(testtool.Need(t, "clang-22", "clang"))
	if err != nil {
		t.Fatal(err)
	}
	t.Chdir(t.TempDir())
	return compiler
}

func needShell(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("needs shell scripts")
	}
}

func TestFind(t *testing.T) {
	needShell(t)
	dir := t.TempDir()
	t.Setenv("PATH", dir)
	if _, err := Find(""); err == nil || !strings.Contains(err.Error(), "install clang") {
		t.Errorf("with no clang: %v", err)
	}
	for _, step := range [][2]string{{"clang-9", "clang-9"}, {"clang-19", "clang-19"}, {"clang-tidy-22", "clang-19"}, {"clang", "clang"}} {
		write(t, filepath.Join(dir, step[0]), "")
		if c, err := Find(""); err != nil || filepath.Base(c.path) != step[1] {
			t.Errorf("after installing %s: found %v, %v", step[0], c, err)
		}
	}
	c, _ := Find("")
	first := c.Identity()
	write(t, c.path, "a new version")
	second := c.Identity()
	t.Setenv("CPATH", dir)
	if first == second || second == c.Identity() {
		t.Error("the identity misses a change of the compiler or of CPATH")
	}
}

func TestCompileListsItsInputs(t *testing.T) {
	compiler := installed(t)
	write(t, "-é $#.c", "#include <a b.h>\nint main() { return old(X); }\n")
	write(t, "inc/a b.h", "#define X 1\n")
	out, err := compiler.Compile(t.Context(), Command{File: "-é $#.c", Flags: []string{"-Imissing", "-Iinc"}})
	if err != nil {
		t.Fatal(err)
	}
	if !bytes.Contains(out.IR, []byte("@main(")) {
		t.Errorf("no main in\n%s", out.IR)
	}
	for _, input := range out.Inputs {
		if _, err := os.Stat(input); err != nil {
			t.Error(err)
		}
	}
	if !slices.Contains(out.Inputs, filepath.Join("inc", "a b.h")) || !slices.Contains(out.SearchPath, "missing") || !slices.Contains(out.SearchPath, "inc") {
		t.Errorf("inputs %q, search path %q", out.Inputs, out.SearchPath)
	}
}

func TestCompileReadsUTF16(t *testing.T) {
	compiler := installed(t)
	write(t, "a.c", utf16(t, "#include \"a.h\"\r\nint answer = X;\r\n"))
	write(t, "a.h", utf16(t, "#define X 4242\r\n"))
	out, err := compiler.Compile(t.Context(), Command{File: "a.c"})
	if err != nil {
		t.Fatal(err)
	}
	if !bytes.Contains(out.IR, []byte("i32 4242")) || !bytes.Contains(out.IR, []byte(`filename: "a.c"`)) || !slices.Contains(out.Inputs, "a.h") {
		t.Errorf("inputs %q, IR\n%s", out.Inputs, out.IR)
	}
}

func TestCompileErrorHasCauseAndRemedy(t *testing.T) {
	compiler := installed(t)
	write(t, "a.c", "\n#include <nowhere.h>\n")
	_, err := compiler.Compile(t.Context(), Command{File: "a.c"})
	if err == nil || !strings.Contains(err.Error(), "a.c:2:10") || !strings.Contains(err.Error(), "-I DIR") || strings.Contains(err.Error(), "search") {
		t.Errorf("got %v", err)
	}
}

func TestDisassembleKeepsTheTarget(t *testing.T) {
	compiler := installed(t)
	testtool.Need(t, "llvm-dis-22", "llvm-dis")
	write(t, "a.c", "long x;")
	if out, err := exec.Command(compiler.path, "--target=powerpc-linux", "-c", "-emit-llvm", "a.c").CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, out)
	}
	if text, err := compiler.Disassemble(t.Context(), "a.bc"); err != nil || !bytes.Contains(text, []byte(`datalayout = "E-`)) {
		t.Errorf("%v\n%s", err, text)
	}
}

// The wrapper's child holds a pipe open, so the end of that pipe proves that the child is gone.
func TestCancellingEndsTheCompilersChildren(t *testing.T) {
	needShell(t)
	t.Chdir(t.TempDir())
	if err := exec.Command(testtool.Need(t, "mkfifo"), "pipe").Run(); err != nil {
		t.Fatal(err)
	}
	write(t, "wrapper", "#!/bin/sh\nsleep 60 >pipe &\nwait\n")
	compiler, err := Find("./wrapper")
	if err != nil {
		t.Fatal(err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	done := make(chan error)
	go func() {
		_, err := compiler.Compile(ctx, Command{File: "a.c"})
		done <- err
	}()
	pipe, err := os.Open("pipe") // waits for the child
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = pipe.Close() }()
	cancel()
	if err := <-done; !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
	_ = pipe.SetReadDeadline(time.Now().Add(30 * time.Second))
	if _, err := pipe.Read(make([]byte, 1)); errors.Is(err, os.ErrDeadlineExceeded) {
		t.Error("the child still runs")
	}
}
