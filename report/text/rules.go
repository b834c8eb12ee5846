package text

import (
	"fmt"
	"io"
	"strings"

	"github.com/sunder/sunder/absint/check"
)

// WriteRules writes a line for each rule.
func WriteRules(w io.Writer, docs []check.Doc, style Style) error {
	p := newPrinter(w, style)
	width := 0
	for _, doc := range docs {
		width = max(width, len(doc.Rule))
	}
	for _, doc := range docs {
		p.line(p.paint(bold, string(doc.Rule)), strings.Repeat(" ", width+2-len(doc.Rule)), p.paint(plain, doc.Summary))
	}
	return p.Flush()
}

// WriteRuleHelp explains one rule, with an example and its fix.
func WriteRuleHelp(w io.Writer, doc check.Doc, style Style) error {
	p := newPrinter(w, style)
	facts := []string{fmt.Sprintf("severity %.1f", doc.Severity)}
	for _, cwe := range doc.CWE {
		facts = append(facts, fmt.Sprintf("CWE-%d", cwe))
	}
	p.line(p.paint(bold, string(doc.Rule)+": "+doc.Summary), " (", strings.Join(facts, ", "), ")\n")
	for line := range strings.SplitSeq(doc.Text(), "\n") {
		if strings.HasPrefix(line, " ") {
			p.line(p.paint(plain, line))
		} else {
			p.wrapped("", line)
		}
	}
	return p.Flush()
}
