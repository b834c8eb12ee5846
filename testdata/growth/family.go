package main

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"
)

// family is a way to grow a program that has no fault at any size.
type family struct {
	name     string
	size     int // the smaller of the two that are measured
	generate func(p *program, n int)
}

var families = []family{
	{"mull/statements", 10_000, mullStatements},
	{"mull/variables", 1000, mullVariables},
	{"mull/allocation-sites", 500, mullAllocationSites},
	{"mull/loop-nesting", 20, mullLoopNesting},
	{"mull/files", 100, mullFiles},
	{"C/statements", 5000, cStatements},
	{"C/variables", 500, cVariables},
	{"C/allocation-sites", 200, cAllocationSites},
	{"C/functions", 500, cFunctions},
	{"C/call-depth", 100, cCallDepth},
	{"C/call-depth-twice", 20, cCallDepthTwice},
	{"C/loop-nesting", 20, cLoopNesting},
	{"C/array-length", 10_000, cArrayLength},
	{"C/files", 10, cFiles},
}

// program is a set of source files being written.
type program struct {
	files   map[string]*bytes.Buffer
	current *bytes.Buffer
}

// file starts a file with the given lines.
func (p *program) file(name string, lines ...string) {
	p.current = &bytes.Buffer{}
	p.files[name] = p.current
	p.add(lines...)
}

func (p *program) add(lines ...string) {
	for _, line := range lines {
		p.current.WriteString(line + "\n")
	}
}

// repeat adds the lines for each i from 1 to n, numbered.
func (p *program) repeat(n int, lines ...string) {
	for i := 1; i <= n; i++ {
		for _, line := range lines {
			p.add(numbered(line, i))
		}
	}
}

// numbered puts i in place of $, and i-1 in place of @.
func numbered(text string, i int) string {
	return strings.ReplaceAll(strings.ReplaceAll(text, "$", strconv.Itoa(i)), "@", strconv.Itoa(i-1))
}

// write puts the program of size n into a folder.
func (f family) write(folder string, n int) error {
	p := &program{files: map[string]*bytes.Buffer{}}
	f.generate(p, n)
	if err := os.MkdirAll(folder, 0o755); err != nil {
		return err
	}
	for name, text := range p.files {
		if err := os.WriteFile(filepath.Join(folder, name), text.Bytes(), 0o644); err != nil {
			return fmt.Errorf("writing %s: %w", f.name, err)
		}
	}
	return nil
}
