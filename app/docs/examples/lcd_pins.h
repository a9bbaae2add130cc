/* The pins of the display. On a microcontroller you write these functions yourself; lcd_pins.c is LCD Lab's version. */
#ifndef LCD_PINS_H
#define LCD_PINS_H

void lcd_set_rs(int level);
void lcd_set_rw(int level);
void lcd_set_e(int level);
/* Sets DB7 to DB0. With 4-bit wiring, give (nibble << 4) | 0x0F, because DB3 to DB0 float high. */
void lcd_set_data(int levels);
/* Reads DB7 to DB0. The display drives them while R/W and E are high. */
int lcd_get_data(void);

#endif
