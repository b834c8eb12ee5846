// Package notebook collects what one analysis leaves to be settled: doubts about its checks, obligations on its callers,
// and the queries and facts that it shares with the whole program. It sees no state.
package notebook

import (
	"slices"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/pending"
	"github.com/sunder/sunder/absint/internal/summary"
	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/absint/internal/verdict"
	"github.com/sunder/sunder/ir"
)

// A Notebook is the notes of one analysis, each entered once.
type Notebook struct {
	// Observed is the regions that something has asked about.
	Observed pending.Observed

	notes pending.Notes
	needs *summary.Needs
	// Judgements are rewound with the rounds of a loop, as verdicts are. All else only grows.
	judgements  []judgement
	judged      map[judgementKey]int
	links       map[pending.Link]bool
	queries     map[pending.Query]*pending.Doubt
	facts       map[pending.Fact]bool
	copies      map[pending.Copy]bool
	calls       map[**pending.Notes]int
	obligations map[demandKey]*summary.Obligation
}

// A judgement passes a doubt on to a check, or to an obligation of a callee.
type judgement struct {
	judgementKey
	message func() string
}

type judgementKey struct {
	doubt, then *pending.Doubt
	check       *verdict.Check
	rule        check.Rule
}

type demandKey struct {
	input  *summary.Input
	demand summary.Demand
}

// New returns an empty notebook, which adds its obligations to needs.
func New(needs *summary.Needs) *Notebook {
	n := &Notebook{
		needs:  needs,
		judged: map[judgementKey]int{}, links: map[pending.Link]bool{}, queries: map[pending.Query]*pending.Doubt{}, facts: map[pending.Fact]bool{},
		copies: map[pending.Copy]bool{}, calls: map[**pending.Notes]int{}, obligations: map[demandKey]*summary.Obligation{},
	}
	for _, in := range needs.Inputs {
		for _, o := range in.Obligations {
			n.obligations[demandKey{in, o.Demand}] = o
		}
	}
	for _, o := range needs.Numbers {
		n.obligations[demandKey{nil, o.Demand}] = o
	}
	return n
}

// Mark returns the current position in the judgements.
func (n *Notebook) Mark() int { return len(n.judgements) }

// Rewind drops the judgements since a mark.
func (n *Notebook) Rewind(mark int) { n.judgements = n.judgements[:mark] }

func (n *Notebook) judge(key judgementKey, message func() string) {
	if i, known := n.judged[key]; key.doubt != nil && (!known || i >= len(n.judgements) || n.judgements[i].judgementKey != key) {
		n.judged[key], n.judgements = len(n.judgements), append(n.judgements, judgement{key, message})
	}
}

// FailIf fails a check, if a doubt is founded.
func (n *Notebook) FailIf(d *pending.Doubt, c *verdict.Check, rule check.Rule, message func() string) {
	n.judge(judgementKey{doubt: d, check: c, rule: rule}, message)
}

// Blame founds the doubt of an obligation that a call has to meet, if d is founded.
func (n *Notebook) Blame(d *pending.Doubt, o *summary.Obligation, call *verdict.Check) {
	key := judgementKey{doubt: d, then: o.Doubt}
	if d == pending.Always {
		key.check = call
	}
	n.judge(key, nil)
}

// StandIn records that what is reported at pos stands for later faults, which are not followed.
func (n *Notebook) StandIn(pos ir.Pos) {
	if !slices.Contains(n.notes.StandIns, pos) {
		n.notes.StandIns = append(n.notes.StandIns, pos)
	}
}

// Empty records that the call of realloc at pos may ask for no bytes.
func (n *Notebook) Empty(pos ir.Pos) {
	if !slices.Contains(n.notes.Emptied, pos) {
		n.notes.Emptied = append(n.notes.Emptied, pos)
	}
}

// Link founds then, if d is founded.
func (n *Notebook) Link(d, then *pending.Doubt) {
	if l := (pending.Link{If: d, Then: then}); d != nil && d != then && !n.links[l] {
		n.links[l], n.notes.Links = true, append(n.notes.Links, l)
	}
}

// Require returns the doubt of an obligation on the callers. The input is nil for a number.
func (n *Notebook) Require(in *summary.Input, d summary.Demand) *pending.Doubt {
	const most = 256
	key, needs := demandKey{in, d}, n.needs
	o := n.obligations[key]
	if o == nil {
		list := &needs.Numbers
		if in != nil {
			list = &in.Obligations
		}
		if needs.Closed || len(*list) >= most {
			return pending.Always
		}
		o = &summary.Obligation{Demand: d, Doubt: new(pending.Doubt)}
		n.obligations[key], *list = o, append(*list, o)
	}
	return o.Doubt
}

// Ask returns the doubt that a topic is true of some bytes, by what the whole program publishes.
func (n *Notebook) Ask(topic pending.Topic, at *survey.Pointer, in survey.Interval) *pending.Doubt {
	q := pending.Query{Topic: topic, At: at, In: in}
	d := n.queries[q]
	if d == nil {
		d = new(pending.Doubt)
		n.queries[q], q.Then = d, d
		n.notes.Queries = append(n.notes.Queries, q)
	}
	return d
}

// Publish tells the whole program that a topic is true of some bytes, if a doubt is founded.
func (n *Notebook) Publish(d *pending.Doubt, topic pending.Topic, at *survey.Pointer, in survey.Interval) {
	n.PublishFact(pending.Fact{If: d, Topic: topic, At: at, In: in})
}

// PublishFact is Publish for a whole fact.
func (n *Notebook) PublishFact(f pending.Fact) {
	if f.If != nil && len(f.At.Targets) > 0 && f.In.Lo < f.In.Hi && !n.facts[f] {
		n.facts[f], n.notes.Facts = true, append(n.notes.Facts, f)
	}
}

// HasPublished reports whether Publish has been given a fact.
func (n *Notebook) HasPublished(f pending.Fact) bool { return n.facts[f] }

// Know tells the whole program that a topic is true of a region.
func (n *Notebook) Know(topic pending.Topic, r survey.Region) {
	n.notes.Known[topic] = n.notes.Known[topic].Union(r)
}

// KnowOnly is Know in the place of what was known of the topic.
func (n *Notebook) KnowOnly(topic pending.Topic, r survey.Region) { n.notes.Known[topic] = r }

// Copy tells the whole program that what is true of some bytes becomes true of others.
func (n *Notebook) Copy(c pending.Copy) {
	if !n.copies[c] {
		n.copies[c], n.notes.Copies = true, append(n.notes.Copies, c)
	}
}

// Use records that the verdicts of a callee's own analysis count, and what may have ended before it is called.
func (n *Notebook) Use(callee *summary.Needs, ended survey.Region) {
	i, known := n.calls[&callee.Notes]
	if !known {
		i, n.calls[&callee.Notes] = len(n.notes.Calls), len(n.notes.Calls)
		n.notes.Calls = append(n.notes.Calls, pending.Call{Callee: callee.Function, Notes: &callee.Notes})
	}
	n.notes.Calls[i].Ended = n.notes.Calls[i].Ended.Union(ended)
}

// Close returns the notes, with the judgements that have stayed.
func (n *Notebook) Close() *pending.Notes {
	notes := n.notes
	for _, j := range n.judgements {
		if j.then == nil {
			notes.Verdicts = append(notes.Verdicts, pending.Verdict{If: j.doubt, Instr: j.check.Instr, Function: j.check.Function, Rule: j.rule, Message: j.message})
			continue
		}
		l := pending.Link{If: j.doubt, Then: j.then}
		if j.check != nil {
			l.Call = j.check.Instr
		}
		notes.Links = append(notes.Links, l)
	}
	return &notes
}
