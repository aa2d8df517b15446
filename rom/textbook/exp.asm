; Exponentials by pseudo-multiplication: the logarithm's method backwards.

offer_exp exp_key, "plain pseudo-multiplication"
offer_pow10 pow10_key, "e^(x ln 10)"
offer_expm1 expm1_key, "e^x, less 1"

.weight 1
expm1_key:
        begin_function
        call exponential
        minus one
        go to end_function

pow10_key:
        begin_function
        times ln_ten
        go to end_with_exponential

exp_key:
        begin_function
end_with_exponential:
        call exponential
        go to end_function

; first = e^first
;
; Take the table's logarithms out of it:    x = k ln 10 + q0 ln 2 + q1 ln 1.1 + ... + d
; and put their factors together:           e^x = 10^k × 2^q0 × 1.1^q1 ... × (1 + d)
.link exponential, 8, 9, 10
.weight 5
exponential:
        jsb load_ln_ten
        jsb remove_decades
        shift left a[w]
        .for j = 0 to last_factor
        jsb log_of_factor_{j}
        12 - j -> p
        count_fits p
        .endfor

        a + 1 -> a[s]                   ; 1 + d
        .for j = last_factor to 0 step -1
        12 - j -> p
        go to .count
.factor:
        copy_shifted j
        .if j > 0
        a + b -> a[w]
        .else
        add_aligned                     ; only the last doubling can reach 10
        .endif
.count: c - 1 -> c[p]
        if no carry go to .factor
        .endfor
        0 -> c[m]
        return from exponential
