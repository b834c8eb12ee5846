package machine

import "github.com/sunder/sunder/absint/memory"

// focus takes the block that p points to out of its summary, so that it can be updated strongly.
func (m *Machine) focus(p Scalar) Scalar {
	summary, only := p.Content.Targets.Only()
	if !only || m.unfocused || p.Register == 0 || p.Content.Has(untracked) || m.Table.Site(summary).Age != memory.Older {
		return p
	}
	b := m.Memory.Materialize(summary, &m.sub)
	if b == summary {
		return p
	}
	m.apply(nil)
	// Mirrors of the block that was focused before no longer name it.
	m.mirrors.dropBlock(b)
	m.narrow(p, func(c memory.Content) memory.Content {
		c.Targets = m.Table.Single(b)
		return c
	})
	return m.Fresh(p)
}
