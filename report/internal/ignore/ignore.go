// Package ignore reads the "sunder:ignore RULE reason" comments of a source file.
package ignore

import (
	"errors"
	"slices"
	"strings"
	"unicode"

	"github.com/sunder/sunder/absint/check"
)

// Marker starts a directive.
const Marker = "sunder:ignore"

// Problem is a directive that has no effect, because it is malformed.
type Problem struct {
	Line, Column int32
	Message      string
}

// Parse returns the rules to ignore, by line number. A directive applies to its
// own line if that has code, and otherwise to the line below the comments that it stands among.
func Parse(lines []string) (ignored map[int32][]check.Rule, problems []Problem) {
	ignored = map[int32][]check.Rule{}
	var s scanner
	var pending []check.Rule
	for i, line := range lines {
		number := int32(i + 1)
		comments, hasCode := s.scan(line)
		for _, c := range comments {
			for from := 0; strings.Contains(c.text[from:], Marker); {
				at := from + strings.Index(c.text[from:], Marker)
				from = at + len(Marker)
				arguments, _, _ := strings.Cut(c.text[from:], Marker)
				rules, err := directive(c.text[:at], arguments)
				if err != nil {
					problems = append(problems, Problem{number, int32(c.offset + at + 1), Marker + " has no effect: " + err.Error()})
				}
				pending = append(pending, rules...)
			}
		}
		if hasCode && len(pending) > 0 {
			ignored[number] = pending
		}
		if hasCode || len(comments) == 0 {
			pending = nil
		}
	}
	return ignored, problems
}

func directive(before, after string) ([]check.Rule, error) {
	if strings.Trim(before, " \t/*!") != "" && !strings.HasSuffix(strings.TrimSpace(before), "//") {
		return nil, errors.New("it must start the comment")
	}
	words := strings.Fields(after)
	if len(words) == 0 || strings.HasPrefix(after, words[0]) {
		return nil, errors.New("write '" + Marker + " RULE reason'")
	}
	list, reason := words[0], words[1:]
	for strings.HasSuffix(list, ",") && len(reason) > 0 {
		list, reason = list+reason[0], reason[1:]
	}
	var rules []check.Rule
	for id := range strings.SplitSeq(strings.TrimSuffix(list, ":"), ",") {
		doc, err := check.Lookup(id)
		if err != nil {
			return nil, err
		}
		rules = append(rules, doc.Rule)
	}
	if !slices.ContainsFunc(reason, func(word string) bool { return strings.ContainsFunc(word, isAlphanumeric) }) {
		return nil, errors.New("give a reason after the rule")
	}
	return rules, nil
}

func isAlphanumeric(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }
