package clang

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"time"

	"github.com/bmatcuk/doublestar/v4"
)

// answer is what a driver says of itself.
type answer struct {
	triple  string
	headers []string
	macros  map[string]string
	err     error
}

const queryTimeout = 30 * time.Second

// passedToDriver are the flags that select a driver's target and library. None makes it load or write anything.
var passedToDriver = pattern(`--target=.*|-m[\w.+=-]+|-nostdinc|-f(no-)?((un)?signed-char|short-(enums|wchar))|-specs=(nano|picolibc)\.specs`)

// query asks a driver about itself, if the user allows that.
func (t *toolchains) query(ctx context.Context, d driver, args []string, command Command) (a answer, asked bool, err error) {
	if d.path == "" || d.family == microsoftFamily || !slices.ContainsFunc(t.queryDrivers, func(glob string) bool {
		matches, _ := doublestar.Match(filepath.ToSlash(glob), filepath.ToSlash(d.path))
		return matches
	}) {
		return a, false, nil
	}
	safe := SafeFlags(args)
	flags := slices.DeleteFunc(slices.Clone(safe), func(flag string) bool { return !passedToDriver().MatchString(flag) })
	for _, flag := range args {
		if strings.HasPrefix(flag, "-specs=") && passedToDriver().MatchString(flag) {
			flags = append(flags, flag)
		}
	}
	if sysroot, ok := lastWith(safe, "--sysroot="); ok {
		flags = append(flags, "--sysroot="+command.resolve(sysroot))
	}
	language := "-xc"
	if command.Flags = safe; d.cplusplus || isCPlusPlus(command) {
		language = "-xc++"
	}
	flags = append(flags, language, "-E", "-dM", "-v", os.DevNull)
	key := d.path + "\x00" + strings.Join(flags, "\x00")
	a, known := t.answers[key]
	if !known {
		a = ask(ctx, d.path, flags)
		t.answers[key] = a
	}
	return a, true, a.err
}

func ask(ctx context.Context, driver string, flags []string) (a answer) {
	ctx, cancel := context.WithTimeout(ctx, queryTimeout)
	defer cancel()
	// An empty directory, so that no file of the project is taken for a specs file.
	var empty scratch
	defer empty.remove()
	if _, a.err = empty.path(""); a.err != nil {
		return a
	}
	macros, stderr, err := run(ctx, empty.dir, driver, flags, "LC_ALL=C")
	if err != nil || !strings.Contains(stderr, "End of search list.") {
		lines := strings.Split(strings.TrimSpace(stderr), "\n")
		reason := lines[max(0, slices.IndexFunc(lines, func(line string) bool { return strings.Contains(line, "error") }))]
		a.err = fmt.Errorf("--query-driver: %s does not answer '%s' as gcc does: %s", driver, strings.Join(flags, " "), reason)
		return a
	}
	a.headers, _ = splitVerbose(stderr)
	_, target, _ := strings.Cut("\n"+stderr, "\nTarget: ")
	target, _, _ = strings.Cut(target, "\n")
	a.triple, a.macros = strings.TrimSpace(target), map[string]string{}
	for line := range strings.Lines(string(macros)) {
		name, value, _ := strings.Cut(strings.TrimPrefix(strings.TrimSpace(line), "#define "), " ")
		a.macros[name] = value
	}
	return a
}

// isNative reports whether the driver builds for the machine that it runs on.
func (a answer) isNative() bool {
	architecture := map[string]string{"amd64": "x86_64", "arm64": "aarch64"}[runtime.GOARCH]
	return a.triple == "" || architecture != "" && strings.HasPrefix(a.triple, architecture+"-") && strings.HasSuffix(a.triple, runtime.GOOS+"-gnu")
}

var typeMacro = pattern(`__(U?INT(_LEAST|_FAST)?(8|16|32|64)_(TYPE|MAX)__|U?INT(8|16|32|64)_C\(c\)|(WINT|CHAR16|CHAR32)_TYPE__)`)

// flags gives clang the driver's types and headers.
func (a answer) flags() (flags []string) {
	for name, value := range a.macros {
		if typeMacro().MatchString(name) {
			flags = append(flags, "-D"+name+"="+value)
		}
	}
	slices.Sort(flags)
	if a.macros["__ARM_SIZEOF_MINIMAL_ENUM"] == "1" {
		flags = append(flags, "-fshort-enums")
	}
	if _, unsigned := a.macros["__CHAR_UNSIGNED__"]; unsigned {
		flags = append(flags, "-funsigned-char")
	} else {
		flags = append(flags, "-fsigned-char")
	}
	flags = append(flags, "-nostdlibinc")
	for _, dir := range a.headers {
		switch {
		case !filepath.IsAbs(dir) || !exists(dir) || isCompilersOwn(dir):
		case strings.Contains(dir, "c++"):
			flags = append(flags, "-isystem"+dir)
		default:
			flags = append(flags, "-idirafter"+dir)
		}
	}
	return flags
}

// isCompilersOwn recognises the headers that come with a compiler, for which clang has its own.
func isCompilersOwn(dir string) bool {
	has := func(name string) bool { return exists(filepath.Join(dir, name)) }
	return filepath.Base(dir) == "include-fixed" || has("stdarg.h") && has("iso646.h") && !has("string.h")
}
