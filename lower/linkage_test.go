package lower_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/sunder/sunder/ir"
)

func linkSources(t *testing.T, header string, sources ...string) *ir.Program {
	t.Helper()
	dir := t.TempDir()
	written(t, dir, "common.h", header)
	var texts []string
	for i, source := range sources {
		// The header comes before the last line.
		last := strings.LastIndex(source, "\n") + 1
		path := written(t, dir, string(rune('a'+i))+".c", source[:last]+"#include \"common.h\"\n"+source[last:])
		texts = append(texts, compileC(t, "clang-22", path, x86))
	}
	return linkTexts(t, texts...)
}

func bodiesNamed(p *ir.Program, name string) (n int) {
	for _, f := range p.Functions {
		if f.Name == name && len(f.Blocks) > 0 {
			n++
		}
	}
	return n
}

func TestACallMayRunEitherOfTwoDifferentDefinitions(t *testing.T) {
	const inline, caller = "inline int f(int x) { return x / 2; }\n", "int main(int n) { return f(n); }"
	for _, test := range []struct {
		header  string
		sources []string
		bodies  int
	}{
		{inline, []string{caller, "int g(int n) { return f(n); }"}, 1},
		{inline, []string{caller, "extern int f(int);"}, 1},
		{"", []string{inline + caller, "int f(int x) { return 2 / x; }"}, 2},
		{"inline int f(int x) { return x / DIVISOR; }", []string{"#define DIVISOR 0\n" + caller, "#define DIVISOR 1\nextern int f(int);"}, 2},
	} {
		p := linkSources(t, test.header, test.sources...)
		if text := printed(t, p); bodiesNamed(p, "f") != test.bodies || strings.Contains(text, "select") != (test.bodies == 2) {
			t.Errorf("%q: want %d bodies of f in\n%s", test.sources, test.bodies, text)
		}
	}
}

func TestAWeakDeclarationExistsIfAnotherUnitNeedsOrDefinesIt(t *testing.T) {
	const user = "extern int x __attribute__((weak)); int *table[] = {&x}; int main(void) { return x; }"
	for other, exists := range map[string]bool{"int x;": true, "extern int x; int *p = &x;": true, "int y;": false} {
		p := linkSources(t, "", user, other)
		flag := globalNamed(t, p, "")
		if flag.External == exists || (globalNamed(t, p, "table").Init[0].Value.Op == ir.OpAddr) != exists {
			t.Errorf("beside %q:\n%s", other, printed(t, p))
		}
	}
}

func TestAWeakDefinitionThatWinsIsListed(t *testing.T) {
	const user = "__attribute__((weak)) int x = 1; __attribute__((weak)) int f(void) { return 1; } int main(void) { return x + f(); }"
	for other, listed := range map[string]bool{"int x = 2; int f(void) { return 2; }": false, "int y;": true} {
		p := linkSources(t, "", user, other)
		for _, name := range []string{"main", "f"} {
			if slices.Contains(kindsOf(functionNamed(t, p, name)), "weak-definition") != listed {
				t.Errorf("beside %q, %s has the caveats %q", other, name, kindsOf(functionNamed(t, p, name)))
			}
		}
	}
}
