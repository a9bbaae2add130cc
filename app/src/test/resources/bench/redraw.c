/* Rewrites a row without a pause, which fills the history as fast as a display allows. */
#include "lcd.h"
#include <stdlib.h>

int main(void) {
    char digits[12];
    lcd_start();
    for (uint32_t count = 0;; count++) {
        lcd_send(0, 0x80);
        lcd_print(ultoa(count, digits, 10));
    }
}
