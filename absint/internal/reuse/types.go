package reuse

import (
	"github.com/sunder/sunder/absint/internal/codec"
	"github.com/sunder/sunder/ir"
)

// A sourceType is named by all that it leads to. So those of different units may have one name, and stand for each other.
type sourceType struct {
	entity
	// own covers it but for its parts.
	own   digest
	parts []*sourceType
	// number is its place in the walk from root.
	root   *sourceType
	number int
}

// A typeWriter writes one type, and lists its parts.
type typeWriter struct {
	*codec.Writer[*typeWriter]
	parts []*ir.SourceType
}

func newTypeSchema() *codec.Schema[*typeWriter] {
	s := codec.NewSchema[*typeWriter]()
	codec.Hook(s, func(w *typeWriter, t *ir.SourceType) {
		if w.Flag(t != nil) {
			w.parts = append(w.parts, t)
		}
	}, nil)
	// Only the survey reads the line, to tell types apart.
	codec.Hook(s, func(w *typeWriter, pos ir.Pos) { w.Text(pos.File) }, nil)
	return s
}

// nameTypes names the types of the program's variables and results, and all that those lead to.
func (p *program) nameTypes() {
	w := &typeWriter{}
	w.Writer = codec.NewWriter(schemas().types, w)
	var all []*ir.SourceType
	add := func(t *ir.SourceType) *sourceType {
		if t != nil && p.types[t] == nil {
			p.types[t], all = &sourceType{}, append(all, t)
		}
		return p.types[t]
	}
	for o := range p.variables {
		add(o.Source)
	}
	for f := range p.functions {
		add(f.Source)
	}
	for _, o := range p.objects {
		add(o.Type)
	}
	for _, types := range p.Survey.Program.Types {
		for _, t := range types {
			add(t)
		}
	}
	for i := 0; i < len(all); i++ {
		named := p.types[all[i]]
		w.Reset()
		w.parts = w.parts[:0]
		codec.Write(w.Writer, all[i])
		named.own = digestOf(w.Bytes)
		for _, part := range w.parts {
			named.parts = append(named.parts, add(part))
		}
	}
	for _, t := range all {
		named := p.types[t]
		w.Reset()
		named.id = named.walk(&w.Output)
		named.name = "type " + string(named.id[:])
		p.byName[named.name] = t
	}
}

func (t *sourceType) walk(out *codec.Output) digest {
	t.root, t.number = t, 0
	for met, i := []*sourceType{t}, 0; i < len(met); i++ {
		out.Bytes = append(out.Bytes, met[i].own[:]...)
		for _, part := range met[i].parts {
			if part.root != t {
				part.root, part.number, met = t, len(met), append(met, part)
			}
			out.Uint(uint64(part.number))
		}
	}
	return digestOf(out.Bytes)
}
