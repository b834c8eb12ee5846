package batch

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

// fake makes a unit of "name symbol...". A symbol is a function that the unit
// defines, "?" and one that it needs, "~" and a weak one, or "+" for a constructor.
func fake(description string) *unit {
	words := strings.Fields(description)
	u := &unit{name: words[0], language: clangSource, contents: &contents{}}
	for _, word := range words[1:] {
		switch s := &u.symbols; word[0] {
		case '?':
			s.Needed = append(s.Needed, word[1:])
		case '~':
			s.Weak, s.Functions = append(s.Weak, word[1:]), append(s.Functions, word[1:])
		case '+':
			s.Initialises = true
		default:
			s.Strong, s.Functions = append(s.Strong, word), append(s.Functions, word)
		}
	}
	return u
}

func TestGroup(t *testing.T) {
	for _, test := range []struct {
		name, units, entries string
		each                 bool
		want                 string
	}{
		{name: "one main takes all", units: "lib f; m main; spare g", want: "m lib spare"},
		{name: "a library", units: "a f ?g; b g; c h", want: "a b c"},
		{name: "a library built twice", units: "a f ?g; a2 f ?g; b g", want: "a b; a2 b"},
		{name: "each main takes what it needs", units: "m1 main ?f; m2 main; a f ?g; b g; spare h", want: "m1 a b; m2; unused spare"},
		{name: "a test includes the library", units: "lib f g; util u ?g; demo main ?f; test main f g ?u", want: "demo lib; test util"},
		{name: "the nearer definition", units: "x/a f; y/a f; y/m main ?f; x/m main ?f", want: "y/m y/a; x/m x/a"},
		{name: "strong over weak", units: "m1 main ?f; m2 main ~f; weak ~f; strong f", want: "m1 strong; m2 strong; unused weak"},
		{name: "constructors run unasked", units: "m1 main; m2 main; plugin + f", want: "m1 plugin; m2 plugin"},
		{name: "never a second main", units: "m1 main ?f; m2 main f", want: "m1; m2"},
		{name: "a needed unit that clashes is left to the linker", units: "m main f ?g; lib f g", want: "m lib"},
		{name: "entries", units: "a f; b g; m main", entries: "g f", want: "a b m [g f]"},
		{name: "an entry among several mains", units: "a f ?g; b g; m1 main; m2 main", entries: "f", want: "a b [f]; unused m1; unused m2"},
		{name: "each", units: "m main ?f; a f; data", each: true, want: "m; a; unused data"},
	} {
		var units []*unit
		for description := range strings.SplitSeq(test.units, ";") {
			units = append(units, fake(description))
		}
		programs, _ := group(units, strings.Fields(test.entries), test.each)
		var got []string
		for _, p := range programs {
			var words []string
			if p.Unused {
				words = append(words, "unused")
			}
			for _, u := range p.units {
				words = append(words, u.name)
			}
			if len(p.entries) > 0 {
				words = append(words, fmt.Sprint(p.entries))
			}
			got = append(got, strings.Join(words, " "))
		}
		if strings.Join(got, "; ") != test.want {
			t.Errorf("%s: got %q, want %q", test.name, got, test.want)
		}
	}
}

func TestShardsCoverEverythingOnce(t *testing.T) {
	programs, _ := group([]*unit{fake("m1 main"), fake("lib f g"), fake("m2 main"), fake("m3 main")}, nil, true)
	var got []string
	for shard := range 2 {
		for _, t := range share(programs, Analysis{Shard: shard, Shards: 2}) {
			got = append(got, fmt.Sprintf("%d: %s %d/%d", shard, t.Path(), t.Shard, t.Shards))
		}
	}
	if want := []string{"0: m1 0/0", "0: m2 0/0", "1: lib 0/0", "1: m3 0/0"}; !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}
