package cache

import (
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// onDisk is roughly the room that an entry takes, in whole blocks.
func onDisk(size int64) int64 { return (size/4096 + 1) * 4096 }

// Trim removes the entries used longest ago once the cache is past its limit.
//
// Listing a full cache costs more than a small analysis, so a run does it with
// a chance in proportion to what it wrote: on average once in every sixteenth
// of the limit. That needs no state shared between runs.
func (c *Cache) Trim() {
	if c == nil || rand.Int64N(c.limit/16+1) >= c.written.Swap(0) {
		return
	}
	listing, _ := os.ReadDir(c.dir)
	var entries []fs.FileInfo
	for _, entry := range listing {
		if info, err := entry.Info(); err == nil && strings.HasSuffix(entry.Name(), suffix) {
			entries = append(entries, info)
		}
	}
	slices.SortFunc(entries, func(a, b fs.FileInfo) int { return b.ModTime().Compare(a.ModTime()) })
	room := c.limit - c.limit/8
	for _, entry := range entries {
		if room -= onDisk(entry.Size()); room < 0 {
			_ = os.Remove(filepath.Join(c.dir, entry.Name()))
		}
	}
}
