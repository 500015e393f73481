#include "engine/import/cell_text.h"

#include "engine/syntax/unicode.h"

#include <algorithm>

namespace whoknew::importing {

std::string shown(std::string_view cell) {
    return "'" + syntax::abbreviated(cell) + "'";
}

std::string_view trimmed(std::string_view text) {
    const auto blankBytes = [](std::string_view rest) -> std::size_t {
        if ((rest.front() & 0x80) == 0) {
            return rest.front() <= ' ' ? 1 : 0;
        }
        const syntax::Character character = syntax::firstCharacter(rest);
        return syntax::isBlank(character.code) ? character.bytes : 0;
    };
    while (const std::size_t bytes = text.empty() ? 0 : blankBytes(text)) {
        text.remove_prefix(bytes);
    }
    while (!text.empty()) {
        std::size_t last = text.size() - 1;
        while (last > 0 && (text[last] & 0xC0) == 0x80) {
            --last;
        }
        if (blankBytes(text.substr(last)) == 0) {
            break;
        }
        text = text.substr(0, last);
    }
    return text;
}

std::string simplified(std::string_view text) {
    std::string plain = syntax::asciiLowerCase(syntax::composed(trimmed(text)));
    std::erase_if(plain, [](char byte) {
        return (byte & 0x80) == 0 && !(byte >= 'a' && byte <= 'z') && !(byte >= '0' && byte <= '9');
    });
    return plain;
}

std::string listed(const std::vector<std::string>& items) {
    constexpr std::size_t mostShown = 24;
    std::string text;
    for (std::size_t place = 0; place < std::min(items.size(), mostShown); ++place) {
        text += (place > 0 ? ", " : "") + items[place];
    }
    return items.size() > mostShown ? text + ", …" : text;
}

} // namespace whoknew::importing
