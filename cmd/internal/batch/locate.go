package batch

import (
	"os"
	"path/filepath"

	"github.com/sunder/sunder/frontend/llvm"
)

// locate finds a source file that the unit's debug information names. IR that
// came precompiled may have been made in another directory, or on another
// machine, so its sources are looked for above it and then beside it.
func (u *unit) locate(f llvm.File) string {
	path := f.Path()
	if u.language == clangSource && !isFile(path) && !filepath.IsAbs(f.Name) {
		// A generator's #line names its input from where it wrote its output.
		if beside := filepath.Join(filepath.Dir(absolute(u.name)), f.Name); isFile(beside) {
			return beside
		}
	}
	if u.language == clangSource || filepath.IsAbs(path) && isFile(path) {
		return path
	}
	relative := path
	if filepath.IsAbs(path) {
		relative = f.Name
	}
	home := filepath.Dir(absolute(u.name))
	if target, err := filepath.EvalSymlinks(absolute(u.name)); err == nil {
		home = filepath.Dir(target)
	}
	for dir, last := home, ""; dir != last && !filepath.IsAbs(relative); dir, last = filepath.Dir(dir), dir {
		if candidate := filepath.Join(dir, relative); isFile(candidate) {
			return candidate
		}
	}
	if beside := filepath.Join(home, filepath.Base(path)); isFile(beside) && !isFile(path) {
		return beside
	}
	return path
}

func isFile(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.Mode().IsRegular()
}
