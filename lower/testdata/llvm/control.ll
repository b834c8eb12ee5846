declare void @use(ptr)
declare void @quiet() nounwind
declare i32 @personality(...)
declare i32 @vfork() returns_twice
declare void @llvm.lifetime.start.p0(i64, ptr)
declare void @llvm.lifetime.end.p0(i64, ptr)

define void @scopes(i1 %c) {
  %kept = alloca i32
  %bypassed = alloca i32
  call void @llvm.lifetime.start.p0(i64 4, ptr %kept) ; has begin $kept
  br i1 %c, label %start, label %inside
start:
  call void @llvm.lifetime.start.p0(i64 4, ptr %bypassed)
  br label %inside
inside:
  call void @use(ptr %kept)
  call void @use(ptr %bypassed) ; global local $bypassed size 4  ;
  call void @llvm.lifetime.end.p0(i64 4, ptr %bypassed)
  call void @llvm.lifetime.end.p0(i64 4, ptr %kept) ; has end $kept
  ret void
}

define i32 @edges(i32 %x, ptr %target) personality ptr @personality {
entry:
  switch i32 %x, label %calls [ i32 1, label %done ; has switch
                                i32 -2, label %done ]
calls:
  invoke void @quiet() to label %next unwind label %pad ; lacks choose | havoc
next:
  invoke void @use(ptr %target) to label %jump unwind label %pad ; has choose | havoc
jump:
  %child = call i32 @vfork() ; has call @vfork | havoc "setjmp"
  indirectbr ptr %target, [label %done, label %calls] ; has choose
pad:
  %caught = landingpad { ptr, i32 } cleanup
  resume { ptr, i32 } %caught ; has halt
done:
  %r = phi i32 [ 1, %entry ], [ 1, %entry ], [ %child, %jump ], [ 3, %dead ]
  ret i32 %r
dead:
  br label %done
}
