package clang

import (
	"cmp"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// headerFlags makes clang search the C library of a cross compiler, in place of the host's.
// Clang's own headers, such as stddef.h, stay in front.
func (t *toolchains) headerFlags(d driver, args []string, command Command) []string {
	specs, _ := lastWith(slices.DeleteFunc(slices.Clone(args), func(flag string) bool {
		return flag != "-specs=nano.specs" && flag != "-specs=picolibc.specs"
	}), "-specs=")
	sysroot, _ := lastWith(command.Flags, "--sysroot=")
	bare, cplusplus := isBareMetal(d.triple), isCPlusPlus(command)
	if slices.Contains(command.Flags, "-nostdinc") || slices.Contains(command.Flags, "-nostdlibinc") ||
		d.triple == "" && d.name != "musl-gcc" || !bare && sysroot != "" {
		return nil
	}
	if sysroot != "" {
		sysroot = command.resolve(sysroot)
	}
	key := strings.Join([]string{d.path, d.name, d.triple, specs, sysroot}, "\x00")
	dirs, known := t.headers[key]
	if !known {
		dirs = d.libraryHeaders(specs, sysroot)
		t.headers[key] = dirs
	}
	// Clang finds the C++ library of a hosted toolchain by itself, and a clang that builds firmware may have a library of its own.
	if cplusplus && !bare || len(dirs) == 0 && (!bare || d.family != gccFamily) {
		return nil
	}
	flags := []string{"-nostdlibinc"}
	for _, dir := range dirs {
		if library := newestIn(filepath.Join(dir, "c++")); cplusplus && library != "" {
			flags = append(flags, "-isystem"+library, "-isystem"+filepath.Join(library, d.triple))
		}
		flags = append(flags, "-idirafter"+dir)
	}
	return flags
}

// roots returns the folders in which the driver's toolchain may be installed.
func (d driver) roots() (roots []string) {
	if real, err := filepath.EvalSymlinks(d.path); d.path != "" && err == nil {
		roots = append(roots, filepath.Dir(filepath.Dir(real)), filepath.Dir(filepath.Dir(d.path)))
	}
	return append(roots, "/usr", "/usr/local")
}

// libraryHeaders looks in the usual folders for the driver's C library.
func (d driver) libraryHeaders(specs, sysroot string) []string {
	var candidates []string
	add := func(root string, subs ...string) {
		for _, sub := range subs {
			candidates = append(candidates, filepath.Join(root, filepath.FromSlash(strings.ReplaceAll(sub, "TRIPLE", d.triple))))
		}
	}
	if sysroot != "" {
		add(sysroot, "usr/include", "include")
	}
	for _, root := range d.roots() {
		switch {
		case d.name == "musl-gcc":
			native, _ := filepath.Glob(filepath.Join(root, "include", "*-linux-musl*"))
			candidates = append(candidates, native...)
			add(root, "musl/include", "lib/musl/include")
		case d.triple == emscripten:
			add(root, "emscripten/cache/sysroot/include", "share/emscripten/cache/sysroot/include")
		case specs == "picolibc.specs":
			add(root, "lib/picolibc/TRIPLE/include", "picolibc/TRIPLE/include", "picolibc/include")
		case strings.HasSuffix(d.triple, "-mingw32") && root != "/usr" && root != "/usr/local":
			add(root, "TRIPLE/include", "TRIPLE/sys-root/mingw/include", "include")
		default:
			add(root, "TRIPLE/include", "TRIPLE/sys-include", "lib/TRIPLE/include",
				"TRIPLE/sysroot/usr/include", "TRIPLE/libc/usr/include", "TRIPLE/sys-root/mingw/include")
		}
	}
	if isBareMetal(d.triple) && d.triple != "avr" && d.family == gccFamily {
		add("/usr", "include/newlib") // Debian shares it between targets
	}
	i := slices.IndexFunc(candidates, func(dir string) bool { return exists(filepath.Join(dir, "string.h")) })
	if i < 0 {
		return nil
	}
	dirs := []string{candidates[i]}
	switch {
	case specs == "nano.specs":
		dirs = []string{filepath.Join(dirs[0], "newlib-nano"), filepath.Join(dirs[0], "nano"), dirs[0]}
	case d.triple == emscripten:
		dirs = []string{filepath.Join(dirs[0], "compat"), dirs[0]}
	case strings.Contains(d.triple, "-linux-gnu") && dirs[0] == filepath.Join("/usr", d.triple, "include"):
		dirs = append(dirs, filepath.Join("/usr/include", d.triple), "/usr/include") // as Debian's cross compilers do
	}
	return slices.DeleteFunc(dirs, func(dir string) bool { return !exists(dir) })
}

// privateHeaders returns the folder of gcc's own headers, such as omp.h, or "".
func (d driver) privateHeaders() string {
	for _, root := range d.roots() {
		targets, _ := filepath.Glob(filepath.Join(root, "lib", "gcc*", cmp.Or(d.triple, "*-linux*")))
		for _, target := range targets {
			if version := newestIn(target); version != "" && exists(filepath.Join(version, "include", "stddef.h")) {
				return filepath.Join(version, "include")
			}
		}
	}
	return ""
}

// newestIn returns the entry of dir that is named after the highest version, or "".
func newestIn(dir string) string {
	versions := slices.DeleteFunc(namesIn(dir), func(name string) bool { return name[0] < '0' || name[0] > '9' })
	if len(versions) == 0 {
		return ""
	}
	major := func(version string) int { return strings.IndexByte(version+".", '.') }
	return filepath.Join(dir, slices.MaxFunc(versions, func(a, b string) int { return cmp.Or(major(a)-major(b), strings.Compare(a, b)) }))
}

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}

// stdintOverlay goes in front of clang's stdint.h. With no C library behind it, that one makes
// the fast types as narrow as it can, whatever the predefined macros say.
func stdintOverlay() string {
	each := func(text string) (all string) {
		for _, bits := range []string{"8", "16", "32"} {
			all += strings.ReplaceAll(text, "@", bits)
		}
		return all
	}
	return "#pragma once\n" + each(`#define int_fast@_t __narrow_int_fast@_t
#define uint_fast@_t __narrow_uint_fast@_t
`) + "#include_next <stdint.h>\n" + each(`#undef int_fast@_t
#undef uint_fast@_t
typedef __INT_FAST@_TYPE__ int_fast@_t;
typedef __UINT_FAST@_TYPE__ uint_fast@_t;
#define INT_FAST@_MAX __INT_FAST@_MAX__
#define INT_FAST@_MIN (-__INT_FAST@_MAX__ - 1)
#define UINT_FAST@_MAX __UINT_FAST@_MAX__
`)
}

// needsStdintOverlay reports whether the fast types were changed, and clang's stdint.h will not defer to a library's.
func (c Command) needsStdintOverlay() bool {
	_, changed := lastWith(c.Implied, "-D__INT_FAST8_TYPE__=")
	_, hasLibrary := lastWith(c.Implied, "-idirafter")
	return changed && !slices.Contains(c.Flags, "-nostdinc") && (!hasLibrary || isOn(c.Flags, "-ffreestanding", "-fhosted"))
}
