package clang

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
)

const maxDatabase = 512 << 20

// Entry is one compilation in a compile_commands.json.
type Entry struct {
	Command
	// Foreign entries are in a language other than C and C++.
	Foreign bool
	// Doubts say how the flags may fail to give the code that the build compiles.
	Doubts []Doubt
	// Err says why the entry's flags could not be read.
	Err error
}

// ReadDatabase reads a compile_commands.json. It keeps only SafeFlags, drops entries
// that are then the same, and never runs a command. Paths in the result are absolute.
func ReadDatabase(file string) ([]Entry, error) {
	return QueryDatabase(context.Background(), file, nil)
}

// QueryDatabase is ReadDatabase, but runs each compiler whose absolute path matches one of
// the globs, to ask it for its target, its types and its headers.
func QueryDatabase(ctx context.Context, file string, drivers []string) ([]Entry, error) {
	text, err := readText(file, maxDatabase)
	if err != nil {
		return nil, err
	}
	return newToolchains(drivers).parse(ctx, file, text)
}

type record struct {
	Directory string   `json:"directory"`
	File      string   `json:"file"`
	Command   string   `json:"command"`
	Arguments []string `json:"arguments"`

	start int64 // in the text
}

func (t *toolchains) parse(ctx context.Context, file, text string) ([]Entry, error) {
	home, err := filepath.Abs(filepath.Dir(file))
	if err != nil {
		return nil, err
	}
	decoder := json.NewDecoder(strings.NewReader(text))
	at := func(offset int64, err error) error {
		if errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
			offset, err = int64(len(text)), errors.New("the file ends too early")
		}
		before := len(text) - len(strings.TrimLeft(text[offset:], ", \t\r\n"))
		return fmt.Errorf("%s:%d: %w", file, 1+strings.Count(text[:before], "\n"), err)
	}
	if token, err := decoder.Token(); err != nil || token != json.Delim('[') {
		return nil, at(0, errors.New(`not a compilation database: expected a list of {"directory", "file", "command"}`))
	}
	var records []record
	for decoder.More() {
		start := decoder.InputOffset()
		r := record{start: start}
		if err := decoder.Decode(&r); err != nil {
			if wrong := new(json.UnmarshalTypeError); errors.As(err, &wrong) {
				err = fmt.Errorf("this entry has an unexpected %s", strings.TrimSuffix(wrong.Value+" in "+wrong.Field, " in "))
			}
			return nil, at(start, err)
		}
		if r.File == "" {
			return nil, at(start, errors.New(`this entry has no "file"`))
		}
		records = append(records, r)
	}
	if _, err := decoder.Token(); err != nil {
		return nil, at(decoder.InputOffset(), err)
	}
	if end := decoder.InputOffset(); strings.TrimSpace(text[end:]) != "" {
		return nil, at(end, errors.New("there is more text after the list"))
	}
	entries, commands := make([]Entry, len(records)), make([][]string, len(records))
	headers := precompiled{}
	for i, r := range records {
		entries[i], commands[i] = r.entry(home)
		headers.note(entries[i].Command, commands[i])
	}
	var distinct []Entry
	seen := map[string]bool{}
	for i, e := range entries {
		if e.Err == nil {
			e.Err = t.translate(ctx, &e, headers.replace(e.Command, commands[i]))
		}
		if e.Err != nil {
			e.Err = at(records[i].start, e.Err)
		}
		e.Foreign = !IsSource(e.File) && !slices.Contains(e.Flags, "-xc") && !slices.Contains(e.Flags, "-xc++")
		if key := fmt.Sprintf("%q %q %q %q %q", e.File, e.Directory, e.Flags, e.Implied, e.Doubts); !seen[key] && outputHeader(commands[i]) == "" {
			seen[key] = true
			distinct = append(distinct, e)
		}
	}
	return distinct, ctx.Err()
}

// entry returns the record's paths, and its command line.
func (r record) entry(home string) (e Entry, args []string) {
	e.Directory = filepath.Clean(Command{Directory: home}.resolve(r.Directory))
	e.File = e.resolve(r.File)
	if clean := filepath.Clean(e.File); clean != e.File && sameFile(clean, e.File) {
		e.File = clean
	}
	args = r.Arguments
	if len(args) == 0 {
		args, e.Err = splitWords(r.Command, runtime.GOOS == "windows")
	}
	if e.Err == nil {
		args, e.Err = (&expander{directory: e.Directory}).expand(args)
	}
	if e.Err == nil && len(args) == 0 {
		e.Err = errors.New(`this entry has neither "command" nor "arguments"`)
	}
	return e, args
}

// sameFile reports whether cleaning a path kept its meaning, which a symbolic link can prevent.
func sameFile(clean, original string) bool {
	a, errA := filepath.EvalSymlinks(clean)
	b, errB := filepath.EvalSymlinks(original)
	return errB != nil || errA == nil && a == b
}
