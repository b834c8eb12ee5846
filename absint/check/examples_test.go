package check_test

import (
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/testdata/testtool"
)

// TestExamples holds the help to its word: each example has a finding of its rule only, and each fix has none.
func TestExamples(t *testing.T) {
	sunder := filepath.Join(t.TempDir(), "sunder.exe")
	if log, err := exec.Command("go", "build", "-o", sunder, "../../cmd/sunder").CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, log)
	}
	for _, doc := range check.Docs() {
		t.Run(string(doc.Rule), func(t *testing.T) {
			faulty := findings(t, sunder, doc.Language, doc.Faulty)
			if len(faulty) != 1 || faulty[0].Rule != doc.Rule {
				t.Errorf("the example has %+v", faulty)
			}
			if fixed := findings(t, sunder, doc.Language, doc.Fixed); len(fixed) != 0 {
				t.Errorf("the fix has %+v", fixed)
			}
		})
	}
}

func findings(t *testing.T, sunder, language, program string) []result.Finding {
	t.Helper()
	path := filepath.Join(t.TempDir(), "example."+language)
	if err := os.WriteFile(path, []byte(program), 0o644); err != nil {
		t.Fatal(err)
	}
	cmd := exec.Command(sunder, "check", path, "--format=json", "--show=unproven", "--fail-on=none", "--no-cache")
	if language == "c" {
		cmd.Args = append(cmd.Args, "--clang", testtool.Need(t, "clang-22", "clang-19", "clang-16", "clang-14", "clang"))
	}
	cmd.Stderr = t.Output()
	var report result.Result
	output, err := cmd.Output()
	if err == nil {
		err = json.Unmarshal(output, &report)
	}
	if err != nil {
		t.Fatal(err)
	}
	return report.Findings
}
