/* Some seconds of 32-bit arithmetic after a greeting. It then sleeps with interrupts off, which ends simavr. */
#include "lcd.h"
#include <avr/sleep.h>

volatile uint32_t result;

int main(void) {
    lcd_start();
    lcd_print("Working");
    OCR1A = F_CPU / 1024 - 1;
    TCCR1B = 1 << WGM12 | 5;
    uint32_t x = 1;
    for (uint8_t seconds = 0; seconds < SECONDS; seconds++) {
        while (!(TIFR1 & 1 << OCF1A)) {
            x = x * 1664525 + 1013904223;
            result += x % 1009 ^ x >> 7;
        }
        TIFR1 = 1 << OCF1A;
    }
    sleep_mode();
}
