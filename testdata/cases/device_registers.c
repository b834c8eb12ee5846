// A volatile access at a constant address is a device register, however the address gets there.
#include <stdint.h>
#include <string.h>
struct port { volatile uint32_t mode, pins[4]; uint32_t plain; };
#define PORT_A ((struct port *)0x48000000u)
#define PORT_B ((struct port *)0xe0001000u)
#define REGISTER(address) (*(volatile uint32_t *)(uintptr_t)(address))

static struct port *const ports[] = {PORT_A, PORT_B};
static struct { struct port *port; } handle, forgotten;

static void set(struct port *port, unsigned pin) { port->pins[pin & 3] = 1; }
static uint32_t status(uintptr_t base) { return REGISTER(base + 8); }

int main(void) {
    REGISTER(0x4002104cu) |= 1;
    set(PORT_A, 1);
    handle.port = PORT_B;
    set(handle.port, status(0x40004400u) + status(0xa0000000u));
    for (uint8_t i = 0; i < 8; i++) REGISTER(0x40010000u + 4 * i) = 0;
    switch (ports[PORT_A->mode & 1]->mode) {
    case 1: return PORT_A->plain; // want unproven invalid-pointer
    case 2: memset((void *)0x20000000, 0, 8); // want unproven invalid-pointer
        break;
    case 3: return PORT_A->pins[PORT_A->mode]; // want unproven out-of-bounds
    case 4: return forgotten.port->mode; // want unproven null-dereference
    case 5: return 1 / PORT_B->mode; // want unproven division-by-zero
    case 6: ((void (*)(void))0x1fff0000)(); // want unproven invalid-call
        break;
    case 7: return REGISTER(PORT_A->mode); // want unproven invalid-pointer
    }
    return 0;
}
