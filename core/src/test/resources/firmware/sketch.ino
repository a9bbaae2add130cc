#include <Arduino.h>
#include "Glass.h"

Glass lcd;

void setup() {
  Serial.begin(9600);
  lcd.begin();
  lcd.print("Sum ");
  lcd.print(40 + 2);
  lcd.moveTo(0x30);
  lcd.print("lost");
  Serial.println("done");
}

void loop() {}
