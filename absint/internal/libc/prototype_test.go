package libc

import (
	"maps"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/sunder/sunder/frontend/clang"
	"github.com/sunder/sunder/frontend/llvm"
	"github.com/sunder/sunder/ir"
	lowering "github.com/sunder/sunder/lower"
	"github.com/sunder/sunder/testdata/testtool"
)

func TestEveryCommonNameHasAPrototype(t *testing.T) {
	// How these are passed and returned depends on the target.
	isIrregular := func(symbol string) bool {
		return strings.HasSuffix(symbol, "div") || strings.Contains(symbol, "told") || strings.HasSuffix(symbol, "l") && mathH.has(symbol)
	}
	for symbol := range models() {
		if symbol[0] != '_' && !assertions.has(symbol) && !isIrregular(symbol) && prototypeOf()[symbol] == "" {
			t.Errorf("%s has no row in prototypes.go", symbol)
		}
	}
	for symbol := range prototypeOf() {
		if models()[symbol] == nil {
			t.Errorf("%s has no model", symbol)
		}
	}
}

func (t table) has(symbol string) bool {
	for symbols := range t {
		if slices.Contains(strings.Fields(symbols), symbol) {
			return true
		}
	}
	return false
}

func TestDeclarationsOfGlibcFit(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("the headers are glibc's")
	}
	compiler, err := clang.Find("")
	if err != nil {
		testtool.Missing(t, "clang")
	}
	// Not every version declares these.
	names := slices.DeleteFunc(slices.Sorted(maps.Keys(prototypeOf())), func(name string) bool {
		return slices.Contains(strings.Fields("gets strlcpy strlcat bsd_signal dirname"), name) || strings.HasPrefix(name, "arc4random")
	})
	headers, err := filepath.Abs("../../../testdata/libc/native/headers.h")
	path := filepath.Join(t.TempDir(), "all.c")
	if err == nil {
		err = os.WriteFile(path, []byte("void *all[] = {"+strings.Join(names, ", ")+"};\n"), 0o600)
	}
	if err != nil {
		t.Fatal(err)
	}
	functions := declarationsIn(t, compiler, clang.Command{File: path, Flags: []string{"-include", headers}})
	if len(functions) < len(names)*9/10 {
		t.Errorf("%d names gave %d declarations", len(names), len(functions))
	}
	for _, f := range functions {
		if standardModel(f) == nil {
			t.Errorf("the declaration of %s does not fit %q", f.Symbol, prototypeOf()[SourceName(f.Symbol)])
		}
	}
}

func declarationsIn(t *testing.T, compiler *clang.Compiler, command clang.Command) []*ir.Function {
	output, err := compiler.Compile(t.Context(), command)
	if err != nil {
		t.Fatal(err)
	}
	module, err := llvm.Parse(command.File, output.IR)
	if err != nil {
		t.Fatal(err)
	}
	unit, err := lowering.LLVM(module, lowering.Options{})
	if err != nil {
		t.Fatal(err)
	}
	program, err := lowering.Link([]*lowering.Unit{unit})
	if err != nil {
		t.Fatal(err)
	}
	return program.Functions
}
