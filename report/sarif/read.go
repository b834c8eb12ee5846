package sarif

import (
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/owenrumney/go-sarif/v2/sarif"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/frontend/source"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/report"
	"github.com/sunder/sunder/report/internal/ledger"
)

// ReadBaseline reads a file that Write wrote. The path serves for errors only.
func ReadBaseline(path string, raw []byte) (report.Baseline, error) {
	p, err := read(File{path, raw})
	if err != nil {
		return nil, err
	}
	if p.isShard {
		return nil, fmt.Errorf("%s: one shard cannot be a baseline: join all shards with 'sunder merge' first", path)
	}
	var baseline report.Baseline
	for _, f := range p.Result.Findings {
		baseline = append(baseline, p.Know(f))
	}
	return baseline, nil
}

// part is a file that has been read. Unless it is a shard, its ledger has only what the file lists.
type part struct {
	*ledger.Ledger
	path    string
	isShard bool
	summary report.Summary
}

// storedRun is a run with Sunder's own properties left undecoded, until their version is known.
type storedRun struct {
	sarif.Run
	Properties struct {
		Sunder json.RawMessage `json:"sunder"`
	} `json:"properties"`
}

func read(file File) (*part, error) {
	text := source.Decode(file.Data)
	var log struct {
		Runs []storedRun `json:"runs"`
	}
	if err := json.Unmarshal([]byte(text), &log); err != nil {
		return nil, jsonError(file.Path, text, err)
	}
	if len(log.Runs) != 1 || log.Runs[0].Properties.Sunder == nil {
		return nil, fmt.Errorf("%s: not a report that 'sunder check --format sarif' wrote", file.Path)
	}
	p, err := readRun(&log.Runs[0])
	if err != nil {
		return nil, fmt.Errorf("%s: %w", file.Path, err)
	}
	p.path = file.Path
	return p, nil
}

func jsonError(path, text string, err error) error {
	failure := &source.Error{File: path, Message: "not valid SARIF: " + err.Error()}
	var offset int64
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		offset = syntax.Offset
	} else if mismatch, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		offset = mismatch.Offset
		failure.Message = fmt.Sprintf("not valid SARIF: unexpected %s at '.%s'", mismatch.Value, mismatch.Field)
	}
	failure.Line = 1 + strings.Count(text[:min(max(offset-1, 0), int64(len(text)))], "\n")
	return failure
}

func readRun(run *storedRun) (*part, error) {
	var properties runProperties
	err := json.Unmarshal(run.Properties.Sunder, &properties)
	if properties.FormatVersion != formatVersion && (err == nil || properties.FormatVersion != 0) {
		return nil, fmt.Errorf("has format version %d, and this Sunder reads version %d: write the file again with this Sunder",
			properties.FormatVersion, formatVersion)
	}
	if err != nil {
		return nil, fmt.Errorf("damaged run properties: %w", err)
	}
	if l := properties.Shard; l != nil {
		if l.Result == nil || l.Shard < 0 || l.Shard >= l.Setup.Shards || l.Setup.Show < check.Unproven {
			return nil, errors.New("damaged run properties: the shard's record is incomplete")
		}
		return &part{Ledger: l, isShard: true}, nil
	}
	p := &part{summary: properties.Summary, Ledger: &ledger.Ledger{
		Setup: ledger.Setup{
			Version:  value(value(run.Tool.Driver).Version),
			Category: value(value(run.AutomationDetails).ID),
			Show:     max(properties.Show, check.Unproven),

			FullSeverity: properties.FullSeverity,
		},
		Result: &result.Result{},
		Spots:  map[string]ledger.Spot{},
	}}
	for i, r := range run.Results {
		if err := p.addResult(value(r)); err != nil {
			return nil, fmt.Errorf("result %d: %w", i+1, err)
		}
	}
	for _, invocation := range run.Invocations {
		for _, n := range value(invocation).ToolExecutionNotifications {
			p.addNotification(value(n))
		}
	}
	return p, nil
}

func (p *part) addResult(r sarif.Result) error {
	fingerprint := func(key string) string { text, _ := r.PartialFingerprints[key].(string); return text }
	level := slices.Index(levelNames[:], value(r.Level))
	place := first(r.Locations)
	f := result.Finding{
		Rule: check.Rule(value(r.RuleID)), Pos: p.position(place),
		Function: value(first(place.LogicalLocations).Name), Message: textOf(&r.Message),
	}
	switch {
	case f.Rule == "":
		return errors.New("it has no ruleId")
	case level < int(check.Unproven):
		return errors.New("its level is not error, warning or note")
	case f.Pos.File == "":
		return errors.New("it has no location")
	case fingerprint(lineKey) == "":
		return fmt.Errorf("it has no fingerprint %q", lineKey)
	}
	f.Level = check.Level(level)
	f.NeedsFailure, _ = r.Properties[needsFailureKey].(bool)
	spot := p.Spot(f.Pos)
	spot.GitHub = fingerprint(githubKey)
	p.Spots[ledger.Key(f.Pos)] = spot
	p.readRelated(&f, r.RelatedLocations)
	p.readFlow(&f, first(first(r.CodeFlows).ThreadFlows).Locations)
	spot = p.Spot(f.Pos)
	spot.Line, spot.Context = fingerprint(lineKey), fingerprint(contextKey)
	p.Spots[ledger.Key(f.Pos)] = spot
	p.Result.Findings = append(p.Result.Findings, f)
	return nil
}

func (p *part) note(at *sarif.Location) result.Note {
	return result.Note{Pos: p.position(value(at)), Message: textOf(value(at).Message)}
}

func (p *part) readRelated(f *result.Finding, places []*sarif.Location) {
	for _, at := range places {
		switch note := p.note(at); value(at).Properties[roleKey] {
		case faultRole:
			f.Pos = note.Pos
		case callRole:
			f.Calls = append(f.Calls, note)
		case relatedRole:
			f.Related = append(f.Related, note)
		default:
			f.Notes = append(f.Notes, note)
		}
	}
}

// readFlow takes the steps of a path. A flow of notes and calls has those in full, where the related locations may be cut.
func (p *part) readFlow(f *result.Finding, flow []*sarif.ThreadFlowLocation) {
	if len(flow) == 0 {
		return
	}
	if first(flow).Importance != nil {
		for _, step := range flow {
			note := p.note(value(step).Location)
			f.Steps = append(f.Steps, result.Step{
				Pos: note.Pos, Message: note.Message, Depth: value(value(step).NestingLevel), Key: value(step).Importance == essential,
			})
		}
		return
	}
	f.Notes, f.Calls = nil, nil
	for _, step := range flow[:len(flow)-1] { // the last is the fault itself
		if note := p.note(value(step).Location); slices.Contains(value(step).Kinds, callKind) {
			f.Calls = append(f.Calls, note)
		} else {
			f.Notes = append(f.Notes, note)
		}
	}
	slices.Reverse(f.Calls)
}

func (p *part) addNotification(n sarif.Notification) {
	note := result.Note{Pos: p.position(first(n.Locations)), Message: textOf(n.Message)}
	switch value(value(n.Descriptor).Id) {
	case failedInput:
		note.Pos.Line = 0
		p.Failures = append(p.Failures, note)
	case badComment:
		p.Problems = append(p.Problems, note)
	case assumption:
		kind, _ := n.Properties["kind"].(string)
		subject, _ := n.Properties["subject"].(string)
		p.Result.Assumptions = append(p.Result.Assumptions, result.Assumption{Kind: kind, Subject: subject, Message: note.Message, Pos: note.Pos})
	}
}

// position keeps SARIF's column, since the source is not at hand to convert it.
func (p *part) position(at sarif.Location) ir.Pos {
	physical := value(at.PhysicalLocation)
	region := value(physical.Region)
	number := func(n *int) int32 { return int32(min(max(value(n), 0), math.MaxInt32)) }
	pos := ir.Pos{File: value(value(physical.ArtifactLocation).URI), Line: number(region.StartLine), Column: number(region.StartColumn)}
	spot := p.Spot(pos)
	spot.Start, spot.End = int(pos.Column), value(region.EndColumn)
	p.Spots[ledger.Key(pos)] = spot
	return pos
}

func first[T any](items []*T) (v T) {
	if len(items) > 0 {
		v = value(items[0])
	}
	return v
}
