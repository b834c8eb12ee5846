package witness

import "github.com/sunder/sunder/absint/internal/libc"

var _ libc.Sampler = (*search)(nil)

// SkipSchedules implements libc.Sampler. The ways that are not tried begin at the create, so that they lead into the thread too.
func (s *search) SkipSchedules() {
	s.p.next--
	s.noteUnexplored(s.p)
	s.p.next++
}
