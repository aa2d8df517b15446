; A step in the display: its number, and the codes of up to three keys.
;
;   digit     11 10     7 6   4 3   1 0
;              0  1     2 3   5 1   0 3      STO + 3
;              0  2           1 3   2 5      GTO 25
;              0  3                 3 1      ENTER

; If the kind, which is counted down in digit 2 of C, has come up: puts `code` into digits 4 and 3, and goes on.
.macro prefix_code code, next
        c - 1 -> c[xs]
        if no carry go to .other
        .digits {code}, 2
        go to {next}
.other:
.endm

; Shows the step at the pointer.
;   in    M: X    out   A, B: the display    C: X
show_step:
        jsb open_settings
.at_pointer:                            ; C: the settings, with a pointer that is yet to be stored
        jsb store_pointer
        jsb locate_step
        jsb extract_step
        shift left a[m]                 ; the step's number is in its place
        a -> b[m]                       ; and is kept for the mask
        4 -> p
        prefix_code 14, .two_keys       ; f
        prefix_code 15, .two_keys       ; g
        c - 1 -> c[xs]
        if no carry go to .not_one_key
        1 -> p
        go to .copy
.not_one_key:
        prefix_code 23, .register       ; STO
        prefix_code 24, .register       ; RCL
        if c[xs] = 0
        then go to .format
        .digits 13, 2                   ; GTO
.two_keys:
        4 -> p
.copy:  c -> a[wp]

.mask:  0 -> c[w]                       ; all is blank, but for the digits from P down and the step's number
        c - 1 -> c[w]
        if b[m] = 0                     ; step 00 shows no code
        then go to .gaps
        0 -> c[wp]
.gaps:  c - 1 -> c[xs]                  ; an 8 blanks as a 9 does
        5 -> p
        load constant 9
        11 -> p
        .digits 0, 2
        b exchange c[w]
        m -> c
        if at_prgm = 0
        then go to show_while_held
        1 -> shows_step
        go to wait_for_key.as_shown

; The first two of three codes are put together in digits 5 to 1 of A, and then move up two places.
.register:
        1 -> p
        if c[p] = 0
        then go to .two_keys
        4 -> p
        c -> a[wp]
        5 -> p
        shift left a[wp]                ; STO or RCL, a gap, and the operator's row
        1 -> p
        0 -> a[p]
        a + 1 -> a[p]                   ; and its column
        always go to .three_keys
.format:
        5 -> p
        .digits 1401, 4                 ; f, a gap, and row 1; the column is there already
        5 -> p
        c -> a[wp]
.three_keys:
        7 -> p
        shift left a[wp]
        shift left a[wp]
        0 -> p
        c -> a[p]                       ; the digit
        7 -> p
        go to .mask
