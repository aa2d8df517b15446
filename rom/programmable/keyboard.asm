; From keys to a step. Every key ends here as three digits (see state.asm), which are recorded or done at once: so a
; key and a program step are the same code from then on.
;
; Until its last key, a step is a *note* in M:
;   digit 13     not 0 if a digit is awaited          digit 2   the kind
;   digits 12-3  not 0 if + − × or ÷ would fit        digit 1   the middle digit; 9 before GTO's first
; The keys work on the note in C, with X put by in M. They leave A and B alone, so a shift keeps the display.

.status shows_step = 11                 ; the display was made for the switch at PRGM

; Starts at step 00 of an empty program, with every number 0, in degrees and ALL.
.start power_on
power_on:
        clear registers
        clear status
        go to stop

; Lights the display and waits for a key, with an empty note.
;   in    A, B: the display    C: X
wait_for_key:
        0 -> shows_step
.as_shown:
        c exchange m
forget_note:
        0 -> c[w]
        2 -> p
        load constant kind_unshifted

; The same with a note. Also watches the switch, and blinks after an error.
;   in    A, B: the display    C: the note    M: X
await_key:
        c exchange m
        0 -> running
        display toggle
.held:  0 -> s0                         ; a held key sets S0 in every word time
        if s0 = 0
        then go to .idle
        go to .held
.idle:  0 -> at_prgm                    ; and so does the switch its bit
        if at_prgm = 0
        then go to .at_run
        if shows_step = 0
        then go to .switched
        go to .poll
.at_run:
        if shows_step = 0
        then go to .as_it_was
.switched:
        display off
        0 -> error
        0 -> out_of_range
        go to stop
.as_it_was:
        if error = 0
        then go to .poll
        if out_of_range = 0
        then go to .blink
.poll:  if s0 = 0
        then go to .idle
        display off
        c exchange m
        0 -> p
        0 -> c[p]                       ; the blink has counted here
        1 -> p
        if error = 0
        then go to .dispatch
        0 -> error
        if out_of_range = 0
        then go to .after_error
.dispatch:
        0 -> out_of_range
        dispatch main
.after_error:
        c + 1 -> c[s]                   ; a note that is not empty, and changes no key but backspace
        always go to .dispatch
.blink: p + 1 -> p                      ; P and digit 0 of the note count 160 passes
        if p # 0
        then go to .poll
        c exchange m
        c + 1 -> c[p]
        if no carry go to .counted
        display toggle
.counted:
        c exchange m
        go to .poll

; Every key below begins with the note in C, 0 in its digit 0, and P at 1.

; The keys of a row enter a run of increments, which counts their column. Then `load constant` puts the row before it.
.macro count_column code
.key main, key_{code}, key_{code}_pressed
key_{code}_pressed:
        c + 1 -> c[x]
.endm

        count_column 84
        count_column 83
        count_column 82
        count_column 81
        load constant 8
        go to key_known

.key main, key_25, sigma_pressed
sigma_pressed:
        load constant 2
        load constant 5
        go to key_known
        count_column 22
        count_column 21
        load constant 2
        go to key_known

.key main, key_32, chs_pressed
.key main, key_31, enter_pressed
        count_column 34
        count_column 33
        always go to chs_pressed.count
chs_pressed:
        if c[xs] = 0                    ; after f
        then go to clear_program
.count: c + 1 -> c[x]
        c + 1 -> c[x]
        load constant 3
        go to key_known
enter_pressed:
        if c[xs] = 0                    ; after f it is PREFIX; after g it has no other meaning
        then go to forget_note
        load constant 3
        load constant 1
        go to key_known.unshifted

; R/S alone, at RUN, is no step: it sets the program going.
.key main, key_74, run_stop_pressed
.key main, key_73, run_stop_pressed.point
run_stop_pressed:
        if c[xs] = 0                    ; after f
        then go to .step
        c -> a[xs]
        a - 1 -> a[xs]
        if a[xs] >= 1                   ; nor after g
        then go to .unshifted
.step:  c + 1 -> c[x]
.point: .repeat 3
        c + 1 -> c[x]
        .endr
        load constant 7
        go to key_known
.unshifted:
        if at_prgm = 0
        then go to start_running
        go to .step

.for row = 4 to 7                       ; − + × ÷
.key main, key_{row}1, key_{row}1_pressed
key_{row}1_pressed:
        load constant row
        go to operator_pressed
.endfor

; + − × or ÷ has put its row into digit 1.
operator_pressed:
        if c[m] = 0
        then go to .itself
        0 -> c[m]                       ; after STO or RCL: its row is now the middle digit
        go to await_key
.itself:
        load constant 1

; A key that is no digit has put its code into the note. Whatever awaited a digit is dropped.
key_known:
        if c[s] = 0
        then go to step_keyed
.unshifted:
        2 -> p
        load constant kind_unshifted

; The step is whole.
;   in    digits 2-0 of C: the step    M: X
step_keyed:
        if at_prgm = 0
        then go to do_step
        go to record_step

; The digit keys count into digit 0 too. They leave digit 1 alone: it is 0, or the middle digit of the note.
.for digit = 9 to 1 step -1
        count_column 0{digit}
.if digit = floor(last_step / 10) + 1
        c + 1 -> c[m]                   ; notes that this digit is too large to begin the number of a step
.endif
.endfor
.key main, key_00, digit_pressed
digit_pressed:
        c + 1 -> c[p]                   ; carries only before GTO's first digit
        if no carry go to .last
        if c[m] >= 1
        then go to key_known.unshifted
        a exchange c[w]
        shift left a[wp]                ; the tens of the target become the middle digit
        a exchange c[w]
        go to await_key
.last:  c - 1 -> c[p]
        always go to step_keyed

; The keys that begin a note.

.key main, key_14, f_pressed
.key main, key_15, g_pressed
f_pressed:
        0 -> c[w]
        go to await_key
g_pressed:
        0 -> c[w]
        c + 1 -> c[xs]
        always go to await_key

;   out   C: a note that awaits a digit    P: at its kind
begin_note:
        0 -> c[w]
        c + 1 -> c[s]
        2 -> p
        return

.key main, key_23, sto_pressed
.key main, key_24, rcl_pressed
rcl_pressed:
        jsb begin_note
        load constant kind_rcl
        go to sto_pressed.takes_operator
sto_pressed:
        jsb begin_note
        load constant kind_sto
.takes_operator:
        c + 1 -> c[m]
        always go to await_key

.key main, key_13, gto_pressed
gto_pressed:
        if c[xs] = 0                    ; after f
        then go to format_pressed.eng
        jsb begin_note
        load constant kind_gto
        load constant 9
        go to await_key

; FIX, SCI and ENG count their column into the middle digit of the note of f, which is all zeros.
format_pressed:
.eng:   c + 1 -> c[p]
.sci:   c + 1 -> c[p]
.fix:   c + 1 -> c[p]
        c + 1 -> c[s]
        2 -> p
        load constant kind_format
        go to await_key

; The keys that are never part of a step.

.key main, key_11, sst_pressed
.key main, key_12, bst_pressed
.key main, key_85, backspace_pressed
sst_pressed:
        if c[xs] = 0                    ; after f
        then go to format_pressed.fix
        go to single_step
bst_pressed:
        if c[xs] = 0
        then go to format_pressed.sci
        go to back_step
backspace_pressed:
        .repeat kind_unshifted
        c - 1 -> c[xs]
        .endr
        if c[w] >= 1                    ; it takes back a waiting key or dismisses an error, and does no more
        then go to forget_note
        m -> c
        if at_prgm = 0
        then go to backspace_key
        go to back_step
