; The forms of numbers, for stories and for the debugger (see docs/explain.md). They make no words.

; A mantissa with its units in digit 13 or 12, and a tag that has its sign and exponent (see wide/wide.asm).
.form wide(mantissa, tag) = sign(tag) * fixed(mantissa, 13) * 10^exponent(tag)
.form narrow(mantissa, tag) = sign(tag) * fixed(mantissa, 12) * 10^exponent(tag)

.variable first = wide(a, c), everywhere, when=c[m] = 0,
    help="The first operand, while A is a wide mantissa and C its tag"
.variable second = wide(b, m), everywhere, when=m[m] = 0,
    help="The second operand, while B is a wide mantissa and M its tag"

; From radians to the user's angle mode, and back.
.form half_turn_in_mode = if(radians, pi, if(grads, 200, 180))
.form in_mode(angle) = angle * half_turn_in_mode / pi
.form from_mode(angle) = angle * pi / half_turn_in_mode
