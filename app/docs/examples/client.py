#!/usr/bin/env python3
"""Drives LCD Lab's window. Start it with `lcdlab --listen 4478`, then run `python3 client.py 4478`."""
import socket
import sys

port = int(sys.argv[1]) if len(sys.argv) > 1 else 4478
with socket.create_connection(("127.0.0.1", port)) as connection:
    replies = connection.makefile(encoding="utf-8")

    def send(statement):
        connection.sendall((statement + "\n").encode("utf-8"))
        reply = replies.readline().strip()
        if not reply or reply.startswith("error"):
            sys.exit(f"{statement}: {reply or 'the connection closed'}")
        return reply

    send("module 16x2")  # set-up first gives a fresh module
    send("cmd 0x38 0x0C 0x01")
    send('print "Hello, Python"')
    print("AC is", send("read status"))
