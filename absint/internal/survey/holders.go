package survey

import (
	"encoding/binary"
	"slices"
)

// HoldersOf returns the bytes in which the program may store a pointer into any of some whole objects.
func (s *Survey) HoldersOf(objects Region) Region {
	var key []byte
	for _, part := range objects {
		key = binary.AppendUvarint(key, uint64(part.Object.ID))
	}
	return s.holders.get(string(key), func() Region {
		var holders Gatherer
		wanted := s.setOf(objects)
		for _, o := range s.Objects {
			if !slices.ContainsFunc(o.Holds, wanted.has) {
				continue
			}
			for _, c := range o.written {
				if !c.byClient && slices.ContainsFunc(c.Targets, func(t Target) bool { return wanted.has(t.Object) }) {
					holders.AddBytes(o, Interval{c.at.Lo, c.at.Hi + s.word()})
				}
			}
		}
		return holders.Region()
	})
}
