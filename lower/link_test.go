package lower_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/sunder/sunder/frontend/llvm"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/lower"
)

func returning(header, value string) string {
	return "define " + header + " {\nret " + value + "\n}\n"
}

func functionNamed(t *testing.T, p *ir.Program, name string) *ir.Function {
	t.Helper()
	i := slices.IndexFunc(p.Functions, func(f *ir.Function) bool { return f.Name == name })
	if i < 0 {
		t.Fatalf("no function %s", name)
	}
	return p.Functions[i]
}

// returned is the operand of a function that only returns.
func returned(f *ir.Function) *ir.Value { return f.Blocks[0].Terminator().Args[0] }

func TestTheStrongestDefinitionWinsInEitherOrder(t *testing.T) {
	ladder := []string{"external global [0 x i8]", "available_externally global [1 x i8] zeroinitializer",
		"weak global [2 x i8] zeroinitializer", "common global [3 x i8] zeroinitializer",
		"common global [5 x i8] zeroinitializer", "global [4 x i8] zeroinitializer"}
	sizes := []int64{ir.UnknownSize, 1, 2, 3, 5, 4}
	for high := range ladder {
		for _, low := range ladder[:high] {
			loser := "@g = " + low + "\n" + returning("ptr @get()", "ptr @g")
			for _, texts := range [][]string{{loser, "@g = " + ladder[high]}, {"@g = " + ladder[high], loser}} {
				p := linkTexts(t, texts...)
				if g := returned(functionNamed(t, p, "get")).Object; len(p.Globals) != 1 || g != p.Globals[0] || g.Size != sizes[high] || g.External {
					t.Errorf("%q links to\n%s", texts, printed(t, p))
				}
			}
		}
	}
}

func TestStaticsOfOneNameStayApart(t *testing.T) {
	static := func(user, value string) string {
		return returning("internal i32 @f()", value) + returning("ptr @"+user+"()", "ptr @f")
	}
	p := linkTexts(t, static("a", "i32 1"), static("b", "i32 2"), "declare i32 @f()\n"+returning("ptr @c()", "ptr @f"))
	a, b, c := returned(functionNamed(t, p, "a")).Func, returned(functionNamed(t, p, "b")).Func, returned(functionNamed(t, p, "c")).Func
	if returned(a).Int.String() != "1" || returned(b).Int.String() != "2" || len(c.Blocks) != 0 ||
		c.Symbol != "f" || a.Symbol == "f" || a.Symbol == b.Symbol || a.Name != "f" || a.Exported {
		t.Error(printed(t, p))
	}
}

func TestAliasesResolveAcrossUnits(t *testing.T) {
	p := linkTexts(t,
		"@table = global [4 x i32] zeroinitializer\n@second = alias i32, getelementptr (i32, ptr @table, i64 1)\n"+
			returning("internal i32 @fallback()", "i32 0")+"@hook = weak alias i32 (), ptr @fallback\n@spare = weak alias i32 (), ptr @fallback\n"+
			returning("ptr @getHook()", "ptr @hook"),
		"@second = external global i32\n@link = global ptr getelementptr (i32, ptr @second, i64 1)\ndeclare i32 @spare()\n"+
			returning("i32 @hook()", "i32 1")+returning("ptr @getSpare()", "ptr @spare"))
	link := p.Globals[1].Init[0].Value
	if len(p.Globals) != 2 || link.Object != p.Globals[0] || link.Int.String() != "8" ||
		returned(functionNamed(t, p, "getHook")).Func.Name != "hook" || returned(functionNamed(t, p, "getSpare")).Func.Name != "fallback" {
		t.Error(printed(t, p))
	}
}

func TestConstructorsAndDestructorsRunByPriority(t *testing.T) {
	unit := func(name, priority string) string {
		list := " = appending global [1 x {i32, ptr, ptr}] [{i32, ptr, ptr} {i32 " + priority + ", ptr @" + name + ", ptr null}]\n"
		return "@llvm.global_ctors" + list + "@llvm.global_dtors" + list + returning("internal void @"+name+"()", "void")
	}
	p := linkTexts(t, unit("c", "65535"), unit("a", "101"), unit("d", "65535"),
		"@entry = internal constant ptr @b, section \".init_array.00200\"\n"+returning("internal void @b()", "void"))
	order := ""
	for _, f := range slices.Concat(p.Constructors, p.Destructors) {
		order += f.Name
	}
	if order != "abcd"+"dca" {
		t.Errorf("they run in the order %s", order)
	}
}

func TestWhichFunctionsAreExported(t *testing.T) {
	p := linkTexts(t, returning("ptr @public()", "ptr @helper")+returning("hidden void @helper()", "void")+
		returning("hidden void @orphan()", "void")+returning("internal void @static()", "void"))
	for name, want := range map[string]bool{"public": true, "helper": false, "orphan": true, "static": false} {
		if functionNamed(t, p, name).Exported != want {
			t.Errorf("%s: Exported is not %v", name, want)
		}
	}
}

func TestLinkErrorsNameBothFiles(t *testing.T) {
	f := returning("void @f()", "void")
	for want, texts := range map[string][]string{
		"'f' is defined twice, in a.ll:1 and in b.ll:2":                            {f, "\n" + f},
		"cannot link a.ll (64-bit little-endian) with b.ll (32-bit little-endian)": {f, `target datalayout = "e-p:32:32"`},
		"with b.ll (64-bit big-endian)":                                            {f, `target datalayout = "E"`},
		"a.ll: 'x' is an alias of itself":                                          {"@x = alias i8, ptr @y\n@y = alias i8, ptr @x"},
		"nothing to link":                                                          nil,
	} {
		if _, err := tryLink(lower.Options{}, texts...); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestAUnitKnowsItsMainAndLinksOnce(t *testing.T) {
	for text, want := range map[string]bool{
		returning("i32 @main()", "i32 0"):                            true,
		returning("internal i32 @main()", "i32 0"):                   false,
		"declare i32 @main()\n" + returning("ptr @f()", "ptr @main"): false,
	} {
		units := []*lower.Unit{must(lower.LLVM(must(llvm.Parse("a.ll", []byte(text)))(t), lower.Options{}))(t)}
		if units[0].DefinesMain() != want {
			t.Errorf("DefinesMain is not %v for\n%s", want, text)
		}
		must(lower.Link(units))(t)
		if _, err := lower.Link(units); err == nil {
			t.Error("a unit was linked twice")
		}
	}
}
