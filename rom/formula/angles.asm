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

; Subtracts second × 10^k for falling k, as often as each fits. This is exact for the 13 digits of the second.
.weight 5
remainder:
        a exchange c[w]
        c exchange m                    ; the tags meet in A and C
        a - c -> a[x]                   ; the largest k
        if a[xs] >= 1
        then go to .small
        a exchange c[s]                 ; the result has the first's sign and the second's exponent
        c exchange m
        a exchange c[w]
        shift right a[w]
        shift right b[w]
.fits:  a - b -> a[w]
        if no carry go to .fits
        a + b -> a[w]
        shift left a[w]
        c - 1 -> c[x]
        if no carry go to .fits
        m -> c
        go to normalise
.small: a + c -> a[x]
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

; Counts a right angle that has been taken off, and goes to `target`.
.macro pass_quadrant target
        if odd_quadrant = 0
        then go to .to_odd
        change_sign
        0 -> odd_quadrant
        go to {target}
.to_odd:
        1 -> odd_quadrant
        go to {target}
.endm
