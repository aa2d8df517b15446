; Where each mathematical function sits on the keyboard. The file that has the routine says `offer_NAME LABEL, METHOD`,
; as it does for system/layout.asm. Here that only names the step; decoder.asm leads to it.

.macro offer_sub label, method
on_main 41, sub, "−", "Subtract: Y − X", {label}, "{method}"
.endm

.macro offer_add label, method
on_main 51, add, "+", "Add: Y + X", {label}, "{method}"
.endm

.macro offer_mul label, method
on_main 61, mul, "×", "Multiply: Y × X", {label}, "{method}"
.endm

.macro offer_div label, method
on_main 71, div, "÷", "Divide: Y ÷ X", {label}, "{method}"
.endm

.macro offer_percent label, method
on_g 21, percent, "%", "X percent of Y; Y stays", {label}, "{method}"
.endm

.macro offer_inv label, method
on_g 22, inv, "1/x", "Reciprocal", {label}, "{method}"
.endm

.macro offer_to_hms label, method
on_f 00, to_hms, "→H.MS", "Hours to hours, minutes and seconds: 1.5 to 1.30", {label}, "{method}"
.endm

.macro offer_from_hms label, method
on_g 00, from_hms, "→H", "Hours, minutes and seconds to hours: 1.30 to 1.5", {label}, "{method}"
.endm

.macro offer_int label, method
.legend f, key_01, "INT", help="The whole part"
.function int, keys=key_14 key_01, help="The whole part", entry={label}, method="{method}", computes="trunc(x)"
.endm

.macro offer_frac label, method
.legend g, key_01, "FRAC", help="The fractional part"
.function frac, keys=key_15 key_01, help="The fractional part", entry={label}, method="{method}", computes="frac(x)"
.endm

.macro offer_sqrt label, method
on_f 02, sqrt, "√x", "Square root", {label}, "{method}"
.endm

.macro offer_square label, method
on_g 02, square, "x^{2}", "Square", {label}, "{method}"
.endm

.macro offer_pow label, method
on_f 03, pow, "y^{x}", "Y to the power X", {label}, "{method}"
.endm

.macro offer_abs label, method
.legend g, key_03, "ABS", help="Absolute value"
.function abs, keys=key_15 key_03, help="Absolute value", entry={label}, method="{method}", computes="abs(x)"
.endm

.macro offer_sin label, method
on_f 04, sin, "sin", "Sine", {label}, "{method}"
.endm

.macro offer_asin label, method
on_g 04, asin, "sin^{-1}", "Arc sine", {label}, "{method}"
.endm

.macro offer_cos label, method
on_f 05, cos, "cos", "Cosine", {label}, "{method}"
.endm

.macro offer_acos label, method
on_g 05, acos, "cos^{-1}", "Arc cosine", {label}, "{method}"
.endm

.macro offer_tan label, method
on_f 06, tan, "tan", "Tangent", {label}, "{method}"
.endm

.macro offer_atan label, method
on_g 06, atan, "tan^{-1}", "Arc tangent", {label}, "{method}"
.endm

.macro offer_ln label, method
on_f 07, ln, "ln", "Natural logarithm", {label}, "{method}"
.endm

.macro offer_exp label, method
on_g 07, exp, "e^{x}", "Natural exponential", {label}, "{method}"
.endm

.macro offer_log label, method
on_f 08, log, "log", "Common logarithm", {label}, "{method}"
.endm

.macro offer_pow10 label, method
on_g 08, pow10, "10^{x}", "Power of ten", {label}, "{method}"
.endm

.macro offer_to_rect label, method
on_f 09, to_rect, "→R", "Radius in X and angle in Y to x and y", {label}, "{method}"
.endm

.macro offer_to_polar label, method
on_g 09, to_polar, "→P", "x and y to the radius in X and the angle in Y", {label}, "{method}"
.endm

.macro offer_sigma_add label, method
on_main 25, sigma_add, "Σ+", "Add the point (X, Y) to the sums in R3 to R7", {label}, "{method}"
.endm

.macro offer_sigma_sub label, method
on_f 25, sigma_sub, "Σ−", "Take the point (X, Y) from the sums in R3 to R7", {label}, "{method}"
.endm

.macro offer_mean label, method
on_f 21, mean, "x̄", "Mean of the summed x", {label}, "{method}"
.endm

.macro offer_sdev label, method
on_f 22, sdev, "s", "Sample standard deviation of the summed x", {label}, "{method}"
.endm

.macro offer_fact label, method
on_main 82, fact, "n!", "Factorial of a whole number", {label}, "{method}"
.endm

.macro offer_mod label, method
.legend main, key_83, "MOD", help="The remainder of Y ÷ X"
.function mod, keys=key_83, help="The remainder of Y ÷ X", entry={label}, method="{method}", computes="y-x*floor(y/x)"
.endm

.macro offer_delta_percent label, method
.legend main, key_84, "Δ%", help="The change from Y to X in percent; Y stays"
.function delta_percent, keys=key_84, help="The change from Y to X in percent; Y stays", entry={label}, method="{method}", computes="100*(x-y)/y"
.endm

.macro offer_regression label, method
on_f 84, regression, "L.R.", "The line through the summed points: intercept in X, slope in Y", {label}, "{method}"
.endm

.macro offer_sinh label, method
on_f 81, sinh, "sinh", "Hyperbolic sine", {label}, "{method}"
.endm

.macro offer_asinh label, method
on_g 81, asinh, "sinh^{-1}", "Inverse hyperbolic sine", {label}, "{method}"
.endm

.macro offer_cosh label, method
on_f 82, cosh, "cosh", "Hyperbolic cosine", {label}, "{method}"
.endm

.macro offer_acosh label, method
on_g 82, acosh, "cosh^{-1}", "Inverse hyperbolic cosine", {label}, "{method}"
.endm

.macro offer_tanh label, method
on_f 83, tanh, "tanh", "Hyperbolic tangent", {label}, "{method}"
.endm

.macro offer_atanh label, method
on_g 83, atanh, "tanh^{-1}", "Inverse hyperbolic tangent", {label}, "{method}"
.endm
