package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/report"
	"github.com/sunder/sunder/testdata/testtool"
)

// Programs with one certain fault, on the line that each comment names.
const (
	divideMull = "x = 0;\ny = 1 / x;\n"                                     // 2
	divideC    = "int main(void) {\n  int x = 0;\n  return 1 / x;\n}\n"     // 3
	overrunC   = "int main(void) {\n  int a[2] = {0};\n  return a[N];\n}\n" // 3, if N is 2
	cleanC     = "int main(void) { return 0; }\n"
)

// project moves to a new directory with those files, given as name and text, and an empty cache.
func project(t *testing.T, files ...string) {
	t.Helper()
	t.Chdir(t.TempDir())
	t.Setenv("SUNDER_CACHE_DIR", t.TempDir())
	for i := 0; i < len(files); i += 2 {
		save(t, files[i], files[i+1])
	}
}

func cProject(t *testing.T, files ...string) {
	t.Helper()
	testtool.Need(t, "clang-22", "clang")
	project(t, files...)
}

func needUnix(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("needs symbolic links and shell scripts")
	}
}

func save(t *testing.T, path, text string) {
	t.Helper()
	must(t, os.MkdirAll(filepath.Dir(path), 0o755))
	must(t, os.WriteFile(path, []byte(text), 0o755))
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

type outcome struct {
	t              *testing.T
	command        string
	stdout, stderr string
}

// sunder runs a command line in this process, and checks its exit status. Words are split at spaces.
func sunder(t *testing.T, status int, command string, more ...string) outcome {
	t.Helper()
	var stdout, stderr bytes.Buffer
	if got := execute(t.Context(), append(strings.Fields(command), more...), &stdout, &stderr); got != status {
		t.Fatalf("sunder %s %s: exit status %d, want %d\n%s%s", command, more, got, status, &stdout, &stderr)
	}
	return outcome{t, command, stdout.String(), stderr.String()}
}

func (o outcome) prints(parts ...string) outcome { o.t.Helper(); return o.has(o.stdout, parts) }
func (o outcome) says(parts ...string) outcome   { o.t.Helper(); return o.has(o.stderr, parts) }

func (o outcome) has(text string, parts []string) outcome {
	o.t.Helper()
	for _, part := range parts {
		if !strings.Contains(filepath.ToSlash(text), part) {
			o.t.Errorf("sunder %s: no %q in\n%s", o.command, part, text)
		}
	}
	return o
}

type jsonReport struct {
	Summary     report.Summary
	Findings    []result.Finding
	Assumptions []result.Assumption
	Points      []struct {
		Function  string
		Line      int
		Reachable bool
		Values    map[string]string
		PointsTo  map[string][]string
	}
}

func (o outcome) json() (r jsonReport) {
	o.t.Helper()
	must(o.t, json.Unmarshal([]byte(o.stdout), &r))
	return r
}

// finds checks that the JSON report has exactly these findings, each as "FILE:LINE RULE".
func (o outcome) finds(want ...string) outcome {
	o.t.Helper()
	var got []string
	for _, f := range o.json().Findings {
		got = append(got, fmt.Sprintf("%s:%d %s", filepath.ToSlash(f.Pos.File), f.Pos.Line, f.Rule))
	}
	if !slices.Equal(got, want) {
		o.t.Errorf("sunder %s: found %q, want %q", o.command, got, want)
	}
	return o
}

func (o outcome) assumes(kind, subject string) outcome {
	o.t.Helper()
	all := o.json().Assumptions
	if !slices.ContainsFunc(all, func(a result.Assumption) bool { return a.Kind == kind && a.Subject == subject }) {
		o.t.Errorf("sunder %s: no assumption %s on %s in %v", o.command, kind, subject, all)
	}
	return o
}

func (o outcome) equals(other outcome) {
	o.t.Helper()
	if o.stdout != other.stdout {
		o.t.Errorf("sunder %s wrote\n%s\nbut sunder %s wrote\n%s", o.command, o.stdout, other.command, other.stdout)
	}
}
