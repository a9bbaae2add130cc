#include <Arduino.h>

void setup() {
    pinMode(13, OUTPUT);
    pinMode(4, OUTPUT);
    pinMode(7, INPUT_PULLUP);
#ifdef UNDIVIDED
    TCCR0B = 0;
    TCNT0 = 0;
    TCCR0B = 1;
#endif
}

void loop() {
    digitalWrite(13, !digitalRead(13));
    delayMicroseconds(40);
    digitalWrite(4, digitalRead(13) && digitalRead(7));
    delay(3);
}
