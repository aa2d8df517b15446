; What both kinds of series need. They work in fixed point with twelve decimals, and multiply by one number, z, in
; every term. Coefficients and partial sums are all positive: a series that alternates is summed at -z instead.

.status z_negative = 10

.weight 5
        variable factor, 5              ; what the series is multiplied by
        variable offset, 7              ; what is added to that
        constant half_pi, pi / 2

; Makes A, in ten's complement, the z of a series.
;   out   B: |z|    `z_negative`    A: 0, the product that the first term takes
take_z: 0 -> z_negative
        if a[s] >= 1
        then go to .negative
        go to .size
.negative:
        1 -> z_negative
        negate
.size:  a exchange b[w]
        0 -> a[w]
        return

; A = C + A × the sign of z
.macro add_product
        if z_negative = 0
        then go to .add
        a exchange c[w]
        a - c -> a[w]
        always go to .added
.add:   a + c -> a[w]
.added:
.endm

; A = A × |z|
;   keeps  B, M
.weight 50
times_z:
        shift left a[w]
        a exchange c[w]
        if b[w] = 0
        then go to .zero
        go to multiply_digits
.weight 0
.zero:  0 -> a[w]
        return

; first = y × S(y²), where y is the first and `series` is S.
.macro odd_function series
        store factor
        squared
        jsb to_narrow
        {series}
        jsb from_narrow
        times factor
.endm

; The two plainest ways to make a tangent t small, for `reduce_tangent`.

; y = t, with no offset.
.macro keep_tangent
        a -> b[w]
        0 -> a[w]
        store offset                    ; a zero, whatever its tag; B is kept
        a exchange b[w]
.endm

; y = -1/t, with the offset π/2.
.macro invert_tangent
        divided_into one
        change_sign
        store factor
        recall half_pi
        store offset
        recall factor
.endm
