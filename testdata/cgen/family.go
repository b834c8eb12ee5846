package cgen

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"strconv"
	"strings"
)

// A Family is a kind of program. Each program has several scenarios that share only their
// helpers. A scenario is small and about few things, so that the analysis stays precise enough to be caught out.
type Family struct {
	Name string
	// Library is set if only native runs have a main, which calls the exported functions as a client may.
	Library bool

	scenarios int
	prelude   func(*generator)
	// scenario writes its declarations, and then a function with that head.
	scenario func(g *generator, head string)
}

// Families returns all of them.
func Families() []Family {
	return []Family{
		{"mixed", false, 4, (*generator).declareHelpers, (*generator).mixedScenario},
		{"loops", false, 10, func(g *generator) { g.line("typedef i32 *wild;") }, (*generator).loopScenario},
		{"calls", false, 8, (*generator).declareItems, (*generator).callScenario},
		{"shapes", false, 6, func(*generator) {}, (*generator).shapeScenario},
		{"threads", false, 3, (*generator).declareThreads, (*generator).threadScenario},
		{"open", true, 3, (*generator).declareItems, (*generator).openScenario},
		{"opaque", true, 4, func(*generator) {}, (*generator).opaqueScenario},
		{"owners", true, 4, func(*generator) {}, (*generator).ownerScenario},
	}
}

// Inputs is how many native runs a program is worth.
func (f Family) Inputs() int { return 40 * f.scenarios }

// Program returns the program of a seed. Each statement has a line of its own.
func (f Family) Program(seed uint64) string {
	g := &generator{Rand: rand.New(rand.NewPCG(seed, 0xc9e4))}
	g.line(`#include "probes.h"`)
	if f.Library {
		g.line(`#include "client.h"`)
	}
	f.prelude(g)
	for i := range f.scenarios {
		g.line("// scenario %d", i)
		g.scope, g.latest = scope{}, 0
		f.scenario(g, fmt.Sprintf("static void scenario%d(void)", i))
	}
	g.line("// start")
	start := func() {
		g.within("int main(void)", func() {
			g.line("int chosen = SCENARIO(%d);", f.scenarios)
			for i := range f.scenarios {
				g.line("if (chosen == %d) { %sscenario%[1]d(); }", i, map[bool]string{false: "AT "}[f.Library])
			}
			g.line("return 0;")
		})
	}
	if f.Library {
		g.nativeOnly(start)
	} else {
		start()
	}
	return g.text.String()
}

// nativeOnly writes what the analysis does not see.
func (g *generator) nativeOnly(write func()) {
	g.line("#ifdef NATIVE")
	write()
	g.line("#endif")
}

var (
	section  = regexp.MustCompile(`^// (?:scenario (\d+)|start)`)
	dispatch = regexp.MustCompile(`if \(chosen == (\d+)\)`)
)

// Isolated returns the program once for each scenario, without the others. The one that has the line comes first.
func Isolated(program string, line int) []string {
	lines := strings.SplitAfter(program, "\n")
	owners, owner, scenarios := make([]int, len(lines)), -1, 0
	for i, text := range lines {
		if m := section.FindStringSubmatch(text); m != nil {
			if owner = -1; m[1] != "" {
				owner, scenarios = scenarios, scenarios+1
			}
		}
		if owners[i] = owner; dispatch.MatchString(text) {
			owners[i], _ = strconv.Atoi(dispatch.FindStringSubmatch(text)[1])
		}
	}
	if scenarios < 2 {
		return nil
	}
	all := make([]string, scenarios)
	for n := range all {
		var text strings.Builder
		for i, owner := range owners {
			if owner == -1 || owner == n {
				text.WriteString(lines[i])
			}
		}
		all[n] = text.String()
	}
	if n := owners[max(line, 1)-1]; n > 0 {
		all[0], all[n] = all[n], all[0]
	}
	return all
}
