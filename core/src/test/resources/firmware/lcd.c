#include "lcd.h"

#ifdef D0
#define BUS(reg, byte) do { SET(reg, D0, (byte) & 1); SET(reg, D1, (byte) & 2); SET(reg, D2, (byte) & 4); SET(reg, D3, (byte) & 8); HIGH(reg, byte); } while (0)
#else
#define BUS HIGH
#endif
#define HIGH(reg, byte) do { SET(reg, D4, (byte) & 16); SET(reg, D5, (byte) & 32); SET(reg, D6, (byte) & 64); SET(reg, D7, (byte) & 128); } while (0)

static uint8_t pulse(void) {
    SET(PORT, E, 1);
    _delay_us(1);
    uint8_t busy = GET(D7);
    SET(PORT, E, 0);
    _delay_us(1);
    return busy;
}

static void wait(void) {
#ifdef RW
    BUS(DDR, 0);
    BUS(PORT, PULL_UPS);
    SET(PORT, RS, 0);
    SET(PORT, RW, 1);
    for (uint8_t busy = 1; busy;) {
        busy = pulse();
#ifndef D0
        pulse();
#endif
    }
    SET(PORT, RW, 0);
    BUS(DDR, 0xFF);
#else
    _delay_us(50);
#endif
}

void lcd_send(uint8_t rs, uint8_t byte) {
    SET(PORT, RS, rs);
    BUS(PORT, byte);
    pulse();
#ifndef D0
    BUS(PORT, byte << 4);
    pulse();
#endif
    wait();
}

void lcd_print(const char *text) {
    while (*text) {
        lcd_send(1, *text++);
    }
}

void lcd_start(void) {
    BUS(DDR, 0xFF);
#ifndef FORGET_E
    SET(DDR, E, 1);
#endif
#ifndef FORGET_RS
    SET(DDR, RS, 1);
#endif
#ifdef RW
    SET(DDR, RW, 1);
#endif
    _delay_ms(20);
    for (uint8_t round = 0; round < 3; round++) {
        BUS(PORT, 0x30);
        pulse();
        _delay_ms(5);
    }
#ifdef D0
    lcd_send(0, 0x38);
#else
    BUS(PORT, 0x20);
    pulse();
    _delay_us(50);
    lcd_send(0, 0x28);
#endif
    lcd_send(0, 0x0C);
    lcd_send(0, 0x06);
    lcd_send(0, 0x01);
#ifndef RW
    _delay_ms(CLEAR_MS);
#endif
}
