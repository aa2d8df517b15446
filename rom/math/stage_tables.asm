; Tables with a constant for each stage (see stages.asm).
;
; The processor cannot read its own ROM, so a table is code: each digit is one `load constant`. The constants are close
; to 1, and their leading nines come for free from a subtraction.

.include "../arithmetic/settings.asm"

; Begins a table, whose last entry is that of stage 6. Rolled up, the routine `TABLE` loads the constant of stage P.
.macro stage_table table
        .if rolled_loops
{table}:
        b exchange c[w]                 ; only C can take constants
        0 -> c[w]
        c - 1 -> c[m]                   ; 0.9999999999
        .endif
.endm

; An entry: B = 10^j × value, whose decimals start with `nines` nines.
; Written out, it is the routine `TABLE_j`, and sets P to j.
.macro stage_constant table, j, value, nines
        .if !rolled_loops
{table}_{j}:
        b exchange c[w]                 ; only C can take constants
        0 -> c[w]
        .if {nines} > 0
        c - 1 -> c[m]                   ; 0.9999999999
        .endif
        .else
        if p # {j}
        then go to .next_entry
        .endif
        12 - {nines} -> p               ; the digits after the nines
        .digits round(({value}) * 10^(13 + {j})) % 10^(13 - {nines}), 13 - {nines}
        .if rolled_loops
        {j} -> p                        ; no later entry matches this
.next_entry:
        .if {j} = 6
        b exchange c[w]
        return
        .endif
        .else
        b exchange c[w]
        {j} -> p
        return
        .endif
.endm
