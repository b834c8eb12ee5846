package wording

import (
	"cmp"
	"strings"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/machine/registry"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/ir"
)

// A Namer says what the blocks of one analysis are called.
type Namer struct {
	Table *memory.Table
	Heap  *registry.Heap
}

// Block returns the name of b in quotes, or else what it is.
func (n Namer) Block(b memory.Base) string {
	site := n.Table.Site(b)
	switch o := site.Object; {
	case o == nil:
		return "function '" + site.Func.Name + "'"
	case o.Name != "":
		return "'" + o.Name + "'"
	case o.Storage == ir.Heap:
		return "a heap block"
	case o.Storage == ir.Global && o.ReadOnly:
		return "a literal"
	case o.Storage == ir.Global:
		return "a static object"
	}
	return "a block on the stack"
}

// Source says where b comes from.
func (n Namer) Source(b memory.Base) []result.Note {
	o := n.Table.Site(b).Object
	switch {
	case b == 0 || o == nil || o.Pos.Line == 0:
		return nil
	case o.Name != "":
		return []result.Note{{Pos: o.Pos, Message: "'" + o.Name + "' is declared here"}}
	case o.Storage == ir.Global:
		return []result.Note{{Pos: o.Pos, Message: "the literal is here"}}
	}
	return []result.Note{{Pos: o.Pos, Message: n.Birth(b)}}
}

// Birth returns "the block is allocated here" or "the stream is opened here".
func (n Namer) Birth(b memory.Base) string {
	w := n.Loss(b)
	return w.Noun + " is" + strings.TrimPrefix(w.Subject, w.Noun)
}

// Released returns "a block that is freed" or "a stream that is closed".
func (n Namer) Released(b memory.Base, adverb string) string {
	w := n.Loss(b)
	return "a" + strings.TrimPrefix(w.Noun, "the") + " that is " + adverb + w.Verb
}

// A Loss is how the loss of a block of one family is reported.
type Loss struct {
	Rule                check.Rule
	Noun, Subject, Verb string
}

// Loss returns the words for the family of b.
func (n Namer) Loss(b memory.Base) Loss {
	family, _ := n.Heap.FamilyOf(b)
	noun := "the " + cmp.Or(family.Noun, "block")
	if family.Resource {
		return Loss{check.ResourceLeak, noun, noun + " opened here", "closed"}
	}
	return Loss{check.MemoryLeak, noun, noun + " allocated here", "freed"}
}
