; y^x for a whole x below 20 in size, by repeated multiplication, for as long as that is exact.
;
; 5^15 is 30517578125, exactly halfway between two results. No logarithm can tell on which side that falls. But a
; power is only ever halfway if it has just 11 digits, and then the powers before it have no more.

; Ends the key with |y|^x, or goes back to `power_key.by_logarithm`.
;   in    A: y, packed    C: x, packed    `negative`
; The product is first (A, C). As in factorial.asm, the count stands in digits 12 and 11 of its tag, whose sign is
; that of x. y waits on the stack.
whole_power:
        c - 1 -> c[x]                   ; borrows if x has one digit before the point
        if no carry go to .two_digits
        0 -> c[x]
        12 -> p
        shift right c[wp]               ; its tens are 0, and its last digit moves into the exponent's place
.two_digits:
        10 -> p
        if c[wp] >= 1                   ; a fraction, or 100 or more
        then go to power_key.by_logarithm
        0 -> a[s]
        a exchange c[w]
        c -> stack                      ; |y| waits there, and A has the count
        0 -> c[w]
        12 -> p
        load constant 2
        if a >= c[m]                    ; 20 or more
        then go to .inexact
        .phase "Multiply out", "A small whole power is multiplied out, unless it grows past 11 digits on the way."
        .table powers, "The powers of y", picture=sizes, value="power"
        0 -> c[w]
        c + 1 -> c[s]
        a exchange c[w]                 ; the product starts at 1
.next:  if c[m] = 0
        then go to .done
        if a[x] >= 1                    ; a twelfth digit
        then go to .inexact
        if c[xs] = 0
        then go to .in_range
        c -> a[xs]
        a + 1 -> a[xs]                  ; carries, and is 0 again, for an exponent from -100 to -1
        if no carry go to .inexact
.in_range:
        11 -> p
        c - 1 -> c[p]                   ; count down
        if no carry go to .counted
        12 -> p
        c - 1 -> c[p]                   ; the borrow from the tens
.counted:
        swap_operands
        stack -> a                      ; read y and put it back
        a exchange c[w]
        c -> stack
        unpack
        jsb multiply                    ; it keeps the count, which is in the tag of second
        jsb normalise
        .row powers, "factors to go" = c[12:11], "power" = abs(first)
        go to .next
.inexact:
        stack -> a
        go to power_key.by_logarithm
.done:  a exchange b[w]
        stack -> a                      ; drop y
        a exchange b[w]
        if c[s] = 0
        then go to exp_found.plain
        0 -> c[s]
        jsb reciprocal                  ; a negative x
        .step "its reciprocal", first
        go to exp_found.plain
