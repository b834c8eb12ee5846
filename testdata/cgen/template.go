package cgen

import (
	"fmt"
	"regexp"
	"strings"
)

var (
	accessPath = regexp.MustCompile(`(&?)(\(\*\w+\)|\b[a-z]\w*)((?:->\w+|\.\w+|\[\w+\])+)`)
	notSimple  = regexp.MustCompile(`^(if|for|while|else|do|break|continue|static|typedef|struct|TRY_\w+|KEEP)\b|^}|[^;]$`)
)

// checked puts LIVE around each pointer that -> follows to an access.
func checked(code string) string {
	return accessPath.ReplaceAllStringFunc(code, func(path string) string {
		m := accessPath.FindStringSubmatch(path)
		steps := strings.Split(m[2]+m[3], "->")
		text := steps[0]
		for i, step := range steps[1:] {
			if onlyAddress := m[1] != "" && i == len(steps)-2; !onlyAddress {
				text = "LIVE(" + text + ")"
			}
			text += "->" + step
		}
		return m[1] + text
	})
}

// code writes a line of plain C, and adds the macros that a native run needs.
func (g *generator) code(format string, args ...any) {
	text := checked(fmt.Sprintf(format, args...))
	if !notSimple.MatchString(text) {
		text = "AT " + text
	}
	if strings.HasPrefix(text, "}") {
		g.indent--
	}
	if g.line("%s", text); strings.HasSuffix(text, "{") {
		g.indent++
	}
}

// write is code for the lines of a template, in which names are replaced.
//
//	?line   is left out by a slip
//	!line   is there only by a slip
//	~line   may be left out
//	$E      is 0, or 1 by a slip
//	$D      is a distinct number
//	$C      is any choice
func (g *generator) write(template string, names ...string) {
	replacer := strings.NewReplacer(append(names, "$C", anyChoice)...)
	for line := range strings.SplitSeq(template, "\n") {
		line = strings.TrimSpace(line)
		if line == "" || line[0] == '?' && g.slips() || line[0] == '!' && !g.slips() || line[0] == '~' && g.oneIn(2) {
			continue
		}
		line = replacer.Replace(strings.TrimLeft(line, "?!~"))
		if strings.Contains(line, "$E") {
			line = strings.ReplaceAll(line, "$E", map[bool]string{false: "0", true: "1"}[g.slips()])
		}
		if strings.Contains(line, "$D") {
			line = strings.ReplaceAll(line, "$D", g.distinct())
		}
		g.code("%s", line)
	}
}

const (
	anyChoice = "(__VERIFIER_nondet_int() & 1)"
	// anotherTurn holds about nine times in ten.
	anotherTurn = "__VERIFIER_nondet_uint() % 16"
)

// some returns from least to most of the choices, in any order.
func some[T any](g *generator, least, most int, choices ...T) []T {
	var chosen []T
	for _, i := range g.Perm(len(choices))[:min(len(choices), least+g.IntN(most-least+1))] {
		chosen = append(chosen, choices[i])
	}
	return chosen
}
