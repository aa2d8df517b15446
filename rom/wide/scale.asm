; Normalising and halving a wide number.

; Removes the first's leading zeros. Zero gets the exponent 0.
;   keeps  the second
.weight 10
normalise:
        if a[s] >= 1
        then go to .done
        if a[w] >= 1
        then go to .shift
        0 -> c[x]
.done:  return
.shift: c - 1 -> c[x]
        shift left a[w]
        if a[s] >= 1
        then go to .done
        go to .shift

; first = first / 2, as 5 × first / 10. The division comes first unless the product fits.
;   uses  B
.weight 4
halve:  a -> b[w]
        shift right b[w]
        a - 1 -> a[s]
        if a[s] >= 1
        then go to .times_five
        a + 1 -> a[s]
        a -> b[w]
        c - 1 -> c[x]
.times_five:
        0 -> a[w]
        .repeat 5
        a + b -> a[w]
        .endr
        return
