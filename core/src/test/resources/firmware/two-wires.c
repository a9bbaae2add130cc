/* A backpack on two ordinary pins. It waits for SCL, stops if nobody answers, and polls the busy flag. */
#include <avr/io.h>
#include <util/delay.h>

#define SCL (1 << PB1)
#define SDA (1 << PB6)

static void line(uint8_t pin, uint8_t high) {
    DDRB = high ? DDRB & ~pin : DDRB | pin;
    while (pin == SCL && high && !(PINB & SCL)) {
    }
    _delay_us(2);
}

static uint16_t nine_bits(uint16_t out) {
    uint16_t in = 0;
    for (uint16_t bit = 0x100; bit; bit >>= 1) {
        line(SDA, (out & bit) != 0);
        line(SCL, 1);
        in |= PINB & SDA ? bit : 0;
        line(SCL, 0);
    }
    return in;
}

static uint8_t exchange(uint8_t reading, uint8_t byte) {
    line(SDA, 0);
    line(SCL, 0);
    if (nine_bits((0x3F << 1 | reading) << 1 | 1) & 1) {
        line(SDA, 0), line(SCL, 1), line(SDA, 1);
        for (;;) {
        }
    }
    uint8_t in = nine_bits(byte << 1 | 1) >> 1;
    line(SDA, 0), line(SCL, 1), line(SDA, 1);
    return in;
}

static uint8_t pulse(uint8_t port) {
    exchange(0, port | 8);
    exchange(0, port | 12);
    uint8_t in = port & 2 ? exchange(1, 0xFF) : 0;
    exchange(0, port | 8);
    return in;
}

static void send(uint8_t rs, uint8_t byte) {
    pulse(rs | (byte & 0xF0));
    pulse(rs | byte << 4);
    for (uint8_t busy = 1; busy; pulse(0xF2)) {
        busy = pulse(0xF2) & 0x80;
    }
}

int main(void) {
    for (uint8_t round = 0; round < 4; round++) {
        _delay_ms(20);
        pulse(round < 3 ? 0x30 : 0x20);
    }
    send(0, 0x28);
    send(0, 0x0C);
    send(0, 0x01);
    for (const char *text = "Two wires"; *text; text++) {
        send(1, *text);
    }
    for (;;) {
    }
}
