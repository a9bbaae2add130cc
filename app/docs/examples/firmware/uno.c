/*
 * An Arduino Uno with a display, a button and a potentiometer.
 * The display is wired as in Arduino's tutorials: RS to pin 12, E to pin 11, and DB4 to DB7 to pins 5, 4, 3 and 2.
 * The button is between pin 7 and ground. The potentiometer is on A0.
 *
 * avr-gcc -mmcu=atmega328p -Os -gdwarf-2 uno.c -o uno.elf
 */
#define F_CPU 16000000UL
#include <avr/io.h>
#include <stdlib.h>
#include <util/delay.h>

#define RS (1 << PB4)
#define E (1 << PB3)
#define BUTTON (1 << PD7)

static void send_nibble(uint8_t nibble) {
    for (uint8_t bit = 0; bit < 4; bit++) {
        uint8_t pin = 1 << (PD5 - bit);
        PORTD = nibble & (1 << bit) ? PORTD | pin : PORTD & ~pin;
    }
    PORTB |= E;
    _delay_us(1);
    PORTB &= ~E;
    _delay_us(50);
}

static void send(uint8_t rs, uint8_t byte) {
    PORTB = (PORTB & ~RS) | rs;
    send_nibble(byte >> 4);
    send_nibble(byte);
}

static void print(const char *text) {
    while (*text) {
        send(RS, *text++);
    }
}

static void print_serial(const char *text) {
    while (*text) {
        while (!(UCSR0A & (1 << UDRE0))) {
        }
        UDR0 = *text++;
    }
}

static void start_display(void) {
    DDRB |= RS | E;
    DDRD |= (1 << PD5) | (1 << PD4) | (1 << PD3) | (1 << PD2);
    _delay_ms(50);
    for (uint8_t round = 0; round < 3; round++) {
        send_nibble(0x3);
        _delay_ms(5);
    }
    send_nibble(0x2);
    send(0, 0x28); /* 4 bits, 2 lines */
    send(0, 0x0C); /* display on */
    send(0, 0x01); /* clear */
    _delay_ms(2);
}

static int read_potentiometer(void) {
    ADMUX = 1 << REFS0;
    ADCSRA = (1 << ADEN) | (1 << ADSC) | 7;
    while (ADCSRA & (1 << ADSC)) {
    }
    return ADC;
}

int main(void) {
    char digits[8];
    int presses = 0;
    uint8_t was_down = 0;
    PORTD |= BUTTON; /* the pull-up */
    UBRR0 = 103;     /* 9600 baud */
    UCSR0B = 1 << TXEN0;
    start_display();
    print("Hello, Uno!");
    print_serial("Ready\r\n");
    for (;;) {
        uint8_t down = !(PIND & BUTTON);
        if (down && !was_down) {
            presses++;
            print_serial("Pressed\r\n");
        }
        was_down = down;
        send(0, 0xC0); /* the start of row 2 */
        print("A0=");
        print(itoa(read_potentiometer(), digits, 10));
        print(" Key=");
        print(itoa(presses, digits, 10));
        print("   ");
        _delay_ms(50);
    }
}
