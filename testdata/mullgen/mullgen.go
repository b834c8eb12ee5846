// Package mullgen writes random well-typed μLL programs for property tests.
// Each statement has a line of its own. Most runs get far, and some end in
// each kind of fault.
package mullgen

import (
	"math/rand/v2"
	"regexp"
	"strconv"
	"strings"
)

// grammar gives the forms of each <symbol>. The first form is not recursive, and
// one that is listed twice is twice as likely. Fields a, b and ab hold integers.
var grammar = map[string][]string{
	"I": {"i", "j", "k"}, // integers
	"B": {"b", "c"},      // booleans
	"S": {"s", "t"},      // strings
	"P": {"p", "q"},      // pointers to integers
	"O": {"o", "r"},      // flat objects
	"N": {"l", "m", "n"}, // pointers to flat objects
	"W": {"v", "w"},      // objects with nested ones
	"F": {"a", "a", "b"}, // fields that are nearly always there
	"H": {"<O>", "<N>", "(*<N>)", "<N>", "<O>", "<N>.next", "<W>.in"},

	"number": {"0", "1", "2", "3", "4", "6", "12", "-1", "-2", "100"},
	"int": {
		"<number>", "<number>", "<I>", "<I>", "<I>", "*<P>", "*<P>", "**pp", "<H>.<F>", "<H>.<F>", "<H>[<key>]", "*<H>.ptr",
		"<I> + <number>", "<int> + <int>", "<int> - (<int>)", "(<int>) * <number>", "-<I>", "nd_int()", "<I> * <I>",
	},
	"order": {"<", "<=", ">", ">=", "==", "!="},
	"bool": {
		"nd", "nd", "nd_pick()", "<B>", "<int> <order> <int>", "<I> <order> <number>", "<I> <order> <I>", "*<P> <order> <number>",
		"<H>.<F> <order> <number>", "!(<bool>)", "(<bool> && <bool>)", "(<bool> || <bool>)", "<S> == <string>", "<S> != <string>",
		"<B> == (<bool>)", "true", "false",
	},
	"key":     {`"a"`, `"b"`, "<S>", "<S>"},
	"string":  {`"a"`, `"b"`, "<S>", `concat(<S>, "")`, `concat("", <key>)`},
	"pointer": {"&<I>", "&<I>", "<P>", "*pp", "<H>.ptr"},
	"node":    {"<N>", "<N>", "&<O>", "<H>.next"},
	"literal": {"{ a: <int>, b: <int>, ptr: <pointer>, next: <node> }"},
	"object":  {"<O>", "*<N>", "<W>.in", "<literal>"},

	"simple": {
		"<I> = <int>;", "<I> = <int>;", "<I> = <I> + <number>;", "<B> = <bool>;", "<S> = <string>;", "skip;",
		"<P> = <pointer>;", "<P> = new <int>;", "<P> = new <int>;", "*<P> = <int>;", "*<P> = <int>;", "*<P> = <number>;",
		"pp = &<P>;", "pp = new <pointer>;", "*pp = <pointer>;", "*pp = new <int>;", "**pp = <int>;",
		"<O> = <object>;", "<O> = <object>;", "*<N> = <object>;", "<N> = <node>;", "<N> = <node>;",
		"<N> = new <literal>;", "<N> = new <object>;", "<H>.next = <node>;", "<H>.next = new <object>;",
		"<H>.<F> = <int>;", "<H>.<F> = <number>;", "<H>[<key>] = <int>;", "<H>.ptr = <pointer>;", "<H>.ptr = new <int>;",
		"<W> = <W>;", "<W>.in = <object>;", "<W>.self = <W>;", "<H>.ab = <int>;", "<risky>", "<risky>", "<risky>", "<risky>",
	},
	"risky": {
		"assert <bool>;", "assert <bool> || <bool>;", "assume <bool> || <bool>;", "<I> = (<int>) / (<int>);", "<I> = 12 / <I>;",
		"<I> = 2 * <I> / 2;", "<I> = <H>.ab;", "<S> = concat(<S>, <string>);", "<H>[<S>] = <bool>;", "<H>[<S>] = <pointer>;",
		`<S> = "ptr";`, "<O> = { a: <int> };", "<N> = new {};", "<W> = <W>.self;", "<I> = late + 0;", "late = <int>;", "late = <int>;",
		"<P> = &late;", "<B> = <H>[<S>];", "<H>[<S>] = <node>;",
	},
}

const prelude = `i = <number>;
j = <number>;
k = <number>;
b = nd;
c = true;
s = "a";
t = "b";
p = &i;
q = new <number>;
pp = &p;
o = { a: <number>, b: <number>, ptr: q };
l = &o;
o.next = l;
m = new o;
n = new { a: <number>, b: <number>, ptr: p, next: m };
r = *n;
v = { in: r };
w = v;`

var symbol = regexp.MustCompile(`<\w+>`)

type generator struct {
	random *rand.Rand
	text   strings.Builder
	left   int // statements
	loops  int
}

// Program returns a program with about that many statements after its
// initialisations. The same arguments give the same text.
func Program(seed uint64, statements int) string {
	g := generator{random: rand.New(rand.NewPCG(seed, 0)), left: statements}
	g.line(0, prelude)
	for g.left > 0 {
		g.statement(0)
	}
	return g.text.String()
}

func (g *generator) line(indent int, form string) {
	g.text.WriteString(strings.Repeat("\t", indent) + g.expand(form, 0) + "\n")
}

func (g *generator) expand(form string, depth int) string {
	return symbol.ReplaceAllStringFunc(form, func(name string) string {
		forms := grammar[strings.Trim(name, "<>")]
		if depth > 4 && strings.Contains(strings.Join(forms, ""), "<") {
			forms = forms[:1]
		}
		return g.expand(forms[g.random.IntN(len(forms))], depth+1)
	})
}

func (g *generator) statement(indent int) {
	g.left--
	switch choice := g.random.IntN(14); {
	case indent >= 3 || choice >= 4:
		g.line(indent, "<simple>")
		return
	case choice == 0:
		g.line(indent, "while nd {")
		g.body(indent + 1)
	case choice == 1:
		g.loops++
		counter := "turn" + strconv.Itoa(g.loops)
		g.line(indent, counter+" = 0;")
		g.line(indent, "while "+counter+" < "+strconv.Itoa(1+g.random.IntN(6))+" {")
		g.body(indent + 1)
		g.line(indent+1, counter+" = "+counter+" + 1;")
	default:
		g.line(indent, "if <bool> {")
		g.body(indent + 1)
		if choice == 2 {
			g.line(indent, "} else {")
			g.body(indent + 1)
		}
	}
	g.line(indent, "}")
}

func (g *generator) body(indent int) {
	for range 1 + g.random.IntN(5) {
		g.statement(indent)
	}
}
