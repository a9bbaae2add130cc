#!/usr/bin/env python3
"""An ordinary driver for a display with a backpack. It knows nothing of LCD Lab, and runs on a Raspberry Pi too."""
from time import sleep

import smbus

ADDRESS = 0x27
RS, E, BACKLIGHT = 0x01, 0x04, 0x08
bus = smbus.SMBus(1)


def nibble(value, rs=0):
    port = value << 4 | rs | BACKLIGHT
    for levels in (port, port | E, port):
        bus.write_byte(ADDRESS, levels)


def byte(value, rs=0):
    nibble(value >> 4, rs)
    nibble(value & 0x0F, rs)


for wake_up in (0x3, 0x3, 0x3, 0x2):
    nibble(wake_up)
    sleep(0.005)
for instruction in (0x28, 0x0C, 0x06, 0x01):
    byte(instruction)
sleep(0.002)  # Clear display takes 1.52 ms.
for character in "Hello, Python":
    byte(ord(character), RS)
