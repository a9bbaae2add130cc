/* Runs a flash image in simavr: harness DEVICE FILE steps|pins CYCLES. Lines for the test start with "=". */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <simavr/avr_ioport.h>
#include <simavr/avr_twi.h>
#include <simavr/sim_avr.h>

static avr_t *avr;
static int port_written, selected, last_byte;

static void on_port(avr_irq_t *irq, uint32_t value, void *unused) { port_written = 1; }

static void no_sleep(avr_t *avr, avr_cycle_count_t cycles) {}

/* A device at 0x27 that gives back the last byte that it was sent. */
static void on_twi(avr_irq_t *irq, uint32_t value, void *input) {
    avr_twi_msg_t message = ((avr_twi_msg_irq_t){.u.v = value}).u.twi;
    if (message.msg & TWI_COND_START) selected = message.addr >> 1 == 0x27;
    if (!selected) return;
    if (message.msg & TWI_COND_WRITE) printf("=i2c %d\n", last_byte = message.data);
    if (message.msg & (TWI_COND_START | TWI_COND_WRITE))
        avr_raise_irq(input, avr_twi_irq_msg(TWI_COND_ACK, message.addr, 1));
    if (message.msg & TWI_COND_READ) avr_raise_irq(input, avr_twi_irq_msg(TWI_COND_READ, message.addr, last_byte));
}

static void print_bytes(int first, int last) {
    for (int address = first; address <= last; address++) printf("%02x", avr->data[address]);
    puts("");
}

static void steps(avr_cycle_count_t end) {
    while (avr->cycle < end && avr_run(avr) == cpu_Running) {
        int sreg = 0;
        for (int bit = 0; bit < 8; bit++) sreg |= !!avr->sreg[bit] << bit;
        printf("=step cycle %lu pc %d sreg %d sp %d ", avr->cycle, avr->pc, sreg,
               avr->data[R_SPL] | avr->data[R_SPH] << 8);
        print_bytes(0, 31);
    }
    printf("=step RAM ");
    print_bytes(0x100, avr->ramend);
}

static void print_pins(avr_cycle_count_t cycle) {
    static unsigned long outputs, latches;
    unsigned long ddr = 0, port = 0;
    for (int index = 0; index < 4; index++) {
        avr_ioport_state_t state = {0};
        avr_ioctl(avr, AVR_IOCTL_IOPORT_GETSTATE('A' + index), &state);
        ddr |= (unsigned long)state.ddr << 8 * index;
        port |= (unsigned long)state.port << 8 * index;
    }
    if (ddr != outputs || port != latches) printf("=pins %lu %lu %lu\n", cycle, outputs = ddr, latches = port);
    port_written = 0;
}

static void pins(avr_cycle_count_t end) {
    for (char name = 'A'; name <= 'D'; name++) {
        avr_irq_t *irqs = avr_io_getirq(avr, AVR_IOCTL_IOPORT_GETIRQ(name), 0);
        if (!irqs) continue;
        avr_irq_register_notify(irqs + IOPORT_IRQ_REG_PORT, on_port, NULL);
        avr_irq_register_notify(irqs + IOPORT_IRQ_DIRECTION_ALL, on_port, NULL);
    }
    avr_irq_t *twi = avr_io_getirq(avr, AVR_IOCTL_TWI_GETIRQ(0), 0);
    avr_irq_register_notify(twi + TWI_IRQ_OUTPUT, on_twi, twi + TWI_IRQ_INPUT);
    while (avr->cycle < end && (avr->state == cpu_Running || avr->state == cpu_Sleeping)) {
        int running = avr->interrupts.running_ptr;
        avr_run(avr);
        if (port_written) print_pins(avr->cycle);
        /* simavr enters an interrupt in no time. The datasheet says four cycles. */
        if (avr->interrupts.running_ptr > running) avr->cycle += 4;
    }
}

int main(int count, char **arguments) {
    avr = avr_make_mcu_by_name(arguments[1]);
    avr_init(avr);
    avr->frequency = 16000000;
    avr->sleep = no_sleep;
    avr->codeend = avr->flashend;
    if (!fread(avr->flash, 1, avr->flashend + 1, fopen(arguments[2], "rb"))) return 1;
    (strcmp(arguments[3], "steps") ? pins : steps)(atol(arguments[4]));
    return 0;
}
