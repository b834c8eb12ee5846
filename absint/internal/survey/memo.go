package survey

import "sync"

// A memo keeps the answers that the analyses of many functions ask for. Goroutines may share it.
type memo[K comparable, V any] struct {
	lock    sync.Mutex
	answers map[K]func() V
}

func (m *memo[K, V]) get(question K, answer func() V) V {
	m.lock.Lock()
	known := m.answers[question]
	if known == nil {
		if known = sync.OnceValue(answer); m.answers == nil {
			m.answers = map[K]func() V{}
		}
		m.answers[question] = known
	}
	m.lock.Unlock()
	return known()
}
