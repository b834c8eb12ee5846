package clang

import (
	"slices"
	"strings"
)

// longWithValue are gcc's long spellings of the flags that take a value.
var longWithValue = map[string]string{
	"--include": "-include", "--imacros": "-imacros", "--define-macro": "-D", "--undefine-macro": "-U",
	"--include-directory": "-I", "--include-directory-after": "-idirafter", "--include-prefix": "-iprefix",
	"--include-with-prefix": "-iwithprefix", "--include-with-prefix-after": "-iwithprefix", "--include-with-prefix-before": "-iwithprefixbefore",
	"--language": "-x", "--output": "-o", "--std": "-std=", "--stdlib": "-stdlib=", "--machine": "-m", "--specs": "-specs=", "-specs": "-specs=",
	"--target": "--target=",
}

var longAlone = map[string]string{
	"--ansi": "-ansi", "--trigraphs": "-trigraphs", "--no-standard-includes": "-nostdinc", "--optimize": "-O", "--compile": "-c",
	"--signed-char": "-fsigned-char", "--unsigned-char": "-funsigned-char", "--short-enums": "-fshort-enums", "--wrapv": "-fwrapv",
	"--freestanding": "-ffreestanding", "-fplan9-extensions": "-fms-extensions",
}

// plainSpelling unwraps the flags, spells each in its short form, and joins -iprefix to the flags that use it.
func plainSpelling(args []string) (flags []string) {
	prefix := ""
	for args = shortSpelling(unwrap(args)); len(args) > 0; {
		name, value, rest := nextFlag(args)
		switch name {
		case "-iprefix":
			prefix = value
		case "-iwithprefixbefore":
			flags = append(flags, "-I", prefix+value)
		case "-iwithprefix":
			flags = append(flags, "-idirafter", prefix+value)
		default:
			flags = append(flags, args[:len(args)-len(rest)]...)
		}
		args = rest
	}
	return flags
}

func shortSpelling(args []string) (flags []string) {
	for i := 0; i < len(args); i++ {
		name, value, attached := strings.Cut(args[i], "=")
		short, takesValue := longWithValue[name]
		switch {
		case slices.Contains(takesNext, args[i]) && i+1 < len(args):
			flags = append(flags, args[i], args[i+1])
			i++
		case takesValue && (attached || i+1 < len(args)):
			if !attached {
				i++
				value = args[i]
			}
			if slices.Contains(takesNext, short) {
				flags = append(flags, short, value)
			} else {
				flags = append(flags, short+value)
			}
		case longAlone[name] != "":
			flags = append(flags, longAlone[name]+value)
		case strings.HasPrefix(name, "--machine-"):
			flags = append(flags, "-m"+strings.TrimPrefix(args[i], "--machine-"))
		default:
			flags = append(flags, args[i])
		}
	}
	return flags
}

// lastWith returns the rest of the last flag that starts with prefix.
func lastWith(flags []string, prefix string) (value string, found bool) {
	for _, flag := range slices.Backward(flags) {
		if value, found = strings.CutPrefix(flag, prefix); found {
			return value, true
		}
	}
	return "", false
}

// isOn reports whether the last of a flag and its opposites is the flag.
func isOn(flags []string, flag string, opposites ...string) (on bool) {
	for _, f := range flags {
		on = f == flag || on && !slices.Contains(opposites, f)
	}
	return on
}

// OptimiserMacros returns flags that define the macros which the -O flag among args would.
func OptimiserMacros(args []string) (macros []string) {
	level := "0"
	for args = plainSpelling(args); len(args) > 0; {
		var name string
		if name, _, args = nextFlag(args); optimisation().MatchString(name) {
			level = name[2:]
		}
	}
	if level == "0" {
		return nil
	}
	if level == "s" || level == "z" {
		macros = append(macros, "-D__OPTIMIZE_SIZE__")
	}
	return append(macros, "-D__OPTIMIZE__", "-U__NO_INLINE__")
}

var optimisation = pattern(`-O(\d*|[szg]|fast)`)
