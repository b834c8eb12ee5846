; local_unnamed_addr shows that an optimiser has run.
declare void @llvm.lifetime.start.p0(i64, ptr)
declare void @use(ptr)

define i32 @f(ptr %p, i32 %n, i1 %c) local_unnamed_addr {
  %local = alloca i32
  call void @llvm.lifetime.start.p0(i64 4, ptr %local) ; global local $local size 4  ;
  call void @use(ptr %local)
  %at = getelementptr { [4 x i32], i32 }, ptr %p, i32 0, i32 0, i32 %n
  %x = load i32, ptr %at ; has load.raw
  store i32 %x, ptr %at ; lacks index
  %y = load i32, ptr %p, !noundef !0 ; lacks raw
  %sum = add nsw i32 %x, %y ; has add.nooverflow.speculative
  %shifted = lshr i32 %sum, %n ; has shr.speculative
  %both = or disjoint i32 %shifted, 1 ; has add
  %r = add i32 %both, poison ; lacks fault
  ret i32 %r
}

@yes = constant [4 x i8] c"yes\00"
@no = constant [3 x i8] c"no\00"
@answers = private constant [2 x i32] [
  i32 trunc (i64 sub (i64 ptrtoint (ptr @no to i64), i64 ptrtoint (ptr @answers to i64)) to i32),
  i32 trunc (i64 sub (i64 ptrtoint (ptr @yes to i64), i64 ptrtoint (ptr @answers to i64)) to i32)]
declare ptr @llvm.load.relative.i64(ptr, i64)

define ptr @answer(i64 %offset) {
  %text = call ptr @llvm.load.relative.i64(ptr @answers, i64 %offset) ; has load.raw | eq %, 4:i64 | select %, &@yes, &@no
  ret ptr %text
}

!0 = !{}
