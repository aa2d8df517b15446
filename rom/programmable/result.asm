; How a function ends. These are the labels of system/rounding.asm, on top of the one routine that rounds in this ROM.

; Ends an odd function, which has worked on |X|.
;   in    first (A, C)    LASTx is selected
finish_with_sign_of_x:
        b exchange c[w]
        data -> c
        b -> c[x]
        0 -> c[m]

;   in    first (A, C): maybe with leading zeros, maybe zero
finish_wide:
finish_normal:
        .phase "Round", "Keep ten digits: an eleventh of 5 or more rounds the tenth up."
        .unrounded first
        jsb round_first
        go to finish

;   in    A: a narrow mantissa    C: its tag
finish_narrow:
        shift left a[w]
        go to finish_wide

finish_zero:
        0 -> c[w]

; Limits the result, and notes what it had to do. The result of storage arithmetic goes on to its register.
; C is the new X, its exponent not yet limited. `error` is set if the function has limited an overflow itself: tan 90°
; and →P do, because on the HP-25 they do not stop a program.
finish: 0 -> out_of_range
        if running = 0
        then go to .limit
        0 -> error
.limit: if c[xs] = 0
        then go to .limited
        jsb limit_range
        if c[m] >= 1
        then go to .limited
        1 -> out_of_range               ; an underflow
.limited:
        if entry = 0
        then go to finish_in_range
        go to store_result

; Σ+ or Σ− has overflowed a register, which `limit_range` has noted in `error`.
register_overflow:
finish_in_range:
        1 -> lift
        go to show
