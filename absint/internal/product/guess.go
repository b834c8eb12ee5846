package product

// Guess is a list of branches, the latest first, that were taken only because the
// analysis had lost track of their condition. An execution may not exist that takes
// them all, so what depends on them is no evidence of a fault. nil is the empty list.
type Guess struct {
	Before *Guess
	length int
}

// Extend returns g with one more branch.
func (g *Guess) Extend() *Guess { return &Guess{g, g.len() + 1} }

func (g *Guess) len() int {
	if g == nil {
		return 0
	}
	return g.length
}

// common returns the branches that both lists have.
func common(g, h *Guess) *Guess {
	for g != h {
		if g.len() < h.len() {
			g, h = h, g
		}
		g = g.Before
	}
	return g
}
