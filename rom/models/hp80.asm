; The keyboard of the HP-80, for `--model 80`. Its top row and its row of 1, 2 and 3 have each other's usual codes.

.name "HP-80"
.about "HP's first financial calculator. It has no EEX. Its ROM has 1,792 words."
.image_words 1792
.registers 0
.value x, c

.const shift_f = @56
.plane main
.plane f, shift=shift_f, colour="gold"

.include "common.asm"
        lower_rows 0

        key @36, "n",     n,         "Number of periods"
        key @34, "i",     i,         "Interest rate a period"
        key @33, "PMT",   pmt,       "Payment"
        key @32, "PV",    pv,        "Present value"
        key @30, "FV",    fv,        "Future value"

        key @56, "f",     f,         "Shift"
        key @54, "%",     percent,   "X percent of Y"
        key @53, "TL",    tl,        "Trend line"
        key @52, "SOD",   sod,       "Sum-of-the-digits depreciation"
        key @50, "DAY",   day,       "Days between two dates"

        key @16, "x⇄y",   swap,      "Exchange X and Y"
        key @14, "R↓",    roll,      "Roll the stack down"
        key @13, "STO",   sto,       "Store X in the one memory"
        key @12, "y^{x}", pow,       "Y to the power X"
        key @10, "x̄",     mean,      "Mean"

        key @76, "SAVE",  enter,     "Copy X to Y"
        key @73, "RCL",   rcl,       "Recall the memory"
        key @72, "CHS",   chs,       "Change the sign"
        key @70, "CLx",   clx,       "Clear X"
        key @42, "Σ+",    sigma_add, "Add to the statistical sums"

        shifted f, @34, "YTM",     ytm,           "A bond's yield to maturity"
        shifted f, @33, "INTR",    intr,          "Accrued interest"
        shifted f, @32, "BOND",    bond,          "A bond's price"
        shifted f, @54, "Δ%",      delta_percent, "Change from Y to X in percent"
        shifted f, @53, "COMPUTE", compute,       "Compute the trend line"
        shifted f, @52, "COMPUTE", compute_sod,   "Compute the sum-of-the-digits depreciation"
        shifted f, @50, "DATE",    date,          "The date so many days away"
        shifted f, @12, "√x",      sqrt,          "Square root"
        shifted f, @10, "→Σ",      to_sums,       "Back from the mean to the sums"
        shifted f, @70, "CLEAR",   clear,         "Clear"
        shifted f, @42, "Σ−",      sigma_sub,     "Remove from the statistical sums"

.for digits = 0 to 6
        .function fix{digits}, keys=shift_f key_{digits}, help="Fixed display with {digits} decimals"
.endfor
.function sci, keys=shift_f key_7, help="Scientific display"
