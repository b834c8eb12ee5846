package absint_test

import (
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/sunder/sunder/absint"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/frontend/llvm"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/lower"
)

func assumes(t *testing.T, p *ir.Program, kind, subject string) bool {
	return slices.ContainsFunc(orFatal(absint.Analyze(t.Context(), p, caseOptions(t, "")))(t).Assumptions, func(a result.Assumption) bool {
		return a.Kind == kind && a.Subject == subject
	})
}

func TestTakingErrorForGlibcsIsListed(t *testing.T) {
	p := lowerText(t, `void error(int, int, const char *, ...); int main(void) { error(3, 4, "x"); }`)
	if !assumes(t, p, "library-function", "error") {
		t.Error("the rest of main is left out, and the run does not say why")
	}
}

func TestWideSpellingsKeepTheirModels(t *testing.T) {
	path := filepath.Join(t.TempDir(), "main.c")
	text := "void *tmpfile(void); long long _ftelli64(void *); int _fseeki64(void *, long long, int);\n" +
		"int main(void) { void *f = tmpfile(); return f && _fseeki64(f, _ftelli64(f), 0); }"
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	p := lowerCase(t, path, []string{"--target=x86_64-windows-msvc"})
	if assumes(t, p, "unknown-function", "_ftelli64") || assumes(t, p, "unknown-function", "_fseeki64") {
		t.Error("a function with a 64-bit offset has no model where long has 32 bits")
	}
}

func TestCallsTellAnOwnFunctionInIR(t *testing.T) {
	const text = `
@items = global i32 1, !dbg !0
declare i32 @remove(ptr)
declare i32 @unlink(ptr) nounwind
define i32 @main() {
  %a = call i32 @unlink(ptr @items)
  %b = call i32 @remove(ptr @items)
  ret i32 0
}
!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "items", type: !2)
!2 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
`
	unit := orFatal(lower.LLVM(orFatal(llvm.Parse("main.ll", []byte(text)))(t), lower.Options{}))(t)
	p := orFatal(lower.Link([]*lower.Unit{unit}))(t)
	for name, want := range map[string]bool{"remove": true, "unlink": false} {
		if assumes(t, p, "unknown-function", name) != want {
			t.Errorf("is %s an unknown function? Want %t", name, want)
		}
	}
}
