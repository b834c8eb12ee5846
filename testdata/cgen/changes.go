package cgen

import (
	"fmt"
	"maps"
	"slices"
	"strings"
)

// The themes that a web may have. Each is a way for a call's effect to depend on its caller.
const (
	linking = iota
	deep
	owning
	outputs
	locals
	copying
	dispatching
	hiding
	indexing
	recursing
	numThemes
)

func (w *web) chooseThemes(without []int) {
	for wanted := w.upTo(2); wanted > 0; {
		if theme := w.IntN(numThemes); !slices.Contains(without, theme) {
			w.themes[theme] = true
			wanted--
		}
	}
	w.changes = []func(*web){(*web).setNumber, (*web).setNumber, (*web).readNumber, (*web).exchange, (*web).decide}
	for theme, changes := range [numThemes][]func(*web){
		linking:     {(*web).relink, (*web).relink, (*web).grow, (*web).walk},
		deep:        {(*web).relink, (*web).setNumber, (*web).walk},
		owning:      {(*web).allocate, (*web).release, (*web).release, (*web).aim, (*web).setLoose, (*web).readLoose},
		outputs:     {(*web).setLoose, (*web).setLoose, (*web).readLoose, (*web).aim, (*web).leave},
		locals:      {(*web).declareLocal, (*web).aim, (*web).relink, (*web).setLoose},
		copying:     {(*web).copyStruct, (*web).copyStruct, (*web).setLoose, (*web).readLoose},
		dispatching: {(*web).setAction, (*web).dispatch, (*web).dispatch},
		hiding:      {(*web).hide, (*web).hide, (*web).hide, (*web).useHidden},
		indexing:    {(*web).setNumber, (*web).exchange, (*web).exchange},
		recursing:   {(*web).relink},
	} {
		if w.themes[theme] {
			w.changes, w.themed = slices.Concat(w.changes, changes, changes), append(w.themed, changes...)
		}
	}
	w.member, w.element = pick(w.generator, "key", "key", "count"), fmt.Sprint(w.IntN(5))
	forms := pick(w.generator, [2]string{"", ""}, [2]string{" | 1", " & ~(size_t)1"}, [2]string{" + 2", " - 2"})
	if w.oneIn(2) {
		forms = [2]string{" ^ DISGUISE", " ^ DISGUISE"}
	}
	w.disguise, w.reveal = forms[0], forms[1]
	w.careless = pick(w.generator, 0, 0, 20, 6)
}

// upTo returns a count from 1, which is 1 in a lean web.
func (w *web) upTo(most int) int {
	if w.lean {
		return 1
	}
	return 1 + w.IntN(most)
}

func (w *web) change() { pick(w.generator, w.changes...)(w) }

// block writes under a head. What it declares ends with it.
func (w *web) block(head string, body func()) {
	outer, recent := w.reach, maps.Clone(w.recent)
	w.code("%s {", head)
	body()
	w.code("}")
	w.reach, w.recent = outer, recent
}

// store returns a template that writes $X: as a number or as bytes, always or sometimes.
func (w *web) store() string {
	store := pick(w.generator, "$X = $D;", "$X = $D;", "$X = $D;", "$X += 100;", "$X = n + $D;")
	if w.oneIn(map[bool]int{false: 8, true: 2}[w.inHelper]) {
		store = pick(w.generator, "memset(&$X, 255, sizeof(i32));", "memset(&$X, 255, sizeof(i32));", "memset(&$X, 0, sizeof(i32));")
	}
	if w.oneIn(4) {
		return "if ($C) {\n" + store + "\n}"
	}
	return store
}

func (w *web) setNumber() {
	to, template := w.number(), w.store()
	if w.oneIn(8) {
		template = "$X = " + w.number() + " - 50;"
	}
	w.guarded(template, "$X", to)
}

// exchange reads a number between two writes, so that its old value shows only in the result.
func (w *web) exchange() {
	w.guarded("if ($C) {\n"+w.store()+"\n}\nr = $X;\n"+w.store(), "$X", w.number())
}

func (w *web) readNumber() {
	w.guarded(pick(w.generator, "r = $X;", "r = $X;", "r = $X;", "r += $X;", "SHOW($X);"), "$X", w.number())
}

func (w *web) setLoose() { w.guarded("$X = $D;", "$X", w.looseNumber()) }

func (w *web) readLoose() {
	w.guarded("TRY_VALUE($X);\nif (WHEN(IS_SET(&$X, sizeof(i32)))) {\n"+pick(w.generator, "r = GET($X);", "SHOW(GET($X));")+"\n}\n!r = GET($X);", "$X", w.looseNumber())
}

func (w *web) test() string {
	var test string
	switch g := w.generator; g.IntN(8) {
	case 0, 1:
		test = fmt.Sprintf("n %s %d", g.relation(), g.IntN(4))
	case 2:
		test = fmt.Sprintf("%s %s %d", w.number(), g.relation(), g.IntN(g.latest+1))
	case 3:
		test = fmt.Sprintf("%s %s %s", w.item(), pick(g, "==", "!="), w.item())
	case 4:
		test = pick(g, "", "!") + pick(g, w.wild, w.link)()
	default:
		test = anyChoice
	}
	for _, p := range slices.Backward(w.guards) {
		test = p + " && " + test
	}
	w.guards = nil
	return test
}

func (w *web) decide() {
	if w.indent > 3 {
		return
	}
	w.block("if ("+w.test()+")", w.change)
	if w.oneIn(3) {
		w.block("else", w.change)
	}
}

// leave returns early, with a status of its own.
func (w *web) leave() {
	if w.inHelper {
		w.block("if ("+w.test()+")", func() { w.code("return %d;", w.IntN(3)-1) })
	}
}

func (w *web) relink() {
	to, from := w.link(), "0"
	if !w.oneIn(5) {
		from = pick(w.generator, w.item, w.item, w.link)()
	}
	w.guarded("$X = $Y;", "$X", to, "$Y", from)
}

func (w *web) grow() {
	w.guarded("{\nitem *made = make_item($D);\nif (made) {\n?made->next = $X;\n$X = made;\n}\n}", "$X", w.link())
}

func (w *web) walk() {
	w.guarded("for (item *it = $X; it && "+anotherTurn+"; it = it->next) {\n"+
		pick(w.generator, "it->$M = $D;", "r = it->$M;", "r++;", "$L = it;", "it->peer = $L;")+"\n}", "$X", w.item(), "$M", w.member, "$L", pick(w.generator, w.links...))
}

func (w *web) aim() {
	to, from := w.wild(), "0"
	if !w.oneIn(6) {
		from = w.address(true)
	}
	w.guarded("$X = $Y;", "$X", to, "$Y", from)
}

func (w *web) allocate() {
	w.guarded(pick(w.generator,
		"if (!$X || $E) {\n$X = calloc(2, sizeof(i32));\n}", "?free($X);\n$X = malloc(2 * sizeof(i32));",
		"{\nwild more = realloc($X, (n + 1) * sizeof(i32));\nif (more || $E) {\n?$X = more;\n}\n}"), "$X", w.wild())
}

func (w *web) release() {
	switch w.IntN(6) {
	case 0:
		w.guarded("if ($X) {\nitem *gone = $X;\n?$X = gone->next;\n?free(gone->data);\nfree(gone);\n}", "$X", w.link())
	case 1:
		w.guarded("if ($C) {\nfree($X);\nr = $D;\n}", "$X", w.address(true))
	default:
		w.guarded(pick(w.generator, "free($X);\n?$X = 0;", "if ($C) {\nfree($X);\n~$X = 0;\nr = $D;\n}"), "$X", w.wild())
	}
}

// declareLocal adds variables that die before what may come to refer to them.
func (w *web) declareLocal() {
	name := w.name("v")
	switch w.IntN(3) {
	case 0:
		w.write("item $V = {$D, 0, {1, 2}};", "$V", name)
		w.items = append(slices.Clip(w.items), "&"+name, "&"+name)
	case 1:
		w.write("i32 $V = $D;", "$V", name)
		w.ints = append(slices.Clip(w.ints), name)
		w.borrowed = append(slices.Clip(w.borrowed), "&"+name)
	default:
		w.line("i32 %s; UNSET(%[1]s)", name)
		w.loose = append(slices.Clip(w.loose), name)
	}
}

func (w *web) copyStruct() {
	to, from := w.item(), w.item()
	w.guarded(pick(w.generator, "$X = $Y;", "$X = same_pair($Y);", "$X = half_pair($D);", "$X = half_pair($D);", "memmove(&$X, &$Y, sizeof(pair));",
		"*LIVE($A) = *LIVE($B);", "{\nitem copy = *LIVE($B);\ncopy.key = $D;\n*LIVE($A) = copy;\n}"),
		"$X", memberOf(to, "at"), "$Y", memberOf(from, "at"), "$A", to, "$B", from)
}

func (w *web) setAction() {
	if len(w.helpers) > 0 {
		w.guarded("$X = $F;", "$X", memberOf(w.item(), "act"), "$F", pick(w.generator, w.helpers...))
	}
}

func (w *web) dispatch() {
	if w.calls > 0 {
		w.calls--
		if w.inHelper { // the callee may be this function again
			w.guards = append(w.guards, "n > 0")
		}
		w.guarded("r = $F($A);", "$F", w.nonNull(memberOf(w.item(), "act")), "$A", w.arguments(map[bool]string{false: "n", true: "n - 1"}[w.inHelper]))
	}
}

func (w *web) hide() {
	w.guarded("$X = (size_t)$P"+w.disguise+";", "$X", w.hiding(), "$P", w.address(true))
}

func (w *web) useHidden() {
	w.guarded("*LIVE((wild)($X"+w.reveal+")) = $D;", "$X", w.nonNull(w.hiding()))
}

// arguments returns those of an action, with n as its last.
func (w *web) arguments(n string) string {
	return w.habitual("arguments", func() string {
		a := w.item()
		b := a
		if !w.oneIn(3) {
			b = w.item()
		}
		return fmt.Sprintf("%s, %s, %s, %s", a, b, w.address(false), strings.Replace("&"+w.wild(), "&*LIVE(out)", "out", 1))
	}) + ", " + n
}
