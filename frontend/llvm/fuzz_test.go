package llvm_test

import (
	"errors"
	"testing"

	"github.com/sunder/sunder/frontend/llvm"
	"github.com/sunder/sunder/frontend/source"
)

func FuzzParse(f *testing.F) {
	for _, text := range []string{newerFlags, attributes, unknowns, handWritten, cyclicMetadata, sample(f, "c-22-O2.ll")} {
		f.Add(text)
	}
	for _, c := range malformed {
		f.Add(c.text)
	}
	f.Fuzz(survives)
}

// survives checks that any text is either refused with a proper error or usable.
func survives(t *testing.T, text string) {
	m, err := llvm.Parse("fuzz.ll", []byte(text))
	if err != nil {
		var failure *source.Error
		if !errors.As(err, &failure) || failure.Message == "" {
			t.Fatalf("got %#v, want a *source.Error with a message", err)
		}
		return
	}
	structure(m)
}
