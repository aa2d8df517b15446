; The mean, the standard deviation and the line of best fit, from the sums of sums.asm.
;
; The last two need differences of products, such as n × Σx² - (Σx)². Where the points lie close together, the products
; agree in most of their 20 digits. So each is worked out whole, in two pieces: its top 13 digits, and its lowest 7.

offer_mean mean_key, "Σx / n"
offer_sdev sdev_key, "from exact products of the sums"

; Which difference is wanted, and so where it goes on:
;
;     with_y   second_kind   the difference                  for
;       0          0         n × Σx² - Σx × Σx               the deviation
;       0          1         the same                        the divisor of slope and intercept
;       1          0         n × Σxy - Σx × Σy               the slope
;       1          1         Σy × Σx² - Σx × Σxy             the intercept
.status with_y = 8
.status second_kind = 11

.status second_product = 9              ; the product that is taken off
.status low_piece = 10
.status deviation = 9                   ; sdev and not mean, until the products begin

; Changes P to the register of a factor of the slope or of the intercept, if one of those is wanted.
.macro choose_for_line of_slope, of_intercept
        .if line_of_best_fit
        if with_y = 0
        then go to .chosen
        {of_slope} -> p
        if second_kind = 0
        then go to .chosen
        {of_intercept} -> p
.chosen:
        .endif
.endm

; Pushes the mean Σx / n, or the deviation √|(n × Σx² - (Σx)²) / n / (n - 1)|, as RCL would.
mean_key:
        0 -> deviation
        go to sdev_key.start
sdev_key:
        1 -> deviation
.start: count_register -> p
        jsb recall_register             ; first = n, and M = X
        if a[s] >= 1
        then go to .some_points
        go to refuse_recalled
.some_points:
        if deviation = 0
        then go to .allowed
        a - 1 -> a[s]                   ; n = 1 has the mantissa 1 and the tag 0
        if a[w] >= 1
        then go to .allowed
        if c[w] = 0
        then go to refuse_recalled
.allowed:
        m -> c
        lift_stack
        0 -> second_kind
        if deviation = 0
        then go to mean_of_x

; first (A, C) = n × Σx² - (Σx)², or with `.chosen` the difference that the status bits choose.
;   out   first: normalised or zero, good to 13 digits however much cancels    uses  second, P, the total
difference_of_products:
        0 -> with_y
.chosen:
        .phase "Exact products", "n × Σx² - (Σx)² may cancel, so both products keep all their 20 digits.", when=!with_y
        .phase "The slope's dividend", "n × Σxy - Σx × Σy, in the same way.", when=with_y && !second_kind
        .phase "The intercept's dividend", "Σy × Σx² - Σx × Σxy, in the same way.", when=with_y && second_kind
        0 -> a[w]                       ; the total starts at 0
        0 -> low_piece
.first_product:
        0 -> second_product
.piece: jsb store_total
        if second_product = 0
        then go to .factors
        sum_x_register -> p
        jsb recall_register
        0 - c - 1 -> c[s]               ; -Σx
        sum_x_register -> p
        choose_for_line sum_y_register, sum_xy_register
        go to .other_factor
.factors:
        count_register -> p
        choose_for_line count_register, sum_y_register
        jsb recall_register
        sum_xx_register -> p
        choose_for_line sum_xy_register, sum_xx_register
.other_factor:
        jsb recall_register
        if low_piece = 0
        then go to .top_piece

; The lowest 7 digits of a product are those of the product of the factors' lowest 7 digits, which has only 14.
        6 -> p
.drop:  shift left a[w]                 ; each factor in turn drops its top digit, three times
        c - 1 -> c[x]
        swap_operands
        p - 1 -> p
        if p # 0
        then go to .drop
        jsb multiply
        6 -> p
        0 -> b[w]
        a exchange b[wp]
        a exchange b[w]                 ; only digits 6 to 0 stay
        go to .add
.top_piece:
        jsb multiply                    ; it truncates, so these digits are the true ones
        0 -> p
        0 -> a[p]                       ; 13 of them, so that `sum` can line two up and lose nothing
.add:   jsb normalise
        .step "the top of one product", first, when=!low_piece && !second_product
        .step "less the top of the other", first, when=!low_piece && second_product
        .step "the rest of the one", first, when=low_piece && !second_product
        .step "less the rest of the other", first, when=low_piece && second_product
        jsb fetch_total
        jsb sum
        if second_product = 0           ; the two top pieces meet first, and cancel exactly
        then go to .next_product
        if low_piece = 0
        then go to .next_pieces
        .step "all together", first
.if line_of_best_fit
        if with_y = 0
        then go to .only_x
        go to line_from_dividend
.only_x:
        if second_kind = 0
        then go to over_count
        go to line_from_divisor
.else
        go to over_count
.endif
.next_product:
        1 -> second_product
        go to .piece
.next_pieces:
        1 -> low_piece
        go to .first_product

mean_of_x:
        sum_x_register -> p
        jsb recall_register

; X = first / n for the mean, and √|first / n / (n - 1)| for the deviation.
;   in    first (A, C)    `deviation`, which the last product has left set
over_count:
        .phase "Divide", "The mean is Σx / n. The deviation's square is divided by n - 1 as well."
        count_register -> p
        jsb recall_register
        jsb divide_into
        .step "over n", first
        if deviation = 0
        then go to finish_wide
        count_register -> p
        jsb recall_register
        if c[s] = 0
        then go to .less_one
        jsb add_one                     ; |n - 1|, for the negative n that Σ− can leave
        go to .divisor
.less_one:
        jsb distance_from_one
.divisor:
        jsb normalise
        jsb divide_into
        .step "over n - 1", abs(first)
        jsb square_root
        .step "its root", first
        go to finish_wide
