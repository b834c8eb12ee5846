package pending

import (
	"slices"

	"github.com/sunder/sunder/absint/internal/repeat"
	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/ir"
)

// Root is an analysis that nothing in the program calls.
type Root struct {
	Notes *Notes
	// Ended is the blocks that may have ended before it starts.
	Ended survey.Region
	// Unobserved is set if it may run at any time, when the owners of blocks have not published them.
	Unobserved bool
	// Upkeep has an element for each law that it was run under, unless it was given up.
	Upkeep []Upkeep
}

// Upkeep is what an entry does to a law.
type Upkeep uint8

// The upkeeps.
const (
	Kept    Upkeep = iota
	Started        // it makes a block of which the law holds, without being passed one
	Broken
)

// A settlement is the work of deciding all doubts.
type settlement struct {
	survey *survey.Survey
	used   []*Notes
	// before has what is true on entry of each analysis.
	before map[*Notes]*Root
	// causes has the doubts that are founded, with the call that is to blame if there is one.
	causes map[*Doubt]*ir.Value
	then   map[*Doubt][]*Doubt
	known  [numTopics]survey.Region
	// waiting has the facts that are not founded so far.
	waiting  []Fact
	surveyed bool
	standIns []ir.Pos
	sinks    map[*ir.Value][]*ir.Value
	repeats  map[*ir.Function]map[*ir.Value]repeat.Safety
}

// Outcome is a result, with what other provers must know of it. StandIns and Emptied are as in Notes.
type Outcome struct {
	Result            *result.Result
	StandIns, Emptied []ir.Pos
	Barriers          Barriers
}

// Settle returns the results of the roots and of all analyses that they use, with the findings that waited for them.
func Settle(s *survey.Survey, roots []Root) Outcome {
	t := &settlement{
		survey: s, before: map[*Notes]*Root{}, causes: map[*Doubt]*ir.Value{Always: nil}, then: map[*Doubt][]*Doubt{}, sinks: map[*ir.Value][]*ir.Value{},
		repeats: map[*ir.Function]map[*ir.Value]repeat.Safety{},
	}
	t.descend(roots)
	var known [numTopics]survey.Gatherer
	for _, n := range t.used {
		t.surveyed, t.waiting = t.surveyed || n.Surveyed, append(t.waiting, n.Facts...)
		for _, l := range n.Links {
			t.then[l.If] = append(t.then[l.If], l.Then)
		}
		for topic, r := range n.Known {
			known[topic].Add(r)
		}
	}
	for topic := range known {
		t.known[topic] = known[topic].Region()
	}
	for _, n := range t.used {
		for _, l := range n.Links {
			if l.If == Always {
				t.found(l.Then, l.Call)
			}
		}
	}
	if t.surveyed {
		t.found(Surveyed, nil)
	}
	for rounds := 0; t.answer(rounds); rounds++ {
	}
	var emptied []ir.Pos
	parts := make([]*result.Result, 0, 2*len(t.used))
	for _, n := range t.used {
		parts = append(parts, &n.Result, t.findings(n))
		t.standIns, emptied = append(t.standIns, n.StandIns...), append(emptied, n.Emptied...)
	}
	return Outcome{result.Merge(parts...), t.standIns, emptied, barriersOf(t.used)}
}

// descend finds the analyses that are used, and passes down to each what its callers have done.
func (t *settlement) descend(roots []Root) {
	work := slices.Clone(roots)
	for ; len(work) > 0; work = work[1:] {
		call := work[0]
		entry := t.before[call.Notes]
		switch {
		case entry == nil:
			entry = &call
			t.before[call.Notes], t.used = entry, append(t.used, call.Notes)
		case entry.Ended.Covers(call.Ended) && (entry.Unobserved || !call.Unobserved):
			continue
		default:
			entry.Ended, entry.Unobserved = entry.Ended.Union(call.Ended), entry.Unobserved || call.Unobserved
		}
		for _, c := range call.Notes.Calls {
			work = append(work, Root{Notes: *c.Notes, Ended: entry.Ended.Union(c.Ended), Unobserved: entry.Unobserved})
		}
	}
}

func (t *settlement) isFounded(d *Doubt) bool {
	_, founded := t.causes[d]
	return founded
}

func (t *settlement) found(d *Doubt, call *ir.Value) {
	for work := []*Doubt{d}; len(work) > 0; work = work[1:] {
		if !t.isFounded(work[0]) {
			t.causes[work[0]], work = call, append(work, t.then[work[0]]...)
		}
	}
}

// learn adds the facts that have come to be founded to what is known.
func (t *settlement) learn() {
	var news [numTopics]survey.Gatherer
	t.waiting = slices.DeleteFunc(t.waiting, func(f Fact) bool {
		switch {
		case !t.isFounded(f.If):
			return false
		case t.survey.Copy(f.By) == nil:
			news[f.Topic].Add(f.At.Region(f.In))
		default:
			t.known[f.Topic] = t.known[f.Topic].Union(t.confined(t.survey.WithAliases(f.At.Region(f.In)), f.By))
		}
		return true
	})
	for topic := range news {
		t.known[topic] = t.known[topic].Union(t.survey.WithAliases(news[topic].Region()))
	}
}

// answer goes through all facts and queries once, and reports whether that told anything new.
func (t *settlement) answer(rounds int) bool {
	founded, copied := len(t.causes), t.known[Copied]
	t.learn()
	for _, n := range t.used {
		for _, c := range n.Copies {
			t.follow(c, t.before[n].Unobserved)
		}
		for _, read := range n.Reads {
			if read.Instr.Has(ir.Raw) {
				t.pass(read)
			}
		}
	}
	// A copy within one block could move unset bytes along it for ever.
	const patience = 8
	if rounds >= patience {
		t.known[Copied] = t.known[Copied].Rounded(copied)
	}
	for _, n := range t.used {
		for _, q := range n.Queries {
			if !t.isFounded(q.Then) && t.holds(q, t.before[n]) {
				t.found(q.Then, nil)
			}
		}
	}
	return len(t.causes) > founded || !copied.Covers(t.known[Copied])
}

func (t *settlement) holds(q Query, entry *Root) bool {
	switch {
	case q.Topic == Ended:
		return entry.Ended.Touches(q.At, survey.All)
	case q.Topic < NumObserved && entry.Unobserved:
		return true
	}
	return t.known[q.Topic].Touches(q.At, q.In)
}

// pass is follow for a struct that is passed or returned in registers.
func (t *settlement) pass(read Read) {
	home := func(access *ir.Value) *survey.Pointer { return t.survey.Spelled(t.survey.Of(access.Args[0])) }
	size := read.Instr.Type.Size()
	if !t.known[Copied].Touches(home(read.Instr), survey.Interval{Hi: size}) {
		return
	}
	stores, known := t.sinks[read.Instr]
	if !known {
		stores = t.survey.Sinks(read.Function, read.Instr)
		t.sinks[read.Instr] = stores
	}
	for _, in := range t.known[Copied].From(home(read.Instr)) {
		for _, store := range stores {
			bytes := survey.Interval{Lo: max(in.Lo, 0), Hi: min(in.Hi, size)}
			if stored := store.Args[1].Type.Size(); stored != size && bytes.Lo < bytes.Hi {
				bytes = survey.Interval{Hi: stored}
			}
			if bytes.Lo < bytes.Hi {
				t.known[Copied] = t.known[Copied].Union(t.survey.WithAliases(home(store).Region(bytes)))
			}
		}
	}
}

// confined cuts what an instruction writes to the members that it is taken to stay in.
func (t *settlement) confined(r survey.Region, by *ir.Value) survey.Region {
	if ends := t.survey.Copy(by); ends != nil {
		return r.Within(ends.To)
	}
	return r
}

func (t *settlement) follow(c Copy, unobserved bool) {
	among := func(r survey.Region) survey.Extent {
		if ends := t.survey.Copy(c.By); ends != nil {
			r = ends.From.Within(r)
		}
		return r.From(c.From)
	}
	unset := among(t.known[Copied])
	switch {
	case !t.isFounded(c.Blind):
	case unobserved:
		unset = survey.Extent{c.FromAt}
	default:
		unset = unset.Union(among(t.known[Unset]))
	}
	for _, in := range unset {
		in = survey.Interval{Lo: max(in.Lo, c.FromAt.Lo), Hi: min(in.Hi, c.FromAt.Hi)}
		if shift := c.ToAt.Lo - c.FromAt.Lo; in.Lo >= in.Hi {
			continue
		} else if c.Aligned {
			in = survey.Interval{Lo: in.Lo + shift, Hi: in.Hi + shift}
		} else {
			in = c.ToAt
		}
		t.known[Copied] = t.known[Copied].Union(t.confined(c.To.Region(in), c.By))
	}
}

// Callbacks returns the functions that the roots, or the analyses that they use, let unknown code call.
func Callbacks(roots []Root) (callbacks []*ir.Function) {
	var all []*Notes
	seen := map[*Notes]bool{}
	visit := func(n *Notes) {
		if !seen[n] {
			seen[n], all = true, append(all, n)
		}
	}
	for _, root := range roots {
		visit(root.Notes)
	}
	for i := 0; i < len(all); i++ {
		callbacks = append(callbacks, all[i].Callbacks...)
		for _, c := range all[i].Calls {
			visit(*c.Notes)
		}
	}
	return callbacks
}
