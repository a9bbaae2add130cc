/* Drives LCD Lab's window. Start it with `lcdlab --listen 4478`, then: cc client.c -o client && ./client 4478 */
#define _POSIX_C_SOURCE 200809L
#include <arpa/inet.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>

static int connection;
static FILE *replies;

static const char *send_statement(const char *statement) {
    static char reply[512];
    dprintf(connection, "%s\n", statement);
    if (!fgets(reply, sizeof reply, replies) || strncmp(reply, "error", 5) == 0) {
        fprintf(stderr, "%s: %s", statement, feof(replies) ? "the connection closed\n" : reply);
        exit(1);
    }
    return reply;
}

int main(int argc, char **argv) {
    struct sockaddr_in address = {0};
    address.sin_family = AF_INET;
    address.sin_port = htons(argc > 1 ? atoi(argv[1]) : 4478);
    address.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
    connection = socket(AF_INET, SOCK_STREAM, 0);
    if (connect(connection, (struct sockaddr *) &address, sizeof address) != 0) {
        perror("connect");
        return 1;
    }
    replies = fdopen(connection, "r");

    send_statement("module 16x2"); /* set-up first gives a fresh module */
    send_statement("cmd 0x38 0x0C 0x01");
    send_statement("print \"Hello, C\"");
    printf("AC is %s", send_statement("read status"));
    return 0;
}
