package check

import (
	"flag"
	"fmt"
	"os"
	"regexp"
	"strings"
	"testing"
)

var update = flag.Bool("update", false, "rewrite the generated part of docs/rules.md")

func TestEveryRuleIsDocumented(t *testing.T) {
	declarations, err := os.ReadFile("rule.go")
	if err != nil {
		t.Fatal(err)
	}
	ids := regexp.MustCompile(`Rule = "(.*)"`).FindAllStringSubmatch(string(declarations), -1)
	if len(ids) != len(Docs()) {
		t.Errorf("%d rules have %d documents", len(ids), len(Docs()))
	}
	for _, id := range ids {
		d, err := Lookup(id[1])
		if err != nil {
			t.Fatal(err)
		}
		if d.Summary == "" || d.Description == "" || d.Advice == "" || d.Faulty == d.Fixed || len(d.CWE) == 0 || d.Severity <= 0 || d.Severity > 10 {
			t.Errorf("%s is incomplete: %+v", d.Rule, d)
		}
	}
}

func TestRulesPage(t *testing.T) {
	const path, marker = "../../docs/rules.md", "<!-- The rest is generated: go test ./absint/check -update -->\n"
	raw, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	page := strings.ReplaceAll(string(raw), "\r\n", "\n")
	introduction, _, _ := strings.Cut(page, marker)
	table, sections := "\n| rule | fault | CWE | severity |\n| --- | --- | --- | --- |\n", ""
	for _, d := range Docs() {
		cwes := strings.Join(strings.Fields(strings.Trim(fmt.Sprint(d.CWE), "[]")), ", ")
		table += fmt.Sprintf("| [`%s`](#%[1]s) | %s | %s | %.1f |\n", d.Rule, d.Summary, cwes, d.Severity)
		sections += fmt.Sprintf("\n## %s\n\n%s\n", d.Rule, d.Markdown())
	}
	want := introduction + marker + table + sections
	if *update {
		if err := os.WriteFile(path, []byte(want), 0o644); err != nil {
			t.Fatal(err)
		}
	} else if page != want {
		t.Error("docs/rules.md is out of date: run go test ./absint/check -update")
	}
}
