package main

import (
	"context"
	"io"
	"os"
	"strings"
	"testing"
)

func TestHelpAndVersion(t *testing.T) {
	project(t)
	sunder(t, 0, "--version").prints("sunder ")
	sunder(t, 2, "").says("Usage:")
	sunder(t, 0, "help").prints("Examples:", "invariants")
	for _, command := range []string{"check", "invariants", "graph", "run", "ir", "merge", "rules"} {
		sunder(t, 0, command+" --help").prints("Examples:", "  sunder "+command)
	}
	sunder(t, 0, "rules").prints("null-dereference", "type-mismatch")
	sunder(t, 0, "rules double-free").prints("free(")
	sunder(t, 0, "rules --format json").prints(`"id": "assertion"`)
}

func TestUsageErrors(t *testing.T) {
	project(t, "a.mull", divideMull, "notes.txt", "", "empty/README", "")
	for command, want := range map[string]string{
		"check":                              "<path>",
		"check a.mull -Iinclude":             "after '--'",
		"check a.mull --format xml":          "--format",
		"check a.mull --values octagon":      "interval",
		"check a.mull --memory steensgaard":  "andersen",
		"check a.mull --precision 0":         "from 1 to",
		"check a.mull --shard 0/2":           "I from 1 to N",
		"check a.mull --timeout soon":        "such as 90s",
		"check a.mull --disable nothing":     "unknown rule",
		"check a.mull --baseline none.sarif": "--baseline",
		"check a.mull --entry start":         "no input defines",
		"check a.mull -o a.mull":             "would overwrite",
		"check a.mull -o missing/out.txt":    "create the directory",
		"check missing.c":                    "missing.c: ",
		"check notes.txt":                    "unknown kind of file",
		"check empty":                        "nothing to analyse",
		"invariants a.mull --at there":       "FILE:LINE",
		"graph a.mull -o a.gif":              "svg",
		"merge a.mull":                       "a.mull",
		"rules nothing":                      "unknown rule",
	} {
		if o := sunder(t, 2, command).says("sunder: error: ", want); o.stdout != "" {
			t.Errorf("sunder %s wrote %s", command, o.stdout)
		}
	}
}

func TestMissingTools(t *testing.T) {
	project(t, "a.c", cleanC, "b.c", cleanC, "m.mull", divideMull)
	t.Setenv("PATH", t.TempDir())
	o := sunder(t, 2, "check . --format json").says("install clang", "The same goes for: b.c").finds("m.mull:2 division-by-zero")
	if strings.Count(o.stderr, "sunder: error:") != 1 {
		t.Errorf("one cause is told more than once:\n%s", o.stderr)
	}
	sunder(t, 2, "graph m.mull -o m.svg").says("install Graphviz")
}

func TestProjectFile(t *testing.T) {
	cProject(t, "a.c", overrunC, "other.json", `{"fail-on": "sometimes"}`,
		".sunder.json", `{"format": "json", "fail-on": "none", "timeout": 600, "clang-flags": ["-DN=2", "-fplugin=x.so"]}`)
	sunder(t, 0, "check a.c").finds("a.c:3 out-of-bounds")
	sunder(t, 1, "check a.c --fail-on error --format text").prints("a.c:3:")
	sunder(t, 0, "check a.c -- -DN=1").finds()
	sunder(t, 2, "check a.c --config other.json").says("other.json:1: ")
}

func TestColor(t *testing.T) {
	project(t, "a.mull", divideMull)
	sunder(t, 1, "check a.mull --color always").prints("\x1b[")
	if o := sunder(t, 1, "check a.mull"); strings.Contains(o.stdout+o.stderr, "\x1b") {
		t.Error("escape sequences outside a terminal")
	}
	t.Setenv("NO_COLOR", "")
	before := useColor("auto", true)
	t.Setenv("NO_COLOR", "1")
	if !before || useColor("auto", true) {
		t.Error("colour on a terminal does not follow NO_COLOR")
	}
}

func TestInterruptKeepsTheOldReport(t *testing.T) {
	project(t, "a.mull", divideMull, "out.txt", "old")
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	status := execute(ctx, []string{"check", "a.mull", "-o", "out.txt"}, io.Discard, io.Discard)
	if text, _ := os.ReadFile("out.txt"); status != 130 || string(text) != "old" {
		t.Errorf("exit status %d, and the report is %q", status, text)
	}
}

func TestStatsAndProfiles(t *testing.T) {
	project(t, "a.mull", divideMull)
	sunder(t, 1, "check a.mull --stats --cpu-profile cpu.out --heap-profile heap.out").says("analyse", "costliest functions", "main (a.mull")
	for _, profile := range []string{"cpu.out", "heap.out"} {
		if data, _ := os.ReadFile(profile); !strings.HasPrefix(string(data), "\x1f\x8b") {
			t.Errorf("%s is not a profile", profile)
		}
	}
}
