package libc

import (
	"flag"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/sunder/sunder/ir"
)

var update = flag.Bool("update", false, "rewrite the generated part of docs/libc.md")

func symbolsOf(s section) (all []string) {
	for _, t := range s.tables {
		for symbols := range t {
			all = append(all, strings.Fields(symbols)...)
		}
	}
	slices.Sort(all)
	return all
}

func TestNoSymbolHasTwoModels(t *testing.T) {
	headings := map[string]string{}
	for _, s := range sections() {
		for _, symbol := range symbolsOf(s) {
			if other, seen := headings[symbol]; seen {
				t.Errorf("%s is under both %s and %s", symbol, other, s.heading)
			}
			headings[symbol] = s.heading
		}
	}
}

func TestLookup(t *testing.T) {
	for symbol, want := range map[string]string{
		"__isoc99_sscanf":   "sscanf",
		"__isoc23_strtol":   "strtol",
		"llvm.floor.f64":    "floor",
		"llvm.minnum.f32":   "fmin",
		"_fileno":           "fileno",
		"__mingw_vfprintf":  "vfprintf",
		"__clock_gettime64": "clock_gettime",
		"__fstat_time64":    "fstat",
		"printf_P":          "printf",
		"read64":            "",
		"_my_read":          "",
	} {
		implicit := &ir.Function{Symbol: symbol, Variadic: true, Results: []ir.Type{{Kind: ir.Int, Bits: 32}}}
		if got := Lookup(implicit); got != models()[want] || (got == nil) != (want == "") {
			t.Errorf("%q does not have the model of %q", symbol, want)
		}
	}
}

func TestSourceNameHasNoVersionPrefix(t *testing.T) {
	if got := SourceName("__isoc99_sscanf"); got != "sscanf" {
		t.Errorf("got %q", got)
	}
}

func TestLibraryPage(t *testing.T) {
	const path, marker = "../../../docs/libc.md", "<!-- The rest is generated: go test ./absint/internal/libc -update -->\n"
	raw, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	page := strings.ReplaceAll(string(raw), "\r\n", "\n")
	want, _, _ := strings.Cut(page, marker)
	want += marker
	for _, s := range sections() {
		symbols := symbolsOf(s)
		if s.heading == "Mathematics" {
			symbols = slices.DeleteFunc(symbols, func(symbol string) bool { return models()[symbol+"l"] == nil || models()[symbol+"f"] == nil })
		}
		want += "\n### " + s.heading + "\n\n`" + strings.Join(symbols, "` `") + "`\n"
	}
	if *update {
		if err := os.WriteFile(path, []byte(want), 0o644); err != nil {
			t.Fatal(err)
		}
	} else if page != want {
		t.Error("docs/libc.md is out of date: run go test ./absint/internal/libc -update")
	}
}
