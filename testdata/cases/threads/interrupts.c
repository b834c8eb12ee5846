// Handlers are found by attribute, by vector table, by name and by a stored address. Each may run at any time, again and again.
// flags: -- --target=thumbv7m-none-eabi -ffreestanding
#include <stdint.h>

static uint8_t inbox[8], ring[8], count, head;
static int step = 1, steady, nested = 1;
static volatile uint8_t line;

__attribute__((interrupt)) void by_attribute(void) { inbox[count++] = line; } // want unproven out-of-bounds

static void by_table(void) {
    ring[head++ & 7] = line;
    step = nested = 0;
}

void SysTick_Handler(void) {
    nested = 2;
    line = 8 / nested; // want unproven division-by-zero
}

static void by_address(void) { line = 8 / line; } // want unproven division-by-zero

int main(void) {
    *(volatile uint32_t *)0x20000040 = (uint32_t)by_address;
    for (;;) {
        step = 2;
        line = 8 / steady;
        line = 8 / step; // want unproven division-by-zero
    }
}

static void reset(void) {
    steady = 4;
    main();
}

__attribute__((used, section(".isr_vector"))) static void (*const vectors[])(void) = {reset, by_table};
