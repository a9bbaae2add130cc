#include "lcd.h"
#include <avr/interrupt.h>
#include <avr/wdt.h>

#ifndef BEFORE
#define BEFORE
#endif
#ifdef BUZZER
ISR(TIMER1_COMPA_vect) { SET(PORT, BUZZER, !GET(BUZZER)); }
#endif

int main(void) {
#ifdef BUZZER
    SET(DDR, BUZZER, 1);
    OCR1A = 9000;
    TCCR1B = 1 << WGM12 | 1;
    TIMSK1 = 1 << OCIE1A;
    sei();
#endif
    BEFORE;
    lcd_start();
    lcd_print(TEXT);
    for (;;) {
    }
}
