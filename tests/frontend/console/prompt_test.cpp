// The prompt of `wordtime debug`, on a terminal of its own.
#include <gtest/gtest.h>
#include <poll.h>
#include <pty.h>
#include <sys/wait.h>
#include <termios.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <stdexcept>

#include "tests/support/run_program.h"
#include "tests/support/scratch_folder.h"

namespace wordtime::test {
namespace {

class Terminal {
public:
    explicit Terminal(const ScratchFolder& home) {
        const std::string program = wordtime_path();
        const winsize size{24, 120};
        child_ = forkpty(&terminal_, nullptr, nullptr, &size);
        if (child_ < 0) {
            throw std::runtime_error("cannot open a terminal");
        }
        if (child_ == 0) {
            setenv("HOME", home.path().c_str(), 1);
            setenv("TERM", "xterm", 1);
            unsetenv("XDG_STATE_HOME");
            execl(program.c_str(), "wordtime", "debug", nullptr);
            _exit(127);
        }
        await_prompt();
    }

    ~Terminal() {
        kill(child_, SIGKILL);
        waitpid(child_, nullptr, 0);
        close(terminal_);
    }

    Terminal(const Terminal&) = delete;
    Terminal& operator=(const Terminal&) = delete;

    void type(std::string_view keys) const { ASSERT_EQ(write(terminal_, keys.data(), keys.size()), std::ssize(keys)); }

    /// Reads on to the text, and throws if it does not come.
    void await(std::string_view text) {
        while (unread_.find(text) == std::string::npos) {
            pollfd waiting{terminal_, POLLIN};
            std::array<char, 4096> bytes{};
            const ssize_t count = poll(&waiting, 1, 60'000) == 1 ? read(terminal_, bytes.data(), bytes.size()) : 0;
            if (count <= 0) {
                throw std::runtime_error("no '" + std::string(text) + "' in: " + unread_);
            }
            unread_.append(bytes.data(), static_cast<std::size_t>(count));
        }
        unread_.erase(0, unread_.find(text) + text.size());
    }

    /// The editor takes the terminal over only after it has printed the prompt.
    void await_prompt() {
        await("(wordtime) ");
        await_editing(true);
    }

    void await_editing(bool editing) const {
        termios modes{};
        for (int tries = 0; tries < 60'000 && tcgetattr(terminal_, &modes) == 0; ++tries) {
            if (((modes.c_lflag & ICANON) == 0) == editing) {
                return;
            }
            usleep(1000);
        }
        throw std::runtime_error("the terminal did not change its mode");
    }

    void converse(std::string_view keys, std::string_view answer) {
        type(keys);
        await(answer);
        await_prompt();
    }

private:
    int terminal_ = -1;
    pid_t child_ = 0;
    std::string unread_;
};

TEST(Prompt, CompletesEditsRepeatsInterruptsAndRemembers) {
    const ScratchFolder home;
    {
        Terminal terminal(home);
        terminal.converse("step 5\n", "cycle 5 ");
        terminal.converse("\n", "cycle 10 ");
        terminal.converse("ack 3\001b\n", "cycle 7 ");
        terminal.converse("key 2 sqr\t\n", "Start of sqrt");
        terminal.converse("rese\t\n", "cycle 0 ");
        // Each step back runs a stretch of the history again, so these would take minutes.
        terminal.converse("step 500000\n", "cycle 500000 ");
        terminal.type("previous 499999\n");
        terminal.await_editing(false);
        terminal.converse("\003", "Paused");
        terminal.converse("print 6 * 7\n", "= 42");
    }
    EXPECT_NE(home.read(".local/state/wordtime/debug_history").find("sqrt"), std::string::npos);
    Terminal again(home);
    again.converse("\020\n", "= 42");
}

}  // namespace
}  // namespace wordtime::test
