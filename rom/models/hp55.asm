; The keyboard and the slide switch of the HP-55, for `--model 55`.

.name "HP-55"
.about "A programmable scientific calculator with a timer. Its ROM has 3,072 words."
.image_words 3072
.registers 30
.value x, m

.switch "RUN"
.switch "PRGM", s3
.switch "TIMER", s11
.program record="PRGM", steps=49

; M is scratch while a number is typed, and the timer borrows it.
.indicator entry, when s9 = 1, when s3 = 0, when s11 = 0
.indicator x_in_display, when s9 = 1, when s3 = 0, when s11 = 0
.indicator x_borrowed, when s11 = 1

; The key that ends a blink does nothing else.
.indicator swallows_key, when s5 = 1

.const shift_f = @16
.const shift_g = @14
.plane main
.plane f, shift=shift_f, colour="gold"
.plane g, shift=shift_g, colour="blue"

.include "common.asm"
        lower_rows 3

        key @06, "Σ+",    sigma_add, "Add to the statistical sums"
        key @04, "y^{x}", pow,       "Y to the power X"
        key @03, "1/x",   inv,       "Reciprocal"
        key @02, "%",     percent,   "X percent of Y"
        key @00, "BST",   bst,       "One program step back"

        key @56, "ŷ",     estimate,  "Estimate y from x by the regression line"
        key @54, "x⇄y",   swap,      "Exchange X and Y"
        key @53, "R↓",    roll,      "Roll the stack down"
        key @52, "FIX",   fix,       "Fixed display: then the number of decimals"
        key @50, "SST",   sst,       "One program step forward"

        key @16, "f",     f,         "Gold shift"
        key @14, "g",     g,         "Blue shift"
        key @13, "STO",   sto,       "Store X: then a digit"
        key @12, "RCL",   rcl,       "Recall: then a digit"
        key @10, "GTO",   gto,       "Go to a program line: then two digits"

        key @76, "ENTER", enter,     "Copy X to Y"
        key @73, "CHS",   chs,       "Change the sign"
        key @72, "EEX",   eex,       "Enter an exponent"
        key @70, "CLx",   clx,       "Clear X"
        key @42, "R/S",   run_stop,  "Start or stop the program or the timer"

        shifted f, @06, "Σ−",       sigma_sub,       "Remove from the statistical sums"
        shifted f, @04, "sin",      sin,             "Sine"
        shifted g, @04, "sin^{-1}", asin,            "Inverse sine"
        shifted f, @03, "cos",      cos,             "Cosine"
        shifted g, @03, "cos^{-1}", acos,            "Inverse cosine"
        shifted f, @02, "tan",      tan,             "Tangent"
        shifted g, @02, "tan^{-1}", atan,            "Inverse tangent"

        shifted f, @56, "L.R.",     regression,      "Linear regression"
        shifted f, @54, "ln",       ln,              "Natural logarithm"
        shifted g, @54, "e^{x}",    exp,             "Exponential"
        shifted f, @53, "log",      log,             "Common logarithm"
        shifted g, @53, "10^{x}",   pow10,           "10 to the power X"
        shifted f, @52, "SCI",      sci,             "Scientific display: then the number of decimals"

        shifted f, @13, "x̄",        mean,            "Mean"
        shifted g, @13, "s",        sdev,            "Standard deviation"
        shifted f, @12, "LASTx",    lastx,           "Recall X as it was before the last function"
        shifted f, @10, "x≤y",      if_at_most,      "Go to a line if X is at most Y: then two digits"
        shifted g, @10, "x=y",      if_equal,        "Go to a line if X equals Y: then two digits"

        shifted f, @76, "H.MS+",    hms_add,         "Add hours with minutes and seconds"
        shifted g, @76, "H.MS−",    hms_sub,         "Subtract hours with minutes and seconds"
        shifted f, @73, "√x",       sqrt,            "Square root"
        shifted g, @73, "x^{2}",    square,          "Square"
        shifted f, @72, "n!",       fact,            "Factorial"
        shifted f, @70, "CLR",      clear,           "Clear the stack and registers 0 to 9"
        shifted g, @70, "CL.R",     clear_registers, "Clear the stack and registers .0 to .9"

        shifted f, @66, "DEG",      deg,             "Angles in degrees"
        shifted f, @26, "RAD",      rad,             "Angles in radians"
        shifted f, @36, "GRD",      grad,            "Angles in grads"
        shifted f, @43, "π",        pi,              "Pi"

; Each digit key converts both ways, and a legend names what it converts to.
        shifted f, key_7, "in",     to_in,           "Millimetres to inches"
        shifted g, key_7, "mm",     to_mm,           "Inches to millimetres"
        shifted f, key_8, "ft",     to_ft,           "Metres to feet"
        shifted g, key_8, "m",      to_m,            "Feet to metres"
        shifted f, key_9, "gal",    to_gal,          "Litres to US gallons"
        shifted g, key_9, "l",      to_l,            "US gallons to litres"
        shifted f, key_4, "lbm",    to_lbm,          "Kilograms to pounds"
        shifted g, key_4, "kg",     to_kg,           "Pounds to kilograms"
        shifted f, key_5, "lbf",    to_lbf,          "Newtons to pounds of force"
        shifted g, key_5, "N",      to_newtons,      "Pounds of force to newtons"
        shifted f, key_6, "°F",     to_fahrenheit,   "Celsius to Fahrenheit"
        shifted g, key_6, "°C",     to_celsius,      "Fahrenheit to Celsius"
        shifted f, key_1, "H",      from_hms,        "From hours with minutes and seconds"
        shifted g, key_1, "H.MS",   to_hms,          "To hours with minutes and seconds"
        shifted f, key_2, "D",      to_deg,          "Radians to degrees"
        shifted g, key_2, "R",      to_rad,          "Degrees to radians"
        shifted f, key_3, "Btu",    to_btu,          "Joules to British thermal units"
        shifted g, key_3, "J",      to_joules,       "British thermal units to joules"
        shifted f, key_0, "R",      to_rect,         "Polar to rectangular coordinates"
        shifted g, key_0, "P",      to_polar,        "Rectangular to polar coordinates"

.for n = 0 to 9
        .function fix{n}, keys=@52 key_{n}, help="Fixed display with {n} decimals"
        .function sci{n}, keys=shift_f @52 key_{n}, help="Scientific display with {n} decimals"
        .function sto{n}, keys=@13 key_{n}, help="Store X in register {n}"
        .function rcl{n}, keys=@12 key_{n}, help="Recall register {n}"
        .function sto_dot{n}, keys=@13 @43 key_{n}, help="Store X in register .{n}"
        .function rcl_dot{n}, keys=@12 @43 key_{n}, help="Recall register .{n}"
.endfor

; A function that ends in the two digits of a program line.
.macro to_each_line name, keys, help
    .for tens = 0 to 4
        .for units = 0 to 9
            .function {name}{tens}{units}, keys={keys} key_{tens} key_{units}, help="Go to line {tens}{units}{help}"
        .endfor
    .endfor
.endm
        to_each_line gto,        @10,         ""
        to_each_line if_at_most, shift_f @10, " if X is at most Y"
        to_each_line if_equal,   shift_g @10, " if X equals Y"

; No one key clears the stack and keeps the registers.
.function clear_stack, keys=@70 @76 @76 @76, help="Clear the stack only: CLx and three times ENTER"
