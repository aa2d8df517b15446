; Sums S = c0 + 2 (c1 T1(t) + c2 T2(t) + ...) for t from -1 to 1, without working out any Chebyshev polynomial Tk.
;
; Clenshaw's recurrence runs from the last coefficient to the first, with z = 2t:
;
;     b(k) = ck + z × b(k+1) - b(k+2)        S = b(0) - b(2)
;
; Each coefficient is more than five times the next, so no b is ever negative.

.data last_b = 9

; A = S, from the coefficients NAME0, NAME1... If they alternate in sign, A must come as -z.
;   in    A: z, narrow
.macro chebyshev_series name, terms
        jsb take_z
        .address last_b
        0 -> c[w]
        c -> data
        c exchange m
        .for k = {terms} - 1 to 1 step -1
        .assert abs({name}{k - 1}) > 5 * abs({name}{k}), "the coefficients fall too slowly to keep every b positive"
        load_narrow abs({name}{k})
        jsb clenshaw_step
        .endfor
        load_narrow {name}0
        jsb clenshaw_end
.endm

; One term.
;   in    C: ck    A: |z| × b(k+1)    the data register: b(k+1)    M: b(k+2)    B: |z|
;   out   the same for k - 1, but for C
.weight 50
clenshaw_step:
        add_product
        m -> c
        a - c -> a[w]                   ; b(k)
        data -> c
        c exchange m
        a exchange c[w]
        c -> data
        a exchange c[w]
        go to times_z

; The same for k = 0.
;   out   A: S
.weight 5
clenshaw_end:
        add_product
        m -> c
        a - c -> a[w]                   ; b(0)
        a - c -> a[w]
        return
