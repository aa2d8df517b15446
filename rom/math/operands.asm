; Where the practical functions get their operands, and where they leave results on the way.
;
; The `recall_` routines push: the old first (A, C) becomes second (B, M). So two of them ready an operation.

; first = Y, which stays on the stack.
recall_y:
        swap_operands
        stack -> a
        a exchange c[w]
        c -> stack
        go to unpack_first

; first = the packed number in A, and second = that in C.
unpack_both:
        a exchange b[w]
        unpack
        swap_operands
        a exchange c[w]
        go to unpack_first

; first = the user's register P, from 1 to 9. That register stays selected.
recall_register:
        swap_operands
        0 -> c[w]
.count: c + 1 -> c[s]                   ; no instruction copies P, so it is counted across
        p - 1 -> p
        if p # 0
        then go to .count
        shift right c[w]
        shift right c[w]                ; the units of the address, in digit 11
        12 -> p
        load constant first_user_register / 10
        c + 1 -> c[x]                   ; a nonzero digit 0 makes digits 12 and 11 the address
        c -> data address
        go to recall_x.read

; first = the selected data register, which is LASTx unless the function has selected another.
recall_x:
        swap_operands
.read:  data -> c

; first = the packed number in C.
;   keeps  second, P
unpack_first:
        unpack
        return

; Selects LASTx in one word: the tag of first has zeros where an address has its digits.
.macro select_last_x_by_tag
        c -> data address
.endm

; Refuses the key after one `recall_`, which has pushed X into M.
refuse_recalled:
        m -> c
        go to domain_error

; C = first, rounded half up to ten digits and packed. Its exponent is not limited.
;   in    first: maybe with leading zeros, maybe zero
;   keeps  M, P    uses  A, B
round_first:
        if a[s] >= 1
        then go to .normal
        c - 1 -> c[x]
        shift left a[w]
        if a[w] >= 1
        then go to round_first
        0 -> c[w]
        return
.normal:
        shift right a[w]
        a -> b[xs]
        a + b -> a[xs]                  ; doubling the eleventh digit carries just when it is 5 or more
        if no carry go to .rounded
        a + 1 -> a[m]
        if no carry go to .rounded
        a + 1 -> a[s]                   ; 9.999999999 became 10
        shift right a[w]
        c + 1 -> c[x]
.rounded:
        a exchange c[m]
        return

; A third wide number, the *total*, waits in two data registers while the other two are busy.
.data total_mantissa = scratch
.data total_tag = scratch + 1

; total = first. Selects LASTx.
;   keeps  first    uses  M, P
store_total:
        c exchange m
        .address total_mantissa
        a exchange c[w]
        c -> data
        a exchange c[w]
        .address total_tag
        m -> c
        c -> data
        select_last_x_by_tag
        return

; second = total. Selects LASTx.
;   keeps  first    uses  P
fetch_total:
        c exchange m
        .address total_mantissa
        data -> c
        b exchange c[w]
        .address total_tag
        data -> c
        c exchange m
        select_last_x_by_tag
        return

; first = second / first
divide_into:
        swap_operands
        go to divide
