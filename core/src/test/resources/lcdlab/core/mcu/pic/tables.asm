; Sends text from a table and bytes from the EEPROM to PORTB, with delay loops between.
        radix   dec
        errorlevel -302
        __config 0x3F62

index   equ     0x20
wait    equ     0x21

        org     0
        bsf     STATUS, RP0
        clrf    TRISB
        bcf     STATUS, RP0
        clrf    index
loop    incf    index, f
        movf    index, w
        andlw   7
        call    text
        call    send
        movf    index, w
        andlw   3
        banksel EEADR
        movwf   EEADR
        banksel EECON1
        bsf     EECON1, RD
        banksel EEDATA
        movf    EEDATA, w
        banksel PORTB
        call    send
        goto    loop

send    movwf   PORTB
        movwf   wait
delay   decfsz  wait, f
        goto    delay
        return

text    addwf   PCL, f
        dt      "LCD Lab!"

        org     0x2100
        de      1, 22, 133, 244
        end
