"""A stand-in for the smbus module. It sends a PCF8574 backpack's bytes to LCD Lab's window.

Put this file beside your program, and start the window with `lcdlab --listen 4478`. Your driver needs no change.
If it imports smbus2, call this file smbus2.py. The environment variables LCDLAB_PORT and LCDLAB_MODULE choose
another port and another module, such as 20x4.
"""
import errno
import os
import socket


class SMBus:
    def __init__(self, bus=None):
        self._connection = socket.create_connection(("127.0.0.1", int(os.environ.get("LCDLAB_PORT", 4478))))
        self._connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self._replies = self._connection.makefile(encoding="utf-8")
        self._send("module " + os.environ.get("LCDLAB_MODULE", "16x2"), "realtime on")

    def write_byte(self, address, value):
        self._write(address, [value])

    # A PCF8574 has no registers, so the register's number goes to its port like any other byte.
    def write_byte_data(self, address, register, value):
        self._write(address, [register, value])

    def write_i2c_block_data(self, address, register, values):
        self._write(address, [register, *values])

    def write_block_data(self, address, register, values):
        self._write(address, [register, len(values), *values])

    def read_byte(self, address):
        return int(self._transaction(address, "i2c read"), 16)

    def close(self):
        self._replies.close()
        self._connection.close()

    def __enter__(self):
        return self

    def __exit__(self, *error):
        self.close()

    def _write(self, address, values):
        self._transaction(address, "i2c " + " ".join(str(value & 0xFF) for value in values))

    def _transaction(self, address, statement):
        if not (0x20 <= address <= 0x27 or 0x38 <= address <= 0x3F):
            raise OSError(errno.EIO, f"no backpack has the address {address:#04x}")
        # At 100 kHz, the start, the address byte and the stop take 110 microseconds.
        return self._send("wait 110us", statement)

    def _send(self, *statements):
        self._connection.sendall("".join(line + "\n" for line in statements).encode("utf-8"))
        for line in statements:
            reply = self._replies.readline().strip()
            if not reply or reply.startswith("error"):
                raise OSError(errno.EIO, f"{line}: {reply or 'LCD Lab closed the connection'}")
        return reply
