// HP's models, on a small ROM of our own that reports on the hardware around it.
#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include <set>

#include "emulator/machine/keyboard.h"
#include "emulator/program/lookup.h"
#include "microcode/builtin/builtin.h"
#include "tests/support/run_program.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/table.h"

namespace wordtime::test {
namespace {

using nlohmann::json;
using ::testing::HasSubstr;

/// After any key: C is 1 and M is 2; Y is 7 if data register 9 is fitted, and Z if register 29 is; T is 3 in PRGM and
/// 4 in TIMER. It is written as the published listings are.
const std::string probe = R"(
        .rom @00
        .repeat 64
        go to report
        .endr
.macro put value
        0 -> c[w]
        12 -> p
        load constant {value}
.endm
.macro try_register
        c -> data address
        put 7
        c -> data
        data -> c
        c -> stack
.endm
report: 0 -> c[w]
        if s3 = 0
        then go to timer
        put 3
timer:  if s11 = 0
        then go to memory
        put 4
memory: c -> stack
        put 2
        load constant 9
        c + 1 -> c[x]
        try_register
        put 9
        try_register
        put 2
        c exchange m
        put 1
idle:   0 -> s0
        if s0 = 0
        then go to idle
        keys -> rom address
)";

Outcome calc(const std::string& arguments) {
    const ScratchFolder folder;
    std::vector<std::string> command = split(arguments);
    command.insert(command.begin(), {"calc", "--json", "--rom", folder.write("probe.asm", probe)});
    return run_wordtime(command);
}

/// The leading digits of X, Y, Z and T.
std::string report(const std::string& options) {
    const json result = json::parse(calc(options + "@44").out);
    std::string digits;
    for (const char* const level : {"x", "y", "z", "t"}) {
        digits += result[level].get<std::string>().front();
    }
    return digits;
}

std::string codes(const std::string& model, const std::string& tokens) {
    const json result = json::parse(calc("--model " + model + " " + tokens).out);
    std::string text;
    for (const json& key : result["keys"]) {
        text += (text.empty() ? "" : " ") + key["code"].get<std::string>();
    }
    return text;
}

TEST(Models, HaveTheirOwnStorageAndPlaceForX) {
    EXPECT_EQ(report(""), "1770");
    EXPECT_EQ(report("--model 35 "), "1000");
    EXPECT_EQ(report("--model 45 "), "1700");
    EXPECT_EQ(report("--model HP-55 "), "2770");
    EXPECT_EQ(report("--model hp70 "), "1700");
    EXPECT_EQ(report("--model 80 "), "1000");
}

TEST(Models, OnlyTheHp55HasASwitch) {
    EXPECT_EQ(report("--model 55 --switch run "), "2770");
    EXPECT_EQ(report("--model 55 --switch PRGM "), "2773");
    EXPECT_EQ(report("--model 55 --switch timer --core serial "), "2774");
    EXPECT_THAT(calc("--model 55 --switch off 1").err, HasSubstr("'RUN', 'PRGM' or 'TIMER'"));
    EXPECT_EQ(calc("--model 45 --switch run 1").status, 2);
}

TEST(Models, NamesPressTheRightKeys) {
    EXPECT_EQ(codes("35", "2 3 pow"), "33 76 32 14 06");
    EXPECT_EQ(codes("35", "-1.5e-7 asin ln sqrt pi xpowy"), "34 43 23 73 72 73 64 54 53 03 56 42 06");
    EXPECT_EQ(codes("45", "rad 2 sqrt ln pow sto1 fix4 lastx pi"), "00 73 33 00 56 04 00 06 13 34 02 24 00 44 00 43");
    EXPECT_EQ(codes("45", "rcl @74"), "12 74");
    EXPECT_EQ(codes("55", "grad 9 sin asin exp sqrt rcl0 sci2"), "16 36 62 16 04 14 04 14 54 16 73 12 44 16 52 33");
    EXPECT_EQ(codes("70", "-1e2 pv clx m_add pow"), "34 44 44 73 02 42 70 52");
    EXPECT_EQ(codes("80", "-123 4 mul fv sqrt rcl"), "04 03 02 72 76 24 06 30 56 12 73");
}

TEST(Models, RefuseWhatTheyHaveNoKeyFor) {
    EXPECT_THAT(calc("--model 35 rad").err, HasSubstr("unknown token 'rad'"));
    EXPECT_THAT(calc("--model 70 1e20").err, HasSubstr("no 'eex' key"));
}

TEST(Models, EveryKeyHasALegendAndEveryLegendAFunction) {
    for (const std::string& name : model_names()) {
        SCOPED_TRACE(name);
        const Description model = model_description(name).value();
        std::set<KeyCode> unshifted;
        for (const Plane& plane : model.planes) {
            for (KeyCode key = 0; key < 0100; ++key) {
                if (find_legend(model, plane.name, key) == nullptr) {
                    continue;
                }
                const std::vector<KeyCode> keys =
                    plane.shift_key ? std::vector{*plane.shift_key, key} : std::vector{key};
                EXPECT_NE(find_function(model, keys), nullptr) << plane.name << " " << int{key};
                unshifted.insert(keys.front());
            }
        }
        std::set<KeyCode> expected(keyboard_codes.begin(), keyboard_codes.end());
        if (name == "80") {
            expected.erase(000);
            expected.insert(030);
        }
        EXPECT_EQ(unshifted, expected);
    }
}

TEST(Models, ASourceOfOnesOwnCanDescribeAnImage) {
    const ScratchFolder folder;
    const std::string mine = folder.write("mine.asm", ".value x, m\n.registers 10\n.function go, keys=@44\n");
    const json result = json::parse(
        run_wordtime({"calc", "--json", "--rom", folder.write("probe.asm", probe), "--model", mine, "go"}).out);
    EXPECT_EQ(result["x"], "2.000000000e+0");
    EXPECT_EQ(result["z"], "0");
    EXPECT_THAT(run_wordtime({"calc", "--rom", mine, "go"}).err, HasSubstr("give it to --model"));
}

}  // namespace
}  // namespace wordtime::test
