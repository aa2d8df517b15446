; Sums S = c0 + 2 (c1 T1(t) + c2 T2(t) + ...) for t from -1 to 1, without working out any Chebyshev polynomial
; Tk(t) = cos(k acos t).
;
; Clenshaw's recurrence runs from the last coefficient to the first, with z = 2t:
;
;     b(k) = ck + z × b(k+1) - b(k+2)        S = b(0) - b(2)
;
; Each coefficient is more than five times the next, so no b is ever negative.

.data last_b = 9

; For the story: what the coefficient adds to S.
.form chebyshev_term = if(term_number == 0, 1, 2) * coefficient * cos(term_number * acos(max(-1, min(1, series_z / 2))))

; A = S, from the coefficients NAME0, NAME1... If they alternate in sign, A must come as -z.
;   in    A: z, narrow
;   uses  B, C, M, P, `last_b`
.macro chebyshev_series name, terms
        jsb take_z
        .address last_b                 ; it stays selected for the steps
        0 -> c[w]
        c -> data                       ; beyond the last term, every b is 0
        c exchange m
        .for k = {terms} - 1 to 1 step -1
        .assert abs({name}{k - 1}) > 5 * abs({name}{k}), "the coefficients fall too slowly to keep every b positive"
        load_narrow abs({name}{k})
        .note term_number = k
        jsb clenshaw_step
        .endfor
        load_narrow {name}0
        .note term_number = 0
        jsb clenshaw_end
.endm

; A = b(k), and C = b(k+2). The story's "sum" is b(k) - b(k+2), which is S only at the last row.
;   in    C: ck    A: |z| × b(k+1)    M: b(k+2)
.macro next_b
        .note coefficient = fixed(c, 12)
        add_product                     ; ck + z × b(k+1)
        m -> c
        a - c -> a[w]
        .row series_terms, "k" = term_number, "coefficient" = coefficient, "term" = sig(chebyshev_term, 4),
                "b(k)" = fixed(a, 12), "sum" = fixed(a - c, 12)
.endm

; One term.
;   in    C: ck    A: |z| × b(k+1)    `last_b`: b(k+1)    M: b(k+2)    B: |z|
;   out   the same for k - 1, but for C
;   uses  P
clenshaw_step:
        next_b
        data -> c
        c exchange m                    ; b(k+1) moves to M...
        a exchange c[w]
        c -> data                       ; ...and b(k) takes its place
        a exchange c[w]
        go to times_z

; The same for k = 0.
;   out   A: S
clenshaw_end:
        next_b
        a - c -> a[w]                   ; b(0) - b(2)
        return
