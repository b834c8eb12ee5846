package machine

import "github.com/sunder/sunder/absint/internal/survey"

// danglesUntold publishes every member that may point to a freed block, where no caller learns which block that is.
func (m *Machine) danglesUntold(home *survey.Pointer) {
	if m.views.Library {
		m.dangles(m.views.Survey.HoldersOf(home.Region(survey.All).Only((*survey.Object).CanBeFreed)))
	}
}
