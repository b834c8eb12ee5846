package llvm_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/sunder/sunder/frontend/llvm"
	"github.com/sunder/sunder/frontend/source"
)

func refusal(t *testing.T, text string) *source.Error {
	t.Helper()
	m, err := llvm.Parse("test.ll", []byte(text))
	var failure *source.Error
	if m != nil || !errors.As(err, &failure) {
		t.Fatalf("got %v, want a *source.Error, for text that ends:\n%s", err, text[max(len(text)-200, 0):])
	}
	return failure
}

func inFunction(body string) string {
	return "define void @f(i32 %x, ptr %p) {\n" + body + "\nret void\n}"
}

var malformed = []struct{ text, want string }{
	{"BC\xc0\xde\x35\x14", "0:0: this is LLVM bitcode, not text; give the file the extension .bc"},
	{"\x7fELF\x02", "0:0: this is machine code"},
	{"int main(void) { return 0; }", "1:1: expected LLVM text as clang -S -emit-llvm writes it"},
	{"\ndefine void @f() {\n  ret", "2:1: the file ends inside this definition"},
	{`@s = global [2 x i8] c"a`, "1:1: the file ends inside this definition"},
	{"@g = global i32", "1:16: expected a value of type i32, but the file ends; if the file was cut short"},
	{"@g = global ptr @h", "1:17: @h is not defined"},
	{"@g = global i8 0\n@g = global i8 0", "2:1: @g is defined twice"},
	{"@g = global i8 0 1", "1:18: expected the end of the definition"},
	{"@g = global %t undef", "1:13: %t is not defined"},
	{"@g = global i8 0, !dbg !3", "1:24: !3 is not defined"},
	{"@g = global [3 x i8] c\"ab\"", "1:23: [3 x i8] has 3 elements, but this constant has 2"},
	{"@g = global {i8} {i8 1, i8 2}", "1:25: {...} has only 1 elements"},
	{"@g = global i8 null", "1:16: expected a value of type i8, found 'null'"},
	{"@g = global i8 ptrtoint (ptr @g to i64)", "1:16: this constant has type i64, not i8"},
	{"@g = global x86_fp80 0xK1", "1:22: expected a value of type x86_fp80"},
	{"@g = global i0 0", "1:13: expected an integer type of 1 to"},
	{"@g = global <0 x i8> undef", "1:14: a vector must have"},
	{"@g = global ptr blockaddress(@f, %no)\ndeclare void @f()", "1:34: @f has no block %no"},
	{"%a = type { %b }\n%b = type { [2 x %a] }", "1:1: type %a contains itself"},
	{"declare void @f() #1", "1:19: #1 is not defined"},
	{`target datalayout = "e-p:0:7"`, `1:21: the data layout has a malformed part "p:0:7"`},
	{"define void @f() {\n}", "2:1: expected an instruction that ends the block"},
	{inFunction("%y = add i32 %z, 1"), "2:14: %z is not defined in @f"},
	{inFunction("%y = add i64 %x, 1"), "2:14: %x has type i32, but is used as i64"},
	{inFunction("%y = add i64 %z, 1\n%z = add i8 1, 1"), "2:14: %z has type i8, but is used as i64"},
	{inFunction("%x = add i32 1, 1"), "2:1: %x is defined twice"},
	{inFunction("%y = add ptr %p, %p"), "2:10: type ptr is not allowed here"},
	{inFunction("%y = store i32 1, ptr %p"), "2:1: this instruction has no result"},
	{inFunction("%y = zext i32 %x to i8"), "2:21: zext cannot turn i32 into i8"},
	{inFunction("%y = getelementptr {i8}, ptr %p, i32 0, i32 1"), "2:41: {...} has no element 1"},
	{inFunction("%y = getelementptr {i8}, ptr %p, i32 0, i32 %x"), "2:41: an index into {...} must be the number of a field"},
	{inFunction("br label %x"), "2:10: %x is a value, not a label"},
	{inFunction("br label %nowhere"), "2:10: %nowhere is not defined in @f"},
	{inFunction("ret i32 1"), "2:5: expected type void, found i32"},
	{inFunction("\t?"), "2:2: expected an instruction, found '?'"},
}

func TestErrors(t *testing.T) {
	for _, c := range malformed {
		e := refusal(t, c.text)
		if got := fmt.Sprintf("%d:%d: %s", e.Line, e.Column, e.Message); !strings.HasPrefix(got, c.want) {
			t.Errorf("%q:\n got %s\nwant %s", c.text, got, c.want)
		}
		equal(t, "file", e.File, "test.ll")
		equal(t, "excerpt", e.Excerpt, source.Line(c.text, e.Line))
	}
}

func TestTruncatedFilesAreRefused(t *testing.T) {
	text := sample(t, "c-22-O0.ll")
	for cut := strings.Index(text, "\ndefine"); cut < strings.LastIndex(text, "!DILocation"); cut += 97 {
		if e := refusal(t, text[:cut]); !strings.Contains(e.Message, "cut short") {
			t.Errorf("cut at byte %d: %v", cut, e)
		}
	}
}

func TestLimits(t *testing.T) {
	for name, nested := range map[string]func(depth int) string{
		"type": func(n int) string {
			return "@g = external global " + strings.Repeat("[1 x ", n) + "i8" + strings.Repeat("]", n)
		},
		"constant": func(n int) string {
			return "@g = global i8 " + strings.Repeat("add (i8 1, i8 ", n) + "1" + strings.Repeat(")", n)
		},
		"named types": func(n int) string {
			var text strings.Builder
			text.WriteString("%0 = type {}\n")
			for i := range n {
				fmt.Fprintf(&text, "%%%d = type { %%%d, %%%[2]d }\n", i+1, i)
			}
			return text.String()
		},
	} {
		parse(t, nested(llvm.MaxNesting))
		equal(t, name, strings.Contains(refusal(t, nested(llvm.MaxNesting+1)).Message, "limit of 1000 levels"), true)
	}
	long := "@g = global i99999 " + strings.Repeat("9", llvm.MaxDigits)
	parse(t, long)
	equal(t, "number", strings.Contains(refusal(t, long+"9").Message, "limit of 20000 digits"), true)
}
