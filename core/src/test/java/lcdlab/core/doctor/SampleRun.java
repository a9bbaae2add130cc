package lcdlab.core.doctor;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import lcdlab.core.chip.Access;
import lcdlab.core.chip.Observer;
import lcdlab.core.chip.Opcode;
import lcdlab.core.chip.Pins;
import lcdlab.core.doctor.SampleProgram.Driver;
import lcdlab.core.doctor.SampleProgram.Operation;
import lcdlab.core.driver.Host;
import lcdlab.core.module.Backpack;
import lcdlab.core.module.Bus;
import lcdlab.core.module.LcdModule;
import lcdlab.core.module.Setup;
import lcdlab.core.timeline.Recorder;
import lcdlab.core.timeline.Timeline;
import lcdlab.core.units.Units;

/** Sends a {@link SampleProgram} to a module, through wires that may be faulty. */
final class SampleRun implements Bus {
    private final Driver driver;
    private final Recorder recorder;
    private final IntUnaryOperator wires;
    /** The program's own pins, before the wires change them. */
    private final LcdModule outputs;

    final Host host;
    /** The backpack that the program is written for. */
    Backpack backpack = Backpack.COMMON;

    SampleRun(SampleProgram program, Setup setup, IntUnaryOperator wires) {
        driver = program.driver();
        recorder = new Recorder(setup);
        outputs = new LcdModule(setup, Observer.NONE);
        this.wires = wires;
        host = new Host(this, 0);
        host.setPaced(false);
    }

    SampleRun(SampleProgram program) {
        this(program, program.setup(), IntUnaryOperator.identity());
    }

    Timeline run(List<Operation> operations) {
        operations.forEach(this::send);
        return recorder.timeline(host.time());
    }

    void send(Operation operation) {
        switch (operation.kind()) {
            case PAUSE -> host.pause(operation.value());
            case SELECT -> host.select(operation.code());
            case LONE_NIBBLE -> {
                nibble(Access.INSTRUCTION, operation.code());
                host.pause(100 * Units.MICROSECOND);
            }
            case INSTRUCTION, DATA -> {
                sendWithoutWait(operation);
                boolean slow = operation.kind() == SampleProgram.Kind.INSTRUCTION
                        && operation.code() < Opcode.ENTRY_MODE_SET.bit();
                host.pause(slow ? 2 * Units.MILLISECOND : driver == Driver.EVEN_NIBBLES ? 0 : 50 * Units.MICROSECOND);
            }
        }
    }

    void sendWithoutWait(Operation operation) {
        Access access = operation.kind() == SampleProgram.Kind.DATA ? Access.WRITE_DATA : Access.INSTRUCTION;
        if (driver.isFourBit()) {
            nibble(access, operation.code() >> 4);
            nibble(access, operation.code() & 0xF);
        } else {
            host.transfer(access, operation.code());
        }
    }

    void nibble(Access access, int nibble) {
        if (driver == Driver.BACKPACK) {
            for (int enable : new int[] {0, Pins.E, 0}) {
                int pins = access.pins() | enable | (nibble << 4) | Pins.LOW_NIBBLE;
                host.i2c(IntStream.range(0, 256)
                        .filter(port -> Backpack.withoutPort(backpack.write(0, port)) == pins)
                        .findFirst()
                        .orElseThrow());
            }
        } else {
            host.nibble(access, nibble);
            host.pause(driver == Driver.EVEN_NIBBLES ? 100 * Units.MICROSECOND : 0);
        }
    }

    @Override
    public void drive(long time, int pins) {
        outputs.drive(time, pins);
        recorder.drive(time, wires.applyAsInt(pins));
    }

    @Override
    public LcdModule module() {
        return outputs;
    }
}
