package absint_test

import (
	"go/build"
	"io/fs"
	"path/filepath"
	"strings"
	"testing"
)

// TestLayersStayApart checks direct imports, which is enough: no allowed package imports a forbidden one.
func TestLayersStayApart(t *testing.T) {
	const module = "github.com/sunder/sunder/"
	engine := []string{"absint/internal/product", "absint/internal/machine", "absint/internal/interp", "absint/domains"}
	forbidden := map[string][]string{
		".":      {"frontend", "lower", "report", "cmd"},
		"value":  append([]string{"absint/memory"}, engine...),
		"memory": append([]string{"absint/value"}, engine...),
	}
	for root, banned := range forbidden {
		imports := 0
		err := filepath.WalkDir(root, func(dir string, entry fs.DirEntry, err error) error {
			if err != nil || !entry.IsDir() {
				return err
			}
			pkg, _ := build.ImportDir(dir, 0) // a folder with no Go files has no imports
			for _, imported := range pkg.Imports {
				imports++
				for _, prefix := range banned {
					if strings.HasPrefix(imported, module+prefix) {
						t.Errorf("absint/%s imports %s", dir, imported)
					}
				}
			}
			return nil
		})
		if err != nil || imports == 0 {
			t.Errorf("%s: read %d imports: %v", root, imports, err)
		}
	}
}
