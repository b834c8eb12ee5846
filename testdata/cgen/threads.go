package cgen

import (
	"slices"
	"strings"
)

// A team is threads that work on a web, with no race: they hold a mutex for it, and
// otherwise use only an atomic counter, a message that an atomic flag publishes, and a variable that each has for itself.
type team struct {
	*web
	names []string
}

func (g *generator) declareThreads() {
	g.line(`#include "threaded.h"`)
	g.declareItems()
}

func (g *generator) threadScenario(head string) {
	// A native run does not notice that the stack of a thread is gone.
	w, holders := g.newWeb(false, locals)
	t := team{w, []string{"$MUTEX", g.name("m"), "$WAKE", g.name("c"), "$ATOMIC", g.name("g"), "$FLAG", g.name("g"), "$MESSAGE", g.name("g"), "$OWN", g.name("g")}}
	g.write(`static pthread_mutex_t $MUTEX = PTHREAD_MUTEX_INITIALIZER;
		static pthread_cond_t $WAKE = PTHREAD_COND_INITIALIZER;
		static int $ATOMIC, $FLAG, $MESSAGE;
		static _Thread_local int $OWN = $D;`, t.names...)
	const declare = "int r = 0, n = __VERIFIER_nondet_uint() % 5;"
	var starts []string
	for range 1 + g.IntN(2) {
		start := g.name("f")
		w.calls, w.recent, starts = 1, map[string]place{}, append(starts, start)
		w.block("static void *"+start+"(void *argument)", func() {
			g.write(declare + "\nitem *a = argument;")
			w.items, w.loose = append(slices.Clip(w.items), "a", "a"), w.ints
			t.work(false)
			g.code("return %s;", pick(g, "0", "a"))
		})
	}
	w.calls, w.recent = 2, map[string]place{}
	w.block(head, func() {
		g.write(declare+"\n$OWN = $D;\npthread_t threads[2];\nvoid *result = 0;", t.names...)
		w.populate()
		count, argument := pick(g, "1", "2"), w.items[len(w.items)-1]
		if len(starts) == 1 {
			g.write("for (int k = 0; k < $K; k++) {\nif (pthread_create(&threads[k], 0, $F, $A)) abort();\n}", "$K", count, "$F", starts[0], "$A", argument)
		} else {
			count = "2"
			g.write("if (pthread_create(&threads[0], 0, $F, $A)) abort();", "$F", starts[0], "$A", argument)
			t.locked()
			g.write("if (pthread_create(&threads[1], 0, $F, $A)) abort();", "$F", starts[1], "$A", pick(g, w.items...))
		}
		t.work(true)
		g.write("for (int k = 0; k < $K; k++) {\npthread_join(threads[k], &result);\n}\nSHOW(result == 0);\nSHOW($ATOMIC);\nSHOW($OWN);", append(t.names, "$K", count)...)
		w.glance()
		g.line("KEEP(%s)", strings.Join(holders, ") KEEP("))
	})
}

// work writes what one thread does while the others run. Only the first thread sends the message.
func (t team) work(first bool) {
	g := t.generator
	message := "YIELD if (__atomic_load_n(&$FLAG, __ATOMIC_ACQUIRE)) {\nSHOW($MESSAGE);\n}"
	if first {
		message = "$MESSAGE = $D;\nYIELD __atomic_store_n(&$FLAG, 1, __ATOMIC_RELEASE);"
	}
	free := func(template string) func() { return func() { g.write(template, t.names...) } }
	for _, part := range some(g, 2, 5, t.locked, t.locked, t.locked, free(message), free("SHOW($OWN);\n$OWN = $D;"),
		free("YIELD __atomic_store_n(&$ATOMIC, $D, __ATOMIC_SEQ_CST);\nYIELD SHOW(__atomic_load_n(&$ATOMIC, __ATOMIC_SEQ_CST));"),
		free("YIELD SHOW(__atomic_fetch_add(&$ATOMIC, 100, __ATOMIC_RELAXED));")) {
		part()
	}
}

func (t team) locked() {
	g := t.generator
	t.block(pick(g, "", "", "", "for (int k = 0; k < 2; k++)", "while ("+anyChoice+")"), func() {
		if g.write("pthread_mutex_lock(&$MUTEX);", t.names...); g.oneIn(2) {
			t.glance()
		}
		for range 1 + g.IntN(2) {
			pick(g, t.change, t.change, func() { t.call(pick(g, t.helpers...), "n") })()
		}
		if g.oneIn(4) {
			g.write("pthread_cond_wait(&$WAKE, &$MUTEX);", t.names...)
			t.glance()
		}
		g.write("~pthread_cond_broadcast(&$WAKE);\npthread_mutex_unlock(&$MUTEX);", t.names...)
	})
}
