#include "frontend/session/number_style.h"

#include <algorithm>
#include <clocale>
#include <string_view>

#if __has_include(<xlocale.h>)
#include <xlocale.h>
#endif

namespace wordtime {

std::string NumberStyle::format(const Number& number) const {
    std::string text = format_plain(number);
    std::replace(text.begin(), text.end(), '.', decimal_mark);
    const std::size_t first = text.starts_with('-') ? 1 : 0;
    std::size_t end = std::min(text.find_first_not_of("0123456789", first), text.size());
    for (std::size_t group = 0; !group_sizes.empty(); ++group) {
        const std::size_t size = static_cast<unsigned char>(group_sizes[std::min(group, group_sizes.size() - 1)]);
        if (end - first <= size) {
            break;
        }
        end -= size;
        text.insert(end, 1, separator);
    }
    return text;
}

NumberStyle locale_number_style() {
    NumberStyle style{.group_sizes = "\3"};
    // The process itself stays in the C locale, so that nothing else reads or writes numbers differently.
    const locale_t locale = newlocale(LC_NUMERIC_MASK, "", locale_t{});
    if (locale == locale_t{}) {
        return style;
    }
    const locale_t before = uselocale(locale);
    const std::lconv& marks = *std::localeconv();
    const std::string_view separator = marks.thousands_sep;
    style.decimal_mark = std::string_view(marks.decimal_point) == "," ? ',' : '.';
    // The other separators in use are kinds of space.
    style.separator = separator.size() == 1 && separator[0] > ' ' ? separator[0] : separator == "’" ? '\'' : ' ';
    if (marks.grouping[0] > 0 && !separator.empty()) {
        style.group_sizes = marks.grouping;
    }
    uselocale(before);
    freelocale(locale);
    return style;
}

}  // namespace wordtime
