package lower_test

import (
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/sunder/sunder/ir"
)

// written saves a text in a folder, and returns its path.
func written(t *testing.T, dir, name, text string) string {
	t.Helper()
	path := filepath.Join(dir, name)
	if err := os.WriteFile(path, []byte(text), 0o644); err != nil {
		t.Fatal(err)
	}
	return path
}

func globalNamed(t *testing.T, p *ir.Program, name string) *ir.Object {
	t.Helper()
	i := slices.IndexFunc(p.Globals, func(g *ir.Object) bool { return g.Name == name })
	if i < 0 {
		t.Fatalf("no global %s", name)
	}
	return p.Globals[i]
}

func TestWidthsAreThoseOfTheTarget(t *testing.T) {
	path := written(t, t.TempDir(), "a.c", "int i; long l; __WCHAR_TYPE__ w;")
	for _, flags := range [][]string{
		{x86}, {x86, "-fshort-wchar"}, {x86, "-mx32"}, {"--target=avr"}, {"--target=msp430"}, {"--target=thumbv7m-none-eabi"},
		{"--target=x86_64-w64-mingw32"}, {"--target=x86_64-pc-cygwin"}, {"--target=arm64-apple-macos13"}, {"--target=wasm32"},
	} {
		p := linkTexts(t, compileC(t, "clang-22", path, flags...))
		for name, bits := range map[string]uint16{"i": p.IntBits, "l": p.LongBits, "w": p.WcharBits} {
			if want := 8 * globalNamed(t, p, name).Size; int64(bits) != want || p.Triple == "" {
				t.Errorf("%s: %s has %d bits on %q, want %d", flags, name, bits, p.Triple, want)
			}
		}
	}
}

func TestAttributesReachTheProgram(t *testing.T) {
	dir := t.TempDir()
	written(t, dir, "a.h", "struct open { int a; }; struct hidden;")
	path := written(t, dir, "a.c", `#include "a.h"
		typedef struct { int a; } private;
		struct open shown; private own; struct hidden *handle;
		#if __has_feature(tls)
		_Thread_local int mine;
		#endif
		__attribute__((used, section(".vectors"))) static int table;
		__attribute__((used)) static void kept(void) {}
		void plain(void) {}
		HANDLER {}`)
	for target, handler := range map[string]string{
		"avr": "signal)) void irq(void)", "msp430": "interrupt(2))) void irq(void)", "thumbv7m-none-eabi": "interrupt)) void irq(void)",
		"riscv32": "interrupt)) void irq(void)", "x86_64-linux-gnu": "interrupt)) void irq(void *frame)",
	} {
		p := linkTexts(t, compileC(t, "clang-22", path, "--target="+target, "-DHANDLER=__attribute__(("+handler))
		table, own, plain := globalNamed(t, p, "table"), globalNamed(t, p, "own"), functionNamed(t, p, "plain")
		for fact, holds := range map[string]bool{
			"interrupt":    functionNamed(t, p, "irq").Interrupt && !plain.Interrupt,
			"used":         functionNamed(t, p, "kept").Used && !plain.Used && table.Used && !own.Used,
			"section":      table.Section == ".vectors" && own.Section == "",
			"thread-local": !own.ThreadLocal && (p.IntBits == 16 || globalNamed(t, p, "mine").ThreadLocal),
			"header":       globalNamed(t, p, "shown").Source.InHeader() && !own.Source.InHeader() && own.Source.Pos.Line == 2,
			"declared":     !globalNamed(t, p, "handle").Source.Elem.InHeader(),
		} {
			if !holds {
				t.Errorf("%s: the mark %q is wrong", target, fact)
			}
		}
	}
}
