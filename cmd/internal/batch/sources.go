package batch

import (
	"bytes"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/sunder/sunder/cmd/internal/cache"
	"github.com/sunder/sunder/frontend/clang"
)

// sources is the part of the file system that one compilation depended on.
type sources struct {
	Files       []string
	SearchPath  []string
	Fingerprint cache.Key
}

// fileState remembers files and directories for one run, since most units share their headers.
type fileState struct {
	files    memo[*fileFacts]
	listings memo[map[string]bool]
}

type fileFacts struct {
	digest   cache.Key
	modified time.Time
	probed   []string // the headers named in __has_include
}

// record describes what a compilation read. It fails if a file changed after the compiler started.
func (s *fileState) record(out *clang.Output, started time.Time) (sources, bool) {
	src := sources{Files: out.Inputs, SearchPath: out.SearchPath}
	var ok bool
	if src.Fingerprint, ok = s.fingerprint(src); !ok {
		return src, false
	}
	for _, path := range src.Files {
		info, err := os.Stat(path)
		if err != nil {
			return src, false
		}
		// A time in the future comes from a wrong clock, not from an edit.
		if t := info.ModTime(); !t.Equal(s.file(path).modified) || t.After(started) && t.Before(time.Now()) {
			return src, false
		}
	}
	return src, true
}

func (s *fileState) unchanged(src sources) bool {
	now, ok := s.fingerprint(src)
	return ok && now == src.Fingerprint
}

// fingerprint covers the contents of the files that were read. It also covers
// which files exist under any name by which one of those could have been
// included, in any directory that could have been searched. So it changes when a
// new header hides an old one, and not when an unrelated file appears.
func (s *fileState) fingerprint(src sources) (cache.Key, bool) {
	var parts []string
	dirs := map[string]bool{}
	for _, dir := range src.SearchPath {
		dirs[withSlash(dir)] = true
	}
	wanted := map[string][]string{} // base names, by the directory part of the included name
	want := func(name string) {
		sub, base := filepath.Split(name)
		wanted[sub] = append(wanted[sub], strings.ToLower(base))
	}
	for _, path := range src.Files {
		facts := s.file(path)
		if facts == nil {
			return cache.Key{}, false
		}
		parts = append(parts, string(facts.digest[:]))
		for _, name := range facts.probed {
			want(name)
		}
		dir, _ := filepath.Split(path)
		dirs[withSlash(dir)] = true
	}
	sorted := slices.Sorted(maps.Keys(dirs))
	for _, path := range src.Files {
		for _, dir := range sorted {
			if name, ok := strings.CutPrefix(filepath.ToSlash(path), dir); ok && !filepath.IsAbs(name) {
				want(name)
			}
		}
	}
	for _, sub := range slices.Sorted(maps.Keys(wanted)) {
		for _, dir := range sorted {
			if present := s.listing(dir + sub); len(present) > 0 {
				for _, base := range wanted[sub] {
					if present[base] {
						parts = append(parts, dir, sub, base)
					}
				}
			}
		}
	}
	return cache.KeyOf(parts...), len(src.Files) > 0
}

// withSlash spells a directory as the prefix that its files have in clang's list of inputs.
func withSlash(dir string) string {
	if dir = filepath.ToSlash(dir); dir != "" && !strings.HasSuffix(dir, "/") {
		dir += "/"
	}
	for strings.HasPrefix(dir, "./") {
		dir = dir[2:]
	}
	return dir
}

// file returns nil for a file that cannot be read.
func (s *fileState) file(path string) *fileFacts {
	return s.files.get(path, func() *fileFacts {
		info, err := os.Stat(path)
		if err != nil || !info.Mode().IsRegular() {
			return nil
		}
		text, err := os.ReadFile(path)
		if err != nil {
			return nil
		}
		return &fileFacts{digest: cache.Digest(text), modified: info.ModTime(), probed: probedHeaders(text)}
	})
}

// listing returns a directory's names in lower case, because file systems may ignore case.
func (s *fileState) listing(dir string) map[string]bool {
	return s.listings.get(dir, func() map[string]bool {
		if dir == "" {
			dir = "."
		}
		entries, _ := os.ReadDir(dir)
		present := make(map[string]bool, len(entries))
		for _, entry := range entries {
			present[strings.ToLower(entry.Name())] = true
		}
		return present
	})
}

func probedHeaders(text []byte) []string {
	var headers []string
	for _, after := range bytes.Split(text, []byte("__has_include"))[1:] {
		call, _, _ := bytes.Cut(after[:min(len(after), 256)], []byte(")"))
		if _, name, ok := bytes.Cut(call, []byte("(")); ok {
			headers = append(headers, string(bytes.Trim(name, " \t<>\"")))
		}
	}
	return headers
}

// memo computes each key's value once, however many goroutines ask.
type memo[T any] struct {
	mu     sync.Mutex
	values map[string]func() T
}

func (m *memo[T]) get(key string, compute func() T) T {
	m.mu.Lock()
	value, ok := m.values[key]
	if !ok {
		if m.values == nil {
			m.values = map[string]func() T{}
		}
		value = sync.OnceValue(compute)
		m.values[key] = value
	}
	m.mu.Unlock()
	return value()
}
