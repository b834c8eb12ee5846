package sarif

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"github.com/owenrumney/go-sarif/v2/sarif"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/report/internal/ledger"
)

// The keys of partialFingerprints. GitHub reads the first, and baselines the others.
const (
	githubKey  = "primaryLocationLineHash"
	lineKey    = "sunderLine/v1"
	contextKey = "sunderContext/v1"
)

// What GitHub keeps of one result.
const (
	maxFlowSteps = 1000
	maxLocations = 100
)

// maxMessage, in characters, keeps a compiler's flood of errors from filling an upload.
const maxMessage = 4000

const callKind = "call"

var levelNames = [check.Error + 1]string{check.Unproven: "note", check.Warning: "warning", check.Error: "error"}

// The roles of related locations, other than notes, in their property roleKey.
const (
	roleKey     = "role"
	callRole    = "call"
	relatedRole = "related"
	// faultRole marks the place of a fault that is shown at a call, as it lies outside the repository.
	faultRole = "fault"
)

const needsFailureKey = "needsFailure"

func newResult(l *ledger.Ledger, f result.Finding) *sarif.Result {
	shown := ledger.Anchor(f)
	place := location(l, shown)
	if f.Function != "" {
		place.LogicalLocations = []*sarif.LogicalLocation{{Name: &f.Function, Kind: new("function")}}
	}
	spot := l.Spot(f.Pos)
	r := sarif.NewRuleResult(string(f.Rule)).WithLevel(levelNames[f.Level]).WithMessage(message(f.Message))
	if i := ruleIndex(f.Rule); i >= 0 {
		r.WithRuleIndex(i)
	}
	r.Locations = []*sarif.Location{place}
	r.PartialFingerprints = map[string]any{githubKey: l.Spot(shown).GitHub, lineKey: spot.Line, contextKey: spot.Context}
	if f.NeedsFailure {
		r.Properties = sarif.Properties{needsFailureKey: true}
	}

	var listed []result.Note
	relate := func(role string, notes ...result.Note) {
		for _, note := range placed(notes, maxLocations) {
			if len(listed) < maxLocations && !slices.Contains(listed, note) {
				listed = append(listed, note)
				at := noteLocation(l, note).WithId(len(listed))
				if role != "" {
					at.Properties = sarif.Properties{roleKey: role}
				}
				r.RelatedLocations = append(r.RelatedLocations, at)
			}
		}
	}
	if shown != f.Pos {
		relate(faultRole, result.Note{Pos: f.Pos, Message: "the fault is here, outside the repository"})
	}
	relate("", f.Notes...)
	relate(callRole, f.Calls...)
	relate(relatedRole, f.Related...)
	flow := pathFlow(l, f.Steps)
	if len(f.Steps) == 0 {
		flow = noteFlow(l, f)
	}
	if len(flow) > 1 {
		r.CodeFlows = []*sarif.CodeFlow{{ThreadFlows: []*sarif.ThreadFlow{{Locations: flow}}}}
	}
	return r
}

const essential, important = "essential", "important"

func pathFlow(l *ledger.Ledger, steps []result.Step) (flow []*sarif.ThreadFlowLocation) {
	for _, step := range steps[max(0, len(steps)-maxFlowSteps):] {
		if step.Pos.File == "" {
			continue
		}
		importance := important
		if step.Key {
			importance = essential
		}
		at := noteLocation(l, result.Note{Pos: step.Pos, Message: step.Message})
		flow = append(flow, &sarif.ThreadFlowLocation{Location: at, NestingLevel: &step.Depth, Importance: importance})
	}
	return flow
}

// noteFlow is for a finding with no path: its causes, then the calls, then the fault.
func noteFlow(l *ledger.Ledger, f result.Finding) (flow []*sarif.ThreadFlowLocation) {
	notes := placed(f.Notes, maxFlowSteps/2)
	for _, note := range notes {
		flow = append(flow, &sarif.ThreadFlowLocation{Location: noteLocation(l, note)})
	}
	for _, call := range slices.Backward(placed(f.Calls, maxFlowSteps-1-len(notes))) {
		flow = append(flow, &sarif.ThreadFlowLocation{Location: noteLocation(l, call), Kinds: []string{callKind}})
	}
	return append(flow, &sarif.ThreadFlowLocation{Location: noteLocation(l, result.Note{Pos: f.Pos, Message: f.Message})})
}

// placed returns the first n notes that are in some file.
func placed(notes []result.Note, n int) []result.Note {
	notes = slices.DeleteFunc(slices.Clone(notes), func(note result.Note) bool { return note.Pos.File == "" })
	return notes[:min(n, len(notes))]
}

func noteLocation(l *ledger.Ledger, note result.Note) *sarif.Location {
	return location(l, note.Pos).WithMessage(message(note.Message))
}

// location fills in what is unknown, since GitHub needs a file and a line from 1.
func location(l *ledger.Ledger, pos ir.Pos) *sarif.Location {
	region := &sarif.Region{StartLine: new(max(int(pos.Line), 1))}
	if spot := l.Spot(pos); spot.Start > 0 {
		region.StartColumn = &spot.Start
		if spot.End > spot.Start {
			region.EndColumn = &spot.End
		}
	}
	return sarif.NewLocationWithPhysicalLocation(&sarif.PhysicalLocation{
		ArtifactLocation: sarif.NewSimpleArtifactLocation(cmp.Or(pos.File, "unknown")),
		Region:           region,
	})
}

// A message's braces mark placeholders, and "[text](target)" is a link.
var (
	escapeBraces     = strings.NewReplacer("{", "{{", "}", "}}")
	unescapeBraces   = strings.NewReplacer("{{", "{", "}}", "}")
	escapeBrackets   = strings.NewReplacer(`\`, `\\`, "[", `\[`, "]", `\]`)
	unescapeBrackets = strings.NewReplacer(`\\`, `\`, `\[`, "[", `\]`, "]")
)

// message makes text, which may quote the user's source, stay text.
func message(text string) *sarif.Message {
	text = strings.Map(func(r rune) rune {
		if r == '\n' || r == '\t' || unicode.IsGraphic(r) {
			return r
		}
		return unicode.ReplacementChar
	}, cmp.Or(text, "(no message)"))
	if runes := []rune(text); len(runes) > maxMessage {
		text = string(runes[:maxMessage-1]) + "…"
	}
	if strings.Contains(text, "](") {
		text = escapeBrackets.Replace(text)
	}
	return sarif.NewTextMessage(escapeBraces.Replace(text))
}

// textOf undoes the escapes of message.
func textOf(m *sarif.Message) string {
	text := unescapeBraces.Replace(value(value(m).Text))
	if strings.Contains(text, "](") {
		return unescapeBrackets.Replace(text)
	}
	return text
}

// value reads an optional member.
func value[T any](pointer *T) (v T) {
	if pointer != nil {
		v = *pointer
	}
	return v
}
