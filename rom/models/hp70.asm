; The keyboard of the HP-70, for `--model 70`.

.name "HP-70"
.about "A simple financial calculator, with no shift key and no EEX. Its ROM has 2,048 words."
.image_words 2048
.registers 10
.value x, c

.plane main

.include "common.asm"
        lower_rows 3

        key @06, "n",     n,             "Number of periods"
        key @04, "i",     i,             "Interest rate a period"
        key @03, "PMT",   pmt,           "Payment"
        key @02, "PV",    pv,            "Present value"
        key @00, "FV",    fv,            "Future value"

        key @56, "INT",   int,           "Simple interest"
        key @54, "%",     percent,       "X percent of Y"
        key @53, "Δ%",    delta_percent, "Change from Y to X in percent"
        key @52, "y^{x}", pow,           "Y to the power X"
        key @50, "CLR",   clear,         "Clear"

        key @16, "x⇄y",   swap,          "Exchange X and Y"
        key @14, "R↓",    roll,          "Roll the stack down"
        key @13, "STO",   sto,           "Store X: then K or M"
        key @12, "K",     k,             "The constant memory"
        key @10, "DSP",   dsp,           "Display: then the number of decimals"

        key @76, "ENTER", enter,         "Copy X to Y"
        key @73, "CHS",   chs,           "Change the sign"
        key @72, "M",     m,             "The accumulating memory"
        key @70, "M+",    m_add,         "Add X to the memory M"
        key @42, "CLx",   clx,           "Clear X"

.for digits = 0 to 9
        .function fix{digits}, keys=@10 key_{digits}, help="Fixed display with {digits} decimals"
.endfor
