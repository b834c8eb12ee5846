package cgen

import (
	"strings"
	"testing"
)

func TestOnlyPointersThatLeadToAnAccessAreChecked(t *testing.T) {
	for code, want := range map[string]string{
		"a->next->key = g.peer->key;": "LIVE(LIVE(a)->next)->key = LIVE(g.peer)->key;",
		"p = &a->next->key;":          "p = &LIVE(a)->next->key;",
		"at = &(*at)->next;":          "at = &(*at)->next;",
		"a->bytes[a->used] = t[i];":   "LIVE(a)->bytes[LIVE(a)->used] = t[i];",
		"if (x && s->chains[i]->key)": "if (x && LIVE(LIVE(s)->chains[i])->key)",
	} {
		if got := checked(code); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestTheScenarioOfALineIsIsolatedFirst(t *testing.T) {
	for _, f := range Families() {
		program := f.Program(1)
		before, _, _ := strings.Cut(program, "static void scenario2(")
		alone := Isolated(program, 1+strings.Count(before, "\n"))
		if len(alone) != f.scenarios || strings.Count(alone[0], "scenario2(") != 2 || strings.Contains(alone[0], "scenario1(") {
			t.Errorf("%s: %d programs, of which the first is\n%s", f.Name, len(alone), alone[0])
		}
	}
}
