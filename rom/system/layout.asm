; Where each mathematical function sits on the keyboard, the same in every ROM that has it.
; A ROM puts one there with `offer_NAME LABEL, METHOD`: the routine that computes it, and a few words on how.

.macro offer_add label, method
.key main, @26, {label}, name=add, legend="+", method="{method}", help="Add: Y + X"
.endm

.macro offer_sub label, method
.key main, @66, {label}, name=sub, legend="−", method="{method}", help="Subtract: Y − X"
.endm

.macro offer_mul label, method
.key main, @36, {label}, name=mul, legend="×", method="{method}", help="Multiply: Y × X"
.endm

.macro offer_div label, method
.key main, @46, {label}, name=div, legend="÷", method="{method}", help="Divide: Y ÷ X"
.endm

.macro offer_inv label, method
.key main, @56, {label}, name=inv, legend="1/x", method="{method}", help="Reciprocal"
.endm

.macro offer_percent label, method
.key main, @10, {label}, name=percent, legend="%", method="{method}", help="X percent of Y; Y stays"
.endm

.macro offer_square label, method
.key f, @06, {label}, name=square, legend="x^{2}", method="{method}", help="Square"
.endm

.macro offer_fact label, method
.key f, @56, {label}, name=fact, legend="n!", method="{method}", help="Factorial of a whole number"
.endm

.macro offer_sqrt label, method
.key main, @06, {label}, name=sqrt, legend="√x", method="{method}", help="Square root"
.endm

.macro offer_ln label, method
.key main, @04, {label}, name=ln, legend="ln", method="{method}", help="Natural logarithm"
.endm

.macro offer_log label, method
.key f, @04, {label}, name=log, legend="log", method="{method}", help="Common logarithm"
.endm

.macro offer_ln1p label, method
.key g, @04, {label}, name=ln1p, legend="ln(1+x)", method="{method}", help="ln(1 + X), accurate for small X"
.endm

.macro offer_exp label, method
.key main, @03, {label}, name=exp, legend="e^{x}", method="{method}", help="Natural exponential"
.endm

.macro offer_pow10 label, method
.key f, @03, {label}, name=pow10, legend="10^{x}", method="{method}", help="Power of ten"
.endm

.macro offer_expm1 label, method
.key g, @03, {label}, name=expm1, legend="e^{x}−1", method="{method}", help="e to the X, less 1, accurate for small X"
.endm

.macro offer_pow label, method
.key main, @54, {label}, name=pow, legend="y^{x}", method="{method}", help="Y to the power X"
.endm

.macro offer_sin label, method
.key main, @53, {label}, name=sin, legend="sin", method="{method}", help="Sine"
.endm

.macro offer_cos label, method
.key main, @52, {label}, name=cos, legend="cos", method="{method}", help="Cosine"
.endm

.macro offer_tan label, method
.key main, @50, {label}, name=tan, legend="tan", method="{method}", help="Tangent"
.endm

.macro offer_asin label, method
.key f, @53, {label}, name=asin, legend="sin^{-1}", method="{method}", help="Arc sine"
.endm

.macro offer_acos label, method
.key f, @52, {label}, name=acos, legend="cos^{-1}", method="{method}", help="Arc cosine"
.endm

.macro offer_atan label, method
.key f, @50, {label}, name=atan, legend="tan^{-1}", method="{method}", help="Arc tangent"
.endm

.macro offer_csc label, method
.key g, @53, {label}, name=csc, legend="csc", method="{method}", help="Cosecant: 1 / sin"
.endm

.macro offer_sec label, method
.key g, @52, {label}, name=sec, legend="sec", method="{method}", help="Secant: 1 / cos"
.endm

.macro offer_cot label, method
.key g, @50, {label}, name=cot, legend="cot", method="{method}", help="Cotangent: 1 / tan"
.endm

.macro offer_sinh label, method
.key f, @64, {label}, name=sinh, legend="sinh", method="{method}", help="Hyperbolic sine"
.endm

.macro offer_asinh label, method
.key g, @64, {label}, name=asinh, legend="sinh^{-1}", method="{method}", help="Inverse hyperbolic sine"
.endm

.macro offer_cosh label, method
.key f, @63, {label}, name=cosh, legend="cosh", method="{method}", help="Hyperbolic cosine"
.endm

.macro offer_acosh label, method
.key g, @63, {label}, name=acosh, legend="cosh^{-1}", method="{method}", help="Inverse hyperbolic cosine"
.endm

.macro offer_tanh label, method
.key f, @62, {label}, name=tanh, legend="tanh", method="{method}", help="Hyperbolic tangent"
.endm

.macro offer_atanh label, method
.key g, @62, {label}, name=atanh, legend="tanh^{-1}", method="{method}", help="Inverse hyperbolic tangent"
.endm

.macro offer_csch label, method
.key f, @24, {label}, name=csch, legend="csch", method="{method}", help="Hyperbolic cosecant"
.endm

.macro offer_acsch label, method
.key g, @24, {label}, name=acsch, legend="csch^{-1}", method="{method}", help="Inverse hyperbolic cosecant"
.endm

.macro offer_sech label, method
.key f, @23, {label}, name=sech, legend="sech", method="{method}", help="Hyperbolic secant"
.endm

.macro offer_asech label, method
.key g, @23, {label}, name=asech, legend="sech^{-1}", method="{method}", help="Inverse hyperbolic secant"
.endm

.macro offer_coth label, method
.key f, @22, {label}, name=coth, legend="coth", method="{method}", help="Hyperbolic cotangent"
.endm

.macro offer_acoth label, method
.key g, @22, {label}, name=acoth, legend="coth^{-1}", method="{method}", help="Inverse hyperbolic cotangent"
.endm
