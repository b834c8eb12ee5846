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
@third = dso_local global i32* bitcast (i8* getelementptr (i8, i8* bitcast ([4 x i32]* @table to i8*), i64 8) to i32*), align 8, !dbg !14
@as_number = dso_local global i64 ptrtoint (i8* getelementptr (i8, i8* bitcast ([4 x i32]* @table to i8*), i64 4) to i64), align 8, !dbg !18
@.str = private unnamed_addr constant [15 x i8] c"h\C3\A9llo \22you\22\\\0A\00", align 1
@greeting = dso_local global i8* getelementptr inbounds ([15 x i8], [15 x i8]* @.str, i32 0, i32 0), align 8, !dbg !22
@header = dso_local global %struct.wire <{ i8 119, i32 300 }>, align 1, !dbg !26
@shade = dso_local thread_local global i32 7, align 4, !dbg !32
@ratio = dso_local global float 0x3FB99999A0000000, align 4, !dbg !34
@huge = dso_local global double 1.000000e+300, align 8, !dbg !37
@extended = dso_local global x86_fp80 0xK3FFFC000000000000000, align 16, !dbg !40
@hook = dso_local global i32 (i32)* @twice, align 8, !dbg !43
@count.calls = internal global i32 0, align 4, !dbg !48
@hits = dso_local global i32 0, align 4, !dbg !61
@jump.targets = internal global [2 x i8*] [i8* blockaddress(@jump, %9), i8* blockaddress(@jump, %11)], align 16, !dbg !54
@absent = extern_weak global i32, align 4
@elsewhere = external global i32, align 4

; Function Attrs: noinline nounwind optnone uwtable
define internal i32 @twice(i32 noundef %0) #0 !dbg !75 {
  %2 = alloca i32, align 4
  store i32 %0, i32* %2, align 4
  call void @llvm.dbg.declare(metadata i32* %2, metadata !76, metadata !DIExpression()), !dbg !77
  %3 = load i32, i32* %2, align 4, !dbg !78
  %4 = mul nsw i32 %3, 2, !dbg !79
  ret i32 %4, !dbg !80
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @count() #0 !dbg !50 {
  %1 = load i32, i32* @count.calls, align 4, !dbg !81
  %2 = add i32 %1, 1, !dbg !81
  store i32 %2, i32* @count.calls, align 4, !dbg !81
  %3 = call i32 @twice(i32 noundef %2), !dbg !82
  %4 = atomicrmw add i32* @hits, i32 1 seq_cst, align 4, !dbg !83
  %5 = add nsw i32 %3, %4, !dbg !84
  ret i32 %5, !dbg !85
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @pass(%struct.big* noalias sret(%struct.big) align 8 %0, %struct.big* noundef byval(%struct.big) align 8 %1, i32 noundef %2) #0 !dbg !86 {
  %4 = alloca i32, align 4
  call void @llvm.dbg.declare(metadata %struct.big* %1, metadata !96, metadata !DIExpression()), !dbg !97
  store i32 %2, i32* %4, align 4
  call void @llvm.dbg.declare(metadata i32* %4, metadata !98, metadata !DIExpression()), !dbg !99
  %5 = getelementptr inbounds %struct.big, %struct.big* %1, i32 0, i32 0, !dbg !100
  %6 = load i32, i32* %4, align 4, !dbg !101
  %7 = and i32 %6, 7, !dbg !102
  %8 = sext i32 %7 to i64, !dbg !103
  %9 = getelementptr inbounds [8 x i64], [8 x i64]* %5, i64 0, i64 %8, !dbg !103
  %10 = load i64, i64* %9, align 8, !dbg !104
  %11 = shl i64 %10, 3, !dbg !104
  store i64 %11, i64* %9, align 8, !dbg !104
  %12 = bitcast %struct.big* %0 to i8*, !dbg !105
  %13 = bitcast %struct.big* %1 to i8*, !dbg !105
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 8 %12, i8* align 8 %13, i64 64, i1 false), !dbg !105
  ret void, !dbg !106
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: argmemonly nofree nounwind willreturn
declare void @llvm.memcpy.p0i8.p0i8.i64(i8* noalias nocapture writeonly, i8* noalias nocapture readonly, i64, i1 immarg) #2

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @sum(i32 noundef %0, ...) #0 !dbg !107 {
  %2 = alloca i32, align 4
  %3 = alloca [1 x %struct.__va_list_tag], align 16
  %4 = alloca i8*, align 8
  %5 = alloca i64, align 8
  %6 = alloca i32, align 4
  %7 = alloca i32, align 4
  store i32 %0, i32* %2, align 4
  call void @llvm.dbg.declare(metadata i32* %2, metadata !110, metadata !DIExpression()), !dbg !111
  call void @llvm.dbg.declare(metadata [1 x %struct.__va_list_tag]* %3, metadata !112, metadata !DIExpression()), !dbg !124
  %8 = getelementptr inbounds [1 x %struct.__va_list_tag], [1 x %struct.__va_list_tag]* %3, i64 0, i64 0, !dbg !125
  %9 = bitcast %struct.__va_list_tag* %8 to i8*, !dbg !125
  call void @llvm.va_start(i8* %9), !dbg !125
  %10 = load i32, i32* %2, align 4, !dbg !126
  %11 = zext i32 %10 to i64, !dbg !127
  %12 = call i8* @llvm.stacksave(), !dbg !127
  store i8* %12, i8** %4, align 8, !dbg !127
  %13 = alloca i32, i64 %11, align 16, !dbg !127
  store i64 %11, i64* %5, align 8, !dbg !127
  call void @llvm.dbg.declare(metadata i64* %5, metadata !128, metadata !DIExpression()), !dbg !129
  call void @llvm.dbg.declare(metadata i32* %13, metadata !130, metadata !DIExpression()), !dbg !134
  call void @llvm.dbg.declare(metadata i32* %6, metadata !135, metadata !DIExpression()), !dbg !136
  store i32 0, i32* %6, align 4, !dbg !136
  call void @llvm.dbg.declare(metadata i32* %7, metadata !137, metadata !DIExpression()), !dbg !139
  store i32 0, i32* %7, align 4, !dbg !139
  br label %14, !dbg !140

14:                                               ; preds = %42, %1
  %15 = load i32, i32* %7, align 4, !dbg !141
  %16 = load i32, i32* %2, align 4, !dbg !143
  %17 = icmp slt i32 %15, %16, !dbg !144
  br i1 %17, label %18, label %45, !dbg !145

18:                                               ; preds = %14
  %19 = getelementptr inbounds [1 x %struct.__va_list_tag], [1 x %struct.__va_list_tag]* %3, i64 0, i64 0, !dbg !146
  %20 = getelementptr inbounds %struct.__va_list_tag, %struct.__va_list_tag* %19, i32 0, i32 0, !dbg !146
  %21 = load i32, i32* %20, align 16, !dbg !146
  %22 = icmp ule i32 %21, 40, !dbg !146
  br i1 %22, label %23, label %29, !dbg !146

23:                                               ; preds = %18
  %24 = getelementptr inbounds %struct.__va_list_tag, %struct.__va_list_tag* %19, i32 0, i32 3, !dbg !146
  %25 = load i8*, i8** %24, align 16, !dbg !146
  %26 = getelementptr i8, i8* %25, i32 %21, !dbg !146
  %27 = bitcast i8* %26 to i32*, !dbg !146
  %28 = add i32 %21, 8, !dbg !146
  store i32 %28, i32* %20, align 16, !dbg !146
  br label %34, !dbg !146

29:                                               ; preds = %18
  %30 = getelementptr inbounds %struct.__va_list_tag, %struct.__va_list_tag* %19, i32 0, i32 2, !dbg !146
  %31 = load i8*, i8** %30, align 8, !dbg !146
  %32 = bitcast i8* %31 to i32*, !dbg !146
  %33 = getelementptr i8, i8* %31, i32 8, !dbg !146
  store i8* %33, i8** %30, align 8, !dbg !146
  br label %34, !dbg !146

34:                                               ; preds = %29, %23
  %35 = phi i32* [ %27, %23 ], [ %32, %29 ], !dbg !146
  %36 = load i32, i32* %35, align 4, !dbg !146
  %37 = load i32, i32* %7, align 4, !dbg !147
  %38 = sext i32 %37 to i64, !dbg !148
  %39 = getelementptr inbounds i32, i32* %13, i64 %38, !dbg !148
  store i32 %36, i32* %39, align 4, !dbg !149
  %40 = load i32, i32* %6, align 4, !dbg !150
  %41 = add nsw i32 %40, %36, !dbg !150
  store i32 %41, i32* %6, align 4, !dbg !150
  br label %42, !dbg !151

42:                                               ; preds = %34
  %43 = load i32, i32* %7, align 4, !dbg !152
  %44 = add nsw i32 %43, 1, !dbg !152
  store i32 %44, i32* %7, align 4, !dbg !152
  br label %14, !dbg !153, !llvm.loop !154

45:                                               ; preds = %14
  %46 = getelementptr inbounds [1 x %struct.__va_list_tag], [1 x %struct.__va_list_tag]* %3, i64 0, i64 0, !dbg !157
  %47 = bitcast %struct.__va_list_tag* %46 to i8*, !dbg !157
  call void @llvm.va_end(i8* %47), !dbg !157
  %48 = load i32, i32* %6, align 4, !dbg !158
  %49 = load i32, i32* %2, align 4, !dbg !159
  %50 = sdiv i32 %48, %49, !dbg !160
  %51 = load i32, i32* %6, align 4, !dbg !161
  %52 = urem i32 %51, 3, !dbg !162
  %53 = add i32 %50, %52, !dbg !163
  %54 = load i8*, i8** %4, align 8, !dbg !164
  call void @llvm.stackrestore(i8* %54), !dbg !164
  ret i32 %53, !dbg !164
}

; Function Attrs: nofree nosync nounwind willreturn
declare void @llvm.va_start(i8*) #3

; Function Attrs: nofree nosync nounwind willreturn
declare i8* @llvm.stacksave() #3

; Function Attrs: nofree nosync nounwind willreturn
declare void @llvm.va_end(i8*) #3

; Function Attrs: nofree nosync nounwind willreturn
declare void @llvm.stackrestore(i8*) #3

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @jump(i32 noundef %0) #0 !dbg !56 {
  %2 = alloca i32, align 4
  %3 = alloca i32, align 4
  store i32 %0, i32* %3, align 4
  call void @llvm.dbg.declare(metadata i32* %3, metadata !165, metadata !DIExpression()), !dbg !166
  %4 = load i32, i32* %3, align 4, !dbg !167
  %5 = and i32 %4, 1, !dbg !168
  %6 = sext i32 %5 to i64, !dbg !169
  %7 = getelementptr inbounds [2 x i8*], [2 x i8*]* @jump.targets, i64 0, i64 %6, !dbg !169
  %8 = load i8*, i8** %7, align 8, !dbg !169
  br label %20, !dbg !170

9:                                                ; preds = %20
  call void @llvm.dbg.label(metadata !171), !dbg !172
  %10 = call i32 @count(), !dbg !173
  store i32 %10, i32* %2, align 4, !dbg !174
  br label %18, !dbg !174

11:                                               ; preds = %20
  call void @llvm.dbg.label(metadata !175), !dbg !176
  br i1 icmp ne (i32* @absent, i32* null), label %12, label %14, !dbg !177

12:                                               ; preds = %11
  %13 = load i32, i32* @absent, align 4, !dbg !178
  br label %16, !dbg !177

14:                                               ; preds = %11
  %15 = load i32, i32* @elsewhere, align 4, !dbg !179
  br label %16, !dbg !177

16:                                               ; preds = %14, %12
  %17 = phi i32 [ %13, %12 ], [ %15, %14 ], !dbg !177
  store i32 %17, i32* %2, align 4, !dbg !180
  br label %18, !dbg !180

18:                                               ; preds = %16, %9
  %19 = load i32, i32* %2, align 4, !dbg !181
  ret i32 %19, !dbg !181

20:                                               ; preds = %1
  %21 = phi i8* [ %8, %1 ]
  indirectbr i8* %21, [label %9, label %11]
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.label(metadata) #1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local <4 x i32> @mix(<4 x i32> noundef %0, <4 x i32> noundef %1) #4 !dbg !182 {
  %3 = alloca <4 x i32>, align 16
  %4 = alloca <4 x i32>, align 16
  store <4 x i32> %0, <4 x i32>* %3, align 16
  call void @llvm.dbg.declare(metadata <4 x i32>* %3, metadata !187, metadata !DIExpression()), !dbg !188
  store <4 x i32> %1, <4 x i32>* %4, align 16
  call void @llvm.dbg.declare(metadata <4 x i32>* %4, metadata !189, metadata !DIExpression()), !dbg !190
  %5 = load <4 x i32>, <4 x i32>* %4, align 16, !dbg !191
  %6 = extractelement <4 x i32> %5, i32 2, !dbg !191
  %7 = load <4 x i32>, <4 x i32>* %3, align 16, !dbg !192
  %8 = insertelement <4 x i32> %7, i32 %6, i32 1, !dbg !192
  store <4 x i32> %8, <4 x i32>* %3, align 16, !dbg !192
  %9 = load <4 x i32>, <4 x i32>* %3, align 16, !dbg !193
  %10 = add <4 x i32> %9, <i32 1, i32 1, i32 1, i32 1>, !dbg !194
  %11 = load <4 x i32>, <4 x i32>* %4, align 16, !dbg !195
  %12 = shufflevector <4 x i32> %10, <4 x i32> %11, <4 x i32> <i32 0, i32 5, i32 2, i32 7>, !dbg !196
  ret <4 x i32> %12, !dbg !197
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main(i32 noundef %0, i8** noundef %1) #0 !dbg !198 {
  %3 = alloca i32, align 4
  %4 = alloca i32, align 4
  %5 = alloca i8**, align 8
  %6 = alloca %struct.node*, align 8
  %7 = alloca i32, align 4
  store i32 0, i32* %3, align 4
  store i32 %0, i32* %4, align 4
  call void @llvm.dbg.declare(metadata i32* %4, metadata !202, metadata !DIExpression()), !dbg !203
  store i8** %1, i8*** %5, align 8
  call void @llvm.dbg.declare(metadata i8*** %5, metadata !204, metadata !DIExpression()), !dbg !205
  call void @llvm.dbg.declare(metadata %struct.node** %6, metadata !206, metadata !DIExpression()), !dbg !230
  %8 = call i8* @malloc(i64 noundef 48), !dbg !231
  %9 = bitcast i8* %8 to %struct.node*, !dbg !231
  store %struct.node* %9, %struct.node** %6, align 8, !dbg !230
  call void @llvm.dbg.declare(metadata i32* %7, metadata !232, metadata !DIExpression()), !dbg !234
  store volatile i32 0, i32* %7, align 4, !dbg !234
  %10 = load %struct.node*, %struct.node** %6, align 8, !dbg !235
  %11 = icmp ne %struct.node* %10, null, !dbg !235
  br i1 %11, label %12, label %17, !dbg !237

12:                                               ; preds = %2
  %13 = load i8**, i8*** %5, align 8, !dbg !238
  %14 = bitcast i8** %13 to i8*, !dbg !238
  %15 = call i32 @mark(i8* noundef %14) #8, !dbg !239
  %16 = icmp ne i32 %15, 0, !dbg !239
  br i1 %16, label %17, label %18, !dbg !240

17:                                               ; preds = %12, %2
  call void @stop() #9, !dbg !241
  unreachable, !dbg !241

18:                                               ; preds = %12
  %19 = load i32, i32* %4, align 4, !dbg !242
  %20 = load %struct.node*, %struct.node** %6, align 8, !dbg !243
  %21 = getelementptr inbounds %struct.node, %struct.node* %20, i32 0, i32 3, !dbg !244
  %22 = trunc i32 %19 to i16, !dbg !245
  %23 = load i16, i16* %21, align 4, !dbg !245
  %24 = and i16 %22, 511, !dbg !245
  %25 = shl i16 %24, 3, !dbg !245
  %26 = and i16 %23, -4089, !dbg !245
  %27 = or i16 %26, %25, !dbg !245
  store i16 %27, i16* %21, align 4, !dbg !245
  %28 = zext i16 %24 to i32, !dbg !245
  %29 = load float, float* @ratio, align 4, !dbg !246
  %30 = fneg float %29, !dbg !247
  %31 = fpext float %30 to double, !dbg !247
  %32 = load double, double* @huge, align 8, !dbg !248
  %33 = load i32, i32* %4, align 4, !dbg !249
  %34 = uitofp i32 %33 to double, !dbg !250
  %35 = call double @llvm.fmuladd.f64(double %31, double %32, double %34), !dbg !251
  %36 = load %struct.node*, %struct.node** %6, align 8, !dbg !252
  %37 = getelementptr inbounds %struct.node, %struct.node* %36, i32 0, i32 4, !dbg !253
  %38 = bitcast %union.anon* %37 to double*, !dbg !253
  store double %35, double* %38, align 8, !dbg !254
  %39 = load i32, i32* %4, align 4, !dbg !255
  switch i32 %39, label %50 [
    i32 -1, label %40
    i32 2, label %49
  ], !dbg !256

40:                                               ; preds = %18
  %41 = load i32 (i32)*, i32 (i32)** @hook, align 8, !dbg !257
  %42 = load %struct.node*, %struct.node** %6, align 8, !dbg !259
  %43 = getelementptr inbounds %struct.node, %struct.node* %42, i32 0, i32 4, !dbg !260
  %44 = bitcast %union.anon* %43 to double*, !dbg !260
  %45 = load double, double* %44, align 8, !dbg !260
  %46 = fcmp ogt double %45, 2.000000e+00, !dbg !261
  %47 = zext i1 %46 to i32, !dbg !261
  %48 = call i32 %41(i32 noundef %47), !dbg !257
  store volatile i32 %48, i32* %7, align 4, !dbg !262
  br label %64, !dbg !263

49:                                               ; preds = %18
  call void asm sideeffect "", "~{memory},~{dirflag},~{fpsr},~{flags}"() #10, !dbg !264, !srcloc !265
  br label %64, !dbg !266

50:                                               ; preds = %18
  %51 = load i32*, i32** @third, align 8, !dbg !267
  %52 = load i32, i32* %4, align 4, !dbg !268
  %53 = icmp sgt i32 %52, 4, !dbg !269
  br i1 %53, label %54, label %59, !dbg !270

54:                                               ; preds = %50
  %55 = load i8**, i8*** %5, align 8, !dbg !271
  %56 = getelementptr inbounds i8*, i8** %55, i64 1, !dbg !271
  %57 = load i8*, i8** %56, align 8, !dbg !271
  %58 = icmp ne i8* %57, null, !dbg !270
  br label %59

59:                                               ; preds = %54, %50
  %60 = phi i1 [ false, %50 ], [ %58, %54 ], !dbg !272
  %61 = zext i1 %60 to i32, !dbg !270
  %62 = cmpxchg i32* %51, i32 3, i32 %61 seq_cst seq_cst, align 4, !dbg !273
  %63 = extractvalue { i32, i1 } %62, 0, !dbg !273
  br label %64, !dbg !274

64:                                               ; preds = %59, %49, %40
  fence seq_cst, !dbg !275
  %65 = load i8*, i8** @greeting, align 8, !dbg !276
  %66 = load volatile i32, i32* %7, align 4, !dbg !277
  %67 = load %struct.node*, %struct.node** %6, align 8, !dbg !278
  %68 = getelementptr inbounds %struct.node, %struct.node* %67, i32 0, i32 3, !dbg !279
  %69 = load i16, i16* %68, align 4, !dbg !279
  %70 = lshr i16 %69, 3, !dbg !279
  %71 = and i16 %70, 511, !dbg !279
  %72 = zext i16 %71 to i32, !dbg !279
  %73 = ashr i32 %72, 1, !dbg !280
  %74 = load i32*, i32** @third, align 8, !dbg !281
  %75 = bitcast i32* %74 to i8*, !dbg !282
  %76 = ptrtoint i8* %75 to i64, !dbg !283
  %77 = sub i64 %76, ptrtoint ([4 x i32]* @table to i64), !dbg !283
  %78 = call i32 (i8*, ...) @printf(i8* noundef %65, i32 noundef %66, i32 noundef %73, i64 noundef %77), !dbg !284
  %79 = load %struct.node*, %struct.node** %6, align 8, !dbg !285
  %80 = bitcast %struct.node* %79 to i8*, !dbg !285
  call void @free(i8* noundef %80), !dbg !286
  ret i32 0, !dbg !287
}

declare i8* @malloc(i64 noundef) #5

; Function Attrs: returns_twice
declare i32 @mark(i8* noundef) #6

; Function Attrs: noreturn
declare void @stop() #7

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare double @llvm.fmuladd.f64(double, double, double) #1

declare i32 @printf(i8* noundef, ...) #5

declare void @free(i8* noundef) #5

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { argmemonly nofree nounwind willreturn }
attributes #3 = { nofree nosync nounwind willreturn }
attributes #4 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="128" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #5 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #6 = { returns_twice "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #7 = { noreturn "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #8 = { returns_twice }
attributes #9 = { noreturn }
attributes #10 = { nounwind }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!67, !68, !69, !70, !71, !72, !73}
!llvm.ident = !{!74}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "table", scope: !2, file: !3, line: 23, type: !64, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 14.0.6", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !4, retainedTypes: !10, globals: !13, splitDebugInlining: false, nameTableKind: None)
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
!13 = !{!0, !14, !18, !22, !26, !32, !34, !37, !40, !43, !48, !54, !61}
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
!50 = distinct !DISubprogram(name: "count", scope: !3, file: !3, line: 41, type: !51, scopeLine: 41, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !53)
!51 = !DISubroutineType(types: !52)
!52 = !{!17}
!53 = !{}
!54 = !DIGlobalVariableExpression(var: !55, expr: !DIExpression())
!55 = distinct !DIGlobalVariable(name: "targets", scope: !56, file: !3, line: 62, type: !57, isLocal: true, isDefinition: true)
!56 = distinct !DISubprogram(name: "jump", scope: !3, file: !3, line: 61, type: !46, scopeLine: 61, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !53)
!57 = !DICompositeType(tag: DW_TAG_array_type, baseType: !58, size: 128, elements: !59)
!58 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!59 = !{!60}
!60 = !DISubrange(count: 2)
!61 = !DIGlobalVariableExpression(var: !62, expr: !DIExpression())
!62 = distinct !DIGlobalVariable(name: "hits", scope: !2, file: !3, line: 34, type: !63, isLocal: false, isDefinition: true)
!63 = !DIDerivedType(tag: DW_TAG_atomic_type, baseType: !17)
!64 = !DICompositeType(tag: DW_TAG_array_type, baseType: !17, size: 128, elements: !65)
!65 = !{!66}
!66 = !DISubrange(count: 4)
!67 = !{i32 7, !"Dwarf Version", i32 5}
!68 = !{i32 2, !"Debug Info Version", i32 3}
!69 = !{i32 1, !"wchar_size", i32 4}
!70 = !{i32 7, !"PIC Level", i32 2}
!71 = !{i32 7, !"PIE Level", i32 2}
!72 = !{i32 7, !"uwtable", i32 1}
!73 = !{i32 7, !"frame-pointer", i32 2}
!74 = !{!"Debian clang version 14.0.6"}
!75 = distinct !DISubprogram(name: "twice", scope: !3, file: !3, line: 36, type: !46, scopeLine: 36, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !53)
!76 = !DILocalVariable(name: "x", arg: 1, scope: !75, file: !3, line: 36, type: !17)
!77 = !DILocation(line: 36, column: 22, scope: !75)
!78 = !DILocation(line: 37, column: 12, scope: !75)
!79 = !DILocation(line: 37, column: 14, scope: !75)
!80 = !DILocation(line: 37, column: 5, scope: !75)
!81 = !DILocation(line: 43, column: 18, scope: !50)
!82 = !DILocation(line: 43, column: 12, scope: !50)
!83 = !DILocation(line: 43, column: 33, scope: !50)
!84 = !DILocation(line: 43, column: 27, scope: !50)
!85 = !DILocation(line: 43, column: 5, scope: !50)
!86 = distinct !DISubprogram(name: "pass", scope: !3, file: !3, line: 46, type: !87, scopeLine: 46, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !53)
!87 = !DISubroutineType(types: !88)
!88 = !{!89, !89, !17}
!89 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "big", file: !3, line: 20, size: 512, elements: !90)
!90 = !{!91}
!91 = !DIDerivedType(tag: DW_TAG_member, name: "words", scope: !89, file: !3, line: 20, baseType: !92, size: 512)
!92 = !DICompositeType(tag: DW_TAG_array_type, baseType: !93, size: 512, elements: !94)
!93 = !DIBasicType(name: "long long", size: 64, encoding: DW_ATE_signed)
!94 = !{!95}
!95 = !DISubrange(count: 8)
!96 = !DILocalVariable(name: "b", arg: 1, scope: !86, file: !3, line: 46, type: !89)
!97 = !DILocation(line: 46, column: 28, scope: !86)
!98 = !DILocalVariable(name: "i", arg: 2, scope: !86, file: !3, line: 46, type: !17)
!99 = !DILocation(line: 46, column: 35, scope: !86)
!100 = !DILocation(line: 47, column: 7, scope: !86)
!101 = !DILocation(line: 47, column: 13, scope: !86)
!102 = !DILocation(line: 47, column: 15, scope: !86)
!103 = !DILocation(line: 47, column: 5, scope: !86)
!104 = !DILocation(line: 47, column: 20, scope: !86)
!105 = !DILocation(line: 48, column: 12, scope: !86)
!106 = !DILocation(line: 48, column: 5, scope: !86)
!107 = distinct !DISubprogram(name: "sum", scope: !3, file: !3, line: 51, type: !108, scopeLine: 51, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !53)
!108 = !DISubroutineType(types: !109)
!109 = !{!17, !17, null}
!110 = !DILocalVariable(name: "n", arg: 1, scope: !107, file: !3, line: 51, type: !17)
!111 = !DILocation(line: 51, column: 13, scope: !107)
!112 = !DILocalVariable(name: "args", scope: !107, file: !3, line: 52, type: !113)
!113 = !DIDerivedType(tag: DW_TAG_typedef, name: "__builtin_va_list", file: !114, baseType: !115)
!114 = !DIFile(filename: "sample.c", directory: "/src")
!115 = !DICompositeType(tag: DW_TAG_array_type, baseType: !116, size: 192, elements: !122)
!116 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "__va_list_tag", size: 192, elements: !117)
!117 = !{!118, !119, !120, !121}
!118 = !DIDerivedType(tag: DW_TAG_member, name: "gp_offset", scope: !116, file: !114, line: 52, baseType: !6, size: 32)
!119 = !DIDerivedType(tag: DW_TAG_member, name: "fp_offset", scope: !116, file: !114, line: 52, baseType: !6, size: 32, offset: 32)
!120 = !DIDerivedType(tag: DW_TAG_member, name: "overflow_arg_area", scope: !116, file: !114, line: 52, baseType: !58, size: 64, offset: 64)
!121 = !DIDerivedType(tag: DW_TAG_member, name: "reg_save_area", scope: !116, file: !114, line: 52, baseType: !58, size: 64, offset: 128)
!122 = !{!123}
!123 = !DISubrange(count: 1)
!124 = !DILocation(line: 52, column: 23, scope: !107)
!125 = !DILocation(line: 53, column: 5, scope: !107)
!126 = !DILocation(line: 54, column: 15, scope: !107)
!127 = !DILocation(line: 54, column: 5, scope: !107)
!128 = !DILocalVariable(name: "__vla_expr0", scope: !107, type: !21, flags: DIFlagArtificial)
!129 = !DILocation(line: 0, scope: !107)
!130 = !DILocalVariable(name: "parts", scope: !107, file: !3, line: 54, type: !131)
!131 = !DICompositeType(tag: DW_TAG_array_type, baseType: !17, elements: !132)
!132 = !{!133}
!133 = !DISubrange(count: !128)
!134 = !DILocation(line: 54, column: 9, scope: !107)
!135 = !DILocalVariable(name: "total", scope: !107, file: !3, line: 54, type: !17)
!136 = !DILocation(line: 54, column: 19, scope: !107)
!137 = !DILocalVariable(name: "i", scope: !138, file: !3, line: 55, type: !17)
!138 = distinct !DILexicalBlock(scope: !107, file: !3, line: 55, column: 5)
!139 = !DILocation(line: 55, column: 14, scope: !138)
!140 = !DILocation(line: 55, column: 10, scope: !138)
!141 = !DILocation(line: 55, column: 21, scope: !142)
!142 = distinct !DILexicalBlock(scope: !138, file: !3, line: 55, column: 5)
!143 = !DILocation(line: 55, column: 25, scope: !142)
!144 = !DILocation(line: 55, column: 23, scope: !142)
!145 = !DILocation(line: 55, column: 5, scope: !138)
!146 = !DILocation(line: 56, column: 29, scope: !142)
!147 = !DILocation(line: 56, column: 24, scope: !142)
!148 = !DILocation(line: 56, column: 18, scope: !142)
!149 = !DILocation(line: 56, column: 27, scope: !142)
!150 = !DILocation(line: 56, column: 15, scope: !142)
!151 = !DILocation(line: 56, column: 9, scope: !142)
!152 = !DILocation(line: 55, column: 29, scope: !142)
!153 = !DILocation(line: 55, column: 5, scope: !142)
!154 = distinct !{!154, !145, !155, !156}
!155 = !DILocation(line: 56, column: 55, scope: !138)
!156 = !{!"llvm.loop.mustprogress"}
!157 = !DILocation(line: 57, column: 5, scope: !107)
!158 = !DILocation(line: 58, column: 12, scope: !107)
!159 = !DILocation(line: 58, column: 20, scope: !107)
!160 = !DILocation(line: 58, column: 18, scope: !107)
!161 = !DILocation(line: 58, column: 24, scope: !107)
!162 = !DILocation(line: 58, column: 30, scope: !107)
!163 = !DILocation(line: 58, column: 22, scope: !107)
!164 = !DILocation(line: 59, column: 1, scope: !107)
!165 = !DILocalVariable(name: "op", arg: 1, scope: !56, file: !3, line: 61, type: !17)
!166 = !DILocation(line: 61, column: 14, scope: !56)
!167 = !DILocation(line: 63, column: 19, scope: !56)
!168 = !DILocation(line: 63, column: 22, scope: !56)
!169 = !DILocation(line: 63, column: 11, scope: !56)
!170 = !DILocation(line: 63, column: 5, scope: !56)
!171 = !DILabel(scope: !56, name: "first", file: !3, line: 64)
!172 = !DILocation(line: 64, column: 1, scope: !56)
!173 = !DILocation(line: 65, column: 12, scope: !56)
!174 = !DILocation(line: 65, column: 5, scope: !56)
!175 = !DILabel(scope: !56, name: "second", file: !3, line: 66)
!176 = !DILocation(line: 66, column: 1, scope: !56)
!177 = !DILocation(line: 67, column: 12, scope: !56)
!178 = !DILocation(line: 67, column: 22, scope: !56)
!179 = !DILocation(line: 67, column: 31, scope: !56)
!180 = !DILocation(line: 67, column: 5, scope: !56)
!181 = !DILocation(line: 68, column: 1, scope: !56)
!182 = distinct !DISubprogram(name: "mix", scope: !3, file: !3, line: 70, type: !183, scopeLine: 70, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !53)
!183 = !DISubroutineType(types: !184)
!184 = !{!185, !185, !185}
!185 = !DIDerivedType(tag: DW_TAG_typedef, name: "quad", file: !3, line: 21, baseType: !186)
!186 = !DICompositeType(tag: DW_TAG_array_type, baseType: !17, size: 128, flags: DIFlagVector, elements: !65)
!187 = !DILocalVariable(name: "a", arg: 1, scope: !182, file: !3, line: 70, type: !185)
!188 = !DILocation(line: 70, column: 15, scope: !182)
!189 = !DILocalVariable(name: "b", arg: 2, scope: !182, file: !3, line: 70, type: !185)
!190 = !DILocation(line: 70, column: 23, scope: !182)
!191 = !DILocation(line: 71, column: 12, scope: !182)
!192 = !DILocation(line: 71, column: 10, scope: !182)
!193 = !DILocation(line: 72, column: 36, scope: !182)
!194 = !DILocation(line: 72, column: 38, scope: !182)
!195 = !DILocation(line: 72, column: 43, scope: !182)
!196 = !DILocation(line: 72, column: 12, scope: !182)
!197 = !DILocation(line: 72, column: 5, scope: !182)
!198 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 75, type: !199, scopeLine: 75, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !53)
!199 = !DISubroutineType(types: !200)
!200 = !{!17, !17, !201}
!201 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !11, size: 64)
!202 = !DILocalVariable(name: "argc", arg: 1, scope: !198, file: !3, line: 75, type: !17)
!203 = !DILocation(line: 75, column: 14, scope: !198)
!204 = !DILocalVariable(name: "argv", arg: 2, scope: !198, file: !3, line: 75, type: !201)
!205 = !DILocation(line: 75, column: 27, scope: !198)
!206 = !DILocalVariable(name: "n", scope: !198, file: !3, line: 76, type: !207)
!207 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !208, size: 64)
!208 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "node", file: !3, line: 11, size: 384, elements: !209)
!209 = !{!210, !211, !215, !219, !220, !221, !226}
!210 = !DIDerivedType(tag: DW_TAG_member, name: "next", scope: !208, file: !3, line: 12, baseType: !207, size: 64)
!211 = !DIDerivedType(tag: DW_TAG_member, name: "tag", scope: !208, file: !3, line: 13, baseType: !212, size: 8, offset: 64)
!212 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !213)
!213 = !DIDerivedType(tag: DW_TAG_typedef, name: "byte", file: !3, line: 9, baseType: !214)
!214 = !DIBasicType(name: "unsigned char", size: 8, encoding: DW_ATE_unsigned_char)
!215 = !DIDerivedType(tag: DW_TAG_member, name: "grid", scope: !208, file: !3, line: 14, baseType: !216, size: 192, offset: 96)
!216 = !DICompositeType(tag: DW_TAG_array_type, baseType: !17, size: 192, elements: !217)
!217 = !{!60, !218}
!218 = !DISubrange(count: 3)
!219 = !DIDerivedType(tag: DW_TAG_member, name: "low", scope: !208, file: !3, line: 15, baseType: !6, size: 3, offset: 288, flags: DIFlagBitField, extraData: i64 288)
!220 = !DIDerivedType(tag: DW_TAG_member, name: "high", scope: !208, file: !3, line: 15, baseType: !6, size: 9, offset: 291, flags: DIFlagBitField, extraData: i64 288)
!221 = !DIDerivedType(tag: DW_TAG_member, scope: !208, file: !3, line: 16, baseType: !222, size: 64, offset: 320)
!222 = distinct !DICompositeType(tag: DW_TAG_union_type, scope: !208, file: !3, line: 16, size: 64, elements: !223)
!223 = !{!224, !225}
!224 = !DIDerivedType(tag: DW_TAG_member, name: "whole", scope: !222, file: !3, line: 16, baseType: !93, size: 64)
!225 = !DIDerivedType(tag: DW_TAG_member, name: "real", scope: !222, file: !3, line: 16, baseType: !39, size: 64)
!226 = !DIDerivedType(tag: DW_TAG_member, name: "tail", scope: !208, file: !3, line: 17, baseType: !227, offset: 384)
!227 = !DICompositeType(tag: DW_TAG_array_type, baseType: !12, elements: !228)
!228 = !{!229}
!229 = !DISubrange(count: -1)
!230 = !DILocation(line: 76, column: 18, scope: !198)
!231 = !DILocation(line: 76, column: 22, scope: !198)
!232 = !DILocalVariable(name: "expected", scope: !198, file: !3, line: 77, type: !233)
!233 = !DIDerivedType(tag: DW_TAG_volatile_type, baseType: !17)
!234 = !DILocation(line: 77, column: 18, scope: !198)
!235 = !DILocation(line: 78, column: 10, scope: !236)
!236 = distinct !DILexicalBlock(scope: !198, file: !3, line: 78, column: 9)
!237 = !DILocation(line: 78, column: 12, scope: !236)
!238 = !DILocation(line: 78, column: 20, scope: !236)
!239 = !DILocation(line: 78, column: 15, scope: !236)
!240 = !DILocation(line: 78, column: 9, scope: !198)
!241 = !DILocation(line: 79, column: 9, scope: !236)
!242 = !DILocation(line: 80, column: 15, scope: !198)
!243 = !DILocation(line: 80, column: 5, scope: !198)
!244 = !DILocation(line: 80, column: 8, scope: !198)
!245 = !DILocation(line: 80, column: 13, scope: !198)
!246 = !DILocation(line: 81, column: 16, scope: !198)
!247 = !DILocation(line: 81, column: 15, scope: !198)
!248 = !DILocation(line: 81, column: 24, scope: !198)
!249 = !DILocation(line: 81, column: 41, scope: !198)
!250 = !DILocation(line: 81, column: 31, scope: !198)
!251 = !DILocation(line: 81, column: 29, scope: !198)
!252 = !DILocation(line: 81, column: 5, scope: !198)
!253 = !DILocation(line: 81, column: 8, scope: !198)
!254 = !DILocation(line: 81, column: 13, scope: !198)
!255 = !DILocation(line: 82, column: 13, scope: !198)
!256 = !DILocation(line: 82, column: 5, scope: !198)
!257 = !DILocation(line: 83, column: 25, scope: !258)
!258 = distinct !DILexicalBlock(scope: !198, file: !3, line: 82, column: 19)
!259 = !DILocation(line: 83, column: 30, scope: !258)
!260 = !DILocation(line: 83, column: 33, scope: !258)
!261 = !DILocation(line: 83, column: 38, scope: !258)
!262 = !DILocation(line: 83, column: 23, scope: !258)
!263 = !DILocation(line: 83, column: 46, scope: !258)
!264 = !DILocation(line: 84, column: 13, scope: !258)
!265 = !{i64 2166}
!266 = !DILocation(line: 84, column: 48, scope: !258)
!267 = !DILocation(line: 85, column: 42, scope: !258)
!268 = !DILocation(line: 85, column: 52, scope: !258)
!269 = !DILocation(line: 85, column: 57, scope: !258)
!270 = !DILocation(line: 85, column: 61, scope: !258)
!271 = !DILocation(line: 85, column: 64, scope: !258)
!272 = !DILocation(line: 0, scope: !258)
!273 = !DILocation(line: 85, column: 14, scope: !258)
!274 = !DILocation(line: 86, column: 5, scope: !258)
!275 = !DILocation(line: 87, column: 5, scope: !198)
!276 = !DILocation(line: 88, column: 12, scope: !198)
!277 = !DILocation(line: 88, column: 22, scope: !198)
!278 = !DILocation(line: 88, column: 32, scope: !198)
!279 = !DILocation(line: 88, column: 35, scope: !198)
!280 = !DILocation(line: 88, column: 40, scope: !198)
!281 = !DILocation(line: 88, column: 54, scope: !198)
!282 = !DILocation(line: 88, column: 46, scope: !198)
!283 = !DILocation(line: 88, column: 60, scope: !198)
!284 = !DILocation(line: 88, column: 5, scope: !198)
!285 = !DILocation(line: 89, column: 10, scope: !198)
!286 = !DILocation(line: 89, column: 5, scope: !198)
!287 = !DILocation(line: 90, column: 5, scope: !198)
