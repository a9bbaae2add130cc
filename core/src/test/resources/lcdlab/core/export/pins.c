/* Stub pins for the C export: they print what the program does as an .lcd script. */
#include <stdio.h>

void lcd_run(void);

void lcd_set_rs(int level) { printf("pins RS=%d\n", level); }
void lcd_set_e(int level) { printf("pins E1=%d\n", level); }
void lcd_set_e2(int level) { printf("pins E2=%d\n", level); }
void lcd_delay_us(unsigned us) { printf("wait %uus\n", us); }

/* With four wires, DB0-DB3 float high. */
void lcd_set_data(unsigned value) { printf("pins DB=%u\n", WIRES == 4 ? value << 4 | 0x0F : value); }

int main(void)
{
    lcd_run();
    return 0;
}
