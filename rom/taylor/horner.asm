; Sums a power series by Horner's rule, from the last coefficient to the first:
;
;     c0 + z × (c1 + z × (c2 + ...))
;
; The assembler works out the coefficients, so a term costs one multiplication, as it does in a Chebyshev series.

; Half a unit in the tenth digit of a number just below 1.
.const tolerance = 5e-11

; A = the sum of the first `terms` terms, from the coefficients NAME0, NAME1... |z| is at most `reach`.
;   in    A: z, narrow
.macro taylor_series name, terms, reach
        .assert {name}{{terms}} * ({reach})^{terms} < tolerance, "ten digits take more terms"
        .assert {name}{{terms} - 1} * ({reach})^({terms} - 1) >= tolerance, "ten digits take fewer terms"
        jsb take_z
        .for k = {terms} - 1 to 1 step -1
        load_narrow {name}{k}
        jsb horner_step
        .endfor
        load_narrow {name}0
        add_product
.endm

; One term.
;   in    C: its coefficient    A: |z| × the later terms    B: |z|
;   out   A: |z| × the terms from this one on
.weight 50
horner_step:
        add_product
        always go to times_z
