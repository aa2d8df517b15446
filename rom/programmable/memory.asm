; The program's memory and its pointer.
;
; A data register holds four steps of three digits, so step n is place n mod 4 of register n div 4. A step is stored
; with 1 added to its kind, which makes GTO kind 0: memory that is all zeros is full of GTO 00. That is also what the
; place of step 00 always holds, so running into it stops the program.
;
; The pointer is digits 4 and 3 of the settings, where `c + 1 -> c[m]` moves it.

.program record="PRGM", pointer=settings[4-3], each_step=next_step
.for n = 1 to last_step
.program_step {n}, data[{first_program_register + floor(n / 4)}][{3 * (n % 4) + 2}-{3 * (n % 4)}]
.endfor

; Stores the pointer, as 00 if it has passed the last step.
;   in, out   C: the settings, which the latch selects    uses  A, P
store_pointer:
        .assert last_step = 49
        4 -> p
        c -> a[p]
        a + c -> a[p]                   ; twice the tens carries from 50 on
        if no carry go to .store
.wrap:  0 -> c[m]
.store: c -> data
        return

; Moves the pointer back, but not from 00.
;   in, out   C: the settings, which the latch selects
move_pointer_back:
        c - 1 -> c[m]
        if no carry go to store_pointer.store
        go to store_pointer.wrap

; Finds the step at the pointer. The processor cannot halve, so n / 4 is worked out as 25 n / 100.
;   in    C: the settings
;   out   C: the step's register, which the latch selects    P: at the step's top digit    A: n, in digits 10 and 9
;   keeps B, M
;
; C begins with a head start, which the doublings multiply by 16. That adds the first register's address to the
; hundreds, and less than 25 to the rest.
.const head_start = ceil(100 * first_program_register / 16)
locate_step:
        0 -> a[w]
        c -> a[m]
        .repeat 6
        shift left a[m]                 ; n goes where its hundreds will be an address
        .endr
        0 -> c[w]
        10 -> p
        .digits head_start, 2
        a + c -> c[m]                   ; n
        c + c -> c[m]
        a + c -> c[m]                   ; 3 n
        c + c -> c[m]
        c + c -> c[m]
        c + c -> c[m]                   ; 24 n
        a + c -> c[m]                   ; 25 n: the register in digits 12 and 11, quarters of it in 10 and 9
        c + 1 -> c[x]
        c -> data address
        10 -> p
        c + c -> c[wp]                  ; carries for two or three quarters
        if no carry go to .low_half
        c + c -> c[wp]                  ; and now for an odd number of them
        if no carry go to .third
        11 -> p
.read:  data -> c
        return
.third: 8 -> p
        go to .read
.low_half:
        c + c -> c[wp]
        if no carry go to .first
        5 -> p
        go to .read
.first: 2 -> p
        go to .read

; Shifts the step down to the lowest place, and takes the 1 off its kind.
;   in    C, P: as `locate_step` leaves them    out   digits 2-0 of C: the step
extract_step:
        if p # 2
        then go to .lower
        c - 1 -> c[xs]
        return
.lower: shift right c[w]
        p - 1 -> p
        go to extract_step

; Overwrites the step after the one shown, and shows it. After the last step the key is lost.
;   in    digits 2-0 of C: the step    M: X
record_step:
        c + 1 -> c[xs]
        4 -> p
.copy:  .repeat 3                       ; a copy for each of the four places, so that one will be in the right place
        shift left a[w]
        .endr
        c -> a[x]
        p - 1 -> p
        if p # 0
        then go to .copy
        a exchange b[w]
        jsb open_settings
        c + 1 -> c[m]
        jsb store_pointer
        if c[m] = 0                     ; it has passed the last step
        then go to show_step
        jsb locate_step
        b exchange c[p]                 ; the three digits at this place come from B
        p - 1 -> p
        b exchange c[p]
        p - 1 -> p
        b exchange c[p]
        c -> data
        go to show_step

; f PRGM erases the program only at PRGM. Either way it goes to step 00.
;   in    M: X
clear_program:
        0 -> a[w]
        if at_prgm = 0
        then go to gto_step
        0 -> c[w]
        11 -> p
        load constant first_program_register
        jsb clear_to_next_ten
        12 -> p
        load constant 1
        jsb clear_to_next_ten           ; which leaves A at 0

; Sets the pointer. GTO 00 also stops a run.
;   in    digits 1 and 0 of A: the target    M: X
gto_step:
        0 -> a[ms]
        0 -> a[xs]
        .repeat 3
        shift left a[w]
        .endr
        jsb open_settings
        a exchange c[m]
        c -> data
        if c[m] = 0
        then go to stop.with_x_in_m
        m -> c
        go to show
