/*
 * Pin functions that drive LCD Lab's window. Start it with `lcdlab --listen 4478`. The environment variables
 * LCDLAB_PORT and LCDLAB_MODULE choose another port and another module, such as 20x4.
 */
#define _POSIX_C_SOURCE 200809L
#include "lcd_pins.h"

#include <arpa/inet.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>

static int connection;
static FILE *replies;

static const char *setting(const char *name, const char *usual) {
    return getenv(name) ? getenv(name) : usual;
}

/* Waits for the reply to the line that was just sent, and gives the byte in it, or 0 for "ok". */
static int reply(void) {
    char line[1024];
    if (!fgets(line, sizeof line, replies) || strncmp(line, "error", 5) == 0) {
        fprintf(stderr, "LCD Lab: %s", feof(replies) || ferror(replies) ? "the connection closed\n" : line);
        exit(1);
    }
    return (int) strtol(line, NULL, 16);
}

/* The connection, which is made when it is first needed. */
static int lab(void) {
    if (!replies) {
        struct sockaddr_in address = {0};
        address.sin_family = AF_INET;
        address.sin_port = htons(atoi(setting("LCDLAB_PORT", "4478")));
        address.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
        connection = socket(AF_INET, SOCK_STREAM, 0);
        if (connect(connection, (struct sockaddr *) &address, sizeof address) != 0) {
            perror("LCD Lab is not listening");
            exit(1);
        }
        replies = fdopen(connection, "r");
        dprintf(connection, "module %s\n", setting("LCDLAB_MODULE", "16x2"));
        reply();
        dprintf(connection, "realtime on\n");
        reply();
    }
    return connection;
}

static void set(const char *pin, int value) {
    dprintf(lab(), "pins %s=%d\n", pin, value);
    reply();
}

void lcd_set_rs(int level) { set("RS", level != 0); }

void lcd_set_rw(int level) { set("RW", level != 0); }

void lcd_set_e(int level) { set("E", level != 0); }

void lcd_set_data(int levels) { set("DB", levels & 0xFF); }

int lcd_get_data(void) {
    dprintf(lab(), "read pins\n");
    return reply();
}
