package mull_test

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"github.com/sunder/sunder/frontend/mull"
	"github.com/sunder/sunder/frontend/mull/concrete"
	"github.com/sunder/sunder/frontend/source"
	"github.com/sunder/sunder/testdata/mullgen"
)

// refusal returns "line:column: message", or "" if the text is accepted.
func refusal(t *testing.T, text string) string {
	t.Helper()
	_, err := mull.Parse("t.mull", []byte(text))
	if err == nil {
		return ""
	}
	var located *source.Error
	if !errors.As(err, &located) {
		t.Fatalf("error with no place: %v", err)
	}
	return fmt.Sprintf("%d:%d: %s", located.Line, located.Column, located.Message)
}

func TestRefusals(t *testing.T) {
	for text, want := range map[string]string{
		"x = 1\ny = 2;":         "1:6: expected ';', found 'y'",
		"x = ;":                 "1:5: expected an expression, found ';'",
		"x = 1 +":               "1:8: expected an expression, found the end of the file",
		"x = (1;":               "1:7: expected ')', found ';'",
		"x = 1;\n  else {}":     "2:3: expected a statement, found 'else'",
		"while nd {\nskip;":     "1:10: this '{' has no closing '}'",
		"skip; }":               "1:7: this '}' closes no block",
		"if nd skip;":           "1:7: expected '{', found 'skip'",
		"x = 1; /* a":           "1:8: this comment has no closing '*/'",
		"s = \"a\\\"\n\";":      "1:5: this string has no closing quote on its line",
		`s = "\q";`:             `1:5: this string has an unknown escape; write \\ for a backslash`,
		"x = 1.5;":              "1:5: '1.5' is not a decimal integer",
		"x = 0x10;":             "1:5: '0x10' is not a decimal integer",
		"x = 5 % 2;":            "1:7: unexpected character '%'",
		"x = \x00;":             `1:5: unexpected character '\x00'`,
		"x = p->f;":             "1:6: μLL has no '->': write p.f or (*p).f",
		"x = f(1);":             "1:5: unknown function 'f': μLL has concat(a, b), nd_int() and nd_NAME()",
		"o = {a: 1, a: 2};":     "1:12: field 'a' is given twice",
		"o = {a: 1 b: 2};":      "1:11: expected ',' or '}', found 'b'",
		"o = {a: new 1};":       "1:9: 'new' must be the whole right-hand side of an assignment",
		"p = &o.f;":             "1:5: '&' takes only a variable",
		"(1 + 2) = 3;":          "1:1: only a variable, a field or *p can be assigned",
		"p = &nd;":              "1:5: 'nd' is never assigned, so it is an arbitrary boolean and has no address",
		"x = 1;\nx = true;":     "2:1: type conflict: 'x' is an integer (from line 1), and is used as a boolean",
		"if 1 {}":               "1:4: type conflict: '1' is an integer, and is used as a boolean",
		`x = 1 == "a";`:         `1:10: type conflict: '"a"' is a string, and is used as an integer`,
		"x = 1; y = *x;":        "1:13: type conflict: 'x' is an integer, and is used as a pointer",
		"p = new 1; y = p.f;":   "1:16: type conflict: 'p' is a pointer to an integer, and is used as an object or a pointer to one",
		"p = &p; y = p.f;":      "1:13: type conflict: 'p' is a pointer to a pointer, and is used as an object or a pointer to one",
		"o = {}; x = o[1];":     "1:15: type conflict: '1' is an integer, and is used as a string",
		`o = {a:1}; o["a"]=nd;`: `1:13: type conflict: 'o["a"]' is an integer, and is used as a boolean`,

		"o = {a: 1};\no = {a: true};":       "2:1: type conflict: field 'a' of 'o' cannot be both an integer (from line 1) and a boolean",
		"p = new 1;\np = new true;":         "2:1: type conflict: the target of 'p' cannot be both an integer (from line 1) and a boolean",
		"p = new 1; b = p == p;":            "1:18: only integers, booleans and strings can be compared, and 'p' is a pointer to an integer",
		"p = new {};\no = *p;\no.in = {};":  "1:5: heap objects are flat, but line 3 puts an object in a field of this one; store a pointer there",
		"p = new {}; k = \"a\"; p[k] = {};": "1:5: heap objects are flat, but line 1 puts an object in a field of this one; store a pointer there",
		"p = new { in: {} };":               "1:5: heap objects are flat, but line 1 puts an object in a field of this one; store a pointer there",
	} {
		if got := refusal(t, text); got != want {
			t.Errorf("%q:\n got %s\nwant %s", text, got, want)
		}
	}
}

func TestInferredTypes(t *testing.T) {
	for text, want := range map[string]string{
		"x = nd_int();":                        "an integer",
		"x = nd;":                              "a boolean",
		"nd = 1; x = nd;":                      "an integer",
		"while nd { x = *p; p = new \"s\"; }":  "a string",
		"y = true; p = &y; x = &p;":            "a 2-level pointer to a boolean",
		"x = &x;":                              "a pointer to its own type",
		"while nd { y = x.f; x = new {f:1}; }": "a pointer to an object",
		"n = new {}; n.next = n; x = n.next.next.next;":              "a pointer to an object",
		"o = {}; o.self = o; x = o.self.self;":                       "an object",
		`o = {a: 1, bc: true}; k = "b"; x = o[concat(k, "c")];`:      "a boolean",
		`o = {a: true}; k = "b"; x = o[k] + 1;`:                      "an integer",
		`o = {}; k = "a"; o[k] = "s"; x = o.a;`:                      "a string",
		`n = new {v: true}; o = {a: n}; k = "a"; m = o[k]; x = m.v;`: "a boolean",
		`p = new true; o = {a: p}; k = "a"; q = o[k]; x = *q;`:       "a boolean",
		`p = new true; o = {a: p}; k = "a"; x = o[k]; y = *x + 1;`:   "a pointer to an integer",
		`k = "a"; while nd { x = o[k]; o = {a: &x}; y = x.f; }`:      "an object",
		`a = {f: 1}; x = {f: true}; o = {a: a}; k = "a"; x = o[k];`:  "an object",
	} {
		program, err := mull.Parse("t.mull", []byte(text))
		if err != nil {
			t.Errorf("%q: %v", text, err)
			continue
		}
		got := "missing"
		for _, v := range program.Variables {
			if v.Name == "x" {
				got = v.Type.String()
			}
		}
		if got != want {
			t.Errorf("%q: x is %s, want %s", text, got, want)
		}
	}
}

func TestErrorsAreTheSameHoweverAFileIsSaved(t *testing.T) {
	const clean = "// café\nx = 1; /* a\nb */\n\ts = \"é\"; y = x + s;\n"
	const want = "t.mull:4:20: type conflict: 's' is a string, and is used as an integer\n" +
		"    4 | \ts = \"é\"; y = x + s;\n      | \t                 ^"
	utf16 := func(order unicode.Endianness, mark unicode.BOMPolicy) string {
		encoded, err := unicode.UTF16(order, mark).NewEncoder().String(clean)
		if err != nil {
			t.Fatal(err)
		}
		return encoded
	}
	for name, text := range map[string]string{
		"clean":            clean,
		"byte-order mark":  "\uFEFF" + clean,
		"CRLF":             strings.ReplaceAll(clean, "\n", "\r\n"),
		"CR":               strings.ReplaceAll(clean, "\n", "\r"),
		"Latin-1":          strings.ReplaceAll(clean, "é", "\xe9"),
		"no final newline": strings.TrimSpace(clean),
		"no-break space":   strings.Replace(clean, "x = ", "x\u00a0= ", 1),
		"UTF-16LE":         utf16(unicode.LittleEndian, unicode.UseBOM),
		"UTF-16BE":         utf16(unicode.BigEndian, unicode.UseBOM),
		"unmarked UTF-16":  utf16(unicode.LittleEndian, unicode.IgnoreBOM),
	} {
		if _, err := mull.Parse("t.mull", []byte(text)); err == nil || err.Error() != want {
			t.Errorf("%s: got\n%v\nwant\n%s", name, err, want)
		}
	}
}

func TestLimits(t *testing.T) {
	times := strings.Repeat
	for name, build := range map[string]func(n int) string{
		"parentheses": func(n int) string { return "x = " + times("(", n) + "1" + times(")", n) },
		"negations":   func(n int) string { return "x = " + times("!", n) + "true" },
		"sum":         func(n int) string { return "x = 1" + times("+1", n) },
		"fields":      func(n int) string { return "x = o" + times(".f", n) },
		"literals":    func(n int) string { return "x = " + times("{f:", n) + "1" + times("}", n) },
		"blocks":      func(n int) string { return times("while nd {", n) + times("}", n) },
		"else if":     func(n int) string { return times("if nd {} else ", n) + "{}" },
	} {
		if got := refusal(t, build(mull.MaxNesting)); got != "" {
			t.Errorf("%s at the limit: %s", name, got)
		}
		if got := refusal(t, build(mull.MaxNesting+1)); !strings.Contains(got, "nested at most 10000 deep") {
			t.Errorf("%s past the limit: %q", name, got)
		}
	}
	if got := refusal(t, "x = "+times("9", mull.MaxDigits+1)); got != "1:5: an integer may have at most 10000 digits" {
		t.Errorf("long integer: %q", got)
	}
	if got := refusal(t, times(" ", mull.MaxBytes+1)); got != "0:0: a μLL file may have at most 32 MiB" {
		t.Errorf("large file: %q", got)
	}
}

// FuzzParse also runs what is accepted, since a run relies on the inferred types.
func FuzzParse(f *testing.F) {
	listings, err := filepath.Glob("../../testdata/paper/*.mull")
	if err != nil || len(listings) == 0 {
		f.Fatalf("no listings: %v", err)
	}
	for _, path := range listings {
		raw, err := os.ReadFile(path)
		if err != nil {
			f.Fatal(err)
		}
		f.Add(raw)
	}
	f.Add([]byte(mullgen.Program(1, 10)))
	f.Add([]byte(`k="a";o={a:&k};p=o[k];o[k]=o;q=o[k];x=q.a;*p=concat(k,*p);assert!x==-1/2`))
	f.Fuzz(func(t *testing.T, raw []byte) {
		program, err := mull.Parse("t.mull", raw)
		var located *source.Error
		switch {
		case err == nil:
			concrete.Run(context.Background(), program, concrete.Options{MaxSteps: 1000})
		case !errors.As(err, &located) || located.Line < 1 || located.Column < 1 || located.Column > len(located.Excerpt)+1:
			t.Fatalf("badly placed error: %#v", err)
		}
	})
}
