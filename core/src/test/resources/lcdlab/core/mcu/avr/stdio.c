/* Prints through the display driver of avr-libc's stdiodemo. */
#include <stdio.h>

#include "lcd.h"

static FILE lcd = FDEV_SETUP_STREAM(lcd_putchar, NULL, _FDEV_SETUP_WRITE);

int main(void) {
    lcd_init();
    for (long n = 1;; n *= -7) fprintf(&lcd, "n = %ld\n", n);
}
