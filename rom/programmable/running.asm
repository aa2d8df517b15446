; What follows a step: the next one, or the display. And the keys that set a program going.
;
; The routines shared with the other ROMs end at `finish`, `show`, `domain_error` or `ready`. Here those labels first
; ask whether a program is running, and format the display only when it stops or pauses.

.status pauses = 11                     ; the display is being made for PAUSE
.status only_shows = 11                 ; the key that is held is BST

; A step is done, and X is in C.
show:   0 -> entry
        if error = 0
        then go to step_done
        1 -> out_of_range
        if running = 0
        then go to stop

; An overflow stops the program with the pointer on the step that caused it.
stop_on_this_step:
        c exchange m
        jsb open_settings
        jsb move_pointer_back
        go to stop.with_x_in_m

step_done:
        if running = 0
        then go to stop

; Any key stops the program, and so does the switch. `await_key` then waits for that key to rise, which ignores it.
go_on_running:
        if at_prgm = 0
        then go to .at_run
        go to stop
.at_run:
        if s0 = 0
        then go to next_step
        go to stop

; Does the step at the pointer, which first moves on to the one after it. In a run that may be 50, which the next
; pass takes for 00: so after an R/S in step 49, the next R/S only ends the program.
;   in    C: X
next_step:
        c exchange m
        jsb open_settings
        jsb store_pointer
        b exchange c[w]
        b -> c[w]                       ; B keeps this step's number
        c + 1 -> c[m]
        c -> data
        if running = 0
        then go to .single
.fetch: b -> c[w]
        jsb locate_step
        jsb extract_step
        go to do_step
.single:
        jsb store_pointer
        go to .fetch

; Refuses the step. The pointer is already past it, so R/S goes on.
;   in    C: X, as it was
domain_error:
        .phase "Refuse", "The function has no value here, so the stack stays as it was and the display blinks."
        0 -> out_of_range
        1 -> error

; Ends a number and a run, and shows X, or at PRGM the step.
;   in    C: X
stop:   c exchange m
.with_x_in_m:
        0 -> entry
        0 -> pauses
        if at_prgm = 0
        then go to format_x
        go to show_step

; PAUSE makes the display as a stop does, and `ready` then goes on.
;   in    C, M: X
pause_step:
        if running = 0
        then go to stop
        1 -> pauses

; Makes the display in the chosen format.
;   in    M: X    out   to `ready`
format_x:
        .phase "Display", "Write the digits into A, and into B the mask that places the point and blanks the rest."
        jsb open_settings
        b exchange c[w]
        m -> c
        if b[x] = 0
        then go to show_all
        go to show_formatted.in_mode

; The display is made: for a number being typed, for a pause, or for the wait for a key.
;   in    A, B: the display    C: X
.const pause_passes = 750               ; of three cycles: 0.65 seconds, as on the HP-25
ready:  if entry = 0
        then go to .result
        go to number_typed
.result:
        if pauses = 0
        then go to wait_for_key
        display toggle
        1 -> at_prgm                    ; with `running`, this tells a front end that it is a pause
        c exchange m
        2 -> p
        .digits pause_passes, 3
.linger:
        no operation
        c - 1 -> c[x]
        if no carry go to .linger
        m -> c
        0 -> at_prgm
        display off
        go to go_on_running

; R/S, SST and BST. Each shows a step, and at RUN only for as long as the key is held.
;   in    M: X
start_running:
        0 -> entry
        1 -> running
single_step:
        0 -> only_shows
        jsb open_settings
        if at_prgm = 0
        then go to .at_run
.on:    c + 1 -> c[m]
        always go to show_step.at_pointer ; ten digits do not carry
.at_run:
        if c[m] = 0                     ; step 00 holds nothing to do
        then go to .on
        go to show_step.at_pointer

back_step:
        1 -> only_shows
        jsb open_settings
        jsb move_pointer_back
        go to show_step.at_pointer

; Shows the step until the key rises, and then does what that key is for.
;   in    A, B: the step's display    C: X
show_while_held:
        display toggle
.held:  0 -> s0
        if s0 = 0
        then go to .released
        go to .held
.released:
        display off
        if only_shows = 0
        then go to .run
        go to stop
.run:   if running = 0
        then go to next_step
        go to go_on_running
