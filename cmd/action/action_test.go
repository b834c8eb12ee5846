// Package action_test checks action.yml, its script and the workflows in docs.
package action_test

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"testing"

	"gopkg.in/yaml.v3"

	"github.com/sunder/sunder/testdata/testtool"
)

const root = "../.."

type action struct {
	Inputs map[string]struct{ Default string }
	Runs   struct {
		Steps []step
	}
}

type step struct {
	ID, If, Run, Uses string
	Env               map[string]string
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func read(t *testing.T, path ...string) string {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(path...))
	must(t, err)
	return strings.ReplaceAll(string(data), "\r\n", "\n")
}

func write(t *testing.T, dir, name, text string) string {
	t.Helper()
	path := filepath.Join(dir, name)
	must(t, os.MkdirAll(filepath.Dir(path), 0o755))
	must(t, os.WriteFile(path, []byte(text), 0o755))
	return path
}

func load(t *testing.T) (a action) {
	t.Helper()
	must(t, yaml.Unmarshal([]byte(read(t, root, "action.yml")), &a))
	return a
}

type outcome struct {
	status       int
	log, outputs string
}

var inputReference = regexp.MustCompile(`^\$\{\{ inputs\.([a-z-]+) \}\}$`)

// run does in dir what a runner does with the main step of action.yml.
func run(t *testing.T, dir string, inputs map[string]string) outcome {
	t.Helper()
	if runtime.GOOS == "windows" {
		t.Skip("the action is for Linux and macOS runners")
	}
	a := load(t)
	step := a.Runs.Steps[slices.IndexFunc(a.Runs.Steps, func(s step) bool { return s.ID == "sunder" })]
	actionPath, err := filepath.Abs(root)
	must(t, err)
	temp := t.TempDir()
	outputs := write(t, temp, "outputs", "")
	cmd := exec.Command(testtool.Need(t, "bash"), "-eo", "pipefail", "-c", step.Run)
	cmd.Dir = dir
	cmd.Env = append(os.Environ(), "GITHUB_ACTION_PATH="+actionPath, "GITHUB_OUTPUT="+outputs, "RUNNER_TEMP="+temp)
	places := map[string]string{"${{ steps.places.outputs.binary }}": filepath.Join(dir, "built", "sunder"), "${{ steps.places.outputs.cache }}": temp}
	for variable, expression := range step.Env {
		if place := places[expression]; place != "" {
			cmd.Env = append(cmd.Env, variable+"="+place)
			continue
		}
		name := inputReference.FindStringSubmatch(expression)[1]
		value, given := inputs[name]
		if !given {
			value = a.Inputs[name].Default
		}
		cmd.Env = append(cmd.Env, variable+"="+value)
	}
	var log bytes.Buffer
	cmd.Stdout, cmd.Stderr = &log, &log
	if err := cmd.Run(); cmd.ProcessState == nil {
		t.Fatal(err)
	}
	return outcome{cmd.ProcessState.ExitCode(), log.String(), read(t, outputs)}
}

// recorder stands in for Sunder. It saves the arguments of its first call, and then runs rest.
func recorder(t *testing.T, rest string) string {
	return write(t, t.TempDir(), "sunder", "#!/bin/sh\n[ -f args ] && exit\nprintf '%s\\n' \"$@\" >args\n"+rest)
}

func TestInputsStayData(t *testing.T) {
	dir := t.TempDir()
	got := run(t, dir, map[string]string{
		"sunder": recorder(t, `echo {} >"$4"`), "paths": "src\n'my lib' $(touch x) *",
		"args": `--exclude "a b/**"`, "clang-flags": "-Iinclude '-DNAME=\"x\"' `id`",
		"show": "unproven", "fail-on": "none; touch x", "baseline": "old run.sarif", "output": "out/new run.sarif",
	})
	args := strings.Split(strings.TrimSpace(read(t, dir, "args")), "\n")
	want := []string{
		"check", "--format=sarif", "-o", args[3], "--fail-on=none; touch x", "--show=unproven", "--baseline=old run.sarif",
		"--exclude", "a b/**", "src", "my lib", "$(touch", "x)", "*", "--", "-Iinclude", `-DNAME="x"`, "`id`",
	}
	if !slices.Equal(args, want) {
		t.Errorf("arguments:\n got %q\nwant %q", args, want)
	}
	if got != (outcome{0, "", "status=0\nsarif=out/new run.sarif\n"}) || read(t, dir, "out/new run.sarif") != "{}\n" {
		t.Errorf("got %+v", got)
	}
}

func TestStatusAndOutputs(t *testing.T) {
	for _, c := range []struct {
		name, sunder, input, value string
		status                     int
		outputs                    string
	}{
		{"findings", `echo {} >"$4"; exit 1`, "", "", 1, "status=1\nsarif=sunder.sarif\n"},
		{"a failed input", `echo {} >"$4"; exit 2`, "", "", 2, "status=2\nsarif=sunder.sarif\n"},
		{"no report", `exit 2`, "", "", 2, "status=2\n"},
		{"success with no report", `exit 0`, "", "", 2, "status=0\n"},
		{"a shard", `echo {} >"$4"; exit 1`, "shard", "1/2", 0, "status=1\nsarif=sunder.sarif\n"},
		{"an open quote", `exit 0`, "paths", "'src", 2, ""},
		{"two lines of output", `exit 0`, "output", "a\nb", 2, ""},
		{"nothing to merge", `exit 0`, "merge", "absent", 2, ""},
	} {
		dir := t.TempDir()
		write(t, dir, "sunder.sarif", "left from an earlier run")
		got := run(t, dir, map[string]string{"sunder": recorder(t, c.sunder), c.input: c.value})
		if got.status != c.status || got.outputs != c.outputs {
			t.Errorf("%s: got %+v, want status %d and outputs %q", c.name, got, c.status, c.outputs)
		}
	}
}

func TestWithSunder(t *testing.T) {
	dir := t.TempDir()
	write(t, dir, "src/bad.mull", "zero = 0;\nq = 1 / zero;\n")
	write(t, dir, "src/good.mull", "q = 6 / 2;\n")
	if got := run(t, dir, nil); got.status != 1 || !strings.Contains(got.log, "src/bad.mull:2:") || !strings.Contains(got.outputs, "sarif=") {
		t.Fatalf("got %+v", got)
	}

	sunder := filepath.Join(dir, "built", "sunder")
	for _, step := range []struct {
		inputs map[string]string
		status int
	}{
		{map[string]string{"output": "whole.sarif"}, 1},
		{map[string]string{"baseline": "sunder.sarif"}, 0},
		{map[string]string{"shard": "1/2", "output": "shards/1/sunder.sarif"}, 0},
		{map[string]string{"merge": "shards"}, 2},
		{map[string]string{"shard": "2/2", "output": "shards/2/sunder.sarif"}, 0},
		{map[string]string{"merge": "shards"}, 1},
	} {
		step.inputs["sunder"] = sunder
		if got := run(t, dir, step.inputs); got.status != step.status {
			t.Fatalf("%v: got %+v, want status %d", step.inputs, got, step.status)
		}
	}
	if read(t, dir, "sunder.sarif") != read(t, dir, "whole.sarif") {
		t.Error("the merged shards differ from the whole run")
	}
}

func TestARestoredBinaryIsNotBuiltAgain(t *testing.T) {
	dir := t.TempDir()
	write(t, dir, "built/sunder", "#!/bin/sh\necho restored\nexit 7\n")
	if got := run(t, dir, nil); got.status != 7 || got.log != "restored\n" {
		t.Errorf("got %+v", got)
	}
}

func TestTheVersionFollowsTheSources(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("the action is for Linux and macOS runners")
	}
	testtool.Need(t, "shasum")
	placesFor := func(source, page string) string {
		dir, outputs := t.TempDir(), write(t, t.TempDir(), "outputs", "")
		write(t, dir, "a/main.go", source)
		write(t, dir, "docs/page.md", page)
		cmd := exec.Command(testtool.Need(t, "bash"), "places.sh")
		cmd.Env = append(os.Environ(), "GITHUB_ACTION_PATH="+dir, "GITHUB_OUTPUT="+outputs, "RUNNER_TEMP=/runner")
		must(t, cmd.Run())
		return read(t, outputs)
	}
	if first := placesFor("a", "a"); first != placesFor("a", "b") || first == placesFor("b", "a") {
		t.Errorf("this must change with the sources, and only with them:\n%s", first)
	}
}

func TestSteps(t *testing.T) {
	a := load(t)
	for _, step := range a.Runs.Steps {
		if strings.Contains(step.Run, "${{") {
			t.Errorf("an expression is pasted into the script %q", step.Run)
		}
		if strings.Contains(step.Uses, "upload-sarif") && !strings.Contains(step.If, "!cancelled()") {
			t.Error("the upload is skipped when findings fail the job")
		}
	}
	page := read(t, root, "docs/code-scanning.md")
	for name := range a.Inputs {
		if !strings.Contains(page, "| `"+name+"` |") {
			t.Errorf("docs/code-scanning.md lacks the input %q", name)
		}
	}
	if !strings.Contains(page, read(t, root, "docs/workflows/sunder.yml")) {
		t.Error("docs/code-scanning.md does not show docs/workflows/sunder.yml as it is")
	}
}

func TestActionlint(t *testing.T) {
	actionlint := testtool.Need(t, "actionlint")
	dir := t.TempDir()
	write(t, dir, ".git/HEAD", "")
	metadata := read(t, root, "action.yml")
	write(t, dir, "action.yml", metadata)
	// actionlint checks an action's metadata and inputs only where a workflow uses it locally.
	for _, name := range []string{"sunder.yml", "sharded.yml"} {
		write(t, dir, ".github/workflows/"+name, strings.ReplaceAll(read(t, root, "docs/workflows", name), "sunder/sunder@main", "./"))
	}
	// It checks steps only in a workflow, so the action's own become one.
	workflow := "on:\n  workflow_call:\n    inputs:\n"
	for name := range load(t).Inputs {
		workflow += "      " + name + ": {type: string}\n"
	}
	_, steps, _ := strings.Cut(metadata, "  steps:\n")
	write(t, dir, ".github/workflows/steps.yml", workflow+"jobs:\n  action:\n    runs-on: ubuntu-latest\n    steps:\n"+steps)

	cmd := exec.Command(actionlint)
	cmd.Dir = dir
	if log, err := cmd.CombinedOutput(); err != nil {
		t.Errorf("%v\n%s", err, log)
	}
}
