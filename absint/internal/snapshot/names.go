package snapshot

import (
	"fmt"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/sunder/sunder/absint/internal/atlas"
	"github.com/sunder/sunder/absint/internal/machine"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir"
)

// Namer describes the states of one analysis. An allocation site has the same name in all of them.
type Namer struct {
	// Atlas names what the survey has for a pointer that a state does not know.
	Atlas   func() *atlas.Atlas
	m       *machine.Machine
	sites   map[string][]ir.Pos // the allocation sites that have each short name
	globals map[*ir.Function][]*ir.Object
	owners  map[*ir.Object]string
	// types has what the pointers to an untyped block say that it holds.
	types map[*ir.Object]*ir.SourceType
}

// NewNamer returns a Namer for the states of m, whose analysis is over.
func NewNamer(m *machine.Machine, byType func() *atlas.Atlas) *Namer {
	n := &Namer{Atlas: byType, m: m, sites: map[string][]ir.Pos{}, globals: map[*ir.Function][]*ir.Object{}, types: map[*ir.Object]*ir.SourceType{}}
	for site := range m.Table.Sites() {
		if o := site.Object; o != nil && o.Name == "" && !slices.Contains(n.sites[shortName(o)], o.Pos) {
			n.sites[shortName(o)] = append(n.sites[shortName(o)], o.Pos)
		}
	}
	return n
}

func kindOf(o *ir.Object) string {
	return [...]string{ir.Global: "literal", ir.Local: "stack", ir.Stack: "stack", ir.Heap: "heap"}[o.Storage]
}

func shortName(o *ir.Object) string { return fmt.Sprintf("%s@%d", kindOf(o), o.Pos.Line) }

// siteName adds the file or the column only where two sites would collide.
func (n *Namer) siteName(o *ir.Object) string {
	name, rivals := shortName(o), n.sites[shortName(o)]
	if slices.ContainsFunc(rivals, func(p ir.Pos) bool { return p.File != o.Pos.File }) {
		name = fmt.Sprintf("%s@%s:%d", kindOf(o), filepath.Base(o.Pos.File), o.Pos.Line)
	}
	if o.Pos.Column > 0 && slices.ContainsFunc(rivals, func(p ir.Pos) bool { return p.File == o.Pos.File && p != o.Pos }) {
		name += fmt.Sprintf(":%d", o.Pos.Column)
	}
	return name
}

// claim returns a name for a variable that no other object of the picture has.
func (p *picture) claim(name string, o *ir.Object) string {
	if p.taken[name] {
		name = fmt.Sprintf("%s@%d", name, o.Pos.Line)
	}
	return p.unique(name)
}

func (p *picture) unique(name string) string {
	free := name
	stem, older := strings.CutSuffix(name, "*")
	for k := 2; p.taken[free]; k++ {
		if free = stem + "#" + strconv.Itoa(k); older {
			free += "*"
		}
	}
	p.taken[free] = true
	return free
}

// name returns the name of b, and queues it if it is new to the picture.
func (p *picture) name(b memory.Base) string {
	if b = p.shown(b); p.names[b] == "" {
		p.names[b], p.queue = p.newName(b), append(p.queue, b)
	}
	return p.names[b]
}

func (p *picture) newName(b memory.Base) string {
	site := p.m.Table.Site(b)
	o := site.Object
	switch {
	case o == nil:
		return p.unique(site.Func.Name + "()")
	case o.Name != "" && o.Storage == ir.Local:
		return p.claim(p.ownerOf(o, "")+"::"+o.Name, o)
	case o.Name != "":
		return p.claim(o.Name, o)
	case site.Age == memory.Focused:
		// The block that was taken out is one of the older ones, and is shown with them.
		return p.name(p.m.Table.Aged(b, memory.Older))
	case site.Age == memory.Older:
		return p.unique(p.siteName(o) + "*")
	case site.Age == memory.Gone && o.Storage == ir.Heap:
		return p.unique(p.siteName(o) + " (freed)")
	}
	return p.unique(p.siteName(o))
}

// globalsOf returns the variables with static storage that f names.
func (n *Namer) globalsOf(f *ir.Function) []*ir.Object {
	globals, known := n.globals[f]
	if known {
		return globals
	}
	for _, b := range f.Blocks {
		for _, v := range b.Instrs {
			for _, arg := range v.Args {
				if o := arg.Object; arg.Op == ir.OpAddr && o.Storage == ir.Global && o.Name != "" && !o.ReadOnly && !o.External && !slices.Contains(globals, o) {
					globals = append(globals, o)
				}
			}
		}
	}
	n.globals[f] = globals
	return globals
}

// ownerOf returns the name of the function that has o as a local, or else fallback.
func (n *Namer) ownerOf(o *ir.Object, fallback string) string {
	if n.owners == nil {
		n.owners = map[*ir.Object]string{}
		for _, f := range n.m.Table.Program.Functions {
			for _, local := range f.Locals {
				n.owners[local] = f.Name
			}
		}
	}
	if owner := n.owners[o]; owner != "" {
		return owner
	}
	return fallback
}
