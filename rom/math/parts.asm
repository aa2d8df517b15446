; The parts of a number: its size, its whole part and its fraction, and hours with minutes and seconds.
;
; H.MS writes 1 hour, 23 minutes and 45 seconds as 1.2345. So a fraction of an hour shrinks by 0.6 to become minutes
; behind the point, and the fraction of a minute shrinks by 0.6 again. Each step adds one digit, so 14 lose nothing.

offer_abs abs_key, "clears the sign"
offer_int int_key, "clears the digits behind the point"
offer_frac frac_key, "clears the digits before the point"
offer_to_hms to_hms_key, "twice a fraction × 0.6, exactly"
offer_from_hms from_hms_key, "seconds / 3600"

.macro tell_split
        .phase "Split at the point", "The exponent says how many digits stand before the point."
.endm

; X = |X|
abs_key:
        c -> data                       ; LASTx
        .phase "Clear the sign", "The sign is a digit of its own."
        0 -> c[s]
        .step "|x|", number(c)
        go to finish

; X = the whole part of X, towards zero.
int_key:
        tell_split
        jsb split_x
        .step "the fraction", wide(b, c)
        a - b -> a[w]                   ; B is a part of A, so there is no borrow
        .step "x less its fraction", first
        always go to finish_wide

; X = the fraction of X, with its sign.
frac_key:
        tell_split
        jsb split_x
        a exchange b[w]
        .step "the fraction", first
        go to finish_wide

; X = X hours, written as H.MS.
to_hms_key:
        .phase "Sixtieths", "A fraction of an hour × 0.6 is the minutes, and a fraction of a minute × 0.6 the seconds."
        jsb split_x
        jsb shrink_part                 ; the fraction of an hour
        .step "with minutes", first / 100
        jsb shrink_part                 ; the fraction of a minute
        .step "with seconds", first / 10000
        3 -> p                          ; the point moved four places in all
.point_back:
        jsb lower_exponent
        go to finish_wide

; X = the hours of X, which is written as H.MS.
; With h hours, m minutes and s seconds, X is h + m / 100 + s / 10000. Shrinking all but the fraction by 0.6, and then
; all but the seconds, makes (3600 h + 60 m + s) / 10000 of that. It is exact, and one division ends it.
from_hms_key:
        .phase "Count the seconds", "Hours × 60 are minutes, and minutes × 60 are seconds. 3600 of those are an hour."
        jsb split_x
        jsb shrink_rest
        .step "minutes, and the seconds behind the point", first
        jsb shrink_rest
        .step "seconds", first
        0 -> b[w]
        b exchange c[w]
        13 -> p
        .digits 36, 2
        b exchange c[w]
        jsb divide_by_b                 ; by 3.6, and three places make that 3600
        .step "seconds / 3600", first / 1000
        2 -> p
        go to to_hms_key.point_back

; first (A, C) = X, and B = its fraction. Saves LASTx.
;   in    C: X, packed    uses  M, P
split_x:
        c -> data                       ; LASTx
        unpack
        go to split_first

; Shrinks all of A but the part in B by 0.6. Otherwise as `shrink_part`.
shrink_rest:
        a - b -> a[w]
        a exchange b[w]                 ; B = the rest
        a + b -> a[w]

; Shrinks a part of first (A, C) by 0.6, multiplies first by 100, and splits it again.
;   in    B: the part    out   B: the new fraction    uses  M, P
shrink_part:
        shift right b[w]
        .repeat 4
        a - b -> a[w]                   ; less 0.4 of the part
        .endr
        c + 1 -> c[x]
        c + 1 -> c[x]

; B = the fraction of first (A, C): the digits of A that stand behind the point, each in its place.
;   keeps  first    uses  M, P
split_first:
        a -> b[w]
        c exchange m
        m -> c
        13 -> p
        c + c -> c[xs]                  ; carries if the exponent is negative: then all is fraction
        if no carry go to .whole_digit
.done:  m -> c
        return
.whole_digit:                           ; the exponent e puts e + 1 digits before the point
        0 -> b[p]
        p - 1 -> p
        if b[w] = 0
        then go to .done
        c - 1 -> c[x]
        if no carry go to .whole_digit
        go to .done
