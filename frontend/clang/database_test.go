package clang

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"
)

func write(t *testing.T, path, text string) {
	t.Helper()
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, []byte(text), 0o755); err != nil {
		t.Fatal(err)
	}
}

func utf16(t *testing.T, text string) string {
	t.Helper()
	encoded, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(text)
	if err != nil {
		t.Fatal(err)
	}
	return encoded
}

const sampleDatabase = `[
{"directory": ".", "file": "../a.c", "command": "ccache /usr/bin/cc -DA \"-I../my dir\" -O2 -o a.o -c ../a.c"},
{"directory": ".", "file": "../a.c", "command": "cc -DA \"-I../my dir\" -fPIC -O1 -o shared.o -c ../a.c"},
{"directory": "..", "file": "b.c", "arguments": ["arm-none-eabi-gcc", "@build/flags.rsp", "b.c"], "output": "b.o"},
{"directory": "..", "file": "c.c", "arguments": ["g++-12", "c.c"]},
{"directory": "..", "file": "d.c", "arguments": ["cl.exe", "/DA", "/I", "/Include", "/W4", "d.c"]},
{"directory": "..", "file": "start.S", "arguments": ["cc", "start.S"]},
{"directory": "..", "file": "e.c", "arguments": ["cc", "@build/loop.rsp"]}
]`

func TestReadDatabase(t *testing.T) {
	want := []string{
		`a.c in build: ["-DA" "-I../my dir"]`,
		`b.c in .: ["--target=arm-none-eabi" "-DB" "-DC"]`,
		`c.c in .: ["-xc++"]`,
		`d.c in .: ["-DA" "-I/Include"]`,
		`start.S in .: [] foreign`,
		`e.c in .: [] unreadable`,
	}
	for name, text := range map[string]string{
		"plain":  sampleDatabase,
		"BOM":    "\uFEFF" + sampleDatabase,
		"UTF-16": utf16(t, strings.ReplaceAll(sampleDatabase, "\n", "\r\n")),
	} {
		root := t.TempDir()
		write(t, filepath.Join(root, "build/compile_commands.json"), text)
		write(t, filepath.Join(root, "build/flags.rsp"), "-DB\r\n@build/more.rsp")
		write(t, filepath.Join(root, "build/more.rsp"), "-DC -fplugin=x.so")
		write(t, filepath.Join(root, "build/loop.rsp"), "@build/loop.rsp")
		entries, err := ReadDatabase(filepath.Join(root, "build/compile_commands.json"))
		if err != nil {
			t.Fatal(name, err)
		}
		var got []string
		for _, e := range entries {
			file, _ := filepath.Rel(root, e.File)
			dir, _ := filepath.Rel(root, e.Directory)
			line := fmt.Sprintf("%s in %s: %q", file, dir, e.Flags)
			if e.Foreign {
				line += " foreign"
			}
			if e.Err != nil {
				line += " unreadable"
			}
			got = append(got, line)
		}
		if !slices.Equal(got, want) {
			t.Errorf("%s: got\n%s", name, strings.Join(got, "\n"))
		}
	}
}

var badDatabases = map[string]string{
	``:                            "db.json:1: not a compilation database",
	`{"file": "a.c"}`:             "db.json:1: not a compilation database",
	"[\n{\"file\": \"a.c\"":       "db.json:2: the file ends too early",
	"[{\"file\": \"a.c\"},\n{}]":  `db.json:2: this entry has no "file"`,
	"[\n\n{\"arguments\": \"\"}]": "db.json:3: this entry has an unexpected string in arguments",
	"[\n{file: 1}]":               "db.json:2: invalid character 'f'",
	"[]\n[]":                      "db.json:2: there is more text",
}

func TestBadDatabase(t *testing.T) {
	for text, want := range badDatabases {
		if _, err := newToolchains(nil).parse(t.Context(), "db.json", text); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%q: got %v, want %s", text, err, want)
		}
	}
}

// FuzzDatabase also checks that whatever passes the filter is a flag, and would pass it again.
func FuzzDatabase(f *testing.F) {
	f.Add(sampleDatabase)
	f.Add(`[{"file": "a.c", "command": "cc -include 'a b.h' -Wp,-DX --sysroot=/s -target x -std=c23"}]`)
	for text := range badDatabases {
		f.Add(text)
	}
	path := filepath.Join(f.TempDir(), "db.json")
	f.Fuzz(func(t *testing.T, text string) {
		entries, _ := newToolchains(nil).parse(t.Context(), path, text)
		for _, e := range entries {
			if again := SafeFlags(e.Flags); !slices.Equal(again, e.Flags) {
				t.Errorf("%q filters to %q", e.Flags, again)
			}
			if slices.ContainsFunc(e.Flags, func(flag string) bool { return flag == "" || flag[0] == '@' }) {
				t.Errorf("%q has an empty flag or a response file", e.Flags)
			}
		}
	})
}
