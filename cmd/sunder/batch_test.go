package main

import (
	"fmt"
	"os"
	"path/filepath"
	"testing"
)

// buildTree is a library, a program that links it, a test that includes it, and a file that nothing uses.
func buildTree(t *testing.T) {
	cProject(t,
		"lib.c", "int divide(int n) {\n  return 8 / n;\n}\nint pick(int i) {\n  int a[2] = {0};\n  return a[i];\n}\n",
		"demo.c", "int divide(int);\nint main(void) { return divide(ZERO); }\n",
		"test.c", "#include \"lib.c\"\nint main(void) { return pick(2); }\n",
		"spare.c", "int spare(void) { return 1; }\n",
		"build/compile_commands.json", `[
{"directory": ".", "file": "../lib.c", "command": "cc -O2 -fPIC -fconserve-stack -o lib.o -c ../lib.c"},
{"directory": ".", "file": "../lib.c", "command": "cc -DSTATIC -o static.o -c ../lib.c"},
{"directory": ".", "file": "../demo.c", "arguments": ["cc", "-DZERO=0", "-MD", "-MF", "demo.d", "../demo.c"]},
{"directory": "..", "file": "test.c", "command": "cc -fplugin=missing.so -save-temps -c test.c; touch ran"},
{"directory": "..", "file": "spare.c", "command": "cc -c spare.c"},
{"directory": "..", "file": "start.S", "command": "cc -c start.S"}]`)
}

func TestCompilationDatabase(t *testing.T) {
	buildTree(t)
	o := sunder(t, 1, "check build/compile_commands.json --format json").finds("lib.c:2 division-by-zero", "lib.c:6 out-of-bounds").
		assumes("skipped-file", "start.S").assumes("unlinked-file", "spare.c")
	if s := o.json().Summary; s.Files != 4 || s.Functions != 5 || s.FunctionsReached != 4 {
		t.Errorf("summary %+v", s)
	}
	top, _ := os.ReadDir(".")
	if build, _ := os.ReadDir("build"); len(top) != 5 || len(build) != 1 {
		t.Errorf("the database's commands wrote files: %v %v", top, build)
	}
	sunder(t, 1, "check build --format json --jobs 1 --no-cache").equals(o)
	sunder(t, 1, "check build --format json --program test.c").finds("lib.c:6 out-of-bounds")
	sunder(t, 2, "graph build --at lib.c:2").says("2 programs", "--program")
	sunder(t, 0, "graph build --at lib.c:6 --program test.c").prints("digraph")
}

func TestEachAndEntries(t *testing.T) {
	cProject(t, "lib.c", "int bad(void) {\n  int x = 0;\n  return 1 / x;\n}\n", "main.c", cleanC, "data.c", "int table[4];\n", "twin.c", "int bad(void) { return 0; }\n",
		"user.c", "int bad(void);\nint other(void);\nint main(void) { return bad() + other(); }\n", "both.c", "int bad(void) { return 0; }\nint other(void) { return 0; }\n")
	const fault = "lib.c:3 division-by-zero"
	sunder(t, 0, "check --format json lib.c main.c").finds()
	sunder(t, 1, "check --format json lib.c main.c data.c --each").finds(fault)
	sunder(t, 1, "check --format json lib.c main.c --entry bad").finds(fault)
	sunder(t, 1, "check --format json twin.c lib.c").finds(fault)
	sunder(t, 2, "check user.c lib.c both.c").says("'bad' is defined twice")
	sunder(t, 2, "check data.c").says("nothing to analyse")
}

func TestEntryByItsQualifiedName(t *testing.T) {
	cProject(t, "a.cpp", "namespace n {\nint f(int) {\n  int x = 0;\n  return 1 / x;\n}\n}\nint main() {}\n")
	sunder(t, 1, "check --format json a.cpp --entry n::f").finds("a.cpp:4 division-by-zero")
}

func TestMergedShardsEqualTheWhole(t *testing.T) {
	buildTree(t)
	for inputs, status := range map[string]int{"build": 1, "lib.c spare.c": 0, "lib.c missing.c": 2} {
		check := "check --format sarif --show unproven --fail-on none " + inputs
		merge := "merge"
		for i := 1; i <= 5; i++ {
			sunder(t, status&2, fmt.Sprintf("%s --shard %d/5 -o %d.sarif", check, i, i))
			merge += fmt.Sprintf(" %d.sarif", i)
		}
		sunder(t, status, merge).prints("lib.c").equals(sunder(t, status&2, check))
	}
}

func TestCacheNoticesChanges(t *testing.T) {
	cProject(t, "src/a.c", "#include \"sub/n.h\"\n#if __has_include(<extra.h>)\n#include <extra.h>\n#endif\n"+overrunC,
		"last/sub/n.h", "#ifndef N\n#define N 1\n#endif\n", "env/extra.h", "#undef N\n#define N 2\n")
	const check = "check src/a.c --format json --stats -- -Ifirst -Ilast"
	const fault = "src/a.c:7 out-of-bounds"
	cold := sunder(t, 0, check).says("0 units, 0 results")
	save(t, "src/unrelated.txt", "")
	sunder(t, 0, check).says("1 units, 1 results").equals(cold)
	sunder(t, 1, check+" -DN=2").finds(fault)

	for _, header := range []string{"first/sub/n.h", "src/sub/n.h", "last/extra.h"} {
		save(t, header, "#undef N\n#define N 2\n")
		sunder(t, 1, check).finds(fault)
		must(t, os.Remove(header))
		sunder(t, 0, check)
	}

	t.Setenv("CPATH", "env")
	sunder(t, 1, check).finds(fault)
	t.Setenv("CPATH", "")

	// An edit that keeps the size and the time.
	info, err := os.Stat("last/sub/n.h")
	must(t, err)
	sunder(t, 0, check)
	save(t, "last/sub/n.h", "#ifndef N\n#define N 2\n#endif\n")
	must(t, os.Chtimes("last/sub/n.h", info.ModTime(), info.ModTime()))
	sunder(t, 1, check).finds(fault)
}

func TestCacheFromAnotherDirectory(t *testing.T) {
	project(t, "sub/a.mull", divideMull)
	sunder(t, 1, "check sub/a.mull --format json").finds("sub/a.mull:2 division-by-zero")
	t.Chdir("sub")
	sunder(t, 1, "check a.mull --format json").finds("a.mull:2 division-by-zero")
}

func TestCacheSurvivesDamage(t *testing.T) {
	cProject(t, "a.c", divideC, "file", "")
	const check = "check a.c --format sarif"
	cold := sunder(t, 1, check)
	entries, _ := filepath.Glob(filepath.Join(os.Getenv("SUNDER_CACHE_DIR"), "*"))
	if len(entries) != 4 {
		t.Fatalf("want a manifest, a unit, summaries and a result, got %v", entries)
	}
	for spared := range entries {
		for i, entry := range entries {
			if i != spared {
				save(t, entry, "damage")
			}
		}
		sunder(t, 1, check).equals(cold)
	}
	sunder(t, 1, check+" --cache-dir file/cannot-exist").equals(cold)
}
