package main

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"os"
	"strings"

	"golang.org/x/term"

	"github.com/sunder/sunder/cmd/internal/output"
	"github.com/sunder/sunder/cmd/internal/progress"
	"github.com/sunder/sunder/frontend/source"
	"github.com/sunder/sunder/report/text"
)

// environment is the outside world as a command sees it.
type environment struct {
	ctx            context.Context // ends on Ctrl-C
	stdout, stderr io.Writer
	color          string   // auto, always or never
	clangFlags     []string // the arguments after "--"
}

// say prints a remark on stderr. File names and compiler messages cannot control the terminal through it.
func (env *environment) say(format string, args ...any) {
	lines := strings.Split(strings.TrimRight(fmt.Sprintf(format, args...), "\n"), "\n")
	for i, line := range lines {
		lines[i] = source.Printable(strings.TrimSuffix(line, "\r"))
	}
	_, _ = fmt.Fprintf(env.stderr, "sunder: %s\n", strings.Join(lines, "\n"))
}

func (env *environment) complain(err error) { env.say("error: %v", err) }

// deliver renders the whole of a report, and only then writes it to path or stdout.
func (env *environment) deliver(path string, render func(io.Writer) error) error {
	var data bytes.Buffer
	if err := render(&data); err != nil {
		return err
	}
	if err := env.ctx.Err(); err != nil {
		return err
	}
	return output.Write(path, env.stdout, data.Bytes())
}

// styleFor returns the style of text that goes to path or stdout.
func (env *environment) styleFor(path string) text.Style {
	if output.IsStdout(path) {
		return env.style(env.stdout)
	}
	return env.style(io.Discard)
}

func (env *environment) style(w io.Writer) text.Style {
	return text.Style{Color: useColor(env.color, isTerminal(w))}
}

func useColor(setting string, terminal bool) bool {
	return setting == "always" || setting == "auto" && terminal && os.Getenv("NO_COLOR") == ""
}

// progress returns nil unless stderr is a terminal.
func (env *environment) progress() *progress.Bar {
	if !isTerminal(env.stderr) {
		return nil
	}
	return progress.New(env.stderr)
}

// isTerminal reports whether w is a terminal that understands escape sequences.
func isTerminal(w io.Writer) bool {
	f, ok := w.(*os.File)
	return ok && os.Getenv("TERM") != "dumb" && term.IsTerminal(int(f.Fd())) && enableEscapes(f)
}
