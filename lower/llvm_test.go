package lower_test

import (
	"fmt"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/llir/llvm/asm"

	"github.com/sunder/sunder/frontend/llvm"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/lower"
	"github.com/sunder/sunder/testdata/testtool"
)

const x86 = "--target=x86_64-linux-gnu"

func TestLLVMText(t *testing.T) {
	for _, path := range testFiles(t, "llvm/*.ll") {
		t.Run(filepath.Base(path), func(t *testing.T) {
			text := readText(t, path)
			expect(t, text, linkTexts(t, text))
		})
	}
}

func TestSourcesUnderEachClang(t *testing.T) {
	for _, compiler := range []string{"clang-14", "clang-16", "clang-19", "clang-22"} {
		for _, path := range testFiles(t, "c/*") {
			t.Run(compiler+"/"+filepath.Base(path), func(t *testing.T) {
				t.Parallel()
				expect(t, readText(t, path), linkTexts(t, compileC(t, compiler, path, x86)))
			})
		}
	}
}

func TestWrappingArithmeticIsNotChecked(t *testing.T) {
	for _, flag := range []string{"-fwrapv", "-fno-strict-overflow"} {
		text := printed(t, linkTexts(t, compileC(t, "clang-22", "testdata/c/folded.c", x86, flag)))
		if strings.Contains(text, "add.nooverflow") || strings.Contains(text, "shl.nooverflow") || !strings.Contains(text, "invalid-shift") {
			t.Errorf("with %s:\n%s", flag, text)
		}
	}
}

// plainClang compiles as a user would, without the flags that lowering prefers.
func plainClang(t testing.TB, compiler, path string, flags ...string) string {
	t.Helper()
	args := append(flags, "-Wno-everything", "-S", "-emit-llvm", "-o", "-", path)
	return string(must(exec.Command(testtool.Need(t, compiler), args...).Output())(t))
}

func TestOtherTargetsAndOptimisedCodeVerify(t *testing.T) {
	for _, flags := range []string{
		x86 + " -O2 -g", x86 + " -O1", x86 + " -O0", "--target=i386-linux-gnu -g", "--target=powerpc-linux-gnu -g",
		"--target=aarch64-linux-gnu -g", "--target=s390x-linux-gnu -O2", "--target=x86_64-windows-msvc -g",
	} {
		t.Run(flags, func(t *testing.T) {
			t.Parallel()
			for _, path := range testFiles(t, "c/*") {
				text := plainClang(t, "clang-22", path, strings.Fields(flags)...)
				linkTexts(t, text)
				if err := ir.Verify(must(tryLink(lower.Options{KeepVariables: true}, text))(t)); err != nil {
					t.Errorf("%s: %v", path, err)
				}
			}
		})
	}
}

func TestBitFieldsAreFoundWithoutValueNames(t *testing.T) {
	const path = "testdata/c/bitfields.c"
	expect(t, readText(t, path), linkTexts(t, plainClang(t, "clang-22", path, x86, "-g", "-fdiscard-value-names")))
}

func TestBothParsersLowerToTheSameCode(t *testing.T) {
	for _, path := range testFiles(t, "c/*.c") {
		text := compileC(t, "clang-14", path, x86)
		theirs := llvm.FromLLIR("a.ll", must(asm.ParseString("a.ll", text))(t))
		unit := must(lower.LLVM(theirs, lower.Options{}))(t)
		want, got := printed(t, must(lower.Link([]*lower.Unit{unit}))(t)), printed(t, linkTexts(t, text))
		if got != want {
			t.Errorf("%s: from the reader:\n%s\nfrom llir's parser:\n%s", path, got, want)
		}
	}
}

func TestOneModuleLowersTheSameFromManyGoroutines(t *testing.T) {
	for _, path := range testFiles(t, "llvm/*.ll") {
		m := must(llvm.Parse(path, []byte(readText(t, path))))(t)
		units, errs := make([]*lower.Unit, 3), make([]error, 3)
		var group sync.WaitGroup
		for i := range units {
			group.Go(func() { units[i], errs[i] = lower.LLVM(m, lower.Options{}) })
		}
		group.Wait()
		texts := map[string]bool{}
		for i := range units {
			texts[printed(t, must(lower.Link([]*lower.Unit{must(units[i], errs[i])(t)}))(t))] = true
		}
		if len(texts) != 1 {
			t.Errorf("%s lowers in %d ways", path, len(texts))
		}
	}
}

func TestMalformedCodeIsRefusedWithItsLine(t *testing.T) {
	for body, want := range map[string]string{
		"%a = add i32 %b, 1\n%b = add i32 %a, 1\nret i32 %b":                               "a.ll:2: %b is used before it is defined",
		"br i1 %c, label %x, label %y\nx:\n%a = add i32 1, 1\nbr label %y\ny:\nret i32 %a": "a.ll:7: in 'f', a value is used on a path",
		"br label %x\nx:\n%a = phi i32 [1, %x]\nbr label %x":                               "a.ll:4: the phi %a has no value for its predecessor",
		"x:\nbr label %x": "a.ll:3: a branch goes to the entry block",
	} {
		_, err := tryLink(lower.Options{}, "define i32 @f(i1 %c) {\n"+body+"\n}")
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s\ngot %v, want %s", body, err, want)
		}
	}
}

func FuzzLLVM(f *testing.F) {
	for _, path := range testFiles(f, "llvm/*.ll") {
		f.Add(readText(f, path))
	}
	f.Fuzz(func(t *testing.T, text string) {
		p, err := tryLink(lower.Options{KeepVariables: len(text)%2 == 0}, text)
		if err == nil {
			err = ir.Verify(p)
		} else if !strings.Contains(err.Error(), "internal error") {
			return
		}
		if err != nil {
			t.Fatal(err)
		}
	})
}

func BenchmarkLLVM(b *testing.B) {
	var text strings.Builder
	for i := range 1000 {
		fmt.Fprintf(&text, `define i32 @f%d(ptr %%p, i32 %%n) {
  %%sum = alloca i32
  store i32 0, ptr %%sum
  br label %%loop
loop:
  %%i = phi i32 [0, %%0], [%%next, %%loop]
  %%at = getelementptr {i32, [8 x i32], i32}, ptr %%p, i32 0, i32 1, i32 %%i
  %%x = load i32, ptr %%at
  %%old = load i32, ptr %%sum
  %%new = add nsw i32 %%old, %%x
  store i32 %%new, ptr %%sum
  %%next = add nsw i32 %%i, 1
  %%more = icmp slt i32 %%next, %%n
  br i1 %%more, label %%loop, label %%done
done:
  ret i32 %%new
}
`, i)
	}
	m := must(llvm.Parse("a.ll", []byte(text.String())))(b)
	b.ReportAllocs()
	for b.Loop() {
		must(lower.LLVM(m, lower.Options{}))(b)
	}
}
