package main

import (
	"os"
	"os/exec"
	"strings"
	"testing"

	"github.com/sunder/sunder/testdata/testtool"
)

const program = `#define AT_MOST(x, limit) ((x) > (limit) ? *slot : (x))
static int slots[2], *slot = slots;
static int rare(int n) { return slots[n]; }
int main(void) {
  int n = N;
  if (n == 1) return rare(n) + slots[n];
  if (n == 2) return slots[n - 1];
  return AT_MOST(n, 5) + slots[n];
}
`

// measure runs the program with N as given, and writes report.json.
func measure(t *testing.T, n string) {
	clang, merge, export := testtool.Need(t, "clang-22"), testtool.Need(t, "llvm-profdata-22"), testtool.Need(t, "llvm-cov-22")
	t.Chdir(t.TempDir())
	if err := os.WriteFile("main.c", []byte(program), 0o600); err != nil {
		t.Fatal(err)
	}
	if exec.CommandContext(t.Context(), clang, "-fprofile-instr-generate", "-fcoverage-mapping", "-DN="+n, "main.c").Run() != nil {
		testtool.Missing(t, "clang's profile runtime")
	}
	var output []byte
	for _, step := range [][]string{{"./a.out"}, {merge, "merge", "-o", "counts", "default.profraw"}, {export, "export", "-instr-profile", "counts", "a.out"}} {
		var err error
		if output, err = exec.CommandContext(t.Context(), step[0], step[1:]...).Output(); err != nil {
			t.Fatal(step, err)
		}
	}
	if err := os.WriteFile("report.json", output, 0o600); err != nil {
		t.Fatal(err)
	}
}

func TestCodeThatRanMustBeReachable(t *testing.T) {
	// Analysing another program than the one that ran stands in for a fault of the analysis.
	for name, c := range map[string]struct {
		ran, analysed string
		want          []string
	}{
		"untaken arms and half a macro": {"0", "slots[0]", nil},
		"a call":                        {"1", "slots[0]+1", nil},
		"another arm":                   {"1", "slots[0]", []string{"main.c:3: 'rare' ran", "main.c:3:33: this ran", "main.c:6:32: this ran"}},
	} {
		t.Run(name, func(t *testing.T) {
			measure(t, c.ran)
			var out strings.Builder
			n, err := run(t.Context(), []string{"-report", "report.json", "main.c", "--", "-DN=" + c.analysed}, &out)
			if err != nil || (n > 0) != (c.want != nil) {
				t.Fatalf("%d contradictions, error %v:\n%s", n, err, &out)
			}
			for _, want := range c.want {
				if !strings.Contains(out.String(), want) {
					t.Errorf("no %q in\n%s", want, &out)
				}
			}
		})
	}
}

func TestAReportThatShowsNothingIsAnError(t *testing.T) {
	t.Chdir(t.TempDir())
	for name, text := range map[string]string{"a.mull": "x = 1;\n", "lcov.info": "TN:\n", "empty.json": `{"type": "llvm.coverage.json.export"}`} {
		if err := os.WriteFile(name, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	for file, want := range map[string]string{"": "usage", "absent": "absent", "lcov.info": "lcov.info: not the JSON", "empty.json": "no run of any function"} {
		if _, err := run(t.Context(), []string{"-report", file, "a.mull"}, new(strings.Builder)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", file, err, want)
		}
	}
}
