; ModuleID = 'sample.cpp'
source_filename = "sample.cpp"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-unknown-linux-gnu"

%"struct.shapes::Square" = type { %"struct.shapes::Shape.base", i32 }
%"struct.shapes::Shape.base" = type <{ ptr, i32 }>
%class.anon = type { ptr, ptr }
%"struct.shapes::Shape" = type <{ ptr, i32, [4 x i8] }>

$_ZN6shapes6SquareC2Ei = comdat any

$_ZN6shapes6SquareD2Ev = comdat any

$_ZN6shapes6largerIiEET_RKS1_S3_ = comdat any

$_ZN6shapes5ShapeC2Ev = comdat any

$_ZN6shapes6SquareD0Ev = comdat any

$_ZNK6shapes6Square4areaEv = comdat any

$_ZN6shapes5ShapeD2Ev = comdat any

$_ZN6shapes5ShapeD0Ev = comdat any

$_ZTVN6shapes6SquareE = comdat any

$_ZTIN6shapes6SquareE = comdat any

$_ZTSN6shapes6SquareE = comdat any

$_ZTIN6shapes5ShapeE = comdat any

$_ZTSN6shapes5ShapeE = comdat any

$_ZTVN6shapes5ShapeE = comdat any

@_ZN6shapes5Shape4madeE = dso_local global i32 0, align 4, !dbg !0
@_ZN6shapes4unitE = dso_local global %"struct.shapes::Square" zeroinitializer, align 8, !dbg !23
@__dso_handle = external hidden global i8
@_ZTIi = external constant ptr
@_ZTVN6shapes6SquareE = linkonce_odr dso_local unnamed_addr constant { [5 x ptr] } { [5 x ptr] [ptr null, ptr @_ZTIN6shapes6SquareE, ptr @_ZN6shapes6SquareD2Ev, ptr @_ZN6shapes6SquareD0Ev, ptr @_ZNK6shapes6Square4areaEv] }, comdat, align 8, !dbg !38
@_ZTIN6shapes6SquareE = linkonce_odr dso_local constant { ptr, ptr, ptr } { ptr getelementptr inbounds (ptr, ptr @_ZTVN10__cxxabiv120__si_class_type_infoE, i64 2), ptr @_ZTSN6shapes6SquareE, ptr @_ZTIN6shapes5ShapeE }, comdat, align 8
@_ZTVN10__cxxabiv120__si_class_type_infoE = external global [0 x ptr]
@_ZTSN6shapes6SquareE = linkonce_odr dso_local constant [17 x i8] c"N6shapes6SquareE\00", comdat, align 1
@_ZTIN6shapes5ShapeE = linkonce_odr dso_local constant { ptr, ptr } { ptr getelementptr inbounds (ptr, ptr @_ZTVN10__cxxabiv117__class_type_infoE, i64 2), ptr @_ZTSN6shapes5ShapeE }, comdat, align 8
@_ZTVN10__cxxabiv117__class_type_infoE = external global [0 x ptr]
@_ZTSN6shapes5ShapeE = linkonce_odr dso_local constant [16 x i8] c"N6shapes5ShapeE\00", comdat, align 1
@_ZTVN6shapes5ShapeE = linkonce_odr dso_local unnamed_addr constant { [5 x ptr] } { [5 x ptr] [ptr null, ptr @_ZTIN6shapes5ShapeE, ptr @_ZN6shapes5ShapeD2Ev, ptr @_ZN6shapes5ShapeD0Ev, ptr @__cxa_pure_virtual] }, comdat, align 8, !dbg !42
@llvm.global_ctors = appending global [1 x { i32, ptr, ptr }] [{ i32, ptr, ptr } { i32 65535, ptr @_GLOBAL__sub_I_sample.cpp, ptr null }]

; Function Attrs: noinline uwtable
define internal void @__cxx_global_var_init() #0 section ".text.startup" !dbg !55 {
  call void @_ZN6shapes6SquareC2Ei(ptr noundef nonnull align 8 dereferenceable(16) @_ZN6shapes4unitE, i32 noundef 1), !dbg !58
  %1 = call i32 @__cxa_atexit(ptr @_ZN6shapes6SquareD2Ev, ptr @_ZN6shapes4unitE, ptr @__dso_handle) #3, !dbg !59
  ret void, !dbg !60
}

; Function Attrs: mustprogress noinline optnone uwtable
define linkonce_odr dso_local void @_ZN6shapes6SquareC2Ei(ptr noundef nonnull align 8 dereferenceable(16) %0, i32 noundef %1) unnamed_addr #1 comdat align 2 personality ptr @__gxx_personality_v0 !dbg !61 {
  %3 = alloca ptr, align 8
  %4 = alloca i32, align 4
  %5 = alloca ptr, align 8
  %6 = alloca i32, align 4
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !63, !DIExpression(), !65)
  store i32 %1, ptr %4, align 4
    #dbg_declare(ptr %4, !66, !DIExpression(), !67)
  %7 = load ptr, ptr %3, align 8
  call void @_ZN6shapes5ShapeC2Ev(ptr noundef nonnull align 8 dereferenceable(12) %7) #3, !dbg !68
  store ptr getelementptr inbounds inrange(-16, 24) ({ [5 x ptr] }, ptr @_ZTVN6shapes6SquareE, i32 0, i32 0, i32 2), ptr %7, align 8, !dbg !69
  %8 = getelementptr inbounds nuw %"struct.shapes::Square", ptr %7, i32 0, i32 1, !dbg !70
  %9 = load i32, ptr %4, align 4, !dbg !71
  store i32 %9, ptr %8, align 4, !dbg !70
  %10 = load i32, ptr %4, align 4, !dbg !72
  %11 = icmp slt i32 %10, 0, !dbg !75
  br i1 %11, label %12, label %19, !dbg !75

12:                                               ; preds = %2
  %13 = call ptr @__cxa_allocate_exception(i64 4) #3, !dbg !76
  %14 = load i32, ptr %4, align 4, !dbg !77
  store i32 %14, ptr %13, align 16, !dbg !76
  invoke void @__cxa_throw(ptr %13, ptr @_ZTIi, ptr null) #9
          to label %25 unwind label %15, !dbg !76

15:                                               ; preds = %12
  %16 = landingpad { ptr, i32 }
          cleanup, !dbg !78
  %17 = extractvalue { ptr, i32 } %16, 0, !dbg !78
  store ptr %17, ptr %5, align 8, !dbg !78
  %18 = extractvalue { ptr, i32 } %16, 1, !dbg !78
  store i32 %18, ptr %6, align 4, !dbg !78
  call void @_ZN6shapes5ShapeD2Ev(ptr noundef nonnull align 8 dereferenceable(12) %7) #3, !dbg !79
  br label %20, !dbg !79

19:                                               ; preds = %2
  ret void, !dbg !80

20:                                               ; preds = %15
  %21 = load ptr, ptr %5, align 8, !dbg !79
  %22 = load i32, ptr %6, align 4, !dbg !79
  %23 = insertvalue { ptr, i32 } poison, ptr %21, 0, !dbg !79
  %24 = insertvalue { ptr, i32 } %23, i32 %22, 1, !dbg !79
  resume { ptr, i32 } %24, !dbg !79

25:                                               ; preds = %12
  unreachable
}

; Function Attrs: mustprogress noinline nounwind optnone uwtable
define linkonce_odr dso_local void @_ZN6shapes6SquareD2Ev(ptr noundef nonnull align 8 dereferenceable(16) %0) unnamed_addr #2 comdat align 2 !dbg !81 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !85, !DIExpression(), !86)
  %3 = load ptr, ptr %2, align 8
  call void @_ZN6shapes5ShapeD2Ev(ptr noundef nonnull align 8 dereferenceable(12) %3) #3, !dbg !87
  ret void, !dbg !89
}

; Function Attrs: nounwind
declare i32 @__cxa_atexit(ptr, ptr, ptr) #3

; Function Attrs: mustprogress noinline norecurse optnone uwtable
define dso_local noundef i32 @main(i32 noundef %0, ptr noundef %1) #4 personality ptr @__gxx_personality_v0 !dbg !90 {
  %3 = alloca i32, align 4
  %4 = alloca i32, align 4
  %5 = alloca ptr, align 8
  %6 = alloca ptr, align 8
  %7 = alloca ptr, align 8
  %8 = alloca i32, align 4
  %9 = alloca { i64, i64 }, align 8
  %10 = alloca i32, align 4
  %11 = alloca %class.anon, align 8
  %12 = alloca i32, align 4
  %13 = alloca i32, align 4
  store i32 0, ptr %3, align 4
  store i32 %0, ptr %4, align 4
    #dbg_declare(ptr %4, !96, !DIExpression(), !97)
  store ptr %1, ptr %5, align 8
    #dbg_declare(ptr %5, !98, !DIExpression(), !99)
    #dbg_declare(ptr %6, !100, !DIExpression(), !103)
  %14 = invoke noalias noundef nonnull ptr @_Znwm(i64 noundef 16) #10
          to label %15 unwind label %31, !dbg !104, !heapallocsite !25

15:                                               ; preds = %2
  %16 = load i32, ptr %4, align 4, !dbg !105
  invoke void @_ZN6shapes6SquareC2Ei(ptr noundef nonnull align 8 dereferenceable(16) %14, i32 noundef %16)
          to label %17 unwind label %35, !dbg !106

17:                                               ; preds = %15
  store ptr %14, ptr %6, align 8, !dbg !103
    #dbg_declare(ptr %9, !107, !DIExpression(), !109)
  store { i64, i64 } { i64 17, i64 0 }, ptr %9, align 8, !dbg !109
    #dbg_declare(ptr %10, !110, !DIExpression(), !111)
  %18 = getelementptr inbounds nuw %class.anon, ptr %11, i32 0, i32 0, !dbg !112
  store ptr %6, ptr %18, align 8, !dbg !112
  %19 = getelementptr inbounds nuw %class.anon, ptr %11, i32 0, i32 1, !dbg !112
  store ptr %9, ptr %19, align 8, !dbg !112
  %20 = invoke noundef i32 @"_ZZ4mainENK3$_0clEv"(ptr noundef nonnull align 8 dereferenceable(16) %11)
          to label %21 unwind label %31, !dbg !112

21:                                               ; preds = %17
  store i32 %20, ptr %10, align 4, !dbg !111
  %22 = load ptr, ptr %6, align 8, !dbg !113
  %23 = icmp eq ptr %22, null, !dbg !114
  br i1 %23, label %28, label %24, !dbg !114

24:                                               ; preds = %21
  %25 = load ptr, ptr %22, align 8, !dbg !114
  %26 = getelementptr inbounds ptr, ptr %25, i64 1, !dbg !114
  %27 = load ptr, ptr %26, align 8, !dbg !114
  call void %27(ptr noundef nonnull align 8 dereferenceable(12) %22) #3, !dbg !114
  br label %28, !dbg !114

28:                                               ; preds = %24, %21
  store i32 2, ptr %12, align 4, !dbg !115
  %29 = invoke noundef i32 @_ZN6shapes6largerIiEET_RKS1_S3_(ptr noundef nonnull align 4 dereferenceable(4) %10, ptr noundef nonnull align 4 dereferenceable(4) %12)
          to label %30 unwind label %31, !dbg !116

30:                                               ; preds = %28
  store i32 %29, ptr %3, align 4, !dbg !117
  br label %47, !dbg !117

31:                                               ; preds = %28, %17, %2
  %32 = landingpad { ptr, i32 }
          catch ptr @_ZTIi, !dbg !118
  %33 = extractvalue { ptr, i32 } %32, 0, !dbg !118
  store ptr %33, ptr %7, align 8, !dbg !118
  %34 = extractvalue { ptr, i32 } %32, 1, !dbg !118
  store i32 %34, ptr %8, align 4, !dbg !118
  br label %39, !dbg !118

35:                                               ; preds = %15
  %36 = landingpad { ptr, i32 }
          cleanup
          catch ptr @_ZTIi, !dbg !118
  %37 = extractvalue { ptr, i32 } %36, 0, !dbg !118
  store ptr %37, ptr %7, align 8, !dbg !118
  %38 = extractvalue { ptr, i32 } %36, 1, !dbg !118
  store i32 %38, ptr %8, align 4, !dbg !118
  call void @_ZdlPvm(ptr noundef %14, i64 noundef 16) #11, !dbg !104
  br label %39, !dbg !104

39:                                               ; preds = %35, %31
  %40 = load i32, ptr %8, align 4, !dbg !119
  %41 = call i32 @llvm.eh.typeid.for.p0(ptr @_ZTIi) #3, !dbg !119
  %42 = icmp eq i32 %40, %41, !dbg !119
  br i1 %42, label %43, label %49, !dbg !119

43:                                               ; preds = %39
    #dbg_declare(ptr %13, !120, !DIExpression(), !121)
  %44 = load ptr, ptr %7, align 8, !dbg !119
  %45 = call ptr @__cxa_begin_catch(ptr %44) #3, !dbg !119
  %46 = load i32, ptr %45, align 4, !dbg !119
  store i32 %46, ptr %13, align 4, !dbg !119
  store i32 1, ptr %3, align 4, !dbg !122
  call void @__cxa_end_catch() #3, !dbg !124
  br label %47

47:                                               ; preds = %30, %43
  %48 = load i32, ptr %3, align 4, !dbg !125
  ret i32 %48, !dbg !125

49:                                               ; preds = %39
  %50 = load ptr, ptr %7, align 8, !dbg !119
  %51 = load i32, ptr %8, align 4, !dbg !119
  %52 = insertvalue { ptr, i32 } poison, ptr %50, 0, !dbg !119
  %53 = insertvalue { ptr, i32 } %52, i32 %51, 1, !dbg !119
  resume { ptr, i32 } %53, !dbg !119
}

; Function Attrs: nobuiltin allocsize(0)
declare noundef nonnull ptr @_Znwm(i64 noundef) #5

declare i32 @__gxx_personality_v0(...)

; Function Attrs: nobuiltin nounwind
declare void @_ZdlPvm(ptr noundef, i64 noundef) #6

; Function Attrs: mustprogress noinline optnone uwtable
define internal noundef i32 @"_ZZ4mainENK3$_0clEv"(ptr noundef nonnull align 8 dereferenceable(16) %0) #1 align 2 !dbg !126 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !138, !DIExpression(), !140)
  %3 = load ptr, ptr %2, align 8
  %4 = getelementptr inbounds nuw %class.anon, ptr %3, i32 0, i32 0, !dbg !141
  %5 = load ptr, ptr %4, align 8, !dbg !141, !nonnull !62, !align !142
  %6 = load ptr, ptr %5, align 8, !dbg !141
  %7 = getelementptr inbounds nuw %class.anon, ptr %3, i32 0, i32 1, !dbg !143
  %8 = load ptr, ptr %7, align 8, !dbg !143, !nonnull !62, !align !142
  %9 = load { i64, i64 }, ptr %8, align 8, !dbg !143
  %10 = extractvalue { i64, i64 } %9, 1, !dbg !144
  %11 = getelementptr inbounds i8, ptr %6, i64 %10, !dbg !144
  %12 = extractvalue { i64, i64 } %9, 0, !dbg !144
  %13 = and i64 %12, 1, !dbg !144
  %14 = icmp ne i64 %13, 0, !dbg !144
  br i1 %14, label %15, label %20, !dbg !144

15:                                               ; preds = %1
  %16 = load ptr, ptr %11, align 8, !dbg !144
  %17 = sub i64 %12, 1, !dbg !144
  %18 = getelementptr i8, ptr %16, i64 %17, !dbg !144, !nosanitize !62
  %19 = load ptr, ptr %18, align 8, !dbg !144, !nosanitize !62
  br label %22, !dbg !144

20:                                               ; preds = %1
  %21 = inttoptr i64 %12 to ptr, !dbg !144
  br label %22, !dbg !144

22:                                               ; preds = %20, %15
  %23 = phi ptr [ %19, %15 ], [ %21, %20 ], !dbg !144
  %24 = call noundef i32 %23(ptr noundef nonnull align 8 dereferenceable(12) %11), !dbg !144
  ret i32 %24, !dbg !145
}

; Function Attrs: mustprogress noinline nounwind optnone uwtable
define linkonce_odr dso_local noundef i32 @_ZN6shapes6largerIiEET_RKS1_S3_(ptr noundef nonnull align 4 dereferenceable(4) %0, ptr noundef nonnull align 4 dereferenceable(4) %1) #2 comdat !dbg !146 {
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !153, !DIExpression(), !154)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !155, !DIExpression(), !156)
  %5 = load ptr, ptr %3, align 8, !dbg !157, !nonnull !62, !align !158
  %6 = load i32, ptr %5, align 4, !dbg !157
  %7 = load ptr, ptr %4, align 8, !dbg !159, !nonnull !62, !align !158
  %8 = load i32, ptr %7, align 4, !dbg !159
  %9 = icmp slt i32 %6, %8, !dbg !160
  br i1 %9, label %10, label %13, !dbg !157

10:                                               ; preds = %2
  %11 = load ptr, ptr %4, align 8, !dbg !161, !nonnull !62, !align !158
  %12 = load i32, ptr %11, align 4, !dbg !161
  br label %16, !dbg !157

13:                                               ; preds = %2
  %14 = load ptr, ptr %3, align 8, !dbg !162, !nonnull !62, !align !158
  %15 = load i32, ptr %14, align 4, !dbg !162
  br label %16, !dbg !157

16:                                               ; preds = %13, %10
  %17 = phi i32 [ %12, %10 ], [ %15, %13 ], !dbg !157
  ret i32 %17, !dbg !163
}

; Function Attrs: nounwind memory(none)
declare i32 @llvm.eh.typeid.for.p0(ptr) #7

declare ptr @__cxa_begin_catch(ptr)

declare void @__cxa_end_catch()

; Function Attrs: mustprogress noinline nounwind optnone uwtable
define linkonce_odr dso_local void @_ZN6shapes5ShapeC2Ev(ptr noundef nonnull align 8 dereferenceable(12) %0) unnamed_addr #2 comdat align 2 !dbg !164 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !166, !DIExpression(), !167)
  %3 = load ptr, ptr %2, align 8
  store ptr getelementptr inbounds inrange(-16, 24) ({ [5 x ptr] }, ptr @_ZTVN6shapes5ShapeE, i32 0, i32 0, i32 2), ptr %3, align 8, !dbg !168
  %4 = getelementptr inbounds nuw %"struct.shapes::Shape", ptr %3, i32 0, i32 1, !dbg !169
  %5 = load i32, ptr @_ZN6shapes5Shape4madeE, align 4, !dbg !170
  %6 = add nsw i32 %5, 1, !dbg !170
  store i32 %6, ptr @_ZN6shapes5Shape4madeE, align 4, !dbg !170
  store i32 %6, ptr %4, align 8, !dbg !169
  ret void, !dbg !168
}

declare ptr @__cxa_allocate_exception(i64)

declare void @__cxa_throw(ptr, ptr, ptr)

; Function Attrs: mustprogress noinline nounwind optnone uwtable
define linkonce_odr dso_local void @_ZN6shapes6SquareD0Ev(ptr noundef nonnull align 8 dereferenceable(16) %0) unnamed_addr #2 comdat align 2 !dbg !171 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !172, !DIExpression(), !173)
  %3 = load ptr, ptr %2, align 8
  call void @_ZN6shapes6SquareD2Ev(ptr noundef nonnull align 8 dereferenceable(16) %3) #3, !dbg !174
  call void @_ZdlPvm(ptr noundef %3, i64 noundef 16) #11, !dbg !174
  ret void, !dbg !174
}

; Function Attrs: mustprogress noinline nounwind optnone uwtable
define linkonce_odr dso_local noundef i32 @_ZNK6shapes6Square4areaEv(ptr noundef nonnull align 8 dereferenceable(16) %0) unnamed_addr #2 comdat align 2 !dbg !175 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !176, !DIExpression(), !178)
  %3 = load ptr, ptr %2, align 8
  %4 = getelementptr inbounds nuw %"struct.shapes::Square", ptr %3, i32 0, i32 1, !dbg !179
  %5 = load i32, ptr %4, align 4, !dbg !179
  %6 = getelementptr inbounds nuw %"struct.shapes::Square", ptr %3, i32 0, i32 1, !dbg !180
  %7 = load i32, ptr %6, align 4, !dbg !180
  %8 = mul nsw i32 %5, %7, !dbg !181
  ret i32 %8, !dbg !182
}

; Function Attrs: mustprogress noinline nounwind optnone uwtable
define linkonce_odr dso_local void @_ZN6shapes5ShapeD2Ev(ptr noundef nonnull align 8 dereferenceable(12) %0) unnamed_addr #2 comdat align 2 !dbg !183 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !184, !DIExpression(), !185)
  %3 = load ptr, ptr %2, align 8
  ret void, !dbg !186
}

; Function Attrs: mustprogress noinline nounwind optnone uwtable
define linkonce_odr dso_local void @_ZN6shapes5ShapeD0Ev(ptr noundef nonnull align 8 dereferenceable(12) %0) unnamed_addr #2 comdat align 2 !dbg !187 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !188, !DIExpression(), !189)
  %3 = load ptr, ptr %2, align 8
  call void @llvm.trap() #12, !dbg !190
  unreachable, !dbg !190
}

declare void @__cxa_pure_virtual() unnamed_addr

; Function Attrs: cold noreturn nounwind memory(inaccessiblemem: write)
declare void @llvm.trap() #8

; Function Attrs: noinline uwtable
define internal void @_GLOBAL__sub_I_sample.cpp() #0 section ".text.startup" !dbg !191 {
  call void @__cxx_global_var_init(), !dbg !193
  ret void
}

attributes #0 = { noinline uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { mustprogress noinline optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { mustprogress noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nounwind }
attributes #4 = { mustprogress noinline norecurse optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #5 = { nobuiltin allocsize(0) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #6 = { nobuiltin nounwind "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #7 = { nounwind memory(none) }
attributes #8 = { cold noreturn nounwind memory(inaccessiblemem: write) }
attributes #9 = { noreturn }
attributes #10 = { builtin allocsize(0) }
attributes #11 = { builtin nounwind }
attributes #12 = { noreturn nounwind }

!llvm.dbg.cu = !{!40}
!llvm.module.flags = !{!47, !48, !49, !50, !51, !52, !53}
!llvm.ident = !{!54}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "made", linkageName: "_ZN6shapes5Shape4madeE", scope: !2, file: !3, line: 17, type: !4, isLocal: false, isDefinition: true, declaration: !5)
!2 = !DINamespace(name: "shapes", scope: null)
!3 = !DIFile(filename: "sample.cpp", directory: "/src", checksumkind: CSK_MD5, checksum: "52998ca51a66517001eafca8eabcd6f7")
!4 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!5 = !DIDerivedType(tag: DW_TAG_variable, name: "made", scope: !6, file: !3, line: 6, baseType: !4, flags: DIFlagStaticMember)
!6 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "Shape", scope: !2, file: !3, line: 3, size: 128, flags: DIFlagTypePassByReference | DIFlagNonTrivial, elements: !7, vtableHolder: !6, identifier: "_ZTSN6shapes5ShapeE")
!7 = !{!8, !5, !13, !14, !18}
!8 = !DIDerivedType(tag: DW_TAG_member, name: "_vptr$Shape", scope: !3, file: !3, baseType: !9, size: 64, flags: DIFlagArtificial)
!9 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !10, size: 64)
!10 = !DIDerivedType(tag: DW_TAG_pointer_type, name: "__vtbl_ptr_type", baseType: !11, size: 64)
!11 = !DISubroutineType(types: !12)
!12 = !{!4}
!13 = !DIDerivedType(tag: DW_TAG_member, name: "id", scope: !6, file: !3, line: 7, baseType: !4, size: 32, offset: 64)
!14 = !DISubprogram(name: "~Shape", linkageName: "_ZN6shapes5ShapeD4Ev", scope: !6, file: !3, line: 4, type: !15, scopeLine: 4, containingType: !6, virtualIndex: 0, flags: DIFlagPrototyped, spFlags: DISPFlagVirtual)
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
!29 = !DISubprogram(name: "Square", linkageName: "_ZN6shapes6SquareC4Ei", scope: !25, file: !3, line: 10, type: !30, scopeLine: 10, flags: DIFlagExplicit | DIFlagPrototyped, spFlags: 0)
!30 = !DISubroutineType(types: !31)
!31 = !{null, !32, !4}
!32 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !25, size: 64, flags: DIFlagArtificial | DIFlagObjectPointer)
!33 = !DISubprogram(name: "area", linkageName: "_ZNK6shapes6Square4areaEv", scope: !25, file: !3, line: 14, type: !34, scopeLine: 14, containingType: !25, virtualIndex: 2, flags: DIFlagPrototyped, spFlags: DISPFlagVirtual)
!34 = !DISubroutineType(types: !35)
!35 = !{!4, !36}
!36 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !37, size: 64, flags: DIFlagArtificial | DIFlagObjectPointer)
!37 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !25)
!38 = !DIGlobalVariableExpression(var: !39, expr: !DIExpression())
!39 = distinct !DIGlobalVariable(name: "_vtable$", linkageName: "_ZTVN6shapes6SquareE", scope: !40, file: !3, type: !44, isLocal: false, isDefinition: true, declaration: !46, align: 64)
!40 = distinct !DICompileUnit(language: DW_LANG_C_plus_plus_14, file: !3, producer: "Debian clang version 22.1.8 (1~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !41, splitDebugInlining: false, nameTableKind: None)
!41 = !{!0, !23, !38, !42}
!42 = !DIGlobalVariableExpression(var: !43, expr: !DIExpression())
!43 = distinct !DIGlobalVariable(name: "_vtable$", linkageName: "_ZTVN6shapes5ShapeE", scope: !40, file: !3, type: !44, isLocal: false, isDefinition: true, declaration: !45, align: 64)
!44 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!45 = !DIDerivedType(tag: DW_TAG_variable, name: "_vtable$", scope: !6, file: !3, baseType: !44, flags: DIFlagPrivate | DIFlagArtificial | DIFlagStaticMember)
!46 = !DIDerivedType(tag: DW_TAG_variable, name: "_vtable$", scope: !25, file: !3, baseType: !44, flags: DIFlagPrivate | DIFlagArtificial | DIFlagStaticMember)
!47 = !{i32 7, !"Dwarf Version", i32 5}
!48 = !{i32 2, !"Debug Info Version", i32 3}
!49 = !{i32 1, !"wchar_size", i32 4}
!50 = !{i32 8, !"PIC Level", i32 2}
!51 = !{i32 7, !"PIE Level", i32 2}
!52 = !{i32 7, !"uwtable", i32 2}
!53 = !{i32 7, !"frame-pointer", i32 2}
!54 = !{!"Debian clang version 22.1.8 (1~deb12u1)"}
!55 = distinct !DISubprogram(name: "__cxx_global_var_init", scope: !3, file: !3, type: !56, flags: DIFlagArtificial, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !40)
!56 = !DISubroutineType(types: !57)
!57 = !{null}
!58 = !DILocation(line: 19, column: 8, scope: !55)
!59 = !DILocation(line: 0, scope: !55)
!60 = !DILocation(line: 19, column: 13, scope: !55)
!61 = distinct !DISubprogram(name: "Square", linkageName: "_ZN6shapes6SquareC2Ei", scope: !25, file: !3, line: 10, type: !30, scopeLine: 10, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !40, declaration: !29, retainedNodes: !62)
!62 = !{}
!63 = !DILocalVariable(name: "this", arg: 1, scope: !61, type: !64, flags: DIFlagArtificial | DIFlagObjectPointer)
!64 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !25, size: 64)
!65 = !DILocation(line: 0, scope: !61)
!66 = !DILocalVariable(name: "side", arg: 2, scope: !61, file: !3, line: 10, type: !4)
!67 = !DILocation(line: 10, column: 25, scope: !61)
!68 = !DILocation(line: 10, column: 14, scope: !61)
!69 = !DILocation(line: 10, column: 44, scope: !61)
!70 = !DILocation(line: 10, column: 33, scope: !61)
!71 = !DILocation(line: 10, column: 38, scope: !61)
!72 = !DILocation(line: 11, column: 13, scope: !73)
!73 = distinct !DILexicalBlock(scope: !74, file: !3, line: 11, column: 13)
!74 = distinct !DILexicalBlock(scope: !61, file: !3, line: 10, column: 44)
!75 = !DILocation(line: 11, column: 18, scope: !73)
!76 = !DILocation(line: 12, column: 13, scope: !73)
!77 = !DILocation(line: 12, column: 19, scope: !73)
!78 = !DILocation(line: 13, column: 5, scope: !73)
!79 = !DILocation(line: 13, column: 5, scope: !74)
!80 = !DILocation(line: 13, column: 5, scope: !61)
!81 = distinct !DISubprogram(name: "~Square", linkageName: "_ZN6shapes6SquareD2Ev", scope: !25, file: !3, line: 9, type: !82, scopeLine: 9, flags: DIFlagArtificial | DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !40, declaration: !84, retainedNodes: !62)
!82 = !DISubroutineType(types: !83)
!83 = !{null, !32}
!84 = !DISubprogram(name: "~Square", linkageName: "_ZN6shapes6SquareD4Ev", scope: !25, type: !82, containingType: !25, virtualIndex: 0, flags: DIFlagArtificial | DIFlagPrototyped, spFlags: DISPFlagVirtual)
!85 = !DILocalVariable(name: "this", arg: 1, scope: !81, type: !64, flags: DIFlagArtificial | DIFlagObjectPointer)
!86 = !DILocation(line: 0, scope: !81)
!87 = !DILocation(line: 9, column: 8, scope: !88)
!88 = distinct !DILexicalBlock(scope: !81, file: !3, line: 9, column: 8)
!89 = !DILocation(line: 9, column: 8, scope: !81)
!90 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 22, type: !91, scopeLine: 22, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !40, retainedNodes: !62)
!91 = !DISubroutineType(types: !92)
!92 = !{!4, !4, !93}
!93 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !94, size: 64)
!94 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !95, size: 64)
!95 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!96 = !DILocalVariable(name: "argc", arg: 1, scope: !90, file: !3, line: 22, type: !4)
!97 = !DILocation(line: 22, column: 14, scope: !90)
!98 = !DILocalVariable(arg: 2, scope: !90, file: !3, line: 22, type: !93)
!99 = !DILocation(line: 22, column: 27, scope: !90)
!100 = !DILocalVariable(name: "shape", scope: !101, file: !3, line: 24, type: !102)
!101 = distinct !DILexicalBlock(scope: !90, file: !3, line: 23, column: 9)
!102 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!103 = !DILocation(line: 24, column: 24, scope: !101)
!104 = !DILocation(line: 24, column: 32, scope: !101)
!105 = !DILocation(line: 24, column: 51, scope: !101)
!106 = !DILocation(line: 24, column: 36, scope: !101)
!107 = !DILocalVariable(name: "measure", scope: !101, file: !3, line: 25, type: !108)
!108 = !DIDerivedType(tag: DW_TAG_ptr_to_member_type, baseType: !19, size: 128, extraData: !6)
!109 = !DILocation(line: 25, column: 30, scope: !101)
!110 = !DILocalVariable(name: "area", scope: !101, file: !3, line: 26, type: !4)
!111 = !DILocation(line: 26, column: 13, scope: !101)
!112 = !DILocation(line: 26, column: 20, scope: !101)
!113 = !DILocation(line: 27, column: 16, scope: !101)
!114 = !DILocation(line: 27, column: 9, scope: !101)
!115 = !DILocation(line: 28, column: 37, scope: !101)
!116 = !DILocation(line: 28, column: 16, scope: !101)
!117 = !DILocation(line: 28, column: 9, scope: !101)
!118 = !DILocation(line: 32, column: 1, scope: !101)
!119 = !DILocation(line: 29, column: 5, scope: !101)
!120 = !DILocalVariable(scope: !90, file: !3, line: 29, type: !4)
!121 = !DILocation(line: 29, column: 17, scope: !90)
!122 = !DILocation(line: 30, column: 9, scope: !123)
!123 = distinct !DILexicalBlock(scope: !90, file: !3, line: 29, column: 19)
!124 = !DILocation(line: 31, column: 5, scope: !123)
!125 = !DILocation(line: 32, column: 1, scope: !90)
!126 = distinct !DISubprogram(name: "operator()", linkageName: "_ZZ4mainENK3$_0clEv", scope: !127, file: !3, line: 26, type: !133, scopeLine: 26, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !40, declaration: !137, retainedNodes: !62)
!127 = distinct !DICompositeType(tag: DW_TAG_class_type, scope: !90, file: !3, line: 26, size: 128, flags: DIFlagTypePassByValue | DIFlagNonTrivial, elements: !128)
!128 = !{!129, !131}
!129 = !DIDerivedType(tag: DW_TAG_member, name: "shape", scope: !127, file: !3, line: 26, baseType: !130, size: 64)
!130 = !DIDerivedType(tag: DW_TAG_reference_type, baseType: !102, size: 64)
!131 = !DIDerivedType(tag: DW_TAG_member, name: "measure", scope: !127, file: !3, line: 26, baseType: !132, size: 64, offset: 64)
!132 = !DIDerivedType(tag: DW_TAG_reference_type, baseType: !108, size: 64)
!133 = !DISubroutineType(types: !134)
!134 = !{!4, !135}
!135 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !136, size: 64, flags: DIFlagArtificial | DIFlagObjectPointer)
!136 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !127)
!137 = !DISubprogram(name: "operator()", scope: !127, file: !3, line: 26, type: !133, scopeLine: 26, flags: DIFlagPublic | DIFlagPrototyped, spFlags: DISPFlagLocalToUnit)
!138 = !DILocalVariable(name: "this", arg: 1, scope: !126, type: !139, flags: DIFlagArtificial | DIFlagObjectPointer)
!139 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !136, size: 64)
!140 = !DILocation(line: 0, scope: !126)
!141 = !DILocation(line: 26, column: 34, scope: !126)
!142 = !{i64 8}
!143 = !DILocation(line: 26, column: 42, scope: !126)
!144 = !DILocation(line: 26, column: 33, scope: !126)
!145 = !DILocation(line: 26, column: 26, scope: !126)
!146 = distinct !DISubprogram(name: "larger<int>", linkageName: "_ZN6shapes6largerIiEET_RKS1_S3_", scope: !2, file: !3, line: 18, type: !147, scopeLine: 18, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !40, templateParams: !151, retainedNodes: !62)
!147 = !DISubroutineType(types: !148)
!148 = !{!4, !149, !149}
!149 = !DIDerivedType(tag: DW_TAG_reference_type, baseType: !150, size: 64)
!150 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !4)
!151 = !{!152}
!152 = !DITemplateTypeParameter(name: "T", type: !4)
!153 = !DILocalVariable(name: "a", arg: 1, scope: !146, file: !3, line: 18, type: !149)
!154 = !DILocation(line: 18, column: 38, scope: !146)
!155 = !DILocalVariable(name: "b", arg: 2, scope: !146, file: !3, line: 18, type: !149)
!156 = !DILocation(line: 18, column: 50, scope: !146)
!157 = !DILocation(line: 18, column: 62, scope: !146)
!158 = !{i64 4}
!159 = !DILocation(line: 18, column: 66, scope: !146)
!160 = !DILocation(line: 18, column: 64, scope: !146)
!161 = !DILocation(line: 18, column: 70, scope: !146)
!162 = !DILocation(line: 18, column: 74, scope: !146)
!163 = !DILocation(line: 18, column: 55, scope: !146)
!164 = distinct !DISubprogram(name: "Shape", linkageName: "_ZN6shapes5ShapeC2Ev", scope: !6, file: !3, line: 3, type: !15, scopeLine: 3, flags: DIFlagArtificial | DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !40, declaration: !165, retainedNodes: !62)
!165 = !DISubprogram(name: "Shape", linkageName: "_ZN6shapes5ShapeC4Ev", scope: !6, type: !15, flags: DIFlagArtificial | DIFlagPrototyped, spFlags: 0)
!166 = !DILocalVariable(name: "this", arg: 1, scope: !164, type: !102, flags: DIFlagArtificial | DIFlagObjectPointer)
!167 = !DILocation(line: 0, scope: !164)
!168 = !DILocation(line: 3, column: 8, scope: !164)
!169 = !DILocation(line: 7, column: 9, scope: !164)
!170 = !DILocation(line: 7, column: 14, scope: !164)
!171 = distinct !DISubprogram(name: "~Square", linkageName: "_ZN6shapes6SquareD0Ev", scope: !25, file: !3, line: 9, type: !82, scopeLine: 9, flags: DIFlagArtificial | DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !40, declaration: !84, retainedNodes: !62)
!172 = !DILocalVariable(name: "this", arg: 1, scope: !171, type: !64, flags: DIFlagArtificial | DIFlagObjectPointer)
!173 = !DILocation(line: 0, scope: !171)
!174 = !DILocation(line: 9, column: 8, scope: !171)
!175 = distinct !DISubprogram(name: "area", linkageName: "_ZNK6shapes6Square4areaEv", scope: !25, file: !3, line: 14, type: !34, scopeLine: 14, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !40, declaration: !33, retainedNodes: !62)
!176 = !DILocalVariable(name: "this", arg: 1, scope: !175, type: !177, flags: DIFlagArtificial | DIFlagObjectPointer)
!177 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !37, size: 64)
!178 = !DILocation(line: 0, scope: !175)
!179 = !DILocation(line: 14, column: 40, scope: !175)
!180 = !DILocation(line: 14, column: 47, scope: !175)
!181 = !DILocation(line: 14, column: 45, scope: !175)
!182 = !DILocation(line: 14, column: 33, scope: !175)
!183 = distinct !DISubprogram(name: "~Shape", linkageName: "_ZN6shapes5ShapeD2Ev", scope: !6, file: !3, line: 4, type: !15, scopeLine: 4, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !40, declaration: !14, retainedNodes: !62)
!184 = !DILocalVariable(name: "this", arg: 1, scope: !183, type: !102, flags: DIFlagArtificial | DIFlagObjectPointer)
!185 = !DILocation(line: 0, scope: !183)
!186 = !DILocation(line: 4, column: 23, scope: !183)
!187 = distinct !DISubprogram(name: "~Shape", linkageName: "_ZN6shapes5ShapeD0Ev", scope: !6, file: !3, line: 4, type: !15, scopeLine: 4, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !40, declaration: !14, retainedNodes: !62)
!188 = !DILocalVariable(name: "this", arg: 1, scope: !187, type: !102, flags: DIFlagArtificial | DIFlagObjectPointer)
!189 = !DILocation(line: 0, scope: !187)
!190 = !DILocation(line: 4, column: 22, scope: !187)
!191 = distinct !DISubprogram(linkageName: "_GLOBAL__sub_I_sample.cpp", scope: !3, file: !3, type: !192, flags: DIFlagArtificial, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !40)
!192 = !DISubroutineType(types: !62)
!193 = !DILocation(line: 0, scope: !191)
