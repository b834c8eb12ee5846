package clang

import (
	"path/filepath"
	"slices"
	"strings"
)

// precompiled maps each precompiled header that a database builds to its source.
type precompiled map[string]string

// outputHeader returns the precompiled header that a command line writes, or "".
func outputHeader(args []string) string {
	if i := slices.Index(args, "-o"); i >= 0 && i+1 < len(args) && (strings.HasSuffix(args[i+1], ".gch") || strings.HasSuffix(args[i+1], ".pch")) {
		return args[i+1]
	}
	return ""
}

func (p precompiled) note(c Command, args []string) {
	// CMake compiles an empty source, and names the header itself wherever it is used.
	if output := outputHeader(args); output != "" && !IsSource(c.File) {
		p[filepath.Clean(c.resolve(output))] = c.File
	}
}

// replace makes a command line include the sources of its precompiled headers. Meson names only
// the precompiled file, or a header that gcc finds in that form alone.
func (p precompiled) replace(c Command, args []string) []string {
	if len(p) == 0 {
		return args
	}
	dirs := []string{"."}
	for rest := args; len(rest) > 0; {
		var name, value string
		if name, value, rest = nextFlag(rest); name == "-I" {
			dirs = append(dirs, value)
		}
	}
	args = slices.Clone(args)
	for i := 1; i < len(args); i++ {
		var candidates []string
		switch args[i-1] {
		case "-include-pch":
			candidates = []string{args[i]}
		case "-include":
			for _, dir := range dirs {
				candidates = append(candidates, Command{Directory: dir}.resolve(args[i]+".gch"))
			}
		}
		for _, candidate := range candidates {
			if source := p[filepath.Clean(c.resolve(candidate))]; source != "" {
				args[i-1], args[i] = "-include", source
				break
			}
		}
	}
	return args
}
