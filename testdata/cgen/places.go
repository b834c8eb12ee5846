package cgen

import (
	"fmt"
	"slices"
	"strings"
)

// A web writes code over the linked items of runtime/item.h, by way of access paths that often alias.
type web struct {
	*generator
	themes [numThemes]bool
	// changes has the statements to choose from, and themed those of them that the themes bring.
	changes, themed []func(*web)
	helpers         []string
	reach
	// member, element, disguise and reveal are the scenario's habits, so that its statements meet.
	member, element, disguise, reveal string
	// recent has the last place of each sort, which the next statement is likely to use again.
	recent map[string]place
	// guards are the pointers that the statement being written needs not to be null.
	guards []string
	// inHelper is set in a function of type action. A library that borrows neither keeps nor frees the parameter p.
	inHelper, borrows bool
	// A lean web has one theme and one short helper, and keeps its habits, so that nothing hides what a reused call leaves out.
	lean bool
	// calls is how many more the function may make.
	calls int
}

// A reach is the variables that access paths start from.
type reach struct {
	// items and borrowed are pointers that are not null. The others are lvalues.
	items, borrowed                   []string
	links, wilds, ints, loose, hidden []string
	table                             string
}

// A place is an expression, and the pointers in it that may be null.
type place struct {
	text   string
	guards []string
}

// habitual returns the last place of a sort, or a new one.
func (w *web) habitual(sort string, choose func() string) string {
	p, found := w.recent[sort]
	if !found || w.oneIn(4) && (sort != "arguments" || !w.lean) {
		outer := w.guards
		w.guards = nil
		p.text = choose()
		p.guards, w.guards = w.guards, outer
		w.recent[sort] = p
	}
	w.guards = append(w.guards, p.guards...)
	return p.text
}

func (w *web) nonNull(p string) string {
	w.guards = append(w.guards, p)
	return p
}

func memberOf(item, name string) string {
	if variable, isAddress := strings.CutPrefix(item, "&"); isAddress {
		return variable + "." + name
	}
	return item + "->" + name
}

// item returns a pointer to one.
func (w *web) item() string {
	p := pick(w.generator, w.items...)
	if w.themes[linking] && w.oneIn(5) {
		p = w.nonNull(pick(w.generator, w.links...))
	}
	for depth := 0; depth < 4 && w.themes[deep] && !w.oneIn(2+depth/2) || depth == 0 && w.inHelper && w.oneIn(8); depth++ {
		p = w.nonNull(memberOf(p, pick(w.generator, "next", "next", "next", "peer")))
	}
	return p
}

// The following return lvalues.

func (w *web) link() string {
	return w.habitual("link", func() string {
		if w.oneIn(4) {
			return pick(w.generator, w.links...)
		}
		return memberOf(w.item(), pick(w.generator, "next", "next", "peer"))
	})
}

func (w *web) wild() string {
	return w.habitual("wild", func() string {
		if w.oneIn(2) {
			return pick(w.generator, w.wilds...)
		}
		return memberOf(w.item(), "data")
	})
}

// number is always set.
func (w *web) number() string {
	return w.habitual("number", func() string {
		switch {
		case w.table != "" && !w.oneIn(5):
			if w.inHelper == w.oneIn(6) {
				return fmt.Sprintf("%s[%s]", w.table, pick(w.generator, "n", "n", "n + 1"))
			}
			return fmt.Sprintf("%s[%s]", w.table, w.element)
		case w.oneIn(4):
			return pick(w.generator, w.ints...)
		}
		return memberOf(w.item(), pick(w.generator, w.member, w.member, w.member, "count"))
	})
}

// looseNumber may be unset.
func (w *web) looseNumber() string {
	return w.habitual("loose", func() string {
		switch {
		case w.themes[copying] && !w.oneIn(3):
			return memberOf(w.item(), pick(w.generator, "at.x", "at.y"))
		case w.oneIn(2):
			return pick(w.generator, w.loose...)
		}
		return "*LIVE(" + w.nonNull(w.wild()) + ")"
	})
}

func (w *web) hiding() string {
	return w.habitual("hiding", func() string {
		if w.oneIn(6) {
			return memberOf(w.item(), "hidden")
		}
		return pick(w.generator, w.hidden...)
	})
}

// address returns a pointer to a number that is not null. One that is to be stored can be freed, if the scenario frees.
func (w *web) address(stored bool) string {
	switch {
	case len(w.borrowed) > 0 && !w.oneIn(4) && (!stored || !w.borrows):
		return pick(w.generator, w.borrowed...)
	case w.themes[owning] && !w.borrows || w.themes[owning] && stored || w.oneIn(12):
		return w.nonNull(w.wild())
	case w.oneIn(3):
		return "&" + memberOf(w.item(), w.member)
	}
	variables := slices.DeleteFunc(slices.Concat(w.ints, w.loose), func(v string) bool { return v[0] == '*' })
	return "&" + pick(w.generator, variables...)
}

// guarded writes a template under a test of the pointers that its places need.
func (w *web) guarded(template string, names ...string) {
	var tests []string
	for _, p := range w.guards {
		if !slices.Contains(tests, p) {
			tests = append(tests, p)
		}
	}
	if w.guards = nil; len(tests) > 0 && !w.slips() {
		template = "if (" + strings.Join(tests, " && ") + ") {\n" + template + "\n}"
	}
	w.write(template, names...)
}
