// Package clang finds and runs clang, and reads compile_commands.json.
package clang

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"sync"
)

// Compiler is an installed clang.
type Compiler struct {
	path string // absolute, since clang runs in other directories
	// verdicts has, by a list of flags, the function that says which of them clang takes.
	verdicts *sync.Map
	// scans has, by version of a file, the function that returns its scan.
	scans *sync.Map
}

// Find returns the named clang. For an empty name it returns the "clang" on the
// PATH, or else the newest "clang-N" there. It starts no process.
func Find(name string) (*Compiler, error) {
	if name == "" {
		if name = newest("clang", true); name == "" {
			return nil, errors.New("clang is needed to read C, C++ and bitcode, and is not on the PATH: " +
				"install clang 14 or later (apt install clang, brew install llvm, winget install LLVM.LLVM), or name it with --clang")
		}
	}
	path, err := exec.LookPath(name)
	if err == nil {
		path, err = filepath.Abs(path)
	}
	if err != nil {
		return nil, fmt.Errorf("cannot run clang: %w; give --clang the path of clang 14 or later", err)
	}
	return &Compiler{path: path, verdicts: &sync.Map{}, scans: &sync.Map{}}, nil
}

// newest returns the program "name-N" on the PATH with the highest N, or "".
// The plain name comes first if preferPlain is set, and last otherwise.
func newest(name string, preferPlain bool) string {
	best, err := exec.LookPath(name)
	if err != nil {
		best = ""
	} else if preferPlain {
		return best
	}
	highest := 0
	for _, dir := range filepath.SplitList(os.Getenv("PATH")) {
		if !filepath.IsAbs(dir) {
			continue // it could select a program from the project under analysis
		}
		for _, entry := range namesIn(dir) {
			suffix, ok := strings.CutPrefix(strings.TrimSuffix(entry, ".exe"), name+"-")
			if !ok {
				continue
			}
			if version, err := strconv.Atoi(suffix); err == nil && version > highest {
				if path, err := exec.LookPath(filepath.Join(dir, entry)); err == nil {
					best, highest = path, version
				}
			}
		}
	}
	return best
}

// namesIn lists a directory in no particular order. One that cannot be read is empty.
func namesIn(dir string) []string {
	f, err := os.Open(dir)
	if err != nil {
		return nil
	}
	names, _ := f.Readdirnames(-1)
	_ = f.Close()
	return names
}

// meaningfulVariables change what clang, or the wrapper that stands for it, makes of a file.
var meaningfulVariables = []string{
	"CPATH", "C_INCLUDE_PATH", "CPLUS_INCLUDE_PATH", "INCLUDE", "EXTERNAL_INCLUDE",
	"SDKROOT", "DEVELOPER_DIR", "MACOSX_DEPLOYMENT_TARGET", "SOURCE_DATE_EPOCH",
	"CLANG_NO_DEFAULT_CONFIG", "NIX_CFLAGS_COMPILE",
}

// Identity is a text that changes when the compiler, or an environment variable
// that it heeds, changes. It starts no process.
func (c *Compiler) Identity() string {
	var id strings.Builder
	id.WriteString(c.path + "\x00" + c.realPath())
	if info, err := os.Stat(c.path); err == nil {
		fmt.Fprintf(&id, "\x00%d\x00%d", info.Size(), info.ModTime().UnixNano())
	}
	for _, name := range meaningfulVariables {
		id.WriteString("\x00" + os.Getenv(name))
	}
	return id.String()
}

func (c *Compiler) realPath() string {
	if path, err := filepath.EvalSymlinks(c.path); err == nil {
		return path
	}
	return c.path
}
