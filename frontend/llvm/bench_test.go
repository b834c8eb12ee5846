package llvm_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/sunder/sunder/frontend/llvm"
)

// generate returns a module in the style of clang -O0 -g, with about 150 kB for 10 functions.
func generate(functions int) []byte {
	var code, debug strings.Builder
	code.WriteString("%struct.pair = type { i32, ptr }\n")
	debug.WriteString("!0 = !DIFile(filename: \"big.c\", directory: \"/src\")\n!1 = !DIBasicType(name: \"int\", size: 32, encoding: DW_ATE_signed)\n")
	last := 1
	node := func(format string, args ...any) int {
		last++
		fmt.Fprintf(&debug, "!%d = %s\n", last, fmt.Sprintf(format, args...))
		return last
	}
	for f := range functions {
		scope := node(`distinct !DISubprogram(name: "f%d", scope: !0, file: !0, line: %[1]d, flags: DIFlagPrototyped)`, f)
		here := func() int { return node("!DILocation(line: %d, column: 7, scope: !%d)", last, scope) }
		fmt.Fprintf(&code, "define dso_local void @f%d(ptr noundef %%0) !dbg !%d {\n  %%2 = alloca i32, align 4\n", f, scope)
		fmt.Fprintf(&code, "    #dbg_declare(ptr %%2, !%d, !DIExpression(), !%d)\n", node(`!DILocalVariable(name: "x", scope: !%d, file: !0, type: !1)`, scope), here())
		for v := 3; v < 103; v += 4 {
			fmt.Fprintf(&code, "  %%%d = getelementptr inbounds nuw %%struct.pair, ptr %%0, i32 0, i32 0, !dbg !%d\n", v, here())
			fmt.Fprintf(&code, "  %%%d = load i32, ptr %%%d, align 8, !dbg !%d\n", v+1, v, here())
			fmt.Fprintf(&code, "  %%%d = add nsw i32 %%%d, %d, !dbg !%d\n", v+2, v+1, v, here())
			fmt.Fprintf(&code, "  store i32 %%%d, ptr %%2, align 4, !dbg !%d\n", v+2, here())
			fmt.Fprintf(&code, "  call void @f%d(ptr noundef %%%d), !dbg !%d\n", (f+v)%functions, v, here())
			fmt.Fprintf(&code, "  br label %%%d, !dbg !%d\n\n%[1]d:\n", v+3, here())
		}
		code.WriteString("  ret void\n}\n")
	}
	return []byte(code.String() + debug.String())
}

func BenchmarkParse(b *testing.B) {
	for _, functions := range []int{50, 500} {
		text := generate(functions)
		for _, locations := range []bool{false, true} {
			b.Run(fmt.Sprintf("functions=%d/locations=%t", functions, locations), func(b *testing.B) {
				b.SetBytes(int64(len(text)))
				b.ReportAllocs()
				for b.Loop() {
					m, err := llvm.Parse("big.ll", text)
					if err != nil {
						b.Fatal(err)
					}
					if locations {
						for _, n := range nodes(m.Funcs...) {
							m.Location(n)
						}
					}
				}
			})
		}
	}
}
