package clang

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func TestSafeFlags(t *testing.T) {
	for _, test := range []struct{ given, want string }{
		{"-DA -D B=1 -U C -Iinc -I inc2 -isystem sys -iquoteq", "-DA -DB=1 -UC -Iinc -Iinc2 -isystemsys -iquoteq"},
		{"-std=gnu23 -std=c++23 -ansi -m32 -funsigned-char -fwrapv -msse4.2", "-std=gnu2x -std=c++2b -ansi -m32 -funsigned-char -fwrapv -msse4.2"},
		{"-target arm-none-eabi --target=i386-linux -x c --sysroot /s --sysroot=/t", "--target=arm-none-eabi --target=i386-linux -xc --sysroot=/s --sysroot=/t"},
		{"-fvisibility=hidden", "-fvisibility=hidden"}, // it decides a library's entries
		{"-include config.h", "-Xpreprocessor -include -Xpreprocessor config.h"},
		{"-Xclang -include-pch -Xclang a.pch -Xclang -include -Xclang a.h", "-Xpreprocessor -include -Xpreprocessor a.h"},
		{"-Wp,-DA,-MD,deps.d -Xpreprocessor -DB", "-DA -DB"},
		{"-O2 -g3 -Wall -Werror -c a.c -o a.o -fPIC -flto -fconserve-stack -mno-fp-ret-in-387", ""},
		{"-MD -MF -Dfile -MJ x.json -o -Dfile -save-temps -ftime-trace --serialize-diagnostics x", ""},
		{"-fplugin=p.so -fpass-plugin=p.so -Xclang -load -Xclang p.so -mllvm -load=p.so -B dir --config=x.cfg -fmodules", ""},
		{"-x assembler -x ir --target=../x -I- -D", ""},
		// The compiler proper would read a value that starts with '@' as a file of flags.
		{"-I@flags -D@flags -march=@flags -include@flags", "-I./@flags -Xpreprocessor -include -Xpreprocessor ./@flags"},
	} {
		if got := strings.Join(SafeFlags(strings.Fields(test.given)), " "); got != test.want {
			t.Errorf("%s\n got %s\nwant %s", test.given, got, test.want)
		}
	}
}

func TestUserFlags(t *testing.T) {
	for _, test := range []struct{ given, kept, ignored string }{
		{"-DA -O2 -std=c99 -fno-builtin", "-DA -std=c99 -fno-builtin", "-O2"},
		{"-Wall -Werror -pedantic-errors -Wp,-DA", "-Wp,-DA", ""},
		{"-Xclang -O3 -Wp,-O1 --optimize=2 -mllvm -x", "", "-Xclang -O3 -Wp,-O1 --optimize=2 -mllvm -x"},
		{"-g0 -gline-tables-only -fsanitize=address -ftrivial-auto-var-init=zero", "", "-g0 -gline-tables-only -fsanitize=address -ftrivial-auto-var-init=zero"},
		{"-c -o a.o -MD -MF a.d -E", "", "-c -o a.o -MD -MF a.d -E"},
		{"-D O2 -I -O2 -target i386-linux", "-D O2 -I -O2 -target i386-linux", ""},
	} {
		kept, ignored, err := UserFlags(strings.Fields(test.given))
		if err != nil || strings.Join(kept, " ") != test.kept || strings.Join(ignored, " ") != test.ignored {
			t.Errorf("%s: kept %q, ignored %q, error %v", test.given, kept, ignored, err)
		}
	}
}

func TestUserFlagsReadResponseFilesAndAnchorPaths(t *testing.T) {
	t.Chdir(t.TempDir())
	write(t, "inc/a.h", "")
	write(t, "flags", "-Iinc -O2")
	here, _ := os.Getwd()
	kept, ignored, err := UserFlags([]string{"@flags"})
	if err != nil || !slices.Equal(kept, []string{"-I", filepath.Join(here, "inc")}) || !slices.Equal(ignored, []string{"-O2"}) {
		t.Errorf("kept %q, ignored %q, error %v", kept, ignored, err)
	}
}

func TestSplitWords(t *testing.T) {
	for _, test := range []struct {
		text    string
		windows bool
		want    []string
	}{
		{`cc  -DA=\"x\ y\" '-DB="\"' "-I$(x) \n" ""`, false, []string{"cc", `-DA="x y"`, `-DB="\"`, `-I$(x) \n`, ""}},
		{"a\\\nb\r\n#c", false, []string{"ab", "#c"}},
		{`C:\bin\cl.exe "-IC:\a b\\" -DA=\"it's\"`, true, []string{`C:\bin\cl.exe`, `-IC:\a b\`, `-DA="it's"`}},
	} {
		if got, err := splitWords(test.text, test.windows); err != nil || !slices.Equal(got, test.want) {
			t.Errorf("%s: got %q, %v", test.text, got, err)
		}
	}
}
