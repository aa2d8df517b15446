; Results that are too large or too small for X.

; Any exponent that is too large will do: the display routines call `limit_range`.
;   in    C: the sign
.weight 0
finish_overflow:
        0 -> c[x]
        c + 1 -> c[xs]
        always go to finish

; Replaces an overflow by ±9.999999999e99 and an underflow by 0.
;   in, out   C    uses  A
.weight 1
limit_range:
        if c[xs] = 0
        then go to .done
        c -> a[x]
        a - 1 -> a[x]
        a + 1 -> a[xs]                  ; carries for 901 to 999, that is -99 to -1
        if no carry go to .outside
.done:  return
.weight 0
.outside:
.if defined(full_calculator)
        1 -> error
        1 -> prefix
        0 -> too_large
.endif
        c + c -> c[xs]                  ; carries if the exponent is negative
        if no carry go to .overflow
        0 -> c[w]
        return
.overflow:
.if defined(full_calculator)
        1 -> too_large
.elif defined(keys_are_steps)
        1 -> error
.endif
        12 -> p
        0 -> c[wp]
        c - 1 -> c[wp]
        0 -> c[xs]
        return
