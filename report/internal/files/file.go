package files

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/sunder/sunder/frontend/source"
)

// File is a source file. It is read on first use, and is empty if that fails.
type File struct {
	Path string // absolute
	Name string // relative to the working directory, if that is shorter
	URI  string // relative to the repository, or else a file: URI

	once  sync.Once
	raw   []byte
	lines []string
	// rawLines are the lines as the compiler saw them, if decoding changed them.
	rawLines []string
}

// maxSize is far above any file that people write or generate as C.
const maxSize = 256 << 20

// readRegular keeps away from pipes and devices, which could block for ever.
func readRegular(path string) []byte {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() || info.Size() > maxSize {
		return nil
	}
	raw, err := os.ReadFile(path)
	if err != nil {
		return nil
	}
	return raw
}

func (f *File) load() {
	f.once.Do(func() {
		if f.raw = readRegular(f.Path); f.raw == nil {
			return
		}
		text := source.Decode(f.raw)
		f.lines = splitLines(text)
		// Clang counts the bytes of the file, a byte-order mark included. μLL and
		// UTF-16 files are decoded before anything counts.
		wide := bytes.IndexByte(f.raw, 0) >= 0 && !strings.Contains(text, "\x00")
		if text != string(f.raw) && !wide && !f.HasExtension(".mull") {
			f.rawLines = splitLines(string(f.raw))
		}
	})
}

var lineBreaks = strings.NewReplacer("\r\n", "\n", "\r", "\n")

func splitLines(text string) []string {
	return strings.Split(strings.TrimSuffix(lineBreaks.Replace(text), "\n"), "\n")
}

// HasExtension reports whether the file's name ends so, in either case.
func (f *File) HasExtension(extension string) bool {
	return strings.EqualFold(filepath.Ext(f.Path), extension)
}

// Raw returns the bytes on disk.
func (f *File) Raw() []byte {
	f.load()
	return f.raw
}

// Lines returns the decoded text, without line breaks.
func (f *File) Lines() []string {
	f.load()
	return f.lines
}

// Line returns line n, counted from 1, or "" if there is none.
func (f *File) Line(n int32) string {
	if lines := f.Lines(); n >= 1 && int(n) <= len(lines) {
		return lines[n-1]
	}
	return ""
}

// DecodedColumn turns a front end's column into one that counts bytes of the decoded line.
func (f *File) DecodedColumn(line, column int32) int32 {
	if column < 1 {
		return 0
	}
	f.load()
	if line < 1 || int(line) > len(f.rawLines) || int(column) > len(f.rawLines[line-1])+1 {
		return column
	}
	return int32(len(source.Decode([]byte(f.rawLines[line-1][:column-1])))) + 1
}

// Span returns the word or character at a decoded column, as columns of UTF-16
// units with the end exclusive. The end is 0 if the line is not that long.
func (f *File) Span(line, column int32) (start, end int) {
	text, at := f.Line(line), int(column)-1
	if at < 0 {
		return 0, 0
	}
	if at >= len(text) {
		return units(text) + at - len(text) + 1, 0
	}
	rest := text[at:]
	word := rest[:len(rest)-len(strings.TrimLeftFunc(rest, inWord))]
	if word == "" {
		_, size := utf8.DecodeRuneInString(rest)
		word = rest[:size]
	}
	start = units(text[:at]) + 1
	return start, start + units(word)
}

func inWord(r rune) bool { return r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r) }

func units(text string) int {
	n := 0
	for _, r := range text {
		n += utf16.RuneLen(r)
	}
	return n
}
