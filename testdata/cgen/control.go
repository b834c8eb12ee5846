package cgen

import "fmt"

// maxCost bounds how often a statement runs.
const maxCost = 2000

func controlKinds() []kind {
	return []kind{
		{4, (*generator).branch}, {4, (*generator).loop}, {1, (*generator).choice}, {1, (*generator).tangle}, {1, (*generator).jump}, {2, (*generator).idiom},
	}
}

func (g *generator) branch() {
	cond, read := g.condition()
	arm := func() {
		for _, o := range read {
			if g.oneIn(2) {
				g.showObject(o)
			}
		}
		g.statements()
	}
	g.within("if ("+cond+")", arm)
	if g.oneIn(2) {
		g.within("else", arm)
	}
}

// repeated writes what runs that many times.
func (g *generator) repeated(times int, body func()) {
	cost := g.cost
	g.cost *= times
	body()
	g.cost = cost
}

func (g *generator) loop() {
	times, i := pick(g, 2, 2, 3, 3, 5, 5, 10, 30, 100, 1500), g.name("k")
	if g.cost*times > maxCost {
		times = 2
	}
	limit := pick(g, fmt.Sprint(times), fmt.Sprint(times), "(int)("+g.below(fmt.Sprint(times+1))+")", fmt.Sprintf("(int)(__VERIFIER_nondet_uint() %% %d)", times+1))
	n := g.name("n")
	g.line("AT int %s = %s;", n, limit)
	heads := []string{
		"for (int %s = 0; %[1]s < %[2]s; %[1]s++)", "for (int %s = 0; %[1]s != %[2]s; %[1]s++)", "for (int %s = %s; %[1]s > 0; %[1]s -= 2)",
		"for (int %s = -2; %[1]s <= %[2]s; %[1]s += 3)", "for (int %s = %s; %[1]s--;)", "for (int %s = 1; %[1]s < %[2]s; %[1]s *= 2)",
		"for (u16 %s = 65533; %[1]s != %[2]s; %[1]s++)", "for (int %s = 0; %[1]s < %[2]s && __VERIFIER_nondet_uint() %% 16; %[1]s++)",
	}
	g.within(fmt.Sprintf(pick(g, heads...), i, n), func() {
		g.counters, g.inLoop = append(g.counters, i, n), true
		g.repeated(times, g.statements)
	})
}

func (g *generator) jump() {
	cond, _ := g.condition()
	if g.inLoop {
		g.line("if (%s) %s;", cond, pick(g, "break", "continue"))
	} else if !g.outermost {
		g.line("if (%s) return %s;", cond, g.small(1))
	}
}

func (g *generator) choice() {
	g.within(fmt.Sprintf("switch (%s%s)", pick(g, "", "", "(u8)", "(u64)"), g.small(1)), func() {
		for _, n := range g.Perm(7)[:1+g.IntN(4)] {
			g.within(fmt.Sprintf("case %d:", n-1), g.statement)
			if !g.oneIn(3) {
				g.line("break;")
			}
		}
		g.within("default:", g.statement)
	})
}

// tangle writes a loop of gotos with several entries.
func (g *generator) tangle() {
	fuel, labels := g.name("n"), []string{g.name("l"), g.name("l"), g.name("l")}
	g.within("", func() {
		g.line("int %s = %d;", fuel, 2+g.IntN(6))
		g.counters = append(g.counters, fuel)
		g.line("if (%s) goto %s;", g.plainCondition(), pick(g, labels[1:]...))
		for _, label := range labels {
			g.line("%s:;", label)
			g.within("", func() { g.repeated(4, g.statement) })
			if cond, _ := g.condition(); !g.oneIn(4) {
				g.line("if (%s-- > 0 && (%s)) goto %s;", fuel, pick(g, cond, "1"), pick(g, labels...))
			}
		}
	})
}
