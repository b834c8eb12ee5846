; ModuleID = 'sample.c'
source_filename = "sample.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-unknown-linux-gnu"

%struct.wire = type <{ i8, i32 }>
%struct.big = type { [8 x i64] }
%struct.__va_list_tag = type { i32, i32, ptr, ptr }

@table = dso_local global [4 x i32] [i32 1, i32 -2, i32 3, i32 4], align 16, !dbg !0
@third = dso_local local_unnamed_addr global ptr getelementptr inbounds nuw (i8, ptr @table, i64 8), align 8, !dbg !16
@as_number = dso_local local_unnamed_addr global i64 ptrtoint (ptr getelementptr inbounds nuw (i8, ptr @table, i64 4) to i64), align 8, !dbg !20
@.str = private unnamed_addr constant [15 x i8] c"h\C3\A9llo \22you\22\\\0A\00", align 1, !dbg !22
@greeting = dso_local local_unnamed_addr global ptr @.str, align 8, !dbg !27
@header = dso_local local_unnamed_addr global %struct.wire <{ i8 119, i32 300 }>, align 1, !dbg !31
@shade = dso_local thread_local local_unnamed_addr global i32 7, align 4, !dbg !37
@ratio = dso_local local_unnamed_addr global float 0x3FB99999A0000000, align 4, !dbg !39
@huge = dso_local local_unnamed_addr global double 1.000000e+300, align 8, !dbg !42
@extended = dso_local local_unnamed_addr global x86_fp80 0xK3FFFC000000000000000, align 16, !dbg !45
@hook = dso_local local_unnamed_addr global ptr @twice, align 8, !dbg !48
@count.calls = internal unnamed_addr global i32 0, align 4, !dbg !53
@hits = dso_local global i32 0, align 4, !dbg !69
@jump.targets = internal unnamed_addr constant [2 x ptr] [ptr blockaddress(@jump, %6), ptr blockaddress(@jump, %12)], align 16, !dbg !58
@absent = extern_weak global i32, align 4
@elsewhere = external local_unnamed_addr global i32, align 4

; Function Attrs: mustprogress nofree norecurse nosync nounwind willreturn memory(none) uwtable
define internal range(i32 -2147483648, 2147483647) i32 @twice(i32 noundef %0) #0 !dbg !87 {
    #dbg_value(i32 %0, !89, !DIExpression(), !90)
  %2 = shl nsw i32 %0, 1, !dbg !91
  ret i32 %2, !dbg !92
}

; Function Attrs: mustprogress nofree norecurse nounwind willreturn memory(readwrite, argmem: none, inaccessiblemem: none, target_mem0: none, target_mem1: none) uwtable
define dso_local i32 @count() local_unnamed_addr #1 !dbg !55 {
  %1 = load i32, ptr @count.calls, align 4, !dbg !93, !tbaa !83
  %2 = add i32 %1, 1, !dbg !94
  store i32 %2, ptr @count.calls, align 4, !dbg !95, !tbaa !83
    #dbg_value(i32 %2, !89, !DIExpression(), !96)
  %3 = shl nsw i32 %2, 1, !dbg !98
  %4 = atomicrmw add ptr @hits, i32 1 seq_cst, align 4, !dbg !99
  %5 = add nsw i32 %3, %4, !dbg !100
  ret i32 %5, !dbg !101
}

; Function Attrs: mustprogress nofree norecurse nosync nounwind willreturn memory(argmem: readwrite) uwtable
define dso_local void @pass(ptr dead_on_unwind noalias writable writeonly sret(%struct.big) align 8 captures(none) initializes((0, 64)) %0, ptr noundef byval(%struct.big) align 8 captures(none) %1, i32 noundef %2) local_unnamed_addr #2 !dbg !102 {
    #dbg_declare(ptr %1, !113, !DIExpression(), !115)
    #dbg_value(i32 %2, !114, !DIExpression(), !116)
  %4 = and i32 %2, 7, !dbg !117
  %5 = zext nneg i32 %4 to i64, !dbg !118
  %6 = getelementptr inbounds nuw i64, ptr %1, i64 %5, !dbg !118
  %7 = load i64, ptr %6, align 8, !dbg !119, !tbaa !120
  %8 = shl i64 %7, 3, !dbg !122
  store i64 %8, ptr %6, align 8, !dbg !123, !tbaa !120
  call void @llvm.memcpy.p0.p0.i64(ptr noundef nonnull align 8 dereferenceable(64) %0, ptr noundef nonnull align 8 dereferenceable(64) %1, i64 64, i1 false), !dbg !124, !tbaa.struct !125
  ret void, !dbg !127
}

; Function Attrs: mustprogress nocallback nofree nounwind willreturn memory(argmem: readwrite)
declare void @llvm.memcpy.p0.p0.i64(ptr noalias writeonly captures(none), ptr noalias readonly captures(none), i64, i1 immarg) #3

; Function Attrs: nofree norecurse nosync nounwind uwtable
define dso_local i32 @sum(i32 noundef %0, ...) local_unnamed_addr #4 !dbg !128 {
  %2 = alloca [1 x %struct.__va_list_tag], align 16, !DIAssignID !152
    #dbg_assign(i1 poison, !133, !DIExpression(), !152, ptr %2, !DIExpression(), !153)
    #dbg_value(i32 %0, !132, !DIExpression(), !153)
  call void @llvm.lifetime.start.p0(ptr nonnull %2) #17, !dbg !154
  call void @llvm.va_start.p0(ptr nonnull %2), !dbg !155
  %3 = call ptr @llvm.stacksave.p0(), !dbg !156
    #dbg_value(i32 %0, !144, !DIExpression(DW_OP_LLVM_convert, 32, DW_ATE_unsigned, DW_OP_LLVM_convert, 64, DW_ATE_unsigned, DW_OP_stack_value), !153)
    #dbg_value(i32 0, !150, !DIExpression(), !157)
    #dbg_value(i32 0, !149, !DIExpression(), !153)
  %4 = icmp sgt i32 %0, 0, !dbg !158
  br i1 %4, label %5, label %33, !dbg !160

5:                                                ; preds = %1
  %6 = load i32, ptr %2, align 16
  %7 = getelementptr inbounds nuw i8, ptr %2, i64 8
  %8 = getelementptr inbounds nuw i8, ptr %2, i64 16
  %9 = load ptr, ptr %8, align 16
  %10 = load ptr, ptr %7, align 8
  %11 = and i32 %0, 1, !dbg !161
  %12 = icmp eq i32 %0, 1, !dbg !161
  br i1 %12, label %17, label %13, !dbg !161

13:                                               ; preds = %5
  %14 = and i32 %0, 2147483646, !dbg !160
  br label %38, !dbg !160

15:                                               ; preds = %63
  %16 = icmp eq i32 %11, 0, !dbg !162
  br i1 %16, label %33, label %17, !dbg !162

17:                                               ; preds = %15, %5
  %18 = phi ptr [ %10, %5 ], [ %64, %15 ]
  %19 = phi i32 [ 0, %5 ], [ %68, %15 ]
  %20 = phi i32 [ %6, %5 ], [ %65, %15 ]
  %21 = icmp ne i32 %11, 0, !dbg !162
  call void @llvm.assume(i1 %21), !dbg !162
    #dbg_value(i32 poison, !150, !DIExpression(), !157)
    #dbg_value(i32 %19, !149, !DIExpression(), !153)
  %22 = icmp ult i32 %20, 41, !dbg !162
  br i1 %22, label %25, label %23, !dbg !162

23:                                               ; preds = %17
  %24 = getelementptr i8, ptr %18, i64 8, !dbg !162
  store ptr %24, ptr %7, align 8, !dbg !162, !DIAssignID !163
    #dbg_assign(ptr %24, !133, !DIExpression(DW_OP_LLVM_fragment, 64, 64), !163, ptr %7, !DIExpression(), !153)
  br label %29, !dbg !162

25:                                               ; preds = %17
  %26 = zext nneg i32 %20 to i64, !dbg !162
  %27 = getelementptr i8, ptr %9, i64 %26, !dbg !162
  %28 = add nuw nsw i32 %20, 8, !dbg !162
  store i32 %28, ptr %2, align 16, !dbg !162, !DIAssignID !164
    #dbg_assign(i32 %28, !133, !DIExpression(DW_OP_LLVM_fragment, 0, 32), !164, ptr %2, !DIExpression(), !153)
  br label %29, !dbg !162

29:                                               ; preds = %25, %23
  %30 = phi ptr [ %27, %25 ], [ %18, %23 ], !dbg !162
  %31 = load i32, ptr %30, align 4, !dbg !165, !tbaa !83
    #dbg_value(i32 poison, !145, !DIExpression(), !153)
  %32 = add nsw i32 %31, %19, !dbg !166
    #dbg_value(i32 %32, !149, !DIExpression(), !153)
    #dbg_value(i32 poison, !150, !DIExpression(DW_OP_plus_uconst, 1, DW_OP_stack_value), !157)
  br label %33, !dbg !167

33:                                               ; preds = %29, %15, %1
  %34 = phi i32 [ 0, %1 ], [ %68, %15 ], [ %32, %29 ], !dbg !153
  call void @llvm.va_end.p0(ptr nonnull %2), !dbg !167
  %35 = sdiv i32 %34, %0, !dbg !168
  %36 = urem i32 %34, 3, !dbg !169
  %37 = add i32 %35, %36, !dbg !170
  call void @llvm.stackrestore.p0(ptr %3), !dbg !171
  call void @llvm.lifetime.end.p0(ptr nonnull %2) #17, !dbg !171
  ret i32 %37, !dbg !172

38:                                               ; preds = %63, %13
  %39 = phi ptr [ %10, %13 ], [ %64, %63 ]
  %40 = phi i32 [ 0, %13 ], [ %68, %63 ]
  %41 = phi i32 [ %6, %13 ], [ %65, %63 ]
  %42 = phi i32 [ 0, %13 ], [ %69, %63 ]
    #dbg_value(i32 poison, !150, !DIExpression(), !157)
    #dbg_value(i32 %40, !149, !DIExpression(), !153)
  %43 = icmp ult i32 %41, 41, !dbg !162
  br i1 %43, label %44, label %48, !dbg !162

44:                                               ; preds = %38
  %45 = zext nneg i32 %41 to i64, !dbg !162
  %46 = getelementptr i8, ptr %9, i64 %45, !dbg !162
  %47 = add nuw nsw i32 %41, 8, !dbg !162
  store i32 %47, ptr %2, align 16, !dbg !162, !DIAssignID !164
    #dbg_assign(i32 %47, !133, !DIExpression(DW_OP_LLVM_fragment, 0, 32), !164, ptr %2, !DIExpression(), !153)
  br label %50, !dbg !162

48:                                               ; preds = %38
  %49 = getelementptr i8, ptr %39, i64 8, !dbg !162
  store ptr %49, ptr %7, align 8, !dbg !162, !DIAssignID !163
    #dbg_assign(ptr %49, !133, !DIExpression(DW_OP_LLVM_fragment, 64, 64), !163, ptr %7, !DIExpression(), !153)
  br label %50, !dbg !162

50:                                               ; preds = %48, %44
  %51 = phi ptr [ %39, %44 ], [ %49, %48 ]
  %52 = phi i32 [ %47, %44 ], [ %41, %48 ]
  %53 = phi ptr [ %46, %44 ], [ %39, %48 ], !dbg !162
  %54 = load i32, ptr %53, align 4, !dbg !173, !tbaa !83
    #dbg_value(i32 poison, !145, !DIExpression(), !153)
  %55 = add nsw i32 %54, %40, !dbg !174
    #dbg_value(i32 %55, !149, !DIExpression(), !153)
    #dbg_value(i32 poison, !150, !DIExpression(DW_OP_plus_uconst, 1, DW_OP_stack_value), !157)
  %56 = icmp ult i32 %52, 41, !dbg !162
  br i1 %56, label %59, label %57, !dbg !162

57:                                               ; preds = %50
  %58 = getelementptr i8, ptr %51, i64 8, !dbg !162
  store ptr %58, ptr %7, align 8, !dbg !162, !DIAssignID !163
    #dbg_assign(ptr %58, !133, !DIExpression(DW_OP_LLVM_fragment, 64, 64), !163, ptr %7, !DIExpression(), !153)
  br label %63, !dbg !162

59:                                               ; preds = %50
  %60 = zext nneg i32 %52 to i64, !dbg !162
  %61 = getelementptr i8, ptr %9, i64 %60, !dbg !162
  %62 = add nuw nsw i32 %52, 8, !dbg !162
  store i32 %62, ptr %2, align 16, !dbg !162, !DIAssignID !164
    #dbg_assign(i32 %62, !133, !DIExpression(DW_OP_LLVM_fragment, 0, 32), !164, ptr %2, !DIExpression(), !153)
  br label %63, !dbg !162

63:                                               ; preds = %59, %57
  %64 = phi ptr [ %51, %59 ], [ %58, %57 ]
  %65 = phi i32 [ %62, %59 ], [ %52, %57 ]
  %66 = phi ptr [ %61, %59 ], [ %51, %57 ], !dbg !162
  %67 = load i32, ptr %66, align 4, !dbg !175, !tbaa !83
    #dbg_value(i32 poison, !145, !DIExpression(), !153)
  %68 = add nsw i32 %67, %55, !dbg !176
    #dbg_value(i32 %68, !149, !DIExpression(), !153)
    #dbg_value(i32 poison, !150, !DIExpression(DW_OP_plus_uconst, 2, DW_OP_stack_value), !157)
  %69 = add i32 %42, 2, !dbg !177
  %70 = icmp eq i32 %69, %14, !dbg !177
  br i1 %70, label %15, label %38, !dbg !177, !llvm.loop !178
}

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.start.p0(ptr captures(none)) #5

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn
declare void @llvm.va_start.p0(ptr) #6

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn
declare ptr @llvm.stacksave.p0() #6

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.end.p0(ptr captures(none)) #5

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn
declare void @llvm.va_end.p0(ptr) #6

; Function Attrs: mustprogress nocallback nofree nosync nounwind willreturn
declare void @llvm.stackrestore.p0(ptr) #6

; Function Attrs: mustprogress nofree norecurse nounwind willreturn memory(readwrite, argmem: read, inaccessiblemem: none, target_mem0: none, target_mem1: none) uwtable
define dso_local i32 @jump(i32 noundef %0) local_unnamed_addr #7 !dbg !60 {
    #dbg_value(i32 %0, !62, !DIExpression(), !181)
  %2 = and i32 %0, 1, !dbg !182
  %3 = zext nneg i32 %2 to i64, !dbg !183
  %4 = getelementptr inbounds nuw ptr, ptr @jump.targets, i64 %3, !dbg !183
  %5 = load ptr, ptr %4, align 8, !dbg !183, !tbaa !184
  indirectbr ptr %5, [label %6, label %12]

6:                                                ; preds = %1
    #dbg_label(!63, !186)
  %7 = load i32, ptr @count.calls, align 4, !dbg !187, !tbaa !83
  %8 = add i32 %7, 1, !dbg !189
  store i32 %8, ptr @count.calls, align 4, !dbg !190, !tbaa !83
    #dbg_value(i32 %8, !89, !DIExpression(), !191)
  %9 = shl nsw i32 %8, 1, !dbg !193
  %10 = atomicrmw add ptr @hits, i32 1 seq_cst, align 4, !dbg !194
  %11 = add nsw i32 %9, %10, !dbg !195
  br label %16, !dbg !196

12:                                               ; preds = %1
    #dbg_label(!64, !197)
  %13 = icmp eq ptr @absent, null, !dbg !198
  %14 = select i1 %13, ptr @elsewhere, ptr @absent, !dbg !199
  %15 = load i32, ptr %14, align 4, !dbg !200, !tbaa !83
  br label %16, !dbg !201

16:                                               ; preds = %12, %6
  %17 = phi i32 [ %11, %6 ], [ %15, %12 ], !dbg !181
  ret i32 %17, !dbg !202
}

; Function Attrs: mustprogress nofree norecurse nosync nounwind willreturn memory(none) uwtable
define dso_local <4 x i32> @mix(<4 x i32> noundef %0, <4 x i32> noundef %1) local_unnamed_addr #8 !dbg !203 {
    #dbg_value(<4 x i32> %0, !209, !DIExpression(), !211)
    #dbg_value(<4 x i32> %1, !210, !DIExpression(), !211)
    #dbg_value(<4 x i32> poison, !209, !DIExpression(), !211)
  %3 = add <4 x i32> %0, <i32 1, i32 poison, i32 1, i32 poison>, !dbg !212
  %4 = shufflevector <4 x i32> %3, <4 x i32> %1, <4 x i32> <i32 0, i32 5, i32 2, i32 7>, !dbg !213
  ret <4 x i32> %4, !dbg !214
}

; Function Attrs: nounwind uwtable
define dso_local noundef i32 @main(i32 noundef %0, ptr noundef %1) local_unnamed_addr #9 !dbg !215 {
  %3 = alloca i32, align 4, !DIAssignID !248
    #dbg_assign(i1 poison, !246, !DIExpression(), !248, ptr %3, !DIExpression(), !249)
    #dbg_value(i32 %0, !220, !DIExpression(), !249)
    #dbg_value(ptr %1, !221, !DIExpression(), !249)
  %4 = call dereferenceable_or_null(48) ptr @malloc(i64 noundef 48) #18, !dbg !250
    #dbg_value(ptr %4, !222, !DIExpression(), !249)
  call void @llvm.lifetime.start.p0(ptr nonnull %3), !dbg !251
  store volatile i32 0, ptr %3, align 4, !dbg !252, !tbaa !83, !DIAssignID !253
    #dbg_assign(i32 0, !246, !DIExpression(), !253, ptr %3, !DIExpression(), !249)
  %5 = icmp eq ptr %4, null, !dbg !254
  br i1 %5, label %9, label %6, !dbg !256

6:                                                ; preds = %2
  %7 = call i32 @mark(ptr noundef %1) #19, !dbg !257
  %8 = icmp eq i32 %7, 0, !dbg !258
  br i1 %8, label %10, label %9, !dbg !259

9:                                                ; preds = %6, %2
  call void @stop() #20, !dbg !260
  unreachable, !dbg !260

10:                                               ; preds = %6
  %11 = getelementptr inbounds nuw i8, ptr %4, i64 36, !dbg !261
  %12 = trunc i32 %0 to i16, !dbg !262
  %13 = load i16, ptr %11, align 4, !dbg !262
  %14 = shl i16 %12, 3, !dbg !262
  %15 = and i16 %14, 4088, !dbg !262
  %16 = and i16 %13, -4089, !dbg !262
  %17 = or disjoint i16 %16, %15, !dbg !263
  store i16 %17, ptr %11, align 4, !dbg !264
  %18 = load float, ptr @ratio, align 4, !dbg !265, !tbaa !266
  %19 = fneg float %18, !dbg !268
  %20 = fpext float %19 to double, !dbg !268
  %21 = load double, ptr @huge, align 8, !dbg !269, !tbaa !270
  %22 = uitofp i32 %0 to double, !dbg !272
  %23 = call double @llvm.fmuladd.f64(double %20, double %21, double %22), !dbg !273
  %24 = getelementptr inbounds nuw i8, ptr %4, i64 40, !dbg !274
  store double %23, ptr %24, align 8, !dbg !275, !tbaa !126
  switch i32 %0, label %31 [
    i32 -1, label %25
    i32 2, label %30
  ], !dbg !276

25:                                               ; preds = %10
  %26 = load ptr, ptr @hook, align 8, !dbg !277, !tbaa !184
  %27 = fcmp ogt double %23, 2.000000e+00, !dbg !279
  %28 = zext i1 %27 to i32, !dbg !279
  %29 = call i32 %26(i32 noundef %28) #17, !dbg !280
  store volatile i32 %29, ptr %3, align 4, !dbg !281, !tbaa !83, !DIAssignID !282
    #dbg_assign(i32 %29, !246, !DIExpression(), !282, ptr %3, !DIExpression(), !249)
  br label %42, !dbg !283

30:                                               ; preds = %10
  call void asm sideeffect "", "~{memory},~{dirflag},~{fpsr},~{flags}"() #17, !dbg !284, !srcloc !285
  br label %42, !dbg !286

31:                                               ; preds = %10
  %32 = load ptr, ptr @third, align 8, !dbg !287, !tbaa !288
  %33 = icmp sgt i32 %0, 4, !dbg !290
  br i1 %33, label %34, label %39, !dbg !291

34:                                               ; preds = %31
  %35 = getelementptr inbounds nuw i8, ptr %1, i64 8, !dbg !292
  %36 = load ptr, ptr %35, align 8, !dbg !292, !tbaa !293
  %37 = icmp ne ptr %36, null, !dbg !295
  %38 = zext i1 %37 to i32, !dbg !295
  br label %39

39:                                               ; preds = %34, %31
  %40 = phi i32 [ 0, %31 ], [ %38, %34 ], !dbg !296
  %41 = cmpxchg ptr %32, i32 3, i32 %40 seq_cst seq_cst, align 4, !dbg !297
  br label %42, !dbg !298

42:                                               ; preds = %39, %30, %25
  fence seq_cst, !dbg !299
  %43 = load ptr, ptr @greeting, align 8, !dbg !300, !tbaa !293
  %44 = load volatile i32, ptr %3, align 4, !dbg !301, !tbaa !83
  %45 = load i16, ptr %11, align 4, !dbg !302
  %46 = lshr i16 %45, 4, !dbg !302
  %47 = and i16 %46, 255, !dbg !302
  %48 = zext nneg i16 %47 to i32, !dbg !303
  %49 = load ptr, ptr @third, align 8, !dbg !304, !tbaa !288
  %50 = ptrtoint ptr %49 to i64, !dbg !305
  %51 = sub i64 %50, ptrtoint (ptr @table to i64), !dbg !305
  %52 = call i32 (ptr, ...) @printf(ptr noundef nonnull dereferenceable(1) %43, i32 noundef %44, i32 noundef %48, i64 noundef %51), !dbg !306
  call void @free(ptr noundef nonnull %4), !dbg !307
  call void @llvm.lifetime.end.p0(ptr nonnull %3), !dbg !308
  ret i32 0, !dbg !309
}

; Function Attrs: mustprogress nofree nounwind willreturn allockind("alloc,uninitialized") allocsize(0) memory(inaccessiblemem: readwrite)
declare !dbg !310 noalias noundef ptr @malloc(i64 noundef) local_unnamed_addr #10

; Function Attrs: returns_twice
declare !dbg !313 i32 @mark(ptr noundef) local_unnamed_addr #11

; Function Attrs: noreturn
declare void @stop() local_unnamed_addr #12

; Function Attrs: mustprogress nocallback nocreateundeforpoison nofree nosync nounwind speculatable willreturn memory(none)
declare double @llvm.fmuladd.f64(double, double, double) #13

; Function Attrs: nofree nounwind
declare !dbg !316 noundef i32 @printf(ptr noundef readonly captures(none), ...) local_unnamed_addr #14

; Function Attrs: mustprogress nounwind willreturn allockind("free") memory(argmem: readwrite, inaccessiblemem: readwrite)
declare !dbg !319 void @free(ptr allocptr noundef captures(none)) local_unnamed_addr #15

; Function Attrs: nocallback nofree nosync nounwind willreturn memory(inaccessiblemem: write)
declare void @llvm.assume(i1 noundef) #16

attributes #0 = { mustprogress nofree norecurse nosync nounwind willreturn memory(none) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { mustprogress nofree norecurse nounwind willreturn memory(readwrite, argmem: none, inaccessiblemem: none, target_mem0: none, target_mem1: none) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { mustprogress nofree norecurse nosync nounwind willreturn memory(argmem: readwrite) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { mustprogress nocallback nofree nounwind willreturn memory(argmem: readwrite) }
attributes #4 = { nofree norecurse nosync nounwind uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #5 = { mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite) }
attributes #6 = { mustprogress nocallback nofree nosync nounwind willreturn }
attributes #7 = { mustprogress nofree norecurse nounwind willreturn memory(readwrite, argmem: read, inaccessiblemem: none, target_mem0: none, target_mem1: none) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #8 = { mustprogress nofree norecurse nosync nounwind willreturn memory(none) uwtable "min-legal-vector-width"="128" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #9 = { nounwind uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #10 = { mustprogress nofree nounwind willreturn allockind("alloc,uninitialized") allocsize(0) memory(inaccessiblemem: readwrite) "alloc-family"="malloc" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #11 = { returns_twice "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #12 = { noreturn "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #13 = { mustprogress nocallback nocreateundeforpoison nofree nosync nounwind speculatable willreturn memory(none) }
attributes #14 = { nofree nounwind "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #15 = { mustprogress nounwind willreturn allockind("free") memory(argmem: readwrite, inaccessiblemem: readwrite) "alloc-family"="malloc" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #16 = { nocallback nofree nosync nounwind willreturn memory(inaccessiblemem: write) }
attributes #17 = { nounwind }
attributes #18 = { allocsize(0) }
attributes #19 = { nounwind returns_twice }
attributes #20 = { noreturn nounwind }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!75, !76, !77, !78, !79, !80, !81}
!llvm.ident = !{!82}
!llvm.errno.tbaa = !{!83}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "table", scope: !2, file: !3, line: 23, type: !72, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 22.1.8 (1~deb12u1)", isOptimized: true, runtimeVersion: 0, emissionKind: FullDebug, enums: !4, retainedTypes: !10, globals: !15, splitDebugInlining: false, nameTableKind: None)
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
!15 = !{!0, !16, !20, !22, !27, !31, !37, !39, !42, !45, !48, !53, !58, !69}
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
!55 = distinct !DISubprogram(name: "count", scope: !3, file: !3, line: 41, type: !56, scopeLine: 41, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, keyInstructions: true)
!56 = !DISubroutineType(types: !57)
!57 = !{!19}
!58 = !DIGlobalVariableExpression(var: !59, expr: !DIExpression())
!59 = distinct !DIGlobalVariable(name: "targets", scope: !60, file: !3, line: 62, type: !65, isLocal: true, isDefinition: true)
!60 = distinct !DISubprogram(name: "jump", scope: !3, file: !3, line: 61, type: !51, scopeLine: 61, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !61, keyInstructions: true)
!61 = !{!62, !63, !64}
!62 = !DILocalVariable(name: "op", arg: 1, scope: !60, file: !3, line: 61, type: !19)
!63 = !DILabel(scope: !60, name: "first", file: !3, line: 64, column: 1)
!64 = !DILabel(scope: !60, name: "second", file: !3, line: 66, column: 1)
!65 = !DICompositeType(tag: DW_TAG_array_type, baseType: !66, size: 128, elements: !67)
!66 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!67 = !{!68}
!68 = !DISubrange(count: 2)
!69 = !DIGlobalVariableExpression(var: !70, expr: !DIExpression())
!70 = distinct !DIGlobalVariable(name: "hits", scope: !2, file: !3, line: 34, type: !71, isLocal: false, isDefinition: true)
!71 = !DIDerivedType(tag: DW_TAG_atomic_type, baseType: !19)
!72 = !DICompositeType(tag: DW_TAG_array_type, baseType: !19, size: 128, elements: !73)
!73 = !{!74}
!74 = !DISubrange(count: 4)
!75 = !{i32 7, !"Dwarf Version", i32 5}
!76 = !{i32 2, !"Debug Info Version", i32 3}
!77 = !{i32 1, !"wchar_size", i32 4}
!78 = !{i32 8, !"PIC Level", i32 2}
!79 = !{i32 7, !"PIE Level", i32 2}
!80 = !{i32 7, !"uwtable", i32 2}
!81 = !{i32 7, !"debug-info-assignment-tracking", i1 true}
!82 = !{!"Debian clang version 22.1.8 (1~deb12u1)"}
!83 = !{!84, !84, i64 0}
!84 = !{!"int", !85, i64 0}
!85 = !{!"omnipotent char", !86, i64 0}
!86 = !{!"Simple C/C++ TBAA"}
!87 = distinct !DISubprogram(name: "twice", scope: !3, file: !3, line: 36, type: !51, scopeLine: 36, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !88, keyInstructions: true)
!88 = !{!89}
!89 = !DILocalVariable(name: "x", arg: 1, scope: !87, file: !3, line: 36, type: !19)
!90 = !DILocation(line: 0, scope: !87)
!91 = !DILocation(line: 37, column: 14, scope: !87, atomGroup: 1, atomRank: 2)
!92 = !DILocation(line: 37, column: 5, scope: !87, atomGroup: 1, atomRank: 1)
!93 = !DILocation(line: 43, column: 18, scope: !55)
!94 = !DILocation(line: 43, column: 18, scope: !55, atomGroup: 2, atomRank: 2)
!95 = !DILocation(line: 43, column: 18, scope: !55, atomGroup: 2, atomRank: 1)
!96 = !DILocation(line: 0, scope: !87, inlinedAt: !97)
!97 = distinct !DILocation(line: 43, column: 12, scope: !55)
!98 = !DILocation(line: 37, column: 14, scope: !87, inlinedAt: !97, atomGroup: 1, atomRank: 2)
!99 = !DILocation(line: 43, column: 33, scope: !55)
!100 = !DILocation(line: 43, column: 27, scope: !55, atomGroup: 1, atomRank: 2)
!101 = !DILocation(line: 43, column: 5, scope: !55, atomGroup: 1, atomRank: 1)
!102 = distinct !DISubprogram(name: "pass", scope: !3, file: !3, line: 46, type: !103, scopeLine: 46, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !112, keyInstructions: true)
!103 = !DISubroutineType(types: !104)
!104 = !{!105, !105, !19}
!105 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "big", file: !3, line: 20, size: 512, elements: !106)
!106 = !{!107}
!107 = !DIDerivedType(tag: DW_TAG_member, name: "words", scope: !105, file: !3, line: 20, baseType: !108, size: 512)
!108 = !DICompositeType(tag: DW_TAG_array_type, baseType: !109, size: 512, elements: !110)
!109 = !DIBasicType(name: "long long", size: 64, encoding: DW_ATE_signed)
!110 = !{!111}
!111 = !DISubrange(count: 8)
!112 = !{!113, !114}
!113 = !DILocalVariable(name: "b", arg: 1, scope: !102, file: !3, line: 46, type: !105)
!114 = !DILocalVariable(name: "i", arg: 2, scope: !102, file: !3, line: 46, type: !19)
!115 = !DILocation(line: 46, column: 28, scope: !102)
!116 = !DILocation(line: 0, scope: !102)
!117 = !DILocation(line: 47, column: 15, scope: !102)
!118 = !DILocation(line: 47, column: 5, scope: !102)
!119 = !DILocation(line: 47, column: 20, scope: !102)
!120 = !{!121, !121, i64 0}
!121 = !{!"long long", !85, i64 0}
!122 = !DILocation(line: 47, column: 20, scope: !102, atomGroup: 1, atomRank: 2)
!123 = !DILocation(line: 47, column: 20, scope: !102, atomGroup: 1, atomRank: 1)
!124 = !DILocation(line: 48, column: 12, scope: !102, atomGroup: 2, atomRank: 1)
!125 = !{i64 0, i64 64, !126}
!126 = !{!85, !85, i64 0}
!127 = !DILocation(line: 48, column: 5, scope: !102, atomGroup: 2, atomRank: 1)
!128 = distinct !DISubprogram(name: "sum", scope: !3, file: !3, line: 51, type: !129, scopeLine: 51, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !131, keyInstructions: true)
!129 = !DISubroutineType(types: !130)
!130 = !{!19, !19, null}
!131 = !{!132, !133, !144, !145, !149, !150}
!132 = !DILocalVariable(name: "n", arg: 1, scope: !128, file: !3, line: 51, type: !19)
!133 = !DILocalVariable(name: "args", scope: !128, file: !3, line: 52, type: !134)
!134 = !DIDerivedType(tag: DW_TAG_typedef, name: "__builtin_va_list", file: !3, baseType: !135)
!135 = !DICompositeType(tag: DW_TAG_array_type, baseType: !136, size: 192, elements: !142)
!136 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "__va_list_tag", size: 192, elements: !137)
!137 = !{!138, !139, !140, !141}
!138 = !DIDerivedType(tag: DW_TAG_member, name: "gp_offset", scope: !136, file: !3, line: 52, baseType: !6, size: 32)
!139 = !DIDerivedType(tag: DW_TAG_member, name: "fp_offset", scope: !136, file: !3, line: 52, baseType: !6, size: 32, offset: 32)
!140 = !DIDerivedType(tag: DW_TAG_member, name: "overflow_arg_area", scope: !136, file: !3, line: 52, baseType: !66, size: 64, offset: 64)
!141 = !DIDerivedType(tag: DW_TAG_member, name: "reg_save_area", scope: !136, file: !3, line: 52, baseType: !66, size: 64, offset: 128)
!142 = !{!143}
!143 = !DISubrange(count: 1)
!144 = !DILocalVariable(name: "__vla_expr0", scope: !128, type: !12, flags: DIFlagArtificial)
!145 = !DILocalVariable(name: "parts", scope: !128, file: !3, line: 54, type: !146)
!146 = !DICompositeType(tag: DW_TAG_array_type, baseType: !19, elements: !147)
!147 = !{!148}
!148 = !DISubrange(count: !144)
!149 = !DILocalVariable(name: "total", scope: !128, file: !3, line: 54, type: !19)
!150 = !DILocalVariable(name: "i", scope: !151, file: !3, line: 55, type: !19)
!151 = distinct !DILexicalBlock(scope: !128, file: !3, line: 55, column: 5)
!152 = distinct !DIAssignID()
!153 = !DILocation(line: 0, scope: !128)
!154 = !DILocation(line: 52, column: 5, scope: !128)
!155 = !DILocation(line: 53, column: 5, scope: !128)
!156 = !DILocation(line: 54, column: 5, scope: !128)
!157 = !DILocation(line: 0, scope: !151)
!158 = !DILocation(line: 55, column: 23, scope: !159, atomGroup: 15, atomRank: 1)
!159 = distinct !DILexicalBlock(scope: !151, file: !3, line: 55, column: 5)
!160 = !DILocation(line: 55, column: 5, scope: !151, atomGroup: 16, atomRank: 1)
!161 = !DILocation(line: 55, column: 5, scope: !151)
!162 = !DILocation(line: 56, column: 29, scope: !159)
!163 = distinct !DIAssignID()
!164 = distinct !DIAssignID()
!165 = !DILocation(line: 56, column: 29, scope: !159, atomGroup: 17, atomRank: 2)
!166 = !DILocation(line: 56, column: 15, scope: !159, atomGroup: 18, atomRank: 2)
!167 = !DILocation(line: 57, column: 5, scope: !128)
!168 = !DILocation(line: 58, column: 18, scope: !128)
!169 = !DILocation(line: 58, column: 30, scope: !128)
!170 = !DILocation(line: 58, column: 22, scope: !128, atomGroup: 10, atomRank: 2)
!171 = !DILocation(line: 59, column: 1, scope: !128)
!172 = !DILocation(line: 59, column: 1, scope: !128, atomGroup: 10, atomRank: 1)
!173 = !DILocation(line: 56, column: 29, scope: !159, atomGroup: 6, atomRank: 2)
!174 = !DILocation(line: 56, column: 15, scope: !159, atomGroup: 5, atomRank: 2)
!175 = !DILocation(line: 56, column: 29, scope: !159, atomGroup: 22, atomRank: 2)
!176 = !DILocation(line: 56, column: 15, scope: !159, atomGroup: 23, atomRank: 2)
!177 = !DILocation(line: 55, column: 5, scope: !151, atomGroup: 26, atomRank: 1)
!178 = distinct !{!178, !161, !179, !180}
!179 = !DILocation(line: 56, column: 55, scope: !151)
!180 = !{!"llvm.loop.mustprogress"}
!181 = !DILocation(line: 0, scope: !60)
!182 = !DILocation(line: 63, column: 22, scope: !60)
!183 = !DILocation(line: 63, column: 11, scope: !60)
!184 = !{!185, !185, i64 0}
!185 = !{!"any pointer", !85, i64 0}
!186 = !DILocation(line: 64, column: 1, scope: !60)
!187 = !DILocation(line: 43, column: 18, scope: !55, inlinedAt: !188)
!188 = distinct !DILocation(line: 65, column: 12, scope: !60)
!189 = !DILocation(line: 43, column: 18, scope: !55, inlinedAt: !188, atomGroup: 2, atomRank: 2)
!190 = !DILocation(line: 43, column: 18, scope: !55, inlinedAt: !188, atomGroup: 2, atomRank: 1)
!191 = !DILocation(line: 0, scope: !87, inlinedAt: !192)
!192 = distinct !DILocation(line: 43, column: 12, scope: !55, inlinedAt: !188)
!193 = !DILocation(line: 37, column: 14, scope: !87, inlinedAt: !192, atomGroup: 1, atomRank: 2)
!194 = !DILocation(line: 43, column: 33, scope: !55, inlinedAt: !188)
!195 = !DILocation(line: 43, column: 27, scope: !55, inlinedAt: !188, atomGroup: 1, atomRank: 2)
!196 = !DILocation(line: 65, column: 5, scope: !60, atomGroup: 2, atomRank: 1)
!197 = !DILocation(line: 66, column: 1, scope: !60)
!198 = !DILocation(line: 67, column: 12, scope: !60, atomGroup: 4, atomRank: 2)
!199 = !DILocation(line: 67, column: 12, scope: !60)
!200 = !DILocation(line: 67, scope: !60)
!201 = !DILocation(line: 67, column: 5, scope: !60, atomGroup: 3, atomRank: 1)
!202 = !DILocation(line: 68, column: 1, scope: !60, atomGroup: 5, atomRank: 1)
!203 = distinct !DISubprogram(name: "mix", scope: !3, file: !3, line: 70, type: !204, scopeLine: 70, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !208, keyInstructions: true)
!204 = !DISubroutineType(types: !205)
!205 = !{!206, !206, !206}
!206 = !DIDerivedType(tag: DW_TAG_typedef, name: "quad", file: !3, line: 21, baseType: !207)
!207 = !DICompositeType(tag: DW_TAG_array_type, baseType: !19, size: 128, flags: DIFlagVector, elements: !73)
!208 = !{!209, !210}
!209 = !DILocalVariable(name: "a", arg: 1, scope: !203, file: !3, line: 70, type: !206)
!210 = !DILocalVariable(name: "b", arg: 2, scope: !203, file: !3, line: 70, type: !206)
!211 = !DILocation(line: 0, scope: !203)
!212 = !DILocation(line: 72, column: 38, scope: !203)
!213 = !DILocation(line: 72, column: 12, scope: !203, atomGroup: 2, atomRank: 2)
!214 = !DILocation(line: 72, column: 5, scope: !203, atomGroup: 2, atomRank: 1)
!215 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 75, type: !216, scopeLine: 75, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !219, keyInstructions: true)
!216 = !DISubroutineType(types: !217)
!217 = !{!19, !19, !218}
!218 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !13, size: 64)
!219 = !{!220, !221, !222, !246}
!220 = !DILocalVariable(name: "argc", arg: 1, scope: !215, file: !3, line: 75, type: !19)
!221 = !DILocalVariable(name: "argv", arg: 2, scope: !215, file: !3, line: 75, type: !218)
!222 = !DILocalVariable(name: "n", scope: !215, file: !3, line: 76, type: !223)
!223 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !224, size: 64)
!224 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "node", file: !3, line: 11, size: 384, elements: !225)
!225 = !{!226, !227, !231, !235, !236, !237, !242}
!226 = !DIDerivedType(tag: DW_TAG_member, name: "next", scope: !224, file: !3, line: 12, baseType: !223, size: 64)
!227 = !DIDerivedType(tag: DW_TAG_member, name: "tag", scope: !224, file: !3, line: 13, baseType: !228, size: 8, offset: 64)
!228 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !229)
!229 = !DIDerivedType(tag: DW_TAG_typedef, name: "byte", file: !3, line: 9, baseType: !230)
!230 = !DIBasicType(name: "unsigned char", size: 8, encoding: DW_ATE_unsigned_char)
!231 = !DIDerivedType(tag: DW_TAG_member, name: "grid", scope: !224, file: !3, line: 14, baseType: !232, size: 192, offset: 96)
!232 = !DICompositeType(tag: DW_TAG_array_type, baseType: !19, size: 192, elements: !233)
!233 = !{!68, !234}
!234 = !DISubrange(count: 3)
!235 = !DIDerivedType(tag: DW_TAG_member, name: "low", scope: !224, file: !3, line: 15, baseType: !6, size: 3, offset: 288, flags: DIFlagBitField, extraData: i64 288)
!236 = !DIDerivedType(tag: DW_TAG_member, name: "high", scope: !224, file: !3, line: 15, baseType: !6, size: 9, offset: 291, flags: DIFlagBitField, extraData: i64 288)
!237 = !DIDerivedType(tag: DW_TAG_member, scope: !224, file: !3, line: 16, baseType: !238, size: 64, offset: 320)
!238 = distinct !DICompositeType(tag: DW_TAG_union_type, scope: !224, file: !3, line: 16, size: 64, elements: !239)
!239 = !{!240, !241}
!240 = !DIDerivedType(tag: DW_TAG_member, name: "whole", scope: !238, file: !3, line: 16, baseType: !109, size: 64)
!241 = !DIDerivedType(tag: DW_TAG_member, name: "real", scope: !238, file: !3, line: 16, baseType: !44, size: 64)
!242 = !DIDerivedType(tag: DW_TAG_member, name: "tail", scope: !224, file: !3, line: 17, baseType: !243, offset: 384)
!243 = !DICompositeType(tag: DW_TAG_array_type, baseType: !14, elements: !244)
!244 = !{!245}
!245 = !DISubrange(count: -1)
!246 = !DILocalVariable(name: "expected", scope: !215, file: !3, line: 77, type: !247)
!247 = !DIDerivedType(tag: DW_TAG_volatile_type, baseType: !19)
!248 = distinct !DIAssignID()
!249 = !DILocation(line: 0, scope: !215)
!250 = !DILocation(line: 76, column: 22, scope: !215, atomGroup: 1, atomRank: 2)
!251 = !DILocation(line: 77, column: 5, scope: !215)
!252 = !DILocation(line: 77, column: 18, scope: !215, atomGroup: 2, atomRank: 1)
!253 = distinct !DIAssignID()
!254 = !DILocation(line: 78, column: 10, scope: !255, atomGroup: 3, atomRank: 2)
!255 = distinct !DILexicalBlock(scope: !215, file: !3, line: 78, column: 9)
!256 = !DILocation(line: 78, column: 12, scope: !255, atomGroup: 3, atomRank: 1)
!257 = !DILocation(line: 78, column: 15, scope: !255)
!258 = !DILocation(line: 78, column: 15, scope: !255, atomGroup: 4, atomRank: 2)
!259 = !DILocation(line: 78, column: 12, scope: !255, atomGroup: 4, atomRank: 1)
!260 = !DILocation(line: 79, column: 9, scope: !255)
!261 = !DILocation(line: 80, column: 8, scope: !215)
!262 = !DILocation(line: 80, column: 13, scope: !215)
!263 = !DILocation(line: 80, column: 13, scope: !215, atomGroup: 5, atomRank: 2)
!264 = !DILocation(line: 80, column: 13, scope: !215, atomGroup: 5, atomRank: 1)
!265 = !DILocation(line: 81, column: 16, scope: !215)
!266 = !{!267, !267, i64 0}
!267 = !{!"float", !85, i64 0}
!268 = !DILocation(line: 81, column: 15, scope: !215)
!269 = !DILocation(line: 81, column: 24, scope: !215)
!270 = !{!271, !271, i64 0}
!271 = !{!"double", !85, i64 0}
!272 = !DILocation(line: 81, column: 31, scope: !215)
!273 = !DILocation(line: 81, column: 29, scope: !215, atomGroup: 6, atomRank: 2)
!274 = !DILocation(line: 81, column: 8, scope: !215)
!275 = !DILocation(line: 81, column: 13, scope: !215, atomGroup: 6, atomRank: 1)
!276 = !DILocation(line: 82, column: 5, scope: !215, atomGroup: 7, atomRank: 1)
!277 = !DILocation(line: 83, column: 25, scope: !278)
!278 = distinct !DILexicalBlock(scope: !215, file: !3, line: 82, column: 19)
!279 = !DILocation(line: 83, column: 38, scope: !278)
!280 = !DILocation(line: 83, column: 25, scope: !278, atomGroup: 8, atomRank: 2)
!281 = !DILocation(line: 83, column: 23, scope: !278, atomGroup: 8, atomRank: 1)
!282 = distinct !DIAssignID()
!283 = !DILocation(line: 83, column: 46, scope: !278, atomGroup: 9, atomRank: 1)
!284 = !DILocation(line: 84, column: 13, scope: !278, atomGroup: 10, atomRank: 1)
!285 = !{i64 2166}
!286 = !DILocation(line: 84, column: 48, scope: !278, atomGroup: 11, atomRank: 1)
!287 = !DILocation(line: 85, column: 42, scope: !278)
!288 = !{!289, !289, i64 0}
!289 = !{!"p1 int", !185, i64 0}
!290 = !DILocation(line: 85, column: 57, scope: !278, atomGroup: 12, atomRank: 2)
!291 = !DILocation(line: 85, column: 61, scope: !278, atomGroup: 12, atomRank: 1)
!292 = !DILocation(line: 85, column: 64, scope: !278)
!293 = !{!294, !294, i64 0}
!294 = !{!"p1 omnipotent char", !185, i64 0}
!295 = !DILocation(line: 85, column: 61, scope: !278)
!296 = !DILocation(line: 0, scope: !278)
!297 = !DILocation(line: 85, column: 14, scope: !278)
!298 = !DILocation(line: 86, column: 5, scope: !278)
!299 = !DILocation(line: 87, column: 5, scope: !215)
!300 = !DILocation(line: 88, column: 12, scope: !215)
!301 = !DILocation(line: 88, column: 22, scope: !215)
!302 = !DILocation(line: 88, column: 35, scope: !215)
!303 = !DILocation(line: 88, column: 40, scope: !215)
!304 = !DILocation(line: 88, column: 54, scope: !215)
!305 = !DILocation(line: 88, column: 60, scope: !215)
!306 = !DILocation(line: 88, column: 5, scope: !215)
!307 = !DILocation(line: 89, column: 5, scope: !215)
!308 = !DILocation(line: 91, column: 1, scope: !215)
!309 = !DILocation(line: 90, column: 5, scope: !215, atomGroup: 14, atomRank: 1)
!310 = !DISubprogram(name: "malloc", scope: !3, file: !3, line: 3, type: !311, flags: DIFlagPrototyped, spFlags: DISPFlagOptimized)
!311 = !DISubroutineType(types: !312)
!312 = !{!66, !11}
!313 = !DISubprogram(name: "mark", scope: !3, file: !3, line: 7, type: !314, flags: DIFlagPrototyped, spFlags: DISPFlagOptimized)
!314 = !DISubroutineType(types: !315)
!315 = !{!19, !66}
!316 = !DISubprogram(name: "printf", scope: !3, file: !3, line: 5, type: !317, flags: DIFlagPrototyped, spFlags: DISPFlagOptimized)
!317 = !DISubroutineType(types: !318)
!318 = !{!19, !29, null}
!319 = !DISubprogram(name: "free", scope: !3, file: !3, line: 4, type: !320, flags: DIFlagPrototyped, spFlags: DISPFlagOptimized)
!320 = !DISubroutineType(types: !321)
!321 = !{null, !66}
