; What both kinds of series need. They work in fixed point with twelve decimals (*narrow*: the units are in digit 12),
; and multiply by one number, z, in every term. Coefficients and partial sums are all positive: a series whose
; coefficients alternate in sign is summed at -z instead.

.status z_negative = 10

; A function is its series S put into    offset + factor × S
        variable factor, 5
        variable offset, 7
        constant half_pi, pi / 2

; For the story: z while a series is being summed.
.form series_z = if(z_negative, -1, 1) * fixed(b, 12)

; For the story: a series for `what` comes next, and its sum should be `goal`.
.macro tell_series what, goal
        .phase "Sum the series", "The series for {what}, from its last term to its first, at one multiplication each."
        .table series_terms, "Terms of {what}", picture=sizes, value="term", estimate="sum", target={goal}
.endm

; Begins a series.
;   in    A: z, narrow, in ten's complement
;   out   B: |z|    `z_negative`    A: 0, the product that the first step takes
take_z: 0 -> z_negative
        if a[s] >= 1                    ; |z| is below 10, so only a complement reaches digit 13
        then go to .negative
        go to .size
.negative:
        1 -> z_negative
        negate
.size:  a exchange b[w]
        0 -> a[w]
        return

; A = C + A × the sign of z, where C is a coefficient and A is |z| × the later terms.
.macro add_product
        if z_negative = 0
        then go to .add
        a exchange c[w]
        a - c -> a[w]
        always go to .added             ; no borrow: each coefficient outweighs all the later terms
.add:   a + c -> a[w]
.added:
.endm

; A = A × |z|, both narrow, with A below 10.
;   keeps  B, M    uses  C, P
times_z:
        shift left a[w]                 ; the multiplier takes a wide number in C, and gives a tenth of the product
        a exchange c[w]
        if b[w] = 0
        then go to .zero                ; it cannot take a zero in B
        go to multiply_digits
.zero:  0 -> a[w]
        return

; first = y × S(y²), where y is the first and `series` is S. A tiny y keeps all its digits, since only S is in fixed
; point.
.macro odd_function series
        store factor                    ; y
        squared
        jsb to_narrow
        {series}
        jsb from_narrow
        .phase "Multiply by the argument", "The series S was for the function divided by its argument."
        .step "S", first
        times factor
        .step "S × the argument", first
.endm

; The two plainest ways to make a tangent t small, for `reduce_tangent`.
;   in    the first: t, not negative
;   out   the first: y    `offset`, such that atan t = offset + atan y

; y = t, with no offset.
.macro keep_tangent
        a -> b[w]
        0 -> a[w]
        store offset                    ; a zero, whatever its tag; B is kept
        a exchange b[w]
        .step "y = t", first
.endm

; y = -1/t, with the offset π/2.
.macro invert_tangent
        divided_into one
        change_sign
        store factor                    ; y waits here
        recall half_pi
        store offset
        recall factor
        .step "y = -1/t", first
.endm
