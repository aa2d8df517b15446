// The top of the calculator: the stack, and under red glass the LEDs and annunciators.
#pragma once

#include "frontend/gui/calculator/painter.h"
#include "frontend/session/led_meter.h"
#include "frontend/session/number_style.h"
#include "frontend/session/reading.h"

namespace wordtime {

void draw_stack(const Painter& painter, const Box& box, const Reading& reading, const NumberStyle& style);
void draw_display(const Painter& painter, const Box& box, const LedPicture& leds, const Reading& reading);

}  // namespace wordtime
