// The top of the calculator: the stack, and under red glass the LEDs and annunciators.
#pragma once

#include "frontend/desktop/led_meter.h"
#include "frontend/desktop/reading.h"
#include "frontend/gui/calculator/painter.h"

namespace wordtime {

void draw_stack(const Painter& painter, const Box& box, const Reading& reading);
void draw_display(const Painter& painter, const Box& box, const LedPicture& leds, const Reading& reading);

}  // namespace wordtime
