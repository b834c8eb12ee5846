package absint_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/frontend/mull/concrete"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/testdata/spelled"
)

// inclusion decides whether a concrete state lies inside an invariant, as a user
// would read it: it follows both from the variables, along every pointer.
type inclusion struct {
	state   concrete.State
	sites   map[concrete.Address]ir.Pos
	objects map[string]result.Object
	// visited has the outcome for each heap cell and block, and nil while that is being decided.
	visited map[cellInBlock]error
}

type cellInBlock struct {
	cell  concrete.Address
	block string
}

func stateInside(state concrete.State, sites map[concrete.Address]ir.Pos, point result.Point) error {
	if !point.Reachable {
		return errors.New("the analysis does not reach this line")
	}
	in := inclusion{state, sites, map[string]result.Object{}, map[cellInBlock]error{}}
	for _, object := range point.Objects {
		in.objects[object.Name] = object
		isVariable := !strings.Contains(object.Name, "@")
		if isVariable && state[concrete.Address{Variable: object.Name}] == nil && isSet(object, "") {
			return fmt.Errorf("%s is unassigned, and said to be set", object.Name)
		}
	}
	for _, address := range state.Addresses() {
		if address.Variable != "" {
			if err := in.slot(state[address], in.objects[address.Variable], ""); err != nil {
				return fmt.Errorf("%s: %w", address.Variable, err)
			}
		}
	}
	return nil
}

func isSet(object result.Object, path string) bool {
	return slices.ContainsFunc(object.Cells, func(c result.Cell) bool { return c.Path == path && c.Unset == result.Never })
}

// slot looks for v in the cell at path or, for a field, in the cell for unknown keys.
func (in inclusion) slot(v concrete.Value, object result.Object, path string) error {
	var inner error
	for _, cell := range object.Cells {
		if cell.Unset == result.Always || cell.Path != path && (path == "" || cell.Path != ".*") {
			continue
		}
		found, err := in.cell(v, cell)
		if found {
			return nil
		}
		if err != nil {
			inner = err
		}
	}
	if inner != nil {
		return inner
	}
	return fmt.Errorf("%s is not in %s%s of %+v", v, object.Name, path, object.Cells)
}

// cell also returns why a target that looked right was not.
func (in inclusion) cell(v concrete.Value, cell result.Cell) (found bool, err error) {
	address, isAddress := v.(concrete.Address)
	object, isObject := v.(concrete.Object)
	if cell.Unknown || cell.Value == "top" {
		return true, nil // also how a field is shown that may hold values of two types
	}
	if !isAddress && !isObject {
		return spelled.Allows(cell.Value, v), nil
	}
	for _, target := range cell.Targets {
		block := in.objects[target.Object]
		switch {
		case isObject && strings.HasPrefix(block.Name, "stack@"), isObject && block.Region == result.Heap:
			err = in.record(object, block)
		case isAddress && address.Variable == target.Object:
			err = nil
		case isAddress && block.Region == result.Heap && block.Pos == in.sites[address]:
			err = in.heapCell(address, block)
		default:
			continue
		}
		if err == nil {
			return true, nil
		}
	}
	return false, err
}

func (in inclusion) heapCell(address concrete.Address, block result.Object) error {
	key := cellInBlock{address, block.Name}
	if _, seen := in.visited[key]; !seen {
		in.visited[key] = nil
		if object, ok := in.state[address].(concrete.Object); ok {
			in.visited[key] = in.record(object, block)
		} else {
			in.visited[key] = in.slot(in.state[address], block, "")
		}
	}
	return in.visited[key]
}

func (in inclusion) record(object concrete.Object, block result.Object) error {
	for _, cell := range block.Cells {
		if name, isField := strings.CutPrefix(cell.Path, "."); isField && object[name] == nil && cell.Unset == result.Never && name != "*" {
			return fmt.Errorf("%s lacks %s%s, which is said to be present", object, block.Name, cell.Path)
		}
	}
	for _, name := range object.Names() {
		if err := in.slot(object[name], block, "."+name); err != nil {
			return err
		}
	}
	return nil
}
