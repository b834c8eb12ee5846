package sarif

import (
	"fmt"

	"github.com/owenrumney/go-sarif/v2/sarif"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/report"
)

// The ids of notifications.
const (
	failedInput = "failed-input"
	badComment  = "malformed-ignore-comment"
	assumption  = "assumption"
	overLimit   = "over-limit"
)

// maxAlerts is how many of an upload's results GitHub shows.
const maxAlerts = 5000

func notificationKinds() []*sarif.ReportingDescriptor {
	kind := func(id, summary, advice string) *sarif.ReportingDescriptor {
		text := sarif.NewMultiformatMessageString
		return &sarif.ReportingDescriptor{ID: id, ShortDescription: text(summary), FullDescription: text(summary), Help: text(advice)}
	}
	return []*sarif.ReportingDescriptor{
		kind(failedInput, "An input could not be analysed.", "Its faults are not reported. The message gives the cause."),
		kind(badComment, "A sunder:ignore comment has no effect.", "Start the comment with 'sunder:ignore RULE reason'."),
		kind(assumption, "The verdicts rely on an assumption.", "Where it does not hold, a fault can go unreported."),
		kind(overLimit, "There are more findings than GitHub takes.", "Raise --show, or use --exclude or --disable."),
	}
}

// notifications tells all about the run that is not a finding. The file lists that many results.
func notifications(r *report.Report, listed int) []*sarif.Notification {
	l := r.Ledger()
	var all []*sarif.Notification
	add := func(id, level string, note result.Note) *sarif.Notification {
		n := &sarif.Notification{Descriptor: &sarif.ReportingDescriptorReference{Id: &id}, Level: level, Message: message(note.Message)}
		if note.Pos.File != "" {
			n.Locations = []*sarif.Location{location(l, note.Pos)}
		}
		all = append(all, n)
		return n
	}
	for _, failure := range l.Failures {
		add(failedInput, "warning", failure)
	}
	if cut := countFrom(r.Summary, r.Show) - listed; cut > 0 {
		add(overLimit, "warning", result.Note{Message: fmt.Sprintf(
			"%d of %d findings were cut from this file. Past GitHub's limits, the most severe are kept.", cut, cut+listed)})
	}
	if listed > maxAlerts {
		add(overLimit, "warning", result.Note{Message: fmt.Sprintf(
			"GitHub shows the %d most severe of these %d results, and leaves out %d.", maxAlerts, listed, listed-maxAlerts)})
	}
	for _, problem := range l.Problems {
		add(badComment, "warning", problem)
	}
	for _, a := range l.Result.Assumptions {
		n := add(assumption, "note", result.Note{Pos: a.Pos, Message: a.Message})
		n.Properties = sarif.Properties{"kind": a.Kind, "subject": a.Subject}
	}
	return all
}

// counters returns the summary's numbers of standing findings, by level.
func counters(s *report.Summary) map[check.Level]*int {
	return map[check.Level]*int{check.Unproven: &s.Unproven, check.Warning: &s.Warnings, check.Error: &s.Errors}
}

func countFrom(s report.Summary, lowest check.Level) (total int) {
	for level, count := range counters(&s) {
		if level >= lowest {
			total += *count
		}
	}
	return total
}
