// Package cgen generates C programs whose native runs say what an analysis must
// find. They read unknown input, show their values, and sometimes have a fault.
// runtime/probes.h describes the macros that they are written with.
package cgen

import (
	"embed"
	"fmt"
	"math/rand/v2"
	"strings"
)

// Runtime has the folder "runtime": the headers that programs include, and native.c, which runs them.
//
//go:embed runtime
var Runtime embed.FS

// mixedScenario draws on all of C.
func (g *generator) mixedScenario(head string) {
	g.functions, g.outermost = nil, false
	g.chooseKinds()
	g.declareTypes()
	g.declareGlobals()
	globals := g.scope
	for i := 0; g.uses[calls] && i <= g.IntN(4); i++ {
		g.function()
	}
	g.within(head, func() {
		g.outermost, g.budget, g.cost = true, 6+g.IntN(14), 1
		g.declareLocals(2)
		for range 1 + g.IntN(3) {
			if g.uses[wilds] {
				g.allocateWild()
			}
			if g.uses[lists] {
				g.push()
			}
		}
		for g.budget > 0 {
			g.statement()
		}
		g.showAll()
		g.release(globals)
	})
}

type generator struct {
	*rand.Rand
	text   strings.Builder
	indent int
	names  int
	// kinds has the statements that the scenario uses, each as often as its weight.
	kinds []func(*generator)
	uses  [topics]bool
	// careless is one in how many precautions is left out, or 0.
	careless  int
	types     []*ctype
	functions []function
	scope
	// budget is how many more statements the function gets, and cost how often the present one runs.
	budget, cost int
	// outermost is set in a scenario's own function, which runs once.
	outermost bool
	// latest is the last number that distinct gave.
	latest int
	// needs has what must hold for the statement that is being written not to fault.
	needs []string
}

// A scope is what a statement may use.
type scope struct {
	objects []object
	// smalls are int variables that stay near zero, and counters those that only their loop changes.
	smalls, counters []string
	texts            []text
	lists            []string
	// bookmark points to any node of the lists, and wild are two global wild pointers.
	bookmark string
	wild     []object
	inLoop   bool
}

// A kind of statement.
type kind struct {
	weight int
	write  func(*generator)
}

// The topics of statements that a scenario may be without.
const (
	calls = iota
	arrays
	bytes
	heap
	wilds
	lists
	texts
	topics
)

func (g *generator) chooseKinds() {
	g.uses, g.kinds = [topics]bool{calls: g.oneIn(3)}, []func(*generator){(*generator).assign, (*generator).branch}
	for range 1 + g.IntN(2) {
		g.uses[g.IntN(topics)] = true
	}
	add := func(topic []kind, scale int) {
		for _, k := range topic {
			for range k.weight * g.IntN(scale+1) {
				g.kinds = append(g.kinds, k.write)
			}
		}
	}
	add(plainKinds(), 1)
	add(controlKinds(), 2)
	for i, topic := range [...][]kind{callKinds(), arrayKinds(), byteKinds(), heapKinds(), wildKinds(), listKinds(), textKinds()} {
		if g.uses[i] {
			add(topic, 4)
		}
	}
	g.careless = pick(g, 0, 0, 0, 30, 10)
}

func (g *generator) oneIn(n int) bool { return g.IntN(n) == 0 }

// slips reports whether to plant a fault here.
func (g *generator) slips() bool { return g.careless > 0 && g.oneIn(g.careless) }

func pick[T any](g *generator, choices ...T) T { return choices[g.IntN(len(choices))] }

func (g *generator) name(prefix string) string {
	g.names++
	return fmt.Sprint(prefix, g.names)
}

func (g *generator) line(format string, args ...any) {
	fmt.Fprintf(&g.text, "%s%s\n", strings.Repeat("  ", g.indent), fmt.Sprintf(format, args...))
}

// do writes a statement, to be run only when what it needs holds.
func (g *generator) do(format string, args ...any) {
	statement := "AT " + fmt.Sprintf(format, args...) + ";"
	if len(g.needs) > 0 {
		statement = fmt.Sprintf("if (WHEN(%s)) { %s }", strings.Join(g.needs, " && "), statement)
	}
	g.needs = nil
	g.line("%s", statement)
}

// insist is do for a statement whose effect a way round it would hide.
func (g *generator) insist(format string, args ...any) {
	if len(g.needs) > 0 && !g.oneIn(4) {
		format = "REQUIRE(" + strings.ReplaceAll(strings.Join(g.needs, " && "), "%", "%%") + ") " + format
		g.needs = nil
	}
	g.do(format, args...)
}

func (g *generator) need(format string, args ...any) {
	g.needs = append(g.needs, fmt.Sprintf(format, args...))
}

func (g *generator) open(format string, args ...any) {
	g.line("%s", strings.TrimSpace(fmt.Sprintf(format, args...)+" {"))
	g.indent++
}

func (g *generator) close() {
	g.indent--
	g.line("}")
}

// within writes a block, whose declarations end with it.
func (g *generator) within(head string, body func()) {
	outer := g.scope
	g.open("%s", head)
	body()
	g.close()
	g.scope = outer
}

func (g *generator) statement() {
	g.budget--
	if g.indent > 5 || g.budget < 0 {
		g.assign()
		return
	}
	pick(g, g.kinds...)(g)
}

func (g *generator) statements() {
	for range 1 + g.IntN(3) {
		g.statement()
	}
}

// release ends a scenario: the heap blocks that globals refer to are freed or kept.
func (g *generator) release(globals scope) {
	for _, list := range globals.lists {
		if g.oneIn(2) {
			g.freeList(list)
		}
		g.line("KEEP(%s)", list)
	}
	if g.uses[lists] {
		g.line("KEEP(%s)", g.bookmark)
	}
	for _, o := range globals.objects {
		if o.typ.hasPointers() {
			g.line("KEEP(%s)", o.text)
		}
	}
}
