; Sums a power series by Horner's rule, from the last coefficient to the first:
;
;     c0 + z × (c1 + z × (c2 + ...))
;
; The assembler works out the coefficients, so a term costs one multiplication, as it does in a Chebyshev series.

; Half a unit in the tenth digit of a number just below 1.
.const tolerance = 5e-11

; A = ck + z × the later terms: one bracket of the rule, which the story calls "sum".
;   in    C: ck    A: |z| × the later terms
.macro add_coefficient
        .note coefficient = fixed(c, 12)
        add_product
        .row series_terms, "k" = term_number, "coefficient" = coefficient,
                "term" = sig(coefficient * series_z^term_number, 4), "sum" = fixed(a, 12)
.endm

; A = the sum of the first `terms` terms, from the coefficients NAME0, NAME1... |z| is at most `reach`.
; The two assertions keep `terms` at just what ten digits take.
;   in    A: z, narrow
;   uses  B, C, P
.macro taylor_series name, terms, reach
        .assert {name}{{terms}} * ({reach})^{terms} < tolerance, "ten digits take more terms"
        .assert {name}{{terms} - 1} * ({reach})^({terms} - 1) >= tolerance, "ten digits take fewer terms"
        jsb take_z
        .for k = {terms} - 1 to 1 step -1
        load_narrow {name}{k}
        .note term_number = k
        jsb horner_step
        .endfor
        load_narrow {name}0
        .note term_number = 0
        add_coefficient
.endm

; One term.
;   in    C: its coefficient    A: |z| × the later terms    B: |z|
;   out   A: |z| × the terms from this one on
;   uses  C, P
horner_step:
        add_coefficient
        always go to times_z            ; no carry: every bracket is between 0 and 10
