package batch

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/sunder/sunder/frontend/clang"
	"github.com/sunder/sunder/frontend/mull"
)

type language uint8

const (
	unknown language = iota
	mullSource
	llvmText
	llvmBitcode
	clangSource
)

func languageOf(path string) language {
	switch ext := filepath.Ext(path); {
	case strings.EqualFold(ext, ".mull"):
		return mullSource
	case strings.EqualFold(ext, ".ll"):
		return llvmText
	case strings.EqualFold(ext, ".bc"):
		return llvmBitcode
	case clang.IsSource(path):
		return clangSource
	}
	return unknown
}

// IsInput reports whether the path has the extension of a file that Sunder reads as code.
func IsInput(path string) bool { return languageOf(path) != unknown }

const databaseName = "compile_commands.json"

// finder turns the user's paths into units that are not read yet.
type finder struct {
	*Batch
	found []*unit
	seen  map[string]bool // real paths, so that links neither repeat a file nor loop
}

func (b *Batch) discover(ctx context.Context) []*unit {
	f := finder{Batch: b, seen: map[string]bool{}}
	for _, path := range b.config.Paths {
		switch info, err := os.Stat(path); {
		case err != nil:
			f.refuse(path, err)
		case info.IsDir():
			f.root(ctx, path)
		case strings.EqualFold(filepath.Ext(path), ".json"):
			f.database(ctx, path)
		case !IsInput(path):
			f.refuse(path, errors.New("unknown kind of file: pass a .c, .i, C++, .ll, .bc or .mull file, a directory, or a "+databaseName))
		default:
			f.file(path, nil)
		}
	}
	return f.found
}

func (f *finder) refuse(path string, err error) {
	if inner := new(fs.PathError); errors.As(err, &inner) && inner.Path == path {
		err = inner.Err
	}
	f.fail(Failure{Path: path, Err: err})
}

// root reads a directory that the user named.
func (f *finder) root(ctx context.Context, dir string) {
	database := filepath.Join(dir, databaseName)
	if _, err := os.Stat(database); err == nil {
		f.Notes = append(f.Notes, fmt.Sprintf("taking the files and flags of %s from %s", dir, database))
		f.database(ctx, database)
		return
	}
	// The usual places for a project's own headers are searched last, so they hide nothing.
	f.directory(dir, []string{"-idirafter", absolute(dir), "-idirafter", filepath.Join(absolute(dir), "include")})
}

func (f *finder) directory(dir string, flags []string) {
	if !f.firstVisit(dir) {
		return
	}
	entries, err := os.ReadDir(dir)
	if err != nil {
		f.refuse(dir, err)
	}
	// Links come last, so that a file is known by its own name if it has one here.
	slices.SortStableFunc(entries, func(x, y fs.DirEntry) int { return int(x.Type()&fs.ModeSymlink) - int(y.Type()&fs.ModeSymlink) })
	for _, entry := range entries {
		path := filepath.Join(dir, entry.Name())
		isDir := entry.IsDir()
		if entry.Type()&fs.ModeSymlink != 0 {
			info, err := os.Stat(path)
			isDir = err == nil && info.IsDir()
		}
		switch {
		case strings.HasPrefix(entry.Name(), "."):
		case isDir && !isBuildInternal(entry.Name()):
			f.directory(path, flags)
		case !isDir && IsInput(path):
			f.file(path, flags)
		}
	}
}

// isBuildInternal recognises the directories in which build tools keep the programs that probe the compiler.
func isBuildInternal(name string) bool { return name == "CMakeFiles" || name == "meson-private" }

func (f *finder) file(path string, flags []string) {
	if f.firstVisit(path) {
		f.add(path, languageOf(path), clang.Command{File: path, Flags: flags})
	}
}

func (f *finder) database(ctx context.Context, path string) {
	if !f.firstVisit(path) {
		return
	}
	entries, err := clang.QueryDatabase(ctx, path, f.config.QueryDrivers)
	if err != nil {
		f.refuse(path, err)
	}
	for _, e := range entries {
		name := shortest(e.File)
		switch _, err := os.Stat(e.Directory); {
		case e.Err != nil:
			f.refuse(name, e.Err)
		case e.Foreign:
			f.omitted = append(f.omitted, omission{skippedFile, name, "it is neither C nor C++"})
		case err != nil:
			f.refuse(name, fmt.Errorf("the directory %s is gone: configure the build again, to refresh %s", e.Directory, path))
		default:
			f.add(name, clangSource, e.Command, e.Doubts...)
		}
	}
}

func (f *finder) add(name string, language language, command clang.Command, doubts ...clang.Doubt) {
	limit := int64(maxFile)
	if language == mullSource {
		limit = mull.MaxBytes
	}
	switch info, err := os.Stat(name); {
	case err != nil:
		f.refuse(name, err)
	case !info.Mode().IsRegular():
		f.refuse(name, errors.New("not a regular file"))
	case info.Size() > limit:
		f.refuse(name, fmt.Errorf("larger than the limit of %d MiB", limit>>20))
	default:
		command.Flags = slices.Concat(command.Flags, f.config.ClangFlags)
		if language == clangSource {
			doubts = slices.Concat(doubts, f.config.Doubts)
		}
		f.found = append(f.found, &unit{name: name, language: language, command: command, doubts: doubts, size: info.Size()})
	}
}

func (f *finder) firstVisit(path string) bool {
	if target, err := filepath.EvalSymlinks(absolute(path)); err == nil {
		path = target
	}
	first := !f.seen[path]
	f.seen[path] = true
	return first
}

// shortest spells an absolute path relative to the current directory, if it lies below that.
func shortest(path string) string {
	if rel, err := filepath.Rel(absolute("."), path); err == nil && filepath.IsLocal(rel) {
		return rel
	}
	return path
}
