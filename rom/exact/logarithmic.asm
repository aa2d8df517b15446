; ln, log, ln(1 + x), and the first half of y^x.
;
; A number is 10^n × m, with m from 0.3 to 3. With d = m - 1, which keeps its digits when m is near 1,
;
;     ln(10^n × m) / 2 = n × ln 10 / 2 + atanh(d / (2 + d))

;   in    the first: X
logarithm_of_x:
        .phase "Take out whole decades", "Write the number as 10^n × (1 + d), with 1 + d from 0.3 to 3."
        if near_one = 0
        then go to logarithm
        if base_ten = 0
        then go to .of_one_plus
        .address base
        data -> c
        c -> a[s]
        .address notes
        0 -> c[w]
        a exchange c[s]
        c -> data                       ; the sign of y^x
        jsb push_base
        go to logarithm
.of_one_plus:
        if_below_tenth over_two_more
        jsb plus_one

;   in    the first: above zero
logarithm:
        .phase "Take out whole decades", "Write the number as 10^n × (1 + d), with 1 + d from 0.3 to 3."
        a -> b[w]
        c -> a[x]                       ; n
        0 -> c[w]
        13 -> p
        load constant 3
        if a >= c[s]
        then go to .tenths
        go to .split
.tenths:
        a + 1 -> a[x]
        c - 1 -> c[x]
.split: 0 -> c[s]
        c exchange m                    ; the tag of m
        0 -> c[w]
        a exchange c[x]
        c -> a[x]
        a + c -> a[x]                   ; carries if n is negative
        if no carry go to .signed
        0 - c -> c[x]
        change_sign
.signed:
        a exchange b[w]
        c exchange m
        jsb note_whole_number
        .step "n: decades", noted_number
        jsb minus_one
        .step "d", working
        go to over_two_more

; For a tiny d, the terms of d - d²/2 + d³/3 are short decimals, and can add up to an exact tie: ln(1 + 3.000000003e-9)
; is told from one only by its 28th digit. So below 1e-7 the exact h = d / 2 is kept apart from a small correction,
; which has 27 digits of its own. With z = h / (1 + h) = h - z h,
;
;     atanh z = z + z³/3 = h - z × (h - z²/3)
;
;   in    the first: z    u: h
logarithm_from_ratio:
        b exchange c[w]
        0 -> c[w]
        0 -> p
        load constant 7
        a exchange b[w]
        a + c -> c[x]                   ; carries if the exponent is -7 or more
        if no carry go to .tiny
        a exchange b[w]
        b -> c[w]
        go to arctangent
.tiny:  .phase "Sum a series", "Below 1e-7, atanh z is z + z³/3."
        a exchange b[w]
        b -> c[w]
        jsb keep_z
        jsb squared
        jsb over_three
        change_sign
        jsb plus_u
        jsb times_z
        change_sign
        jsb plus_u
        .step "atanh z, from two terms of its series", working

;   in    the first: the atanh    `notes`: n
logarithm_from_angle:
        .phase "Apply the formula", "Half the logarithm is atanh z, and half of ln 10 for each decade."
        .step "atanh z", working
        read_beside_first notes
        if c[x] >= 1
        then go to .decades
        m -> c
        go to half_logarithm_found
.decades:
        m -> c
        jsb keep_u

; first = u + n × ln 10 / 2, with n from `notes`. The exponential uses this too.
add_decades:
        jsb push_half_ln10
        jsb push_noted_number
        jsb times
        jsb plus_u
        .step "with n × ln 10 / 2: half the logarithm", working, when=inverse
        if inverse = 0
        then go to tangent

half_logarithm_found:
        if_plain .plain
        unless_tangent .double
        drop_sign                       ; atanh may have taken the logarithm of a ratio below 1
        go to end_pass
.plain: if base_ten = 0
        then go to .double
        if near_one = 0
        then go to .common

; y^x = e^(x × ln y). A tie such as 5^15 = 30517578125 must round up, and is computed with some error. So the second
; pass raises the exponent by more than its error bound, and whatever is within that of a tie counts as one.
        jsb push_x
        jsb times
        .step "times x", working
        0 -> inverse
        if precise = 0
        then go to exponential_of_half
        jsb keep_u
        b exchange c[w]
        0 -> c[w]                       ; the sign goes
        1 -> p
        .digits 24, 2
        a exchange b[w]
        a - c -> c[x]
        a exchange b[w]
        jsb plus_u                      ; t / 2 + |t / 2| × 10^-24
        go to exponential_of_half

.common:
        jsb push_half_ln10
        jsb under
        .step "over ln 10 / 2", working
        go to end_pass

.double:
        jsb doubled
        .step "doubled", working
        go to end_pass
