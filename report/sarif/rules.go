package sarif

import (
	"fmt"
	"slices"
	"strings"

	"github.com/owenrumney/go-sarif/v2/sarif"

	"github.com/sunder/sunder/absint/check"
)

// docs are in the order of the run's rules.
var docs = check.Docs()

func ruleIndex(rule check.Rule) int {
	return slices.IndexFunc(docs, func(d check.Doc) bool { return d.Rule == rule })
}

func severity(rule check.Rule) float64 {
	if i := ruleIndex(rule); i >= 0 {
		return docs[i].Severity
	}
	return 0
}

// mediumSeverity is the highest on which GitHub, as it is set up by default, lets a pull request pass.
const mediumSeverity = 6.9

func rules(fullSeverity bool) []*sarif.ReportingDescriptor {
	var rules []*sarif.ReportingDescriptor
	for _, doc := range docs {
		tags := []string{"security", "correctness"}
		for _, cwe := range doc.CWE {
			tags = append(tags, fmt.Sprintf("external/cwe/cwe-%d", cwe))
		}
		if !fullSeverity {
			doc.Severity = min(doc.Severity, mediumSeverity)
		}
		name := ""
		for word := range strings.SplitSeq(string(doc.Rule), "-") {
			name += strings.ToUpper(word[:1]) + word[1:]
		}
		rules = append(rules, &sarif.ReportingDescriptor{
			ID:                   string(doc.Rule),
			Name:                 &name,
			ShortDescription:     sarif.NewMultiformatMessageString(doc.Summary),
			FullDescription:      sarif.NewMultiformatMessageString(doc.Description),
			DefaultConfiguration: &sarif.ReportingConfiguration{Level: "warning"},
			HelpURI:              new(homePage + "/blob/main/docs/rules.md#" + string(doc.Rule)),
			// GitHub shows help as it stands, so the braces of the examples stay single.
			Help:       sarif.NewMultiformatMessageString(doc.Text()).WithMarkdown(doc.Markdown()),
			Properties: sarif.Properties{"tags": tags, "precision": "high", "security-severity": fmt.Sprintf("%.1f", doc.Severity)},
		})
	}
	return rules
}
