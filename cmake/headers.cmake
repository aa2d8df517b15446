# The headers that are installed. What is listed here has been released or will be, and then has to keep working at its
# path, so a new header stays off these lists unless other programs need it.

# The interface: what a program that uses the libraries should include.
set(wordtime_interface_headers
    emulator/cpu/address.h emulator/cpu/error.h emulator/cpu/key_protocol.h emulator/cpu/state.h emulator/cpu/step.h
    emulator/cpu/types.h
    emulator/cpu/instructions/field.h emulator/cpu/instructions/instruction.h emulator/cpu/instructions/table.h
    emulator/cpu/serial/analyser.h emulator/cpu/serial/bit_stepper.h emulator/cpu/serial/board.h
    emulator/cpu/serial/bus.h emulator/cpu/serial/core.h emulator/cpu/serial/record_text.h emulator/cpu/serial/vcd.h
    emulator/cpu/tuned/tuned_core.h
    emulator/debug/bit_cursor.h emulator/debug/breakpoints.h emulator/debug/call_stack.h emulator/debug/code_map.h
    emulator/debug/debugger.h emulator/debug/explanation.h emulator/debug/expression.h emulator/debug/history.h
    emulator/debug/part.h emulator/debug/profile.h emulator/debug/register_text.h emulator/debug/word_trace.h
    emulator/machine/bus_recorder.h emulator/machine/display.h emulator/machine/input_error.h
    emulator/machine/keyboard.h emulator/machine/locations.h emulator/machine/machine.h emulator/machine/number.h
    emulator/machine/typist.h
    emulator/program/description.h emulator/program/lookup.h emulator/program/operation.h emulator/program/program.h
    emulator/program/source_map.h
    emulator/study/experiment.h emulator/study/figures.h emulator/study/format.h emulator/study/lineup.h
    emulator/study/method.h emulator/study/range.h emulator/study/replay.h
    emulator/study/statistics.h emulator/study/sweep.h emulator/study/true_value.h
    emulator/study/report/canvas.h emulator/study/report/chart.h emulator/study/report/data.h
    emulator/study/report/figures_page.h emulator/study/report/summaries.h emulator/study/report/svg.h
    emulator/study/report/table.h
    emulator/text/nearest.h emulator/text/text_file.h
    microcode/assembler.h microcode/diagnostic.h microcode/disassembler.h microcode/image_file.h microcode/listing.h
    microcode/builtin/builtin.h)

# Installed because a header above includes them, or because they were released. They keep working too.
set(wordtime_supporting_headers
    emulator/cpu/bcd.h emulator/cpu/operations.h
    emulator/cpu/serial/adder.h emulator/cpu/serial/arithmetic_chip.h emulator/cpu/serial/arithmetic_decoder.h
    emulator/cpu/serial/control_chip.h emulator/cpu/serial/parts.h emulator/cpu/serial/rom_chips.h
    emulator/cpu/serial/storage_chips.h emulator/cpu/serial/word_bits.h
    emulator/cpu/tuned/handlers.h emulator/cpu/tuned/micro_ops.h emulator/cpu/tuned/semantics.h
    emulator/cpu/tuned/trace_cache.h emulator/cpu/tuned/translator.h
    emulator/debug/idle_watch.h emulator/debug/key_press.h emulator/debug/return_paths.h emulator/debug/scanner.h
    emulator/debug/search.h
    emulator/machine/serial_step.h
    emulator/program/story_script.h
    emulator/study/background.h emulator/study/entry.h emulator/study/exact_cases.h emulator/study/quick_value.h
    emulator/study/real.h emulator/study/tab_separated.h
    emulator/study/report/axis.h emulator/study/report/plain_text.h
    emulator/text/letter_case.h emulator/text/quantities.h emulator/text/tidy.h emulator/text/utf8.h)

# A released header that has moved leaves one at its old path that includes it.
set(wordtime_forwarding_folder ${PROJECT_BINARY_DIR}/forwarding)
function(wordtime_forward_header old new)
    file(CONFIGURE OUTPUT ${wordtime_forwarding_folder}/${old} CONTENT "#pragma once\n#include \"${new}\"\n")
endfunction()

wordtime_forward_header(emulator/cpu/tuned/trace.h emulator/cpu/tuned/micro_ops.h)
wordtime_forward_header(emulator/debug/trace.h emulator/debug/word_trace.h)
wordtime_forward_header(emulator/program/letter_case.h emulator/text/letter_case.h)
wordtime_forward_header(emulator/program/nearest.h emulator/text/nearest.h)
wordtime_forward_header(emulator/study/operation.h emulator/program/operation.h)
wordtime_forward_header(microcode/text.h emulator/text/text_file.h)
wordtime_forward_header(rom/builtin.h microcode/builtin/builtin.h)
