; n! = n × (n - 1) × ... × 1, rounded to 13 digits after each step.

offer_fact factorial_key, "repeated multiplication"

; X = X!, for a whole X that is not negative.
;   in    C: X, packed    uses  A, B, M, P
; The product is first (A, C). The factor n counts down in digits 12 and 11 of C, which a tag does not use.
factorial_key:
        if c[s] >= 1
        then go to domain_error
        jsb classify_whole
        if p # has_fraction
        then go to .whole
        go to domain_error
.whole: c -> data                       ; LASTx
        .phase "Multiply down", "The product takes in n, n - 1, and so on down to 1, and keeps 13 digits."
        .table factors_of_n, "The factors", picture=sizes, value="product"
        c - 1 -> c[x]                   ; borrows if n has one digit
        if no carry go to .tens
        shift right c[m]                ; its tens are 0
        0 -> c[x]
.tens:  if c[x] >= 1                    ; 100 or more
        then go to finish_overflow
        0 -> a[w]
        a + 1 -> a[s]                   ; the product starts at 1
.next:  if c[m] = 0
        then go to finish_wide
        c + 1 -> c[x]                   ; n is read as n / 10, and the multiplier delivers a tenth
        c + 1 -> c[x]
        .repeat 5
        a + 1 -> a[w]                   ; round at the digit that is about to go
        .endr
        shift right a[w]
        a -> b[w]                       ; the multiplicand: the product, narrow
        0 -> a[w]
        c -> a[m]
        shift left a[w]                 ; n, in digits 13 and 12
        c exchange m
        0 -> c[w]
        a exchange c[w]                 ; that is the multiplier, and A = 0
        open_gap
        11 -> p                         ; it has only two digits
        jsb multiply_from_p
        jsb normalise
        .row factors_of_n, "factor" = c[12:11], "product" = first
        11 -> p
        c - 1 -> c[p]                   ; n - 1
        if no carry go to .next
        12 -> p
        c - 1 -> c[p]                   ; the borrow from the tens, which are not 0 as n was not
        always go to .next
