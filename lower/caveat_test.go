package lower_test

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/sunder/sunder/frontend/llvm"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/lower"
)

// Each function is named after the kind of caveat that it has, or starts with "plain".
const caveatSource = `
struct pair { int a, b; };
void use(int *), take(struct pair), die(void) __attribute__((noreturn));

void unmarked_scope(int n) { switch (n) { int x; case 1: use(&x); } }
void unmarked_scope__jump(int n) { if (n) goto in; { int x; in: use(&x); } }
void unmarked_scope__literal(int n) { if (n) use((int[]){1, 2}); }
int variable_rows(int n, int a[n][n], int i) { return a[i][i]; }
void believed_hint(int n) { if (n) __builtin_unreachable(); }
void believed_hint__assume(int n) { __builtin_assume(n > 0); }

void plain_scopes(int n) { while (n--) { int x; use(&x); if (x) break; if (n) continue; { int y; use(&y); if (y) return; } } }
void plain_goto(int n) { if (n) goto out; int x; use(&x); out:; }
void plain_literal(int n) { if (n) take((struct pair){1, 2}); }
int plain_rows(int n, int a[n], int b[n][4], unsigned long i) { return a[i * i] + b[i][i]; }
int plain_ends(int n) { if (n) die(); if (n > 1) __builtin_trap(); return n / 2 + (n << 1); }
`

func kindsOf(f *ir.Function) (kinds []string) {
	for _, c := range f.Caveats {
		kinds = append(kinds, c.Kind)
	}
	return kinds
}

func TestCaveats(t *testing.T) {
	path := filepath.Join(t.TempDir(), "a.c")
	if err := os.WriteFile(path, []byte(caveatSource), 0o644); err != nil {
		t.Fatal(err)
	}
	for _, compiler := range []string{"clang-14", "clang-22"} {
		t.Run(compiler, func(t *testing.T) {
			module := must(llvm.Parse(path, []byte(compileC(t, compiler, path, x86))))(t)
			unit := must(lower.LLVM(module, lower.Options{}))(t)
			for _, f := range must(lower.Link([]*lower.Unit{unit}))(t).Functions {
				var want []string
				if kind, _, _ := strings.Cut(f.Name, "__"); f.Blocks != nil && !strings.HasPrefix(kind, "plain") {
					want = []string{strings.ReplaceAll(kind, "_", "-")}
				}
				if got := kindsOf(f); !slices.Equal(got, want) {
					t.Errorf("%s has the caveats %q, want %q", f.Name, got, want)
				}
			}
			for level, want := range map[string]string{"-O0": "precompiled-input", "-O2": "optimised-input"} {
				for _, f := range linkTexts(t, plainClang(t, compiler, path, x86, level)).Functions {
					if f.Blocks != nil && !slices.Contains(kindsOf(f), want) {
						t.Errorf("at %s, %s has the caveats %q", level, f.Name, kindsOf(f))
					}
				}
			}
		})
	}
}
