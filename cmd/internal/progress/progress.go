// Package progress draws a progress bar on a terminal.
package progress

import (
	"fmt"
	"io"
	"strings"
	"sync"
	"time"
)

const (
	interval  = 200 * time.Millisecond // a run shorter than this draws nothing
	barWidth  = 20
	clearLine = "\r\x1b[K"
)

// Bar shows one stage at a time. It is safe for concurrent use. A nil *Bar shows nothing.
type Bar struct {
	terminal io.Writer

	mu          sync.Mutex
	label       string // "" between stages
	done, total int
	started     time.Time
	timer       *time.Timer
	drawn       bool
}

// New returns a bar that draws on a terminal.
func New(terminal io.Writer) *Bar { return &Bar{terminal: terminal} }

// Start begins a stage of so many steps. Call Stop before anything else writes to the terminal.
func (b *Bar) Start(label string, total int) {
	b.locked(func() {
		b.label, b.done, b.total, b.started = label, 0, total, time.Now()
		b.timer = time.AfterFunc(interval, b.draw)
	})
}

// Step counts one step as done.
func (b *Bar) Step() { b.locked(func() { b.done++ }) }

// Stop ends the stage and erases the bar.
func (b *Bar) Stop() {
	b.locked(func() {
		b.timer.Stop()
		if b.drawn {
			_, _ = io.WriteString(b.terminal, clearLine)
		}
		b.label, b.drawn = "", false
	})
}

func (b *Bar) draw() {
	b.locked(func() {
		if b.label == "" {
			return
		}
		filled := barWidth * b.done / max(b.total, 1)
		_, _ = fmt.Fprintf(b.terminal, "%s%s [%-*s] %d/%d %s", clearLine, b.label, barWidth,
			strings.Repeat("=", filled), b.done, b.total, time.Since(b.started).Truncate(time.Second))
		b.drawn = true
		b.timer.Reset(interval)
	})
}

func (b *Bar) locked(f func()) {
	if b != nil {
		b.mu.Lock()
		defer b.mu.Unlock()
		f()
	}
}
