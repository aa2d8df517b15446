; n! = n × (n - 1) × ... × 1, rounded to 13 digits after each step.

offer_fact factorial_key, "repeated multiplication"

.weight 0
factorial_key:
        if c[s] >= 1
        then go to domain_error
        jsb classify_whole
        if p # has_fraction
        then go to .whole
        go to domain_error
.whole: c -> data
        c - 1 -> c[x]
        if no carry go to .tens
        shift right c[m]
        0 -> c[x]
.tens:  if c[x] >= 1
        then go to finish_overflow
        0 -> a[w]                       ; n counts down in digits 12 and 11 of the product's tag
        a + 1 -> a[s]
.next:  if c[m] = 0
        then go to finish_wide
        c + 1 -> c[x]
        c + 1 -> c[x]
        .repeat 5
        a + 1 -> a[w]
        .endr
        shift right a[w]
        a -> b[w]
        0 -> a[w]
        c -> a[m]
        shift left a[w]
        c exchange m
        0 -> c[w]
        a exchange c[w]
        open_gap
        11 -> p
        jsb multiply_from_p
        jsb normalise
        11 -> p
        c - 1 -> c[p]
        if no carry go to .next
        12 -> p
        c - 1 -> c[p]
        always go to .next
