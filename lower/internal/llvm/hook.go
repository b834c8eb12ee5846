package llvm

import (
	"slices"
	"strconv"
	"strings"

	ll "github.com/llir/llvm/ir"
	"github.com/llir/llvm/ir/constant"

	"github.com/sunder/sunder/lower/internal/link"
)

const (
	// defaultPriority is that of a constructor or destructor that states none.
	defaultPriority = 65535
	// earliest is below every priority that can be stated.
	earliest = -1
)

// collectHooks records the constructors or destructors that g lists, if any.
func (m *module) collectHooks(g *ll.Global) {
	var hooks *[]link.Hook
	section, suffix, _ := strings.Cut(strings.TrimPrefix(g.Section, "."), ".")
	switch {
	case g.Init == nil:
		return
	case g.GlobalName == "llvm.global_ctors" || section == "init_array" || section == "preinit_array" || section == "ctors":
		hooks = &m.unit.Constructors
	case g.GlobalName == "llvm.global_dtors" || section == "fini_array" || section == "dtors":
		hooks = &m.unit.Destructors
	default:
		return
	}
	// The older sections are run from their other end, and count their priorities down.
	backwards := section == "ctors" || section == "dtors"
	priority, err := strconv.ParseInt(suffix, 10, 64)
	switch {
	case section == "preinit_array":
		priority = earliest
	case err != nil:
		priority = defaultPriority
	case backwards:
		priority = defaultPriority - priority
	}
	entries := []constant.Constant{g.Init}
	if list, ok := g.Init.(*constant.Array); ok {
		entries = list.Elems
	}
	for _, entry := range entries {
		hook := link.Hook{Priority: priority}
		if record, ok := entry.(*constant.Struct); ok && len(record.Fields) >= 2 {
			hook.Priority, _ = literal(record.Fields[0])
			entry = record.Fields[1]
		}
		target, ok := m.fold(entry)
		if !ok || target.base == nil {
			continue
		}
		if hook.Address = m.addressOf(target); backwards {
			*hooks = slices.Insert(*hooks, 0, hook)
		} else {
			*hooks = append(*hooks, hook)
		}
	}
}
