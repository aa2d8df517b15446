; The line of best fit y = intercept + slope × x, by least squares. statistics.asm works out its three differences.

offer_regression regression_key, "from exact products of the sums"

; X waits in the first of these until the divisor is known not to be zero.
.data divisor_mantissa = scratch + 2
.data divisor_tag = scratch + 3

; Pushes the slope and then the intercept, as two RCLs would. It is an error if all x are equal.
regression_key:
        a exchange c[w]
        .address divisor_mantissa
        a exchange c[w]
        c -> data
        1 -> second_kind
        go to difference_of_products

; Keeps the divisor, and goes on to the slope.
;   in    first (A, C): n × Σx² - (Σx)²
line_from_divisor:
        c exchange m
        .address divisor_mantissa
        data -> c                       ; X again
        if a[s] >= 1
        then go to .allowed
        go to domain_error
.allowed:
        lift_stack
        a exchange c[w]
        c -> data
        .address divisor_tag
        m -> c
        c -> data
        1 -> with_y
        0 -> second_kind
        go to difference_of_products.chosen

; Ends the slope, and after it the intercept.
;   in    first (A, C): the dividend
line_from_dividend:
        .phase "Divide", "Slope and intercept are each a difference of products over n × Σx² - (Σx)²."
        c exchange m
        .address divisor_mantissa
        data -> c
        b exchange c[w]
        .address divisor_tag
        data -> c
        c exchange m                    ; second = the divisor
        jsb divide
        .step "the slope", first, when=!second_kind
        .step "the intercept", first, when=second_kind
        if second_kind = 0
        then go to .slope
        go to finish_wide
.slope: jsb round_first
        jsb limit_range
        c -> stack
        1 -> second_kind
        go to difference_of_products.chosen
