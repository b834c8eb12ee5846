package batch

import (
	"path/filepath"
	"slices"
	"strings"
)

// archive chooses units for a program as a linker chooses members of a static
// library. A compilation database does not say what is linked with what.
type archive struct {
	units     []*unit
	providers map[string][]*unit // strong definitions come first
	strong    map[string]int     // how many of the providers those are
	choices   []choice
}

// choice records that a symbol could have been taken from a different unit.
type choice struct {
	symbol        string
	taken, passed *unit
}

func newArchive(units []*unit) *archive {
	a := &archive{units: units, providers: map[string][]*unit{}, strong: map[string]int{}}
	for _, u := range units {
		for _, name := range u.symbols.Strong {
			a.providers[name] = append(a.providers[name], u)
			a.strong[name]++
		}
	}
	for _, u := range units {
		for _, name := range u.symbols.Weak {
			a.providers[name] = append(a.providers[name], u)
		}
	}
	return a
}

// selection is a program in the making.
type selection struct {
	units        []*unit
	has          map[*unit]bool
	strong, weak map[string]bool
	resolved     int // the units before this index have had their needs met
}

func (s *selection) add(u *unit) {
	s.units, s.has[u] = append(s.units, u), true
	for _, name := range u.symbols.Strong {
		s.strong[name] = true
	}
	for _, name := range u.symbols.Weak {
		s.weak[name] = true
	}
}

func (s *selection) fits(u *unit) bool {
	return !s.has[u] && !slices.ContainsFunc(u.symbols.Strong, func(name string) bool { return s.strong[name] })
}

// link returns root, the units that it needs, and all wanted units that fit with those.
func (a *archive) link(root *unit, wanted func(*unit) bool) []*unit {
	s := &selection{has: map[*unit]bool{}, strong: map[string]bool{}, weak: map[string]bool{}}
	s.add(root)
	a.resolve(s)
	for _, u := range a.units {
		if wanted(u) && s.fits(u) {
			s.add(u)
			a.resolve(s)
		}
	}
	// The root leads. The others keep the order of the inputs, which is the order of their constructors.
	others := slices.DeleteFunc(slices.Clone(a.units), func(u *unit) bool { return u == root || !s.has[u] })
	return append([]*unit{root}, others...)
}

func (a *archive) resolve(s *selection) {
	for ; s.resolved < len(s.units); s.resolved++ {
		user := s.units[s.resolved]
		for _, name := range slices.Concat(user.symbols.Needed, user.symbols.Weak) {
			if !s.strong[name] {
				a.provide(s, user, name)
			}
		}
	}
}

// provide adds the unit that best defines name, if there is one.
func (a *archive) provide(s *selection, user *unit, name string) {
	all, strong := a.providers[name], a.strong[name]
	fitting := func(units []*unit) []*unit {
		return slices.DeleteFunc(slices.Clone(units), func(u *unit) bool { return !s.fits(u) })
	}
	candidates := fitting(all[:strong])
	if len(candidates) > 0 {
		slices.SortStableFunc(candidates, func(x, y *unit) int { return slices.Compare(closeness(user, y), closeness(user, x)) })
		if len(candidates) > 1 {
			a.choices = append(a.choices, choice{name, candidates[0], candidates[1]})
		}
	} else if !s.weak[name] {
		if candidates = fitting(all[strong:]); len(candidates) == 0 {
			// A real linker would take a unit that clashes, and stop. Linking then names the symbol.
			candidates = slices.DeleteFunc(slices.Clone(all), func(u *unit) bool { return u.symbols.definesMain() })
		}
	}
	if len(candidates) > 0 {
		s.add(candidates[0])
	}
}

// closeness ranks a provider for a unit: without a main, then nearer in the tree, then built alike.
func closeness(user, provider *unit) []int {
	directories := func(u *unit) []string {
		return strings.Split(filepath.Dir(absolute(u.name)), string(filepath.Separator))
	}
	mine, theirs := directories(user), directories(provider)
	shared := 0
	for shared < min(len(mine), len(theirs)) && mine[shared] == theirs[shared] {
		shared++
	}
	differences := len(user.command.Flags) + len(provider.command.Flags)
	for _, flag := range user.command.Flags {
		if slices.Contains(provider.command.Flags, flag) {
			differences -= 2
		}
	}
	rank := 1
	if provider.symbols.definesMain() {
		rank = 0
	}
	return []int{rank, shared, -len(theirs), -differences}
}
