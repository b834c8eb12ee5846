; ModuleID = 'sample.c'
source_filename = "sample.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-f80:128-n8:16:32:64-S128"
target triple = "x86_64-unknown-linux-gnu"

%struct.wire = type <{ i8, i32 }>
%struct.big = type { [8 x i64] }
%struct.__va_list_tag = type { i32, i32, i8*, i8* }
%struct.node = type { %struct.node*, i8, [2 x [3 x i32]], i16, %union.anon, [0 x i8] }
%union.anon = type { i64 }

@table = dso_local global [4 x i32] [i32 1, i32 -2, i32 3, i32 4], align 16, !dbg !0
@third = dso_local local_unnamed_addr global i32* getelementptr inbounds ([4 x i32], [4 x i32]* @table, i64 0, i64 2), align 8, !dbg !14
@as_number = dso_local local_unnamed_addr global i64 ptrtoint (i32* getelementptr inbounds ([4 x i32], [4 x i32]* @table, i64 0, i64 1) to i64), align 8, !dbg !18
@.str = private unnamed_addr constant [15 x i8] c"h\C3\A9llo \22you\22\\\0A\00", align 1
@greeting = dso_local local_unnamed_addr global i8* getelementptr inbounds ([15 x i8], [15 x i8]* @.str, i64 0, i64 0), align 8, !dbg !22
@header = dso_local local_unnamed_addr global %struct.wire <{ i8 119, i32 300 }>, align 1, !dbg !26
@shade = dso_local thread_local local_unnamed_addr global i32 7, align 4, !dbg !32
@ratio = dso_local local_unnamed_addr global float 0x3FB99999A0000000, align 4, !dbg !34
@huge = dso_local local_unnamed_addr global double 1.000000e+300, align 8, !dbg !37
@extended = dso_local local_unnamed_addr global x86_fp80 0xK3FFFC000000000000000, align 16, !dbg !40
@hook = dso_local local_unnamed_addr global i32 (i32)* @twice, align 8, !dbg !43
@count.calls = internal unnamed_addr global i32 0, align 4, !dbg !48
@hits = dso_local global i32 0, align 4, !dbg !65
@jump.targets = internal unnamed_addr constant [2 x i8*] [i8* blockaddress(@jump, %6), i8* blockaddress(@jump, %12)], align 16, !dbg !54
@absent = extern_weak global i32, align 4
@elsewhere = external local_unnamed_addr global i32, align 4

; Function Attrs: mustprogress nofree norecurse nosync nounwind readnone uwtable willreturn
define internal i32 @twice(i32 noundef %0) #0 !dbg !78 {
  call void @llvm.dbg.value(metadata i32 %0, metadata !80, metadata !DIExpression()), !dbg !81
  %2 = shl nsw i32 %0, 1, !dbg !82
  ret i32 %2, !dbg !83
}

; Function Attrs: mustprogress nofree norecurse nounwind uwtable willreturn
define dso_local i32 @count() local_unnamed_addr #1 !dbg !50 {
  %1 = load i32, i32* @count.calls, align 4, !dbg !84, !tbaa !85
  %2 = add i32 %1, 1, !dbg !84
  store i32 %2, i32* @count.calls, align 4, !dbg !84, !tbaa !85
  call void @llvm.dbg.value(metadata i32 %2, metadata !80, metadata !DIExpression()), !dbg !89
  %3 = shl nsw i32 %2, 1, !dbg !91
  %4 = atomicrmw add i32* @hits, i32 1 seq_cst, align 4, !dbg !92
  %5 = add nsw i32 %3, %4, !dbg !93
  ret i32 %5, !dbg !94
}

; Function Attrs: mustprogress nofree nosync nounwind uwtable willreturn
define dso_local void @pass(%struct.big* noalias nocapture writeonly sret(%struct.big) align 8 %0, %struct.big* nocapture noundef byval(%struct.big) align 8 %1, i32 noundef %2) local_unnamed_addr #2 !dbg !95 {
  call void @llvm.dbg.declare(metadata %struct.big* %1, metadata !106, metadata !DIExpression()), !dbg !108
  call void @llvm.dbg.value(metadata i32 %2, metadata !107, metadata !DIExpression()), !dbg !109
  %4 = and i32 %2, 7, !dbg !110
  %5 = zext i32 %4 to i64
  %6 = getelementptr inbounds %struct.big, %struct.big* %1, i64 0, i32 0, i64 %5, !dbg !111
  %7 = load i64, i64* %6, align 8, !dbg !112, !tbaa !113
  %8 = shl i64 %7, 3, !dbg !112
  store i64 %8, i64* %6, align 8, !dbg !112, !tbaa !113
  %9 = bitcast %struct.big* %0 to i8*, !dbg !115
  %10 = bitcast %struct.big* %1 to i8*, !dbg !115
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* noundef nonnull align 8 dereferenceable(64) %9, i8* noundef nonnull align 8 dereferenceable(64) %10, i64 64, i1 false), !dbg !115, !tbaa.struct !116
  ret void, !dbg !118
}

; Function Attrs: mustprogress nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #3

; Function Attrs: argmemonly mustprogress nofree nounwind willreturn
declare void @llvm.memcpy.p0i8.p0i8.i64(i8* noalias nocapture writeonly, i8* noalias nocapture readonly, i64, i1 immarg) #4

; Function Attrs: nofree nosync nounwind uwtable
define dso_local i32 @sum(i32 noundef %0, ...) local_unnamed_addr #5 !dbg !119 {
  %2 = alloca [1 x %struct.__va_list_tag], align 16
  call void @llvm.dbg.value(metadata i32 %0, metadata !123, metadata !DIExpression()), !dbg !144
  %3 = bitcast [1 x %struct.__va_list_tag]* %2 to i8*, !dbg !145
  call void @llvm.lifetime.start.p0i8(i64 24, i8* nonnull %3) #16, !dbg !145
  call void @llvm.dbg.declare(metadata [1 x %struct.__va_list_tag]* %2, metadata !124, metadata !DIExpression()), !dbg !146
  call void @llvm.va_start(i8* nonnull %3), !dbg !147
  %4 = call i8* @llvm.stacksave(), !dbg !148
  call void @llvm.dbg.value(metadata i32 %0, metadata !136, metadata !DIExpression(DW_OP_LLVM_convert, 32, DW_ATE_unsigned, DW_OP_LLVM_convert, 64, DW_ATE_unsigned, DW_OP_stack_value)), !dbg !144
  call void @llvm.dbg.value(metadata i32 0, metadata !141, metadata !DIExpression()), !dbg !144
  call void @llvm.dbg.value(metadata i32 0, metadata !142, metadata !DIExpression()), !dbg !149
  %5 = icmp sgt i32 %0, 0, !dbg !150
  br i1 %5, label %6, label %35, !dbg !152

6:                                                ; preds = %1
  %7 = getelementptr inbounds [1 x %struct.__va_list_tag], [1 x %struct.__va_list_tag]* %2, i64 0, i64 0, i32 0
  %8 = getelementptr inbounds [1 x %struct.__va_list_tag], [1 x %struct.__va_list_tag]* %2, i64 0, i64 0, i32 2
  %9 = getelementptr inbounds [1 x %struct.__va_list_tag], [1 x %struct.__va_list_tag]* %2, i64 0, i64 0, i32 3
  %10 = load i8*, i8** %9, align 16
  %11 = load i32, i32* %7, align 16, !dbg !153
  %12 = and i32 %0, 1, !dbg !152
  %13 = icmp eq i32 %0, 1, !dbg !152
  br i1 %13, label %16, label %14, !dbg !152

14:                                               ; preds = %6
  %15 = and i32 %0, -2, !dbg !152
  br label %40, !dbg !152

16:                                               ; preds = %66, %6
  %17 = phi i32 [ undef, %6 ], [ %71, %66 ]
  %18 = phi i32 [ %11, %6 ], [ %67, %66 ]
  %19 = phi i32 [ 0, %6 ], [ %71, %66 ]
  %20 = icmp eq i32 %12, 0, !dbg !153
  br i1 %20, label %35, label %21, !dbg !153

21:                                               ; preds = %16
  call void @llvm.dbg.value(metadata i32 undef, metadata !142, metadata !DIExpression()), !dbg !149
  call void @llvm.dbg.value(metadata i32 %19, metadata !141, metadata !DIExpression()), !dbg !144
  %22 = icmp ult i32 %18, 41, !dbg !153
  br i1 %22, label %26, label %23, !dbg !153

23:                                               ; preds = %21
  %24 = load i8*, i8** %8, align 8, !dbg !153
  %25 = getelementptr i8, i8* %24, i64 8, !dbg !153
  store i8* %25, i8** %8, align 8, !dbg !153
  br label %30, !dbg !153

26:                                               ; preds = %21
  %27 = zext i32 %18 to i64, !dbg !153
  %28 = getelementptr i8, i8* %10, i64 %27, !dbg !153
  %29 = add nuw nsw i32 %18, 8, !dbg !153
  store i32 %29, i32* %7, align 16, !dbg !153
  br label %30, !dbg !153

30:                                               ; preds = %26, %23
  %31 = phi i8* [ %28, %26 ], [ %24, %23 ]
  %32 = bitcast i8* %31 to i32*, !dbg !153
  %33 = load i32, i32* %32, align 4, !dbg !153
  call void @llvm.dbg.value(metadata i32 undef, metadata !137, metadata !DIExpression()), !dbg !144
  %34 = add nsw i32 %33, %19, !dbg !154
  call void @llvm.dbg.value(metadata i32 %34, metadata !141, metadata !DIExpression()), !dbg !144
  call void @llvm.dbg.value(metadata i32 undef, metadata !142, metadata !DIExpression(DW_OP_plus_uconst, 1, DW_OP_stack_value)), !dbg !149
  br label %35, !dbg !155

35:                                               ; preds = %30, %16, %1
  %36 = phi i32 [ 0, %1 ], [ %17, %16 ], [ %34, %30 ], !dbg !144
  call void @llvm.va_end(i8* nonnull %3), !dbg !155
  %37 = sdiv i32 %36, %0, !dbg !156
  %38 = urem i32 %36, 3, !dbg !157
  %39 = add i32 %37, %38, !dbg !158
  call void @llvm.stackrestore(i8* %4), !dbg !159
  call void @llvm.lifetime.end.p0i8(i64 24, i8* nonnull %3) #16, !dbg !159
  ret i32 %39, !dbg !159

40:                                               ; preds = %66, %14
  %41 = phi i32 [ %11, %14 ], [ %67, %66 ], !dbg !153
  %42 = phi i32 [ 0, %14 ], [ %71, %66 ]
  %43 = phi i32 [ 0, %14 ], [ %72, %66 ]
  call void @llvm.dbg.value(metadata i32 poison, metadata !142, metadata !DIExpression()), !dbg !149
  call void @llvm.dbg.value(metadata i32 %42, metadata !141, metadata !DIExpression()), !dbg !144
  %44 = icmp ult i32 %41, 41, !dbg !153
  br i1 %44, label %45, label %49, !dbg !153

45:                                               ; preds = %40
  %46 = zext i32 %41 to i64, !dbg !153
  %47 = getelementptr i8, i8* %10, i64 %46, !dbg !153
  %48 = add nuw nsw i32 %41, 8, !dbg !153
  store i32 %48, i32* %7, align 16, !dbg !153
  br label %52, !dbg !153

49:                                               ; preds = %40
  %50 = load i8*, i8** %8, align 8, !dbg !153
  %51 = getelementptr i8, i8* %50, i64 8, !dbg !153
  store i8* %51, i8** %8, align 8, !dbg !153
  br label %52, !dbg !153

52:                                               ; preds = %49, %45
  %53 = phi i32 [ %48, %45 ], [ %41, %49 ]
  %54 = phi i8* [ %47, %45 ], [ %50, %49 ]
  %55 = bitcast i8* %54 to i32*, !dbg !153
  %56 = load i32, i32* %55, align 4, !dbg !153
  call void @llvm.dbg.value(metadata i32 undef, metadata !137, metadata !DIExpression()), !dbg !144
  %57 = add nsw i32 %56, %42, !dbg !154
  call void @llvm.dbg.value(metadata i32 %57, metadata !141, metadata !DIExpression()), !dbg !144
  call void @llvm.dbg.value(metadata i32 poison, metadata !142, metadata !DIExpression(DW_OP_plus_uconst, 1, DW_OP_stack_value)), !dbg !149
  call void @llvm.dbg.value(metadata i32 poison, metadata !142, metadata !DIExpression(DW_OP_plus_uconst, 1, DW_OP_stack_value)), !dbg !149
  call void @llvm.dbg.value(metadata i32 %57, metadata !141, metadata !DIExpression()), !dbg !144
  %58 = icmp ult i32 %53, 41, !dbg !153
  br i1 %58, label %62, label %59, !dbg !153

59:                                               ; preds = %52
  %60 = load i8*, i8** %8, align 8, !dbg !153
  %61 = getelementptr i8, i8* %60, i64 8, !dbg !153
  store i8* %61, i8** %8, align 8, !dbg !153
  br label %66, !dbg !153

62:                                               ; preds = %52
  %63 = zext i32 %53 to i64, !dbg !153
  %64 = getelementptr i8, i8* %10, i64 %63, !dbg !153
  %65 = add nuw nsw i32 %53, 8, !dbg !153
  store i32 %65, i32* %7, align 16, !dbg !153
  br label %66, !dbg !153

66:                                               ; preds = %62, %59
  %67 = phi i32 [ %65, %62 ], [ %53, %59 ]
  %68 = phi i8* [ %64, %62 ], [ %60, %59 ]
  %69 = bitcast i8* %68 to i32*, !dbg !153
  %70 = load i32, i32* %69, align 4, !dbg !153
  call void @llvm.dbg.value(metadata i32 undef, metadata !137, metadata !DIExpression()), !dbg !144
  %71 = add nsw i32 %70, %57, !dbg !154
  call void @llvm.dbg.value(metadata i32 %71, metadata !141, metadata !DIExpression()), !dbg !144
  call void @llvm.dbg.value(metadata i32 poison, metadata !142, metadata !DIExpression(DW_OP_plus_uconst, 2, DW_OP_stack_value)), !dbg !149
  %72 = add i32 %43, 2, !dbg !152
  %73 = icmp eq i32 %72, %15, !dbg !152
  br i1 %73, label %16, label %40, !dbg !152, !llvm.loop !160
}

; Function Attrs: argmemonly mustprogress nofree nosync nounwind willreturn
declare void @llvm.lifetime.start.p0i8(i64 immarg, i8* nocapture) #6

; Function Attrs: mustprogress nofree nosync nounwind willreturn
declare void @llvm.va_start(i8*) #7

; Function Attrs: mustprogress nofree nosync nounwind willreturn
declare i8* @llvm.stacksave() #7

; Function Attrs: argmemonly mustprogress nofree nosync nounwind willreturn
declare void @llvm.lifetime.end.p0i8(i64 immarg, i8* nocapture) #6

; Function Attrs: mustprogress nofree nosync nounwind willreturn
declare void @llvm.va_end(i8*) #7

; Function Attrs: mustprogress nofree nosync nounwind willreturn
declare void @llvm.stackrestore(i8*) #7

; Function Attrs: mustprogress nofree norecurse nounwind uwtable willreturn
define dso_local i32 @jump(i32 noundef %0) #1 !dbg !56 {
  call void @llvm.dbg.value(metadata i32 %0, metadata !58, metadata !DIExpression()), !dbg !163
  %2 = and i32 %0, 1, !dbg !164
  %3 = zext i32 %2 to i64
  %4 = getelementptr inbounds [2 x i8*], [2 x i8*]* @jump.targets, i64 0, i64 %3, !dbg !165
  %5 = load i8*, i8** %4, align 8, !dbg !165, !tbaa !166
  indirectbr i8* %5, [label %6, label %12]

6:                                                ; preds = %1
  call void @llvm.dbg.label(metadata !59), !dbg !168
  %7 = load i32, i32* @count.calls, align 4, !dbg !169, !tbaa !85
  %8 = add i32 %7, 1, !dbg !169
  store i32 %8, i32* @count.calls, align 4, !dbg !169, !tbaa !85
  call void @llvm.dbg.value(metadata i32 %8, metadata !80, metadata !DIExpression()), !dbg !171
  %9 = shl nsw i32 %8, 1, !dbg !173
  %10 = atomicrmw add i32* @hits, i32 1 seq_cst, align 4, !dbg !174
  %11 = add nsw i32 %9, %10, !dbg !175
  br label %14, !dbg !176

12:                                               ; preds = %1
  call void @llvm.dbg.label(metadata !60), !dbg !177
  %13 = load i32, i32* select (i1 icmp ne (i32* @absent, i32* null), i32* @absent, i32* @elsewhere), align 4, !dbg !178, !tbaa !85
  br label %14, !dbg !179

14:                                               ; preds = %12, %6
  %15 = phi i32 [ %11, %6 ], [ %13, %12 ], !dbg !163
  ret i32 %15, !dbg !180
}

; Function Attrs: mustprogress nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.label(metadata) #3

; Function Attrs: mustprogress nofree norecurse nosync nounwind readnone uwtable willreturn
define dso_local <4 x i32> @mix(<4 x i32> noundef %0, <4 x i32> noundef %1) local_unnamed_addr #8 !dbg !181 {
  call void @llvm.dbg.value(metadata <4 x i32> %0, metadata !187, metadata !DIExpression()), !dbg !189
  call void @llvm.dbg.value(metadata <4 x i32> %1, metadata !188, metadata !DIExpression()), !dbg !189
  call void @llvm.dbg.value(metadata <4 x i32> undef, metadata !187, metadata !DIExpression()), !dbg !189
  %3 = add <4 x i32> %0, <i32 1, i32 poison, i32 1, i32 poison>, !dbg !190
  %4 = shufflevector <4 x i32> %3, <4 x i32> %1, <4 x i32> <i32 0, i32 5, i32 2, i32 7>, !dbg !191
  ret <4 x i32> %4, !dbg !192
}

; Function Attrs: nounwind uwtable
define dso_local i32 @main(i32 noundef %0, i8** noundef %1) local_unnamed_addr #9 !dbg !193 {
  %3 = alloca i32, align 4
  call void @llvm.dbg.value(metadata i32 %0, metadata !198, metadata !DIExpression()), !dbg !226
  call void @llvm.dbg.value(metadata i8** %1, metadata !199, metadata !DIExpression()), !dbg !226
  %4 = call dereferenceable_or_null(48) i8* @malloc(i64 noundef 48), !dbg !227
  %5 = bitcast i8* %4 to %struct.node*, !dbg !227
  call void @llvm.dbg.value(metadata %struct.node* %5, metadata !200, metadata !DIExpression()), !dbg !226
  %6 = bitcast i32* %3 to i8*, !dbg !228
  call void @llvm.lifetime.start.p0i8(i64 4, i8* nonnull %6), !dbg !228
  call void @llvm.dbg.declare(metadata i32* %3, metadata !224, metadata !DIExpression()), !dbg !229
  store volatile i32 0, i32* %3, align 4, !dbg !229, !tbaa !85
  %7 = icmp eq i8* %4, null, !dbg !230
  br i1 %7, label %12, label %8, !dbg !232

8:                                                ; preds = %2
  %9 = bitcast i8** %1 to i8*, !dbg !233
  %10 = call i32 @mark(i8* noundef %9) #17, !dbg !234
  %11 = icmp eq i32 %10, 0, !dbg !234
  br i1 %11, label %13, label %12, !dbg !235

12:                                               ; preds = %8, %2
  call void @stop() #18, !dbg !236
  unreachable, !dbg !236

13:                                               ; preds = %8
  %14 = getelementptr inbounds %struct.node, %struct.node* %5, i64 0, i32 3, !dbg !237
  %15 = trunc i32 %0 to i16, !dbg !238
  %16 = shl i16 %15, 3, !dbg !238
  %17 = and i16 %16, 4088, !dbg !238
  store i16 %17, i16* %14, align 4, !dbg !238
  %18 = load float, float* @ratio, align 4, !dbg !239, !tbaa !240
  %19 = fneg float %18, !dbg !242
  %20 = fpext float %19 to double, !dbg !242
  %21 = load double, double* @huge, align 8, !dbg !243, !tbaa !244
  %22 = uitofp i32 %0 to double, !dbg !246
  %23 = call double @llvm.fmuladd.f64(double %20, double %21, double %22), !dbg !247
  %24 = getelementptr inbounds %struct.node, %struct.node* %5, i64 0, i32 4, !dbg !248
  %25 = bitcast %union.anon* %24 to double*, !dbg !248
  store double %23, double* %25, align 8, !dbg !249, !tbaa !117
  switch i32 %0, label %32 [
    i32 -1, label %26
    i32 2, label %31
  ], !dbg !250

26:                                               ; preds = %13
  %27 = load i32 (i32)*, i32 (i32)** @hook, align 8, !dbg !251, !tbaa !166
  %28 = fcmp ogt double %23, 2.000000e+00, !dbg !253
  %29 = zext i1 %28 to i32, !dbg !253
  %30 = call i32 %27(i32 noundef %29) #16, !dbg !251
  store volatile i32 %30, i32* %3, align 4, !dbg !254, !tbaa !85
  br label %43, !dbg !255

31:                                               ; preds = %13
  call void asm sideeffect "", "~{memory},~{dirflag},~{fpsr},~{flags}"() #16, !dbg !256, !srcloc !257
  br label %43, !dbg !258

32:                                               ; preds = %13
  %33 = load i32*, i32** @third, align 8, !dbg !259, !tbaa !166
  %34 = icmp sgt i32 %0, 4, !dbg !260
  br i1 %34, label %35, label %40, !dbg !261

35:                                               ; preds = %32
  %36 = getelementptr inbounds i8*, i8** %1, i64 1, !dbg !262
  %37 = load i8*, i8** %36, align 8, !dbg !262, !tbaa !166
  %38 = icmp ne i8* %37, null, !dbg !261
  %39 = zext i1 %38 to i32
  br label %40

40:                                               ; preds = %35, %32
  %41 = phi i32 [ 0, %32 ], [ %39, %35 ]
  %42 = cmpxchg i32* %33, i32 3, i32 %41 seq_cst seq_cst, align 4, !dbg !263
  br label %43, !dbg !264

43:                                               ; preds = %40, %31, %26
  fence seq_cst, !dbg !265
  %44 = load i8*, i8** @greeting, align 8, !dbg !266, !tbaa !166
  %45 = load volatile i32, i32* %3, align 4, !dbg !267, !tbaa !85
  %46 = load i16, i16* %14, align 4, !dbg !268
  %47 = lshr i16 %46, 4, !dbg !268
  %48 = and i16 %47, 255, !dbg !268
  %49 = zext i16 %48 to i32, !dbg !269
  %50 = load i8*, i8** bitcast (i32** @third to i8**), align 8, !dbg !270, !tbaa !166
  %51 = ptrtoint i8* %50 to i64, !dbg !271
  %52 = sub i64 %51, ptrtoint ([4 x i32]* @table to i64), !dbg !271
  %53 = call i32 (i8*, ...) @printf(i8* noundef nonnull dereferenceable(1) %44, i32 noundef %45, i32 noundef %49, i64 noundef %52), !dbg !272
  call void @free(i8* noundef nonnull %4), !dbg !273
  call void @llvm.lifetime.end.p0i8(i64 4, i8* nonnull %6), !dbg !274
  ret i32 0, !dbg !275
}

; Function Attrs: inaccessiblememonly mustprogress nofree nounwind willreturn
declare noalias noundef i8* @malloc(i64 noundef) local_unnamed_addr #10

; Function Attrs: returns_twice
declare !dbg !276 i32 @mark(i8* noundef) local_unnamed_addr #11

; Function Attrs: noreturn
declare !dbg !279 void @stop() local_unnamed_addr #12

; Function Attrs: mustprogress nofree nosync nounwind readnone speculatable willreturn
declare double @llvm.fmuladd.f64(double, double, double) #3

; Function Attrs: nofree nounwind
declare noundef i32 @printf(i8* nocapture noundef readonly, ...) local_unnamed_addr #13

; Function Attrs: inaccessiblemem_or_argmemonly mustprogress nounwind willreturn
declare void @free(i8* nocapture noundef) local_unnamed_addr #14

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.value(metadata, metadata, metadata) #15

attributes #0 = { mustprogress nofree norecurse nosync nounwind readnone uwtable willreturn "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { mustprogress nofree norecurse nounwind uwtable willreturn "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { mustprogress nofree nosync nounwind uwtable willreturn "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { mustprogress nofree nosync nounwind readnone speculatable willreturn }
attributes #4 = { argmemonly mustprogress nofree nounwind willreturn }
attributes #5 = { nofree nosync nounwind uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #6 = { argmemonly mustprogress nofree nosync nounwind willreturn }
attributes #7 = { mustprogress nofree nosync nounwind willreturn }
attributes #8 = { mustprogress nofree norecurse nosync nounwind readnone uwtable willreturn "frame-pointer"="none" "min-legal-vector-width"="128" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #9 = { nounwind uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #10 = { inaccessiblememonly mustprogress nofree nounwind willreturn "frame-pointer"="none" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #11 = { returns_twice "frame-pointer"="none" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #12 = { noreturn "frame-pointer"="none" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #13 = { nofree nounwind "frame-pointer"="none" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #14 = { inaccessiblemem_or_argmemonly mustprogress nounwind willreturn "frame-pointer"="none" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #15 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #16 = { nounwind }
attributes #17 = { nounwind returns_twice }
attributes #18 = { noreturn nounwind }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!71, !72, !73, !74, !75, !76}
!llvm.ident = !{!77}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "table", scope: !2, file: !3, line: 23, type: !68, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 14.0.6", isOptimized: true, runtimeVersion: 0, emissionKind: FullDebug, enums: !4, retainedTypes: !10, globals: !13, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "sample.c", directory: "/src", checksumkind: CSK_MD5, checksum: "14d6f032a4e08fa8524dbf902eaeec9d")
!4 = !{!5}
!5 = !DICompositeType(tag: DW_TAG_enumeration_type, name: "colour", file: !3, line: 10, baseType: !6, size: 32, elements: !7)
!6 = !DIBasicType(name: "unsigned int", size: 32, encoding: DW_ATE_unsigned)
!7 = !{!8, !9}
!8 = !DIEnumerator(name: "red", value: 0)
!9 = !DIEnumerator(name: "green", value: 7)
!10 = !{!6, !11}
!11 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !12, size: 64)
!12 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!13 = !{!0, !14, !18, !22, !26, !32, !34, !37, !40, !43, !48, !54, !65}
!14 = !DIGlobalVariableExpression(var: !15, expr: !DIExpression())
!15 = distinct !DIGlobalVariable(name: "third", scope: !2, file: !3, line: 24, type: !16, isLocal: false, isDefinition: true)
!16 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !17, size: 64)
!17 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!18 = !DIGlobalVariableExpression(var: !19, expr: !DIExpression())
!19 = distinct !DIGlobalVariable(name: "as_number", scope: !2, file: !3, line: 25, type: !20, isLocal: false, isDefinition: true)
!20 = !DIDerivedType(tag: DW_TAG_typedef, name: "size_t", file: !3, line: 2, baseType: !21)
!21 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!22 = !DIGlobalVariableExpression(var: !23, expr: !DIExpression())
!23 = distinct !DIGlobalVariable(name: "greeting", scope: !2, file: !3, line: 26, type: !24, isLocal: false, isDefinition: true)
!24 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !25, size: 64)
!25 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !12)
!26 = !DIGlobalVariableExpression(var: !27, expr: !DIExpression())
!27 = distinct !DIGlobalVariable(name: "header", scope: !2, file: !3, line: 27, type: !28, isLocal: false, isDefinition: true)
!28 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "wire", file: !3, line: 19, size: 40, elements: !29)
!29 = !{!30, !31}
!30 = !DIDerivedType(tag: DW_TAG_member, name: "kind", scope: !28, file: !3, line: 19, baseType: !12, size: 8)
!31 = !DIDerivedType(tag: DW_TAG_member, name: "length", scope: !28, file: !3, line: 19, baseType: !17, size: 32, offset: 8)
!32 = !DIGlobalVariableExpression(var: !33, expr: !DIExpression())
!33 = distinct !DIGlobalVariable(name: "shade", scope: !2, file: !3, line: 28, type: !5, isLocal: false, isDefinition: true)
!34 = !DIGlobalVariableExpression(var: !35, expr: !DIExpression())
!35 = distinct !DIGlobalVariable(name: "ratio", scope: !2, file: !3, line: 31, type: !36, isLocal: false, isDefinition: true)
!36 = !DIBasicType(name: "float", size: 32, encoding: DW_ATE_float)
!37 = !DIGlobalVariableExpression(var: !38, expr: !DIExpression())
!38 = distinct !DIGlobalVariable(name: "huge", scope: !2, file: !3, line: 32, type: !39, isLocal: false, isDefinition: true)
!39 = !DIBasicType(name: "double", size: 64, encoding: DW_ATE_float)
!40 = !DIGlobalVariableExpression(var: !41, expr: !DIExpression())
!41 = distinct !DIGlobalVariable(name: "extended", scope: !2, file: !3, line: 33, type: !42, isLocal: false, isDefinition: true)
!42 = !DIBasicType(name: "long double", size: 128, encoding: DW_ATE_float)
!43 = !DIGlobalVariableExpression(var: !44, expr: !DIExpression())
!44 = distinct !DIGlobalVariable(name: "hook", scope: !2, file: !3, line: 39, type: !45, isLocal: false, isDefinition: true)
!45 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !46, size: 64)
!46 = !DISubroutineType(types: !47)
!47 = !{!17, !17}
!48 = !DIGlobalVariableExpression(var: !49, expr: !DIExpression())
!49 = distinct !DIGlobalVariable(name: "calls", scope: !50, file: !3, line: 42, type: !6, isLocal: true, isDefinition: true)
!50 = distinct !DISubprogram(name: "count", scope: !3, file: !3, line: 41, type: !51, scopeLine: 41, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !53)
!51 = !DISubroutineType(types: !52)
!52 = !{!17}
!53 = !{}
!54 = !DIGlobalVariableExpression(var: !55, expr: !DIExpression())
!55 = distinct !DIGlobalVariable(name: "targets", scope: !56, file: !3, line: 62, type: !61, isLocal: true, isDefinition: true)
!56 = distinct !DISubprogram(name: "jump", scope: !3, file: !3, line: 61, type: !46, scopeLine: 61, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !57)
!57 = !{!58, !59, !60}
!58 = !DILocalVariable(name: "op", arg: 1, scope: !56, file: !3, line: 61, type: !17)
!59 = !DILabel(scope: !56, name: "first", file: !3, line: 64)
!60 = !DILabel(scope: !56, name: "second", file: !3, line: 66)
!61 = !DICompositeType(tag: DW_TAG_array_type, baseType: !62, size: 128, elements: !63)
!62 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!63 = !{!64}
!64 = !DISubrange(count: 2)
!65 = !DIGlobalVariableExpression(var: !66, expr: !DIExpression())
!66 = distinct !DIGlobalVariable(name: "hits", scope: !2, file: !3, line: 34, type: !67, isLocal: false, isDefinition: true)
!67 = !DIDerivedType(tag: DW_TAG_atomic_type, baseType: !17)
!68 = !DICompositeType(tag: DW_TAG_array_type, baseType: !17, size: 128, elements: !69)
!69 = !{!70}
!70 = !DISubrange(count: 4)
!71 = !{i32 7, !"Dwarf Version", i32 5}
!72 = !{i32 2, !"Debug Info Version", i32 3}
!73 = !{i32 1, !"wchar_size", i32 4}
!74 = !{i32 7, !"PIC Level", i32 2}
!75 = !{i32 7, !"PIE Level", i32 2}
!76 = !{i32 7, !"uwtable", i32 1}
!77 = !{!"Debian clang version 14.0.6"}
!78 = distinct !DISubprogram(name: "twice", scope: !3, file: !3, line: 36, type: !46, scopeLine: 36, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !79)
!79 = !{!80}
!80 = !DILocalVariable(name: "x", arg: 1, scope: !78, file: !3, line: 36, type: !17)
!81 = !DILocation(line: 0, scope: !78)
!82 = !DILocation(line: 37, column: 14, scope: !78)
!83 = !DILocation(line: 37, column: 5, scope: !78)
!84 = !DILocation(line: 43, column: 18, scope: !50)
!85 = !{!86, !86, i64 0}
!86 = !{!"int", !87, i64 0}
!87 = !{!"omnipotent char", !88, i64 0}
!88 = !{!"Simple C/C++ TBAA"}
!89 = !DILocation(line: 0, scope: !78, inlinedAt: !90)
!90 = distinct !DILocation(line: 43, column: 12, scope: !50)
!91 = !DILocation(line: 37, column: 14, scope: !78, inlinedAt: !90)
!92 = !DILocation(line: 43, column: 33, scope: !50)
!93 = !DILocation(line: 43, column: 27, scope: !50)
!94 = !DILocation(line: 43, column: 5, scope: !50)
!95 = distinct !DISubprogram(name: "pass", scope: !3, file: !3, line: 46, type: !96, scopeLine: 46, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !105)
!96 = !DISubroutineType(types: !97)
!97 = !{!98, !98, !17}
!98 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "big", file: !3, line: 20, size: 512, elements: !99)
!99 = !{!100}
!100 = !DIDerivedType(tag: DW_TAG_member, name: "words", scope: !98, file: !3, line: 20, baseType: !101, size: 512)
!101 = !DICompositeType(tag: DW_TAG_array_type, baseType: !102, size: 512, elements: !103)
!102 = !DIBasicType(name: "long long", size: 64, encoding: DW_ATE_signed)
!103 = !{!104}
!104 = !DISubrange(count: 8)
!105 = !{!106, !107}
!106 = !DILocalVariable(name: "b", arg: 1, scope: !95, file: !3, line: 46, type: !98)
!107 = !DILocalVariable(name: "i", arg: 2, scope: !95, file: !3, line: 46, type: !17)
!108 = !DILocation(line: 46, column: 28, scope: !95)
!109 = !DILocation(line: 0, scope: !95)
!110 = !DILocation(line: 47, column: 15, scope: !95)
!111 = !DILocation(line: 47, column: 5, scope: !95)
!112 = !DILocation(line: 47, column: 20, scope: !95)
!113 = !{!114, !114, i64 0}
!114 = !{!"long long", !87, i64 0}
!115 = !DILocation(line: 48, column: 12, scope: !95)
!116 = !{i64 0, i64 64, !117}
!117 = !{!87, !87, i64 0}
!118 = !DILocation(line: 48, column: 5, scope: !95)
!119 = distinct !DISubprogram(name: "sum", scope: !3, file: !3, line: 51, type: !120, scopeLine: 51, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !122)
!120 = !DISubroutineType(types: !121)
!121 = !{!17, !17, null}
!122 = !{!123, !124, !136, !137, !141, !142}
!123 = !DILocalVariable(name: "n", arg: 1, scope: !119, file: !3, line: 51, type: !17)
!124 = !DILocalVariable(name: "args", scope: !119, file: !3, line: 52, type: !125)
!125 = !DIDerivedType(tag: DW_TAG_typedef, name: "__builtin_va_list", file: !126, baseType: !127)
!126 = !DIFile(filename: "sample.c", directory: "/src")
!127 = !DICompositeType(tag: DW_TAG_array_type, baseType: !128, size: 192, elements: !134)
!128 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "__va_list_tag", size: 192, elements: !129)
!129 = !{!130, !131, !132, !133}
!130 = !DIDerivedType(tag: DW_TAG_member, name: "gp_offset", scope: !128, file: !126, line: 52, baseType: !6, size: 32)
!131 = !DIDerivedType(tag: DW_TAG_member, name: "fp_offset", scope: !128, file: !126, line: 52, baseType: !6, size: 32, offset: 32)
!132 = !DIDerivedType(tag: DW_TAG_member, name: "overflow_arg_area", scope: !128, file: !126, line: 52, baseType: !62, size: 64, offset: 64)
!133 = !DIDerivedType(tag: DW_TAG_member, name: "reg_save_area", scope: !128, file: !126, line: 52, baseType: !62, size: 64, offset: 128)
!134 = !{!135}
!135 = !DISubrange(count: 1)
!136 = !DILocalVariable(name: "__vla_expr0", scope: !119, type: !21, flags: DIFlagArtificial)
!137 = !DILocalVariable(name: "parts", scope: !119, file: !3, line: 54, type: !138)
!138 = !DICompositeType(tag: DW_TAG_array_type, baseType: !17, elements: !139)
!139 = !{!140}
!140 = !DISubrange(count: !136)
!141 = !DILocalVariable(name: "total", scope: !119, file: !3, line: 54, type: !17)
!142 = !DILocalVariable(name: "i", scope: !143, file: !3, line: 55, type: !17)
!143 = distinct !DILexicalBlock(scope: !119, file: !3, line: 55, column: 5)
!144 = !DILocation(line: 0, scope: !119)
!145 = !DILocation(line: 52, column: 5, scope: !119)
!146 = !DILocation(line: 52, column: 23, scope: !119)
!147 = !DILocation(line: 53, column: 5, scope: !119)
!148 = !DILocation(line: 54, column: 5, scope: !119)
!149 = !DILocation(line: 0, scope: !143)
!150 = !DILocation(line: 55, column: 23, scope: !151)
!151 = distinct !DILexicalBlock(scope: !143, file: !3, line: 55, column: 5)
!152 = !DILocation(line: 55, column: 5, scope: !143)
!153 = !DILocation(line: 56, column: 29, scope: !151)
!154 = !DILocation(line: 56, column: 15, scope: !151)
!155 = !DILocation(line: 57, column: 5, scope: !119)
!156 = !DILocation(line: 58, column: 18, scope: !119)
!157 = !DILocation(line: 58, column: 30, scope: !119)
!158 = !DILocation(line: 58, column: 22, scope: !119)
!159 = !DILocation(line: 59, column: 1, scope: !119)
!160 = distinct !{!160, !152, !161, !162}
!161 = !DILocation(line: 56, column: 55, scope: !143)
!162 = !{!"llvm.loop.mustprogress"}
!163 = !DILocation(line: 0, scope: !56)
!164 = !DILocation(line: 63, column: 22, scope: !56)
!165 = !DILocation(line: 63, column: 11, scope: !56)
!166 = !{!167, !167, i64 0}
!167 = !{!"any pointer", !87, i64 0}
!168 = !DILocation(line: 64, column: 1, scope: !56)
!169 = !DILocation(line: 43, column: 18, scope: !50, inlinedAt: !170)
!170 = distinct !DILocation(line: 65, column: 12, scope: !56)
!171 = !DILocation(line: 0, scope: !78, inlinedAt: !172)
!172 = distinct !DILocation(line: 43, column: 12, scope: !50, inlinedAt: !170)
!173 = !DILocation(line: 37, column: 14, scope: !78, inlinedAt: !172)
!174 = !DILocation(line: 43, column: 33, scope: !50, inlinedAt: !170)
!175 = !DILocation(line: 43, column: 27, scope: !50, inlinedAt: !170)
!176 = !DILocation(line: 65, column: 5, scope: !56)
!177 = !DILocation(line: 66, column: 1, scope: !56)
!178 = !DILocation(line: 67, column: 12, scope: !56)
!179 = !DILocation(line: 67, column: 5, scope: !56)
!180 = !DILocation(line: 68, column: 1, scope: !56)
!181 = distinct !DISubprogram(name: "mix", scope: !3, file: !3, line: 70, type: !182, scopeLine: 70, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !186)
!182 = !DISubroutineType(types: !183)
!183 = !{!184, !184, !184}
!184 = !DIDerivedType(tag: DW_TAG_typedef, name: "quad", file: !3, line: 21, baseType: !185)
!185 = !DICompositeType(tag: DW_TAG_array_type, baseType: !17, size: 128, flags: DIFlagVector, elements: !69)
!186 = !{!187, !188}
!187 = !DILocalVariable(name: "a", arg: 1, scope: !181, file: !3, line: 70, type: !184)
!188 = !DILocalVariable(name: "b", arg: 2, scope: !181, file: !3, line: 70, type: !184)
!189 = !DILocation(line: 0, scope: !181)
!190 = !DILocation(line: 72, column: 38, scope: !181)
!191 = !DILocation(line: 72, column: 12, scope: !181)
!192 = !DILocation(line: 72, column: 5, scope: !181)
!193 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 75, type: !194, scopeLine: 75, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !2, retainedNodes: !197)
!194 = !DISubroutineType(types: !195)
!195 = !{!17, !17, !196}
!196 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !11, size: 64)
!197 = !{!198, !199, !200, !224}
!198 = !DILocalVariable(name: "argc", arg: 1, scope: !193, file: !3, line: 75, type: !17)
!199 = !DILocalVariable(name: "argv", arg: 2, scope: !193, file: !3, line: 75, type: !196)
!200 = !DILocalVariable(name: "n", scope: !193, file: !3, line: 76, type: !201)
!201 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !202, size: 64)
!202 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "node", file: !3, line: 11, size: 384, elements: !203)
!203 = !{!204, !205, !209, !213, !214, !215, !220}
!204 = !DIDerivedType(tag: DW_TAG_member, name: "next", scope: !202, file: !3, line: 12, baseType: !201, size: 64)
!205 = !DIDerivedType(tag: DW_TAG_member, name: "tag", scope: !202, file: !3, line: 13, baseType: !206, size: 8, offset: 64)
!206 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !207)
!207 = !DIDerivedType(tag: DW_TAG_typedef, name: "byte", file: !3, line: 9, baseType: !208)
!208 = !DIBasicType(name: "unsigned char", size: 8, encoding: DW_ATE_unsigned_char)
!209 = !DIDerivedType(tag: DW_TAG_member, name: "grid", scope: !202, file: !3, line: 14, baseType: !210, size: 192, offset: 96)
!210 = !DICompositeType(tag: DW_TAG_array_type, baseType: !17, size: 192, elements: !211)
!211 = !{!64, !212}
!212 = !DISubrange(count: 3)
!213 = !DIDerivedType(tag: DW_TAG_member, name: "low", scope: !202, file: !3, line: 15, baseType: !6, size: 3, offset: 288, flags: DIFlagBitField, extraData: i64 288)
!214 = !DIDerivedType(tag: DW_TAG_member, name: "high", scope: !202, file: !3, line: 15, baseType: !6, size: 9, offset: 291, flags: DIFlagBitField, extraData: i64 288)
!215 = !DIDerivedType(tag: DW_TAG_member, scope: !202, file: !3, line: 16, baseType: !216, size: 64, offset: 320)
!216 = distinct !DICompositeType(tag: DW_TAG_union_type, scope: !202, file: !3, line: 16, size: 64, elements: !217)
!217 = !{!218, !219}
!218 = !DIDerivedType(tag: DW_TAG_member, name: "whole", scope: !216, file: !3, line: 16, baseType: !102, size: 64)
!219 = !DIDerivedType(tag: DW_TAG_member, name: "real", scope: !216, file: !3, line: 16, baseType: !39, size: 64)
!220 = !DIDerivedType(tag: DW_TAG_member, name: "tail", scope: !202, file: !3, line: 17, baseType: !221, offset: 384)
!221 = !DICompositeType(tag: DW_TAG_array_type, baseType: !12, elements: !222)
!222 = !{!223}
!223 = !DISubrange(count: -1)
!224 = !DILocalVariable(name: "expected", scope: !193, file: !3, line: 77, type: !225)
!225 = !DIDerivedType(tag: DW_TAG_volatile_type, baseType: !17)
!226 = !DILocation(line: 0, scope: !193)
!227 = !DILocation(line: 76, column: 22, scope: !193)
!228 = !DILocation(line: 77, column: 5, scope: !193)
!229 = !DILocation(line: 77, column: 18, scope: !193)
!230 = !DILocation(line: 78, column: 10, scope: !231)
!231 = distinct !DILexicalBlock(scope: !193, file: !3, line: 78, column: 9)
!232 = !DILocation(line: 78, column: 12, scope: !231)
!233 = !DILocation(line: 78, column: 20, scope: !231)
!234 = !DILocation(line: 78, column: 15, scope: !231)
!235 = !DILocation(line: 78, column: 9, scope: !193)
!236 = !DILocation(line: 79, column: 9, scope: !231)
!237 = !DILocation(line: 80, column: 8, scope: !193)
!238 = !DILocation(line: 80, column: 13, scope: !193)
!239 = !DILocation(line: 81, column: 16, scope: !193)
!240 = !{!241, !241, i64 0}
!241 = !{!"float", !87, i64 0}
!242 = !DILocation(line: 81, column: 15, scope: !193)
!243 = !DILocation(line: 81, column: 24, scope: !193)
!244 = !{!245, !245, i64 0}
!245 = !{!"double", !87, i64 0}
!246 = !DILocation(line: 81, column: 31, scope: !193)
!247 = !DILocation(line: 81, column: 29, scope: !193)
!248 = !DILocation(line: 81, column: 8, scope: !193)
!249 = !DILocation(line: 81, column: 13, scope: !193)
!250 = !DILocation(line: 82, column: 5, scope: !193)
!251 = !DILocation(line: 83, column: 25, scope: !252)
!252 = distinct !DILexicalBlock(scope: !193, file: !3, line: 82, column: 19)
!253 = !DILocation(line: 83, column: 38, scope: !252)
!254 = !DILocation(line: 83, column: 23, scope: !252)
!255 = !DILocation(line: 83, column: 46, scope: !252)
!256 = !DILocation(line: 84, column: 13, scope: !252)
!257 = !{i64 2166}
!258 = !DILocation(line: 84, column: 48, scope: !252)
!259 = !DILocation(line: 85, column: 42, scope: !252)
!260 = !DILocation(line: 85, column: 57, scope: !252)
!261 = !DILocation(line: 85, column: 61, scope: !252)
!262 = !DILocation(line: 85, column: 64, scope: !252)
!263 = !DILocation(line: 85, column: 14, scope: !252)
!264 = !DILocation(line: 86, column: 5, scope: !252)
!265 = !DILocation(line: 87, column: 5, scope: !193)
!266 = !DILocation(line: 88, column: 12, scope: !193)
!267 = !DILocation(line: 88, column: 22, scope: !193)
!268 = !DILocation(line: 88, column: 35, scope: !193)
!269 = !DILocation(line: 88, column: 40, scope: !193)
!270 = !DILocation(line: 88, column: 54, scope: !193)
!271 = !DILocation(line: 88, column: 60, scope: !193)
!272 = !DILocation(line: 88, column: 5, scope: !193)
!273 = !DILocation(line: 89, column: 5, scope: !193)
!274 = !DILocation(line: 91, column: 1, scope: !193)
!275 = !DILocation(line: 90, column: 5, scope: !193)
!276 = !DISubprogram(name: "mark", scope: !3, file: !3, line: 7, type: !277, flags: DIFlagPrototyped, spFlags: DISPFlagOptimized, retainedNodes: !53)
!277 = !DISubroutineType(types: !278)
!278 = !{!17, !62}
!279 = !DISubprogram(name: "stop", scope: !3, file: !3, line: 6, type: !280, flags: DIFlagPrototyped | DIFlagNoReturn, spFlags: DISPFlagOptimized, retainedNodes: !53)
!280 = !DISubroutineType(types: !281)
!281 = !{null}
