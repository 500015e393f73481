#include "engine/base/say.h"
#include "engine/syntax/text_file.h"
#include "engine/syntax/unicode.h"

#include <algorithm>
#include <cstring>
#include <optional>

namespace whoknew::syntax {
namespace {

constexpr std::string_view utf8Mark = "\xEF\xBB\xBF";
/// The characters of bytes 0x80 to 0x9F. All other bytes are their own code points.
constexpr std::u32string_view windowsBlock = U"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";
static_assert(windowsBlock.size() == 32);

char32_t fromWindows(char byte) {
    const auto code = static_cast<unsigned char>(byte);
    return code >= 0x80 && code < 0xA0 ? windowsBlock[code - 0x80] : code;
}

/// How many characters beyond ASCII are valid UTF-8, and how many bytes are not.
struct Census {
    std::size_t valid = 0, stray = 0;
};

Census censusOf(std::string_view bytes) {
    Census census;
    for (std::size_t at = 0; at < bytes.size();) {
        std::uint64_t eight = 0x80;
        if (at + sizeof eight <= bytes.size()) {
            std::memcpy(&eight, bytes.data() + at, sizeof eight);
        }
        if ((eight & 0x8080808080808080U) == 0) {
            at += sizeof eight;
            continue;
        }
        const Character character = firstCharacter(bytes.substr(at));
        census.valid += character.bytes > 1 ? 1 : 0;
        census.stray += character.code == Character::invalid ? 1 : 0;
        at += character.bytes;
    }
    return census;
}

/// With `keepUtf8`, only the bytes that are not UTF-8 are converted, as in a file that two programs have written to.
std::string decodeWindows(std::string_view bytes, bool keepUtf8) {
    std::string text;
    text.reserve(bytes.size());
    while (!bytes.empty()) {
        const Character character = keepUtf8 ? firstCharacter(bytes) : Character{};
        appendCharacter(text, character.code == Character::invalid ? fromWindows(bytes.front()) : character.code);
        bytes.remove_prefix(character.bytes);
    }
    return text;
}

/// Without a mark, UTF-16 shows in the zero halves of its ASCII characters.
std::optional<TextFormat> utf16FormatOf(std::string_view bytes) {
    if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF")) {
        return TextFormat{bytes.front() == '\xFF' ? Encoding::utf16LittleEndian : Encoding::utf16BigEndian, true};
    }
    const std::size_t sample = std::min<std::size_t>(bytes.size(), 1 << 16);
    std::size_t evenZeros = 0, oddZeros = 0;
    for (std::size_t at = 0; at < sample; ++at) {
        (at % 2 == 0 ? evenZeros : oddZeros) += bytes[at] == 0 ? 1 : 0;
    }
    if (std::max(evenZeros, oddZeros) * 16 <= sample) {
        return std::nullopt;
    }
    return TextFormat{oddZeros > evenZeros ? Encoding::utf16LittleEndian : Encoding::utf16BigEndian, false};
}

std::optional<std::string> decodeUtf16(std::string_view bytes, bool littleEndian) {
    if (bytes.size() % 2 != 0) {
        return std::nullopt;
    }
    const auto unit = [&](std::size_t at) -> char32_t {
        const auto first = static_cast<unsigned char>(bytes[at]), second = static_cast<unsigned char>(bytes[at + 1]);
        return littleEndian ? first + second * 256U : first * 256U + second;
    };
    std::string text;
    text.reserve(bytes.size() / 2);
    for (std::size_t at = 0; at < bytes.size(); at += 2) {
        char32_t code = unit(at);
        if (code >= 0xD800 && code <= 0xDFFF) {
            at += 2;
            if (code >= 0xDC00 || at == bytes.size() || (unit(at) & 0xFC00) != 0xDC00) {
                return std::nullopt;
            }
            code = 0x10000 + ((code - 0xD800) << 10) + (unit(at) - 0xDC00);
        }
        appendCharacter(text, code);
    }
    return text;
}

std::string encodeUtf16(std::string_view text, TextFormat format) {
    std::string bytes;
    const auto put = [&](char32_t unit) {
        const auto low = static_cast<char>(unit & 0xFF), high = static_cast<char>(unit >> 8);
        bytes += format.encoding == Encoding::utf16LittleEndian ? low : high;
        bytes += format.encoding == Encoding::utf16LittleEndian ? high : low;
    };
    if (format.byteOrderMark) {
        put(0xFEFF);
    }
    while (!text.empty()) {
        const Character character = firstCharacter(text);
        const char32_t code = character.code == Character::invalid ? fromWindows(text.front()) : character.code;
        if (code >= 0x10000) {
            put(0xD800 + ((code - 0x10000) >> 10));
        }
        put(code >= 0x10000 ? 0xDC00 + (code & 0x3FF) : code);
        text.remove_prefix(character.bytes);
    }
    return bytes;
}

std::optional<std::string> encodeWindows(std::string_view text) {
    std::string bytes;
    while (!text.empty()) {
        const Character character = firstCharacter(text);
        const std::size_t inBlock = windowsBlock.find(character.code);
        const auto byte = static_cast<char>(inBlock == std::u32string_view::npos ? character.code : 0x80 + inBlock);
        if (fromWindows(byte) != character.code) {
            return std::nullopt;
        }
        bytes += byte;
        text.remove_prefix(character.bytes);
    }
    return bytes;
}

bool readsAsWindows(Census census) {
    return census.stray > 0 && census.stray >= census.valid;
}

} // namespace

TextFile decodeText(std::string bytes, const std::string& name) {
    TextFile file;
    if (const auto format = utf16FormatOf(bytes)) {
        auto text = decodeUtf16(std::string_view(bytes).substr(format->byteOrderMark ? 2 : 0),
                                format->encoding == Encoding::utf16LittleEndian);
        if (!text && format->byteOrderMark) {
            throw FileError(say("%1 starts as UTF-16 text, but it is damaged or cut short", name));
        }
        file = {text ? std::move(*text) : std::move(bytes), *format};
    } else {
        file.format.byteOrderMark = bytes.starts_with(utf8Mark);
        bytes.erase(0, file.format.byteOrderMark ? utf8Mark.size() : 0);
        const Census census = censusOf(bytes);
        const bool windows = !file.format.byteOrderMark && readsAsWindows(census);
        file.format.encoding = windows ? Encoding::windows1252 : Encoding::utf8;
        file.text = census.stray == 0 ? std::move(bytes) : decodeWindows(bytes, !windows);
    }
    if (file.text.find('\0') != std::string::npos || file.text.starts_with("\x1F‹")) {
        throw FileError(
            say("%1 is not a text file; if it is compressed or a workbook, unpack it or save it as text", name));
    }
    return file;
}

std::string encodeText(std::string_view text, TextFormat format) {
    switch (format.encoding) {
    case Encoding::utf8:
        return std::string(format.byteOrderMark ? utf8Mark : "").append(text);
    case Encoding::windows1252: {
        const auto bytes = encodeWindows(text);
        return bytes && readsAsWindows(censusOf(*bytes)) ? *bytes : std::string(text);
    }
    default:
        return encodeUtf16(text, format);
    }
}

std::string_view lineEndOf(std::string_view text) {
    const std::size_t at = text.find_first_of("\r\n");
    if (at == std::string_view::npos || text[at] == '\n') {
        return "\n";
    }
    return text.substr(at).starts_with("\r\n") ? "\r\n" : "\r";
}

} // namespace whoknew::syntax
