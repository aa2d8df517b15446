; Constants. The assembler works out their digits, and the processor loads them one a cycle with `load constant`,
; which writes digit P of C and moves P one place right.

; C = a positive whole number. Zeros at either end cost nothing.
;   uses  P
.macro load_whole number
        0 -> c[w]
        floor(log(({number}) + 0.5)) -> p           ; the place of its first digit
        .for place = floor(log(({number}) + 0.5)) to 0 step -1
        .if ({number}) % 10^(place + 1) > 0         ; stop when only zeros are left
        load constant floor(({number}) / 10^place) % 10
        .endif
        .endfor
.endm

; C = a positive number, narrow: in fixed point with its units in digit 12.
;   uses  P
.macro load_narrow value
        load_whole round(({value}) * 1e12)
.endm

; The same into B, keeping C.
.macro load_narrow_b value
        b exchange c[w]
        load_narrow {value}
        b exchange c[w]
.endm

; Declares a positive operand: the routine fetch_NAME makes it the second number.
;   keeps  the first    uses  P
.macro constant name, value
.const {name}_exponent = floor(log({value}))
fetch_{name}:
        c exchange m                    ; the first's tag waits in M
        load_whole round(({value}) * 10^(13 - {name}_exponent))
        b exchange c[w]                 ; the mantissa
        0 -> c[w]
        .repeat abs({name}_exponent)    ; count the tag up or down to the exponent
        .if {name}_exponent > 0
        c + 1 -> c[x]
        .else
        c - 1 -> c[x]
        .endif
        .endr
        c exchange m
        return
.endm

        constant one, 1
