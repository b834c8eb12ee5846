; ModuleID = 'sample.cpp'
source_filename = "sample.cpp"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-f80:128-n8:16:32:64-S128"
target triple = "x86_64-unknown-linux-gnu"

%"struct.shapes::Square" = type { %"struct.shapes::Shape.base", i32 }
%"struct.shapes::Shape.base" = type <{ i32 (...)**, i32 }>
%"struct.shapes::Shape" = type <{ i32 (...)**, i32, [4 x i8] }>
%class.anon = type { %"struct.shapes::Shape"**, { i64, i64 }* }

$_ZN6shapes6SquareC2Ei = comdat any

$_ZN6shapes6SquareD2Ev = comdat any

$_ZN6shapes6largerIiEET_RKS1_S3_ = comdat any

$_ZN6shapes5ShapeC2Ev = comdat any

$_ZN6shapes6SquareD0Ev = comdat any

$_ZNK6shapes6Square4areaEv = comdat any

$_ZN6shapes5ShapeD2Ev = comdat any

$_ZN6shapes5ShapeD0Ev = comdat any

$_ZTVN6shapes6SquareE = comdat any

$_ZTSN6shapes6SquareE = comdat any

$_ZTSN6shapes5ShapeE = comdat any

$_ZTIN6shapes5ShapeE = comdat any

$_ZTIN6shapes6SquareE = comdat any

$_ZTVN6shapes5ShapeE = comdat any

@_ZN6shapes5Shape4madeE = dso_local global i32 0, align 4, !dbg !0
@_ZN6shapes4unitE = dso_local global %"struct.shapes::Square" zeroinitializer, align 8, !dbg !23
@__dso_handle = external hidden global i8
@_ZTIi = external constant i8*
@_ZTVN6shapes6SquareE = linkonce_odr dso_local unnamed_addr constant { [5 x i8*] } { [5 x i8*] [i8* null, i8* bitcast ({ i8*, i8*, i8* }* @_ZTIN6shapes6SquareE to i8*), i8* bitcast (void (%"struct.shapes::Square"*)* @_ZN6shapes6SquareD2Ev to i8*), i8* bitcast (void (%"struct.shapes::Square"*)* @_ZN6shapes6SquareD0Ev to i8*), i8* bitcast (i32 (%"struct.shapes::Square"*)* @_ZNK6shapes6Square4areaEv to i8*)] }, comdat, align 8
@_ZTVN10__cxxabiv120__si_class_type_infoE = external global i8*
@_ZTSN6shapes6SquareE = linkonce_odr dso_local constant [17 x i8] c"N6shapes6SquareE\00", comdat, align 1
@_ZTVN10__cxxabiv117__class_type_infoE = external global i8*
@_ZTSN6shapes5ShapeE = linkonce_odr dso_local constant [16 x i8] c"N6shapes5ShapeE\00", comdat, align 1
@_ZTIN6shapes5ShapeE = linkonce_odr dso_local constant { i8*, i8* } { i8* bitcast (i8** getelementptr inbounds (i8*, i8** @_ZTVN10__cxxabiv117__class_type_infoE, i64 2) to i8*), i8* getelementptr inbounds ([16 x i8], [16 x i8]* @_ZTSN6shapes5ShapeE, i32 0, i32 0) }, comdat, align 8
@_ZTIN6shapes6SquareE = linkonce_odr dso_local constant { i8*, i8*, i8* } { i8* bitcast (i8** getelementptr inbounds (i8*, i8** @_ZTVN10__cxxabiv120__si_class_type_infoE, i64 2) to i8*), i8* getelementptr inbounds ([17 x i8], [17 x i8]* @_ZTSN6shapes6SquareE, i32 0, i32 0), i8* bitcast ({ i8*, i8* }* @_ZTIN6shapes5ShapeE to i8*) }, comdat, align 8
@_ZTVN6shapes5ShapeE = linkonce_odr dso_local unnamed_addr constant { [5 x i8*] } { [5 x i8*] [i8* null, i8* bitcast ({ i8*, i8* }* @_ZTIN6shapes5ShapeE to i8*), i8* bitcast (void (%"struct.shapes::Shape"*)* @_ZN6shapes5ShapeD2Ev to i8*), i8* bitcast (void (%"struct.shapes::Shape"*)* @_ZN6shapes5ShapeD0Ev to i8*), i8* bitcast (void ()* @__cxa_pure_virtual to i8*)] }, comdat, align 8
@llvm.global_ctors = appending global [1 x { i32, void ()*, i8* }] [{ i32, void ()*, i8* } { i32 65535, void ()* @_GLOBAL__sub_I_sample.cpp, i8* null }]

; Function Attrs: noinline uwtable
define internal void @__cxx_global_var_init() #0 section ".text.startup" !dbg !49 {
  call void @_ZN6shapes6SquareC2Ei(%"struct.shapes::Square"* noundef nonnull align 8 dereferenceable(16) @_ZN6shapes4unitE, i32 noundef 1), !dbg !54
  %1 = call i32 @__cxa_atexit(void (i8*)* bitcast (void (%"struct.shapes::Square"*)* @_ZN6shapes6SquareD2Ev to void (i8*)*), i8* bitcast (%"struct.shapes::Square"* @_ZN6shapes4unitE to i8*), i8* @__dso_handle) #3, !dbg !56
  ret void, !dbg !57
}

; Function Attrs: noinline optnone uwtable
define linkonce_odr dso_local void @_ZN6shapes6SquareC2Ei(%"struct.shapes::Square"* noundef nonnull align 8 dereferenceable(16) %0, i32 noundef %1) unnamed_addr #1 comdat align 2 personality i8* bitcast (i32 (...)* @__gxx_personality_v0 to i8*) !dbg !58 {
  %3 = alloca %"struct.shapes::Square"*, align 8
  %4 = alloca i32, align 4
  %5 = alloca i8*, align 8
  %6 = alloca i32, align 4
  store %"struct.shapes::Square"* %0, %"struct.shapes::Square"** %3, align 8
  call void @llvm.dbg.declare(metadata %"struct.shapes::Square"** %3, metadata !59, metadata !DIExpression()), !dbg !61
  store i32 %1, i32* %4, align 4
  call void @llvm.dbg.declare(metadata i32* %4, metadata !62, metadata !DIExpression()), !dbg !63
  %7 = load %"struct.shapes::Square"*, %"struct.shapes::Square"** %3, align 8
  %8 = bitcast %"struct.shapes::Square"* %7 to %"struct.shapes::Shape"*, !dbg !64
  call void @_ZN6shapes5ShapeC2Ev(%"struct.shapes::Shape"* noundef nonnull align 8 dereferenceable(12) %8) #3, !dbg !65
  %9 = bitcast %"struct.shapes::Square"* %7 to i32 (...)***, !dbg !64
  store i32 (...)** bitcast (i8** getelementptr inbounds ({ [5 x i8*] }, { [5 x i8*] }* @_ZTVN6shapes6SquareE, i32 0, inrange i32 0, i32 2) to i32 (...)**), i32 (...)*** %9, align 8, !dbg !64
  %10 = getelementptr inbounds %"struct.shapes::Square", %"struct.shapes::Square"* %7, i32 0, i32 1, !dbg !66
  %11 = load i32, i32* %4, align 4, !dbg !67
  store i32 %11, i32* %10, align 4, !dbg !66
  %12 = load i32, i32* %4, align 4, !dbg !68
  %13 = icmp slt i32 %12, 0, !dbg !71
  br i1 %13, label %14, label %23, !dbg !72

14:                                               ; preds = %2
  %15 = call i8* @__cxa_allocate_exception(i64 4) #3, !dbg !73
  %16 = bitcast i8* %15 to i32*, !dbg !73
  %17 = load i32, i32* %4, align 4, !dbg !74
  store i32 %17, i32* %16, align 16, !dbg !73
  invoke void @__cxa_throw(i8* %15, i8* bitcast (i8** @_ZTIi to i8*), i8* null) #12
          to label %29 unwind label %18, !dbg !73

18:                                               ; preds = %14
  %19 = landingpad { i8*, i32 }
          cleanup, !dbg !75
  %20 = extractvalue { i8*, i32 } %19, 0, !dbg !75
  store i8* %20, i8** %5, align 8, !dbg !75
  %21 = extractvalue { i8*, i32 } %19, 1, !dbg !75
  store i32 %21, i32* %6, align 4, !dbg !75
  %22 = bitcast %"struct.shapes::Square"* %7 to %"struct.shapes::Shape"*, !dbg !76
  call void @_ZN6shapes5ShapeD2Ev(%"struct.shapes::Shape"* noundef nonnull align 8 dereferenceable(12) %22) #3, !dbg !76
  br label %24, !dbg !76

23:                                               ; preds = %2
  ret void, !dbg !77

24:                                               ; preds = %18
  %25 = load i8*, i8** %5, align 8, !dbg !76
  %26 = load i32, i32* %6, align 4, !dbg !76
  %27 = insertvalue { i8*, i32 } undef, i8* %25, 0, !dbg !76
  %28 = insertvalue { i8*, i32 } %27, i32 %26, 1, !dbg !76
  resume { i8*, i32 } %28, !dbg !76

29:                                               ; preds = %14
  unreachable
}

; Function Attrs: noinline nounwind optnone uwtable
define linkonce_odr dso_local void @_ZN6shapes6SquareD2Ev(%"struct.shapes::Square"* noundef nonnull align 8 dereferenceable(16) %0) unnamed_addr #2 comdat align 2 !dbg !78 {
  %2 = alloca %"struct.shapes::Square"*, align 8
  store %"struct.shapes::Square"* %0, %"struct.shapes::Square"** %2, align 8
  call void @llvm.dbg.declare(metadata %"struct.shapes::Square"** %2, metadata !82, metadata !DIExpression()), !dbg !83
  %3 = load %"struct.shapes::Square"*, %"struct.shapes::Square"** %2, align 8
  %4 = bitcast %"struct.shapes::Square"* %3 to %"struct.shapes::Shape"*, !dbg !84
  call void @_ZN6shapes5ShapeD2Ev(%"struct.shapes::Shape"* noundef nonnull align 8 dereferenceable(12) %4) #3, !dbg !84
  ret void, !dbg !86
}

; Function Attrs: nounwind
declare i32 @__cxa_atexit(void (i8*)*, i8*, i8*) #3

; Function Attrs: mustprogress noinline norecurse optnone uwtable
define dso_local noundef i32 @main(i32 noundef %0, i8** noundef %1) #4 personality i8* bitcast (i32 (...)* @__gxx_personality_v0 to i8*) !dbg !87 {
  %3 = alloca i32, align 4
  %4 = alloca i32, align 4
  %5 = alloca i8**, align 8
  %6 = alloca %"struct.shapes::Shape"*, align 8
  %7 = alloca i8*, align 8
  %8 = alloca i32, align 4
  %9 = alloca { i64, i64 }, align 8
  %10 = alloca i32, align 4
  %11 = alloca %class.anon, align 8
  %12 = alloca i32, align 4
  %13 = alloca i32, align 4
  store i32 0, i32* %3, align 4
  store i32 %0, i32* %4, align 4
  call void @llvm.dbg.declare(metadata i32* %4, metadata !93, metadata !DIExpression()), !dbg !94
  store i8** %1, i8*** %5, align 8
  call void @llvm.dbg.declare(metadata i8*** %5, metadata !95, metadata !DIExpression()), !dbg !96
  call void @llvm.dbg.declare(metadata %"struct.shapes::Shape"** %6, metadata !97, metadata !DIExpression()), !dbg !100
  %14 = invoke noalias noundef nonnull i8* @_Znwm(i64 noundef 16) #13
          to label %15 unwind label %34, !dbg !101, !heapallocsite !25

15:                                               ; preds = %2
  %16 = bitcast i8* %14 to %"struct.shapes::Square"*, !dbg !101
  %17 = load i32, i32* %4, align 4, !dbg !102
  invoke void @_ZN6shapes6SquareC2Ei(%"struct.shapes::Square"* noundef nonnull align 8 dereferenceable(16) %16, i32 noundef %17)
          to label %18 unwind label %38, !dbg !103

18:                                               ; preds = %15
  %19 = bitcast %"struct.shapes::Square"* %16 to %"struct.shapes::Shape"*, !dbg !101
  store %"struct.shapes::Shape"* %19, %"struct.shapes::Shape"** %6, align 8, !dbg !100
  call void @llvm.dbg.declare(metadata { i64, i64 }* %9, metadata !104, metadata !DIExpression()), !dbg !106
  store { i64, i64 } { i64 17, i64 0 }, { i64, i64 }* %9, align 8, !dbg !106
  call void @llvm.dbg.declare(metadata i32* %10, metadata !107, metadata !DIExpression()), !dbg !108
  %20 = getelementptr inbounds %class.anon, %class.anon* %11, i32 0, i32 0, !dbg !109
  store %"struct.shapes::Shape"** %6, %"struct.shapes::Shape"*** %20, align 8, !dbg !109
  %21 = getelementptr inbounds %class.anon, %class.anon* %11, i32 0, i32 1, !dbg !109
  store { i64, i64 }* %9, { i64, i64 }** %21, align 8, !dbg !109
  %22 = invoke noundef i32 @"_ZZ4mainENK3$_0clEv"(%class.anon* noundef nonnull align 8 dereferenceable(16) %11)
          to label %23 unwind label %34, !dbg !109

23:                                               ; preds = %18
  store i32 %22, i32* %10, align 4, !dbg !108
  %24 = load %"struct.shapes::Shape"*, %"struct.shapes::Shape"** %6, align 8, !dbg !110
  %25 = icmp eq %"struct.shapes::Shape"* %24, null, !dbg !111
  br i1 %25, label %31, label %26, !dbg !111

26:                                               ; preds = %23
  %27 = bitcast %"struct.shapes::Shape"* %24 to void (%"struct.shapes::Shape"*)***, !dbg !111
  %28 = load void (%"struct.shapes::Shape"*)**, void (%"struct.shapes::Shape"*)*** %27, align 8, !dbg !111
  %29 = getelementptr inbounds void (%"struct.shapes::Shape"*)*, void (%"struct.shapes::Shape"*)** %28, i64 1, !dbg !111
  %30 = load void (%"struct.shapes::Shape"*)*, void (%"struct.shapes::Shape"*)** %29, align 8, !dbg !111
  call void %30(%"struct.shapes::Shape"* noundef nonnull align 8 dereferenceable(12) %24) #3, !dbg !111
  br label %31, !dbg !111

31:                                               ; preds = %26, %23
  store i32 2, i32* %12, align 4, !dbg !112
  %32 = invoke noundef i32 @_ZN6shapes6largerIiEET_RKS1_S3_(i32* noundef nonnull align 4 dereferenceable(4) %10, i32* noundef nonnull align 4 dereferenceable(4) %12)
          to label %33 unwind label %34, !dbg !113

33:                                               ; preds = %31
  store i32 %32, i32* %3, align 4, !dbg !114
  br label %51, !dbg !114

34:                                               ; preds = %31, %18, %2
  %35 = landingpad { i8*, i32 }
          catch i8* bitcast (i8** @_ZTIi to i8*), !dbg !115
  %36 = extractvalue { i8*, i32 } %35, 0, !dbg !115
  store i8* %36, i8** %7, align 8, !dbg !115
  %37 = extractvalue { i8*, i32 } %35, 1, !dbg !115
  store i32 %37, i32* %8, align 4, !dbg !115
  br label %42, !dbg !115

38:                                               ; preds = %15
  %39 = landingpad { i8*, i32 }
          cleanup
          catch i8* bitcast (i8** @_ZTIi to i8*), !dbg !115
  %40 = extractvalue { i8*, i32 } %39, 0, !dbg !115
  store i8* %40, i8** %7, align 8, !dbg !115
  %41 = extractvalue { i8*, i32 } %39, 1, !dbg !115
  store i32 %41, i32* %8, align 4, !dbg !115
  call void @_ZdlPv(i8* noundef %14) #14, !dbg !101
  br label %42, !dbg !101

42:                                               ; preds = %38, %34
  %43 = load i32, i32* %8, align 4, !dbg !116
  %44 = call i32 @llvm.eh.typeid.for(i8* bitcast (i8** @_ZTIi to i8*)) #3, !dbg !116
  %45 = icmp eq i32 %43, %44, !dbg !116
  br i1 %45, label %46, label %53, !dbg !116

46:                                               ; preds = %42
  call void @llvm.dbg.declare(metadata i32* %13, metadata !117, metadata !DIExpression()), !dbg !118
  %47 = load i8*, i8** %7, align 8, !dbg !116
  %48 = call i8* @__cxa_begin_catch(i8* %47) #3, !dbg !116
  %49 = bitcast i8* %48 to i32*, !dbg !116
  %50 = load i32, i32* %49, align 4, !dbg !116
  store i32 %50, i32* %13, align 4, !dbg !116
  store i32 1, i32* %3, align 4, !dbg !119
  call void @__cxa_end_catch() #3, !dbg !121
  br label %51

51:                                               ; preds = %33, %46
  %52 = load i32, i32* %3, align 4, !dbg !122
  ret i32 %52, !dbg !122

53:                                               ; preds = %42
  %54 = load i8*, i8** %7, align 8, !dbg !116
  %55 = load i32, i32* %8, align 4, !dbg !116
  %56 = insertvalue { i8*, i32 } undef, i8* %54, 0, !dbg !116
  %57 = insertvalue { i8*, i32 } %56, i32 %55, 1, !dbg !116
  resume { i8*, i32 } %57, !dbg !116
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #5

; Function Attrs: nobuiltin allocsize(0)
declare noundef nonnull i8* @_Znwm(i64 noundef) #6

declare i32 @__gxx_personality_v0(...)

; Function Attrs: nobuiltin nounwind
declare void @_ZdlPv(i8* noundef) #7

; Function Attrs: mustprogress noinline optnone uwtable
define internal noundef i32 @"_ZZ4mainENK3$_0clEv"(%class.anon* noundef nonnull align 8 dereferenceable(16) %0) #8 align 2 !dbg !123 {
  %2 = alloca %class.anon*, align 8
  store %class.anon* %0, %class.anon** %2, align 8
  call void @llvm.dbg.declare(metadata %class.anon** %2, metadata !138, metadata !DIExpression()), !dbg !140
  %3 = load %class.anon*, %class.anon** %2, align 8
  %4 = getelementptr inbounds %class.anon, %class.anon* %3, i32 0, i32 0, !dbg !141
  %5 = load %"struct.shapes::Shape"**, %"struct.shapes::Shape"*** %4, align 8, !dbg !141
  %6 = load %"struct.shapes::Shape"*, %"struct.shapes::Shape"** %5, align 8, !dbg !141
  %7 = getelementptr inbounds %class.anon, %class.anon* %3, i32 0, i32 1, !dbg !142
  %8 = load { i64, i64 }*, { i64, i64 }** %7, align 8, !dbg !142
  %9 = load { i64, i64 }, { i64, i64 }* %8, align 8, !dbg !142
  %10 = extractvalue { i64, i64 } %9, 1, !dbg !143
  %11 = bitcast %"struct.shapes::Shape"* %6 to i8*, !dbg !143
  %12 = getelementptr inbounds i8, i8* %11, i64 %10, !dbg !143
  %13 = bitcast i8* %12 to %"struct.shapes::Shape"*, !dbg !143
  %14 = extractvalue { i64, i64 } %9, 0, !dbg !143
  %15 = and i64 %14, 1, !dbg !143
  %16 = icmp ne i64 %15, 0, !dbg !143
  br i1 %16, label %17, label %24, !dbg !143

17:                                               ; preds = %1
  %18 = bitcast %"struct.shapes::Shape"* %13 to i8**, !dbg !143
  %19 = load i8*, i8** %18, align 8, !dbg !143
  %20 = sub i64 %14, 1, !dbg !143
  %21 = getelementptr i8, i8* %19, i64 %20, !dbg !143, !nosanitize !53
  %22 = bitcast i8* %21 to i32 (%"struct.shapes::Shape"*)**, !dbg !143, !nosanitize !53
  %23 = load i32 (%"struct.shapes::Shape"*)*, i32 (%"struct.shapes::Shape"*)** %22, align 8, !dbg !143, !nosanitize !53
  br label %26, !dbg !143

24:                                               ; preds = %1
  %25 = inttoptr i64 %14 to i32 (%"struct.shapes::Shape"*)*, !dbg !143
  br label %26, !dbg !143

26:                                               ; preds = %24, %17
  %27 = phi i32 (%"struct.shapes::Shape"*)* [ %23, %17 ], [ %25, %24 ], !dbg !143
  %28 = call noundef i32 %27(%"struct.shapes::Shape"* noundef nonnull align 8 dereferenceable(12) %13), !dbg !143
  ret i32 %28, !dbg !144
}

; Function Attrs: mustprogress noinline nounwind optnone uwtable
define linkonce_odr dso_local noundef i32 @_ZN6shapes6largerIiEET_RKS1_S3_(i32* noundef nonnull align 4 dereferenceable(4) %0, i32* noundef nonnull align 4 dereferenceable(4) %1) #9 comdat !dbg !145 {
  %3 = alloca i32*, align 8
  %4 = alloca i32*, align 8
  store i32* %0, i32** %3, align 8
  call void @llvm.dbg.declare(metadata i32** %3, metadata !152, metadata !DIExpression()), !dbg !153
  store i32* %1, i32** %4, align 8
  call void @llvm.dbg.declare(metadata i32** %4, metadata !154, metadata !DIExpression()), !dbg !155
  %5 = load i32*, i32** %3, align 8, !dbg !156
  %6 = load i32, i32* %5, align 4, !dbg !156
  %7 = load i32*, i32** %4, align 8, !dbg !157
  %8 = load i32, i32* %7, align 4, !dbg !157
  %9 = icmp slt i32 %6, %8, !dbg !158
  br i1 %9, label %10, label %13, !dbg !156

10:                                               ; preds = %2
  %11 = load i32*, i32** %4, align 8, !dbg !159
  %12 = load i32, i32* %11, align 4, !dbg !159
  br label %16, !dbg !156

13:                                               ; preds = %2
  %14 = load i32*, i32** %3, align 8, !dbg !160
  %15 = load i32, i32* %14, align 4, !dbg !160
  br label %16, !dbg !156

16:                                               ; preds = %13, %10
  %17 = phi i32 [ %12, %10 ], [ %15, %13 ], !dbg !156
  ret i32 %17, !dbg !161
}

; Function Attrs: nounwind readnone
declare i32 @llvm.eh.typeid.for(i8*) #10

declare i8* @__cxa_begin_catch(i8*)

declare void @__cxa_end_catch()

; Function Attrs: noinline nounwind optnone uwtable
define linkonce_odr dso_local void @_ZN6shapes5ShapeC2Ev(%"struct.shapes::Shape"* noundef nonnull align 8 dereferenceable(12) %0) unnamed_addr #2 comdat align 2 !dbg !162 {
  %2 = alloca %"struct.shapes::Shape"*, align 8
  store %"struct.shapes::Shape"* %0, %"struct.shapes::Shape"** %2, align 8
  call void @llvm.dbg.declare(metadata %"struct.shapes::Shape"** %2, metadata !164, metadata !DIExpression()), !dbg !165
  %3 = load %"struct.shapes::Shape"*, %"struct.shapes::Shape"** %2, align 8
  %4 = bitcast %"struct.shapes::Shape"* %3 to i32 (...)***, !dbg !166
  store i32 (...)** bitcast (i8** getelementptr inbounds ({ [5 x i8*] }, { [5 x i8*] }* @_ZTVN6shapes5ShapeE, i32 0, inrange i32 0, i32 2) to i32 (...)**), i32 (...)*** %4, align 8, !dbg !166
  %5 = getelementptr inbounds %"struct.shapes::Shape", %"struct.shapes::Shape"* %3, i32 0, i32 1, !dbg !167
  %6 = load i32, i32* @_ZN6shapes5Shape4madeE, align 4, !dbg !168
  %7 = add nsw i32 %6, 1, !dbg !168
  store i32 %7, i32* @_ZN6shapes5Shape4madeE, align 4, !dbg !168
  store i32 %7, i32* %5, align 8, !dbg !167
  ret void, !dbg !166
}

declare i8* @__cxa_allocate_exception(i64)

declare void @__cxa_throw(i8*, i8*, i8*)

; Function Attrs: noinline nounwind optnone uwtable
define linkonce_odr dso_local void @_ZN6shapes6SquareD0Ev(%"struct.shapes::Square"* noundef nonnull align 8 dereferenceable(16) %0) unnamed_addr #2 comdat align 2 !dbg !169 {
  %2 = alloca %"struct.shapes::Square"*, align 8
  store %"struct.shapes::Square"* %0, %"struct.shapes::Square"** %2, align 8
  call void @llvm.dbg.declare(metadata %"struct.shapes::Square"** %2, metadata !170, metadata !DIExpression()), !dbg !171
  %3 = load %"struct.shapes::Square"*, %"struct.shapes::Square"** %2, align 8
  call void @_ZN6shapes6SquareD2Ev(%"struct.shapes::Square"* noundef nonnull align 8 dereferenceable(16) %3) #3, !dbg !172
  %4 = bitcast %"struct.shapes::Square"* %3 to i8*, !dbg !172
  call void @_ZdlPv(i8* noundef %4) #14, !dbg !172
  ret void, !dbg !172
}

; Function Attrs: mustprogress noinline nounwind optnone uwtable
define linkonce_odr dso_local noundef i32 @_ZNK6shapes6Square4areaEv(%"struct.shapes::Square"* noundef nonnull align 8 dereferenceable(16) %0) unnamed_addr #9 comdat align 2 !dbg !173 {
  %2 = alloca %"struct.shapes::Square"*, align 8
  store %"struct.shapes::Square"* %0, %"struct.shapes::Square"** %2, align 8
  call void @llvm.dbg.declare(metadata %"struct.shapes::Square"** %2, metadata !174, metadata !DIExpression()), !dbg !176
  %3 = load %"struct.shapes::Square"*, %"struct.shapes::Square"** %2, align 8
  %4 = getelementptr inbounds %"struct.shapes::Square", %"struct.shapes::Square"* %3, i32 0, i32 1, !dbg !177
  %5 = load i32, i32* %4, align 4, !dbg !177
  %6 = getelementptr inbounds %"struct.shapes::Square", %"struct.shapes::Square"* %3, i32 0, i32 1, !dbg !178
  %7 = load i32, i32* %6, align 4, !dbg !178
  %8 = mul nsw i32 %5, %7, !dbg !179
  ret i32 %8, !dbg !180
}

; Function Attrs: noinline nounwind optnone uwtable
define linkonce_odr dso_local void @_ZN6shapes5ShapeD2Ev(%"struct.shapes::Shape"* noundef nonnull align 8 dereferenceable(12) %0) unnamed_addr #2 comdat align 2 !dbg !181 {
  %2 = alloca %"struct.shapes::Shape"*, align 8
  store %"struct.shapes::Shape"* %0, %"struct.shapes::Shape"** %2, align 8
  call void @llvm.dbg.declare(metadata %"struct.shapes::Shape"** %2, metadata !182, metadata !DIExpression()), !dbg !183
  %3 = load %"struct.shapes::Shape"*, %"struct.shapes::Shape"** %2, align 8
  ret void, !dbg !184
}

; Function Attrs: noinline nounwind optnone uwtable
define linkonce_odr dso_local void @_ZN6shapes5ShapeD0Ev(%"struct.shapes::Shape"* noundef nonnull align 8 dereferenceable(12) %0) unnamed_addr #2 comdat align 2 !dbg !185 {
  %2 = alloca %"struct.shapes::Shape"*, align 8
  store %"struct.shapes::Shape"* %0, %"struct.shapes::Shape"** %2, align 8
  call void @llvm.dbg.declare(metadata %"struct.shapes::Shape"** %2, metadata !186, metadata !DIExpression()), !dbg !187
  %3 = load %"struct.shapes::Shape"*, %"struct.shapes::Shape"** %2, align 8
  call void @llvm.trap() #15, !dbg !188
  unreachable, !dbg !188
}

declare void @__cxa_pure_virtual() unnamed_addr

; Function Attrs: cold noreturn nounwind
declare void @llvm.trap() #11

; Function Attrs: noinline uwtable
define internal void @_GLOBAL__sub_I_sample.cpp() #0 section ".text.startup" !dbg !189 {
  call void @__cxx_global_var_init(), !dbg !191
  ret void
}

attributes #0 = { noinline uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { noinline optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nounwind }
attributes #4 = { mustprogress noinline norecurse optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #5 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #6 = { nobuiltin allocsize(0) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #7 = { nobuiltin nounwind "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #8 = { mustprogress noinline optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #9 = { mustprogress noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #10 = { nounwind readnone }
attributes #11 = { cold noreturn nounwind }
attributes #12 = { noreturn }
attributes #13 = { builtin allocsize(0) }
attributes #14 = { builtin nounwind }
attributes #15 = { noreturn nounwind }

!llvm.dbg.cu = !{!38}
!llvm.module.flags = !{!41, !42, !43, !44, !45, !46, !47}
!llvm.ident = !{!48}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "made", linkageName: "_ZN6shapes5Shape4madeE", scope: !2, file: !3, line: 17, type: !4, isLocal: false, isDefinition: true, declaration: !5)
!2 = !DINamespace(name: "shapes", scope: null)
!3 = !DIFile(filename: "sample.cpp", directory: "/src", checksumkind: CSK_MD5, checksum: "52998ca51a66517001eafca8eabcd6f7")
!4 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!5 = !DIDerivedType(tag: DW_TAG_member, name: "made", scope: !6, file: !3, line: 6, baseType: !4, flags: DIFlagStaticMember)
!6 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "Shape", scope: !2, file: !3, line: 3, size: 128, flags: DIFlagTypePassByReference | DIFlagNonTrivial, elements: !7, vtableHolder: !6, identifier: "_ZTSN6shapes5ShapeE")
!7 = !{!8, !5, !13, !14, !18}
!8 = !DIDerivedType(tag: DW_TAG_member, name: "_vptr$Shape", scope: !3, file: !3, baseType: !9, size: 64, flags: DIFlagArtificial)
!9 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !10, size: 64)
!10 = !DIDerivedType(tag: DW_TAG_pointer_type, name: "__vtbl_ptr_type", baseType: !11, size: 64)
!11 = !DISubroutineType(types: !12)
!12 = !{!4}
!13 = !DIDerivedType(tag: DW_TAG_member, name: "id", scope: !6, file: !3, line: 7, baseType: !4, size: 32, offset: 64)
!14 = !DISubprogram(name: "~Shape", scope: !6, file: !3, line: 4, type: !15, scopeLine: 4, containingType: !6, virtualIndex: 0, flags: DIFlagPrototyped, spFlags: DISPFlagVirtual)
!15 = !DISubroutineType(types: !16)
!16 = !{null, !17}
!17 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64, flags: DIFlagArtificial | DIFlagObjectPointer)
!18 = !DISubprogram(name: "area", linkageName: "_ZNK6shapes5Shape4areaEv", scope: !6, file: !3, line: 5, type: !19, scopeLine: 5, containingType: !6, virtualIndex: 2, flags: DIFlagPrototyped, spFlags: DISPFlagPureVirtual)
!19 = !DISubroutineType(types: !20)
!20 = !{!4, !21}
!21 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !22, size: 64, flags: DIFlagArtificial | DIFlagObjectPointer)
!22 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !6)
!23 = !DIGlobalVariableExpression(var: !24, expr: !DIExpression())
!24 = distinct !DIGlobalVariable(name: "unit", linkageName: "_ZN6shapes4unitE", scope: !2, file: !3, line: 19, type: !25, isLocal: false, isDefinition: true)
!25 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "Square", scope: !2, file: !3, line: 9, size: 128, flags: DIFlagTypePassByReference | DIFlagNonTrivial, elements: !26, vtableHolder: !6, identifier: "_ZTSN6shapes6SquareE")
!26 = !{!27, !28, !29, !33}
!27 = !DIDerivedType(tag: DW_TAG_inheritance, scope: !25, baseType: !6, extraData: i32 0)
!28 = !DIDerivedType(tag: DW_TAG_member, name: "side", scope: !25, file: !3, line: 15, baseType: !4, size: 32, offset: 96)
!29 = !DISubprogram(name: "Square", scope: !25, file: !3, line: 10, type: !30, scopeLine: 10, flags: DIFlagExplicit | DIFlagPrototyped, spFlags: 0)
!30 = !DISubroutineType(types: !31)
!31 = !{null, !32, !4}
!32 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !25, size: 64, flags: DIFlagArtificial | DIFlagObjectPointer)
!33 = !DISubprogram(name: "area", linkageName: "_ZNK6shapes6Square4areaEv", scope: !25, file: !3, line: 14, type: !34, scopeLine: 14, containingType: !25, virtualIndex: 2, flags: DIFlagPrototyped, spFlags: DISPFlagVirtual)
!34 = !DISubroutineType(types: !35)
!35 = !{!4, !36}
!36 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !37, size: 64, flags: DIFlagArtificial | DIFlagObjectPointer)
!37 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !25)
!38 = distinct !DICompileUnit(language: DW_LANG_C_plus_plus_14, file: !3, producer: "Debian clang version 14.0.6", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !39, globals: !40, splitDebugInlining: false, nameTableKind: None)
!39 = !{!25, !6}
!40 = !{!0, !23}
!41 = !{i32 7, !"Dwarf Version", i32 5}
!42 = !{i32 2, !"Debug Info Version", i32 3}
!43 = !{i32 1, !"wchar_size", i32 4}
!44 = !{i32 7, !"PIC Level", i32 2}
!45 = !{i32 7, !"PIE Level", i32 2}
!46 = !{i32 7, !"uwtable", i32 1}
!47 = !{i32 7, !"frame-pointer", i32 2}
!48 = !{!"Debian clang version 14.0.6"}
!49 = distinct !DISubprogram(name: "__cxx_global_var_init", scope: !50, file: !50, type: !51, flags: DIFlagArtificial, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !38, retainedNodes: !53)
!50 = !DIFile(filename: "sample.cpp", directory: "/src")
!51 = !DISubroutineType(types: !52)
!52 = !{null}
!53 = !{}
!54 = !DILocation(line: 19, column: 8, scope: !55)
!55 = !DILexicalBlockFile(scope: !49, file: !3, discriminator: 0)
!56 = !DILocation(line: 0, scope: !49)
!57 = !DILocation(line: 19, column: 13, scope: !55)
!58 = distinct !DISubprogram(name: "Square", linkageName: "_ZN6shapes6SquareC2Ei", scope: !25, file: !3, line: 10, type: !30, scopeLine: 10, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !38, declaration: !29, retainedNodes: !53)
!59 = !DILocalVariable(name: "this", arg: 1, scope: !58, type: !60, flags: DIFlagArtificial | DIFlagObjectPointer)
!60 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !25, size: 64)
!61 = !DILocation(line: 0, scope: !58)
!62 = !DILocalVariable(name: "side", arg: 2, scope: !58, file: !3, line: 10, type: !4)
!63 = !DILocation(line: 10, column: 25, scope: !58)
!64 = !DILocation(line: 10, column: 44, scope: !58)
!65 = !DILocation(line: 10, column: 14, scope: !58)
!66 = !DILocation(line: 10, column: 33, scope: !58)
!67 = !DILocation(line: 10, column: 38, scope: !58)
!68 = !DILocation(line: 11, column: 13, scope: !69)
!69 = distinct !DILexicalBlock(scope: !70, file: !3, line: 11, column: 13)
!70 = distinct !DILexicalBlock(scope: !58, file: !3, line: 10, column: 44)
!71 = !DILocation(line: 11, column: 18, scope: !69)
!72 = !DILocation(line: 11, column: 13, scope: !70)
!73 = !DILocation(line: 12, column: 13, scope: !69)
!74 = !DILocation(line: 12, column: 19, scope: !69)
!75 = !DILocation(line: 13, column: 5, scope: !69)
!76 = !DILocation(line: 13, column: 5, scope: !70)
!77 = !DILocation(line: 13, column: 5, scope: !58)
!78 = distinct !DISubprogram(name: "~Square", linkageName: "_ZN6shapes6SquareD2Ev", scope: !25, file: !3, line: 9, type: !79, scopeLine: 9, flags: DIFlagArtificial | DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !38, declaration: !81, retainedNodes: !53)
!79 = !DISubroutineType(types: !80)
!80 = !{null, !32}
!81 = !DISubprogram(name: "~Square", scope: !25, type: !79, containingType: !25, virtualIndex: 0, flags: DIFlagArtificial | DIFlagPrototyped, spFlags: DISPFlagVirtual)
!82 = !DILocalVariable(name: "this", arg: 1, scope: !78, type: !60, flags: DIFlagArtificial | DIFlagObjectPointer)
!83 = !DILocation(line: 0, scope: !78)
!84 = !DILocation(line: 9, column: 8, scope: !85)
!85 = distinct !DILexicalBlock(scope: !78, file: !3, line: 9, column: 8)
!86 = !DILocation(line: 9, column: 8, scope: !78)
!87 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 22, type: !88, scopeLine: 22, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !38, retainedNodes: !53)
!88 = !DISubroutineType(types: !89)
!89 = !{!4, !4, !90}
!90 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !91, size: 64)
!91 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !92, size: 64)
!92 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!93 = !DILocalVariable(name: "argc", arg: 1, scope: !87, file: !3, line: 22, type: !4)
!94 = !DILocation(line: 22, column: 14, scope: !87)
!95 = !DILocalVariable(arg: 2, scope: !87, file: !3, line: 22, type: !90)
!96 = !DILocation(line: 22, column: 27, scope: !87)
!97 = !DILocalVariable(name: "shape", scope: !98, file: !3, line: 24, type: !99)
!98 = distinct !DILexicalBlock(scope: !87, file: !3, line: 23, column: 9)
!99 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!100 = !DILocation(line: 24, column: 24, scope: !98)
!101 = !DILocation(line: 24, column: 32, scope: !98)
!102 = !DILocation(line: 24, column: 51, scope: !98)
!103 = !DILocation(line: 24, column: 36, scope: !98)
!104 = !DILocalVariable(name: "measure", scope: !98, file: !3, line: 25, type: !105)
!105 = !DIDerivedType(tag: DW_TAG_ptr_to_member_type, baseType: !19, size: 128, extraData: !6)
!106 = !DILocation(line: 25, column: 30, scope: !98)
!107 = !DILocalVariable(name: "area", scope: !98, file: !3, line: 26, type: !4)
!108 = !DILocation(line: 26, column: 13, scope: !98)
!109 = !DILocation(line: 26, column: 20, scope: !98)
!110 = !DILocation(line: 27, column: 16, scope: !98)
!111 = !DILocation(line: 27, column: 9, scope: !98)
!112 = !DILocation(line: 28, column: 37, scope: !98)
!113 = !DILocation(line: 28, column: 16, scope: !98)
!114 = !DILocation(line: 28, column: 9, scope: !98)
!115 = !DILocation(line: 32, column: 1, scope: !98)
!116 = !DILocation(line: 29, column: 5, scope: !98)
!117 = !DILocalVariable(scope: !87, file: !3, line: 29, type: !4)
!118 = !DILocation(line: 29, column: 17, scope: !87)
!119 = !DILocation(line: 30, column: 9, scope: !120)
!120 = distinct !DILexicalBlock(scope: !87, file: !3, line: 29, column: 19)
!121 = !DILocation(line: 31, column: 5, scope: !120)
!122 = !DILocation(line: 32, column: 1, scope: !87)
!123 = distinct !DISubprogram(name: "operator()", linkageName: "_ZZ4mainENK3$_0clEv", scope: !124, file: !3, line: 26, type: !130, scopeLine: 26, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !38, declaration: !134, retainedNodes: !53)
!124 = distinct !DICompositeType(tag: DW_TAG_class_type, scope: !87, file: !3, line: 26, size: 128, flags: DIFlagTypePassByValue | DIFlagNonTrivial, elements: !125)
!125 = !{!126, !128}
!126 = !DIDerivedType(tag: DW_TAG_member, name: "shape", scope: !124, file: !3, line: 26, baseType: !127, size: 64)
!127 = !DIDerivedType(tag: DW_TAG_reference_type, baseType: !99, size: 64)
!128 = !DIDerivedType(tag: DW_TAG_member, name: "measure", scope: !124, file: !3, line: 26, baseType: !129, size: 64, offset: 64)
!129 = !DIDerivedType(tag: DW_TAG_reference_type, baseType: !105, size: 64)
!130 = !DISubroutineType(types: !131)
!131 = !{!4, !132}
!132 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !133, size: 64, flags: DIFlagArtificial | DIFlagObjectPointer)
!133 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !124)
!134 = !DISubprogram(name: "operator()", scope: !124, file: !3, line: 26, type: !135, scopeLine: 26, flags: DIFlagPublic | DIFlagPrototyped, spFlags: DISPFlagLocalToUnit)
!135 = !DISubroutineType(types: !136)
!136 = !{!137, !132}
!137 = !DIBasicType(tag: DW_TAG_unspecified_type, name: "auto")
!138 = !DILocalVariable(name: "this", arg: 1, scope: !123, type: !139, flags: DIFlagArtificial | DIFlagObjectPointer)
!139 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !133, size: 64)
!140 = !DILocation(line: 0, scope: !123)
!141 = !DILocation(line: 26, column: 34, scope: !123)
!142 = !DILocation(line: 26, column: 42, scope: !123)
!143 = !DILocation(line: 26, column: 33, scope: !123)
!144 = !DILocation(line: 26, column: 26, scope: !123)
!145 = distinct !DISubprogram(name: "larger<int>", linkageName: "_ZN6shapes6largerIiEET_RKS1_S3_", scope: !2, file: !3, line: 18, type: !146, scopeLine: 18, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !38, templateParams: !150, retainedNodes: !53)
!146 = !DISubroutineType(types: !147)
!147 = !{!4, !148, !148}
!148 = !DIDerivedType(tag: DW_TAG_reference_type, baseType: !149, size: 64)
!149 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !4)
!150 = !{!151}
!151 = !DITemplateTypeParameter(name: "T", type: !4)
!152 = !DILocalVariable(name: "a", arg: 1, scope: !145, file: !3, line: 18, type: !148)
!153 = !DILocation(line: 18, column: 38, scope: !145)
!154 = !DILocalVariable(name: "b", arg: 2, scope: !145, file: !3, line: 18, type: !148)
!155 = !DILocation(line: 18, column: 50, scope: !145)
!156 = !DILocation(line: 18, column: 62, scope: !145)
!157 = !DILocation(line: 18, column: 66, scope: !145)
!158 = !DILocation(line: 18, column: 64, scope: !145)
!159 = !DILocation(line: 18, column: 70, scope: !145)
!160 = !DILocation(line: 18, column: 74, scope: !145)
!161 = !DILocation(line: 18, column: 55, scope: !145)
!162 = distinct !DISubprogram(name: "Shape", linkageName: "_ZN6shapes5ShapeC2Ev", scope: !6, file: !3, line: 3, type: !15, scopeLine: 3, flags: DIFlagArtificial | DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !38, declaration: !163, retainedNodes: !53)
!163 = !DISubprogram(name: "Shape", scope: !6, type: !15, flags: DIFlagArtificial | DIFlagPrototyped, spFlags: 0)
!164 = !DILocalVariable(name: "this", arg: 1, scope: !162, type: !99, flags: DIFlagArtificial | DIFlagObjectPointer)
!165 = !DILocation(line: 0, scope: !162)
!166 = !DILocation(line: 3, column: 8, scope: !162)
!167 = !DILocation(line: 7, column: 9, scope: !162)
!168 = !DILocation(line: 7, column: 14, scope: !162)
!169 = distinct !DISubprogram(name: "~Square", linkageName: "_ZN6shapes6SquareD0Ev", scope: !25, file: !3, line: 9, type: !79, scopeLine: 9, flags: DIFlagArtificial | DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !38, declaration: !81, retainedNodes: !53)
!170 = !DILocalVariable(name: "this", arg: 1, scope: !169, type: !60, flags: DIFlagArtificial | DIFlagObjectPointer)
!171 = !DILocation(line: 0, scope: !169)
!172 = !DILocation(line: 9, column: 8, scope: !169)
!173 = distinct !DISubprogram(name: "area", linkageName: "_ZNK6shapes6Square4areaEv", scope: !25, file: !3, line: 14, type: !34, scopeLine: 14, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !38, declaration: !33, retainedNodes: !53)
!174 = !DILocalVariable(name: "this", arg: 1, scope: !173, type: !175, flags: DIFlagArtificial | DIFlagObjectPointer)
!175 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !37, size: 64)
!176 = !DILocation(line: 0, scope: !173)
!177 = !DILocation(line: 14, column: 40, scope: !173)
!178 = !DILocation(line: 14, column: 47, scope: !173)
!179 = !DILocation(line: 14, column: 45, scope: !173)
!180 = !DILocation(line: 14, column: 33, scope: !173)
!181 = distinct !DISubprogram(name: "~Shape", linkageName: "_ZN6shapes5ShapeD2Ev", scope: !6, file: !3, line: 4, type: !15, scopeLine: 4, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !38, declaration: !14, retainedNodes: !53)
!182 = !DILocalVariable(name: "this", arg: 1, scope: !181, type: !99, flags: DIFlagArtificial | DIFlagObjectPointer)
!183 = !DILocation(line: 0, scope: !181)
!184 = !DILocation(line: 4, column: 23, scope: !181)
!185 = distinct !DISubprogram(name: "~Shape", linkageName: "_ZN6shapes5ShapeD0Ev", scope: !6, file: !3, line: 4, type: !15, scopeLine: 4, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !38, declaration: !14, retainedNodes: !53)
!186 = !DILocalVariable(name: "this", arg: 1, scope: !185, type: !99, flags: DIFlagArtificial | DIFlagObjectPointer)
!187 = !DILocation(line: 0, scope: !185)
!188 = !DILocation(line: 4, column: 22, scope: !185)
!189 = distinct !DISubprogram(linkageName: "_GLOBAL__sub_I_sample.cpp", scope: !50, file: !50, type: !190, flags: DIFlagArtificial, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !38, retainedNodes: !53)
!190 = !DISubroutineType(types: !53)
!191 = !DILocation(line: 0, scope: !189)
