/* One timer interrupts a busy main loop. SETUP and VECTOR say which, and how. */
#include <avr/interrupt.h>
#include <avr/io.h>

#ifndef TIMSK0
#define TIMSK0 TIMSK
#define TIMSK1 TIMSK
#define TIMSK2 TIMSK
#define TCCR0B TCCR0
#define TCCR2B TCCR2
#endif

ISR(VECTOR) { PORTB++; }

int main(void) {
    DDRB = 0xFF;
    SETUP;
    sei();
    /* An interrupt waits for the running instruction, so most of these take one cycle. */
    for (;;) __asm__ volatile(".rept 1000\n nop\n .endr");
}
