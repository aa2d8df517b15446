; The keyboard of the HP-45, for `--model 45`.

.name "HP-45"
.about "The HP-35's successor, with a shift key, three angle modes and nine memories. Its ROM has 2,048 words."
.image_words 2048
.registers 10
.value x, c

.const shift_f = @00
.plane main
.plane f, shift=shift_f, colour="gold"

.include "common.asm"
        lower_rows 3

        key @06, "1/x",   inv,       "Reciprocal"
        key @04, "ln",    ln,        "Natural logarithm"
        key @03, "e^{x}", exp,       "Exponential"
        key @02, "FIX",   fix,       "Fixed display: then the number of decimals"
        key @00, "f",     f,         "Shift"

        key @56, "x^{2}", square,    "Square"
        key @54, "→P",    to_polar,  "Rectangular to polar coordinates"
        key @53, "sin",   sin,       "Sine"
        key @52, "cos",   cos,       "Cosine"
        key @50, "tan",   tan,       "Tangent"

        key @16, "x⇄y",   swap,      "Exchange X and Y"
        key @14, "R↓",    roll,      "Roll the stack down"
        key @13, "STO",   sto,       "Store X: then a digit"
        key @12, "RCL",   rcl,       "Recall: then a digit"
        key @10, "%",     percent,   "X percent of Y"

        key @76, "ENTER", enter,     "Copy X to Y"
        key @73, "CHS",   chs,       "Change the sign"
        key @72, "EEX",   eex,       "Enter an exponent"
        key @70, "CLx",   clx,       "Clear X"
        key @42, "Σ+",    sigma_add, "Add to the statistical sums"

        shifted f, @06, "y^{x}",    pow,           "Y to the power X"
        shifted f, @04, "log",      log,           "Common logarithm"
        shifted f, @03, "10^{x}",   pow10,         "10 to the power X"
        shifted f, @02, "SCI",      sci,           "Scientific display: then the number of decimals"

        shifted f, @56, "√x",       sqrt,          "Square root"
        shifted f, @54, "→R",       to_rect,       "Polar to rectangular coordinates"
        shifted f, @53, "sin^{-1}", asin,          "Inverse sine"
        shifted f, @52, "cos^{-1}", acos,          "Inverse cosine"
        shifted f, @50, "tan^{-1}", atan,          "Inverse tangent"

        shifted f, @16, "n!",       fact,          "Factorial"
        shifted f, @14, "x̄,s",      mean,          "Mean and standard deviation"
        shifted f, @13, "→D.MS",    to_dms,        "To degrees with minutes and seconds"
        shifted f, @12, "D.MS→",    from_dms,      "From degrees with minutes and seconds"
        shifted f, @10, "Δ%",       delta_percent, "Change from Y to X in percent"

        shifted f, @76, "DEG",      deg,           "Angles in degrees"
        shifted f, @73, "RAD",      rad,           "Angles in radians"
        shifted f, @72, "GRD",      grad,          "Angles in grads"
        shifted f, @70, "CLEAR",    clear,         "Clear the stack and the statistical sums"

        shifted f, @64, "cm/in",    cm_per_in,     "Centimetres in an inch"
        shifted f, @63, "kg/lb",    kg_per_lb,     "Kilograms in a pound"
        shifted f, @62, "ltr/gal",  ltr_per_gal,   "Litres in a US gallon"
        shifted f, @44, "LASTx",    lastx,         "Recall X as it was before the last function"
        shifted f, @43, "π",        pi,            "Pi"
        shifted f, @42, "Σ−",       sigma_sub,     "Remove from the statistical sums"

.for n = 0 to 9
        .function fix{n}, keys=@02 key_{n}, help="Fixed display with {n} decimals"
        .function sci{n}, keys=shift_f @02 key_{n}, help="Scientific display with {n} decimals"
.endfor
.for n = 1 to 9
        .function sto{n}, keys=@13 key_{n}, help="Store X in register {n}"
        .function rcl{n}, keys=@12 key_{n}, help="Recall register {n}"
.endfor
