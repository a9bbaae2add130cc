; A PIC16F876 lab board with a 4 MHz crystal. DB4 to DB7 are on RB4 to RB7, RS is on RB2, and E is on RB3.
; R/W is grounded.
;
; gpasm pic-lab-board.asm

        processor 16f876
        #include <p16f876.inc>
        __config _XT_OSC & _WDT_OFF & _LVP_OFF
        errorlevel -302

RS      equ 2
E       equ 3

        cblock 0x20
        byte, index, millis, loops
        endc

        org 0
        goto start

text    addwf PCL, f
        dt "Hello, PIC!", 0

start   clrf PORTB
        bsf STATUS, RP0
        movlw b'00000011'
        movwf TRISB             ; RB2 to RB7 are outputs
        bcf STATUS, RP0
        movlw .50
        call wait
        call wake
        call wake
        call wake
        movlw 0x20
        call nibble
        movlw 0x28              ; 4 bits, 2 lines
        call send
        movlw 0x0C              ; display on
        call send
        movlw 0x01              ; clear
        call send
        movlw 2
        call wait

        bsf PORTB, RS
        clrf index
next    movf index, w
        call text
        iorlw 0
        btfsc STATUS, Z
done    goto done
        call send
        incf index, f
        goto next

wake    movlw 0x30
        call nibble
        movlw 5
        goto wait

; Sends W, with RS as it is.
send    movwf byte
        call nibble
        swapf byte, w

; Sends the upper half of W, and waits for the display.
nibble  xorwf PORTB, w
        andlw 0xF0
        xorwf PORTB, f
        bsf PORTB, E
        bcf PORTB, E
        movlw 1

; Waits for W milliseconds.
wait    movwf millis
outer   movlw .250
        movwf loops
inner   nop
        decfsz loops, f
        goto inner
        decfsz millis, f
        goto outer
        return

        end
