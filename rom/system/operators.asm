; The + − × or ÷ between STO or RCL and its digit, and how the result of STO + finds its way back to the register.
;
; The keys + − × ÷ do not ask whether STO is waiting, which would cost every sum two cycles. Instead the key after
; STO or RCL goes through a table of its own.

.const key_of_sto = @13
.const key_of_rcl = @12
.const key_of_sub = @66
.const key_of_add = @26
.const key_of_mul = @36
.const key_of_div = @46

.plane operators
.key operators, key_of_sub, operator_typed.subtract
.key operators, key_of_add, operator_typed.add
.key operators, key_of_mul, operator_typed.multiply
.key operators, key_of_div, operator_typed.divide
.otherwise operators, no_operator

; The functions NAME_OPERATOR0 to 9, and the annunciator that waits for their digit.
.macro offer_register_arithmetic name, legend, operator, symbol, help
.indicator pending_{name}_{operator}, legend="{legend} {symbol} _", when prefix = 1, when argument = 1, when error = 0, when takes_no_operator = 1, when m[2] = {waits_{name}}, when m[13] = {operator_{operator} - operator_sub}
.for n = 0 to 9
.function {name}_{operator}{n}, keys=key_of_{name} key_of_{operator} key_of_digit_{n}, entry=register_arithmetic, help="{help} {n}"
.endfor
.endm

; Takes the key that follows STO or RCL. An operator is counted into digit 13 of the note in M: − is 0 and ÷ is 3.
;   in, out   C: X    M: the note of the waiting key    keeps  A, B
after_sto_or_rcl:
        c exchange m
        0 -> c[s]
        dispatch operators

operator_typed:
.divide:
        c + 1 -> c[s]
.multiply:
        c + 1 -> c[s]
.add:   c + 1 -> c[s]
.subtract:
        1 -> takes_no_operator          ; a second one drops STO and does its own job
        go to await_argument

no_operator:
        c exchange m
        dispatch main

; The digit has come: turn the noted operator into P.
;   in    C: X    M: the note    B, the latch: as for `register_arithmetic`
operator_and_digit_typed:
        c exchange m
        operator_sub - 1 -> p
.count: p + 1 -> p
        c - 1 -> c[s]
        if no carry go to .count
        m -> c
        go to register_arithmetic

; Arithmetic ends by showing its result, and a test there would slow every key. But `show` already asks whether the
; display is formatted. So storage arithmetic says that it is, and sets `prefix`, which is clear in any other function.
.status shows_all = 8                   ; what `formatted` really was, inverted

.macro intercept_result
        1 -> prefix
        0 -> shows_all
        if formatted = 0
        then go to .all
        go to .set
.all:   1 -> shows_all
.set:   1 -> formatted
.endm

; Where `show` goes for a formatted display.
;   in    C: X, or the result of storage arithmetic
show_formatted_or_store:
        if prefix = 0
        then go to show_formatted
        if error = 0                    ; both bits together report an overflow, and are no interception
        then go to .intercepted
        go to show_formatted
.intercepted:
        0 -> prefix
        if shows_all = 0
        then go to store_result
        0 -> formatted
        go to store_result

.macro end_storing
        go to argument_typed.done
.endm
