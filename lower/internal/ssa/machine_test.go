package ssa

import (
	"fmt"
	"math/rand/v2"
	"slices"

	"github.com/sunder/sunder/ir"
)

// word is a value at run time. The zero word is unset.
type word struct {
	set    bool
	bits   uint64 // or a pointer's offset
	object *ir.Object
}

// machine runs the generated functions, naive or not. It shares no code with the passes.
type machine struct {
	inputs *rand.Rand
	values map[*ir.Value]word
	memory map[word]word
	// events are the calls and the checks in order, with their lines. A fault is the last.
	events []string
	onCall func(call *ir.Value)
}

const maxEvents = 80

func newMachine(seed uint64) *machine {
	return &machine{inputs: rand.New(rand.NewPCG(seed, 1)), values: map[*ir.Value]word{}, memory: map[word]word{}}
}

func truncated(bits uint64, t ir.Type) word {
	spare := 64 - max(t.Bits, 1)
	return word{set: true, bits: bits << spare >> spare}
}

func (m *machine) get(v *ir.Value) word {
	switch v.Op {
	case ir.OpConst:
		return truncated(v.Int.Uint64(), v.Type)
	case ir.OpAddr:
		return word{true, v.Int.Uint64(), v.Object}
	}
	return m.values[v]
}

func (m *machine) integer(v *ir.Value, signed bool) int64 {
	if spare := 64 - max(v.Type.Bits, 1); signed {
		return int64(m.get(v).bits) << spare >> spare
	}
	return int64(m.get(v).bits)
}

func (m *machine) log(v *ir.Value, what string) {
	m.events = append(m.events, fmt.Sprint(v.Pos.Line, ": ", what))
}

func (m *machine) run(f *ir.Function) {
	m.values[f.Params[0]] = truncated(1, i32)
	for b, edge := f.Blocks[0], 0; len(m.events) < maxEvents; {
		incoming := map[*ir.Value]word{}
		for _, v := range b.Instrs {
			if v.Op == ir.OpPhi {
				incoming[v] = m.get(v.Args[edge])
			}
		}
		for _, v := range b.Instrs[:len(b.Instrs)-1] {
			if v.Op == ir.OpPhi {
				m.values[v] = incoming[v]
			} else if fault := m.execute(v); fault != "" {
				m.log(v, fault)
				return
			}
			if len(m.events) == maxEvents {
				return
			}
		}
		if len(b.Succs) == 0 {
			return
		}
		b, edge = follow(b, m.successor(b.Terminator()))
	}
}

func (m *machine) successor(end *ir.Value) int {
	switch end.Op {
	case ir.OpBranch:
		return 1 - int(m.get(end.Args[0]).bits)
	case ir.OpSwitch:
		for i, label := range end.Cases {
			if truncated(label.Uint64(), end.Args[0].Type) == m.get(end.Args[0]) {
				return i + 1
			}
		}
	}
	return 0
}

// follow returns successor j of b, and the place of that edge among its predecessors.
func follow(b *ir.Block, j int) (*ir.Block, int) {
	succ, place := b.Succs[j], -1
	for _, earlier := range b.Succs[:j+1] {
		if earlier == succ {
			place += 1 + slices.Index(succ.Preds[place+1:], b)
		}
	}
	return succ, place
}

func (m *machine) execute(v *ir.Value) (fault string) {
	var args [3]word
	for i, arg := range v.Args {
		args[i] = m.get(arg)
	}
	result := args[0]
	switch v.Op {
	case ir.OpAssume, ir.OpBind:
	case ir.OpBegin, ir.OpEnd:
		delete(m.memory, m.get(address(v.Object)))
	case ir.OpStore:
		m.memory[args[0]] = args[1]
	case ir.OpLoad, ir.OpRead:
		if v.Op == ir.OpLoad {
			result = m.memory[args[0]]
		}
		if !result.set && !v.Has(ir.Raw) {
			return "unset read"
		}
	case ir.OpOffset:
		if result.bits += v.Int.Uint64(); len(v.Args) > 1 {
			result.bits += uint64(v.Scale * m.integer(v.Args[1], true))
		}
	case ir.OpCall:
		m.log(v, fmt.Sprint("call ", args[1]))
		m.onCall(v)
		result = truncated(m.inputs.Uint64N(4)-1, v.Type)
	case ir.OpSelect:
		result = args[2-args[0].bits]
	case ir.OpDiv:
		if m.log(v, "division"); args[1].bits == 0 {
			return "by zero"
		}
		result.bits /= args[1].bits
	default:
		if v.Type.Kind != ir.Ptr {
			result = truncated(uint64(m.compute(v)), v.Type)
		}
	}
	m.values[v] = result
	return ""
}

func (m *machine) compute(v *ir.Value) int64 {
	x, y := m.integer(v.Args[0], v.Has(ir.Signed)), m.integer(v.Args[len(v.Args)-1], v.Has(ir.Signed))
	switch v.Op {
	case ir.OpConvert:
		return x
	case ir.OpNot:
		return ^x
	case ir.OpAdd:
		return x + y
	case ir.OpSub:
		return x - y
	case ir.OpAnd:
		return x & y
	case ir.OpOr:
		return x | y
	case ir.OpXor:
		return x ^ y
	}
	if v.Op == ir.OpEq && x == y || v.Op == ir.OpNe && x != y || v.Op == ir.OpLt && x < y || v.Op == ir.OpLe && x <= y {
		return 1
	}
	return 0
}
