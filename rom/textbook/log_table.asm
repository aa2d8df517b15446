; The factors 2, 1.1, 1.01... that ln and e^x share. Multiplying by 1 + 10^-j takes only a shift and an addition.
;
; The work on one factor is a *stage*. Stage j counts how often its factor is used, in digit 12 - j of C. What the last
; stage leaves is below 1e-6, and there ln(1 + d) = d to 12 places.

.const last_factor = 6

; log_of_factor_J: B = ln(1 + 10^-J), wide.
;   keeps  A, C    uses  P
.for j = 0 to last_factor
log_of_factor_{j}:
        b exchange c[w]                 ; constants can only be loaded into C
        load_whole round(ln(1 + 10^(-j)) * 1e13)
        b exchange c[w]
        return
.endfor

; B = A × 10^-places
.macro copy_shifted places
        a -> b[w]
        .repeat {places}
        shift right b[w]
        .endr
.endm

; Adds B to A as often as digit P of C says. That digit ends as 9.
.macro repeat_additions
        go to .count
.add:   a + b -> a[w]
.count: c - 1 -> c[p]                   ; borrows when the count is used up
        if no carry go to .add
.endm
