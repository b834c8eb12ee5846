package link

import (
	"regexp"
	"slices"
	"strings"

	"github.com/sunder/sunder/ir"
)

var (
	vectorName  = regexp.MustCompile(`(?i)vec|isr|irq|exception|interrupt`)
	handlerName = regexp.MustCompile(`(_Handler|IRQHandler|_isr|_ISR)$`)
	hookSection = regexp.MustCompile(`^\.?((pre)?init_array|fini_array|ctors|dtors)`)
)

// markInterrupts finds the handlers that no attribute marks, and the function that runs on reset.
func (l *linker) markInterrupts(p *ir.Program, names []string) {
	var found []*ir.Function
	for _, g := range p.Globals {
		found = append(found, vectorsIn(p, g)...)
	}
	for _, f := range p.Functions {
		// A vector table in assembly names its handlers as CMSIS and libopencm3 do.
		if p.IsBareMetal() && f.Exported && l.uses[f] == 0 && len(f.Params)+len(f.Results) == 0 && handlerName.MatchString(f.Name) {
			found = append(found, f)
		}
		f.Interrupt = f.Interrupt || slices.Contains(names, f.Name) || slices.Contains(names, f.Symbol)
	}
	for _, f := range found {
		switch {
		case f == p.Reset || f.Symbol == "main":
		case p.Reset == nil && leadsToMain(f, map[*ir.Function]bool{}):
			p.Reset, f.Interrupt = f, false
		default:
			f.Interrupt = true
		}
	}
}

// vectorsIn returns the functions of a table that the linker places for the hardware to read.
func vectorsIn(p *ir.Program, g *ir.Object) (handlers []*ir.Function) {
	named := vectorName.MatchString(g.Section) || (g.Used || g.Section != "" || p.IsBareMetal() && g.Exported) && vectorName.MatchString(g.Name)
	if !named && (g.Section == "" || !p.IsBareMetal()) || hookSection.MatchString(g.Section) || strings.HasPrefix(g.Section, ".rodata") && !named {
		return nil
	}
	for _, datum := range g.Init {
		if datum.Value == nil {
			continue
		}
		for _, v := range append([]*ir.Value{datum.Value}, datum.Value.Args...) {
			switch {
			case v.Op != ir.OpFunc || len(v.Func.Blocks) == 0:
			case len(v.Func.Params) == 0 || vectorName.MatchString(g.Section):
				handlers = append(handlers, v.Func)
			default:
				return nil // a table of commands or of a driver's operations
			}
		}
	}
	return handlers
}

func leadsToMain(f *ir.Function, seen map[*ir.Function]bool) bool {
	if f.Symbol == "main" || seen[f] {
		return f.Symbol == "main" && len(f.Blocks) > 0
	}
	seen[f] = true
	for v := range instructions(f) {
		if v.Op == ir.OpCall && v.Args[0].Op == ir.OpFunc && leadsToMain(v.Args[0].Func, seen) {
			return true
		}
	}
	return false
}
