; What is printed on the keys, and the names of the steps. This file makes no words.
;
; The lower seven rows are the HP-25's keyboard, key for key, and have its key codes: row and column, or 0 and the
; digit. The row above them, which the HP-25 does not have, counts as row 8.

; `key_NN` is the processor's code for the key that a step shows as NN.
.macro row_of_four first, second, third, fourth, row
.const key_{first} = 8 * {row} + 6
.const key_{second} = 8 * {row} + 4
.const key_{third} = 8 * {row} + 3
.const key_{fourth} = 8 * {row} + 2
.endm
.macro row_of_five first, second, third, fourth, fifth, row
row_of_four {first}, {second}, {third}, {fourth}, {row}
.const key_{fifth} = 8 * {row}
.endm

row_of_five 81, 82, 83, 84, 85, 0
row_of_five 11, 12, 13, 14, 15, 5
row_of_five 21, 22, 23, 24, 25, 1
row_of_five 31, under_enter, 32, 33, 34, 7
row_of_four 41, 07, 08, 09, 6
row_of_four 51, 04, 05, 06, 2
row_of_four 61, 01, 02, 03, 3
row_of_four 71, 00, 73, 74, 4

.plane main
.plane f, shift=key_14, colour="gold"
.plane g, shift=key_15, colour="blue"

; A function on an unshifted, a gold or a blue key, with its legend.
.macro on_main code, name, legend, help, label, method
.legend main, key_{code}, "{legend}", help="{help}"
.function {name}, keys=key_{code}, help="{help}", entry={label}, method="{method}"
.endm
.macro on_shifted plane, shift, code, name, legend, help, label, method
.legend {plane}, key_{code}, "{legend}", help="{help}"
.function {name}, keys={shift} key_{code}, help="{help}", entry={label}, method="{method}"
.endm
.macro on_f code, name, legend, help, label, method
on_shifted f, key_14, {code}, {name}, "{legend}", "{help}", {label}, "{method}"
.endm
.macro on_g code, name, legend, help, label, method
on_shifted g, key_15, {code}, {name}, "{legend}", "{help}", {label}, "{method}"
.endm

.for n = 0 to 9
on_main 0{n}, {n}, "{n}", "Digit {n}", digit_step, ""
.endfor
on_main 73, point, ".", "Decimal point", point_key, ""
on_main 33, eex, "EEX", "Enter an exponent of ten", eex_key, ""
on_main 32, chs, "CHS", "Change the sign of X, or of the exponent being typed", chs_key, ""
on_main 85, backspace, "←", "Take back the last digit typed, or clear X; at PRGM, go back a step", backspace_pressed, ""

on_main 31, enter, "ENTER", "Push a copy of X; the next number replaces it", enter_key, ""
on_main 34, clx, "CLx", "Clear X; the next number replaces it", clx_key, ""
on_main 21, swap, "x⇄y", "Exchange X and Y", swap_key, ""
on_main 22, roll, "R↓", "Roll the stack down", roll_key, ""
on_main 81, roll_up, "R↑", "Roll the stack up", roll_up_key, ""
on_f 73, lastx, "LASTx", "Recall X as it was before the last function", lastx_key, ""
on_g 73, pi, "π", "Recall pi", pi_key, ""

on_f 31, clear_prefix, "PREFIX", "Take back a waiting f, g, STO, RCL or GTO", enter_pressed, ""
on_f 32, clear_program, "PRGM", "At PRGM, erase the program; at RUN, go to step 00", clear_program, ""
on_f 33, clear_registers, "REG", "Clear all ten registers", clear_registers, ""
on_f 34, clear, "STK", "Clear the whole stack", clear_key, ""

on_g 32, deg, "DEG", "Angles in degrees", deg_key, ""
on_g 33, rad, "RAD", "Angles in radians", rad_key, ""
on_g 34, grad, "GRD", "Angles in grads: 100 to a right angle", grad_key, ""
on_g 84, all, "ALL", "Show all digits, without trailing zeros", all_step, ""

on_main 11, sst, "SST", "At PRGM, show the next step; at RUN, do one step", sst_pressed, ""
on_main 12, bst, "BST", "Go back one step", bst_pressed, ""
on_main 74, run_stop, "R/S", "Run the program; in a program, stop", run_stop_pressed, ""
on_f 74, pause, "PAUSE", "In a program, show X for a moment", pause_step, ""
on_g 74, nop, "NOP", "Do nothing, but end the number being typed", show, ""

on_f 41, if_less, "x<y", "Do the next step only if X < Y", test_order, ""
on_f 51, if_at_least, "x≥y", "Do the next step only if X ≥ Y", test_order, ""
on_f 61, if_unequal, "x≠y", "Do the next step only if X ≠ Y", test_equality, ""
on_f 71, if_equal, "x=y", "Do the next step only if X = Y", test_equality, ""
on_g 41, if_negative, "x<0", "Do the next step only if X < 0", test_order, ""
on_g 51, if_not_negative, "x≥0", "Do the next step only if X ≥ 0", test_order, ""
on_g 61, if_not_zero, "x≠0", "Do the next step only if X ≠ 0", test_equality, ""
on_g 71, if_zero, "x=0", "Do the next step only if X = 0", test_equality, ""

; The HP-25 stores g Σ+, which has no legend and does nothing.
.function nop_sigma, keys=key_15 key_25, entry=show, help="g Σ+: do nothing, as NOP"

.legend main, key_14, "f", help="Gold shift"
.legend main, key_15, "g", help="Blue shift"
.indicator f, legend="f", when running = 0, when m[2] = kind_f
.indicator g, legend="g", when running = 0, when m[2] = kind_g

; The keys that take digits: NAME0 to NAME9, and the annunciator that waits for the digit.
.macro ten_functions name, keys, legend, kind, middle, label, help
.indicator pending_{name}, legend="{legend} _", when running = 0, when m[2] = {kind}, when m[1] = {middle}
.for n = 0 to 9
.function {name}{n}, keys={keys} key_0{n}, entry={label}, help="{help}{n}"
.endfor
.endm

.macro register_key name, code, legend, help
.legend main, key_{code}, "{legend}", help="{help} 0 to 9; + − × or ÷ may come before the digit"
ten_functions {name}, key_{code}, {legend}, kind_{name}, 0, register_step, "{help} "
.endm
register_key sto, 23, STO, "Store X in register"
register_key rcl, 24, RCL, "Recall register"

.macro offer_register_arithmetic name, legend, operator, symbol, help
.const key_of_sto = key_23
.const key_of_rcl = key_24
ten_functions {name}_{operator}, key_of_{name} key_{operator_{operator}}1, "{legend} {symbol}", kind_{name}, operator_{operator}, register_arithmetic, "{help} "
.endm

.macro format_key name, code, legend, middle, help
.legend f, key_{code}, "{legend}", help="{help} 0 to 9"
ten_functions {name}, key_14 key_{code}, {legend}, kind_format, {middle}, format_step, "{help} "
.for n = 0 to 9
.indicator {name}{n}, group=display, legend="{legend} {n}", when settings[1] = {middle}, when settings[13] = {n}
.endfor
.endm
.indicator all, group=display, legend="ALL", when settings[1] = 0
format_key fix, 11, FIX, 1, "Fixed-point display with decimals:"
format_key sci, 12, SCI, 2, "Scientific display with decimals:"
format_key eng, 13, ENG, 3, "Engineering display with digits after the first:"

.legend main, key_13, "GTO", help="Go to a step: then two digits, 00 to {last_step}"
.indicator pending_gto, legend="GTO _ _", when running = 0, when m[2] = kind_gto, when m[1] = 9
.for tens = 0 to floor(last_step / 10)
ten_functions gto{tens}, key_13 key_0{tens}, "GTO {tens}", kind_gto, {tens}, gto_step, "Go to step {tens}"
.endfor
