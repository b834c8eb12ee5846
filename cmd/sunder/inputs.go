package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/bmatcuk/doublestar/v4"

	"github.com/sunder/sunder/cmd/internal/batch"
	"github.com/sunder/sunder/cmd/internal/cache"
	"github.com/sunder/sunder/cmd/internal/output"
	"github.com/sunder/sunder/frontend/clang"
	"github.com/sunder/sunder/lower"
)

// inputFlags say what to read, for every command that takes programs.
type inputFlags struct {
	Paths []string `arg:"" name:"path" help:"A .c, .i, C++, .ll, .bc or .mull file, a directory, or a compile_commands.json. Flags for clang follow '--'."`

	Entry       []string `group:"Input" sep:"none" placeholder:"NAME" help:"Start at this function. Repeatable. The default is main, or else every exported function."`
	Each        bool     `group:"Input" help:"Analyse every file alone."`
	Program     string   `group:"Input" placeholder:"FILE" help:"Of several programs, take only the one whose main is in this file."`
	Clang       string   `group:"Input" placeholder:"PATH" help:"The compiler (default: clang, or else the newest clang-N)."`
	QueryDriver []string `group:"Input" placeholder:"GLOB" help:"Run the compilers of a compile_commands.json whose paths match, to ask for their target and headers."`
	ClangFlags  []string `group:"Input" hidden:"" sep:"none"` // the project file's form of "--"

	Interrupt    []string       `group:"Input" sep:"none" placeholder:"NAME" help:"This function is an interrupt handler, and may run at any time. Repeatable."`
	DeviceMemory []addressRange `group:"Input" placeholder:"RANGE" help:"Allow constant addresses only here, as in 0x40000000-0x5fffffff or 0xe000e000+0x1000. Repeatable."`

	Jobs      int      `group:"Resources" short:"j" placeholder:"N" help:"Use this many workers (default: one for each processor)."`
	Timeout   duration `group:"Resources" placeholder:"TIME" help:"Give up on a file, or leave the rest of a program unproven, after this long, such as 90s or 5m."`
	CacheDir  string   `group:"Resources" placeholder:"DIR" env:"SUNDER_CACHE_DIR" help:"Keep the cache here, not in the user's cache directory."`
	CacheSize uint16   `group:"Resources" placeholder:"MIB" default:"1024" help:"Keep the cache to about this size (default: ${default})."`
	NoCache   bool     `group:"Resources" help:"Neither read nor write the cache."`
	Stats     bool     `group:"Resources" help:"Print the time of each stage, and the costliest functions."`
}

// duration also accepts a bare number, as seconds.
type duration time.Duration

func (d *duration) UnmarshalText(text []byte) error {
	spelling := string(text)
	if _, err := strconv.ParseFloat(spelling, 64); err == nil {
		spelling += "s"
	}
	parsed, err := time.ParseDuration(spelling)
	if err != nil || parsed < 0 {
		return fmt.Errorf("expected a time such as 90s or 5m, not %q", text)
	}
	*d = duration(parsed)
	return nil
}

// session is one command's work on a batch.
type session struct {
	*batch.Batch
	env     *environment
	flags   *inputFlags
	cache   *cache.Cache
	started time.Time
}

// open checks that the destination can be written, and reads the inputs. Close the session when done.
func (f *inputFlags) open(env *environment, destination string, lowering lower.Options) (*session, error) {
	if err := checkDestination(destination, f.Paths); err != nil {
		return nil, err
	}
	if f.Jobs < 0 {
		return nil, errors.New("--jobs must be at least 1")
	}
	for _, glob := range f.QueryDriver {
		if !doublestar.ValidatePattern(filepath.ToSlash(glob)) || !filepath.IsAbs(glob) && !strings.HasPrefix(glob, "**") {
			return nil, fmt.Errorf("--query-driver %s: expected a glob for absolute paths, such as '/opt/**/arm-none-eabi-*'", glob)
		}
	}
	jobs := f.Jobs
	if jobs == 0 {
		jobs = runtime.GOMAXPROCS(0)
	}
	flags, err := f.compilerFlags(env)
	if err != nil {
		return nil, err
	}
	s := &session{env: env, flags: f, cache: f.openCache(), started: time.Now()}
	s.Batch, err = batch.Load(env.ctx, batch.Config{
		Paths: f.Paths, Clang: f.Clang, ClangFlags: flags, QueryDrivers: f.QueryDriver, Doubts: clang.DroppedFlags(f.ClangFlags),
		Entries: f.Entry, Hardware: f.hardware(), Each: f.Each, Lowering: lowering,
		Jobs: jobs, Timeout: time.Duration(f.Timeout), Cache: s.cache, Progress: env.progress(),
	})
	if err != nil {
		return nil, err
	}
	if f.Program != "" {
		return s, s.narrow(f.Program)
	}
	for _, note := range s.Notes {
		env.say("note: %s", note)
	}
	return s, nil
}

func (s *session) close() { s.cache.Trim() }

// checkDestination guards against "-o main.c", which is one missing word away from "-o out main.c".
func checkDestination(path string, inputs []string) error {
	if _, err := os.Stat(path); err == nil && !output.IsStdout(path) {
		if batch.IsInput(path) || slices.ContainsFunc(inputs, func(input string) bool { return sameFile(input, path) }) {
			return fmt.Errorf("-o %s would overwrite a source or an input; choose another name", path)
		}
	}
	return output.Check(path)
}

func (f *inputFlags) compilerFlags(env *environment) ([]string, error) {
	// The project file is trusted no more than a compilation database.
	flags, ignored, err := clang.UserFlags(append(clang.SafeFlags(f.ClangFlags), env.clangFlags...))
	if len(ignored) > 0 {
		env.say("note: ignoring %s: Sunder compiles without optimisation or instrumentation, so that no fault is lost",
			strings.Join(ignored, " "))
	}
	return append(clang.OptimiserMacros(slices.Concat(f.ClangFlags, ignored)), flags...), err
}

func (f *inputFlags) openCache() *cache.Cache {
	dir := f.CacheDir
	if home, err := os.UserCacheDir(); dir == "" && err == nil {
		dir = filepath.Join(home, "sunder")
	}
	if f.NoCache || dir == "" {
		return nil
	}
	return cache.Open(dir, int64(f.CacheSize)<<20)
}

// narrow keeps the programs that are known by that file.
func (s *session) narrow(file string) error {
	all := s.runnable()
	s.Programs = slices.DeleteFunc(slices.Clone(all), func(p *batch.Program) bool { return !names(file, p.Path()) })
	if len(s.Programs) == 0 {
		s.reportFailures(s.Failures())
		return fmt.Errorf("--program %s: there is no such program; there are: %s", file, listPrograms(all))
	}
	return nil
}

// runnable returns the programs that have something to analyse.
func (s *session) runnable() []*batch.Program {
	return slices.DeleteFunc(slices.Clone(s.Programs), func(p *batch.Program) bool { return p.Unused })
}

// reportFailures prints the inputs that could not be analysed. One cause, such as a missing clang, is told once.
func (s *session) reportFailures(failures []batch.Failure) {
	var firsts []batch.Failure
	others := map[string][]string{}
	for _, f := range failures {
		paths, repeated := others[f.Err.Error()]
		if repeated {
			paths = append(paths, f.Path)
		} else {
			firsts = append(firsts, f)
		}
		others[f.Err.Error()] = paths
	}
	for _, f := range firsts {
		if paths := others[f.Err.Error()]; len(paths) > 0 {
			s.env.complain(fmt.Errorf("%w\nThe same goes for: %s", f, strings.Join(paths, ", ")))
		} else {
			s.env.complain(f)
		}
	}
}

var errNothing = errors.New("nothing to analyse: the inputs define no main and export no function; name one with --entry")

// finish ends a command whose only findings are its failures. The error, if any, is the command's own.
func (s *session) finish(err error) error {
	if s.env.ctx.Err() != nil {
		return s.env.ctx.Err()
	}
	s.reportFailures(s.Failures())
	if len(s.Failures()) > 0 && (err == nil || errors.Is(err, errNothing)) {
		return exitTrouble
	}
	return err
}

func listPrograms(programs []*batch.Program) string {
	paths := make([]string, len(programs))
	for i, p := range programs {
		paths[i] = p.Path()
	}
	return listSome(paths)
}

func listSome(items []string) string {
	const most = 8
	if len(items) > most {
		return fmt.Sprintf("%s and %d more", strings.Join(items[:most], ", "), len(items)-most)
	}
	return strings.Join(items, ", ")
}

// names reports whether the user's spelling is the path, or the end of it.
func names(spelling, path string) bool {
	if _, err := os.Stat(spelling); err == nil {
		return sameFile(spelling, path)
	}
	return strings.HasSuffix("/"+filepath.ToSlash(path), "/"+strings.TrimPrefix(filepath.ToSlash(filepath.Clean(spelling)), "/"))
}

func sameFile(a, b string) bool {
	infoA, errA := os.Stat(a)
	infoB, errB := os.Stat(b)
	return errA == nil && errB == nil && os.SameFile(infoA, infoB)
}
