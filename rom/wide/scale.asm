; Normalising and halving a wide number.

; Removes the leading zeros of first (A, C). Zero gets the exponent 0.
;   keeps  B, M, P
normalise:
        if a[s] >= 1
        then go to .done
        if a[w] >= 1
        then go to .shift
        0 -> c[x]
.done:  return
.shift: c - 1 -> c[x]                   ; ten times the mantissa, and one off the exponent
        shift left a[w]
        if a[s] >= 1
        then go to .done
        go to .shift

; first (A, C) = first / 2, as 5 × first / 10.
;   in, out   first: normalised or zero
;   keeps  M, P    uses  B
; From 2 up the mantissa is divided first. Below 2, five times it fits, so the exponent is lowered and no digit is lost.
halve:  a -> b[w]
        shift right b[w]                ; B = a tenth of the mantissa
        a - 1 -> a[s]
        if a[s] >= 1                    ; the units digit was not 1
        then go to .times_five
        a + 1 -> a[s]
        a -> b[w]                       ; B = the whole mantissa
        c - 1 -> c[x]
.times_five:
        0 -> a[w]
        .repeat 5
        a + b -> a[w]
        .endr
        return
