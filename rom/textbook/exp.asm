; Exponentials by pseudo-multiplication: the logarithm's method (log.asm) backwards, from the same table.

offer_exp exp_key, "plain pseudo-multiplication"
offer_pow10 pow10_key, "e^(x ln 10)"
offer_expm1 expm1_key, "e^x, less 1"

expm1_key:
        .phase "e^x - 1", "For a small x, e^x is near 1, and the subtraction cancels its leading digits."
        begin_function
        call exponential
        .step "e^x", first
        minus one
        .step "e^x - 1", first
        go to end_function

pow10_key:
        .phase "Power of ten", "10^x = e^(x ln 10)."
        begin_function
        times ln_ten
        .step "x ln 10", first
        go to end_with_exponential

exp_key:
        .phase "Exponential", "Split x into logarithms that the ROM knows, and multiply their numbers together."
        begin_function

; X = e^first
end_with_exponential:
        call exponential
        go to end_function

; first = e^first
;   uses  the second, P
;
; Take the table's logarithms out of it:    x = k ln 10 + q0 ln 2 + q1 ln 1.1 + ... + d
; and put their factors together:           e^x = 10^k × 2^q0 × 1.1^q1 ... × (1 + d)
.link exponential, 8, 9, 10
exponential:
        .phase "Take out ln 10", "$(first) = k ln 10 + r, and k is the result's exponent."
        .note power_of_e = first
        jsb load_ln_ten
        jsb remove_decades
        .step "k", exponent(c)
        .step "r", fixed(a, 12)

        .phase "Count the logarithms", "Take ln 2, ln 1.1, ln 1.01... from r, as often as each fits."
        .table logarithms_taken, "Logarithms of the factors", picture=counts, value="count"
        shift left a[w]                 ; wide, like the table
        .for j = 0 to last_factor
        jsb log_of_factor_{j}
        12 - j -> p
        count_fits p
        .row logarithms_taken, "factor" = 1 + 10^-j, "ln factor" = fixed(b, 13), "count" = c[p], "left" = fixed(a, 13)
        .endfor

        .phase "Multiply the factors",
                "What is left, d, is so small that e^d = 1 + d. Multiply that and 10^k by each factor."
        .table product_of_factors, "Factors", picture=staircase, estimate="product", target=exp(power_of_e)
        a + 1 -> a[s]
        .row product_of_factors, label="start", "factor" = fixed(a, 13), "product" = first
        .for j = last_factor to 0 step -1
        12 - j -> p
        go to .count
.factor:
        copy_shifted j
        .if j > 0
        a + b -> a[w]                   ; × (1 + 10^-j); these factors together stay below 2
        .else
        add_aligned                     ; × 2; only the last doubling can reach 10
        .endif
        .row product_of_factors, "factor" = 1 + 10^-j, "product" = first
.count: c - 1 -> c[p]
        if no carry go to .factor
        .endfor
        0 -> c[m]                       ; without the spent counts, C is a tag again
        return from exponential
