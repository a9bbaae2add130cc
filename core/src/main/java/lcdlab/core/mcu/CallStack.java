package lcdlab.core.mcu;

/**
 * The calls that have not returned. Each is kept with the stack pointer that it left, so that a program which drops
 * return addresses by hand, as {@code longjmp} does, loses those calls too.
 */
public final class CallStack {
    private static final int DEEPEST = 64;

    private final int[] addresses = new int[DEEPEST];
    private final int[] stackPointers = new int[DEEPEST];
    private int depth;

    /** A call from an address has moved the stack pointer down to here. */
    public void call(int address, int stackPointer) {
        unwind(stackPointer + 1);
        if (depth < DEEPEST) {
            addresses[depth] = address;
            stackPointers[depth++] = stackPointer;
        }
    }

    /** Forgets the calls whose return addresses lie below the stack pointer. */
    public void unwind(int stackPointer) {
        while (depth > 0 && stackPointers[depth - 1] < stackPointer) {
            depth--;
        }
    }

    public void clear() {
        depth = 0;
    }

    /** An address, and then the address of each call that led to it, innermost first. */
    public int[] from(int address) {
        int[] trace = new int[depth + 1];
        trace[0] = address;
        for (int i = 1; i <= depth; i++) {
            trace[i] = addresses[depth - i];
        }
        return trace;
    }
}
