package clang

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"path"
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
	// Err says why the entry's flags could not be read.
	Err error
}

// ReadDatabase reads a compile_commands.json. It keeps only SafeFlags, drops entries
// that are then the same, and never runs a command. Paths in the result are absolute.
func ReadDatabase(file string) ([]Entry, error) {
	text, err := readText(file, maxDatabase)
	if err != nil {
		return nil, err
	}
	return parseDatabase(file, text)
}

type record struct {
	Directory string   `json:"directory"`
	File      string   `json:"file"`
	Command   string   `json:"command"`
	Arguments []string `json:"arguments"`
}

func parseDatabase(file, text string) ([]Entry, error) {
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
	var entries []Entry
	seen := map[string]bool{}
	for decoder.More() {
		start := decoder.InputOffset()
		var r record
		if err := decoder.Decode(&r); err != nil {
			if wrong := new(json.UnmarshalTypeError); errors.As(err, &wrong) {
				err = fmt.Errorf("this entry has an unexpected %s", strings.TrimSuffix(wrong.Value+" in "+wrong.Field, " in "))
			}
			return nil, at(start, err)
		}
		if r.File == "" {
			return nil, at(start, errors.New(`this entry has no "file"`))
		}
		entry := r.entry(home)
		if entry.Err != nil {
			entry.Err = at(start, entry.Err)
		}
		if key := fmt.Sprintf("%q %q %q", entry.File, entry.Directory, entry.Flags); !seen[key] {
			seen[key] = true
			entries = append(entries, entry)
		}
	}
	if _, err := decoder.Token(); err != nil {
		return nil, at(decoder.InputOffset(), err)
	}
	if end := decoder.InputOffset(); strings.TrimSpace(text[end:]) != "" {
		return nil, at(end, errors.New("there is more text after the list"))
	}
	return entries, nil
}

func (r record) entry(home string) Entry {
	var e Entry
	e.Directory = filepath.Clean(Command{Directory: home}.resolve(r.Directory))
	e.File = e.resolve(r.File)
	if clean := filepath.Clean(e.File); clean != e.File && sameFile(clean, e.File) {
		e.File = clean
	}
	args := r.Arguments
	if len(args) == 0 {
		args, e.Err = splitWords(r.Command, runtime.GOOS == "windows")
	}
	if e.Err == nil {
		args, e.Err = (&expander{directory: e.Directory}).expand(args)
	}
	if e.Err == nil && len(args) == 0 {
		e.Err = errors.New(`this entry has neither "command" nor "arguments"`)
	}
	if e.Err == nil {
		e.Flags = SafeFlags(impliedFlags(args))
	}
	e.Foreign = !IsSource(e.File) && !slices.Contains(e.Flags, "-xc") && !slices.Contains(e.Flags, "-xc++")
	return e
}

// sameFile reports whether cleaning a path kept its meaning, which a symbolic link can prevent.
func sameFile(clean, original string) bool {
	a, errA := filepath.EvalSymlinks(clean)
	b, errB := filepath.EvalSymlinks(original)
	return errB != nil || errA == nil && a == b
}

var driverName = pattern(`(?:(\w+(?:-\w+){1,3})-)?(gcc|cc|clang|g\+\+|c\+\+|clang\+\+)(?:-[\d.]+)?(?:-posix|-win32)?`)

// impliedFlags replaces the compiler's name by the flags that the name stands for.
func impliedFlags(args []string) []string {
	name := func() string {
		return strings.TrimSuffix(strings.ToLower(path.Base(strings.ReplaceAll(args[0], `\`, "/"))), ".exe")
	}
	for len(args) > 1 && slices.Contains([]string{"ccache", "sccache", "distcc", "icecc"}, name()) {
		args = args[1:]
	}
	if name() == "cl" || name() == "clang-cl" {
		return fromMicrosoft(args[1:])
	}
	var implied []string
	if match := driverName().FindStringSubmatch(name()); match != nil {
		if match[1] != "" {
			implied = append(implied, "--target="+match[1])
		}
		if strings.HasSuffix(match[2], "++") {
			implied = append(implied, "-xc++")
		}
	}
	return append(implied, args[1:]...)
}

var microsoftFlag = pattern(`[/-](D|U|I|FI|external:I|std:|TP$|TC$|J$)(.*)`)

// fromMicrosoft spells the meaningful flags of cl.exe as gcc does.
func fromMicrosoft(args []string) []string {
	spelling := map[string]string{"D": "-D", "U": "-U", "I": "-I", "FI": "-include", "external:I": "-isystem",
		"std:": "-std=", "TP": "-xc++", "TC": "-xc", "J": "-funsigned-char"}
	flags := slices.Clone(args)
	for i, arg := range args {
		if i > 0 && slices.Contains(takesNext, flags[i-1]) {
			continue
		}
		if match := microsoftFlag().FindStringSubmatch(arg); match != nil && !strings.HasSuffix(arg, "latest") {
			flags[i] = spelling[match[1]] + match[2]
		}
	}
	return flags
}
