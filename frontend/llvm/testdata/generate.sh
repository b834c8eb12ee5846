#!/bin/sh
# Writes the .ll samples, which let most tests run without clang.
set -e
cd "$(dirname "$0")"
flags="--target=x86_64-linux-gnu -g -fdebug-compilation-dir=/src -S -emit-llvm"
for version in 14 22; do
    "clang-$version" $flags -O0 sample.c -o "c-$version-O0.ll"
    "clang-$version" $flags -O2 sample.c -o "c-$version-O2.ll"
    "clang-$version" $flags -O0 sample.cpp -o "cpp-$version-O0.ll"
done
