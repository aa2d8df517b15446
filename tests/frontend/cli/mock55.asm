; Behaves at the keyboard as docs/models.md says that the HP-55 does, and calculates nothing. It is written as the
; published listings are, so its keys have no entry labels.
        .rom @00
.for code = 0 to @77
    .if code == @34
        go to digit_1
    .elif code == @33
        go to digit_2
    .elif code == @32
        go to digit_3
    .elif code == @46
        go to blink
    .elif code == @42
        go to run
    .elif code == @16
        go to shift_key
    .elif code == @54
        go to swap_or_ln
    .else
        go to done
    .endif
.endfor

.macro put_in_x digit
        0 -> c[w]
        12 -> p
        load constant {digit}
        c exchange m
.endm

.macro scribble_in_m
        0 -> c[w]
        0 - c - 1 -> c[w]
        c exchange m
.endm

.for n = 1 to 3
digit_{n}:
        jsb open_entry
        0 -> b[p]
        load constant {n}
        c -> a[w]
        go to idle
.endfor

open_entry:
        if s9 = 0
        then go to first_digit
        return
first_digit:
        scribble_in_m
        0 -> c[w]
        0 - c - 1 -> c[w]
        b exchange c[w]
        0 -> c[w]
        12 -> p
        1 -> s9
        return

shift_key:
        1 -> s4
        go to idle

; Both meanings of the key begin at the same word.
swap_or_ln:
        if s4 = 0
        then go to done
        put_in_x 6
        go to done

; The key that ends the blink is never dispatched.
blink:  0 -> s9
        1 -> s5
        0 -> s0
dark:   display toggle
        if s0 = 0
        then go to dark
        0 -> s5
        display off             ; lit, at whichever half of the blink the key came
        display toggle
        go to release

; A program of 1,000 steps, which leaves 7. It looks for a key between them.
run:    scribble_in_m
        0 -> c[w]
        0 -> s0
next:   if s0 = 0
        then go to count
        go to release
count:  c + 1 -> c[x]
        if no carry go to next
        put_in_x 7
        go to done

; The timer leaves 4.
timer:  scribble_in_m
tick:   c + 1 -> c[w]
        0 -> s11
        if s0 = 0
        then go to ticked
ticked: if s11 = 0
        then go to timed
        go to tick
timed:  put_in_x 4
        go to release

; A key that goes down within 150 cycles of leaving PRGM is lost.
prgm:   0 -> s3
        if s0 = 0
        then go to looked
looked: if s3 = 0
        then go to leave
        go to prgm
leave:  0 -> p
delay:  .repeat 6
        no operation
        .endr
        p + 1 -> p
        if p # 0
        then go to delay
release:
        0 -> s0
        if s0 = 0
        then go to done
        go to release

done:   0 -> s9
        0 -> s4
idle:   0 -> s0
poll:   if s3 = 0
        then go to no_prgm
        go to prgm
no_prgm:
        if s11 = 0
        then go to no_timer
        go to timer
no_timer:
        if s0 = 0
        then go to poll
        keys -> rom address
