package main

import (
	"io"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/report/json"
	"github.com/sunder/sunder/report/text"
)

type rulesCmd struct {
	Rule   string `arg:"" optional:"" help:"The rule to explain, with an example and its fix."`
	Format string `enum:"text,json" default:"text" placeholder:"FORMAT" help:"text or json (default: ${default})."`
}

// Help adds to the command's --help.
func (*rulesCmd) Help() string {
	return `Examples:

  sunder rules
  sunder rules use-after-free`
}

// Run lists the rules, or explains one.
func (c *rulesCmd) Run(env *environment) error {
	docs := check.Docs()
	if c.Rule != "" {
		doc, err := check.Lookup(c.Rule)
		if err != nil {
			return err
		}
		docs = []check.Doc{doc}
	}
	return env.deliver("", func(w io.Writer) error {
		switch {
		case c.Format == "json":
			return json.WriteRules(w, docs)
		case c.Rule != "":
			return text.WriteRuleHelp(w, docs[0], env.styleFor(""))
		}
		return text.WriteRules(w, docs, env.styleFor(""))
	})
}
