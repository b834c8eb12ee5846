package llvm_test

import (
	"testing"

	"github.com/llir/llvm/asm"

	"github.com/sunder/sunder/frontend/llvm"
)

func agreesWithLLIR(t *testing.T, text string) {
	t.Helper()
	theirs, err := asm.ParseString("test.ll", text)
	if err != nil {
		t.Fatal(err)
	}
	ours, oracle := parse(t, text), llvm.FromLLIR("test.ll", theirs)
	sameLines(t, structure(ours), structure(oracle))
}

func TestAgreesWithLLIR(t *testing.T) {
	for _, name := range []string{"c-14-O0.ll", "c-14-O2.ll", "cpp-14-O0.ll"} {
		t.Run(name, func(t *testing.T) { agreesWithLLIR(t, sample(t, name)) })
	}
}
