; Degrees, radians or grads. The keys end a number being typed and leave the lift as it is.

.indicator deg, group=angle, legend="DEG", when radians = 0, when grads = 0
.indicator rad, group=angle, legend="RAD", when radians = 1
.indicator grad, group=angle, legend="GRAD", when grads = 1

deg_key:
        0 -> radians
.plain: 0 -> grads
        go to show
rad_key:
        1 -> radians
        go to deg_key.plain
grad_key:
        0 -> radians
        1 -> grads
        go to show
