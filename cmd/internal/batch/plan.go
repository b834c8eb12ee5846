package batch

import (
	"fmt"
	"slices"

	"github.com/sunder/sunder/cmd/internal/cache"
)

// Program is a set of units that are linked and analysed together.
type Program struct {
	units   []*unit // the first is the one that the others were chosen for
	entries []string
	// Unused is set for a file that no program needs. Its functions are counted, not analysed.
	Unused bool
}

// Path returns the file that the program is known by, such as the one with its main.
func (p *Program) Path() string { return p.units[0].name }

// Files returns the paths of the program's files.
func (p *Program) Files() []string { return names(p.units) }

// Name describes the program in a message.
func (p *Program) Name() string {
	if len(p.units) == 1 {
		return p.Path()
	}
	return fmt.Sprintf("%s (linked with %d more)", p.Path(), len(p.units)-1)
}

// Entries returns the functions at which the program starts, or none for a library.
func (p *Program) Entries() []string {
	if len(p.entries) == 0 && (p.isMull() || p.units[0].symbols.definesMain()) {
		return []string{"main"}
	}
	return p.entries
}

func (p *Program) isMull() bool { return p.units[0].language == mullSource }

// plan groups the units into programs.
func (b *Batch) plan() error {
	var linkable []*unit
	seen := map[cache.Key]bool{}
	for _, u := range b.units {
		key := cache.KeyOf(absolute(u.name), u.digest.String())
		switch {
		case seen[key]: // compiled twice, to the same code
		case u.language == mullSource:
			b.Programs = append(b.Programs, &Program{units: []*unit{u}})
		default:
			linkable = append(linkable, u)
		}
		seen[key] = true
	}
	for _, entry := range b.config.Entries {
		known := entry == "main" && len(b.Programs) > 0 || len(defined([]string{entry}, linkable...)) > 0
		if !known && len(b.failures) == 0 { // it may be in a file that failed
			return fmt.Errorf("--entry %s: no input defines a function of that name", entry)
		}
	}
	for _, name := range b.config.Hardware.Interrupts {
		if len(defined([]string{name}, linkable...)) == 0 && len(b.failures) == 0 {
			return fmt.Errorf("--interrupt %s: no input defines a function of that name", name)
		}
	}
	programs, choices := group(linkable, b.config.Entries, b.config.Each)
	b.Programs, b.choices = append(b.Programs, programs...), choices

	unused := 0
	for _, p := range programs {
		if p.Unused && len(p.units[0].symbols.Functions) > 0 {
			unused++
			b.omitted = append(b.omitted, omission{unlinkedFile, p.Path(), "no program needs it, as built with these flags"})
		}
	}
	if unused > 0 {
		b.Notes = append(b.Notes, fmt.Sprintf("files that no program needs were counted and not analysed: %d; "+
			"pass them alone to analyse them as a library", unused))
	}
	return nil
}

// defined returns those of the functions that have a body in one of the units.
func defined(functions []string, units ...*unit) []string {
	return slices.DeleteFunc(slices.Clone(functions), func(name string) bool {
		return !slices.ContainsFunc(units, func(u *unit) bool { return slices.Contains(u.symbols.Functions, name) })
	})
}

// group makes one program of all units if it can, and otherwise one for each
// root: a unit with main, or with one of the entries. Units left over come last, as Unused.
func group(units []*unit, entries []string, each bool) ([]*Program, []choice) {
	var roots []*unit
	mains := 0
	for _, u := range units {
		if u.symbols.definesMain() {
			mains++
		}
		if len(entries) == 0 && u.symbols.definesMain() || len(defined(entries, u)) > 0 {
			roots = append(roots, u)
		}
	}
	if len(entries) == 0 && (mains == 0 || each) {
		roots = slices.DeleteFunc(slices.Clone(units), func(u *unit) bool { return len(u.symbols.Functions) == 0 })
	}

	var programs []*Program
	archive := newArchive(units)
	used := map[*unit]bool{}
	for _, root := range roots {
		p := &Program{units: []*unit{root}, entries: defined(entries, root)}
		switch {
		case each:
		case mains > 1:
			p.units = archive.link(root, func(u *unit) bool { return u.symbols.Initialises && !u.symbols.definesMain() })
		case used[root]:
			continue
		default:
			p.units = archive.link(root, func(u *unit) bool { return !used[u] })
			p.entries = defined(entries, p.units...)
		}
		for _, u := range p.units {
			used[u] = true
		}
		programs = append(programs, p)
	}
	for _, u := range units {
		if !used[u] {
			programs = append(programs, &Program{units: []*unit{u}, Unused: true})
		}
	}
	return programs, archive.choices
}
