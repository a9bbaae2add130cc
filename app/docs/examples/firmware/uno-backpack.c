/*
 * An Arduino Uno that counts seconds on a display with a PCF8574 backpack. SDA is on A4, and SCL is on A5.
 *
 * avr-gcc -mmcu=atmega328p -Os -gdwarf-2 uno-backpack.c -o uno-backpack.elf
 */
#define F_CPU 16000000UL
#include <avr/io.h>
#include <stdlib.h>
#include <util/delay.h>

#define ADDRESS 0x27

/* The backpack's port. Its upper four bits are DB4 to DB7. */
#define RS 0x01
#define E 0x04
#define BACKLIGHT 0x08

static void twi(uint8_t action) {
    TWCR = (1 << TWINT) | (1 << TWEN) | action;
    while (action == (1 << TWSTO) ? TWCR & (1 << TWSTO) : !(TWCR & (1 << TWINT))) {
    }
}

static void twi_write(uint8_t byte) {
    TWDR = byte;
    twi(0);
}

/* Each byte on the bus takes 90 microseconds, which is all the waiting that most instructions need. */
static void send_nibble(uint8_t port) {
    twi(1 << TWSTA);
    twi_write(ADDRESS << 1);
    twi_write(port | BACKLIGHT);
    twi_write(port | BACKLIGHT | E);
    twi_write(port | BACKLIGHT);
    twi(1 << TWSTO);
}

static void send(uint8_t rs, uint8_t byte) {
    send_nibble(rs | (byte & 0xF0));
    send_nibble(rs | (byte << 4));
}

static void print(const char *text) {
    while (*text) {
        send(RS, *text++);
    }
}

int main(void) {
    char digits[8];
    TWBR = 72; /* 100 kHz */
    _delay_ms(50);
    for (uint8_t round = 0; round < 3; round++) {
        send_nibble(0x30);
        _delay_ms(5);
    }
    send_nibble(0x20);
    send(0, 0x28); /* 4 bits, 2 lines */
    send(0, 0x0C); /* display on */
    send(0, 0x01); /* clear */
    _delay_ms(2);
    print("Hello, backpack!");
    for (unsigned seconds = 0;; seconds++) {
        send(0, 0xC0); /* the start of row 2 */
        print(utoa(seconds, digits, 10));
        print(" s");
        _delay_ms(1000);
    }
}
