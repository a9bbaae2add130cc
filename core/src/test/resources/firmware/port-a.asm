; An 8-bit bus on PORTB, with RS on RA0 and E on RA1. DIGITAL is the code that makes those two pins digital.
        radix dec
print   macro letter
        bsf 5, 0
        movlw letter
        call send
        endm
        org 0
        bsf 3, 5
        clrf 5
        clrf 6
        bcf 3, 5
        DIGITAL
        call pause
        call pause
        movlw 0x38
        call send
        movlw 0x0C
        call send
        movlw 0x01
        call send
        print 'P'
        print 'o'
        print 'r'
        print 't'
        print ' '
        print 'A'
        goto $
send    movwf 6
        bsf 5, 1
        bcf 5, 1
pause   movlw 12
        movwf 0x21
        decfsz 0x20, f
        goto $-1
        decfsz 0x21, f
        goto $-3
        return
        end
