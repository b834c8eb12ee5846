; ModuleID = 'testdata/examples/ring.c'
source_filename = "testdata/examples/ring.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-unknown-linux-gnu"

@slots = internal global [8 x i32] zeroinitializer, align 16, !dbg !0

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !16 {
  %1 = alloca i32, align 4
  store i32 0, ptr %1, align 4
  %2 = call ptr @ring_copy(), !dbg !19
  call void @free(ptr noundef %2), !dbg !20
  call void @ring_reset(), !dbg !21
  ret i32 0, !dbg !22
}

declare void @free(ptr noundef) #1

; Function Attrs: noinline nounwind optnone uwtable
define internal ptr @ring_copy() #0 !dbg !23 {
  %1 = alloca ptr, align 8
  %2 = alloca i32, align 4
    #dbg_declare(ptr %1, !28, !DIExpression(), !29)
  %3 = call ptr @malloc(i64 noundef 32) #3, !dbg !30
  store ptr %3, ptr %1, align 8, !dbg !29
    #dbg_declare(ptr %2, !31, !DIExpression(), !33)
  store i32 0, ptr %2, align 4, !dbg !33
  br label %4, !dbg !34

4:                                                ; preds = %16, %0
  %5 = load i32, ptr %2, align 4, !dbg !35
  %6 = icmp slt i32 %5, 8, !dbg !37
  br i1 %6, label %7, label %19, !dbg !38

7:                                                ; preds = %4
  %8 = load i32, ptr %2, align 4, !dbg !39
  %9 = sext i32 %8 to i64, !dbg !40
  %10 = getelementptr inbounds [8 x i32], ptr @slots, i64 0, i64 %9, !dbg !40
  %11 = load i32, ptr %10, align 4, !dbg !40
  %12 = load ptr, ptr %1, align 8, !dbg !41
  %13 = load i32, ptr %2, align 4, !dbg !42
  %14 = sext i32 %13 to i64, !dbg !41
  %15 = getelementptr inbounds i32, ptr %12, i64 %14, !dbg !41
  store i32 %11, ptr %15, align 4, !dbg !43
  br label %16, !dbg !41

16:                                               ; preds = %7
  %17 = load i32, ptr %2, align 4, !dbg !44
  %18 = add nsw i32 %17, 1, !dbg !44
  store i32 %18, ptr %2, align 4, !dbg !44
  br label %4, !dbg !45, !llvm.loop !46

19:                                               ; preds = %4
  %20 = load ptr, ptr %1, align 8, !dbg !49
  ret ptr %20, !dbg !50
}

; Function Attrs: noinline nounwind optnone uwtable
define internal void @ring_reset() #0 !dbg !51 {
  %1 = alloca i32, align 4
    #dbg_declare(ptr %1, !54, !DIExpression(), !56)
  store i32 0, ptr %1, align 4, !dbg !56
  br label %2, !dbg !57

2:                                                ; preds = %9, %0
  %3 = load i32, ptr %1, align 4, !dbg !58
  %4 = icmp sle i32 %3, 8, !dbg !60
  br i1 %4, label %5, label %12, !dbg !61

5:                                                ; preds = %2
  %6 = load i32, ptr %1, align 4, !dbg !62
  %7 = sext i32 %6 to i64, !dbg !63
  %8 = getelementptr inbounds [8 x i32], ptr @slots, i64 0, i64 %7, !dbg !63
  store i32 0, ptr %8, align 4, !dbg !64
  br label %9, !dbg !63

9:                                                ; preds = %5
  %10 = load i32, ptr %1, align 4, !dbg !65
  %11 = add nsw i32 %10, 1, !dbg !65
  store i32 %11, ptr %1, align 4, !dbg !65
  br label %2, !dbg !66, !llvm.loop !67

12:                                               ; preds = %2
  ret void, !dbg !69
}

; Function Attrs: allocsize(0)
declare ptr @malloc(i64 noundef) #2

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { allocsize(0) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { allocsize(0) }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!9, !10, !11, !12, !13, !14, !15}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "slots", scope: !2, file: !3, line: 5, type: !5, isLocal: true, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/examples/ring.c", directory: ".", checksumkind: CSK_MD5, checksum: "d6174dda3b362ffc8542000f2f14b1aa")
!4 = !{!0}
!5 = !DICompositeType(tag: DW_TAG_array_type, baseType: !6, size: 256, elements: !7)
!6 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!7 = !{!8}
!8 = !DISubrange(count: 8)
!9 = !{i32 7, !"Dwarf Version", i32 5}
!10 = !{i32 2, !"Debug Info Version", i32 3}
!11 = !{i32 1, !"wchar_size", i32 4}
!12 = !{i32 8, !"PIC Level", i32 2}
!13 = !{i32 7, !"PIE Level", i32 2}
!14 = !{i32 7, !"uwtable", i32 2}
!15 = !{i32 7, !"frame-pointer", i32 2}
!16 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 21, type: !17, scopeLine: 22, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!17 = !DISubroutineType(types: !18)
!18 = !{!6}
!19 = !DILocation(line: 23, column: 10, scope: !16)
!20 = !DILocation(line: 23, column: 5, scope: !16)
!21 = !DILocation(line: 24, column: 5, scope: !16)
!22 = !DILocation(line: 25, column: 5, scope: !16)
!23 = distinct !DISubprogram(name: "ring_copy", scope: !3, file: !3, line: 13, type: !24, scopeLine: 14, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !27)
!24 = !DISubroutineType(types: !25)
!25 = !{!26}
!26 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!27 = !{}
!28 = !DILocalVariable(name: "copy", scope: !23, file: !3, line: 15, type: !26)
!29 = !DILocation(line: 15, column: 10, scope: !23)
!30 = !DILocation(line: 15, column: 17, scope: !23)
!31 = !DILocalVariable(name: "i", scope: !32, file: !3, line: 16, type: !6)
!32 = distinct !DILexicalBlock(scope: !23, file: !3, line: 16, column: 5)
!33 = !DILocation(line: 16, column: 14, scope: !32)
!34 = !DILocation(line: 16, column: 10, scope: !32)
!35 = !DILocation(line: 16, column: 21, scope: !36)
!36 = distinct !DILexicalBlock(scope: !32, file: !3, line: 16, column: 5)
!37 = !DILocation(line: 16, column: 23, scope: !36)
!38 = !DILocation(line: 16, column: 5, scope: !32)
!39 = !DILocation(line: 17, column: 25, scope: !36)
!40 = !DILocation(line: 17, column: 19, scope: !36)
!41 = !DILocation(line: 17, column: 9, scope: !36)
!42 = !DILocation(line: 17, column: 14, scope: !36)
!43 = !DILocation(line: 17, column: 17, scope: !36)
!44 = !DILocation(line: 16, column: 29, scope: !36)
!45 = !DILocation(line: 16, column: 5, scope: !36)
!46 = distinct !{!46, !38, !47, !48}
!47 = !DILocation(line: 17, column: 26, scope: !32)
!48 = !{!"llvm.loop.mustprogress"}
!49 = !DILocation(line: 18, column: 12, scope: !23)
!50 = !DILocation(line: 18, column: 5, scope: !23)
!51 = distinct !DISubprogram(name: "ring_reset", scope: !3, file: !3, line: 7, type: !52, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !27)
!52 = !DISubroutineType(types: !53)
!53 = !{null}
!54 = !DILocalVariable(name: "i", scope: !55, file: !3, line: 9, type: !6)
!55 = distinct !DILexicalBlock(scope: !51, file: !3, line: 9, column: 5)
!56 = !DILocation(line: 9, column: 14, scope: !55)
!57 = !DILocation(line: 9, column: 10, scope: !55)
!58 = !DILocation(line: 9, column: 21, scope: !59)
!59 = distinct !DILexicalBlock(scope: !55, file: !3, line: 9, column: 5)
!60 = !DILocation(line: 9, column: 23, scope: !59)
!61 = !DILocation(line: 9, column: 5, scope: !55)
!62 = !DILocation(line: 10, column: 15, scope: !59)
!63 = !DILocation(line: 10, column: 9, scope: !59)
!64 = !DILocation(line: 10, column: 18, scope: !59)
!65 = !DILocation(line: 9, column: 30, scope: !59)
!66 = !DILocation(line: 9, column: 5, scope: !59)
!67 = distinct !{!67, !61, !68, !48}
!68 = !DILocation(line: 10, column: 20, scope: !55)
!69 = !DILocation(line: 11, column: 1, scope: !51)
