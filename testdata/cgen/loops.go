package cgen

import (
	"fmt"
	"slices"
	"strings"
)

// An automaton is a loop whose variables depend on tables and on each other, so
// that an arm is first taken after many turns, and bounds come only from narrowing.
type automaton struct {
	*generator
	// cursors are bytes, and so may index any table.
	cursors, marks, pointers []string
	// targets are what the pointers may point to, and block is null or owns memory.
	targets                      []string
	block                        string
	flags, successors, addresses string
}

func (g *generator) loopScenario(head string) {
	a := &automaton{generator: g, targets: []string{g.name("g"), g.name("g")}}
	g.careless = pick(g, 0, 0, 6)
	g.line("static i32 %s = %s, %s = %s;", a.targets[0], g.distinct(), a.targets[1], g.distinct())
	a.flags = a.table("i8", 64, func() string { return fmt.Sprint(pick(g, 1, 1, 2, -1, 40)) })
	a.successors = a.table("u8", 32, func() string { return fmt.Sprint(1 + g.IntN(pick(g, 32, 32, 255))) })
	a.addresses = a.table("wild", pick(g, 64, 256, 256), func() string { return "&" + pick(g, a.targets...) })
	g.within(head, func() {
		a.cursors = a.variables("u8", 2, func() string { return pick(g, "0", "0", "1", fmt.Sprint(g.IntN(64)), anyChoice) })
		a.marks = a.variables("int", 3, g.distinct)
		a.pointers = a.variables("wild", 2, func() string { return pick(g, "0", "0", "0", "&"+a.targets[0]) })
		if g.oneIn(4) {
			a.block = g.name("h")
			g.code("wild %s = 0;", a.block)
		}
		for range pick(g, 1, 1, 1, 2) {
			a.loop(1)
			a.showState()
		}
		if a.block != "" {
			g.write("?free($H);", "$H", a.block)
		}
	})
}

// table declares 256 elements, which are zero but for some runs that start below a limit.
func (a *automaton) table(element string, limit int, value func() string) string {
	name, runs := a.name("t"), make([]string, 1+a.IntN(3))
	for i := range runs {
		start := a.IntN(limit)
		runs[i] = fmt.Sprintf("[%d ... %d] = %s", start, min(255, start+pick(a.generator, 0, 3, 12, 30)), value())
	}
	a.line("static %s %s%s[256] = {%s};", element, pick(a.generator, "const ", "const ", ""), name, strings.Join(runs, ", "))
	return name
}

// variables declares up to that many. Some of them live in memory.
func (a *automaton) variables(typ string, most int, value func() string) []string {
	names := make([]string, 1+a.IntN(most))
	for i := range names {
		if names[i] = a.name("v"); a.oneIn(6) {
			a.code("struct { %s it; } %s = {%s};", typ, names[i], value())
			names[i] += ".it"
		} else {
			a.code("%s %s = %s;", typ, names[i], value())
		}
	}
	return names
}

func (a *automaton) loop(depth int) {
	g, k := a.generator, a.name("k")
	head, foot := "while ("+anotherTurn+") {", "}"
	switch g.IntN(8) {
	case 0:
		head = fmt.Sprintf("for (int %s = 0; %[1]s < %d; %[1]s++) {", k, pick(g, 7, 40, 1500/(depth*depth*depth*depth)))
	case 1:
		head, foot = "do {", "} while ("+anotherTurn+");"
	case 2:
		head = fmt.Sprintf("while (%s && !(%s)) {", anotherTurn, a.test())
	}
	var parts []func()
	for _, cursor := range a.cursors {
		parts = append(parts, func() { a.advance(cursor) })
	}
	parts = append(parts, slices.Repeat([]func(){func() { a.arm(depth) }}, pick(g, 1, 1, 2, 3))...)
	g.code("%s", head)
	for _, part := range some(g, len(parts), len(parts), parts...) {
		part()
	}
	g.code("%s", foot)
}

func (a *automaton) advance(cursor string) {
	g := a.generator
	a.write("$I = "+pick(g,
		"$I / $S + $K", "$I / $S + $K", "($I >> 1) | $K", "($I + $J) / 3 + $K", "$I - $I / $S + $S * 4",
		"($I * $S + 1) % ($K + 2)", "$I < $K ? $I + $S : $I", "$I > $K ? 0 : $I + $S", "$I + $S", "$J + 1", "$K * 2 - $I / $S",
		"$T[$I] + 1", "$T[$J] / 2 + $S", "($I + $F[$I] + 1) & 63",
	)+";", "$I", cursor, "$J", pick(g, a.cursors...), "$S", fmt.Sprint(2+g.IntN(3)), "$K", fmt.Sprint(4+g.IntN(40)), "$T", a.successors, "$F", a.flags)
}

func (a *automaton) test() string {
	g, i := a.generator, pick(a.generator, a.cursors...)
	return pick(g,
		fmt.Sprintf("%s[%s]", a.flags, i), fmt.Sprintf("%s[%s] %s %d", a.successors, i, g.relation(), g.IntN(32)),
		fmt.Sprintf("%s > %d", i, g.IntN(48)), fmt.Sprintf("%s %s %d", i, g.relation(), g.IntN(48)), fmt.Sprintf("%s %% 4 == %d", i, g.IntN(4)),
		fmt.Sprintf("%s %s %s", i, g.relation(), pick(g, slices.Concat(a.cursors, a.marks)...)),
		fmt.Sprintf("%s %s %d", pick(g, a.marks...), g.relation(), g.latest), pick(g, "", "!")+pick(g, a.pointers...), anyChoice)
}

func (a *automaton) arm(depth int) {
	a.code("if (%s%s) {", a.test(), pick(a.generator, "", "", "", " && "+a.test(), " || "+a.test()))
	for range 1 + a.IntN(3) {
		a.effect()
	}
	switch a.IntN(12) {
	case 0:
		a.code("%s;", pick(a.generator, "break", "continue"))
	case 1:
		if depth < 2 {
			a.loop(depth + 1)
		}
	case 2, 3:
		a.code("} else {")
		a.effect()
	}
	a.code("}")
}

func (a *automaton) effect() {
	g := a.generator
	effects := []string{
		"$M = $D;", "$M = $D;", "$M = $D;", "$M = $N;", "$M = $F[$I];", "$M++;", "$M = $I - $N / 2;", "$I = $D;",
		"$P = $A[$I];", "$P = $A[$I];", "$P = $A[$I];", "$P = $Q;", "$P = 0;", "$P = &$G;",
		"if ($P) {\n*$P = $D;\n}", "if ($P) {\n$M = *$P;\n}", "SHOW($M);", "SHOW($I);",
	}
	if a.block != "" {
		effects = append(effects, slices.Repeat([]string{
			"if (!$H || $E) {\n$H = calloc(1, sizeof *$H);\n}", "free($H);\n?$H = 0;", "if ($H) {\n$M = *LIVE($H);\n*$H = $D;\n}",
		}, 3)...)
	}
	a.write(pick(g, effects...), "$M", pick(g, a.marks...), "$N", pick(g, a.marks...), "$I", pick(g, a.cursors...),
		"$P", pick(g, a.pointers...), "$Q", pick(g, a.pointers...), "$G", pick(g, a.targets...), "$H", a.block, "$F", a.flags, "$A", a.addresses)
}

func (a *automaton) showState() {
	for _, number := range slices.Concat(a.cursors, a.marks, a.targets) {
		a.code("SHOW(%s);", number)
	}
	a.code("SHOW(%s - %s);", pick(a.generator, a.cursors...), pick(a.generator, slices.Concat(a.cursors, a.marks)...))
	for _, p := range a.pointers {
		a.code("TRY_ELEMENT(%s, 0);", p)
		a.code("SHOW(%s == &%s);", p, a.targets[0])
	}
	if a.block != "" {
		a.code("TRY_ELEMENT(%s, 0);", a.block)
	}
}
