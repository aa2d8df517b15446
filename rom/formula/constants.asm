; Constants, whose digits the assembler works out.

; C = a positive whole number. Zeros at either end cost nothing. Destroys P.
.macro load_whole number
        0 -> c[w]
        floor(log(({number}) + 0.5)) -> p
        .for place = floor(log(({number}) + 0.5)) to 0 step -1
        .if ({number}) % 10^(place + 1) > 0
        load constant floor(({number}) / 10^place) % 10
        .endif
        .endfor
.endm

; C = a fixed-point number with its units in digit 12. Destroys P.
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
.macro constant name, value
.const {name}_exponent = floor(log({value}))
fetch_{name}:
        c exchange m
        load_whole round(({value}) * 10^(13 - {name}_exponent))
        b exchange c[w]
        0 -> c[w]
        .repeat abs({name}_exponent)
        .if {name}_exponent > 0
        c + 1 -> c[x]
        .else
        c - 1 -> c[x]
        .endif
        .endr
        c exchange m
        return
.endm

.weight 5
        constant one, 1
