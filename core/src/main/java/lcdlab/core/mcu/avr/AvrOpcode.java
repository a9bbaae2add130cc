package lcdlab.core.mcu.avr;

import java.util.List;
import lcdlab.core.mcu.OpcodeBits;

/** The instructions, with their bits as the instruction set manual gives them. The first that matches a word is the one. */
enum AvrOpcode {
    NOP("0000 0000 0000 0000", Operands.NONE),
    MOVW("0000 0001 xxxx xxxx", Operands.PAIRS),
    MULS("0000 0010 xxxx xxxx", Operands.UPPER),
    MULSU("0000 0011 0xxx 0xxx", Operands.MIDDLE),
    FMUL("0000 0011 0xxx 1xxx", Operands.MIDDLE),
    FMULS("0000 0011 1xxx 0xxx", Operands.MIDDLE),
    FMULSU("0000 0011 1xxx 1xxx", Operands.MIDDLE),
    CPC("0000 01xx xxxx xxxx", Operands.TWO),
    SBC("0000 10xx xxxx xxxx", Operands.TWO),
    ADD("0000 11xx xxxx xxxx", Operands.TWO),
    CPSE("0001 00xx xxxx xxxx", Operands.TWO),
    CP("0001 01xx xxxx xxxx", Operands.TWO),
    SUB("0001 10xx xxxx xxxx", Operands.TWO),
    ADC("0001 11xx xxxx xxxx", Operands.TWO),
    AND("0010 00xx xxxx xxxx", Operands.TWO),
    EOR("0010 01xx xxxx xxxx", Operands.TWO),
    OR("0010 10xx xxxx xxxx", Operands.TWO),
    MOV("0010 11xx xxxx xxxx", Operands.TWO),
    CPI("0011 xxxx xxxx xxxx", Operands.CONSTANT),
    SBCI("0100 xxxx xxxx xxxx", Operands.CONSTANT),
    SUBI("0101 xxxx xxxx xxxx", Operands.CONSTANT),
    ORI("0110 xxxx xxxx xxxx", Operands.CONSTANT),
    ANDI("0111 xxxx xxxx xxxx", Operands.CONSTANT),
    LDI("1110 xxxx xxxx xxxx", Operands.CONSTANT),
    LDD_Y("10x0 xx0x xxxx 1xxx", Operands.DISPLACEMENT),
    LDD_Z("10x0 xx0x xxxx 0xxx", Operands.DISPLACEMENT),
    STD_Y("10x0 xx1x xxxx 1xxx", Operands.DISPLACEMENT),
    STD_Z("10x0 xx1x xxxx 0xxx", Operands.DISPLACEMENT),
    LDS("1001 000x xxxx 0000", Operands.NEXT_WORD),
    STS("1001 001x xxxx 0000", Operands.NEXT_WORD),
    LPM("1001 000x xxxx 0100", Operands.ONE),
    LPM_INCREMENT("1001 000x xxxx 0101", Operands.ONE),
    POP("1001 000x xxxx 1111", Operands.ONE),
    PUSH("1001 001x xxxx 1111", Operands.ONE),
    LD("1001 000x xxxx 1100", Operands.POINTER),
    ST("1001 001x xxxx 1100", Operands.POINTER),
    LD_INCREMENT("1001 000x xxxx xx01", Operands.POINTER),
    LD_DECREMENT("1001 000x xxxx xx10", Operands.POINTER),
    ST_INCREMENT("1001 001x xxxx xx01", Operands.POINTER),
    ST_DECREMENT("1001 001x xxxx xx10", Operands.POINTER),
    COM("1001 010x xxxx 0000", Operands.ONE),
    NEG("1001 010x xxxx 0001", Operands.ONE),
    SWAP("1001 010x xxxx 0010", Operands.ONE),
    INC("1001 010x xxxx 0011", Operands.ONE),
    ASR("1001 010x xxxx 0101", Operands.ONE),
    LSR("1001 010x xxxx 0110", Operands.ONE),
    ROR("1001 010x xxxx 0111", Operands.ONE),
    DEC("1001 010x xxxx 1010", Operands.ONE),
    BSET("1001 0100 0xxx 1000", Operands.FLAG),
    BCLR("1001 0100 1xxx 1000", Operands.FLAG),
    RET("1001 0101 0000 1000", Operands.NONE),
    RETI("1001 0101 0001 1000", Operands.NONE),
    SLEEP("1001 0101 1000 1000", Operands.NONE),
    BREAK("1001 0101 1001 1000", Operands.NONE),
    WDR("1001 0101 1010 1000", Operands.NONE),
    LPM_R0("1001 0101 1100 1000", Operands.NONE),
    SPM("1001 0101 1110 1000", Operands.NONE),
    IJMP("1001 0100 0000 1001", Operands.NONE),
    ICALL("1001 0101 0000 1001", Operands.NONE),
    JMP("1001 010x xxxx 110x", Operands.NEXT_WORD),
    CALL("1001 010x xxxx 111x", Operands.NEXT_WORD),
    ADIW("1001 0110 xxxx xxxx", Operands.WORD_CONSTANT),
    SBIW("1001 0111 xxxx xxxx", Operands.WORD_CONSTANT),
    CBI("1001 1000 xxxx xxxx", Operands.IO_BIT),
    SBIC("1001 1001 xxxx xxxx", Operands.IO_BIT),
    SBI("1001 1010 xxxx xxxx", Operands.IO_BIT),
    SBIS("1001 1011 xxxx xxxx", Operands.IO_BIT),
    MUL("1001 11xx xxxx xxxx", Operands.TWO),
    IN("1011 0xxx xxxx xxxx", Operands.IO),
    OUT("1011 1xxx xxxx xxxx", Operands.IO),
    RJMP("1100 xxxx xxxx xxxx", Operands.RELATIVE),
    RCALL("1101 xxxx xxxx xxxx", Operands.RELATIVE),
    BRBS("1111 00xx xxxx xxxx", Operands.BRANCH),
    BRBC("1111 01xx xxxx xxxx", Operands.BRANCH),
    BLD("1111 100x xxxx 0xxx", Operands.REGISTER_BIT),
    BST("1111 101x xxxx 0xxx", Operands.REGISTER_BIT),
    SBRC("1111 110x xxxx 0xxx", Operands.REGISTER_BIT),
    SBRS("1111 111x xxxx 0xxx", Operands.REGISTER_BIT),
    ERASED("1111 1111 1111 1111", Operands.NONE),
    ILLEGAL("xxxx xxxx xxxx xxxx", Operands.NONE);

    /** How the operands are packed into the word. */
    enum Operands {
        NONE,
        ONE,
        TWO,
        PAIRS,
        UPPER,
        MIDDLE,
        CONSTANT,
        WORD_CONSTANT,
        DISPLACEMENT,
        POINTER,
        NEXT_WORD,
        FLAG,
        IO,
        IO_BIT,
        REGISTER_BIT,
        RELATIVE,
        BRANCH
    }

    private static final List<AvrOpcode> ALL = List.of(values());

    final Operands operands;

    @SuppressWarnings("ImmutableEnumChecker") // It is a record of two ints.
    private final OpcodeBits bits;

    AvrOpcode(String pattern, Operands operands) {
        this.operands = operands;
        bits = OpcodeBits.of(pattern);
    }

    static AvrOpcode of(int word) {
        for (AvrOpcode opcode : ALL) {
            // The pointers are Z, Y and X. The fourth value of those two bits belongs to larger AVRs.
            if (opcode.bits.match(word) && !(opcode.operands == Operands.POINTER && (word & 0xC) == 4)) {
                return opcode;
            }
        }
        return ILLEGAL;
    }
}
