#include <Arduino.h>
#include <Wire.h>

void setup() {
    DDRD = 0xFF;
    Wire.begin();
    for (byte value = 0x41; value < 0x48; value++) {
        Wire.beginTransmission(0x27);
        Wire.write(value);
        Wire.write(~value);
        PORTD = Wire.endTransmission();
        Wire.requestFrom(0x27, 1);
        PORTD = Wire.read();
    }
}

void loop() {}
