; Typing a number.
;
; The display is the only record of what was typed: its digits in A, and in B a 9 for each empty place and a 2 for
; the point. Every key edits the display, and `evaluate` then reads X from it.

.status has_point = 8
.status has_exponent = 9

.weight 1
.if !defined(keys_are_steps)
.macro digit_key digit, code
.const key_of_digit_{digit} = {code}
.key main, {code}, digit_{digit}_key, legend="{digit}", name={digit}, help="Digit {digit}"
digit_{digit}_key:
        jsb find_cursor
        load constant {digit}
        go to digit_typed
.endm
        digit_key 0, @44
        digit_key 1, @34
        digit_key 2, @33
        digit_key 3, @32
        digit_key 4, @24
        digit_key 5, @23
        digit_key 6, @22
        digit_key 7, @64
        digit_key 8, @63
        digit_key 9, @62

.key main, @43, point_key, legend=".", name=point, help="Decimal point"
.key main, @72, eex_key, legend="EEX", name=eex, help="Enter an exponent of ten"
.key main, @73, chs_key, legend="CHS", name=chs, help="Change the sign of X, or of the exponent being typed"
.key main, @70, backspace_key, legend="←", name=backspace, help="Take back the last digit typed, or clear X"
.endif

; Gets ready for a digit, starting a new number if none is being typed.
;   out   C: the display's digits    P: where the digit goes (2 if the mantissa is full)
; After STO, RCL or a display mode the digit is their argument: it goes to digit 13 of an empty C, and X to A.
find_cursor:
.if !defined(keys_are_steps)
        if argument = 0
        then go to .number
        c -> a[w]
        0 -> c[w]
        13 -> p
        return
.endif
.number:
        if entry = 0
        then go to .begin
        if has_exponent = 0
        then go to .mantissa
        1 -> p                          ; the last two digits typed make the exponent
        shift left a[wp]
        0 -> p
        go to .found
.mantissa:
        if a[m] >= 1
        then go to .scan
        if has_point = 0                ; a zero before the point is not worth one of the ten places
        then go to .empty
.scan:  b -> c[w]
        13 -> p
.taken: p - 1 -> p
        c + 1 -> c[p]                   ; only a 9, an empty place, carries
        if no carry go to .taken
.found: a exchange c[w]
        return
.begin: if lift = 0
        then go to .lifted
        c -> stack
.lifted:
        1 -> lift
        1 -> entry
        0 -> has_point
        0 -> has_exponent
.empty: 0 -> a[w]
        0 -> c[w]
        c - 1 -> c[w]
        13 -> p
        load constant 2
        b exchange c[w]
        go to .found

; Shows the digit just put into C.
;   in    C: the display's digits    P: one below the new digit
digit_typed:
.if !defined(keys_are_steps)
        if argument = 0
        then go to .number
        go to argument_typed
.endif
.number:
        a exchange c[w]
        if has_exponent = 0
        then go to .mantissa
        go to evaluate
.mantissa:
        p + 1 -> p
        if p # 2
        then go to .fits
        0 -> a[x]                       ; an eleventh digit is ignored
        go to evaluate
.fits:  if has_point = 0
        then go to .whole
        0 -> b[p]
        go to evaluate
.whole: p + 1 -> p                      ; the point moves along behind a whole number
        shift right b[wp]

; Sets X to the number in the display.
;   in    A, B: the display, which is kept    out   C
evaluate:
        0 -> c[w]
        if a[m] >= 1
        then go to .nonzero
        0 -> a[s]
        go to ready
.nonzero:
        a + c -> c[w]
        c exchange m
        m -> c
        if c[xs] = 0
        then go to .exponent
        0 -> c[xs]                      ; the display has sign and size; X has the ten's complement
        0 - c -> c[x]
.exponent:
        14 -> p
        c - 1 -> c[x]
        c - 1 -> c[x]
.whole_digit:                           ; each digit before the point raises the exponent
        c + 1 -> c[x]
        p - 1 -> p
        if b[p] = 0
        then go to .whole_digit
.leading:                               ; each zero before the first digit lowers it
        12 -> p
        if a[p] >= 1
        then go to .normal
        c - 1 -> c[x]
        shift left a[m]
        go to .leading
.normal:
        a exchange c[m]
        jsb limit_range
        c exchange m
        c -> a[w]
        m -> c
        go to ready

; A point or EEX is no argument for STO, RCL or a display mode.
.macro drop_waiting_key
.if !defined(keys_are_steps)
        0 -> argument
.endif
.endm

.weight 0
point_key:
        drop_waiting_key
        if entry = 0
        then go to .mantissa
        if has_exponent = 0
        then go to .mantissa
        go to ready
.mantissa:
        jsb find_cursor
        a exchange c[w]
        1 -> has_point
        go to evaluate

eex_key:
        drop_waiting_key
        if entry = 0
        then go to .open
        if has_exponent = 0
        then go to .open
        go to ready
.open:  jsb find_cursor
        a exchange c[w]
        if a[m] >= 1
        then go to .exponent
        0 -> c[w]                       ; an exponent on nothing means 1 times that power
        c - 1 -> c[m]
        12 -> p
        a + 1 -> a[p]
        load constant 2
        b exchange c[w]
        0 -> has_point
.exponent:
        0 -> b[x]
        1 -> has_exponent
        go to evaluate

; CHS never makes a negative zero.
chs_key:
        if entry = 0
        then go to .result
        a exchange c[w]
        if has_exponent = 0
        then go to .mantissa
        0 - c - 1 -> c[xs]
        a exchange c[w]
        go to evaluate
.mantissa:
        0 - c - 1 -> c[s]
        a exchange c[w]
        go to evaluate
.result:
.if defined(keys_are_steps)             ; the HP-25 leaves the lift as it was
        if c[m] = 0
        then go to show
        0 - c - 1 -> c[s]
        no operation                    ; clears the borrow
.else
        if c[m] = 0
        then go to finish
        0 - c - 1 -> c[s]
        1 -> lift
.endif
        go to show

backspace_key:
.if !defined(keys_are_steps)
        if argument = 0
        then go to .edit
        go to ready                     ; it only takes back the STO, RCL or mode key
.endif
.edit:  if entry = 0
.if defined(full_calculator)
        then go to .result
.else
        then go to clx_key
.endif
        if has_exponent = 0
        then go to .mantissa
        1 -> p
        if a[wp] >= 1
        then go to .exponent_digit
        0 -> has_exponent
        0 -> a[x]
        0 -> c[x]
        c - 1 -> c[x]
        b exchange c[x]
.exponent_digit:
        shift right a[wp]
        go to evaluate
.mantissa:
        jsb find_cursor
        a exchange c[w]
        p + 1 -> p                      ; the last place in use
        if p # 13
        then go to .something
        go to clx_key
.something:
        b -> c[w]
        if has_point = 0
        then go to .whole
        if b[p] = 0
        then go to .drop
        0 -> has_point                  ; the point was the last thing typed
        go to evaluate
.whole: if p # 12
        then go to .move_point
        go to clx_key
.move_point:
        p + 1 -> p
        load constant 2
.drop:  0 -> a[p]
        load constant 9
        b exchange c[w]
        go to evaluate
.if defined(full_calculator)
.result:
        if ends_error = 0
        then go to clx_key
        go to ready                     ; the display still holds X
.endif
