package main

import (
	"encoding/json"
	"testing"
)

const leaky = `#include <stdio.h>
#include <stdlib.h>
static char *fresh(void) { return malloc(8); }
int main(void) {
    char *name = fresh();
    if (getchar() == 'a')
        name[0] = 1;
    else
        name[1] = 2;
    if (getchar() == 'b')
        return 1;
    if (getchar() == 'c')
        return 2;
    free(name);
}
`

func TestOneFindingTellsOneCause(t *testing.T) {
	cProject(t, "a.c", leaky)
	sunder(t, 0, "check a.c").prints(
		"a.c:7:17: warning: write of 1 byte through 'name', which may be null",
		"a.c:5:18: note: 'fresh' is called\n  a.c:3:35: note: the allocation may fail here\n  a.c:6:19: note: when the result of 'getchar' is 97\n",
		"a.c:9:17: note: the same cause has this effect too",
		"a.c:10:19: note: when the result of 'getchar' is 98",
		"a.c:12:19: note: another path loses it in 'main': when the result of 'getchar' is 99",
	).says("2 warnings (1 only if an allocation fails), 1 unproven")
}

func TestMergingKeepsThePaths(t *testing.T) {
	cProject(t, "a.c", leaky)
	sunder(t, 0, "check a.c -o whole.sarif")
	sunder(t, 0, "merge whole.sarif").equals(sunder(t, 0, "check a.c --format sarif"))
}

type sarifPlace struct {
	PhysicalLocation struct{ ArtifactLocation struct{ URI string } }
}

func onlyResultFile(t *testing.T, o outcome) string {
	t.Helper()
	var log struct {
		Runs []struct {
			Results []struct{ Locations []sarifPlace }
		}
	}
	must(t, json.Unmarshal([]byte(o.stdout), &log))
	if len(log.Runs[0].Results) != 1 {
		t.Fatalf("got %s", o.stdout)
	}
	return log.Runs[0].Results[0].Locations[0].PhysicalLocation.ArtifactLocation.URI
}

func TestAFaultInAnOutsideHeaderIsShownAtItsCall(t *testing.T) {
	cProject(t, "sdk/sdk.h", "static inline int peek(const int *p, int i) { return p[i]; }\n", "repo/.git/HEAD", "",
		"repo/main.c", "#include <sdk.h>\nint main(void) { int v[2] = {0}; return peek(v, 2); }\n")
	o := sunder(t, 1, "check repo/main.c --format sarif -- -isystem sdk")
	if file := onlyResultFile(t, o); file != "main.c" {
		t.Errorf("the result is in %s", file)
	}
	save(t, "old.sarif", o.stdout)
	sunder(t, 0, "check repo/main.c --baseline old.sarif -- -isystem sdk").says("1 in the baseline")
}

func TestALineDirectiveIsRelativeToTheGeneratedFile(t *testing.T) {
	cProject(t, ".git/HEAD", "", "grammar/calc.y", "%%\nrule: { table[4] = 1; }\n",
		"build/calc.c", "int table[4];\nint main(void) {\n#line 2 \"../grammar/calc.y\"\ntable[4] = 1;\nreturn 0; }\n")
	if file := onlyResultFile(t, sunder(t, 1, "check build/calc.c --format sarif")); file != "grammar/calc.y" {
		t.Errorf("the result is in %s", file)
	}
}

func TestSeveritiesThatFailAPullRequestAreAskedFor(t *testing.T) {
	project(t, "a.mull", "x = 1;\n")
	for flags, highest := range map[string]string{"": "6.9", " --full-severity": "9.3"} {
		var log struct {
			Runs []struct {
				Tool struct {
					Driver struct {
						Rules []struct {
							Properties struct {
								Severity  string `json:"security-severity"`
								Precision string
							}
						}
					}
				}
			}
		}
		must(t, json.Unmarshal([]byte(sunder(t, 0, "check a.mull --format sarif"+flags).stdout), &log))
		got := ""
		for _, rule := range log.Runs[0].Tool.Driver.Rules {
			if got = max(got, rule.Properties.Severity); rule.Properties.Precision != "high" {
				t.Errorf("got the precision %q", rule.Properties.Precision)
			}
		}
		if got != highest {
			t.Errorf("with %q, the highest severity is %s", flags, got)
		}
	}
}

func TestAGraphAtACertainFaultShowsTheWayIn(t *testing.T) {
	cProject(t, "a.c", "int main(int argc, char **argv) {\n int near, *p = &near;\n if (argc > 1)\n  p = 0;\n else\n  return p[1];\n}\n")
	sunder(t, 0, "graph a.c --at 6").says("on the way in, after line 3").prints("near")
}
