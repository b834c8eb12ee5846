CC = arm-none-eabi-gcc
CFLAGS = -mcpu=cortex-m4 -mthumb -Os -ffreestanding -Wall

echo.elf: main.o startup.o board.ld
	$(CC) $(CFLAGS) -nostdlib -T board.ld -o $@ main.o startup.o
