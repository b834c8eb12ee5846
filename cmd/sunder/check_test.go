package main

import (
	"os"
	"os/exec"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"github.com/sunder/sunder/testdata/testtool"
)

func TestLevelsAndExitStatus(t *testing.T) {
	cProject(t, "a.c", "#include <stdlib.h>\nint main(void) {\n  int *p = malloc(sizeof *p);\n  *p = 1;\n  free(p);\n}\n")
	sunder(t, 0, "check a.c").prints("a.c:4:", "warning", "[null-dereference]").says("1 warning")
	sunder(t, 1, "check a.c --format json --fail-on warning --show error").finds()
	sunder(t, 0, "check a.c --format json --fail-on unproven --malloc-never-fails").finds()
}

func TestFormats(t *testing.T) {
	project(t, "a.mull", divideMull)
	for file, want := range map[string]string{"r.txt": "a.mull:2:", "r.sarif": `"runs"`, "r.sarif.json": `"runs"`, "r.json": `"findings"`, "r.html": "<html"} {
		o := sunder(t, 1, "check a.mull -o "+file)
		if text, _ := os.ReadFile(file); o.stdout != "" || !strings.Contains(string(text), want) || !strings.Contains(string(text), "division-by-zero") {
			t.Errorf("%s has\n%.500s", file, text)
		}
	}
	sunder(t, 0, "check a.mull --fail-on none -o /dev/stdout").prints("a.mull:2:")
}

func TestSuppression(t *testing.T) {
	project(t, "old/a.mull", divideMull)
	sunder(t, 0, "check old --disable division-by-zero").says("1 suppressed")
	sunder(t, 0, "check old --exclude old/**").says("1 suppressed")
	sunder(t, 1, "check old -o old.sarif")
	save(t, "old/a.mull", "\n\n"+divideMull)
	sunder(t, 0, "check old --baseline old.sarif")
	save(t, "old/b.mull", "z = 0;\nw = 2 / z;\n")
	sunder(t, 1, "check old --baseline old.sarif --format json").finds("old/b.mull:2 division-by-zero")
}

func TestUserFlagsCannotDeleteFaults(t *testing.T) {
	cProject(t, "a.c", overrunC)
	sunder(t, 1, "check a.c --format json -- -DN=2 -O2 -g0 -Werror -Wall").finds("a.c:3 out-of-bounds").says("ignoring -O2 -g0")
}

func TestOneFailureCostsNoOtherResult(t *testing.T) {
	cProject(t, "good.c", divideC, "bad.c", "int f( {\n", "bad.mull", "x = ;\n", "cut.ll", "define i32 @g() {\n")
	sunder(t, 2, "check . --format json").finds("good.c:3 division-by-zero").says("bad.c:1:", "bad.mull:1:", "cut.ll:").
		assumes("skipped-file", "bad.c").assumes("skipped-file", "bad.mull").assumes("skipped-file", "cut.ll")
	sunder(t, 1, "check . --format json --exclude bad.* --exclude *.ll").assumes("skipped-file", "bad.c")
}

func TestTimeout(t *testing.T) {
	needUnix(t)
	project(t, "slow.c", cleanC, "a.mull", divideMull, "clang", "#!/bin/sh\nsleep 600\n")
	sunder(t, 2, "check . --clang ./clang --timeout 1s --format json").finds("a.mull:2 division-by-zero").says("slow.c: it ran past the time limit")
}

func TestFilesAsPeopleSaveThem(t *testing.T) {
	const text = "int main(void) { int x = 0; /* é */\treturn 1 / x;\n}"
	utf16, err := unicode.UTF16(unicode.BigEndian, unicode.UseBOM).NewEncoder().String(text)
	must(t, err)
	const name = "my dir/-naïve $1.c"
	cProject(t, name, text)
	plain := sunder(t, 1, "check --format json", name).finds(name + ":1 division-by-zero")
	for _, variant := range []string{"\uFEFF" + text, strings.ReplaceAll(text, "\n", "\r\n"), strings.ReplaceAll(text, "é", "\xe9"), utf16} {
		save(t, name, variant)
		sunder(t, 1, "check --format json", name).equals(plain)
	}
}

func TestDirectories(t *testing.T) {
	needUnix(t)
	cProject(t, "p/src/a.c", "#include <n.h>\n"+overrunC, "p/include/n.h", "#define N 2\n",
		"p/.git/x.c", "broken", "p/build/CMakeFiles/probe.c", "broken")
	must(t, os.Symlink("..", "p/src/up"))
	must(t, os.Symlink("loop", "p/loop"))
	must(t, os.Symlink("src/a.c", "p/again.c"))
	if s := sunder(t, 1, "check p p/src/a.c --format json").finds("p/src/a.c:4 out-of-bounds").json().Summary; s.Files != 1 {
		t.Errorf("read %d files", s.Files)
	}
}

func TestIRAndBitcodeInputs(t *testing.T) {
	cProject(t, "a.c", divideC)
	testtool.Need(t, "llvm-dis-22", "llvm-dis")
	for _, step := range [][2]string{{"-S", "a.ll"}, {"-c", "a.bc"}} {
		must(t, exec.Command(testtool.Need(t, "clang-22", "clang"), "-g", "-emit-llvm", step[0], "a.c").Run())
		sunder(t, 1, "check --format json "+step[1]).finds("a.c:3 division-by-zero")
		sunder(t, 1, "check --format json --precision 2 "+step[1]).finds("a.c:3 division-by-zero") // the unit is cached, and the result is not
	}
}

func TestIRFindsItsSource(t *testing.T) {
	ir, text := readPage(t, checkout+"/testdata/examples/ring.ll"), readPage(t, checkout+"/testdata/examples/ring.c")
	project(t, "tree/build/deep/ring.ll", ir, "tree/testdata/examples/ring.c", text, "moved/ring.ll", ir, "moved/ring.c", text)
	sunder(t, 1, "check tree/build/deep/ring.ll").prints("tree/testdata/examples/ring.c:10:18: error", "slots[i] = 0;")
	sunder(t, 1, "check moved/ring.ll --format json").assumes("precompiled-input", "").prints(`"moved/ring.c"`)
	must(t, os.Rename("tree/testdata/examples/ring.c", "tree/build/deep/ring.c"))
	sunder(t, 1, "check tree/build/deep/ring.ll").prints("tree/build/deep/ring.c:10:18: error") // the cache notices
}

func TestCaveatsOfReachedFunctionsOnly(t *testing.T) {
	cProject(t, "a.c", "void hint(int n) { __builtin_assume(n); }\n"+cleanC)
	sunder(t, 0, "check a.c").says("0 assumptions")
	sunder(t, 0, "check a.c --entry hint --format json").assumes("believed-hint", "")
}
