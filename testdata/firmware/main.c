// Echoes lines from a serial port, on a Cortex-M4.
#include <stdint.h>

struct uart { volatile uint32_t status, data, baud, control; };
#define UART ((struct uart *)0x40004400u)
#define IRQ_ENABLE (*(volatile uint32_t *)0xe000e100u)
enum { CAN_SEND = 1 << 7, ON_RECEIVE = 1 << 5 };

static uint8_t line[32];
static volatile uint8_t length, complete;

void uart_irq(void) {
    uint8_t c = (uint8_t)UART->data, n = length;
    if (c == '\n') {
        complete = 1;
    } else if (n <= sizeof line) {
        line[n] = c;
        length = n + 1;
    }
}

static void send(struct uart *port, uint8_t c) {
    while (!(port->status & CAN_SEND)) {}
    port->data = c;
}

int main(void) {
    UART->control = ON_RECEIVE;
    IRQ_ENABLE = 1;
    for (;;) {
        while (!complete) {}
        for (uint8_t i = 0; i < length && i < sizeof line; i++) send(UART, line[i]);
        length = complete = 0;
    }
}
