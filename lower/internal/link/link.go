package link

import (
	"cmp"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/sunder/sunder/ir"
)

type linker struct {
	units   []*Unit
	winners map[string]*Symbol
	// targets says where the references to a losing symbol or an alias go.
	targets map[entity]*ir.Value
	uses    map[*ir.Function]use
}

// Link builds a program out of the functions and objects of units, and changes them.
func Link(units []*Unit, interrupts []string, deviceMemory []Range) (*ir.Program, error) {
	if len(units) == 0 {
		return nil, errors.New("nothing to link")
	}
	if err := checkTargets(units); err != nil {
		return nil, err
	}
	l := &linker{
		units:   units,
		winners: map[string]*Symbol{},
		targets: map[entity]*ir.Value{},
		uses:    map[*ir.Function]use{},
	}
	if err := l.chooseWinners(); err != nil {
		return nil, err
	}
	l.keepRivalBodies()
	kept := l.dropLosers()
	if err := l.flattenAliases(); err != nil {
		return nil, err
	}
	t := units[0].Target
	p := &ir.Program{PointerBits: t.PointerBits, BigEndian: t.BigEndian, Triple: t.Triple, IntBits: t.IntBits, LongBits: t.LongBits, WcharBits: t.WcharBits}
	for _, s := range kept {
		if s.Address.Op == ir.OpFunc {
			p.Functions = append(p.Functions, s.Address.Func)
			l.relocateFunction(s.Address.Func)
		} else {
			p.Globals = append(p.Globals, s.Address.Object)
			l.relocateGlobal(s.Address.Object)
		}
	}
	p.Constructors = l.hooks(func(u *Unit) []Hook { return u.Constructors })
	p.Destructors = l.hooks(func(u *Unit) []Hook { return u.Destructors })
	slices.Reverse(p.Destructors)
	l.settleWeak(p)
	p.Types = typesOf(units)
	l.markExports()
	l.excuseMissingResults(kept)
	l.markInterrupts(p, interrupts)
	l.unsizeScriptSymbols(p)
	if err := l.placeDevices(p, deviceMemory); err != nil {
		return nil, err
	}
	l.separateStatics(kept)
	return p, nil
}

func checkTargets(units []*Unit) error {
	describe := func(u *Unit) string {
		if u.BigEndian {
			return fmt.Sprintf("%d-bit big-endian", u.PointerBits)
		}
		return fmt.Sprintf("%d-bit little-endian", u.PointerBits)
	}
	first := units[0]
	for _, u := range units[1:] {
		if u.PointerBits != first.PointerBits || u.BigEndian != first.BigEndian {
			return fmt.Errorf("cannot link %s (%s) with %s (%s): compile them for one target",
				first.Path, describe(first), u.Path, describe(u))
		}
	}
	return nil
}

func (l *linker) chooseWinners() error {
	homes := map[*Symbol]*Unit{}
	for _, u := range l.units {
		for _, s := range u.Symbols {
			if s.Linkage == Private {
				continue
			}
			old := l.winners[s.Name]
			if old != nil && old.Linkage == Strong && s.Linkage == Strong {
				return fmt.Errorf("'%s' is defined twice, in %s and in %s",
					s.sourceName(), locate(old, homes[old]), locate(s, u))
			}
			if old == nil || beats(s, old) {
				l.winners[s.Name], homes[s] = s, u
			}
		}
	}
	return nil
}

// locate names the unit as well as the line, since two units may include one header.
func locate(s *Symbol, u *Unit) string {
	pos := s.pos()
	switch {
	case pos.Line == 0:
		return u.Path
	case strings.HasSuffix(filepath.ToSlash(pos.File), filepath.ToSlash(filepath.Clean(u.Path))):
		return fmt.Sprintf("%s:%d", u.Path, pos.Line)
	}
	return fmt.Sprintf("%s (at %s)", u.Path, pos)
}

func beats(s, old *Symbol) bool {
	if s.Linkage == old.Linkage && (s.Linkage == Common || s.Linkage <= Declared) {
		return s.size() > old.size()
	}
	return s.Linkage > old.Linkage
}

// dropLosers fills targets, and returns the symbols that stay in the program.
func (l *linker) dropLosers() (kept []*Symbol) {
	for _, u := range l.units {
		for _, s := range u.Symbols {
			switch winner := l.winners[s.Name]; {
			case s.Linkage != Private && winner != s:
				l.targets[entityOf(s.Address)] = copyOf(winner.Address)
			case s.Alias != nil:
				l.targets[entityOf(s.Address)] = copyOf(s.Alias)
			default:
				kept = append(kept, s)
			}
		}
	}
	return kept
}

func copyOf(address *ir.Value) *ir.Value {
	duplicate := *address
	return &duplicate
}

// flattenAliases makes every target a symbol that stays.
func (l *linker) flattenAliases() error {
	for _, u := range l.units {
		for _, s := range u.Symbols {
			target := l.targets[entityOf(s.Address)]
			for steps := 0; target != nil && l.redirect(target); steps++ {
				if steps > len(l.targets) {
					return fmt.Errorf("%s: '%s' is an alias of itself", u.Path, s.sourceName())
				}
			}
		}
	}
	return nil
}

// redirect points an address at its target, if it has one.
func (l *linker) redirect(address *ir.Value) bool {
	target := l.targets[entityOf(address)]
	if target == nil {
		return false
	}
	offset := address.Int.Add(target.Int)
	*address = *target
	if address.Op == ir.OpAddr {
		address.Int = offset
	}
	return true
}

func (l *linker) relocate(v *ir.Value, how use) {
	if v.Op == ir.OpFunc || v.Op == ir.OpAddr && v.Object.Storage == ir.Global {
		l.redirect(v)
	}
	if v.Op == ir.OpFunc {
		l.uses[v.Func] |= how
	}
}

func (l *linker) relocateFunction(f *ir.Function) {
	for _, block := range f.Blocks {
		for _, instr := range block.Instrs {
			for i, arg := range instr.Args {
				switch {
				case arg.Op == ir.OpCall && instr.Op != ir.OpBind:
					l.relocate(arg.Args[0], resultUsed)
				case instr.Op == ir.OpCall && i == 0:
					l.relocate(arg, called)
				default:
					l.relocate(arg, addressTaken)
				}
			}
		}
	}
}

func (l *linker) relocateGlobal(g *ir.Object) {
	if target := l.targets[entity{function: g.Owner}]; target != nil && target.Op == ir.OpFunc {
		g.Owner = target.Func
	}
	for _, datum := range g.Init {
		if datum.Value != nil {
			l.relocate(datum.Value, addressTaken)
			for _, arg := range datum.Value.Args {
				l.relocate(arg, addressTaken)
			}
		}
	}
}

// hooks orders constructors or destructors by priority, and then by unit.
func (l *linker) hooks(of func(*Unit) []Hook) (functions []*ir.Function) {
	var all []Hook
	for _, u := range l.units {
		all = append(all, of(u)...)
	}
	slices.SortStableFunc(all, func(a, b Hook) int { return cmp.Compare(a.Priority, b.Priority) })
	for _, hook := range all {
		if l.relocate(hook.Address, called); hook.Address.Op == ir.OpFunc {
			functions = append(functions, hook.Address.Func)
		}
	}
	return functions
}

// markExports flags what code outside the program can name. A hidden function
// counts if nothing here uses it, since its callers must then be elsewhere.
func (l *linker) markExports() {
	for _, s := range l.winners {
		address := copyOf(s.Address)
		l.redirect(address)
		if address.Op == ir.OpAddr {
			address.Object.Exported = true
		} else if f := address.Func; s.Linkage > Available && len(f.Blocks) > 0 && (!s.Hidden || l.uses[f] == 0) {
			f.Exported = true
		}
	}
}

// separateStatics gives each static function a symbol that no other function has.
func (l *linker) separateStatics(kept []*Symbol) {
	taken := map[string]bool{}
	clashes := map[string]int{}
	for _, s := range kept {
		if s.Linkage != Private || s.Address.Op != ir.OpFunc {
			continue
		}
		f := s.Address.Func
		for taken[f.Symbol] || l.winners[f.Symbol] != nil {
			clashes[s.Name]++
			f.Symbol = fmt.Sprintf("%s.%d", s.Name, clashes[s.Name])
		}
		taken[f.Symbol] = true
	}
}
