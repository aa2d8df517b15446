; Power-on, the wait for a key, and the keys that wait for another.
;
; A *plane* is one meaning of every key: unshifted, gold or blue. `dispatch` jumps through a plane's table by the code
; of the key that was pressed.

.status argument = 10                   ; with `prefix`: a digit is expected, for the key noted in M
.status blue = 11                       ; with `prefix` alone: g, not f
.if defined(full_calculator)
.status takes_no_operator = 11          ; with `argument`: the waiting key is not a bare STO or RCL
.status ends_error = 11                 ; without either: this key ended the blinking
.endif

.plane main
.plane f, shift=@02, colour="gold"
.plane g, shift=@00, colour="blue"
.otherwise f, unshifted
.otherwise g, unshifted

.key main, @02, f_key, legend="f", help="Gold shift"
.key main, @00, g_key, legend="g", help="Blue shift"
.key f, @02, ready                      ; a second press takes the shift back
.key g, @00, ready
.indicator f, legend="f", when prefix = 1, when argument = 0, when error = 0, when blue = 0
.indicator g, legend="g", when prefix = 1, when argument = 0, when error = 0, when blue = 1

; Starts with every number 0, in degrees and ALL.
.start power_on
power_on:
        clear registers
        clear status
        c -> data address               ; C is 0, which selects LASTx
        go to show

; Lights the display, waits for the old key to rise and a new one to fall, and jumps to its code.
;   in    A, B: the display, which is off    C: X
;   out   to the key's routine: the same, and `argument` set if a digit is awaited    uses  P, and M while it blinks
; A held key sets S0 in every word time, so S0 stays clear only once the key is up.
ready:
        display toggle
.held:  0 -> s0
        if s0 = 0
        then go to .wait
        go to .held
.idle:  if error = 0
        then go to .wait
.if defined(full_calculator)
        if prefix = 0                   ; with `prefix` it is only a result out of range
        then go to .blink
        go to .wait
.endif
.blink: c exchange m                    ; an error blinks: the display changes every 100 passes
        1 -> p
        c + 1 -> c[wp]                  ; digits 1 and 0 of M count, and carry after 99
        if no carry go to .counted
        display toggle
.counted:
        c exchange m
.wait:  if s0 = 0
        then go to .idle
        display off                     ; A and B are about to be worked in
.if defined(full_calculator)
        if error = 0
        then go to .no_error
        0 -> error
        1 -> ends_error
        if prefix = 0
        then go to unshifted.dispatch
        0 -> prefix
.no_error:
.else
        0 -> error
.endif
        if prefix = 0
        then go to unshifted
        0 -> prefix
        if argument = 0
        then go to .shifted
.if defined(full_calculator)
        if takes_no_operator = 0
        then go to after_sto_or_rcl
.endif
        dispatch main                   ; a digit finds `argument` set; any other key just does its job
.shifted:
        if blue = 0
        then go to .gold
        dispatch g
.gold:  dispatch f

; A key on its own, or one that has no meaning after the shift.
unshifted:
.if defined(full_calculator)
        0 -> ends_error
.endif
.dispatch:
        0 -> argument
        dispatch main

; The shift keys only note themselves. A and B stay, so the display does too.
f_key:  0 -> blue
        go to await_shifted
g_key:  1 -> blue
await_shifted:
        0 -> argument
await_second_key:
        1 -> prefix
        go to ready
