package llvm

import (
	"github.com/llir/llvm/ir"
	"github.com/llir/llvm/ir/constant"
	"github.com/llir/llvm/ir/types"
)

// conversions gives the classes that each conversion goes from and to.
var conversions = map[string][2]class{
	"trunc":         {integerLanes, integerLanes},
	"zext":          {integerLanes, integerLanes},
	"sext":          {integerLanes, integerLanes},
	"fptrunc":       {floatLanes, floatLanes},
	"fpext":         {floatLanes, floatLanes},
	"fptoui":        {floatLanes, integerLanes},
	"fptosi":        {floatLanes, integerLanes},
	"uitofp":        {integerLanes, floatLanes},
	"sitofp":        {integerLanes, floatLanes},
	"ptrtoint":      {pointerLanes, integerLanes},
	"ptrtoaddr":     {pointerLanes, integerLanes},
	"inttoptr":      {integerLanes, pointerLanes},
	"addrspacecast": {pointerLanes, pointerLanes},
	"bitcast":       {values, values},
}

// conversionTarget reads "to TYPE", and checks that the conversion can go there.
func (p *parser) conversionTarget(opcode string, from types.Type) types.Type {
	p.expectWord("to")
	at := p.token
	to := p.typeOf(conversions[opcode][1])
	fromBits, toBits := p.module.Layout.Bits(from), p.module.Layout.Bits(to)
	valid := laneCount(from) == laneCount(to)
	switch opcode {
	case "trunc", "fptrunc":
		valid = valid && toBits < fromBits
	case "zext", "sext", "fpext":
		valid = valid && toBits > fromBits
	case "bitcast":
		samePointerness := (classOf(from)&pointerLanes == 0) == (classOf(to)&pointerLanes == 0)
		valid = toBits == fromBits && samePointerness || isOpaque(from) || isOpaque(to)
	}
	if !valid {
		p.failAt(at, "%s cannot turn %s into %s", opcode, describe(from), describe(to))
	}
	return to
}

func isOpaque(t types.Type) bool {
	s, ok := t.(*types.StructType)
	return ok && s.Opaque
}

func (p *parser) conversion(h head) (Node, types.Type) {
	h.site.flags = p.flags().newer
	x, from := p.typedValue(conversions[h.opcode][0])
	to := p.conversionTarget(h.opcode, from)
	switch h.opcode {
	case "trunc":
		return &ir.InstTrunc{LocalIdent: h.id, From: x, To: to, Metadata: h.md}, to
	case "zext":
		return &ir.InstZExt{LocalIdent: h.id, From: x, To: to, Metadata: h.md}, to
	case "sext":
		return &ir.InstSExt{LocalIdent: h.id, From: x, To: to, Metadata: h.md}, to
	case "fptrunc":
		return &ir.InstFPTrunc{LocalIdent: h.id, From: x, To: to, Metadata: h.md}, to
	case "fpext":
		return &ir.InstFPExt{LocalIdent: h.id, From: x, To: to, Metadata: h.md}, to
	case "fptoui":
		return &ir.InstFPToUI{LocalIdent: h.id, From: x, To: to, Metadata: h.md}, to
	case "fptosi":
		return &ir.InstFPToSI{LocalIdent: h.id, From: x, To: to, Metadata: h.md}, to
	case "uitofp":
		return &ir.InstUIToFP{LocalIdent: h.id, From: x, To: to, Metadata: h.md}, to
	case "sitofp":
		return &ir.InstSIToFP{LocalIdent: h.id, From: x, To: to, Metadata: h.md}, to
	case "ptrtoint", "ptrtoaddr":
		return &ir.InstPtrToInt{LocalIdent: h.id, From: x, To: to, Metadata: h.md}, to
	case "inttoptr":
		return &ir.InstIntToPtr{LocalIdent: h.id, From: x, To: to, Metadata: h.md}, to
	case "addrspacecast":
		return &ir.InstAddrSpaceCast{LocalIdent: h.id, From: x, To: to, Metadata: h.md}, to
	}
	return &ir.InstBitCast{LocalIdent: h.id, From: x, To: to, Metadata: h.md}, to
}

func (p *parser) constantConversion(opcode string) constant.Constant {
	from := p.typeOf(conversions[opcode][0])
	x, to := p.constant(from), p.conversionTarget(opcode, from)
	switch opcode {
	case "trunc":
		return &constant.ExprTrunc{From: x, To: to}
	case "zext":
		return &constant.ExprZExt{From: x, To: to}
	case "sext":
		return &constant.ExprSExt{From: x, To: to}
	case "fptrunc":
		return &constant.ExprFPTrunc{From: x, To: to}
	case "fpext":
		return &constant.ExprFPExt{From: x, To: to}
	case "fptoui":
		return &constant.ExprFPToUI{From: x, To: to}
	case "fptosi":
		return &constant.ExprFPToSI{From: x, To: to}
	case "uitofp":
		return &constant.ExprUIToFP{From: x, To: to}
	case "sitofp":
		return &constant.ExprSIToFP{From: x, To: to}
	case "ptrtoint", "ptrtoaddr":
		return &constant.ExprPtrToInt{From: x, To: to}
	case "inttoptr":
		return &constant.ExprIntToPtr{From: x, To: to}
	case "addrspacecast":
		return &constant.ExprAddrSpaceCast{From: x, To: to}
	}
	return &constant.ExprBitCast{From: x, To: to}
}
