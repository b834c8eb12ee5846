package main

import (
	"encoding/json"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// releasedFolder has what the last release wrote and accepted. Its files are never refreshed to make a test pass.
const releasedFolder = "../../testdata/released"

// releasedProject moves to a copy of the released project, and returns a reader for the files beside it.
func releasedProject(t *testing.T, enter func(*testing.T, ...string)) (read func(name string) string) {
	folder, err := filepath.Abs(releasedFolder)
	must(t, err)
	enter(t)
	must(t, os.CopyFS(".", os.DirFS(filepath.Join(folder, "project"))))
	return func(name string) string {
		text, err := os.ReadFile(filepath.Join(folder, name))
		must(t, err)
		return string(text)
	}
}

func TestAReleasedBaselineAndProjectFileStillWork(t *testing.T) {
	read := releasedProject(t, cProject)
	sunder(t, 0, "check src third_party --format json").finds().says("2 suppressed, 3 in the baseline")
	sunder(t, 1, "merge baseline.sarif --format json").finds("src/main.c:10 out-of-bounds", "src/main.c:15 null-dereference", "src/main.c:17 use-after-free")

	const newFault = "case 'n':\n        return slots[INITIAL + 1];\n    case 's':"
	save(t, "src/main.c", "// All lines move.\n"+strings.Replace(read("project/src/main.c"), "case 's':", newFault, 1))
	sunder(t, 1, "check src third_party --format json").finds("src/main.c:32 out-of-bounds").says("3 in the baseline")
}

func TestReleasedJSONFieldsStay(t *testing.T) {
	read := releasedProject(t, cProject)
	must(t, os.Remove(".sunder.json"))
	const inputs = " src third_party --format json -- -Iinclude -DINITIAL=7"
	for name, now := range map[string]outcome{"check.json": sunder(t, 1, "check"+inputs), "invariants.json": sunder(t, 0, "invariants --at main.c:15"+inputs)} {
		has := fieldsOf(t, now.stdout)
		for _, field := range fieldsOf(t, read(name)) {
			if !slices.Contains(has, field) {
				t.Errorf("sunder %s no longer writes %s", now.command, field)
			}
		}
	}
}

// fieldsOf returns the path and the type of each scalar in a document.
func fieldsOf(t *testing.T, document string) []string {
	var root any
	must(t, json.Unmarshal([]byte(document), &root))
	fields := map[string]bool{}
	var visit func(path string, node any)
	visit = func(path string, node any) {
		switch node := node.(type) {
		case map[string]any:
			for key, member := range node {
				visit(path+"."+key, member)
			}
		case []any:
			fields[path+"[]"] = true
			for _, element := range node {
				visit(path+"[]", element)
			}
		default:
			fields[fmt.Sprintf("%s %T", path, node)] = true
		}
	}
	visit("", root)
	return slices.Sorted(maps.Keys(fields))
}

func TestReleasedFlagsAndRulesStay(t *testing.T) {
	read := releasedProject(t, project)
	for line := range strings.Lines(read("flags.txt")) {
		words := strings.Fields(line)
		help := sunder(t, 0, words[0]+" --help").stdout
		for _, flag := range words[1:] {
			if !regexp.MustCompile(`(?m)^ +(-\w, )?` + flag + `[=, ]`).MatchString(help) {
				t.Errorf("sunder %s no longer has %s", words[0], flag)
			}
		}
	}
	for rule := range strings.FieldsSeq(read("rules.txt")) {
		sunder(t, 0, "rules "+rule).prints(rule)
	}
}
