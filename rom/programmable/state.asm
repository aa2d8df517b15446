; Where the programmable calculator keeps what it remembers, and how a step is written down.
;
;   C D E F    the stack X Y Z T, as in system/state.asm
;   A B        the display and its mask
;   M          between keys, the part of a step that has been keyed so far; while a step is fetched, X
;   the latch  selects LASTx when a step begins, and may be left anywhere

.const keys_are_steps = 1               ; tells the files shared with system/ that this ROM has its own keyboard

.status radians = 1
.status grads = 2
.status at_prgm = 3                     ; the slide switch holds this set at PRGM, as it is wired on the HP-55
.status lift = 4                        ; the next number pushes the stack
.status entry = 5                       ; a number is being typed
.status error = 6                       ; an error, or with `out_of_range` an overflow
.status running = 7
.status out_of_range = 10               ; scratch inside a function, like S8, S9 and S11

.data last_x = 0
.data settings = 1                      ; digit 13: decimals    4-3: the pointer    2-1: the display format, 00 for ALL
.data scratch = 2                       ; 2 to 5
.const first_program_register = 7       ; 7 to 19
.const last_step = 49
.const first_user_register = 20

; A step is three digits: its kind, and two more.
;
;   kind                          the two digits
;   f, g or unshifted             the key's row and column, or 0 and the digit on it
;   STO or RCL                    the row of the operator key or 0, and the register
;   a display format              1 for FIX, 2 for SCI or 3 for ENG, and the decimals
;   GTO                           the target
.const kind_f = 0
.const kind_g = 1
.const kind_unshifted = 2
.const kind_sto = 3
.const kind_rcl = 4
.const kind_format = 5
.const kind_gto = 9

.value x, c
.value y, d
.value z, e
.value t, f
.value lastx, last_x
.for n = 0 to 9
.value r{n}, data[{first_user_register + n}]
.endfor

.variable pointer = settings[4:3], everywhere, help="The program step that comes next"

.switch "RUN"
.switch "PRGM", at_prgm

.indicator error, legend="ERROR", when error = 1, when out_of_range = 0, when running = 0
.indicator overflow, when error = 1, when out_of_range = 1, when running = 0
.indicator underflow, when error = 0, when out_of_range = 1, when running = 0
.indicator entry, when entry = 1
.indicator lift, when lift = 1
.indicator recording, when at_prgm = 1, when running = 0
.indicator running, when running = 1
.indicator pausing, when at_prgm = 1, when running = 1

; Points the latch at LASTx. Destroys C.
.macro select_last_x
        0 -> c[w]
        c -> data address
.endm

; Reads the settings, and leaves the latch on them.
;   out   C: the settings    uses  P
open_settings:
        .address settings
        data -> c
        return
