; A calculator whose figures can be worked out by hand. It takes the numbers 0 to 9, and each function leaves X as it is.

.name "toy"
.status failed = 5
.indicator error, when failed = 1
.plane main
.otherwise main, show

start:
show:   0 -> s0
        if s0 = 0
        then go to show
        dispatch main

.macro digit value, code
.key main, {code}, digit_{value}, name={value}
digit_{value}:
        0 -> c[w]
        12 -> p
        load constant {value}
        go to show
.endm
        digit 0, @44
        digit 1, @34
        digit 2, @33
        digit 3, @32
        digit 4, @24
        digit 5, @23
        digit 6, @22
        digit 7, @64
        digit 8, @63
        digit 9, @62

; Counts X down in A, so each unit of X costs two cycles.
.key main, @06, count, name=sqrt, method="counting"
count:  c -> a[w]
        12 -> p
.more:  a - 1 -> a[p]
        if no carry go to .more
        go to show

.key main, @04, show, name=ln
.key main, @03, show, name=square

.key main, @02, refuse, name=exp
refuse: 1 -> failed
        go to show

.key main, @00, hang, name=inv
hang:   go to hang
