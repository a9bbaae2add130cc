/* An ordinary driver for an 8-bit bus. Build it with: cc hello_pins.c lcd_pins.c -o hello */
#define _DEFAULT_SOURCE
#include <stdio.h>
#include <unistd.h>

#include "lcd_pins.h"

static void write_byte(int rs, int value, int microseconds) {
    lcd_set_rs(rs);
    lcd_set_rw(0);
    lcd_set_data(value);
    lcd_set_e(1);
    lcd_set_e(0);
    usleep(microseconds);
}

static int read_status(void) {
    lcd_set_rs(0);
    lcd_set_rw(1);
    lcd_set_e(1);
    int status = lcd_get_data();
    lcd_set_e(0);
    return status;
}

int main(void) {
    write_byte(0, 0x38, 50);
    write_byte(0, 0x0C, 50);
    write_byte(0, 0x01, 2000);
    for (const char *text = "Hello, C"; *text; text++) {
        write_byte(1, *text, 50);
    }
    printf("AC is 0x%02X\n", read_status() & 0x7F);
    return 0;
}
