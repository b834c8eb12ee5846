package llvm_test

import (
	"strings"
	"testing"
)

// Compilers seldom emit these types, and a fuzzer seldom spells one the same way twice.
var oddTypes = []string{
	"i1", "i7", "i65536", "i8388608", "half", "bfloat", "ppc_fp128", "x86_mmx", "token", "ptr addrspace(1)",
	"<3 x i1>", "<2 x ptr>", "<4 x float>", "<vscale x 4 x i32>", "<4294967295 x i8>", `target("x")`, "%opaque",
	"{}", "{{}, i1, [0 x ptr]}", "[0 x i8]", "[18446744073709551615 x {}]", "[4000000000 x [4000000000 x {i8, ptr}]]",
}

// In these uses T is a type, and V a value of it.
var oddUses = []string{
	"%a = alloca T, i128 %n", "%a = alloca T\nstore T V, ptr %a\n%b = load T, ptr %a", "store volatile T V, ptr %p",
	"%a = getelementptr T, ptr %p, i128 %n, i1 true", "%a = getelementptr i8, ptr %p, T V", "%a = getelementptr i8, T V, i8 1",
	"%a = add nsw T V, V", "%a = shl T V, V", "%a = sdiv T V, V", "%a = fmul T V, V", "%a = fneg T V",
	"%a = icmp slt T V, V", "%a = fcmp uno T V, V", "%a = select i1 undef, T V, T V", "%a = freeze T V",
	"%a = bitcast T V to T", "%a = trunc T V to i1", "%a = sext i1 true to T", "%a = sitofp T V to float",
	"%a = fptoui T V to i8", "%a = inttoptr T V to ptr", "%a = ptrtoint ptr %p to T", "%a = addrspacecast T V to ptr",
	"%a = extractvalue T V, 0", "%a = insertvalue {T} undef, T V, 0\n%b = extractvalue {T} %a, 0",
	"%a = extractelement T V, i128 %n", "%a = shufflevector T V, T V, <2 x i32> poison",
	"%a = cmpxchg ptr %p, T V, T V acquire acquire", "%a = atomicrmw add ptr %p, T V monotonic", "%a = va_arg ptr %p, T",
	"%a = call T %p(T V, ptr byval(T) %p)", `%a = call T asm "", "=r,r"(T V)`, "%a = landingpad T cleanup",
	"%a = novel T V\nstore T %a, ptr %p", "switch T V, label %b []\nb:", "resume T V\nb:", "indirectbr ptr %p, []\nb:",
	"br label %b\nb:\n%a = phi T [V, %0], [%a, %b]\nbr label %b\nc:", "br label %b\nb:\n%a = phi T\nstore T %a, ptr %p",
	"store T %a, ptr %p\n%a = freeze T %a",
	"call void @llvm.memcpy.p0(T V)", "call void @llvm.memset.p0(T V, T V, T V, T V)", "call void @llvm.lifetime.start.p0()",
	"%a = call T @llvm.sadd.with.overflow.i8(T V, T V)", "%a = call T @llvm.smax.i8(T V, T V)", "call void @llvm.va_start(T V)",
}

func TestOddTypesAreLoweredOrRefused(t *testing.T) {
	const module = `%opaque = type opaque
@g = global T zeroinitializer
define T @f(T %x, ptr %p, i128 %n) {
USE
ret T V
}
declare void @llvm.memcpy.p0()
declare void @llvm.memset.p0()
declare void @llvm.lifetime.start.p0()
declare void @llvm.sadd.with.overflow.i8()
declare void @llvm.smax.i8()
declare void @llvm.va_start()`
	for _, use := range oddUses {
		for _, typ := range oddTypes {
			for _, v := range []string{"%x", "zeroinitializer", "poison"} {
				survives(t, strings.NewReplacer("T", typ, "V", v).Replace(strings.Replace(module, "USE", use, 1)))
			}
		}
	}
}
