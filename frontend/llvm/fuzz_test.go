package llvm_test

import (
	"errors"
	"math/rand/v2"
	"regexp"
	"strings"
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
	if _, err := lowered(m); err != nil && strings.Contains(err.Error(), "internal error") {
		t.Errorf("%v, for:\n%.2000s", err, text)
	}
}

// A fuzzer's changes seldom parse. Putting one word of the file in the place
// of another of its kind often does, and so reaches the later stages.
func TestMutatedSamples(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 4))
	kinds := []*regexp.Regexp{
		regexp.MustCompile(`%[\w.]+`), regexp.MustCompile(`@[\w.]+`), regexp.MustCompile(`!\d+`),
		regexp.MustCompile(`\b(i\d+|ptr|double|void)\b`), regexp.MustCompile(` (-?\d+|null|poison|true)\b`),
		regexp.MustCompile(`(?m)^  .*\n`),
	}
	for _, name := range []string{"c-22-O0.ll", "c-22-O2.ll", "cpp-14-O0.ll"} {
		text := sample(t, name)
		for _, kind := range kinds {
			words := kind.FindAllStringIndex(text, -1)
			for range 15 {
				old, other := words[r.IntN(len(words))], words[r.IntN(len(words))]
				survives(t, text[:old[0]]+text[other[0]:other[1]]+text[old[1]:])
			}
		}
	}
}
