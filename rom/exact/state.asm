; What a function of this ROM keeps, and where.
;
; There are two working numbers, the *first* and the *second*. Each has a *high half* of 14 digits, with its units in
; digit 13, and a *tag*. In the second pass each also has a *low half*: 13 more digits, under a spare digit 13 that
; catches carries. The user's Y, Z and T are then parked in data registers.
;
;              high half   tag   low half
;     first        A        C       D
;     second       B        M       E
;
; A tag holds the exponent in its field x, and the sign in its whole field m: zeros for plus, nines for minus. That
; leaves digit 13 free for the multiplier and the divider.

; Zero has the lowest exponent of all, so that a sum takes it for the smaller term.
.const exponent_of_zero = -300

; Which pass this is.
.status precise = 5

; Which function it is. These six bits are all that the second pass needs to start again. S4, S5 and S7 are borrowed
; from the keyboard, once the key is known to be allowed. S7 is clear when a key starts, and must be when it ends.
;
;                           sine    cosine   both    neither
;     circular              sin     cos      tan
;     circular, inverse     asin    acos     atan
;     hyperbolic            sinh    cosh     tanh    e^x
;     hyperbolic, inverse   asinh   acosh    atanh   ln
.status hyperbolic = 8
.status inverse = 9
.status sine = 10                       ; it is set in just the odd functions
.status cosine = 11

; With `sine` or `cosine`:
.status inverted = 7                    ; 1 / result, or in an inverse function 1 / X
.status folded = 4                      ; free to note which way the formula went

; With neither, a *plain* function. With both of these, it is y^x.
.status base_ten = 7                    ; 10^x or log
.status near_one = 4                    ; e^x - 1 or ln(1 + x)

.data notes = 5                         ; digit 13: 9 if the result is to be negated. Below it, a whole number as a tag
.data aside = 9                         ; a word for which a loop has no register left
.data base = 20                         ; the Y of y^x, with the sign of the result
.const first_parked = 27                ; Y, Z and T during the second pass

; Three memories hold a working number each: the tag in register n, the high half in 10 - n, the low half in 20 + n.
.const memory_u = 2
.const memory_v = 3
.const memory_z = 4

; For stories and the debugger.
.form long(high, low, tag) = if(tag[m], -1, 1) * (fixed(high, 13) + precise * fixed(low, 26)) * 10^exponent(tag)
.form in_memory(n) = long(data[10 - n], data[20 + n], data[n])
.variable working = long(a, d, c), everywhere, help="The first, with its sign and low half, between two steps"
.variable u = in_memory(memory_u), everywhere, help="A memory: mostly a term that is needed twice"
.variable v = in_memory(memory_v), everywhere, help="A memory: mostly the y of a vector"
.variable z = in_memory(memory_z), everywhere, help="A memory: mostly the argument of the arc tangent"
.form noted_number = if(notes[m], -1, 1) * notes[x]

; Always sets carry.
.macro change_sign
        0 - c - 1 -> c[m]
.endm

.macro drop_sign
        0 -> c[m]
.endm

; In the second pass, gives the new first a low half of zero. Leaves C zero.
.macro push_empty_low_half
        0 -> c[w]
        if precise = 0
        then go to .pushed
        c -> stack
.pushed:
.endm

.macro load_tag_of_zero
        0 -> c[w]
        2 -> p
        load constant (1000 + exponent_of_zero) / 100
.endm

; Moves digit 0 of A, which is about to be shifted out, to digit 13 of C. No instruction does that, so it is counted
; across. P must be 0.
.macro hand_down_digit
        go to .count
.move:  c + 1 -> c[s]
.count: a - 1 -> a[p]
        if no carry go to .move
.endm

; Selects a data register and reads it. The first's tag waits in M, so the second is lost.
.macro read_beside_first register
        c exchange m
        .address {register}
        data -> c
.endm
