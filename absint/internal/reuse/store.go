// Package reuse keeps the outcomes of analyses from one run to the next. An outcome is used again only if
// all that its analysis could read is the same, but for where the functions lie in their files.
//
// That is told by three kinds of digest: one of the world, one for each function that the analysis met, and
// one for each summary that it applied. The last leaves out the notes, so an edit that keeps a summary spreads no further.
package reuse

import (
	"maps"
	"slices"
	"sync/atomic"

	"github.com/sunder/sunder/absint/internal/codec"
	"github.com/sunder/sunder/absint/internal/pending"
	"github.com/sunder/sunder/absint/internal/summary"
)

// Store has the records of the last run, and collects those of this one. Goroutines may share it. A nil *Store keeps nothing.
type Store struct {
	*program
	old        *oldTable
	oldRecords map[string]string
	table      *table
	records    memo[string, string]
	// neededSize is that of the table when it last had no texts to spare. It is 0 if all records are written anew.
	neededSize int

	published memo[codec.Pointer, export]
	needs     memo[**pending.Notes, *summary.Needs]

	// Reused and Redone count the analyses.
	Reused, Redone atomic.Int64
}

// Open returns a store with what Save returned in an earlier run of this build. Anything else counts as nothing.
func Open(saved []byte, in Inputs, jobs int) (*Store, error) {
	p, err := newProgram(in, jobs)
	if err != nil {
		return nil, err
	}
	s := &Store{program: p}
	if codec.Try(func() { s.load(&codec.Input{Rest: string(saved)}) }) != nil {
		s = &Store{program: p, table: newTable(nil, p.objects)}
	}
	return s, nil
}

func (s *Store) load(in *codec.Input) {
	if in.Text() != string(s.world[:]) {
		codec.Fail("the world has changed")
	}
	s.neededSize = int(in.Int())
	texts := make([]string, in.Count())
	for i := range texts {
		texts[i] = in.Text()
	}
	s.old, s.oldRecords = newOldTable(texts, s.names), map[string]string{}
	// Regions are in the order of their objects, and so is the work on them.
	last := int32(-1)
	for range in.Count() {
		if o, exists := s.old.things[in.Below(len(texts))].(*object); exists {
			if o.ID <= last {
				codec.Fail("the objects have changed places")
			}
			last = o.ID
		}
	}
	for range in.Count() {
		name := in.Text()
		s.oldRecords[name] = in.Text()
	}
	if s.table = newTable(texts, s.objects); s.table.size > s.neededSize+s.neededSize/2 {
		s.table, s.neededSize = newTable(nil, s.objects), 0
	}
}

// IsWarm reports whether the last run left anything that may serve.
func (s *Store) IsWarm() bool { return s.old != nil }

// Save returns the records that this run has made or used. No analysis may be running.
func (s *Store) Save() []byte {
	const overhead = 8
	size := s.table.size + overhead*(len(s.table.texts)+len(s.objects)+overhead)
	for name, record := range s.records.answers {
		size += len(name) + len(record) + overhead
	}
	out := codec.Output{Bytes: make([]byte, 0, size)}
	out.Text(string(s.world[:]))
	if s.neededSize == 0 {
		s.neededSize = s.table.size
	}
	out.Int(int64(s.neededSize))
	out.Uint(uint64(len(s.table.texts)))
	for _, text := range s.table.texts {
		out.Text(text)
	}
	out.Uint(uint64(len(s.objects)))
	for _, name := range s.table.objects {
		out.Uint(uint64(name))
	}
	out.Uint(uint64(len(s.records.answers)))
	for _, name := range slices.Sorted(maps.Keys(s.records.answers)) {
		out.Text(name)
		out.Text(s.records.answers[name])
	}
	return out.Bytes
}
