; The FIX, SCI and ENG displays. They round what is shown; X keeps all its digits.
; FIX gives way to SCI for a number that is too large, or that would show only zeros.

.status fixed = 8                       ; the number is shown without an exponent
.status engineering = 9

; Moves P from digit 12 down by the exponent in C, to the units of a fixed-point number. Leaves 999 in A's exponent.
.macro find_units
        c -> a[x]
        13 -> p
.next:  p - 1 -> p
        a - 1 -> a[x]
        if no carry go to .next
.endm

; Finds the first digit that is not shown, rounds there, and builds the mask (see display.asm).
;   in    C: X, its exponent not yet limited    out   A, B: the display    C: X    uses  M, P
show_formatted:
        jsb limit_range
        c exchange m
        .address settings
        data -> c
        b exchange c[w]
        select_last_x
.in_mode:                               ; B is the settings, and M is X
        b -> c[w]
        0 -> engineering
        1 -> fixed
        if c[xs] = 0                    ; FIX
        then go to .load
        c - 1 -> c[xs]
        if c[xs] = 0                    ; SCI
        then go to .unfix
        1 -> engineering
.unfix: 0 -> fixed
.load:  m -> c                          ; from here A is the mantissa, and C the count of decimals and the exponent
        b -> c[s]
        0 -> a[w]
        a exchange c[m]

; P goes to the digit before the point.
.place: 12 -> p
        if fixed = 0
        then go to .decimals
        if c[xs] = 0
        then go to .whole
.leading_zero:                          ; below 1, the digits move right until the exponent is 0
        shift right a[w]
        c + 1 -> c[x]
        if no carry go to .leading_zero
.whole: 1 -> p
        if c[p] = 0                     ; an exponent below 10 fits
        then go to .fits
        0 -> fixed
        go to .place
.fits:  a -> b[x]                       ; `find_units` counts in these digits
        find_units
        a exchange b[x]

.decimals:                              ; P goes on to the first digit not shown, at most to digit 2
        c -> a[s]
.decimal:
        p - 1 -> p
        if p # 2
        then go to .count
        go to .round
.count: a - 1 -> a[s]
        if no carry go to .decimal
.round: 0 -> a[s]
        0 -> b[w]
        a -> b[p]
        a + b -> a[w]                   ; doubled, a digit of 5 or more carries into the last one shown
        0 -> a[wp]                      ; the digits that are not shown
        if a[s] >= 1
        then go to .carried
        if a[m] >= 1
        then go to .mask
        b exchange c[w]                 ; only zeros would show: unless X is 0, begin again as SCI
        m -> c
        if c[m] >= 1
        then go to .unfix
        go to .mask

.carried:                               ; 9.99 became 10.0: lay it out again
        shift right a[w]
        c + 1 -> c[x]
        c -> a[xs]
        a - 1 -> a[xs]                  ; 0 only for an exponent of 100
        if a[xs] >= 1
        then go to .again
        c - 1 -> c[x]                   ; 1e100 cannot be shown, so the nines stay
        0 -> a[w]
        a - 1 -> a[m]
        0 -> a[wp]
        go to .mask
.again: 0 -> a[xs]
        go to .place

.mask:  a exchange c[m]                 ; C takes the digits, and A becomes the mask
        0 -> a[w]
        a - 1 -> a[wp]                  ; blank from P down
        if fixed = 0
        then go to .exponent
        find_units
        go to .point

.exponent:
        12 -> p
        if engineering = 0
        then go to .sign
        0 -> a[x]                       ; the point moves right by the exponent modulo 3
        .repeat 3
        a + 1 -> a[x]
        .endr
        a -> b[x]
        c -> a[x]
        if c[xs] >= 1
        then go to .up
.down:  a - b -> a[x]                   ; B is 3: go below 0,
        if no carry go to .down
.up:    a + b -> a[x]                   ; and back up to 0, 1 or 2
        if no carry go to .up
        go to .count_moves
.move:  c - 1 -> c[x]
        p - 1 -> p
        0 -> a[p]                       ; a digit before the point shows, even with no decimals
.count_moves:
        a - 1 -> a[x]
        if no carry go to .move
.sign:  0 -> a[x]
        if c[xs] = 0
        then go to .point
        0 - c -> c[x]                   ; a negative exponent's size,
        c - 1 -> c[xs]                  ; and its minus
.point: a + 1 -> a[p]
        a + 1 -> a[p]
        always go to show_digits        ; 0 + 2 cannot carry
