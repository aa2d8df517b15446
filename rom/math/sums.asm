; Σ+ and Σ−: the sums that the statistics start from, in the user's registers, as on the HP-25.

offer_sigma_add sigma_add_key, "five sums, each rounded"
offer_sigma_sub sigma_sub_key, "five sums, each rounded"

.const count_register = 3               ; n
.const sum_y_register = 4               ; Σy
.const sum_xy_register = 5              ; Σxy
.const sum_xx_register = 6              ; Σx²
.const sum_x_register = 7               ; Σx

.status removing = 8                    ; Σ−
.link accumulate, s9, s10, s11

; Adds the point (x, y) in X and Y to the sums, or takes it from them. Then X = n, which the next number replaces.
sigma_sub_key:
        1 -> removing
        go to sigma_add_key.start
sigma_add_key:
        0 -> removing
.start: c -> data                       ; LASTx
        .phase "Update the sums", "Each term is rounded to ten digits, and so is each sum."
        .table sums_of_points, "The five sums"
        jsb recall_x
        jsb square_first
        sum_xx_register -> p
        call accumulate
        jsb recall_x
        sum_x_register -> p
        call accumulate
        jsb recall_x
        jsb recall_y
        jsb multiply
        sum_xy_register -> p
        call accumulate
        jsb recall_y
        sum_y_register -> p
        call accumulate
        0 -> a[w]                       ; `accumulate` left C zero
        a + 1 -> a[s]                   ; first = 1
        count_register -> p
        call accumulate
        b -> c[w]
        go to await_replacement

; Adds a term to the user's register P, or with `removing` takes it from there. An overflow ends the key.
;   in    first (A, C): the term
;   out   B: the new sum, packed    C: 0    LASTx is selected
accumulate:
        .note sum_register = p
        jsb round_first
        .note sum_term = number(c)
        if removing = 0
        then go to .signed
        0 - c - 1 -> c[s]
.signed:
        jsb unpack_first
        jsb recall_register
        jsb sum
        jsb round_first
        jsb limit_range
        c -> data
        .row sums_of_points, "register" = sum_register, "term" = sum_term, "new sum" = number(c)
        b exchange c[w]
        select_last_x
        if error = 0
        then go to .done
        data -> c                       ; X stays, but as on the HP-25 Σ− leaves it negated
        if removing = 0
        then go to register_overflow
        0 - c - 1 -> c[s]
        if c[m] >= 1
        then go to register_overflow
        0 -> c[s]                       ; there is no negative zero
        go to register_overflow
.done:  return from accumulate
