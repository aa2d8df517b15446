; What the descriptions of HP's models share. A description holds no code: the owner brings the ROM.

; An unshifted key that is a function by itself.
.macro key code, text, name, help
        .legend main, {code}, {text}, help={help}
        .function {name}, keys={code}, help={help}
.endm

; The same after a shift key. The constant `shift_PLANE` is that key's code.
.macro shifted plane, code, text, name, help
        .legend {plane}, {code}, {text}, help={help}
        .function {name}, keys=shift_{plane} {code}, help={help}
.endm

; The four lower rows, but for the key in the corner. `row` is the first octal digit of the keys ×, 1, 2 and 3.
; Also defines key_0 to key_9, the digits' codes.
.macro lower_rows row
        .const key_0 = @44
        .const key_1 = @{row}4
        .const key_2 = @{row}3
        .const key_3 = @{row}2
        .const key_4 = @24
        .const key_5 = @23
        .const key_6 = @22
        .const key_7 = @64
        .const key_8 = @63
        .const key_9 = @62
    .for n = 0 to 9
        key key_{n}, "{n}", {n}, "The digit {n}"
    .endfor
        key @43,     ".", point, "Decimal point"
        key @66,     "−", sub,   "Subtract X from Y"
        key @26,     "+", add,   "Add X to Y"
        key @{row}6, "×", mul,   "Multiply Y by X"
        key @46,     "÷", div,   "Divide Y by X"
.endm

; Y, Z and T are in the processor's stack on every model.
.value y, d
.value z, e
.value t, f

; Every model has S5 set when it looks for a key exactly while it blinks after an improper operation.
.indicator error, legend="ERROR", when s5 = 1
