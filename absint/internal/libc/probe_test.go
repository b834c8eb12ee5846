package libc

import (
	"maps"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// linesOf returns the lines of a file of testdata/libc/native, without its comments.
func linesOf(t *testing.T, name string) (lines []string) {
	text, err := os.ReadFile("../../../testdata/libc/native/" + name)
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(text)) {
		if line = strings.TrimSpace(line); line != "" && !strings.HasPrefix(line, "# ") {
			lines = append(lines, line)
		}
	}
	return lines
}

var affix = regexp.MustCompile(`^(_IO_|__)|64|_unlocked$`)

// variants are the symbols that share a model and a plain name, for which one probe serves. They
// are for _FORTIFY_SOURCE, for large files, without locking, for other floats, or under a reserved name.
type variants struct {
	model *Model
	name  string
}

func variantsOf(symbol string) variants {
	if name, found := strings.CutSuffix(symbol, "_chk"); found && models()[name[2:]] != nil {
		symbol = name[2:]
	}
	if stem := symbol[:len(symbol)-1]; mathH.has(symbol) && models()[stem] == models()[symbol] && strings.ContainsAny(symbol[len(stem):], "fl") {
		symbol = stem
	}
	return variants{models()[symbol], affix.ReplaceAllString(symbol, "")}
}

func TestEveryModelHasAProbeOrAReason(t *testing.T) {
	probes := strings.Join(slices.Concat(linesOf(t, "probes.txt"), linesOf(t, "system_probes.txt"), linesOf(t, "helpers.h")), "\n")
	covered := map[variants]bool{}
	for _, call := range regexp.MustCompile(`(\w+)\(`).FindAllStringSubmatch(probes, -1) {
		covered[variantsOf(call[1])] = true
	}
	probed := maps.Clone(covered)
	for _, line := range linesOf(t, "unprobed.txt") {
		reason, symbols, _ := strings.Cut(line, ": ")
		for symbol := range strings.FieldsSeq(symbols) {
			if covered[variantsOf(symbol)] = true; models()[symbol] == nil || probed[variantsOf(symbol)] {
				t.Errorf("%s has a probe or no model, and is listed under %q", symbol, reason)
			}
		}
	}
	for symbol := range models() {
		if isGlibcs := !operatorsH.has(symbol) && !cxxRuntime.has(symbol) && !rustRuntime.has(symbol) && !spellingsH.has(symbol) && !assertions.has(symbol); isGlibcs && !covered[variantsOf(symbol)] {
			t.Errorf("%s needs a probe, or a reason in unprobed.txt", symbol)
		}
	}
}
