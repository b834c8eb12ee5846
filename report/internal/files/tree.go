// Package files names and reads the source files that a result speaks of.
package files

import (
	"net/url"
	"os"
	"path/filepath"
	"regexp"
	"strings"
)

// Tree gives one File for all spellings of a path.
type Tree struct {
	dir    string           // the working directory
	root   string           // of the repository under analysis; may be empty
	byName map[string]*File // by every spelling met, and by File.Name
	byPath map[string]*File
	byURI  map[string]*File
}

// NewTree resolves names against dir, which must be absolute. The repository is
// the one that holds the inputs, or else dir.
func NewTree(dir string, inputs []string) *Tree {
	t := &Tree{dir: resolve(dir), byName: map[string]*File{}, byPath: map[string]*File{}, byURI: map[string]*File{}}
	for _, input := range inputs {
		path := t.absolute(input)
		root := repository(resolve(filepath.Dir(path)))
		if info, err := os.Stat(path); root == "" || err == nil && info.IsDir() {
			if own := repository(resolve(path)); own != "" {
				root = own
			}
		}
		// Of nested repositories the outer one holds all inputs.
		if _, outer := Below(root, t.root); t.root == "" || outer {
			t.root = root
		}
	}
	if t.root == "" {
		t.root = repository(t.dir)
	}
	return t
}

// File returns the file with that name, which need not exist.
func (t *Tree) File(name string) *File {
	if f := t.byName[name]; f != nil {
		return f
	}
	path := t.canonical(t.absolute(name))
	f := t.byPath[path]
	if f == nil {
		f = &File{Path: path, Name: path}
		if near, err := filepath.Rel(t.dir, path); err == nil && len(near) < len(path) {
			f.Name = near
		}
		if f.URI = uri(t.base(path), path); t.byURI[f.URI] != nil {
			f.URI = uri("", path) // two repositories have a file of this name
		}
		t.byPath[path], t.byURI[f.URI], t.byName[f.Name] = f, f, f
	}
	t.byName[name] = f
	return f
}

// ByURI returns the File, already met, that has this URI, or nil.
func (t *Tree) ByURI(uri string) *File { return t.byURI[uri] }

// Relativize makes a compiler's message about the named file the same from every
// directory, by spelling paths from the repository's root.
func (t *Tree) Relativize(message, name string) string {
	if name != "" && !filepath.IsAbs(name) {
		place := regexp.MustCompile(`(^|\s)` + regexp.QuoteMeta(strings.ToValidUTF8(name, "")) + `:`)
		message = place.ReplaceAllString(message, "${1}"+strings.ReplaceAll(t.File(name).Path, "$", "$$")+":")
	}
	base := t.base(t.dir)
	if base == filepath.Dir(base) {
		return message
	}
	return strings.ReplaceAll(message, base+string(filepath.Separator), "")
}

// absolute does not clean the path, since "link/.." is not the link's directory.
func (t *Tree) absolute(name string) string {
	if filepath.IsAbs(name) {
		return name
	}
	return t.dir + string(filepath.Separator) + name
}

// canonical follows symbolic links, except those that lead out of the repository.
func (t *Tree) canonical(path string) string {
	target := resolve(path)
	base := t.base(target)
	if _, inside := Below(base, target); inside {
		return target
	}
	path = filepath.Clean(path)
	for dir := filepath.Dir(path); dir != filepath.Dir(dir); dir = filepath.Dir(dir) {
		if _, inside := Below(base, resolve(dir)); inside {
			if kept := filepath.Join(resolve(dir), path[len(dir):]); resolve(kept) == target {
				return kept
			}
		}
	}
	return target
}

// base returns the directory that the URI of path is relative to.
func (t *Tree) base(path string) string {
	if t.root != "" {
		return t.root
	}
	if root := repository(path); root != "" {
		return root
	}
	return t.dir
}

func uri(base, path string) string {
	if rest, inside := Below(base, path); inside {
		// A colon in the first segment would read as a scheme.
		return strings.ReplaceAll((&url.URL{Path: filepath.ToSlash(rest)}).EscapedPath(), ":", "%3A")
	}
	return (&url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(path), "/")}).String()
}

// PathOf undoes the encoding of a File's URI.
func PathOf(uri string) string {
	if parsed, err := url.Parse(uri); err == nil {
		return parsed.Path
	}
	return uri
}

// Below returns path relative to dir, and whether it lies inside.
func Below(dir, path string) (rest string, inside bool) {
	rest, err := filepath.Rel(dir, path)
	return rest, dir != "" && err == nil && filepath.IsLocal(rest)
}

// resolve follows the links in as much of path as exists.
func resolve(path string) string {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		return target
	}
	path = filepath.Clean(path)
	if parent := filepath.Dir(path); parent != path {
		return filepath.Join(resolve(parent), filepath.Base(path))
	}
	return path
}

// repository returns the top of the Git work tree around path, or "". A
// submodule counts as part of the repository that includes it.
func repository(path string) string {
	found := ""
	for ; ; path = filepath.Dir(path) {
		marker := filepath.Join(path, ".git")
		if _, err := os.Stat(marker); err == nil {
			found = path
			if !strings.Contains(filepath.ToSlash(string(readRegular(marker))), "/modules/") {
				return found
			}
		}
		if path == filepath.Dir(path) {
			return found
		}
	}
}
