; Half of the circular and hyperbolic functions are the reciprocals of the others, and share their code.

.status inverted = 11                   ; the key was csc, not sin; or sech, not cosh; and so on

; Two keys for the formula that follows, which finds X as the first and ends at `end_or_invert`.
.macro key_and_reciprocal plain, reciprocal
{reciprocal}:
        1 -> inverted
        go to {plain}.begin
{plain}:
        0 -> inverted
.begin: begin_function
.endm

; X = first, or 1 / first for the second key of a pair.
end_or_invert:
        if inverted = 0
        then go to end_function
        divided_into one                ; refuses a pole
        .step "its reciprocal", first
        go to end_function
