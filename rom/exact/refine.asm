; tan, tanh, atan and atanh to 27 digits, for the second pass. It is rare, so it spends cycles to save words: it has no
; table. Lambert's continued fraction gives the tangent, with the minus for tan and the plus for tanh:
;
;     tan θ = θ / (1 ∓ θ² / (3 ∓ θ² / (5 ∓ ...)))
;
; An arc tangent starts from the 13 good digits θ of CORDIC. With t = tan θ, what they lack is the angle between two
; slopes, and so small that it is its own tangent:
;
;     atan z = θ + (z - t) / (1 ± z t)

; The fraction is worked from 25 outwards. As far as 17, an error in the 14th digit does not reach the result's 27th.
.const deepest_denominator = 25
.const deepest_precise_denominator = 15

; Goes on with v / first = tan θ or tanh θ.
;   in    the first: θ, at most π/4 in size
continued_fraction:
        .phase "Work a continued fraction",
            "θ / tan θ = 1 ∓ θ² / (3 ∓ θ² / (5 ∓ ...)) for θ = $(working), from the inside."
        .table levels, "Continued fraction", estimate="denominator", target=working / tangent_of(working)
        jsb keep_v
        jsb squared
        if hyperbolic = 0
        then go to .circular
        go to .signed
.circular:
        change_sign
.signed:
        jsb keep_u                      ; ∓θ²
        c exchange m
        .address aside
        0 -> c[w]
        13 -> p
        .digits deepest_denominator, 2
        c -> data
        m -> c
        0 -> precise
        go to .next                     ; ∓θ² will do for the rest of the fraction, which hardly counts

.level: .note odd_number = wide(a, c)
        jsb plus
        .row levels, "odd number" = odd_number, "denominator" = working
        jsb u_over
.next:  a exchange b[w]                 ; the quotient so far becomes the second
        read_beside_first aside
        c -> a[w]                       ; the odd number, in tens
        0 -> c[w]
        c -> stack                      ; its low half
        13 -> p
        .digits deepest_precise_denominator + 1, 2
        if a >= c[w]
        then go to .count_down
        1 -> precise
.count_down:
        0 -> c[w]
        12 -> p
        load constant 2
        a - c -> c[w]                   ; the next odd number; borrows after 1
        if no carry go to .more
        0 -> c[w]
        shift left a[w]
        jsb plus                        ; the last is 1
        .row levels, "odd number" = 1, "denominator" = working
        if inverse = 0
        then go to vector_found
        go to newton_step
.more:  c -> data
        0 -> c[w]
        c + 1 -> c[x]
        if a[s] >= 1
        then go to .level
        0 -> c[w]
        shift left a[w]
        go to .level

;   in    v: θ    v / first: t    z: the argument
newton_step:
        .phase "Take a Newton step", "The tangent of the angle so far shows how much that angle lacks."
        .table newton, "The angle", estimate="angle", target=angle_of(z)
        .row newton, label="from CORDIC", "angle" = v
        jsb v_over
        .step "t: the tangent of the angle so far", working
        jsb minus_z
        .step "t - z", working
        jsb keep_u
        jsb plus_z                      ; t again
        jsb times_z
        if hyperbolic = 0
        then go to .signed
        change_sign
.signed:
        jsb plus_one
        .step "1 ± z t", working
        jsb u_over
        change_sign
        .step "what the angle lacks: (z - t) / (1 ± z t)", working
        jsb plus_v
        .row newton, label="after the step", "angle" = working
        go to angle_found
