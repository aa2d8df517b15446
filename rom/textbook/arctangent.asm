; The inverse circular functions: CORDIC backwards, and two formulas.

offer_atan atan_key, "plain CORDIC"
offer_asin asin_key, "atan(x / √(1 - x²))"
offer_acos acos_key, "90° - asin x"

.status complement = 11                 ; acos, not asin

.weight 1
        constant ninety, 90
        constant radians_in_degree, pi / 180

acos_key:
        1 -> complement
        go to asin_key.begin
asin_key:
        0 -> complement
.begin: begin_function
        squared
        taken_from one
        call square_root                ; refuses |x| > 1
        if_zero .upright
        divided_into x
        go to arctangent
.upright:
        recall ninety
        go to end_with_angle

atan_key:
        0 -> complement
        begin_function

; Finds atan |first| in degrees: turns the vector (1, |first|) down to the axis, and adds up the turns.
;
; After stage j, y is below 10^-j of x. It is multiplied by ten from stage to stage, like the angles, so with
; Y = y × 10^j a turn is    (x, Y) -> (x + Y × 10^-2j, Y - x)
.weight 5
arctangent:
        shift right a[w]
        0 -> c[ms]
        c exchange m
        load_narrow 1
        b exchange c[w]
        m -> c
        if_exponent_not_negative .steep
        make_fixed_point
        go to .placed
.steep: shift right a[w]                ; (1, m × 10^n) points the same way as (10^(-n-1), m/10)
.shrink:
        shift right b[w]
        c - 1 -> c[x]
        if no carry go to .shrink
.placed:
        0 -> c[w]
        c exchange m
        b -> c[w]                       ; Y is in A and x in C, both narrow, while M has the counts

        .for j = 0 to last_turn / 2
        12 - j -> p
        go to .try
.turn:  .repeat 2 * j
        shift right b[w]
        .endr
        a exchange b[w]
        a + c -> c[w]
        a exchange b[w]
        c exchange m
        c + 1 -> c[p]
        c exchange m
.try:   a -> b[w]
        a - c -> a[w]
        if no carry go to .turn
        a exchange b[w]
        shift left a[w]
        .endfor
        b exchange c[w]                 ; x no longer changes, and what remains is a division
        m -> c
        p - 1 -> p
.small_turn:
        count_fits p
        shift left a[w]
        p - 1 -> p
        if p # 15
        then go to .small_turn

        0 -> a[w]
        jsb turn_angle_{last_tabled_turn}
        0 -> p
.small_angle:
        shift right a[w]
        repeat_additions
        p + 1 -> p
        if p # 13 - last_tabled_turn
        then go to .small_angle
        .for j = last_tabled_turn - 1 to 0 step -1
        shift right a[w]
        jsb turn_angle_{j}
        12 - j -> p
        repeat_additions
        .endfor
        jsb from_narrow
        c + 1 -> c[x]                   ; from tens of degrees

; Ends an inverse function.
;   in    the first: the size of asin x or atan x, in degrees
.weight 1
end_with_angle:
        take_sign_of scratch
        if complement = 0
        then go to .convert
        taken_from ninety
.convert:
        if radians = 0
        then go to .not_radians
        times radians_in_degree
        go to end_function
.not_radians:
        if grads = 0
        then go to end_function
        over degrees_in_grad
        go to end_function
