package snapshot

import (
	"slices"

	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/ir"
)

// maxApart is how many blocks of one allocation site are shown one by one. An
// unrolled loop can make hundreds, which are then shown as the site's summary.
const maxApart = 4

// gather decides which bases are shown together, and returns the live ones on the heap.
func (p *picture) gather(own Frame) (live []memory.Base) {
	var held []memory.Base
	for _, v := range own.Variables {
		if b, only := p.m.Memory.PointsTo(v.Register).Targets.Only(); only && v.InScope {
			held = append(held, b)
		}
	}
	var bases []memory.Base
	crowd := map[*ir.Object]int{}
	for b := range p.m.Memory.Bases() {
		if site := p.m.Table.Site(b); site.Object != nil && site.Object.Storage == ir.Heap {
			if bases = append(bases, b); site.Age != memory.Focused && site.Serial == 0 {
				crowd[site.Object]++
			}
		}
	}
	for _, b := range bases {
		site, isLive := p.m.Table.Site(b), p.m.Memory.Status(b)&memory.Live != 0
		if isLive {
			live = append(live, b)
		}
		switch {
		case site.Object.Record:
			continue
		case crowd[site.Object] <= maxApart || site.Age == memory.Recent && slices.Contains(held, b):
			// The block that was taken out of a summary is one of the older ones, and so are those of segments.
			if site.Age == memory.Focused || site.Age == memory.Older {
				site.Age, site.Serial = memory.Older, 0
			}
		case isLive:
			site.Context, site.Age, site.Serial = 0, memory.Older, 0
		default:
			site.Context, site.Age, site.Serial = 0, memory.Gone, 0
		}
		shown := p.m.Table.AddrOf(site)
		p.shownAs[b], p.members[shown] = shown, append(p.members[shown], b)
	}
	return live
}

// shown returns the base under whose name b appears.
func (p *picture) shown(b memory.Base) memory.Base {
	if shown := p.shownAs[b]; shown != 0 {
		return shown
	}
	if site := p.m.Table.Site(b); site.Age == memory.Gone {
		// Where a block ended makes no difference to a picture.
		site.Context = 0
		return p.m.Table.AddrOf(site)
	}
	return b
}

// liveMembers returns the live blocks that are shown as b, and whether any of the blocks may be freed.
func (p *picture) liveMembers(b memory.Base) (live []memory.Base, freed bool) {
	members := p.members[b]
	if members == nil {
		members = []memory.Base{b}
	}
	for _, member := range members {
		status := p.m.Memory.Status(member)
		if freed = freed || status&memory.Freed != 0; status&memory.Live != 0 {
			live = append(live, member)
		}
	}
	return live, freed
}
