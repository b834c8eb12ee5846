package link

import (
	"fmt"
	"iter"
	"slices"

	"github.com/sunder/sunder/ir"
	"github.com/sunder/sunder/ir/num"
)

// A pointer that is made from a constant becomes an address in a global that stands for device memory.
// The analysis then follows it through calls and memory like any other.

// Range is the addresses from First to Last.
type Range struct{ First, Last uint64 }

var deviceRegisters = ir.Caveat{Kind: "device-memory", Message: "A volatile access at a constant address is assumed to go to a device register, " +
	"which is none of the program's variables. Give --device-memory to have the addresses checked."}

type devices struct {
	*ir.Program
	declared []Range
	objects  map[Range]*ir.Object
}

// placeDevices gives constant addresses their blocks. With no declared ranges, a program has devices if it may access one.
func (l *linker) placeDevices(p *ir.Program, declared []Range) error {
	d := &devices{Program: p, declared: declared, objects: map[Range]*ir.Object{}}
	if err := d.checkRanges(); err != nil {
		return err
	}
	accessors := slices.DeleteFunc(slices.Clone(p.Functions), func(f *ir.Function) bool { return len(volatileRoots(f)) == 0 })
	wanted := len(declared)+len(accessors) > 0
	inData := false
	for _, g := range p.Globals {
		inData = d.placeInData(g, wanted) || inData
	}
	if !wanted {
		return nil
	}
	known := l.newAbsolutes(p)
	for _, f := range p.Functions {
		d.placeInCode(f, known)
	}
	for _, f := range accessors {
		if inData && len(declared) == 0 {
			addCaveat(f, deviceRegisters, f.Pos)
		}
	}
	return nil
}

func (d *devices) checkRanges() error {
	for i, r := range d.declared {
		switch {
		case d.PointerBits < 64 && r.Last>>d.PointerBits != 0:
			return fmt.Errorf("the device memory %#x-%#x lies beyond the target's %d-bit addresses", r.First, r.Last, d.PointerBits)
		case r.Last < r.First || (r.Last-r.First+1)>>min(d.PointerBits-1, 48) != 0 || r.Last-r.First+1 == 0:
			return fmt.Errorf("the device memory %#x-%#x is empty, or larger than any object: split it", r.First, r.Last)
		case slices.ContainsFunc(d.declared[:i], func(s Range) bool { return s.First <= r.Last && r.First <= s.Last }):
			return fmt.Errorf("the device memory %#x-%#x overlaps another range", r.First, r.Last)
		}
	}
	return nil
}

func instructions(f *ir.Function) iter.Seq[*ir.Value] {
	return func(yield func(*ir.Value) bool) {
		for _, block := range f.Blocks {
			for _, v := range block.Instrs {
				if !yield(v) {
					return
				}
			}
		}
	}
}

// volatileRoots returns the instructions and parameters that the addresses of volatile accesses start from.
func volatileRoots(f *ir.Function) map[*ir.Value]bool {
	var seen map[*ir.Value]bool
	var visit func(p *ir.Value)
	visit = func(p *ir.Value) {
		switch {
		case p.Op.IsConstant() || p.Type.Kind != ir.Ptr || seen[p]:
		case p.Op == ir.OpOffset || p.Op == ir.OpRead:
			visit(p.Args[0])
		case seen == nil:
			seen = map[*ir.Value]bool{}
			fallthrough
		default:
			if seen[p] = true; p.Op == ir.OpPhi || p.Op == ir.OpSelect {
				for _, x := range p.Args {
					visit(x)
				}
			}
		}
	}
	for v := range instructions(f) {
		if v.Has(ir.Volatile) {
			visit(v.Args[0])
			if v.Op == ir.OpCopy {
				visit(v.Args[1])
			}
		}
	}
	return seen
}

// rangeOf returns the block of an address. Unless it is known to be accessed, one that is
// small or near the top is taken for a token, as SIG_IGN and MAP_FAILED are.
func (d *devices) rangeOf(address num.Int, accessed bool) (Range, bool) {
	n := address.Uint64()
	if len(d.declared) > 0 {
		i := slices.IndexFunc(d.declared, func(r Range) bool { return r.First <= n && n <= r.Last })
		return d.declared[max(i, 0)], i >= 0 && n != 0
	}
	margin := uint64(4096)
	if d.PointerBits <= 16 {
		margin = 16
	}
	isToken := n < margin || num.Pow2(int(d.PointerBits)).Sub(address).Uint64() <= margin
	// A block must be smaller than half of the address space. Each overlaps the next, so that no struct straddles its end.
	window := uint64(1) << min(d.PointerBits-2, 32)
	first := n / window * window
	return Range{first, first + (window + window/2 - 1)}, n != 0 && (accessed || !isToken)
}

func (d *devices) address(r Range, offset uint64) *ir.Value {
	o := d.objects[r]
	if o == nil {
		o = &ir.Object{Name: fmt.Sprintf("device memory at %#x", r.First), Size: int64(r.Last-r.First) + 1,
			External: true, Device: true, VolatileOnly: len(d.declared) == 0}
		d.objects[r], d.Globals = o, append(d.Globals, o)
	}
	return &ir.Value{Op: ir.OpAddr, Type: ir.Type{Kind: ir.Ptr, Bits: d.PointerBits}, Object: o, Int: num.OfUint(offset)}
}

// placeInData turns each constant pointer of a global, which lowering leaves as an OpConst, into an address or into bytes.
func (d *devices) placeInData(g *ir.Object, wanted bool) (some bool) {
	for i, datum := range g.Init {
		v := datum.Value
		if v == nil || v.Op != ir.OpConst || v.Type.Kind != ir.Ptr {
			continue
		}
		if r, ok := d.rangeOf(v.Int, false); ok && wanted {
			g.Init[i].Value, some = d.address(r, v.Int.Uint64()-r.First), true
			continue
		}
		bytes := v.Int.Big().FillBytes(make([]byte, v.Type.Size()))
		if !d.BigEndian {
			slices.Reverse(bytes)
		}
		g.Init[i] = ir.Datum{Offset: datum.Offset, Bytes: bytes}
	}
	return some
}

func (d *devices) placeInCode(f *ir.Function, known *absolutes) {
	accessed, replaced := volatileRoots(f), map[*ir.Value]*ir.Value{}
	for _, block := range f.Blocks {
		var instrs []*ir.Value
		for _, v := range block.Instrs {
			if v.Op == ir.OpConvert && v.Type.Kind == ir.Ptr && v.Args[0].Type.Kind == ir.Int {
				b := &ir.Builder{Func: f, Block: &ir.Block{}, Pos: v.Pos}
				if p := d.pointerTo(b, v.Args[0], known.of(v.Args[0]).addresses, accessed[v]); p != nil {
					for _, added := range b.Block.Instrs {
						added.Block, instrs = block, append(instrs, added)
					}
					if replaced[v] = p; len(d.declared) == 0 {
						addCaveat(f, deviceRegisters, v.Pos)
					}
					continue
				}
			}
			if fault := d.stray(f, v); fault != nil {
				instrs = append(instrs, fault)
			}
			instrs = append(instrs, v)
		}
		block.Instrs = instrs
	}
	for v := range instructions(f) {
		for i, arg := range v.Args {
			if p := replaced[arg]; p != nil {
				v.Args[i] = p
			}
		}
	}
}

// pointerTo returns x as a pointer into the blocks of its bases, or nil if one of those has none.
func (d *devices) pointerTo(b *ir.Builder, x *ir.Value, bases []num.Int, accessed bool) (p *ir.Value) {
	var ranges []Range
	for _, base := range bases {
		r, ok := d.rangeOf(base, accessed && (x.Op == ir.OpConst || d.PointerBits <= 16))
		if !ok {
			return nil
		}
		if x.Op == ir.OpConst {
			return d.address(r, base.Uint64()-r.First)
		}
		if !slices.Contains(ranges, r) {
			ranges = append(ranges, r)
		}
	}
	word := ir.Type{Kind: ir.Int, Bits: d.PointerBits, Unsigned: true}
	if len(ranges) > 0 && x.Type != word {
		x = b.Emit(ir.OpConvert, word, x)
	}
	for _, r := range ranges {
		start := d.address(r, 0)
		offset := b.Emit(ir.OpSub, word, x, ir.IntConst(word, num.OfUint(r.First)))
		here := b.Emit(ir.OpOffset, start.Type, start, offset)
		if here.Scale = 1; p != nil {
			inside := b.Emit(ir.OpLt, ir.Type{Kind: ir.Bool, Bits: 1}, offset, ir.IntConst(word, num.Of(start.Object.Size)))
			here = b.Emit(ir.OpSelect, start.Type, inside, here, p)
		}
		p = here
	}
	return p
}

// stray returns a fault to put before v, if v is an access at a constant address that is in no declared range.
func (d *devices) stray(f *ir.Function, v *ir.Value) *ir.Value {
	if len(d.declared) == 0 || v.Op != ir.OpLoad && v.Op != ir.OpStore {
		return nil
	}
	p, address := v.Args[0], num.Int{}
	for ; p.Op == ir.OpOffset && len(p.Args) == 1; p = p.Args[0] {
		address = address.Add(p.Int)
	}
	if p.Op != ir.OpConvert || p.Args[0].Op != ir.OpConst {
		return nil
	}
	address = address.Add(p.Args[0].Int).Wrap(d.PointerBits, true)
	if _, inside := d.rangeOf(address, true); inside {
		return nil
	}
	fault := f.NewValue(ir.OpFault, ir.Type{})
	fault.Block, fault.Pos = v.Block, v.Pos
	fault.Extra = &ir.Extra{Rule: "invalid-pointer", Text: fmt.Sprintf("access at address %#x, which is outside the device memory", address.Uint64())}
	return fault
}
