; Typing a number.
;
; The display is the only record of what was typed: its digits in A, and in B a 9 for each empty place and a 2 for
; the point. Every key edits the display, and `evaluate` then reads X from it. After the keys 1 2 . 5 EEX 3 CHS:
;
;   A   0 1250000000 903        shows as   12.5        -03
;   B   0 0209999999 000        and C is   0 1250000000 998

.status has_point = 8                   ; these two hold only while `entry` does
.status has_exponent = 9

.if !defined(keys_are_steps)
; A digit key. `load constant` writes the digit at P, and moves P one place on.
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
;   in    A, B: the display    C: X
;   out   C: the display's digits    B: their mask    P: where the digit goes (2 if the mantissa is full)    uses  A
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
        c -> stack                      ; the old X goes up, unless ENTER or CLx came last
.lifted:
        1 -> lift
        1 -> entry
        0 -> has_point
        0 -> has_exponent
.empty: 0 -> a[w]                       ; an empty display:
        0 -> c[w]
        c - 1 -> c[w]                   ; every place blank,
        13 -> p
        load constant 2                 ; but for a point after the sign; P is now 12
        b exchange c[w]
        go to .found

; Shows the digit just put into C.
;   in    C: the display's digits    B: their mask    P: one below the new digit    out   to `evaluate`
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
        p + 1 -> p                      ; back on the new digit
        if p # 2
        then go to .fits
        0 -> a[x]                       ; an eleventh digit is ignored
        go to evaluate
.fits:  if has_point = 0
        then go to .whole
        0 -> b[p]                       ; a decimal: its place is no longer blank
        go to evaluate
.whole: p + 1 -> p                      ; the point moves along behind a whole number
        shift right b[wp]

; Sets X to the number in the display.
;   in    A, B: the display, which is kept    out   C: X    uses  M, P
evaluate:
        0 -> c[w]
        if a[m] >= 1
        then go to .nonzero
        0 -> a[s]                       ; there is no negative zero
        go to ready
.nonzero:
        a + c -> c[w]                   ; C = A, for which there is no instruction
        c exchange m                    ; M keeps the digits as typed
        m -> c
        if c[xs] = 0
        then go to .exponent
        0 -> c[xs]                      ; the display has sign and size; X has the ten's complement
        0 - c -> c[x]
.exponent:
        14 -> p
        c - 1 -> c[x]                   ; the loop below runs n + 1 times for n whole digits,
        c - 1 -> c[x]                   ; and n of them mean an exponent of n - 1
.whole_digit:                           ; each digit before the point raises the exponent
        c + 1 -> c[x]
        p - 1 -> p
        if b[p] = 0                     ; the first mask digit that is not 0 is the point
        then go to .whole_digit
.leading:                               ; each zero before the first digit lowers it
        12 -> p
        if a[p] >= 1
        then go to .normal
        c - 1 -> c[x]
        shift left a[m]
        go to .leading
.normal:
        a exchange c[m]                 ; C is packed
        jsb limit_range
        c exchange m                    ; A gets the typed digits back, and C stays
        c -> a[w]
        m -> c
        go to ready

; A point or EEX is no argument for STO, RCL or a display mode.
.macro drop_waiting_key
.if !defined(keys_are_steps)
        0 -> argument
.endif
.endm

; The point begins a number if none is being typed, and is ignored in an exponent.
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

; EEX lights the exponent, as 00. A second one is ignored.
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
        a + 1 -> a[p]                   ; the digit 1,
        load constant 2                 ; and the point after it
        b exchange c[w]
        0 -> has_point
.exponent:
        0 -> b[x]
        1 -> has_exponent
        go to evaluate

; CHS flips the sign of what is being typed, or else of X. It never makes a negative zero.
; `0 - c - 1` is the nines' complement, which turns 0 into 9 and 9 into 0.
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

; Takes back the last thing typed: a digit of the exponent, EEX, a decimal, the point, or a whole digit.
; With nothing left to take back it is CLx.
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
        0 -> has_exponent               ; the exponent was 00, so EEX itself goes
        0 -> a[x]
        0 -> c[x]
        c - 1 -> c[x]
        b exchange c[x]                 ; 999 blanks it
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
.whole: if p # 12                       ; the only digit
        then go to .move_point
        go to clx_key
.move_point:
        p + 1 -> p
        load constant 2                 ; the point moves back one place
.drop:  0 -> a[p]
        load constant 9                 ; the place is empty again
        b exchange c[w]
        go to evaluate
.if defined(full_calculator)
.result:
        if ends_error = 0
        then go to clx_key
        go to ready                     ; the display still holds X
.endif
