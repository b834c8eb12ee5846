; ModuleID = 'sample.c'
source_filename = "sample.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-unknown-linux-gnu"

%struct.wire = type <{ i8, i32 }>
%struct.big = type { [8 x i64] }
%struct.__va_list_tag = type { i32, i32, ptr, ptr }
%struct.node = type { ptr, i8, [2 x [3 x i32]], i16, %union.anon, [0 x i8] }
%union.anon = type { i64 }

@table = dso_local global [4 x i32] [i32 1, i32 -2, i32 3, i32 4], align 16, !dbg !0
@third = dso_local global ptr getelementptr (i8, ptr @table, i64 8), align 8, !dbg !16
@as_number = dso_local global i64 ptrtoint (ptr getelementptr (i8, ptr @table, i64 4) to i64), align 8, !dbg !20
@.str = private unnamed_addr constant [15 x i8] c"h\C3\A9llo \22you\22\\\0A\00", align 1, !dbg !22
@greeting = dso_local global ptr @.str, align 8, !dbg !27
@header = dso_local global %struct.wire <{ i8 119, i32 300 }>, align 1, !dbg !31
@shade = dso_local thread_local global i32 7, align 4, !dbg !37
@ratio = dso_local global float 0x3FB99999A0000000, align 4, !dbg !39
@huge = dso_local global double 1.000000e+300, align 8, !dbg !42
@extended = dso_local global x86_fp80 0xK3FFFC000000000000000, align 16, !dbg !45
@hook = dso_local global ptr @twice, align 8, !dbg !48
@count.calls = internal global i32 0, align 4, !dbg !53
@hits = dso_local global i32 0, align 4, !dbg !66
@jump.targets = internal global [2 x ptr] [ptr blockaddress(@jump, %9), ptr blockaddress(@jump, %11)], align 16, !dbg !58
@absent = extern_weak global i32, align 4
@elsewhere = external global i32, align 4

; Function Attrs: noinline nounwind optnone uwtable
define internal i32 @twice(i32 noundef %0) #0 !dbg !80 {
  %2 = alloca i32, align 4
  store i32 %0, ptr %2, align 4
    #dbg_declare(ptr %2, !81, !DIExpression(), !82)
  %3 = load i32, ptr %2, align 4, !dbg !83
  %4 = mul nsw i32 %3, 2, !dbg !84
  ret i32 %4, !dbg !85
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @count() #0 !dbg !55 {
  %1 = load i32, ptr @count.calls, align 4, !dbg !86
  %2 = add i32 %1, 1, !dbg !86
  store i32 %2, ptr @count.calls, align 4, !dbg !86
  %3 = call i32 @twice(i32 noundef %2), !dbg !87
  %4 = atomicrmw add ptr @hits, i32 1 seq_cst, align 4, !dbg !88
  %5 = add nsw i32 %3, %4, !dbg !89
  ret i32 %5, !dbg !90
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @pass(ptr dead_on_unwind noalias writable sret(%struct.big) align 8 %0, ptr noundef byval(%struct.big) align 8 %1, i32 noundef %2) #0 !dbg !91 {
  %4 = alloca i32, align 4
    #dbg_declare(ptr %1, !101, !DIExpression(), !102)
  store i32 %2, ptr %4, align 4
    #dbg_declare(ptr %4, !103, !DIExpression(), !104)
  %5 = getelementptr inbounds nuw %struct.big, ptr %1, i32 0, i32 0, !dbg !105
  %6 = load i32, ptr %4, align 4, !dbg !106
  %7 = and i32 %6, 7, !dbg !107
  %8 = sext i32 %7 to i64, !dbg !108
  %9 = getelementptr inbounds [8 x i64], ptr %5, i64 0, i64 %8, !dbg !108
  %10 = load i64, ptr %9, align 8, !dbg !109
  %11 = shl i64 %10, 3, !dbg !109
  store i64 %11, ptr %9, align 8, !dbg !109
  call void @llvm.memcpy.p0.p0.i64(ptr align 8 %0, ptr align 8 %1, i64 64, i1 false), !dbg !110
  ret void, !dbg !111
}

; Function Attrs: nocallback nofree nounwind willreturn memory(argmem: readwrite)
declare void @llvm.memcpy.p0.p0.i64(ptr noalias writeonly captures(none), ptr noalias readonly captures(none), i64, i1 immarg) #1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @sum(i32 noundef %0, ...) #0 !dbg !112 {
  %2 = alloca i32, align 4
  %3 = alloca [1 x %struct.__va_list_tag], align 16
  %4 = alloca ptr, align 8
  %5 = alloca i64, align 8
  %6 = alloca i32, align 4
  %7 = alloca i32, align 4
  store i32 %0, ptr %2, align 4
    #dbg_declare(ptr %2, !115, !DIExpression(), !116)
    #dbg_declare(ptr %3, !117, !DIExpression(), !128)
  %8 = getelementptr inbounds [1 x %struct.__va_list_tag], ptr %3, i64 0, i64 0, !dbg !129
  call void @llvm.va_start.p0(ptr %8), !dbg !129
  %9 = load i32, ptr %2, align 4, !dbg !130
  %10 = zext i32 %9 to i64, !dbg !131
  %11 = call ptr @llvm.stacksave.p0(), !dbg !131
  store ptr %11, ptr %4, align 8, !dbg !131
  %12 = alloca i32, i64 %10, align 16, !dbg !131
  store i64 %10, ptr %5, align 8, !dbg !131
    #dbg_declare(ptr %5, !132, !DIExpression(), !133)
    #dbg_declare(ptr %12, !134, !DIExpression(), !138)
    #dbg_declare(ptr %6, !139, !DIExpression(), !140)
  store i32 0, ptr %6, align 4, !dbg !140
    #dbg_declare(ptr %7, !141, !DIExpression(), !143)
  store i32 0, ptr %7, align 4, !dbg !143
  br label %13, !dbg !144

13:                                               ; preds = %39, %1
  %14 = load i32, ptr %7, align 4, !dbg !145
  %15 = load i32, ptr %2, align 4, !dbg !147
  %16 = icmp slt i32 %14, %15, !dbg !148
  br i1 %16, label %17, label %42, !dbg !149

17:                                               ; preds = %13
  %18 = getelementptr inbounds [1 x %struct.__va_list_tag], ptr %3, i64 0, i64 0, !dbg !150
  %19 = getelementptr inbounds nuw %struct.__va_list_tag, ptr %18, i32 0, i32 0, !dbg !150
  %20 = load i32, ptr %19, align 16, !dbg !150
  %21 = icmp ule i32 %20, 40, !dbg !150
  br i1 %21, label %22, label %27, !dbg !150

22:                                               ; preds = %17
  %23 = getelementptr inbounds nuw %struct.__va_list_tag, ptr %18, i32 0, i32 3, !dbg !150
  %24 = load ptr, ptr %23, align 16, !dbg !150
  %25 = getelementptr i8, ptr %24, i32 %20, !dbg !150
  %26 = add i32 %20, 8, !dbg !150
  store i32 %26, ptr %19, align 16, !dbg !150
  br label %31, !dbg !150

27:                                               ; preds = %17
  %28 = getelementptr inbounds nuw %struct.__va_list_tag, ptr %18, i32 0, i32 2, !dbg !150
  %29 = load ptr, ptr %28, align 8, !dbg !150
  %30 = getelementptr i8, ptr %29, i32 8, !dbg !150
  store ptr %30, ptr %28, align 8, !dbg !150
  br label %31, !dbg !150

31:                                               ; preds = %27, %22
  %32 = phi ptr [ %25, %22 ], [ %29, %27 ], !dbg !150
  %33 = load i32, ptr %32, align 4, !dbg !150
  %34 = load i32, ptr %7, align 4, !dbg !151
  %35 = sext i32 %34 to i64, !dbg !152
  %36 = getelementptr inbounds i32, ptr %12, i64 %35, !dbg !152
  store i32 %33, ptr %36, align 4, !dbg !153
  %37 = load i32, ptr %6, align 4, !dbg !154
  %38 = add nsw i32 %37, %33, !dbg !154
  store i32 %38, ptr %6, align 4, !dbg !154
  br label %39, !dbg !155

39:                                               ; preds = %31
  %40 = load i32, ptr %7, align 4, !dbg !156
  %41 = add nsw i32 %40, 1, !dbg !156
  store i32 %41, ptr %7, align 4, !dbg !156
  br label %13, !dbg !157, !llvm.loop !158

42:                                               ; preds = %13
  %43 = getelementptr inbounds [1 x %struct.__va_list_tag], ptr %3, i64 0, i64 0, !dbg !161
  call void @llvm.va_end.p0(ptr %43), !dbg !161
  %44 = load i32, ptr %6, align 4, !dbg !162
  %45 = load i32, ptr %2, align 4, !dbg !163
  %46 = sdiv i32 %44, %45, !dbg !164
  %47 = load i32, ptr %6, align 4, !dbg !165
  %48 = urem i32 %47, 3, !dbg !166
  %49 = add i32 %46, %48, !dbg !167
  %50 = load ptr, ptr %4, align 8, !dbg !168
  call void @llvm.stackrestore.p0(ptr %50), !dbg !168
  ret i32 %49, !dbg !168
}

; Function Attrs: nocallback nofree nosync nounwind willreturn
declare void @llvm.va_start.p0(ptr) #2

; Function Attrs: nocallback nofree nosync nounwind willreturn
declare ptr @llvm.stacksave.p0() #2

; Function Attrs: nocallback nofree nosync nounwind willreturn
declare void @llvm.va_end.p0(ptr) #2

; Function Attrs: nocallback nofree nosync nounwind willreturn
declare void @llvm.stackrestore.p0(ptr) #2

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @jump(i32 noundef %0) #0 !dbg !60 {
  %2 = alloca i32, align 4
  %3 = alloca i32, align 4
  store i32 %0, ptr %3, align 4
    #dbg_declare(ptr %3, !169, !DIExpression(), !170)
  %4 = load i32, ptr %3, align 4, !dbg !171
  %5 = and i32 %4, 1, !dbg !172
  %6 = sext i32 %5 to i64, !dbg !173
  %7 = getelementptr inbounds [2 x ptr], ptr @jump.targets, i64 0, i64 %6, !dbg !173
  %8 = load ptr, ptr %7, align 8, !dbg !173
  br label %21, !dbg !174

9:                                                ; preds = %21
    #dbg_label(!175, !176)
  %10 = call i32 @count(), !dbg !177
  store i32 %10, ptr %2, align 4, !dbg !178
  br label %19, !dbg !178

11:                                               ; preds = %21
    #dbg_label(!179, !180)
  %12 = icmp ne ptr @absent, null, !dbg !181
  br i1 %12, label %13, label %15, !dbg !181

13:                                               ; preds = %11
  %14 = load i32, ptr @absent, align 4, !dbg !182
  br label %17, !dbg !181

15:                                               ; preds = %11
  %16 = load i32, ptr @elsewhere, align 4, !dbg !183
  br label %17, !dbg !181

17:                                               ; preds = %15, %13
  %18 = phi i32 [ %14, %13 ], [ %16, %15 ], !dbg !181
  store i32 %18, ptr %2, align 4, !dbg !184
  br label %19, !dbg !184

19:                                               ; preds = %17, %9
  %20 = load i32, ptr %2, align 4, !dbg !185
  ret i32 %20, !dbg !185

21:                                               ; preds = %1
  %22 = phi ptr [ %8, %1 ]
  indirectbr ptr %22, [label %9, label %11]
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local <4 x i32> @mix(<4 x i32> noundef %0, <4 x i32> noundef %1) #3 !dbg !186 {
  %3 = alloca <4 x i32>, align 16
  %4 = alloca <4 x i32>, align 16
  store <4 x i32> %0, ptr %3, align 16
    #dbg_declare(ptr %3, !191, !DIExpression(), !192)
  store <4 x i32> %1, ptr %4, align 16
    #dbg_declare(ptr %4, !193, !DIExpression(), !194)
  %5 = load <4 x i32>, ptr %4, align 16, !dbg !195
  %6 = extractelement <4 x i32> %5, i32 2, !dbg !195
  %7 = load <4 x i32>, ptr %3, align 16, !dbg !196
  %8 = insertelement <4 x i32> %7, i32 %6, i32 1, !dbg !196
  store <4 x i32> %8, ptr %3, align 16, !dbg !196
  %9 = load <4 x i32>, ptr %3, align 16, !dbg !197
  %10 = add <4 x i32> %9, splat (i32 1), !dbg !198
  %11 = load <4 x i32>, ptr %4, align 16, !dbg !199
  %12 = shufflevector <4 x i32> %10, <4 x i32> %11, <4 x i32> <i32 0, i32 5, i32 2, i32 7>, !dbg !200
  ret <4 x i32> %12, !dbg !201
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main(i32 noundef %0, ptr noundef %1) #0 !dbg !202 {
  %3 = alloca i32, align 4
  %4 = alloca i32, align 4
  %5 = alloca ptr, align 8
  %6 = alloca ptr, align 8
  %7 = alloca i32, align 4
  store i32 0, ptr %3, align 4
  store i32 %0, ptr %4, align 4
    #dbg_declare(ptr %4, !206, !DIExpression(), !207)
  store ptr %1, ptr %5, align 8
    #dbg_declare(ptr %5, !208, !DIExpression(), !209)
    #dbg_declare(ptr %6, !210, !DIExpression(), !234)
  %8 = call ptr @malloc(i64 noundef 48) #9, !dbg !235
  store ptr %8, ptr %6, align 8, !dbg !234
    #dbg_declare(ptr %7, !236, !DIExpression(), !238)
  store volatile i32 0, ptr %7, align 4, !dbg !238
  %9 = load ptr, ptr %6, align 8, !dbg !239
  %10 = icmp ne ptr %9, null, !dbg !239
  br i1 %10, label %11, label %15, !dbg !241

11:                                               ; preds = %2
  %12 = load ptr, ptr %5, align 8, !dbg !242
  %13 = call i32 @mark(ptr noundef %12) #10, !dbg !243
  %14 = icmp ne i32 %13, 0, !dbg !243
  br i1 %14, label %15, label %16, !dbg !241

15:                                               ; preds = %11, %2
  call void @stop() #11, !dbg !244
  unreachable, !dbg !244

16:                                               ; preds = %11
  %17 = load i32, ptr %4, align 4, !dbg !245
  %18 = load ptr, ptr %6, align 8, !dbg !246
  %19 = getelementptr inbounds nuw %struct.node, ptr %18, i32 0, i32 3, !dbg !247
  %20 = trunc i32 %17 to i16, !dbg !248
  %21 = load i16, ptr %19, align 4, !dbg !248
  %22 = and i16 %20, 511, !dbg !248
  %23 = shl i16 %22, 3, !dbg !248
  %24 = and i16 %21, -4089, !dbg !248
  %25 = or i16 %24, %23, !dbg !248
  store i16 %25, ptr %19, align 4, !dbg !248
  %26 = zext i16 %22 to i32, !dbg !248
  %27 = load float, ptr @ratio, align 4, !dbg !249
  %28 = fneg float %27, !dbg !250
  %29 = fpext float %28 to double, !dbg !250
  %30 = load double, ptr @huge, align 8, !dbg !251
  %31 = load i32, ptr %4, align 4, !dbg !252
  %32 = uitofp i32 %31 to double, !dbg !253
  %33 = call double @llvm.fmuladd.f64(double %29, double %30, double %32), !dbg !254
  %34 = load ptr, ptr %6, align 8, !dbg !255
  %35 = getelementptr inbounds nuw %struct.node, ptr %34, i32 0, i32 4, !dbg !256
  store double %33, ptr %35, align 8, !dbg !257
  %36 = load i32, ptr %4, align 4, !dbg !258
  switch i32 %36, label %46 [
    i32 -1, label %37
    i32 2, label %45
  ], !dbg !259

37:                                               ; preds = %16
  %38 = load ptr, ptr @hook, align 8, !dbg !260
  %39 = load ptr, ptr %6, align 8, !dbg !262
  %40 = getelementptr inbounds nuw %struct.node, ptr %39, i32 0, i32 4, !dbg !263
  %41 = load double, ptr %40, align 8, !dbg !263
  %42 = fcmp ogt double %41, 2.000000e+00, !dbg !264
  %43 = zext i1 %42 to i32, !dbg !264
  %44 = call i32 %38(i32 noundef %43), !dbg !260
  store volatile i32 %44, ptr %7, align 4, !dbg !265
  br label %60, !dbg !266

45:                                               ; preds = %16
  call void asm sideeffect "", "~{memory},~{dirflag},~{fpsr},~{flags}"() #12, !dbg !267, !srcloc !268
  br label %60, !dbg !269

46:                                               ; preds = %16
  %47 = load ptr, ptr @third, align 8, !dbg !270
  %48 = load i32, ptr %4, align 4, !dbg !271
  %49 = icmp sgt i32 %48, 4, !dbg !272
  br i1 %49, label %50, label %55, !dbg !273

50:                                               ; preds = %46
  %51 = load ptr, ptr %5, align 8, !dbg !274
  %52 = getelementptr inbounds ptr, ptr %51, i64 1, !dbg !274
  %53 = load ptr, ptr %52, align 8, !dbg !274
  %54 = icmp ne ptr %53, null, !dbg !273
  br label %55

55:                                               ; preds = %50, %46
  %56 = phi i1 [ false, %46 ], [ %54, %50 ], !dbg !275
  %57 = zext i1 %56 to i32, !dbg !273
  %58 = cmpxchg ptr %47, i32 3, i32 %57 seq_cst seq_cst, align 4, !dbg !276
  %59 = extractvalue { i32, i1 } %58, 0, !dbg !276
  br label %60, !dbg !277

60:                                               ; preds = %55, %45, %37
  fence seq_cst, !dbg !278
  %61 = load ptr, ptr @greeting, align 8, !dbg !279
  %62 = load volatile i32, ptr %7, align 4, !dbg !280
  %63 = load ptr, ptr %6, align 8, !dbg !281
  %64 = getelementptr inbounds nuw %struct.node, ptr %63, i32 0, i32 3, !dbg !282
  %65 = load i16, ptr %64, align 4, !dbg !282
  %66 = lshr i16 %65, 3, !dbg !282
  %67 = and i16 %66, 511, !dbg !282
  %68 = zext i16 %67 to i32, !dbg !282
  %69 = ashr i32 %68, 1, !dbg !283
  %70 = load ptr, ptr @third, align 8, !dbg !284
  %71 = ptrtoint ptr %70 to i64, !dbg !285
  %72 = sub i64 %71, ptrtoint (ptr @table to i64), !dbg !285
  %73 = call i32 (ptr, ...) @printf(ptr noundef %61, i32 noundef %62, i32 noundef %69, i64 noundef %72), !dbg !286
  %74 = load ptr, ptr %6, align 8, !dbg !287
  call void @free(ptr noundef %74), !dbg !288
  ret i32 0, !dbg !289
}

; Function Attrs: allocsize(0)
declare ptr @malloc(i64 noundef) #4

; Function Attrs: returns_twice
declare i32 @mark(ptr noundef) #5

; Function Attrs: noreturn
declare void @stop() #6

; Function Attrs: nocallback nocreateundeforpoison nofree nosync nounwind speculatable willreturn memory(none)
declare double @llvm.fmuladd.f64(double, double, double) #7

declare i32 @printf(ptr noundef, ...) #8

declare void @free(ptr noundef) #8

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nocallback nofree nounwind willreturn memory(argmem: readwrite) }
attributes #2 = { nocallback nofree nosync nounwind willreturn }
attributes #3 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="128" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { allocsize(0) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #5 = { returns_twice "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #6 = { noreturn "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #7 = { nocallback nocreateundeforpoison nofree nosync nounwind speculatable willreturn memory(none) }
attributes #8 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #9 = { allocsize(0) }
attributes #10 = { returns_twice }
attributes #11 = { noreturn }
attributes #12 = { nounwind }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!72, !73, !74, !75, !76, !77, !78}
!llvm.ident = !{!79}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "table", scope: !2, file: !3, line: 23, type: !69, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 22.1.8 (1~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !4, retainedTypes: !10, globals: !15, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "sample.c", directory: "/src", checksumkind: CSK_MD5, checksum: "14d6f032a4e08fa8524dbf902eaeec9d")
!4 = !{!5}
!5 = !DICompositeType(tag: DW_TAG_enumeration_type, name: "colour", file: !3, line: 10, baseType: !6, size: 32, elements: !7)
!6 = !DIBasicType(name: "unsigned int", size: 32, encoding: DW_ATE_unsigned)
!7 = !{!8, !9}
!8 = !DIEnumerator(name: "red", value: 0)
!9 = !DIEnumerator(name: "green", value: 7)
!10 = !{!11, !6, !13}
!11 = !DIDerivedType(tag: DW_TAG_typedef, name: "size_t", file: !3, line: 2, baseType: !12)
!12 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!13 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !14, size: 64)
!14 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!15 = !{!0, !16, !20, !22, !27, !31, !37, !39, !42, !45, !48, !53, !58, !66}
!16 = !DIGlobalVariableExpression(var: !17, expr: !DIExpression())
!17 = distinct !DIGlobalVariable(name: "third", scope: !2, file: !3, line: 24, type: !18, isLocal: false, isDefinition: true)
!18 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !19, size: 64)
!19 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!20 = !DIGlobalVariableExpression(var: !21, expr: !DIExpression())
!21 = distinct !DIGlobalVariable(name: "as_number", scope: !2, file: !3, line: 25, type: !11, isLocal: false, isDefinition: true)
!22 = !DIGlobalVariableExpression(var: !23, expr: !DIExpression())
!23 = distinct !DIGlobalVariable(scope: null, file: !3, line: 26, type: !24, isLocal: true, isDefinition: true)
!24 = !DICompositeType(tag: DW_TAG_array_type, baseType: !14, size: 120, elements: !25)
!25 = !{!26}
!26 = !DISubrange(count: 15)
!27 = !DIGlobalVariableExpression(var: !28, expr: !DIExpression())
!28 = distinct !DIGlobalVariable(name: "greeting", scope: !2, file: !3, line: 26, type: !29, isLocal: false, isDefinition: true)
!29 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !30, size: 64)
!30 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !14)
!31 = !DIGlobalVariableExpression(var: !32, expr: !DIExpression())
!32 = distinct !DIGlobalVariable(name: "header", scope: !2, file: !3, line: 27, type: !33, isLocal: false, isDefinition: true)
!33 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "wire", file: !3, line: 19, size: 40, elements: !34)
!34 = !{!35, !36}
!35 = !DIDerivedType(tag: DW_TAG_member, name: "kind", scope: !33, file: !3, line: 19, baseType: !14, size: 8)
!36 = !DIDerivedType(tag: DW_TAG_member, name: "length", scope: !33, file: !3, line: 19, baseType: !19, size: 32, offset: 8)
!37 = !DIGlobalVariableExpression(var: !38, expr: !DIExpression())
!38 = distinct !DIGlobalVariable(name: "shade", scope: !2, file: !3, line: 28, type: !5, isLocal: false, isDefinition: true)
!39 = !DIGlobalVariableExpression(var: !40, expr: !DIExpression())
!40 = distinct !DIGlobalVariable(name: "ratio", scope: !2, file: !3, line: 31, type: !41, isLocal: false, isDefinition: true)
!41 = !DIBasicType(name: "float", size: 32, encoding: DW_ATE_float)
!42 = !DIGlobalVariableExpression(var: !43, expr: !DIExpression())
!43 = distinct !DIGlobalVariable(name: "huge", scope: !2, file: !3, line: 32, type: !44, isLocal: false, isDefinition: true)
!44 = !DIBasicType(name: "double", size: 64, encoding: DW_ATE_float)
!45 = !DIGlobalVariableExpression(var: !46, expr: !DIExpression())
!46 = distinct !DIGlobalVariable(name: "extended", scope: !2, file: !3, line: 33, type: !47, isLocal: false, isDefinition: true)
!47 = !DIBasicType(name: "long double", size: 128, encoding: DW_ATE_float)
!48 = !DIGlobalVariableExpression(var: !49, expr: !DIExpression())
!49 = distinct !DIGlobalVariable(name: "hook", scope: !2, file: !3, line: 39, type: !50, isLocal: false, isDefinition: true)
!50 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !51, size: 64)
!51 = !DISubroutineType(types: !52)
!52 = !{!19, !19}
!53 = !DIGlobalVariableExpression(var: !54, expr: !DIExpression())
!54 = distinct !DIGlobalVariable(name: "calls", scope: !55, file: !3, line: 42, type: !6, isLocal: true, isDefinition: true)
!55 = distinct !DISubprogram(name: "count", scope: !3, file: !3, line: 41, type: !56, scopeLine: 41, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!56 = !DISubroutineType(types: !57)
!57 = !{!19}
!58 = !DIGlobalVariableExpression(var: !59, expr: !DIExpression())
!59 = distinct !DIGlobalVariable(name: "targets", scope: !60, file: !3, line: 62, type: !62, isLocal: true, isDefinition: true)
!60 = distinct !DISubprogram(name: "jump", scope: !3, file: !3, line: 61, type: !51, scopeLine: 61, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !61)
!61 = !{}
!62 = !DICompositeType(tag: DW_TAG_array_type, baseType: !63, size: 128, elements: !64)
!63 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!64 = !{!65}
!65 = !DISubrange(count: 2)
!66 = !DIGlobalVariableExpression(var: !67, expr: !DIExpression())
!67 = distinct !DIGlobalVariable(name: "hits", scope: !2, file: !3, line: 34, type: !68, isLocal: false, isDefinition: true)
!68 = !DIDerivedType(tag: DW_TAG_atomic_type, baseType: !19)
!69 = !DICompositeType(tag: DW_TAG_array_type, baseType: !19, size: 128, elements: !70)
!70 = !{!71}
!71 = !DISubrange(count: 4)
!72 = !{i32 7, !"Dwarf Version", i32 5}
!73 = !{i32 2, !"Debug Info Version", i32 3}
!74 = !{i32 1, !"wchar_size", i32 4}
!75 = !{i32 8, !"PIC Level", i32 2}
!76 = !{i32 7, !"PIE Level", i32 2}
!77 = !{i32 7, !"uwtable", i32 2}
!78 = !{i32 7, !"frame-pointer", i32 2}
!79 = !{!"Debian clang version 22.1.8 (1~deb12u1)"}
!80 = distinct !DISubprogram(name: "twice", scope: !3, file: !3, line: 36, type: !51, scopeLine: 36, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !61)
!81 = !DILocalVariable(name: "x", arg: 1, scope: !80, file: !3, line: 36, type: !19)
!82 = !DILocation(line: 36, column: 22, scope: !80)
!83 = !DILocation(line: 37, column: 12, scope: !80)
!84 = !DILocation(line: 37, column: 14, scope: !80)
!85 = !DILocation(line: 37, column: 5, scope: !80)
!86 = !DILocation(line: 43, column: 18, scope: !55)
!87 = !DILocation(line: 43, column: 12, scope: !55)
!88 = !DILocation(line: 43, column: 33, scope: !55)
!89 = !DILocation(line: 43, column: 27, scope: !55)
!90 = !DILocation(line: 43, column: 5, scope: !55)
!91 = distinct !DISubprogram(name: "pass", scope: !3, file: !3, line: 46, type: !92, scopeLine: 46, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !61)
!92 = !DISubroutineType(types: !93)
!93 = !{!94, !94, !19}
!94 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "big", file: !3, line: 20, size: 512, elements: !95)
!95 = !{!96}
!96 = !DIDerivedType(tag: DW_TAG_member, name: "words", scope: !94, file: !3, line: 20, baseType: !97, size: 512)
!97 = !DICompositeType(tag: DW_TAG_array_type, baseType: !98, size: 512, elements: !99)
!98 = !DIBasicType(name: "long long", size: 64, encoding: DW_ATE_signed)
!99 = !{!100}
!100 = !DISubrange(count: 8)
!101 = !DILocalVariable(name: "b", arg: 1, scope: !91, file: !3, line: 46, type: !94)
!102 = !DILocation(line: 46, column: 28, scope: !91)
!103 = !DILocalVariable(name: "i", arg: 2, scope: !91, file: !3, line: 46, type: !19)
!104 = !DILocation(line: 46, column: 35, scope: !91)
!105 = !DILocation(line: 47, column: 7, scope: !91)
!106 = !DILocation(line: 47, column: 13, scope: !91)
!107 = !DILocation(line: 47, column: 15, scope: !91)
!108 = !DILocation(line: 47, column: 5, scope: !91)
!109 = !DILocation(line: 47, column: 20, scope: !91)
!110 = !DILocation(line: 48, column: 12, scope: !91)
!111 = !DILocation(line: 48, column: 5, scope: !91)
!112 = distinct !DISubprogram(name: "sum", scope: !3, file: !3, line: 51, type: !113, scopeLine: 51, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !61)
!113 = !DISubroutineType(types: !114)
!114 = !{!19, !19, null}
!115 = !DILocalVariable(name: "n", arg: 1, scope: !112, file: !3, line: 51, type: !19)
!116 = !DILocation(line: 51, column: 13, scope: !112)
!117 = !DILocalVariable(name: "args", scope: !112, file: !3, line: 52, type: !118)
!118 = !DIDerivedType(tag: DW_TAG_typedef, name: "__builtin_va_list", file: !3, baseType: !119)
!119 = !DICompositeType(tag: DW_TAG_array_type, baseType: !120, size: 192, elements: !126)
!120 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "__va_list_tag", size: 192, elements: !121)
!121 = !{!122, !123, !124, !125}
!122 = !DIDerivedType(tag: DW_TAG_member, name: "gp_offset", scope: !120, file: !3, line: 52, baseType: !6, size: 32)
!123 = !DIDerivedType(tag: DW_TAG_member, name: "fp_offset", scope: !120, file: !3, line: 52, baseType: !6, size: 32, offset: 32)
!124 = !DIDerivedType(tag: DW_TAG_member, name: "overflow_arg_area", scope: !120, file: !3, line: 52, baseType: !63, size: 64, offset: 64)
!125 = !DIDerivedType(tag: DW_TAG_member, name: "reg_save_area", scope: !120, file: !3, line: 52, baseType: !63, size: 64, offset: 128)
!126 = !{!127}
!127 = !DISubrange(count: 1)
!128 = !DILocation(line: 52, column: 23, scope: !112)
!129 = !DILocation(line: 53, column: 5, scope: !112)
!130 = !DILocation(line: 54, column: 15, scope: !112)
!131 = !DILocation(line: 54, column: 5, scope: !112)
!132 = !DILocalVariable(name: "__vla_expr0", scope: !112, type: !12, flags: DIFlagArtificial)
!133 = !DILocation(line: 0, scope: !112)
!134 = !DILocalVariable(name: "parts", scope: !112, file: !3, line: 54, type: !135)
!135 = !DICompositeType(tag: DW_TAG_array_type, baseType: !19, elements: !136)
!136 = !{!137}
!137 = !DISubrange(count: !132)
!138 = !DILocation(line: 54, column: 9, scope: !112)
!139 = !DILocalVariable(name: "total", scope: !112, file: !3, line: 54, type: !19)
!140 = !DILocation(line: 54, column: 19, scope: !112)
!141 = !DILocalVariable(name: "i", scope: !142, file: !3, line: 55, type: !19)
!142 = distinct !DILexicalBlock(scope: !112, file: !3, line: 55, column: 5)
!143 = !DILocation(line: 55, column: 14, scope: !142)
!144 = !DILocation(line: 55, column: 10, scope: !142)
!145 = !DILocation(line: 55, column: 21, scope: !146)
!146 = distinct !DILexicalBlock(scope: !142, file: !3, line: 55, column: 5)
!147 = !DILocation(line: 55, column: 25, scope: !146)
!148 = !DILocation(line: 55, column: 23, scope: !146)
!149 = !DILocation(line: 55, column: 5, scope: !142)
!150 = !DILocation(line: 56, column: 29, scope: !146)
!151 = !DILocation(line: 56, column: 24, scope: !146)
!152 = !DILocation(line: 56, column: 18, scope: !146)
!153 = !DILocation(line: 56, column: 27, scope: !146)
!154 = !DILocation(line: 56, column: 15, scope: !146)
!155 = !DILocation(line: 56, column: 9, scope: !146)
!156 = !DILocation(line: 55, column: 29, scope: !146)
!157 = !DILocation(line: 55, column: 5, scope: !146)
!158 = distinct !{!158, !149, !159, !160}
!159 = !DILocation(line: 56, column: 55, scope: !142)
!160 = !{!"llvm.loop.mustprogress"}
!161 = !DILocation(line: 57, column: 5, scope: !112)
!162 = !DILocation(line: 58, column: 12, scope: !112)
!163 = !DILocation(line: 58, column: 20, scope: !112)
!164 = !DILocation(line: 58, column: 18, scope: !112)
!165 = !DILocation(line: 58, column: 24, scope: !112)
!166 = !DILocation(line: 58, column: 30, scope: !112)
!167 = !DILocation(line: 58, column: 22, scope: !112)
!168 = !DILocation(line: 59, column: 1, scope: !112)
!169 = !DILocalVariable(name: "op", arg: 1, scope: !60, file: !3, line: 61, type: !19)
!170 = !DILocation(line: 61, column: 14, scope: !60)
!171 = !DILocation(line: 63, column: 19, scope: !60)
!172 = !DILocation(line: 63, column: 22, scope: !60)
!173 = !DILocation(line: 63, column: 11, scope: !60)
!174 = !DILocation(line: 63, column: 5, scope: !60)
!175 = !DILabel(scope: !60, name: "first", file: !3, line: 64, column: 1)
!176 = !DILocation(line: 64, column: 1, scope: !60)
!177 = !DILocation(line: 65, column: 12, scope: !60)
!178 = !DILocation(line: 65, column: 5, scope: !60)
!179 = !DILabel(scope: !60, name: "second", file: !3, line: 66, column: 1)
!180 = !DILocation(line: 66, column: 1, scope: !60)
!181 = !DILocation(line: 67, column: 12, scope: !60)
!182 = !DILocation(line: 67, column: 22, scope: !60)
!183 = !DILocation(line: 67, column: 31, scope: !60)
!184 = !DILocation(line: 67, column: 5, scope: !60)
!185 = !DILocation(line: 68, column: 1, scope: !60)
!186 = distinct !DISubprogram(name: "mix", scope: !3, file: !3, line: 70, type: !187, scopeLine: 70, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !61)
!187 = !DISubroutineType(types: !188)
!188 = !{!189, !189, !189}
!189 = !DIDerivedType(tag: DW_TAG_typedef, name: "quad", file: !3, line: 21, baseType: !190)
!190 = !DICompositeType(tag: DW_TAG_array_type, baseType: !19, size: 128, flags: DIFlagVector, elements: !70)
!191 = !DILocalVariable(name: "a", arg: 1, scope: !186, file: !3, line: 70, type: !189)
!192 = !DILocation(line: 70, column: 15, scope: !186)
!193 = !DILocalVariable(name: "b", arg: 2, scope: !186, file: !3, line: 70, type: !189)
!194 = !DILocation(line: 70, column: 23, scope: !186)
!195 = !DILocation(line: 71, column: 12, scope: !186)
!196 = !DILocation(line: 71, column: 10, scope: !186)
!197 = !DILocation(line: 72, column: 36, scope: !186)
!198 = !DILocation(line: 72, column: 38, scope: !186)
!199 = !DILocation(line: 72, column: 43, scope: !186)
!200 = !DILocation(line: 72, column: 12, scope: !186)
!201 = !DILocation(line: 72, column: 5, scope: !186)
!202 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 75, type: !203, scopeLine: 75, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !61)
!203 = !DISubroutineType(types: !204)
!204 = !{!19, !19, !205}
!205 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !13, size: 64)
!206 = !DILocalVariable(name: "argc", arg: 1, scope: !202, file: !3, line: 75, type: !19)
!207 = !DILocation(line: 75, column: 14, scope: !202)
!208 = !DILocalVariable(name: "argv", arg: 2, scope: !202, file: !3, line: 75, type: !205)
!209 = !DILocation(line: 75, column: 27, scope: !202)
!210 = !DILocalVariable(name: "n", scope: !202, file: !3, line: 76, type: !211)
!211 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !212, size: 64)
!212 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "node", file: !3, line: 11, size: 384, elements: !213)
!213 = !{!214, !215, !219, !223, !224, !225, !230}
!214 = !DIDerivedType(tag: DW_TAG_member, name: "next", scope: !212, file: !3, line: 12, baseType: !211, size: 64)
!215 = !DIDerivedType(tag: DW_TAG_member, name: "tag", scope: !212, file: !3, line: 13, baseType: !216, size: 8, offset: 64)
!216 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !217)
!217 = !DIDerivedType(tag: DW_TAG_typedef, name: "byte", file: !3, line: 9, baseType: !218)
!218 = !DIBasicType(name: "unsigned char", size: 8, encoding: DW_ATE_unsigned_char)
!219 = !DIDerivedType(tag: DW_TAG_member, name: "grid", scope: !212, file: !3, line: 14, baseType: !220, size: 192, offset: 96)
!220 = !DICompositeType(tag: DW_TAG_array_type, baseType: !19, size: 192, elements: !221)
!221 = !{!65, !222}
!222 = !DISubrange(count: 3)
!223 = !DIDerivedType(tag: DW_TAG_member, name: "low", scope: !212, file: !3, line: 15, baseType: !6, size: 3, offset: 288, flags: DIFlagBitField, extraData: i64 288)
!224 = !DIDerivedType(tag: DW_TAG_member, name: "high", scope: !212, file: !3, line: 15, baseType: !6, size: 9, offset: 291, flags: DIFlagBitField, extraData: i64 288)
!225 = !DIDerivedType(tag: DW_TAG_member, scope: !212, file: !3, line: 16, baseType: !226, size: 64, offset: 320)
!226 = distinct !DICompositeType(tag: DW_TAG_union_type, scope: !212, file: !3, line: 16, size: 64, elements: !227)
!227 = !{!228, !229}
!228 = !DIDerivedType(tag: DW_TAG_member, name: "whole", scope: !226, file: !3, line: 16, baseType: !98, size: 64)
!229 = !DIDerivedType(tag: DW_TAG_member, name: "real", scope: !226, file: !3, line: 16, baseType: !44, size: 64)
!230 = !DIDerivedType(tag: DW_TAG_member, name: "tail", scope: !212, file: !3, line: 17, baseType: !231, offset: 384)
!231 = !DICompositeType(tag: DW_TAG_array_type, baseType: !14, elements: !232)
!232 = !{!233}
!233 = !DISubrange(count: -1)
!234 = !DILocation(line: 76, column: 18, scope: !202)
!235 = !DILocation(line: 76, column: 22, scope: !202)
!236 = !DILocalVariable(name: "expected", scope: !202, file: !3, line: 77, type: !237)
!237 = !DIDerivedType(tag: DW_TAG_volatile_type, baseType: !19)
!238 = !DILocation(line: 77, column: 18, scope: !202)
!239 = !DILocation(line: 78, column: 10, scope: !240)
!240 = distinct !DILexicalBlock(scope: !202, file: !3, line: 78, column: 9)
!241 = !DILocation(line: 78, column: 12, scope: !240)
!242 = !DILocation(line: 78, column: 20, scope: !240)
!243 = !DILocation(line: 78, column: 15, scope: !240)
!244 = !DILocation(line: 79, column: 9, scope: !240)
!245 = !DILocation(line: 80, column: 15, scope: !202)
!246 = !DILocation(line: 80, column: 5, scope: !202)
!247 = !DILocation(line: 80, column: 8, scope: !202)
!248 = !DILocation(line: 80, column: 13, scope: !202)
!249 = !DILocation(line: 81, column: 16, scope: !202)
!250 = !DILocation(line: 81, column: 15, scope: !202)
!251 = !DILocation(line: 81, column: 24, scope: !202)
!252 = !DILocation(line: 81, column: 41, scope: !202)
!253 = !DILocation(line: 81, column: 31, scope: !202)
!254 = !DILocation(line: 81, column: 29, scope: !202)
!255 = !DILocation(line: 81, column: 5, scope: !202)
!256 = !DILocation(line: 81, column: 8, scope: !202)
!257 = !DILocation(line: 81, column: 13, scope: !202)
!258 = !DILocation(line: 82, column: 13, scope: !202)
!259 = !DILocation(line: 82, column: 5, scope: !202)
!260 = !DILocation(line: 83, column: 25, scope: !261)
!261 = distinct !DILexicalBlock(scope: !202, file: !3, line: 82, column: 19)
!262 = !DILocation(line: 83, column: 30, scope: !261)
!263 = !DILocation(line: 83, column: 33, scope: !261)
!264 = !DILocation(line: 83, column: 38, scope: !261)
!265 = !DILocation(line: 83, column: 23, scope: !261)
!266 = !DILocation(line: 83, column: 46, scope: !261)
!267 = !DILocation(line: 84, column: 13, scope: !261)
!268 = !{i64 2166}
!269 = !DILocation(line: 84, column: 48, scope: !261)
!270 = !DILocation(line: 85, column: 42, scope: !261)
!271 = !DILocation(line: 85, column: 52, scope: !261)
!272 = !DILocation(line: 85, column: 57, scope: !261)
!273 = !DILocation(line: 85, column: 61, scope: !261)
!274 = !DILocation(line: 85, column: 64, scope: !261)
!275 = !DILocation(line: 0, scope: !261)
!276 = !DILocation(line: 85, column: 14, scope: !261)
!277 = !DILocation(line: 86, column: 5, scope: !261)
!278 = !DILocation(line: 87, column: 5, scope: !202)
!279 = !DILocation(line: 88, column: 12, scope: !202)
!280 = !DILocation(line: 88, column: 22, scope: !202)
!281 = !DILocation(line: 88, column: 32, scope: !202)
!282 = !DILocation(line: 88, column: 35, scope: !202)
!283 = !DILocation(line: 88, column: 40, scope: !202)
!284 = !DILocation(line: 88, column: 54, scope: !202)
!285 = !DILocation(line: 88, column: 60, scope: !202)
!286 = !DILocation(line: 88, column: 5, scope: !202)
!287 = !DILocation(line: 89, column: 10, scope: !202)
!288 = !DILocation(line: 89, column: 5, scope: !202)
!289 = !DILocation(line: 90, column: 5, scope: !202)
