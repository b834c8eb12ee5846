; Aggregates, vectors, Booleans and atomics.
target triple = "aarch64-unknown-linux-gnu"

declare { ptr, i64 } @slice()
declare void @sink(...)
declare void @llvm.va_start(ptr)
declare i32 @llvm.ctlz.i32(i32, i1)
declare i32 @llvm.bswap.i32(i32)
declare i32 @llvm.future.pure(i32) memory(none)
declare void @llvm.future.effect(ptr)

define { i64, ptr } @swap(ptr %out) {
  %s = call { ptr, i64 } @slice() ; has ptr = call @slice | i64 = result
  store { ptr, i64 } %s, ptr %out ; has offset % +8 | store.raw
  %p = extractvalue { ptr, i64 } %s, 0
  %a = insertvalue { i64, ptr } { i64 7, ptr poison }, ptr %p, 1
  ret { i64, ptr } %a ; has return 7:i64, %
}

define void @vectors(ptr %p) {
  %v = insertelement <2 x i32> <i32 1, i32 2>, i32 5, i32 0
  %w = shufflevector <2 x i32> %v, <2 x i32> <i32 8, i32 9>, <3 x i32> <i32 3, i32 0, i32 1>
  call void (...) @sink(<3 x i32> %w) ; has call @sink, 9:i32, 5:i32, 2:i32
  %x = load <2 x i32>, ptr %p ; has load.raw
  %q = udiv <2 x i32> %v, %x ; has div 5: | div 2:
  %huge = load [1000 x ptr], ptr %p ; has copy | opaque
  store [1000 x ptr] %huge, ptr %p ; has fill | opaque
  store [1000 x ptr] zeroinitializer, ptr %p ; lacks opaque
  %mask = load <8 x i1>, ptr %p ; has copy
  store <8 x i1> %mask, ptr %p ; has i8 = arbitrary
  ret void
}

define i1 @booleans(ptr %p, i1 %b, float %f) {
  %a = load i1, ptr %p ; has 8 = load | bool = convert
  %sum = add i1 %a, %b
  %less = icmp slt i1 %sum, %b ; has convert.signed | lt.signed
  %nan = fcmp uno float %f, 0.0 ; has ne.unordered
  %r = and i1 %less, %nan
  ret i1 %r
}

define i32 @atomics(ptr %p) {
  %old = atomicrmw add ptr %p, i32 1 seq_cst ; has load | add %, 1: | store
  fence seq_cst
  %pair = cmpxchg ptr %p, i32 %old, i32 0 seq_cst seq_cst ; has eq | select | store
  %now = load volatile i32, ptr %p ; has load.volatile
  ret i32 %now
}

define void @intrinsics(i32 %x, ...) {
  %list = alloca [32 x i8]
  call void @llvm.va_start(ptr %list) ; has store &$list+24, 0: | store &$list, %
  %next = va_arg ptr %list, i32 ; has offset % +8
  %zeros = call i32 @llvm.ctlz.i32(i32 %x, i1 false) ; has assume | select
  %swapped = call i32 @llvm.bswap.i32(i32 1)
  %pure = call i32 @llvm.future.pure(i32 %x) ; has arbitrary
  call void @llvm.future.effect(ptr %list) ; has opaque
  %new = frobnicate ptr %list ; has 'frobnicate'
  call void (...) @sink(i32 %swapped, i32 %zeros, i32 %pure) ; has 16777216:i32
  ret void
}
