package summary

import (
	"slices"

	"github.com/sunder/sunder/absint/internal/pending"
	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir"
)

// Caller is one that no analysis follows.
type Caller uint8

// The callers.
const (
	// Client is a library's. What it passes is assumed to be well formed.
	Client Caller = iota
	// Blind is a function of the program that did not know the needs. It has published all that they may be about.
	Blind
	// Anyone may pass anything, at any time.
	Anyone
)

// Judge adds to notes what the obligations depend on when the function has such a caller.
func (n *Needs) Judge(s *survey.Survey, by Caller, notes *pending.Notes) {
	j := judge{Needs: n, by: by, word: int64(s.Program.PointerBits / 8), notes: notes}
	for _, o := range n.Numbers {
		j.fail(o)
	}
	for _, in := range n.Inputs {
		root := in
		for root.Parent != nil {
			root = root.Parent
		}
		var from *survey.Member
		if in.Parent != nil {
			from = &survey.Member{Of: in.Parent.Home, Offset: in.Offset}
		} else if by == Client && in.Global == nil {
			from = s.MemberPassed(n.Function.Params[in.Param])
		}
		for _, o := range in.Obligations {
			if by == Client && from == nil && in.Global == nil {
				j.parameter(in, o)
			} else {
				j.surveyed(in, from, o, by == Client && root.Global == nil)
			}
		}
	}
}

type judge struct {
	*Needs
	by    Caller
	word  int64
	notes *pending.Notes
}

func (j judge) fail(o *Obligation) { j.link(pending.Always, o) }

func (j judge) link(d *pending.Doubt, o *Obligation) {
	j.notes.Links = append(j.notes.Links, pending.Link{If: d, Then: o.Doubt})
}

func (j judge) ask(topic pending.Topic, at *survey.Pointer, in survey.Interval, o *Obligation) {
	if at.Has(survey.Unknown) || slices.ContainsFunc(at.Targets, func(t survey.Target) bool { return t.Object.Kind == survey.Outside }) {
		j.fail(o)
	} else {
		j.notes.Queries = append(j.notes.Queries, pending.Query{Topic: topic, At: at, In: in, Then: o.Doubt})
	}
}

func (o *Obligation) bytes() survey.Interval {
	if !o.Bounded || o.Scale != 0 {
		return survey.Interval{Lo: min(o.Lo, 0), Hi: survey.Far}
	}
	return survey.Interval{Lo: o.Lo, Hi: o.Hi}
}

// own returns the targets of p that the program made.
func own(p *survey.Pointer) *survey.Pointer {
	return &survey.Pointer{Flags: p.Flags, Targets: slices.DeleteFunc(slices.Clone(p.Targets), func(t survey.Target) bool { return t.Object.Kind == survey.Client })}
}

func isText(t *ir.SourceType) bool { return t == nil || t.Size == 1 && t.Shape <= ir.UnsignedShape }

// parameter judges by the assumption on what a client passes.
func (j judge) parameter(in *Input, o *Obligation) {
	t, bytes := in.Object.Source, o.bytes()
	if t != nil && t.Size == 0 {
		t = nil
	}
	isRecord := t != nil && (t.Shape == ir.StructShape || t.Shape == ir.UnionShape)
	// The client may pass back what the program made, which is only as good as the program made it.
	handed := own(in.Home)
	if !isRecord && t != nil || handed.Has(survey.Unknown) {
		handed = &survey.Pointer{}
	}
	// An opaque struct that the library makes with a header in front of it is never the client's own.
	isMade := len(handed.Targets) > 0 && len(handed.Targets) == len(in.Home.Targets)
	switch o.Kind {
	case Writable:
		if slices.ContainsFunc(handed.Targets, func(t survey.Target) bool { return t.Object.IsReadOnly() }) {
			j.fail(o)
		}
	case NotNull:
		if o.Tested {
			j.fail(o)
		}
	case Live:
		if made := own(in.Home); !made.Has(survey.Unknown) {
			j.ask(pending.Stale, made, survey.All, o)
		}
	case Freeable:
		if made := own(in.Home); o.Lo != 0 && !isMade || len(made.Targets) > 0 && !made.Has(survey.Unknown) && !made.IsBlockStart(o.Lo) {
			j.fail(o)
		}
	case Inside:
		inType := t != nil && bytes.Hi <= t.Size
		if !isMade && (!o.OrString || !isText(t)) && (bytes.Lo < 0 || !inType && (isRecord || !o.Fixed || bytes.Hi == survey.Far)) {
			j.fail(o)
		} else if (isRecord || isMade) && !handed.MayHold(bytes, true) {
			j.fail(o)
		} else if isRecord || isMade {
			j.ask(pending.Missing, handed, bytes, o)
		} else if o.OrString && t == nil {
			j.ask(pending.Unterminated, handed, survey.All, o)
		}
	case Set:
		if isRecord || isMade || t == nil && bytes.Hi != survey.Far {
			j.ask(pending.Unset, handed, bytes, o)
		}
	}
}

// surveyed judges by what the whole program publishes. from is where the pointer to the input was read, or nil.
// An input that is passed lies behind a client's parameter.
func (j judge) surveyed(in *Input, from *survey.Member, o *Obligation, passed bool) {
	home, isParam := in.Home, from == nil && in.Global == nil
	askHolder := func(topic pending.Topic) {
		j.ask(topic, from.Of, survey.Interval{Lo: from.Offset, Hi: from.Offset + j.word}, o)
	}
	switch {
	case home.Has(survey.Unknown), j.by == Anyone && in.Global == nil && (isParam || o.Kind != NotNull), o.Kind == Writable:
		j.fail(o)
	case o.Kind == NotNull && o.Tested && home.Has(survey.ClientNull):
		j.fail(o)
	case o.Kind == NotNull && isParam:
		j.link(j.Blind[in.Param].Null, o)
	case o.Kind == NotNull:
		askHolder(pending.Null)
	case o.Kind == Live && isParam:
		j.link(j.Blind[in.Param].Ended, o)
	case o.Kind == Live:
		if askHolder(pending.Dangling); !passed {
			j.ask(pending.Ended, home, survey.All, o)
		}
	case o.Kind == Freeable:
		if o.Lo != 0 && len(own(home).Targets) < len(home.Targets) || !home.IsBlockStart(o.Lo) {
			j.fail(o)
		}
	case o.Kind == Set && in.Global != nil:
	case o.OrString && home.MayBeString() && (!o.Bounded || o.Scale != 0 || o.Hi > 1 || o.Lo < 0):
		if passed {
			home = own(home)
		}
		j.ask(pending.Unterminated, home, survey.All, o)
	case o.Kind == Set:
		j.ask(pending.Unset, home, o.bytes(), o)
	case home.MayHold(o.bytes(), o.Fixed):
		j.ask(pending.Missing, home, o.bytes(), o)
	default:
		j.fail(o)
	}
}

// Opaque returns a summary that says only what the survey does.
func Opaque(s *survey.Survey, n *Needs) *Summary {
	f := n.Function
	effects, below := s.Effects(f), map[*ir.Function]bool{}
	for _, g := range s.Below(f) {
		below[g] = true
	}
	c := &Case{}
	c.Trace.Havoc, c.Trace.Lost = effects.Writes, effects.Frees.Only(func(o *survey.Object) bool { return s.IsVisible(o, f) })
	// The models set variables of the C library, such as optind.
	c.Trace.Havoc = c.Trace.Havoc.Union(s.Exposed.Only(func(o *survey.Object) bool { return o.Var != nil && o.Var.External && !o.IsReadOnly() }))
	c.Trace.Ended = s.Visible(f).Only(func(o *survey.Object) bool {
		return o.IsOnStack() && s.IsVisible(o, f) && below[o.Func]
	})
	for i, t := range f.Results {
		v := Value{Type: t, Flags: memory.Number}
		if t.Kind == ir.Ptr {
			v.Flags = memory.Unknown
		}
		if i == 0 && n.Result != nil {
			v.Flags, v.Targets, v.Number.Range = memory.Unchecked, []Target{{Foreign: n.Result}}, zero
		}
		c.Results = append(c.Results, v)
	}
	opaque := &Summary{Needs: n, Cases: []*Case{c}, Exits: effects.Leaves, Jumps: effects.Leaves, Leaving: c.Trace, TouchesLibrary: true, Releases: []Family{{Numbered: true}}, Expires: []string{AnyText},
		Unseen: s.HandleBlocks(), IsOpaque: true}
	observed := s.Visible(f).Only((*survey.Object).MayVary)
	for topic := range opaque.Observed {
		opaque.Observed[topic] = observed
	}
	return opaque
}

// NewNeeds returns the needs of a function that has not been analysed.
func NewNeeds(s *survey.Survey, f *ir.Function) *Needs {
	n := &Needs{Function: f}
	for range f.Params {
		n.Blind = append(n.Blind, Foreign{Null: new(pending.Doubt), Ended: new(pending.Doubt)})
	}
	if len(f.Results) > 0 && f.Results[0].Kind == ir.Ptr {
		n.Result = &Foreign{Home: s.Result(f), Null: new(pending.Doubt), Ended: new(pending.Doubt), MayBeNull: true}
	}
	return n
}

// Size returns the number of inputs and obligations.
func (n *Needs) Size() int {
	size := len(n.Inputs) + len(n.Numbers)
	for _, in := range n.Inputs {
		size += len(in.Obligations)
	}
	return size
}
