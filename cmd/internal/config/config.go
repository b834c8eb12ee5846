// Package config reads the project file, which gives flags their defaults.
package config

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"reflect"
	"regexp"
	"slices"
	"strings"

	"github.com/alecthomas/kong"

	"github.com/sunder/sunder/frontend/source"
)

// DefaultName is the project file that is read from the current directory.
const DefaultName = ".sunder.json"

const maxSize = 1 << 20

// commandLineOnly are the flags that a project file may not set. The file comes
// with the code under analysis, so it must not choose what is written or run.
var commandLineOnly = []string{"output", "cache-dir", "cache-size", "cpu-profile", "heap-profile", "query-driver", "config", "help", "version"}

// File is a project file: a JSON object whose keys are the long names of flags.
type File struct {
	name     string
	settings []setting
}

type setting struct {
	key    string
	line   int
	values []string
	list   bool
}

// Read reads a project file. The name is for messages.
func Read(name string, r io.Reader) (*File, error) {
	raw, err := io.ReadAll(io.LimitReader(r, maxSize+1))
	if err != nil {
		return nil, err
	}
	if len(raw) > maxSize {
		return nil, fmt.Errorf("%s: larger than the limit of %d MiB", name, maxSize>>20)
	}
	text := source.Decode(raw)
	decoder := json.NewDecoder(strings.NewReader(text))
	line, counted := 1, 0
	advance := func() int {
		offset := int(decoder.InputOffset())
		line, counted = line+strings.Count(text[counted:offset], "\n"), offset
		return line
	}
	fail := func(err error) (*File, error) {
		if errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
			err = errors.New("the file ends too early")
		}
		return nil, fmt.Errorf("%s:%d: %w", name, advance(), err)
	}
	if token, err := decoder.Token(); err != nil || token != json.Delim('{') {
		return fail(errors.New(`expected a JSON object, such as {"fail-on": "warning"}`))
	}
	f := &File{name: name}
	for decoder.More() {
		token, err := decoder.Token()
		if err != nil {
			return fail(err)
		}
		s := setting{key: strings.ReplaceAll(fmt.Sprint(token), "_", "-"), line: advance()}
		var value json.RawMessage
		if err := decoder.Decode(&value); err != nil {
			return fail(err)
		}
		if !s.parse(value) {
			return nil, f.errorAt(s, errors.New("expected a string, a number, true, false, or a list of strings"))
		}
		f.settings = append(f.settings, s)
	}
	if _, err := decoder.Token(); err != nil {
		return fail(err)
	}
	if strings.TrimSpace(text[decoder.InputOffset():]) != "" {
		return fail(errors.New("there is more text after the object"))
	}
	return f, nil
}

func (s *setting) parse(value json.RawMessage) bool {
	if s.key == "allocators" && value[0] != '[' {
		value = slices.Concat([]byte("["), value, []byte("]"))
	}
	switch value[0] {
	case '[':
		s.list = true
		if s.key == "allocators" {
			return s.parseObjects(value)
		}
		return json.Unmarshal(value, &s.values) == nil
	case '"':
		s.values = make([]string, 1)
		return json.Unmarshal(value, &s.values[0]) == nil
	case '{', 'n':
		return false
	}
	s.values = []string{string(value)}
	return true
}

// parseObjects keeps each element as text, for its flag to decode.
func (s *setting) parseObjects(value json.RawMessage) bool {
	var objects []json.RawMessage
	err := json.Unmarshal(value, &objects)
	for _, object := range objects {
		s.values = append(s.values, string(object))
	}
	return err == nil
}

func (f *File) errorAt(s setting, err error) error {
	return fmt.Errorf("%s:%d: %q: %w", f.name, s.line, s.key, err)
}

// Validate refuses keys that name no flag of any command, so that a misspelling is not ignored.
func (f *File) Validate(app *kong.Application) error {
	flags := slices.Clone(app.Flags)
	for _, command := range app.Children {
		flags = append(flags, command.Flags...)
	}
	for _, s := range f.settings {
		i := slices.IndexFunc(flags, func(flag *kong.Flag) bool { return flag.Name == s.key })
		var problem string
		switch {
		case i < 0:
			problem = "no such flag; keys are the long names in sunder check --help"
		case slices.Contains(commandLineOnly, s.key):
			problem = "a project file may not set this; give it on the command line"
		case s.list && flags[i].Target.Kind() != reflect.Slice:
			problem = "expected one value, not a list"
		case s.key == "clang" && !regexp.MustCompile(`^clang(-\d+)?$`).MatchString(s.values[0]):
			problem = "a project file may only name clang or clang-N; give a path with --clang"
		case flags[i].Enum != "" && !s.list && !flags[i].EnumMap()[s.values[0]]:
			problem = "expected one of " + strings.Join(flags[i].EnumSlice(), ", ")
		default:
			// A trial, so that the message can give the line.
			err := flags[i].Mapper.Decode(&kong.DecodeContext{Value: flags[i].Value, Scan: kong.Scan().PushTyped(s.value(), kong.FlagValueToken)},
				reflect.New(flags[i].Target.Type()).Elem())
			if err == nil {
				continue
			}
			problem = err.Error()
		}
		return f.errorAt(s, errors.New(problem))
	}
	return nil
}

// Resolve returns the file's value for a flag that the command line left unset, or nil.
func (f *File) Resolve(_ *kong.Context, parent *kong.Path, flag *kong.Flag) (any, error) {
	if flag.Name == "format" && parent.Command != nil && parent.Command.Name != "check" {
		return nil, nil // the other commands have other formats
	}
	for _, s := range slices.Backward(f.settings) {
		if s.key == flag.Name {
			return s.value(), nil
		}
	}
	return nil, nil
}

// value has the untyped form that kong decodes.
func (s setting) value() any {
	if !s.list {
		return s.values[0]
	}
	list := make([]any, len(s.values))
	for i, value := range s.values {
		list[i] = value
	}
	return list
}
