package ignore

import (
	"fmt"
	"strings"
	"testing"
)

func TestDirectives(t *testing.T) {
	const d = "sunder:ignore assertion why"
	for source, want := range map[string]string{
		"x; // " + d + "\ny;":                                       "1:[assertion]",
		"//" + d + "\nx;\ny;":                                       "2:[assertion]",
		"/* " + d + " */ x;\ny;":                                    "1:[assertion]",
		"/**\n * " + d + "\n *\n\n */\nx;":                          "6:[assertion]",
		"// " + d + "\n// more\n// " + d + "\nx;":                   "4:[assertion assertion]",
		"x; // checked above // " + d:                               "1:[assertion]",
		"x; // sunder:ignore assertion, double-free,memory-leak: 因": "1:[assertion double-free memory-leak]",
		`x = '"' + 1'000; // ` + d:                                  "1:[assertion]",
		`s = "\\"; // ` + d:                                         "1:[assertion]",
		"#error don't\nx; // " + d:                                  "2:[assertion]",
		"// " + d + "\n\nx;":                                        "",
		`s = "// ` + d + `";`:                                       "",
		`s = "\" /* ` + d + ` */";`:                                 "",
		"s = \"a\\\n// " + d + "\";\nx;":                            "",
		"s = R\"x(\n)\" // " + d + "\n)x\";":                        "",
	} {
		ignored, problems := Parse(strings.Split(source, "\n"))
		if got := fmt.Sprint(ignored); got != "map["+want+"]" || problems != nil {
			t.Errorf("%q: got %s and %v, want %s", source, got, problems, want)
		}
	}
}

func TestMalformedDirectivesSuppressNothing(t *testing.T) {
	for comment, cause := range map[string]string{
		"// sunder:ignore":                        "RULE reason",
		"// sunder:ignore-next assertion why":     "RULE reason",
		"// sunder:ignore assertion":              "give a reason",
		"/* sunder:ignore assertion -- **/ y;":    "give a reason",
		"// sunder:ignore asertion why":           `unknown rule "asertion"`,
		"// sunder:ignore assertion,all why":      `unknown rule "all"`,
		"// never sunder:ignore assertion please": "must start the comment",
	} {
		line := "x; " + comment
		ignored, problems := Parse([]string{"", line})
		if len(ignored) != 0 || len(problems) != 1 || !strings.Contains(problems[0].Message, cause) ||
			problems[0].Line != 2 || int(problems[0].Column) != strings.Index(line, Marker)+1 {
			t.Errorf("%q: got %v and %v", comment, ignored, problems)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add("x = R\"a(\n)a\" '\\'' /* sunder:ignore assertion a\n */ \"\\\n\" // sunder:ignore x")
	f.Fuzz(func(t *testing.T, text string) {
		lines := strings.Split(text, "\n")
		_, problems := Parse(lines)
		for _, p := range problems {
			if !strings.HasPrefix(lines[p.Line-1][p.Column-1:], Marker) {
				t.Errorf("%v does not point at a directive", p)
			}
		}
	})
}
