package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"runtime/debug"
	"slices"
	"strconv"
	"strings"

	"github.com/alecthomas/kong"

	"github.com/sunder/sunder/absint"
	"github.com/sunder/sunder/absint/domains"
	"github.com/sunder/sunder/cmd/internal/config"
)

// commandLine is the grammar of the command line.
type commandLine struct {
	Check      checkCmd      `cmd:"" help:"Find faults, and prove the rest of the checks."`
	Invariants invariantsCmd `cmd:"" help:"Print values and points-to sets, per block."`
	Graph      graphCmd      `cmd:"" help:"Draw the points-to graph."`
	Run        runCmd        `cmd:"" help:"Execute a μLL program."`
	IR         irCmd         `cmd:"" name:"ir" help:"Print the shared IR."`
	Merge      mergeCmd      `cmd:"" help:"Make one run out of several SARIF files."`
	Rules      rulesCmd      `cmd:"" help:"List the rules, or explain one."`

	Version kong.VersionFlag `help:"Print the version."`
	Config  string           `placeholder:"FILE" help:"Read default flags from this project file (default: ${config}, if there is one)."`
	Color   string           `enum:"auto,always,never" default:"auto" placeholder:"WHEN" help:"Use colour: always, never, or auto, which honours NO_COLOR."`
	profileFlags
}

const description = `Sunder proves C programs free of memory and arithmetic errors, or shows where they are not.

Examples:

  sunder check src -- -Iinclude -DNDEBUG
  sunder check build/compile_commands.json --format sarif -o sunder.sarif
  sunder graph list.c --at 24 -o list.svg
  sunder rules use-after-free`

// parse returns the chosen command, or nil after --help, --version or an error.
func parse(env *environment, args []string) (command *kong.Context, flags *commandLine, err error) {
	flags = &commandLine{}
	answered := false
	parser, err := kong.New(flags, kong.Name("sunder"), kong.Description(description),
		kong.Writers(env.stdout, env.stderr), kong.Exit(func(int) { answered = true }),
		kong.ConfigureHelp(kong.HelpOptions{Compact: true, WrapUpperBound: 100}),
		kong.Vars{
			"version":   "sunder " + currentVersion(),
			"config":    config.DefaultName,
			"values":    strings.Join(domains.ValueNames(), ", "),
			"memories":  strings.Join(domains.MemoryNames(), " or "),
			"precision": strconv.Itoa(absint.DefaultPrecision),
			"scale":     fmt.Sprintf("%d to %d", absint.MinPrecision, absint.MaxPrecision),
		})
	if err != nil {
		return nil, nil, err
	}
	if len(args) == 0 {
		parser.Stdout = env.stderr
		_, _ = parser.Parse([]string{"--help"})
		return nil, nil, exitTrouble
	}
	if args[0] == "help" {
		args = append(slices.Clone(args[1:]), "--help")
	}
	if i := slices.Index(args, "--"); i > 0 && !slices.Contains([]string{"run", "merge", "rules"}, args[0]) {
		args, env.clangFlags = args[:i], args[i+1:]
	}
	command, err = parser.Parse(args)
	if answered {
		return nil, nil, nil
	}
	if failed := new(kong.ParseError); errors.As(err, &failed) {
		return nil, nil, usageError(failed)
	}
	return command, flags, err
}

func usageError(failed *kong.ParseError) error {
	if broken := new(projectFileError); errors.As(failed, &broken) {
		return broken
	}
	help := "sunder --help"
	if failed.Context != nil && failed.Context.Selected() != nil {
		help = "sunder " + failed.Context.Selected().Name + " --help"
	}
	if flag, ok := strings.CutPrefix(failed.Error(), "unknown flag -"); ok && strings.IndexAny(flag, "DIUOWfm") == 0 {
		return fmt.Errorf("unknown flag -%c; flags for clang go last, after '--'\nSee '%s'", flag[0], help)
	}
	return fmt.Errorf("%w\nSee '%s'", failed, help)
}

type projectFileError struct{ error }

// BeforeResolve is kong's hook for configuration. It adds the project file.
func (*commandLine) BeforeResolve(ctx *kong.Context) error {
	path := ""
	for _, flag := range ctx.Flags() {
		if flag.Name == "config" {
			path, _ = ctx.FlagValue(flag).(string)
		}
	}
	if path == "" {
		path = config.DefaultName
		if _, err := os.Stat(path); errors.Is(err, fs.ErrNotExist) {
			return nil
		}
	}
	file, err := readProjectFile(path, ctx.Model)
	if err != nil {
		return &projectFileError{err}
	}
	ctx.AddResolver(file)
	return nil
}

func readProjectFile(path string, app *kong.Application) (*config.File, error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = f.Close() }()
	file, err := config.Read(path, f)
	if err != nil {
		return nil, err
	}
	return file, file.Validate(app) // kong would do so only after it has used the values
}

// version is set by a release build, with -ldflags "-X main.version=1.2.3".
var version string

func currentVersion() string {
	if info, ok := debug.ReadBuildInfo(); ok && version == "" && strings.HasPrefix(info.Main.Version, "v") {
		return info.Main.Version[1:]
	}
	if version == "" {
		return "0.0.0-devel"
	}
	return strings.TrimPrefix(version, "v")
}
