; The keyboard of the HP-35, for `--model 35`.

.name "HP-35"
.about "The first scientific pocket calculator. Angles are in degrees. Its ROM has 768 words."
.image_words 768
.registers 0
.value x, c

.const shift_arc = @54
.plane main
.plane arc, shift=shift_arc

.include "common.asm"
        lower_rows 3

        key @06, "x^{y}", xpowy, "X to the power Y"
        key @04, "log",   log,   "Common logarithm"
        key @03, "ln",    ln,    "Natural logarithm"
        key @02, "e^{x}", exp,   "Exponential"
        key @00, "CLR",   clear, "Clear all registers"

        key @56, "√x",    sqrt,  "Square root"
        key @54, "arc",   arc,   "Invert the next trigonometric function"
        key @53, "sin",   sin,   "Sine"
        key @52, "cos",   cos,   "Cosine"
        key @50, "tan",   tan,   "Tangent"

        key @16, "1/x",   inv,   "Reciprocal"
        key @14, "x⇄y",   swap,  "Exchange X and Y"
        key @13, "R↓",    roll,  "Roll the stack down"
        key @12, "STO",   sto,   "Store X in the one memory"
        key @10, "RCL",   rcl,   "Recall the memory"

        key @76, "ENTER", enter, "Copy X to Y"
        key @73, "CHS",   chs,   "Change the sign"
        key @72, "EEX",   eex,   "Enter an exponent"
        key @70, "CLx",   clx,   "Clear X"
        key @42, "π",     pi,    "Pi"

        shifted arc, @53, "sin^{-1}", asin, "Inverse sine"
        shifted arc, @52, "cos^{-1}", acos, "Inverse cosine"
        shifted arc, @50, "tan^{-1}", atan, "Inverse tangent"

; `pow` is y^x on every ROM, and this model's key is the reverse.
.function pow, keys=@14 @06, help="Y to the power X: exchanges them first"
