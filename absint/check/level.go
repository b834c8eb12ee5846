package check

import (
	"fmt"
	"slices"
)

// Level is the verdict on a check. Over several contexts the highest stands.
type Level uint8

// The levels. Unproven and above are findings.
const (
	Unreachable Level = iota
	Proved
	Unproven // could not be proved, for lack of knowledge
	Warning  // may fail, and there is evidence
	Error    // fails on every execution that reaches it, in some calling context
)

var levelNames = []string{"unreachable", "proved", "unproven", "warning", "error"}

func (l Level) String() string { return levelNames[l] }

// MarshalText spells the level by name.
func (l Level) MarshalText() ([]byte, error) { return []byte(l.String()), nil }

// UnmarshalText reads a level's name.
func (l *Level) UnmarshalText(text []byte) error {
	i := slices.Index(levelNames, string(text))
	if i < 0 {
		return fmt.Errorf("unknown level %q", text)
	}
	*l = Level(i)
	return nil
}
