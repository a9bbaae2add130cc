; One timer interrupts a busy main loop, and counts on PORTB. TIMER and SETTING say which, and how.
        radix   dec
        errorlevel -302
        __config 0x3F62

ticks   equ     0x20

        org     0
        goto    main

        org     4
        incf    ticks, f
        bcf     INTCON, T0IF
    if TIMER != 0
        clrf    PIR1
    endif
    if TIMER == 1
        bsf     TMR1H, 7
        bsf     TMR1H, 6
        bsf     TMR1H, 5
    endif
        swapf   ticks, w
        movwf   PORTB
        retfie

main    clrf    ticks
        bsf     STATUS, RP0
        clrf    TRISB
    if TIMER == 0
        movlw   SETTING
        movwf   OPTION_REG
        bcf     STATUS, RP0
        clrf    TMR0
        movlw   0xA0
    else
        bsf     PIE1, TIMER - 1
        movlw   99
        movwf   PR2
        bcf     STATUS, RP0
        movlw   SETTING
        movwf   T1CON + 2 * (TIMER - 1)
        movlw   0xC0
    endif
        movwf   INTCON
loop    fill    0, 500
        goto    loop
        end
