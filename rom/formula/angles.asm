; What all the trigonometry needs: the angle mode, whole turns, and quadrants.

; Declares an operand that has a value for each angle mode.
.macro angle_constant name, for_degrees, for_radians, for_grads
fetch_{name}:
        if radians = 0
        then go to .not_radians
        go to fetch_{name}_rad
.not_radians:
        if grads = 0
        then go to fetch_{name}_deg
        constant {name}_grad, {for_grads}
        constant {name}_deg, {for_degrees}
        constant {name}_rad, {for_radians}
.endm

; first = first less a whole multiple of the operand. It keeps its sign, and ends smaller than the operand.
.macro modulo operand
        jsb fetch_{operand}
        jsb remainder
.endm

; first = first mod second: a long division that keeps only its remainder.
;   in    the second: at least 1
;   out   the first, normalised or zero, with its old sign
;   uses  the second
; It subtracts second × 10^k for falling k, as often as each fits. This is exact for the 13 digits of the second.
remainder:
        a exchange c[w]
        c exchange m                    ; the tags meet in A and C, while M keeps the first's mantissa
        a - c -> a[x]                   ; the largest k: the difference of the exponents
        if a[xs] >= 1
        then go to .small               ; k is negative
        a exchange c[s]                 ; the result has the first's sign and the second's exponent
        c exchange m
        a exchange c[w]                 ; A: the mantissa    C: k    M: the result's tag
        shift right a[w]                ; both narrow, so that ten times a remainder fits
        shift right b[w]
        .note subtractions = 0
.fits:  a - b -> a[w]
        .note subtractions = subtractions + 1
        if no carry go to .fits
        a + b -> a[w]                   ; once too often: take it back
        .row multiples, "multiple" = fixed(b, 12 - c[x] - exponent(m)), "times" = subtractions - 1,
                "left" = fixed(a, 12 - c[x] - exponent(m)), when=subtractions > 1
        .note subtractions = 0
        shift left a[w]                 ; moving A left is as good as moving B right, and loses no digit
        c - 1 -> c[x]
        if no carry go to .fits
        m -> c                          ; the last shift has made A wide again
        go to normalise
.small: a + c -> a[x]                   ; nothing to take off: put the first together again
        c exchange m
        a exchange c[w]
        return

; An angle of q right angles and a rest r has this sine:
;
;     q mod 4      0        1        2         3
;     sine       sin r    cos r    -sin r    -cos r
;
; The flag says which of the two functions, and the first's tag has the sign.
.status odd_quadrant = 10

; Sets out for sin x, which has the sign of x.
.macro aim_at_sine
        0 -> odd_quadrant
.endm

; Sets out for cos x = sin(|x| + a right angle).
.macro aim_at_cosine
        0 -> c[s]
        1 -> odd_quadrant
.endm

; Counts a right angle that has been taken off, by moving one column right in the table above, and goes to `target`.
.macro pass_quadrant target
        if odd_quadrant = 0
        then go to .to_odd
        change_sign                     ; from cos r to -sin r, or from -cos r to sin r
        0 -> odd_quadrant
        go to {target}
.to_odd:
        1 -> odd_quadrant
        go to {target}
.endm
