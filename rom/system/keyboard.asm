; Power-on, the wait for a key, and the keys that wait for another.

.status argument = 10                   ; with `prefix`: a digit is expected, for the key noted in M
.status blue = 11                       ; with `prefix` alone: g, not f

.plane main
.plane f, shift=@02, colour="gold"
.plane g, shift=@00, colour="blue"
.otherwise f, unshifted
.otherwise g, unshifted

.key main, @02, f_key, legend="f", help="Gold shift"
.key main, @00, g_key, legend="g", help="Blue shift"
.key f, @02, ready                      ; a second press takes the shift back
.key g, @00, ready
.indicator f, legend="f", when prefix = 1, when argument = 0, when blue = 0
.indicator g, legend="g", when prefix = 1, when argument = 0, when blue = 1

.start power_on
.weight 0
power_on:
        clear registers
        clear status
        c -> data address
        go to show

; Lights the display, waits for the old key to rise and a new one to fall, and jumps to its code.
;   in    A, B: the display    C: X
; A held key sets S0 in every word time, so S0 stays clear only once the key is up.
.weight 100
ready:
        display toggle
.held:  0 -> s0
        if s0 = 0
        then go to .wait
        go to .held
.weight 1
.idle:  if error = 0
        then go to .wait
        c exchange m                    ; an error blinks: the display changes every 100 passes
        1 -> p
        c + 1 -> c[wp]
        if no carry go to .counted
        display toggle
.counted:
        c exchange m
.wait:  if s0 = 0
        then go to .idle
        display off
        0 -> error
        if prefix = 0
        then go to unshifted
        0 -> prefix
        if argument = 0
        then go to .shifted
        dispatch main                   ; a digit finds `argument` set; any other key just does its job
.shifted:
        if blue = 0
        then go to .gold
        dispatch g
.gold:  dispatch f

unshifted:
        0 -> argument
        dispatch main

.weight 0
f_key:  0 -> blue
        go to await_shifted
g_key:  1 -> blue
await_shifted:
        0 -> argument
await_second_key:
        1 -> prefix
        go to ready
