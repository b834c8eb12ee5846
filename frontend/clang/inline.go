package clang

import (
	"bytes"
	"context"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"
)

// At -O0 clang leaves out the body of a C99 or GNU inline definition, which the real build may
// run. It emits the body if it is told to optimise, and the optimiser can be held back. That
// takes more processes, so it is done only for files that may have such a definition.

var (
	comment = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|//[^\n]*|/\*(?s:.*?)\*/`)
	})
	inlineWord = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`\b(?:inline|__inline|__inline__|__extern_inline)\b`)
	})
	wordOrMark = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`[\w$]+|\S`) })
	// aboutInline matches where the word is only tested for, or given another spelling.
	aboutInline = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`^\s*#\s*(?:pragma|ifn?def|undef|define\s+(?:inline|__inline|__inline__)\s).*|\bdefined\s*\(?\s*_*inline_*\b`)
	})
)

// ownFiles returns the paths of the inputs, except the headers of the system and the toolchain.
func (c Command) ownFiles(out *Output) []string {
	system := systemDirectories(c, out.SearchPath)
	return slices.Concat([]string{c.Path()}, slices.DeleteFunc(slices.Clone(out.Inputs), func(path string) bool {
		return path == c.Path() || slices.ContainsFunc(system, func(dir string) bool { return strings.HasPrefix(filepath.Clean(path), dir) })
	}))
}

func isCPlusPlus(command Command) bool {
	ext := filepath.Ext(command.File)
	return slices.Contains(command.Flags, "-xc++") || IsSource(command.File) && ext != ".c" && ext != ".i" && !slices.Contains(command.Flags, "-xc")
}

// systemDirectories returns the directories of the search path that no flag names, each with its final separator.
func systemDirectories(command Command, searchPath []string) (dirs []string) {
	named := map[string]bool{}
	for args := command.Flags; len(args) > 0; {
		var name, value string
		if name, value, args = nextFlag(args); slices.Contains(takesDirectory, name) {
			named[filepath.Clean(command.resolve(value))] = true
		}
	}
	for _, dir := range searchPath {
		if dir = filepath.Clean(dir); !named[dir] {
			dirs = append(dirs, dir+string(filepath.Separator))
		}
	}
	return dirs
}

// hasPlainInline reports whether a line has the keyword inline, and no static among the same specifiers.
func hasPlainInline(text []byte) bool {
	if bytes.IndexByte(text, 0) >= 0 { // UTF-16
		text = bytes.ReplaceAll(text, []byte{0}, nil)
	}
	has := func(text []byte) bool {
		for line := range bytes.Lines(text) {
			if bytes.Contains(line, []byte("inline")) && lacksStatic(aboutInline().ReplaceAll(line, nil)) {
				return true
			}
		}
		return false
	}
	return bytes.Contains(text, []byte("inline")) && has(comment().ReplaceAll(text, []byte(" ")))
}

// lacksStatic reports whether some inline on a line has no static in its own declaration and its own brackets.
func lacksStatic(line []byte) bool {
	type specifiers struct{ inline, static bool }
	open, plain := []specifiers{{}}, false
	end := func() {
		last := &open[len(open)-1]
		plain, *last = plain || last.inline && !last.static, specifiers{}
	}
	for _, token := range wordOrMark().FindAll(line, -1) {
		switch last := &open[len(open)-1]; string(token) {
		case "(", "[":
			open = append(open, specifiers{})
		case ")", "]":
			end()
			open = open[:max(len(open)-1, 1)]
		case ";", "{", "}", ",", "=":
			end()
		case "static":
			last.static = true
		default:
			last.inline = last.inline || inlineWord().Match(token)
		}
	}
	for ; len(open) > 0; open = open[:len(open)-1] {
		end()
	}
	return plain
}

// addInlineBodies compiles again, and replaces the IR if that brings any body to light.
func (j *compilation) addInlineBodies(ctx context.Context, out *Output) error {
	if isCPlusPlus(j.Command) {
		return nil
	}
	wanted, testsInlining := out.Inputs == nil || slices.ContainsFunc(j.Flags, inlineWord().MatchString), false
	for _, path := range j.ownFiles(out) {
		s := j.scan(path)
		wanted, testsInlining = wanted || s.hasPlainInline, testsInlining || s.testsInlining
	}
	if !wanted {
		return nil
	}
	// The macros stay those of -O0. They come first, so that the command's own win.
	args := slices.Concat([]string{"-U__OPTIMIZE__", "-D__NO_INLINE__"}, j.arguments(),
		[]string{"-fno-strict-aliasing", "-Xclang", "-O1", "-Xclang", "-disable-llvm-passes"})
	if !testsInlining { // the inline functions of the C library only stand for calls that have models
		args = append(args, "-D__NO_INLINE__")
	}
	text, stderr, err := run(ctx, j.Directory, j.path, args)
	if err != nil {
		_, diagnostics := splitVerbose(stderr)
		return failure(j.path, diagnostics, err)
	}
	if !bytes.Contains(text, []byte("\ndefine available_externally ")) {
		return nil
	}
	if out.IR = text; !bytes.Contains(text, []byte(" alwaysinline ")) {
		return nil
	}
	// Functions that must be inlined, such as those of intrinsics, have no lines of their own. -O0 inlines them.
	path, err := j.temporary.write("inline.ll", text)
	if err != nil {
		return nil //nolint:nilerr // they then stay calls
	}
	_, triple, _ := bytes.Cut(text, []byte("\ntarget triple = \""))
	triple, _, _ = bytes.Cut(triple, []byte(`"`))
	if text, _, err = run(ctx, "", j.path, []string{"--target=" + string(triple), "-O0", "-w", "-fno-discard-value-names", "-S", "-emit-llvm", "-o", "-", path}); err == nil {
		out.IR = text
	}
	return ctx.Err()
}
