// The two drawers of the user's numbers: the tape and the registers. A click on a number recalls it.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <utility>

#include "frontend/gui/toolkit/workbench.h"
#include "frontend/session/session.h"

namespace wordtime {

using Recall = std::function<void(const Number& number)>;

class TapePanel : public Panel {
public:
    TapePanel(Session& session, Recall recall, std::function<void()> copy)
        : session_(session), recall_(std::move(recall)), copy_(std::move(copy)) {}

    void draw() override;

private:
    /// Returns the number that was clicked.
    std::optional<Number> draw_lines(const Tape& tape);

    Session& session_;
    Recall recall_;
    std::function<void()> copy_;
    std::int64_t newest_shown_ = 0;
    float height_shown_ = 0;
};

class UserRegistersPanel : public Panel {
public:
    UserRegistersPanel(Session& session, Recall recall) : session_(session), recall_(std::move(recall)) {}

    void draw() override;

private:
    Session& session_;
    Recall recall_;
};

}  // namespace wordtime
