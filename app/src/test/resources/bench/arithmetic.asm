; A 16-bit shift register that is added to a sum, for ever.
        processor 16f877a
        __config 0x3F3A
        org 0
        incf 0x20, f
loop    rlf 0x20, f
        rlf 0x21, f
        movlw 0x2D
        btfsc 3, 0
        xorwf 0x20, f
        call add
        decfsz 0x24, f
        goto loop
        incf 0x25, f
        goto loop
add     movf 0x20, w
        addwf 0x22, f
        btfsc 3, 0
        incf 0x23, f
        movf 0x21, w
        addwf 0x23, f
        return
        end
