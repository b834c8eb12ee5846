package soundness

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// keep writes a program that failed as it was generated, and as plain C in the form of testdata/cases.
func (l *lab) keep(t *testing.T, name string, s subject, violations []violation) {
	write := func(path, text string) {
		if err := os.MkdirAll(filepath.Dir(path), 0o750); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	if write(name+".c", s.source); len(violations) == 0 {
		return
	}
	const marker = "VIOLATED_HERE"
	v, lines := violations[0], strings.Split("\n"+s.source, "\n")
	comment := "// " + v.kind + ": " + v.detail
	switch v.kind {
	case "crash", "invariant", "false error":
	case "value":
		lines[0] = fmt.Sprintf("#define REFUTE(e) observe(0, 1 / ((i64)(e) != %d))", v.value)
		lines[v.line], comment = strings.Replace(lines[v.line], "SHOW(", "REFUTE(", 1), "// want unproven division-by-zero"
	default:
		comment = "// want unproven " + string(rulesFor(v.kind)[0])
	}
	lines[v.line] += " " + marker
	path := filepath.Join(l.folder, "case.c")
	write(path, strings.Join(lines, "\n"))
	text, err := command(t.Context(), l.clang, append([]string{"-w", "-E", "-P", path}, l.flags...)...)
	if err != nil {
		t.Fatal(err)
	}
	comment = strings.ReplaceAll(comment, "\n", "\n// ")
	write(name+"_case.c", fmt.Sprintf("// tolerate unproven\n// %s\n%s", v.setting, strings.Replace(withoutUnused(string(text)), marker, comment, 1)))
	t.Logf("kept as %s.c and %[1]s_case.c", name)
}

var (
	declaration = regexp.MustCompile(`^(typedef [\w ]+|(void|char|int|size_t|[iu]\d+) [^{=]+\));$`)
	declared    = regexp.MustCompile(`(\w+)(\([^*]|;)`)
)

// withoutUnused drops the typedefs and prototypes that nothing else mentions.
func withoutUnused(text string) string {
	return strings.Join(slices.DeleteFunc(strings.Split(text, "\n"), func(line string) bool {
		return strings.TrimSpace(line) == "" || declaration.MatchString(line) && !slices.ContainsFunc(declared.FindAllStringSubmatch(line, -1), func(m []string) bool {
			return len(regexp.MustCompile(`\b`+m[1]+`\b`).FindAllStringIndex(text, 2)) > 1
		})
	}), "\n") + "\n"
}

// A program that differs for native runs stands in for a fault of the analysis.
func TestAMissIsFoundShrunkAndKeptAsACase(t *testing.T) {
	s := subject{inputs: 1, source: `#include "probes.h"
#ifdef NATIVE
#define LIMIT 7
#else
#define LIMIT 6
#endif
int main(void) {
  AT SHOW(1234);
  AT SHOW(LIMIT);
  return 0;
}
`}
	l := newLab(t)
	violations, err := l.try(t.Context(), s, settingsFor(s, 0)[:1], new(tally))
	if err != nil || len(violations) != 1 {
		t.Fatalf("got %v and error %v, want one violation", violations, err)
	}
	s, violations = l.reduce(t.Context(), s, violations[0])
	l.keep(t, filepath.Join(l.folder, "kept"), s, violations)
	text, err := os.ReadFile(filepath.Join(l.folder, "kept_case.c"))
	if kept := string(text); err != nil || !strings.Contains(kept, "!= 7)); // want unproven division-by-zero") || strings.Contains(kept, "1234") || strings.Contains(kept, "strlen") {
		t.Errorf("error %v, and the case is\n%s", err, text)
	}
}
