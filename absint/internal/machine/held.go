package machine

import (
	"github.com/sunder/sunder/absint/internal/survey"
	"github.com/sunder/sunder/absint/memory"
)

// Held returns what the survey says of the pointer at any of some places.
func (m *Machine) Held(places []memory.Place) *survey.Pointer {
	if m.views == nil {
		return &survey.Pointer{Flags: survey.Unknown}
	}
	var from survey.Pointer
	for _, place := range places {
		home := m.homeOf(place.Base)
		if home.IsLost() {
			return home
		}
		for _, t := range home.Targets {
			from.Targets = append(from.Targets, survey.Target{Object: t.Object, At: t.At.Add(place.Offsets)})
		}
	}
	return m.views.Survey.Load(&from, 0)
}
