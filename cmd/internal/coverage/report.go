package main

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/sunder/sunder/ir"
)

// A report has the functions of each file, by its real path. A file that several programs include has them several times.
type report map[string][]function

type function struct {
	Name      string
	Count     int64
	Regions   []region
	Filenames []string
}

// A region is a range of source that has one count, in the order of llvm-cov's numbers.
type region [8]int64

const (
	startLine = iota
	startColumn
	endLine
	endColumn
	count
	fileID
	expandedFileID
	kind
)

// The kinds of region that hold code. The text of a macro has a file ID of its own for each expansion.
const (
	code = iota
	expansion
)

func readReport(path string) (report, error) {
	text, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	var export struct {
		Type string
		Data []struct{ Functions []function }
	}
	if err := json.Unmarshal(text, &export); err != nil || export.Type != "llvm.coverage.json.export" {
		return nil, fmt.Errorf("%s: not the JSON that llvm-cov export writes", path)
	}
	r := report{}
	for _, data := range export.Data {
		for _, f := range data.Functions {
			if f.Count > 0 && len(f.Filenames) > 0 && len(f.Regions) > 0 {
				file := realPath(f.Filenames[0])
				r[file] = append(r[file], f)
			}
		}
	}
	return r, nil
}

func realPath(path string) string {
	if absolute, err := filepath.Abs(path); err == nil {
		path = absolute
	}
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		return resolved
	}
	return path
}

// entered reports whether the function of that name in a file ran. The report puts "FILE:" before a static one.
func (r report) entered(name string, pos ir.Pos) bool {
	return slices.ContainsFunc(r[realPath(pos.File)], func(f function) bool { return f.Name[strings.LastIndex(f.Name, ":")+1:] == name })
}

// ran reports whether the code at a position surely ran. All of a macro has the position of its name, so all of it must have run.
func (r report) ran(pos ir.Pos) bool {
	at := []int64{int64(pos.Line), int64(pos.Column)}
	return slices.ContainsFunc(r[realPath(pos.File)], func(f function) bool {
		var around []region
		for _, x := range f.Regions {
			if x[fileID] == 0 && x[kind] <= expansion && slices.Compare(x[startLine:endLine], at) <= 0 && slices.Compare(at, x[endLine:count]) < 0 {
				around = append(around, x)
			}
		}
		return len(around) > 0 && !slices.ContainsFunc(around, func(x region) bool { return !f.ranWhole(x) })
	})
}

func (f function) ranWhole(x region) bool {
	return x[count] > 0 && (x[kind] == code || !slices.ContainsFunc(f.Regions, func(inner region) bool {
		return inner[fileID] == x[expandedFileID] && inner[fileID] > x[fileID] && inner[kind] <= expansion && !f.ranWhole(inner)
	}))
}
