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
	// Implied come before Flags. They make clang behave like the compiler that a database names.
	Implied []string

	optional   []string // the flags from a database, which may be left out if clang rejects them
	lastResort string   // where to look for a header that is found nowhere else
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
	// Doubts name the flags that had to be left out.
	Doubts []Doubt
}

// IsSource reports whether the file's extension is one of C or C++.
func IsSource(path string) bool {
	return slices.Contains([]string{".c", ".i", ".cc", ".cp", ".cpp", ".cxx", ".c++", ".C", ".CC", ".CPP", ".CXX", ".ii"}, filepath.Ext(path))
}

// Compile turns a C or C++ file into unoptimised LLVM text with debug information. It starts one
// process, and more for files in UTF-16, inline definitions, some attributes, and flags that clang does not take.
func (c *Compiler) Compile(ctx context.Context, command Command) (*Output, error) {
	if err := checkName(command); err != nil {
		return nil, err
	}
	job := compilation{Compiler: c, Command: command}
	defer job.temporary.remove()
	if err := job.prepare(); err != nil {
		return nil, err
	}
	out, err := job.run(ctx)
	if err == nil && wantsUnsignedBitFields(slices.Concat(command.Implied, command.Flags)) {
		out, err = job.makeBitFieldsUnsigned(ctx, out)
	}
	if err == nil {
		err = job.addInlineBodies(ctx, out)
	}
	if err == nil {
		err = job.addLostAttributes(ctx, out)
	}
	if err == nil {
		job.markNonStrings(out)
	}
	return out, err
}

// compilation is one file on its way to IR.
type compilation struct {
	*Compiler
	Command
	temporary scratch
	ruleFile  string
	added     []string // flags that come after the command's
	replaced  []string // files that clang reads from a copy
	doubts    []Doubt
}

func (j *compilation) prepare() error {
	var err error
	if j.ruleFile, err = j.temporary.path("rule"); err == nil { // with no temporary directory, only the list of inputs is lost
		j.added = append(j.added, "-MD", "-MF", j.ruleFile)
	}
	if j.needsStdintOverlay() {
		path, err := j.temporary.write("stdint.h", []byte(stdintOverlay()))
		j.added = append(j.added, "-isystem", filepath.Dir(path))
		return err
	}
	return nil
}

func (j *compilation) arguments() []string {
	// -Wno-everything also accepts old C that newer versions refuse by default.
	return slices.Concat(j.Implied, j.Flags, analysisFlags, checkFlags(j.Flags), j.added, []string{"-Wno-everything", "-fno-color-diagnostics",
		"-fno-crash-diagnostics", "-ferror-limit=5", "-Xclang", "-v", "-S", "-emit-llvm", "-o", "-", operand(j.File)})
}

// run compiles, and tries again after each failure that it can mend.
func (j *compilation) run(ctx context.Context) (*Output, error) {
	for {
		text, stderr, err := run(ctx, j.Directory, j.path, j.arguments())
		searchPath, diagnostics := splitVerbose(stderr)
		if err == nil {
			return j.output(text, searchPath)
		}
		switch match := refusedEncoding.FindStringSubmatch(diagnostics); {
		case match != nil && !slices.Contains(j.replaced, match[1]):
			raw, err := os.ReadFile(j.resolve(match[1]))
			if err == nil {
				err = j.replace(match[1], []byte(source.Decode(raw)))
			}
			if err != nil {
				return nil, fmt.Errorf("cannot convert %s from UTF-16, so save it as UTF-8: %w", match[1], err)
			}
		case j.searchLastResort(diagnostics), j.leaveOutRejected(ctx, diagnostics):
		default:
			return nil, failure(j.path, diagnostics+j.advice(diagnostics), err)
		}
	}
}

// replace makes clang read text in place of a file.
func (j *compilation) replace(path string, text []byte) error {
	j.replaced = append(j.replaced, path)
	substitute, err := j.temporary.write(fmt.Sprint("copy-", len(j.replaced)), text)
	j.added = append(j.added, "-Xclang", "-remap-file", "-Xclang", operand(path)+";"+substitute)
	return err
}

var missingHeader = regexp.MustCompile(`fatal error: '(.*)' file not found`)

// searchLastResort adds gcc's own headers if they have the one that is missing. They are not
// searched from the start, since clang cannot read them all.
func (j *compilation) searchLastResort(diagnostics string) bool {
	match := missingHeader.FindStringSubmatch(diagnostics)
	if match == nil || j.lastResort == "" || !exists(filepath.Join(j.lastResort, match[1])) {
		return false
	}
	// gcc's form of the attribute may name a deallocator.
	j.added, j.lastResort = append(j.added, "-idirafter", j.lastResort, "-D__malloc__(...)=__malloc__"), ""
	return true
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

func (j *compilation) advice(diagnostics string) string {
	switch {
	case strings.Contains(diagnostics, "' file not found") && len(j.optional) > 0 && strings.HasPrefix(j.optional[0], "--target="):
		return "If the header belongs to the toolchain, let Sunder ask the compiler for it (--query-driver GLOB), or say where it is (-- -isystem DIR)."
	case strings.Contains(diagnostics, "' file not found"):
		return "Say where the headers are (sunder check PATH -- -I DIR), or pass the build's compile_commands.json."
	case strings.Contains(diagnostics, "No space left on device"):
		return "Free some space in the temporary directory, or set TMPDIR."
	case strings.Contains(diagnostics, "<U+0000>"):
		return "The file holds NUL bytes. If it is in UTF-16 with no byte-order mark, save it as UTF-8."
	}
	return ""
}

func (j *compilation) output(text []byte, searchPath []string) (*Output, error) {
	if len(text) == 0 {
		return nil, errors.New("the compiler wrote no IR: check --clang, and the flags after --")
	}
	out := &Output{IR: text, Doubts: j.doubts}
	lasting := func(paths []string) (kept []string) {
		for _, path := range paths {
			if !j.temporary.holds(path) {
				kept = append(kept, j.resolve(path))
			}
		}
		return kept
	}
	out.SearchPath = lasting(searchPath)
	if rule, err := os.ReadFile(j.ruleFile); err == nil {
		out.Inputs = append([]string{j.Path()}, lasting(prerequisites(string(rule)))...)
	} else if ext := filepath.Ext(j.File); ext == ".i" || ext == ".ii" {
		out.Inputs = []string{j.Path()}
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
