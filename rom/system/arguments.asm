; The keys that take a digit: STO, RCL, FIX, SCI and ENG. Digit 2 of M notes which of them is waiting.

.const waits_fix = 0
.const waits_sci = 1
.const waits_eng = 2
.const waits_sto = 3
.const waits_rcl = 4

; The key, its annunciator, and its ten functions NAME0 to NAME9. `keys` is the way to the key itself.
.macro argument_key name, plane, code, keys, legend, help
.key {plane}, {code}, {name}_key, legend="{legend}", help="{help} 0 to 9"
.indicator pending_{name}, legend="{legend} _", when prefix = 1, when argument = 1, when m[2] = {waits_{name}}
.function {name}0, keys={keys} @44, entry=argument_typed, help="{help} 0"
.function {name}1, keys={keys} @34, entry=argument_typed, help="{help} 1"
.function {name}2, keys={keys} @33, entry=argument_typed, help="{help} 2"
.function {name}3, keys={keys} @32, entry=argument_typed, help="{help} 3"
.function {name}4, keys={keys} @24, entry=argument_typed, help="{help} 4"
.function {name}5, keys={keys} @23, entry=argument_typed, help="{help} 5"
.function {name}6, keys={keys} @22, entry=argument_typed, help="{help} 6"
.function {name}7, keys={keys} @64, entry=argument_typed, help="{help} 7"
.function {name}8, keys={keys} @63, entry=argument_typed, help="{help} 8"
.function {name}9, keys={keys} @62, entry=argument_typed, help="{help} 9"
{name}_key:
        c exchange m
        2 -> p
        load constant waits_{name}
        go to await_argument
.endm

.weight 0
        argument_key sto, main, @13, @13, STO, Store X in register
        argument_key rcl, main, @12, @12, RCL, Recall register
        argument_key fix, g, @34, @00 @34, FIX, Fixed-point display with decimals:
        argument_key sci, g, @33, @00 @33, SCI, Scientific display with decimals:
        argument_key eng, g, @32, @00 @32, ENG, Engineering display with digits after the first:

await_argument:
        c exchange m
        1 -> argument
        go to await_second_key

; Carries out the waiting key.
;   in    A: X    C: the digit, in digit 13    M: which key, in digit 2
argument_typed:
        b exchange c[w]
        m -> c
        b exchange c[xs]                ; B is now what `settings` would hold
        b -> c[w]
        .repeat waits_sto
        c - 1 -> c[xs]
        if no carry go to .further
        go to set_display_format
.further:
        .endr
        b exchange c[xs]                ; 0 for STO, 1 for RCL
        shift right c[w]
        shift right c[w]
        12 -> p
        load constant first_user_register / 10
        0 -> c[x]
        c + 1 -> c[x]                   ; a nonzero digit 0 makes digits 12 and 11 the address
        c -> data address
        a exchange c[w]
        if b[xs] = 0
        then go to .store
        lift_stack
        data -> c
.store: c -> data                       ; after RCL this changes nothing
        a exchange c[w]
        select_last_x
        a exchange c[w]
        go to finish
