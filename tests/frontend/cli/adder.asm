; A small calculator for the tests of the command line. It takes one-digit numbers, and adds them.

.name "adder"
.about "Adds digits."
.status failed = 5
.indicator error, when failed = 1
.plane main
.otherwise main, show

start:
show:   c -> a[w]
        0 -> b[w]
        c exchange m
        0 -> c[w]
        0 - c - 1 -> c[w]           ; blank all but the first digit and its point
        12 -> p
        load constant 2
        b exchange c[w]
        m -> c
.idle:  0 -> s0
        if s0 = 0
        then go to .idle
        dispatch main

.macro digit value, code
.key main, {code}, digit_{value}, name={value}
digit_{value}:
        0 -> failed
        0 -> c[w]
        12 -> p
        load constant {value}
        go to show
.endm
        digit 1, @34
        digit 2, @33
        digit 3, @32
        digit 9, @62

.key main, @76, push, name=enter
push:   c -> stack
        go to show

.key main, @26, add, name=add, help="Add X to Y", method="one word"
add:    stack -> a
        a + c -> c[m]
        if no carry go to show
        1 -> failed
        go to show

.key main, @06, hang, name=hang
hang:   go to hang
