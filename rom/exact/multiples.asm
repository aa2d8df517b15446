; Range reduction: the nearest multiple of a right angle, of 1, or of half of ln 10 is taken out by long division.

; Splits the first into n × B + r, with |r| at most B / 2. It sees only the high half, and makes no error.
;   in    B: a high half with the exponent 0
;   out   the first: r    `notes`: -n, of which it has the last three digits
take_out_multiples:
        c exchange m
        m -> c
        if c[xs] = 0
        then go to .whole
        c + 1 -> c[x]
        if no carry go to .small
        shift right a[w]                ; the exponent is -1, and only a product in y^x has a digit to lose here
        c exchange m
        m -> c
.whole: change_sign
        0 -> c[x]                       ; C counts -n, and M the exponent
        go to .try
.small: 0 -> c[w]
        c exchange m
        go to note_whole_number

.further:
        c exchange m
        a exchange c[w]
        shift left a[x]
        a exchange c[w]
        a exchange c[s]                 ; the remainder's 15th digit
        shift left a[w]
        go to .try
.fits:  c + 1 -> c[x]
.try:   a - b -> a[w]
        if no carry go to .fits
        c - 1 -> c[s]
        if no carry go to .fits
        a + b -> a[w]
        c exchange m
        c - 1 -> c[x]
        if no carry go to .further

        0 -> c[x]
        a exchange b[w]
        a - b -> a[w]                   ; what is missing to the next multiple
        if a >= b[w]
        then go to .below_half
        change_sign
        c exchange m
        c + 1 -> c[x]
        c exchange m
        go to note_whole_number
.below_half:
        a exchange b[w]

; Writes the whole number in M, which has the form of a tag, to `notes`. Goes on to normalise the first.
note_whole_number:
        c exchange m
        b exchange c[w]
        .address notes
        data -> c
        b -> c[m]
        b -> c[x]
        c -> data
        m -> c

; Removes the leading zeros of a first whose low half is zero or of no account.
;   keeps  B
normalise_high_half:
        if a[w] >= 1
        then go to .test
        load_tag_of_zero
        return
.shift: c - 1 -> c[x]
        shift left a[w]
.test:  if a[s] >= 1
        then go to .done
        go to .shift
.done:  return

; B = a number of one digit. Destroys M.
.macro load_modulus digit
        c exchange m
        0 -> c[w]
        13 -> p
        load constant {digit}
        b exchange c[w]
        m -> c
.endm
