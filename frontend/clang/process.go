package clang

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"time"
)

// MaxIR is the most IR text, in bytes, that is accepted for one file.
const MaxIR = 512 << 20

const maxDiagnostics = 1 << 20

// cappedBuffer keeps the first bytes written to it, and calls overflow if there are more.
type cappedBuffer struct {
	kept     bytes.Buffer
	limit    int
	overflow func()
}

func (b *cappedBuffer) Write(p []byte) (int, error) {
	room := b.limit - b.kept.Len()
	b.kept.Write(p[:min(room, len(p))])
	if len(p) > room {
		b.overflow()
	}
	return len(p), nil
}

// run runs a tool to its end, or to the end of ctx. If the tool fails, the error is an *exec.ExitError.
func run(ctx context.Context, dir, tool string, args []string, environment ...string) (stdout []byte, stderr string, err error) {
	ctx, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	out := cappedBuffer{limit: MaxIR, overflow: func() {
		cancel(fmt.Errorf("its IR is larger than the limit of %d MiB", MaxIR>>20))
	}}
	diagnostics := cappedBuffer{limit: maxDiagnostics, overflow: func() {}}

	cmd := exec.CommandContext(ctx, tool, args...)
	cmd.Dir, cmd.Stdout, cmd.Stderr = dir, &out, &diagnostics
	// This variable rewrites clang's command line, and could turn the optimiser back on.
	cmd.Env = slices.DeleteFunc(cmd.Environ(), func(v string) bool { return strings.HasPrefix(v, "CCC_OVERRIDE_OPTIONS=") })
	cmd.Env = append(cmd.Env, environment...)
	cmd.WaitDelay = 5 * time.Second
	killChildrenToo(cmd)
	err = cmd.Run()
	if ctx.Err() != nil {
		err = context.Cause(ctx)
	}
	return out.kept.Bytes(), diagnostics.kept.String(), err
}

// failure explains an error of run with what the tool said.
func failure(tool, stderr string, err error) error {
	var exit *exec.ExitError
	if !errors.As(err, &exit) {
		return err
	}
	if stderr = strings.TrimSpace(stderr); stderr == "" {
		return fmt.Errorf("%s failed without a word (%w)", filepath.Base(tool), err)
	}
	return fmt.Errorf("%s cannot compile it\n%s", filepath.Base(tool), stderr)
}

// scratch is a temporary directory that is made on first use.
type scratch struct{ dir string }

func (s *scratch) path(name string) (path string, err error) {
	if s.dir == "" {
		if s.dir, err = os.MkdirTemp("", "sunder-"); err != nil {
			return "", err
		}
	}
	return filepath.Abs(filepath.Join(s.dir, name))
}

func (s *scratch) write(name string, text []byte) (string, error) {
	path, err := s.path(name)
	if err != nil {
		return "", err
	}
	return path, os.WriteFile(path, text, 0o600)
}

func (s *scratch) holds(path string) bool {
	return s.dir != "" && strings.Contains(path, filepath.Base(s.dir))
}

func (s *scratch) remove() { _ = os.RemoveAll(s.dir) }
