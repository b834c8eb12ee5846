package batch

import (
	"slices"

	"github.com/ianlancetaylor/demangle"
	"github.com/llir/llvm/ir/enum"

	"github.com/sunder/sunder/frontend/llvm"
)

// symbols is a unit's symbol table, as far as choosing units needs it.
type symbols struct {
	Strong []string // two units that both define one of these cannot be linked
	Weak   []string // weak, tentative and inline definitions
	Needed []string
	// Functions are the names, in the source and to the linker, of all functions with a body.
	Functions []string
	// Initialises says that the unit has constructors or destructors, which run although nothing names them.
	Initialises bool
}

func (s *symbols) definesMain() bool {
	return slices.Contains(s.Strong, "main") || slices.Contains(s.Weak, "main")
}

func symbolsOf(m *llvm.Module) symbols {
	var s symbols
	for _, f := range m.Funcs {
		s.add(f.GlobalName, f.Linkage, len(f.Blocks) > 0)
		if len(f.Blocks) > 0 {
			s.Functions = append(s.Functions, f.GlobalName)
			if plain, err := demangle.ToString(f.GlobalName, demangle.NoParams, demangle.NoTemplateParams, demangle.MaxLength(10)); err == nil {
				s.Functions = append(s.Functions, plain)
			} else if source := m.Subprogram(f); source != nil && source.Name != f.GlobalName {
				s.Functions = append(s.Functions, source.Name)
			}
		}
	}
	for _, g := range m.Globals {
		s.add(g.GlobalName, g.Linkage, g.Init != nil)
		s.Initialises = s.Initialises || g.GlobalName == "llvm.global_ctors" || g.GlobalName == "llvm.global_dtors"
	}
	for _, a := range m.Aliases {
		s.add(a.GlobalName, a.Linkage, true)
	}
	for _, i := range m.IFuncs {
		s.add(i.GlobalName, i.Linkage, true)
	}
	return s
}

func (s *symbols) add(name string, linkage enum.Linkage, defined bool) {
	switch {
	case linkage == enum.LinkageInternal, linkage == enum.LinkagePrivate, linkage == enum.LinkageAppending, name == "":
	case !defined, linkage == enum.LinkageAvailableExternally:
		s.Needed = append(s.Needed, name)
	case linkage == enum.LinkageNone, linkage == enum.LinkageExternal:
		s.Strong = append(s.Strong, name)
	default:
		s.Weak = append(s.Weak, name)
	}
}
