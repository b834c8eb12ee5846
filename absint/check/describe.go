package check

import (
	"fmt"
	"slices"
	"strings"
)

// Doc explains a rule. Its texts are Markdown with no markup but `code`.
type Doc struct {
	Rule        Rule   `json:"id"`
	Summary     string `json:"summary"`
	Description string `json:"description"`
	// Faulty is a whole program with a finding of this rule, and Fixed is the same
	// with none. Language, "c" or "mull", is their file extension.
	Language string `json:"language"`
	Faulty   string `json:"faulty"`
	Advice   string `json:"advice"`
	Fixed    string `json:"fixed"`
	// CWE lists the weaknesses that the rule finds, by their numbers.
	CWE []int `json:"cwe"`
	// Severity, from 0 to 10, ranks the harm that such a fault usually does.
	Severity float64 `json:"severity"`
}

// Docs returns the documentation of every rule.
func Docs() []Doc { return slices.Concat(memoryDocs, arithmeticDocs, libraryDocs, mullDocs) }

// Lookup returns the documentation of the rule with that id.
func Lookup(id string) (Doc, error) {
	for _, doc := range Docs() {
		if string(doc.Rule) == id {
			return doc, nil
		}
	}
	return Doc{}, fmt.Errorf("unknown rule %q ('sunder rules' lists the rules)", id)
}

// Markdown returns the rule's help: the description, the example and its fix.
func (d Doc) Markdown() string {
	return d.help(func(code string) string { return "```" + d.Language + "\n" + code + "\n```" })
}

// Text returns the rule's help with the examples indented.
func (d Doc) Text() string {
	return d.help(func(code string) string {
		return strings.ReplaceAll("    "+strings.ReplaceAll(code, "\n", "\n    "), "\n    \n", "\n\n")
	})
}

func (d Doc) help(block func(code string) string) string {
	return strings.Join([]string{d.Description, "Example:", block(d.Faulty), "Fix: " + d.Advice, block(d.Fixed)}, "\n\n")
}
