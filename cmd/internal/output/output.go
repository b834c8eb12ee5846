// Package output delivers a finished report to a file or to standard output.
package output

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"syscall"
)

// IsStdout reports whether path stands for standard output.
func IsStdout(path string) bool {
	return path == "" || path == "-" || path == "/dev/stdout" || path == "/dev/fd/1"
}

// Check refuses a path that cannot be written, before any time is spent on what is to go there.
func Check(path string) error {
	if IsStdout(path) {
		return nil
	}
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		return fmt.Errorf("cannot write %s: it is a directory; name a file in it", path)
	}
	if dir, _ := filepath.Split(path); dir != "" {
		if _, err := os.Stat(dir); err != nil {
			return Explain(path, err)
		}
	}
	return nil
}

// Write puts data in the file at path, or on stdout. A regular file is replaced
// whole or not at all, and keeps its permissions and the symbolic links to it.
func Write(path string, stdout io.Writer, data []byte) error {
	if IsStdout(path) {
		_, err := stdout.Write(data)
		return Explain("standard output", err)
	}
	info, err := os.Stat(path)
	if err == nil && !info.Mode().IsRegular() || path == "/dev/stderr" || strings.HasPrefix(path, "/dev/fd/") {
		return Explain(path, writeInPlace(path, data))
	}
	return Explain(path, replace(path, info, data))
}

// writeInPlace serves devices, pipes and open descriptors, which must not be renamed over.
func writeInPlace(path string, data []byte) error {
	f, err := os.OpenFile(path, os.O_WRONLY|os.O_APPEND, 0)
	if err != nil {
		return err
	}
	_, err = f.Write(data)
	return errors.Join(err, f.Close())
}

func replace(path string, old fs.FileInfo, data []byte) error {
	path, err := followLinks(path)
	if err != nil {
		return err
	}
	dir, _ := filepath.Split(path)
	partial := fmt.Sprintf("%s.sunder-%x", dir, rand.Uint64())
	f, err := os.OpenFile(partial, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666) // as the umask allows
	if err != nil {
		return err
	}
	if old != nil {
		_ = f.Chmod(old.Mode().Perm()) // some file systems have no permissions
	}
	_, err = f.Write(data)
	if err = errors.Join(err, f.Close()); err == nil {
		err = os.Rename(partial, path)
	}
	if err != nil {
		_ = os.Remove(partial)
	}
	return err
}

// followLinks returns the file that path leads to, which need not exist yet.
func followLinks(path string) (string, error) {
	for range 40 {
		target, err := os.Readlink(path)
		if err != nil {
			return path, nil
		}
		if dir, _ := filepath.Split(path); !filepath.IsAbs(target) {
			target = dir + target
		}
		path = target
	}
	return "", errors.New("its symbolic links form a loop")
}

// Explain turns a failure to write into a message with the cause and the remedy. It keeps nil.
func Explain(destination string, err error) error {
	if err == nil {
		return nil
	}
	if inner := new(fs.PathError); errors.As(err, &inner) {
		err = inner.Err // its path may be that of the temporary file
	}
	remedy := ""
	switch {
	case errors.Is(err, syscall.EPIPE):
		remedy = "; the reader closed the pipe early, so use -o FILE to keep all the output"
	case errors.Is(err, syscall.ENOSPC), errors.Is(err, syscall.EDQUOT), errors.Is(err, syscall.EFBIG):
		remedy = "; free some space, or write elsewhere with -o"
	case errors.Is(err, fs.ErrNotExist):
		remedy = "; create the directory first"
	case errors.Is(err, fs.ErrPermission), errors.Is(err, syscall.EROFS):
		remedy = "; choose a directory that you may write to"
	}
	return fmt.Errorf("cannot write %s: %w%s", destination, err, remedy)
}
