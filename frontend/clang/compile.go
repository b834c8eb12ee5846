package clang

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/sunder/sunder/frontend/source"
)

// Command says how to compile one file.
type Command struct {
	File      string   // absolute, or relative to Directory
	Directory string   // where clang runs; "" for the current directory
	Flags     []string // from UserFlags, SafeFlags or ReadDatabase
}

// Path returns the file's path as seen from the current directory.
func (c Command) Path() string { return c.resolve(c.File) }

// resolve does not clean the path, since ".." after a symbolic link is not the link's parent.
func (c Command) resolve(path string) string {
	if c.Directory == "" || filepath.IsAbs(path) {
		return path
	}
	return c.Directory + string(filepath.Separator) + path
}

// Output is a compiled file.
type Output struct {
	IR []byte // LLVM text
	// Inputs are the file and all that it includes. They are nil if that could not be told.
	Inputs []string
	// SearchPath lists the directories searched for headers, including those that do not exist.
	SearchPath []string
}

// IsSource reports whether the file's extension is one of C or C++.
func IsSource(path string) bool {
	return slices.Contains([]string{".c", ".i", ".cc", ".cp", ".cpp", ".cxx", ".c++", ".C", ".CC", ".CPP", ".CXX", ".ii"}, filepath.Ext(path))
}

// Compile turns a C or C++ file into unoptimised LLVM text with debug
// information. It starts one process, and one more for each file in UTF-16.
func (c *Compiler) Compile(ctx context.Context, command Command) (*Output, error) {
	if err := checkName(command); err != nil {
		return nil, err
	}
	var temporary scratch
	defer temporary.remove()

	// -Wno-everything also accepts old C that newer versions refuse by default.
	args := slices.Concat(command.Flags, analysisFlags, checkFlags(command.Flags), []string{"-Wno-everything", "-fno-color-diagnostics",
		"-fno-crash-diagnostics", "-ferror-limit=5", "-Xclang", "-v", "-S", "-emit-llvm", "-o", "-", operand(command.File)})
	ruleFile, err := temporary.path("rule")
	if err == nil { // with no temporary directory, only the list of inputs is lost
		args = append(args, "-MD", "-MF", ruleFile)
	}
	var recoded []string
	for {
		text, stderr, err := run(ctx, command.Directory, c.path, args)
		searchPath, diagnostics := splitVerbose(stderr)
		if err == nil {
			out, err := newOutput(command, text, ruleFile, searchPath)
			if err == nil && mayHideInlineBodies(command, out) {
				err = c.addInlineBodies(ctx, command, args, out, &temporary)
			}
			return out, err
		}
		match := refusedEncoding.FindStringSubmatch(diagnostics)
		if match == nil || slices.Contains(recoded, match[1]) {
			return nil, failure(c.path, diagnostics+advice(diagnostics), err)
		}
		recoded = append(recoded, match[1])
		utf8Copy, err := recode(command.resolve(match[1]), &temporary, len(recoded))
		if err != nil {
			return nil, fmt.Errorf("cannot convert %s from UTF-16, so save it as UTF-8: %w", match[1], err)
		}
		args = append(args, "-Xclang", "-remap-file", "-Xclang", operand(match[1])+";"+utf8Copy)
	}
}

var refusedEncoding = regexp.MustCompile(`UTF-16 \(.E\) byte order mark detected in '(.*)', but`)

// checkName refuses the one kind of name that cannot be passed safely: the driver
// hands on the base name, and the compiler proper takes "@x" for a file of flags.
func checkName(command Command) error {
	if name, ok := strings.CutPrefix(filepath.Base(command.File), "@"); ok {
		if _, err := os.Stat(command.resolve(name)); err == nil {
			return fmt.Errorf("clang would read flags from %s, because the name starts with '@': rename the file", name)
		}
	}
	return nil
}

// operand spells a path so that it is taken neither for a flag nor for a response file.
func operand(path string) string {
	if strings.HasPrefix(path, "-") || strings.HasPrefix(path, "@") {
		return "./" + path
	}
	return path
}

func recode(path string, temporary *scratch, number int) (string, error) {
	raw, err := os.ReadFile(path)
	if err != nil {
		return "", err
	}
	utf8Copy, err := temporary.path(fmt.Sprint("utf8-", number))
	if err != nil {
		return "", err
	}
	return utf8Copy, os.WriteFile(utf8Copy, []byte(source.Decode(raw)), 0o600)
}

func advice(diagnostics string) string {
	switch {
	case strings.Contains(diagnostics, "' file not found"):
		return "Say where the headers are (sunder check PATH -- -I DIR), or pass the build's compile_commands.json."
	case strings.Contains(diagnostics, "No space left on device"):
		return "Free some space in the temporary directory, or set TMPDIR."
	case strings.Contains(diagnostics, "<U+0000>"):
		return "The file holds NUL bytes. If it is in UTF-16 with no byte-order mark, save it as UTF-8."
	}
	return ""
}

func newOutput(command Command, text []byte, ruleFile string, searchPath []string) (*Output, error) {
	if len(text) == 0 {
		return nil, errors.New("the compiler wrote no IR: check --clang, and the flags after --")
	}
	out := &Output{IR: text}
	for _, dir := range searchPath {
		out.SearchPath = append(out.SearchPath, command.resolve(dir))
	}
	if rule, err := os.ReadFile(ruleFile); err == nil {
		out.Inputs = []string{command.Path()}
		for _, path := range prerequisites(string(rule)) {
			out.Inputs = append(out.Inputs, command.resolve(path))
		}
	} else if ext := filepath.Ext(command.File); ext == ".i" || ext == ".ii" {
		out.Inputs = []string{command.Path()}
	}
	return out, nil
}

// Disassemble turns a bitcode file into LLVM text.
func (c *Compiler) Disassemble(ctx context.Context, path string) ([]byte, error) {
	var refusal error
	// The newest llvm-dis reads the most versions.
	for _, name := range []string{filepath.Join(filepath.Dir(c.realPath()), "llvm-dis"), newest("llvm-dis", false)} {
		if tool, err := exec.LookPath(name); err == nil {
			text, stderr, err := run(ctx, "", tool, []string{"-o", "-", operand(path)})
			if err == nil {
				return text, nil
			}
			refusal = failure(tool, stderr, err)
		}
	}
	if refusal != nil {
		return nil, refusal
	}
	// Clang puts its own target, and so its data layout, in place of the module's.
	text, stderr, err := run(ctx, "", c.path, []string{"-S", "-emit-llvm", "-Xclang", "-disable-llvm-passes",
		"-Werror=override-module", "-o", "-", "-x", "ir", operand(path)})
	if err != nil {
		return nil, failure(c.path, stderr+"Install llvm-dis to read bitcode for any target.", err)
	}
	return text, nil
}
