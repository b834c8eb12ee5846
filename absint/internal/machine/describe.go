package machine

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/sunder/sunder/absint/check"
	"github.com/sunder/sunder/absint/internal/verdict"
	"github.com/sunder/sunder/absint/memory"
	"github.com/sunder/sunder/absint/result"
	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

// The functions here word the faults of memory. They copy what they need from the
// state at once, and leave the formatting until a finding is known to be reported.

func pick(certain bool, is, may string) string {
	if certain {
		return is
	}
	return may
}

// quoted returns a source spelling in quotes, or else a description.
func quoted(name, otherwise string) string {
	if name == "" {
		return otherwise
	}
	return "'" + name + "'"
}

// spell returns a number, or a range of them as "0 to 7".
func spell(r num.Range) string {
	if n, single := r.Singleton(); single {
		return n.String()
	}
	const huge = 1 << 31
	low, high := r.Lo().Less(num.Of(-huge+1)), num.Of(huge-3).Less(r.Hi())
	switch {
	case low && high:
		return "any number of"
	case high:
		return r.Lo().String() + " or more"
	case low:
		return r.Hi().String() + " or fewer"
	}
	return r.Lo().String() + " to " + r.Hi().String()
}

func counted(r num.Range, unit string) string {
	if n, single := r.Singleton(); single && n.Equal(num.Of(1)) {
		return "1 " + unit
	}
	return spell(r) + " " + unit + "s"
}

// position returns "index 8", "index 0 to 9" or "an unknown index".
func position(kind string, r num.Range) string {
	if r.Lo().Less(num.Of(-1<<30)) && num.Of(1<<30).Less(r.Hi()) {
		return "an unknown " + kind
	}
	if r.Lo().Less(num.Of(-1<<31 + 1)) {
		return kind + " " + r.Hi().String() + " or less"
	}
	return kind + " " + spell(r)
}

func (m *Machine) blockName(b memory.Base) string {
	site := m.Table.Site(b)
	switch o := site.Object; {
	case o == nil:
		return "function '" + site.Func.Name + "'"
	case o.Name != "":
		return "'" + o.Name + "'"
	case o.Storage == ir.Heap:
		return "a heap block"
	case o.Storage == ir.Global && o.ReadOnly:
		return "a literal"
	case o.Storage == ir.Global:
		return "a static object"
	}
	return "a block on the stack"
}

// blockNotes says where b comes from.
func (m *Machine) blockNotes(b memory.Base) []result.Note {
	o := m.Table.Site(b).Object
	switch {
	case b == 0 || o == nil || o.Pos.Line == 0:
		return nil
	case o.Name != "":
		return []result.Note{{Pos: o.Pos, Message: "'" + o.Name + "' is declared here"}}
	case o.Storage == ir.Global:
		return []result.Note{{Pos: o.Pos, Message: "the literal is here"}}
	}
	return []result.Note{{Pos: o.Pos, Message: m.BirthOf(b)}}
}

// BirthOf returns "the block is allocated here" or "the stream is opened here".
func (m *Machine) BirthOf(b memory.Base) string {
	w := m.wordingOf(b)
	return w.noun + " is" + strings.TrimPrefix(w.subject, w.noun)
}

// releasedName returns "a block that is freed" or "a stream that is closed".
func (m *Machine) releasedName(b memory.Base, adverb string) string {
	w := m.wordingOf(b)
	return "a" + strings.TrimPrefix(w.noun, "the") + " that is " + adverb + w.verb
}

// action returns "write of 4 bytes", or "read of 6 bytes by 'strcpy'".
func action(write bool, size num.Range, callee string) string {
	s := pick(write, "write of ", "read of ") + counted(size, "byte")
	if callee != "" {
		s += " by '" + callee + "'"
	}
	return s
}

func (m *Machine) describeFlaw(a access, f flaw, certain bool) verdict.Detail {
	size, callee, origin := m.Range(a.size), m.Callee, a.pointer.Content.Origin
	name, write, scalar := a.pointer.Name, a.write, a.scalar
	var released memory.Origin
	if f.base != 0 {
		released = m.Memory.Released(f.base)
	}
	return func() (string, []result.Note) {
		doing := action(write, size, callee)
		through := doing + " through " + quoted(name, "a pointer")
		switch {
		case f.rule == check.NullDereference:
			return through + pick(name != "", ", which ", " that ") + pick(certain, "is null", "may be null"), m.notesOf(origin)
		case f.rule == check.OutOfBounds:
			return m.describeBounds(doing, name, f, scalar, certain), m.blockNotes(f.base)
		case f.base == 0:
			return through + ", whose target is not known", m.notesOf(origin)
		case f.rule == check.InvalidPointer && m.Table.Site(f.base).Object == nil:
			return through + pick(certain, ", which points to ", ", which may point to ") + m.blockName(f.base), nil
		case f.rule == check.InvalidPointer:
			return through + pick(certain, " goes to ", " may go to ") + m.blockName(f.base) + ", which is read-only", m.blockNotes(f.base)
		case f.rule == check.UseAfterScope:
			return through + pick(certain, " goes to ", " may go to ") + m.blockName(f.base) + " after its life has ended",
				append(m.blockNotes(f.base), m.notesOf(released)...)
		}
		return through + pick(certain, " goes to ", " may go to ") + m.releasedName(f.base, ""),
			append(m.blockNotes(f.base), m.notesOf(released)...)
	}
}

func (m *Machine) describeBounds(doing, pointer string, f flaw, scalar, certain bool) string {
	o, block := m.Table.Site(f.base).Object, m.blockName(f.base)
	if o.Name == "" && pointer != "" {
		block = "the block that '" + pointer + "' points to"
	}
	doubt := pick(certain, "", ", may be out of bounds")
	if m.isUnsized(f.base) {
		return fmt.Sprintf("%s at %s of %s, whose size only the caller knows%s", doing, position("offset", f.offsets), block, doubt)
	}
	element, single := f.size.Singleton()
	if o.Source != nil && o.Source.Shape == ir.ArrayShape && o.Source.Elem != nil {
		single = single && element.Equal(num.Of(o.Source.Elem.Size))
	} else {
		single = single && o.Source == nil
	}
	if multiples := num.Top().Mul(f.size); scalar && single && f.offsets.Leq(multiples) && f.limit.Leq(multiples) {
		return fmt.Sprintf("%s at %s of %s, which has %s%s",
			doing, position("index", f.offsets.Quo(f.size)), block, counted(f.limit.Quo(f.size), "element"), doubt)
	}
	return fmt.Sprintf("%s at %s of %s, which has %s%s", doing, position("offset", f.offsets), block, counted(f.limit, "byte"), doubt)
}

func (m *Machine) describeUnset(s *Slot, t *target, certain bool) verdict.Detail {
	var b memory.Base
	if len(t.places) > 0 {
		b = t.places[0].Base
	}
	name, pointer, callee := s.Name, s.Pointer.Name, m.Callee
	var fields []string
	keyed := s.Key != nil
	if keyed {
		fields = m.selector(s, memory.Place{}).Fields
	}
	return func() (string, []result.Note) {
		if keyed {
			field := "the field"
			if len(fields) == 1 {
				field = "field '" + fields[0] + "'"
			}
			return quoted(pointer, "the object") + pick(certain, " does not have ", " may not have ") + field, nil
		}
		what := quoted(name, "what "+quoted(pointer, "the pointer")+" points to")
		if o := m.Table.Site(b).Object; name == "" && o != nil && o.Name != "" {
			what = quoted(o.Name, "")
		}
		return what + pick(certain, " is read", " may be read") + pick(callee != "", " by '"+callee+"'", "") + " before it is set", m.blockNotes(b)
	}
}

func describeUnsetVariable(o *ir.Object, certain bool) verdict.Detail {
	return func() (string, []result.Note) {
		if o == nil || o.Name == "" {
			return pick(certain, "a value is used that was never set", "a value may be used that was never set"), nil
		}
		message := "'" + o.Name + "'" + pick(certain, " is read", " may be read") + " before it is set"
		if o.Record || o.Pos.Line == 0 {
			return message, nil
		}
		return message, []result.Note{{Pos: o.Pos, Message: "'" + o.Name + "' is declared here"}}
	}
}

func (m *Machine) describeUnsetBytes(p Scalar, b memory.Base, certain bool) verdict.Detail {
	callee := m.Callee
	return func() (string, []result.Note) {
		return quoted(callee, "the call") + pick(certain, " reads", " may read") + " bytes of " +
			quoted(p.Name, m.blockName(b)) + " that are not set", m.blockNotes(b)
	}
}

func (m *Machine) describeUnterminated(p Scalar, b memory.Base, certain bool) verdict.Detail {
	callee := m.Callee
	return func() (string, []result.Note) {
		return quoted(callee, "the call") + pick(certain, " reads", " may read") + " past the end of " +
			quoted(p.Name, m.blockName(b)) + pick(certain, ", which has no", ", which is not known to have a") + " terminating zero", m.blockNotes(b)
	}
}

func describeMistyped(s *Slot, certain bool) verdict.Detail {
	name := s.Name
	return func() (string, []result.Note) {
		return quoted(name, "the field") + pick(certain, " holds", " may hold") + " a value of another type than is expected here", nil
	}
}

func (m *Machine) describeBadFree(p Scalar, f flaw, certain bool) verdict.Detail {
	callee := cmp.Or(m.Callee, "free")
	var released memory.Origin
	if f.base != 0 {
		released = m.Memory.Released(f.base)
	}
	return func() (string, []result.Note) {
		given := "'" + callee + "' is given " + quoted(p.Name, "a pointer")
		points := pick(certain, ", which points ", ", which may point ")
		switch {
		case f.base == 0:
			return given + ", whose target is not known", m.notesOf(p.Content.Origin)
		case f.rule == check.DoubleFree:
			return given + points + "to " + m.releasedName(f.base, "already "), append(m.blockNotes(f.base), m.notesOf(released)...)
		case f.offsets.IsEmpty():
			return given + points + "to " + m.blockName(f.base) + ", not to a heap block", m.blockNotes(f.base)
		}
		return given + points + "to " + position("offset", f.offsets) + " of its block, not to the start", m.blockNotes(f.base)
	}
}

// The rest word the faults of arithmetic.

var operationNames = map[ir.Op]string{
	ir.OpAdd: "addition", ir.OpSub: "subtraction", ir.OpMul: "multiplication",
	ir.OpDiv: "division", ir.OpRem: "remainder", ir.OpShl: "left shift",
}

func describeOverflow(v *ir.Value, r num.Range, certain bool) verdict.Detail {
	return func() (string, []result.Note) {
		operation := "signed " + operationNames[v.Op]
		if name := cmp.Or(v.Name(0), v.Name(1)); name != "" {
			operation += " on '" + name + "'"
		}
		if n, single := r.Singleton(); single {
			return fmt.Sprintf("%s gives %s, which does not fit in %d bits", operation, n, v.Type.Bits), nil
		}
		return fmt.Sprintf("%s %s %d bits", operation, pick(certain, "overflows", "may overflow"), v.Type.Bits), nil
	}
}

func describeDivision(v *ir.Value, r num.Range, certain bool) verdict.Detail {
	return func() (string, []result.Note) {
		message := operationNames[v.Op] + " by " + quoted(v.Name(1), "a divisor") + pick(v.Name(1) != "", ", which ", " that ") + pick(certain, "is zero", "may be zero")
		if v.Name(1) == "0" {
			message = operationNames[v.Op] + " by zero"
		}
		if !certain && isFew(r) {
			message += " (it is " + spell(r) + ")"
		}
		return message, nil
	}
}

func describeInexact(v *ir.Value, certain bool) verdict.Detail {
	return func() (string, []result.Note) {
		return "division of " + quoted(v.Name(0), "the dividend") + " by " + quoted(v.Name(1), "the divisor") +
			pick(certain, " leaves a remainder", " may leave a remainder"), nil
	}
}

func describeShift(v *ir.Value, r num.Range, certain bool) verdict.Detail {
	return func() (string, []result.Note) {
		return fmt.Sprintf("shift of a %d-bit value by %s, %s 0 to %d", v.Type.Bits, counted(r, "bit"),
			pick(certain, "which is outside", "which may be outside"), v.Type.Bits-1), nil
	}
}

func describeNegativeShift(v *ir.Value, certain bool) verdict.Detail {
	return func() (string, []result.Note) {
		return fmt.Sprintf("left shift of %s, which %s negative", quoted(v.Name(0), "a signed value"), pick(certain, "is", "may be")), nil
	}
}

func describeIndex(v *ir.Value, r num.Range, certain bool) verdict.Detail {
	return func() (string, []result.Note) {
		if v.Has(ir.Length) {
			return fmt.Sprintf("the length of %s %s zero or negative", quoted(v.Name(0), "a variable-length array"), pick(certain, "is", "may be")), nil
		}
		return fmt.Sprintf("%s at %s of %s, which has %s%s", action(v.Has(ir.Writes), num.Exactly(v.Scale), ""), position("index", r),
			quoted(v.Name(0), "an array"), counted(num.Single(v.Int), "element"), pick(certain, "", ", may be out of bounds")), nil
	}
}
