// A small Arduino library. With BACKPACK it uses Wire, and otherwise the pins 12, 11, 5, 4, 3 and 2.
#include <Wire.h>

class Glass : public Print {
 public:
  void begin() {
#ifdef BACKPACK
    Wire.begin();
#else
    for (uint8_t pin = 2; pin <= 12; pin++) pinMode(pin, OUTPUT);
#endif
    delay(50);
    for (uint8_t round = 0; round < 4; round++) {
      nibble(0, round < 3 ? 3 : 2);
      delay(5);
    }
    send(0, 0x28);
    send(0, 0x0C);
    send(0, 0x01);
    delay(2);
  }
  void moveTo(uint8_t address) { send(0, 0x80 | address); }
  size_t write(uint8_t code) override {
    send(1, code);
    return 1;
  }

 private:
  void send(uint8_t rs, uint8_t byte) {
    nibble(rs, byte >> 4);
    nibble(rs, byte & 15);
  }
  void nibble(uint8_t rs, uint8_t bits) {
#ifdef BACKPACK
    for (uint8_t step = 0; step < 3; step++) {
      Wire.beginTransmission(BACKPACK);
      Wire.write(bits << 4 | 8 | (step == 1) << 2 | rs);
      Wire.endTransmission();
    }
#else
    digitalWrite(12, rs);
    for (uint8_t bit = 0; bit < 4; bit++) digitalWrite(5 - bit, bits >> bit & 1);
    digitalWrite(11, HIGH);
    digitalWrite(11, LOW);
    delayMicroseconds(100);
#endif
  }
};
