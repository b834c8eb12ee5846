package machine

import (
	"slices"

	"github.com/sunder/sunder/absint/internal/survey"
)

// danglesUntold publishes every member that may point to a freed block, where no caller learns which block that is.
func (m *Machine) danglesUntold(home *survey.Pointer) {
	if !m.views.Library {
		return
	}
	freed := home.Region(survey.All).Only((*survey.Object).CanBeFreed)
	var holders survey.Region
	for _, o := range m.views.Survey.Objects {
		if !slices.ContainsFunc(o.Holds, func(held *survey.Object) bool { return freed.Of(held) != nil }) {
			continue
		}
		for _, slot := range o.Stored() {
			if freed.Touches(slot.Holds, survey.All) {
				holders = holders.Union(survey.StartOf(o).Region(bytesAt(slot.At, m.PointerType().Size())))
			}
		}
	}
	m.dangles(holders)
}
