target datalayout = "E-p:32:32-i64:64"

@numbers = global { i8, i32, i16 } { i8 -1, i32 258, i16 3 } ; global +0: "\xff\x00\x00\x00\x00\x00\x01\x02\x00\x03"
@links = constant { ptr, i32, ptr } { ptr getelementptr (i8, ptr @numbers, i32 4), i32 ptrtoint (ptr @use to i32), ptr null } ; global +0: &@numbers+4 | +4: @use
@size = global i32 ptrtoint (ptr getelementptr (i64, ptr null, i32 3) to i32) ; global +0: "\x00\x00\x00\x18"
@distance = global i32 sub (i32 ptrtoint (ptr @numbers to i32), i32 ptrtoint (ptr @size to i32)) ; global arbitrary
@open = external global [0 x i32] ; global global @open exported external
@chosen = ifunc i32 (i32), ptr @resolve ; global func @chosen(% i32) i32

declare extern_weak void @optional()
declare void @"\01renamed"() ; global declare @renamed()

define ptr @resolve() {
  ret ptr @use
}

define i32 @use(i32 %x) {
  %present = icmp ne ptr @optional, null ; has i8 = load | bool = ne
  call void @"\01renamed"(i1 %present)
  %n = load i32, ptr getelementptr ([0 x i32], ptr @open, i32 0, i32 2) ; has load &@open+8
  %r = call i32 @chosen(i32 %n) ; has call @chosen
  %undefined = add i32 %r, poison ; has fault division-by-zero
  ret i32 %undefined
}
