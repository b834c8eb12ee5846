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

// Program returns the program of a seed. Each statement has a line of its own.
func Program(seed uint64) string {
	g := &generator{Rand: rand.New(rand.NewPCG(seed, 0xc9e4))}
	g.chooseKinds()
	g.line(`#include "probes.h"`)
	g.declareTypes()
	g.declareGlobals()
	globals := g.scope
	g.declareHelpers()
	for range g.IntN(5) {
		g.function()
	}
	g.open("int main(void)")
	g.inMain, g.budget, g.cost = true, 20+g.IntN(30), 1
	g.declareLocals(4)
	for g.budget > 0 {
		g.statement()
	}
	g.showAll()
	g.release(globals)
	g.line("return 0;")
	g.close()
	return g.text.String()
}

type generator struct {
	*rand.Rand
	text   strings.Builder
	indent int
	names  int
	// kinds has the statements that this program uses, each as often as its weight.
	kinds []func(*generator)
	// careless is one in how many precautions is left out, or 0.
	careless  int
	types     []*ctype
	functions []function
	scope
	// budget is how many more statements the function gets, and cost how often the present one runs.
	budget, cost int
	inMain       bool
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
	inLoop           bool
}

// A kind of statement.
type kind struct {
	weight int
	write  func(*generator)
}

// chooseKinds leaves out whole families, so that the others meet each other more often.
func (g *generator) chooseKinds() {
	for i, family := range [][]kind{plainKinds(), controlKinds(), callKinds(), byteKinds(), heapKinds(), wildKinds(), listKinds(), textKinds()} {
		if i > 1 && g.oneIn(2) {
			continue
		}
		for _, k := range family {
			for range k.weight * g.IntN(3) {
				g.kinds = append(g.kinds, k.write)
			}
		}
	}
	g.kinds = append(g.kinds, (*generator).assign, (*generator).show)
	g.careless = pick(g, 0, 0, 40, 15)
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
	for range 1 + g.IntN(4) {
		g.statement()
	}
}

// release ends main: the heap blocks that globals refer to are freed or kept.
func (g *generator) release(globals scope) {
	for _, list := range globals.lists {
		if g.oneIn(2) {
			g.freeList(list)
		}
		g.line("KEEP(%s)", list)
	}
	g.line("KEEP(bookmark)")
	for _, o := range globals.objects {
		if o.typ.hasPointers() {
			g.line("KEEP(%s)", o.text)
		}
	}
}
