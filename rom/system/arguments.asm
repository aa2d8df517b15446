; The keys that take a digit: STO, RCL, FIX, SCI and ENG. Digit 2 of M notes which of them is waiting.
;
; Such a key sets `argument`, and the digit key that finds it set comes to `argument_typed` and types nothing.

.const waits_fix = 0
.const waits_sci = 1
.const waits_eng = 2
.const waits_sto = 5                    ; these two carry when doubled
.const waits_rcl = 6

; The key, its annunciator, and its ten functions NAME0 to NAME9. `keys` is the way to the key itself.
.macro argument_key name, plane, code, keys, legend, help
.key {plane}, {code}, {name}_key, legend="{legend}", help="{help} 0 to 9"
.if defined(full_calculator) && waits_{name} >= waits_sto
.indicator pending_{name}, legend="{legend} _", when prefix = 1, when argument = 1, when error = 0, when takes_no_operator = 0, when m[2] = {waits_{name}}
.else
.indicator pending_{name}, legend="{legend} _", when prefix = 1, when argument = 1, when error = 0, when m[2] = {waits_{name}}
.endif
.for n = 0 to 9
.function {name}{n}, keys={keys} key_of_digit_{n}, entry=argument_typed, help="{help} {n}"
.endfor
{name}_key:
.if defined(full_calculator) && waits_{name} >= waits_sto
        0 -> takes_no_operator          ; FIX, SCI and ENG follow g, which has left this bit set
.endif
        c exchange m
        2 -> p
        load constant waits_{name}
        go to await_argument
.endm

        argument_key sto, main, @13, @13, STO, Store X in register
        argument_key rcl, main, @12, @12, RCL, Recall register
        argument_key fix, g, @34, @00 @34, FIX, Fixed-point display with decimals:
        argument_key sci, g, @33, @00 @33, SCI, Scientific display with decimals:
        argument_key eng, g, @32, @00 @32, ENG, Engineering display with digits after the first:

; Puts the note of the waiting key into M, and waits for the digit.
;   in    C: the note    M: X    out   the other way round
await_argument:
        c exchange m
        1 -> argument
        go to await_second_key

; Carries out the waiting key.
;   in    A: X    C: the digit, in digit 13    M: which key, in digit 2    out   C: X    uses  B, P
argument_typed:
        b exchange c[w]
        m -> c
        b exchange c[xs]                ; B is now what `settings` would hold
        b -> c[w]
        c + c -> c[xs]
        if no carry go to set_display_format
        b exchange c[xs]                ; 0 for STO, 2 for RCL
        shift right c[w]                ; the digit goes to digit 11, the units of an address
        shift right c[w]
        12 -> p
        load constant first_user_register / 10
        0 -> c[x]
        c + 1 -> c[x]                   ; a nonzero digit 0 makes digits 12 and 11 the address
        c -> data address
        a exchange c[w]
.if defined(full_calculator)
        if takes_no_operator = 0
        then go to .plain
        go to operator_and_digit_typed
.plain:
.endif
        if b[xs] = 0
        then go to .store
        lift_stack
        data -> c
.store: c -> data                       ; after RCL this changes nothing
        a exchange c[w]
.done:  select_last_x
        a exchange c[w]
        go to finish
