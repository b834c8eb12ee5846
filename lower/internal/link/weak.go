package link

import (
	"slices"

	"github.com/sunder/sunder/ir"
)

var weakDefinition = ir.Caveat{Kind: "weak-definition",
	Message: "A weak definition is assumed to be the one that the build links. Pass the file that replaces it, if there is one."}

// settleWeak decides which weak declarations are known to exist, and lists the weak definitions that the code relies on.
func (l *linker) settleWeak(p *ir.Program) {
	absent, replaceable := map[entity]bool{}, map[entity]bool{}
	for _, s := range l.winners {
		address := copyOf(s.Address)
		l.redirect(address)
		switch {
		case s.Linkage == Optional:
			absent[entityOf(address)] = true
		case s.Replaceable:
			replaceable[entityOf(address)] = true
		case s.PresenceOf != "" && l.winners[s.PresenceOf].Linkage > Optional:
			address.Object.External, address.Object.Init = false, []ir.Datum{{Bytes: []byte{1}}}
		}
	}
	if len(absent)+len(replaceable) == 0 {
		return
	}
	for _, g := range p.Globals {
		for i, datum := range g.Init {
			if v := datum.Value; v != nil && isAddress(v) && absent[entityOf(v)] {
				g.Init[i].Value = &ir.Value{Op: ir.OpArbitrary, Type: v.Type, Args: []*ir.Value{v}}
			}
		}
	}
	for _, f := range p.Functions {
		if replaceable[entity{function: f}] {
			addCaveat(f, weakDefinition, f.Pos)
		}
		for _, block := range f.Blocks {
			for _, v := range block.Instrs {
				if slices.ContainsFunc(v.Args, func(x *ir.Value) bool { return x.Op == ir.OpAddr && replaceable[entityOf(x)] }) {
					addCaveat(f, weakDefinition, v.Pos)
				}
			}
		}
	}
}

func isAddress(v *ir.Value) bool { return v.Op == ir.OpAddr || v.Op == ir.OpFunc }

func addCaveat(f *ir.Function, c ir.Caveat, pos ir.Pos) {
	if !slices.ContainsFunc(f.Caveats, func(old ir.Caveat) bool { return old.Kind == c.Kind }) {
		c.Pos = pos
		f.Caveats = append(f.Caveats, c)
	}
}
