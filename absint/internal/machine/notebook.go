package machine

import (
	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/pending"
	"github.com/sunder/sunder/absint/internal/summary"
	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/absint/internal/verdict"
	"github.com/sunder/sunder/ir"
)

// A notebook collects what an analysis leaves to be settled.
type notebook struct {
	pending.Notes
	observed pending.Observed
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

func newNotebook(needs *summary.Needs) *notebook {
	n := &notebook{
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

// Mark is a position in the verdicts of a machine.
type Mark struct {
	log        verdict.Mark
	judgements int
}

// Mark returns the current position.
func (m *Machine) Mark() Mark {
	mark := Mark{log: m.Log.Mark()}
	if m.notes != nil {
		mark.judgements = len(m.notes.judgements)
	}
	return mark
}

// Rewind drops the verdicts since a mark.
func (m *Machine) Rewind(mark Mark) {
	if m.Log.Rewind(mark.log); m.notes != nil {
		m.notes.judgements = m.notes.judgements[:mark.judgements]
	}
}

func (n *notebook) judge(key judgementKey, message func() string) {
	if i, known := n.judged[key]; key.doubt != nil && (!known || i >= len(n.judgements) || n.judgements[i].judgementKey != key) {
		n.judged[key], n.judgements = len(n.judgements), append(n.judgements, judgement{key, message})
	}
}

// failIf reports a fault of the instruction, if a doubt is founded. The message must not refer to the machine.
func (m *Machine) failIf(d *pending.Doubt, rule check.Rule, message func() string) {
	m.notes.judge(judgementKey{doubt: d, check: m.Check, rule: rule}, message)
}

func (m *Machine) link(d, then *pending.Doubt) {
	if l := (pending.Link{If: d, Then: then}); d != nil && d != then && !m.notes.links[l] {
		m.notes.links[l], m.notes.Links = true, append(m.notes.Links, l)
	}
}

// require returns the doubt of an obligation on the callers. The input is nil for a number.
func (m *Machine) require(in *summary.Input, d summary.Demand) *pending.Doubt {
	const most = 256
	key, needs := demandKey{in, d}, m.views.Needs
	o := m.notes.obligations[key]
	if o == nil {
		list := &needs.Numbers
		if in != nil {
			list = &in.Obligations
		}
		if needs.Closed || len(*list) >= most {
			return pending.Always
		}
		o = &summary.Obligation{Demand: d, Doubt: new(pending.Doubt)}
		m.notes.obligations[key], *list = o, append(*list, o)
	}
	return o.Doubt
}

// ask returns the doubt that a topic is true of some bytes, by what the whole program publishes.
func (m *Machine) ask(topic pending.Topic, at *survey.Pointer, in survey.Interval) *pending.Doubt {
	q := pending.Query{Topic: topic, At: at, In: in}
	if topic < pending.NumObserved && (at.Has(survey.Unknown) || isOutside(at)) {
		return pending.Always
	}
	d := m.notes.queries[q]
	if d == nil {
		d = new(pending.Doubt)
		m.notes.queries[q], q.Then = d, d
		m.notes.Queries = append(m.notes.Queries, q)
	}
	if topic < pending.NumObserved {
		m.observe(topic, at.Region(in))
	}
	return d
}

func isOutside(p *survey.Pointer) bool {
	return len(p.Targets) > 0 && p.Targets[0].Object.Kind == survey.Outside
}

// publish tells the whole program that a topic is true of some bytes, if a doubt is founded.
func (m *Machine) publish(d *pending.Doubt, topic pending.Topic, at *survey.Pointer, in survey.Interval) {
	if f := (pending.Fact{If: d, Topic: topic, At: at, In: in}); d != nil && len(at.Targets) > 0 && in.Lo < in.Hi && !m.notes.facts[f] {
		m.notes.facts[f], m.notes.Facts = true, append(m.notes.Facts, f)
	}
}

// PublishAll tells the whole program that anything may be true of a region.
func (m *Machine) PublishAll(r survey.Region) {
	for topic := range pending.Ended {
		m.notes.Known[topic] = m.notes.Known[topic].Union(r)
	}
}

// Notes ends the analysis. reached is the checks that it got to.
func (m *Machine) Notes(reached []*verdict.Check) *pending.Notes {
	n := m.notes.Notes
	for _, j := range m.notes.judgements {
		if j.then == nil {
			n.Verdicts = append(n.Verdicts, pending.Verdict{If: j.doubt, Instr: j.check.Instr, Function: j.check.Function, Rule: j.rule, Message: j.message})
			continue
		}
		l := pending.Link{If: j.doubt, Then: j.then}
		if j.check != nil {
			l.Call = j.check.Instr
		}
		n.Links = append(n.Links, l)
	}
	n.Surveyed = m.views.surveyed || len(n.Calls) > 0 || len(m.views.Needs.Inputs) > 0
	for _, c := range reached {
		if m.views.Survey.Mixups[c.Instr] != 0 {
			n.Mixups = append(n.Mixups, pending.Read{Instr: c.Instr, Function: c.Function})
		}
		if c.Instr.Op == ir.OpLoad && len(c.Instr.Args) == 1 && !c.Instr.Has(ir.Raw) && m.Table.Program.PointerBits != 0 {
			n.Reads = append(n.Reads, pending.Read{Instr: c.Instr, Function: c.Function})
		}
	}
	return &n
}
