; Results that are too large or too small for X.

; Ends with ±9.999999999e99. Any exponent that is too large will do: `limit_range` is called before X is shown.
;   in    C: the sign
finish_overflow:
        0 -> c[x]
        c + 1 -> c[xs]                  ; 100; a digit that was 0 cannot carry
        always go to finish

; Replaces an overflow by ±9.999999999e99 and an underflow by 0.
;   in, out   C: packed, with an exponent from -500 to 499    uses  A, P
limit_range:
        if c[xs] = 0                    ; 0 to 99
        then go to .done
        c -> a[x]
        a - 1 -> a[x]
        a + 1 -> a[xs]                  ; carries for 901 to 999, that is -99 to -1
        if no carry go to .outside
.done:  return
.outside:
.if defined(full_calculator)            ; the report to front ends: see state.asm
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
        c - 1 -> c[wp]                  ; all nines, under the sign that it had
        0 -> c[xs]                      ; the exponent 099
        return
