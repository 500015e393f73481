#include "engine/output/style.h"

namespace whoknew::output {

std::string printable(std::string_view text) {
    std::string shown;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const auto byte = static_cast<unsigned char>(text[at]);
        const bool wideControl =
            byte == 0xC2 && at + 1 < text.size() && static_cast<unsigned char>(text[at + 1]) < 0xA0;
        if (byte == '\t' || byte == '\n' || byte == '\r') {
            shown += ' ';
        } else if (byte < 0x20 || byte == 0x7F || wideControl) {
            shown += "\uFFFD";
            at += wideControl ? 1 : 0;
        } else {
            shown += text[at];
        }
    }
    return shown;
}

std::string Style::painted(const char* code, std::string_view text) const {
    return colour ? std::string("\033[") + code + 'm' + printable(text) + "\033[0m" : printable(text);
}

} // namespace whoknew::output
