#include <stdint.h>

extern uint32_t stack_top, bss_start, bss_end;
int main(void);
void uart_irq(void);

void reset(void) {
    for (uint32_t *word = &bss_start; word < &bss_end; word++) *word = 0;
    main();
}

__attribute__((used, section(".vectors"))) static void (*const vectors[17])(void) = {
    (void (*)(void))&stack_top, reset, [16] = uart_irq,
};
