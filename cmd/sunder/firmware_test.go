package main

import "testing"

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
