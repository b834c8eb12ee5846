package clang

import (
	"bytes"
	"os"
	"sync"
	"time"
)

// A scan is what the text of a source file or header hints at.
type scan struct {
	hasPlainInline, testsInlining, hasLostAttribute bool
	// nonStrings is worked out on first use, since the headers of the system do not need it.
	nonStrings func() map[string][]int
}

// A version tells a file from what it was before an edit.
type version struct {
	path     string
	size     int64
	modified time.Time
}

// scan reads each version of a file once, since most units share their headers. A file that has gone hints at nothing.
func (c *Compiler) scan(path string) scan {
	info, err := os.Stat(path)
	if err != nil {
		return scan{}
	}
	known, _ := c.scans.LoadOrStore(version{path, info.Size(), info.ModTime()}, sync.OnceValue(func() scan {
		text, _ := os.ReadFile(path)
		return scan{hasPlainInline(text), bytes.Contains(text, []byte("__NO_INLINE__")), hasLostAttribute(text),
			sync.OnceValue(func() map[string][]int {
				text, _ := os.ReadFile(path) // again, so that no text is kept
				return nonStringsIn(text)
			})}
	}))
	return known.(func() scan)()
}
