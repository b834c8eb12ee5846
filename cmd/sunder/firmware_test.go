package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/sunder/sunder/testdata/testtool"
)

const registersC = `#define AT(address) (*(volatile unsigned *)(address))
static void put(volatile unsigned *port, int i) { port[i] = 1; }
int main(void) {
  AT(0x40000000) = 1;
  AT(0x40000400) = 1;
  put(&AT(0x40000000), AT(0x40000004) ? 255 : 256);
  return *(int *)0x40000008;
}
`

func TestDeviceMemoryIsAssumedOrChecked(t *testing.T) {
	cProject(t, "main.c", registersC)
	const check = "check main.c --format json --show unproven --fail-on none"
	sunder(t, 0, check).finds("main.c:7 invalid-pointer").assumes("device-memory", "")
	sunder(t, 0, check+" --device-memory 0x40000000+0x400").finds("main.c:2 out-of-bounds", "main.c:5 invalid-pointer").assumesNothing()
	sunder(t, 0, check+" --device-memory 0x40000000-0x40000403").finds().assumesNothing()
	for _, bad := range []string{"0x10", "9-1", "1+0", "a-b"} {
		sunder(t, 2, check+" --device-memory "+bad).says("expected FIRST-LAST")
	}
	sunder(t, 2, check+" --device-memory 1-9,5+9").says("overlaps")
	sunder(t, 2, check+" --device-memory 0x40000000+4 -- --target=avr").says("beyond the target's 16-bit addresses")
	sunder(t, 2, check+" --interrupt tick").says("--interrupt tick: no input defines")
}

func TestANamedHandlerRunsAtAnyTime(t *testing.T) {
	cProject(t, "main.c", "static unsigned step = 1, table[4], n;\nvoid tick(void) { step = 0; table[n++ & 7] = 1; }\nint main(void) { return 8 / step; }\n")
	const check = "check main.c --format json --show unproven --fail-on none"
	sunder(t, 0, check).finds()
	sunder(t, 0, check+" --interrupt tick").finds("main.c:2 out-of-bounds", "main.c:3 division-by-zero")
}

func TestTheFirmwareExample(t *testing.T) {
	example, err := filepath.Abs(filepath.Join(checkout, "testdata", "firmware"))
	must(t, err)
	cProject(t)
	must(t, os.CopyFS(".", os.DirFS(example)))
	const check = "check . --format json --show unproven --fail-on none --device-memory 0x40000000-0x5fffffff,0xe000e000+0x1000"
	sunder(t, 0, check).finds("main.c:17 out-of-bounds", "startup.c:8 out-of-bounds").assumesNothing()
	save(t, "main.c", strings.Replace(readPage(t, "main.c"), "n <= sizeof", "n < sizeof", 1))
	sunder(t, 0, check).finds("startup.c:8 out-of-bounds")

	testtool.Need(t, "arm-none-eabi-gcc")
	if said, err := exec.Command(testtool.Need(t, "make")).CombinedOutput(); err != nil {
		t.Errorf("the example does not build: %v\n%s", err, said)
	}
}
