/* A driver for any wiring. Each pin is a macro such as -DRS=B,4. RW makes it poll, and D0 gives it an 8-bit bus. */
#include <avr/io.h>
#include <util/delay.h>

#define SET_(reg, port, bit, on) do { if (on) reg##port |= 1 << bit; else reg##port &= ~(1 << bit); } while (0)
#define SET(reg, pin, on) SET_(reg, pin, on)
#define GET_(port, bit) (PIN##port >> bit & 1)
#define GET(pin) GET_(pin)
#ifndef CLEAR_MS
#define CLEAR_MS 2
#endif

void lcd_start(void);
void lcd_send(uint8_t rs, uint8_t byte);
void lcd_print(const char *text);
