#include "engine/syntax/literals.h"

#include "engine/syntax/unicode.h"

#include <charconv>
#include <chrono>

namespace whoknew::syntax {
namespace {

constexpr std::uint64_t largestMagnitude = std::uint64_t{1} << 63;

bool isDigit(char byte) {
    return byte >= '0' && byte <= '9';
}

class NumericReader {
public:
    NumericReader(std::string_view text, Token& token) : text_(text), token_(token) {}

    std::size_t read() {
        const Digits first = digits();
        token_.kind = Token::Kind::number;
        token_.value = first.value;
        if (digitsAfter(':')) {
            setMoment(Spelling::clock, clock(first));
        } else if (digitsAfter('.')) {
            ++at_;
            digits();
            reject(Flaw::fraction);
        } else if (!digitsAfter('-') || !date(first)) {
            unit();
        }
        if (token_.kind != Token::Kind::moment && token_.value > largestMagnitude) {
            reject(Flaw::tooLarge);
        }
        trailingLetters();
        return at_;
    }

private:
    struct Digits {
        std::uint64_t value = 0; ///< saturates
        std::size_t count = 0;
    };

    char peek(std::size_t ahead = 0) const { return at_ + ahead < text_.size() ? text_[at_ + ahead] : '\0'; }
    bool digitsAfter(char separator) const { return peek() == separator && isDigit(peek(1)); }

    static std::uint64_t scaled(std::uint64_t value, std::uint64_t factor) {
        return value > largestMagnitude / factor ? largestMagnitude + 1 : value * factor;
    }

    Digits digits() {
        Digits result;
        for (; isDigit(peek()); ++at_, ++result.count) {
            result.value = scaled(result.value, 10) + static_cast<std::uint64_t>(peek() - '0');
        }
        return result;
    }

    Digits digitsAfterSeparator() {
        ++at_;
        return digits();
    }

    void reject(Flaw flaw) {
        if (token_.kind != Token::Kind::invalid) {
            token_.kind = Token::Kind::invalid;
            token_.flaw = flaw;
        }
    }

    void setMoment(Spelling spelling, std::int64_t value) {
        if (token_.kind != Token::Kind::invalid) {
            token_.kind = Token::Kind::moment;
            token_.spelling = spelling;
            token_.value = static_cast<std::uint64_t>(value);
        }
    }

    std::int64_t clock(Digits hours) {
        const Digits minutes = digitsAfter(':') ? digitsAfterSeparator() : Digits{};
        const Digits rest = digitsAfter(':') ? digitsAfterSeparator() : Digits{0, 2};
        const std::uint64_t total = hours.value * hour + minutes.value * minute + rest.value;
        if (hours.count > 2 || minutes.count != 2 || rest.count != 2 || minutes.value >= 60 || rest.value >= 60 ||
            total > wholeDay) {
            reject(Flaw::clock);
            return 0;
        }
        return static_cast<std::int64_t>(total);
    }

    /// False if it is a subtraction. A misspelt date is an error, since it would otherwise be read as one.
    bool date(Digits year) {
        const std::size_t start = at_;
        const Digits month = digitsAfterSeparator();
        const bool yearAndMonth =
            year.count == 4 && month.count == 2 && month.value < 10 && unitSeconds() == 0 && !digitsAfter(':');
        const Digits day = digitsAfter('-') ? digitsAfterSeparator() : Digits{};
        const bool yearFirst = year.count == 4 && day.count >= 1 && day.count <= 2;
        const bool yearLast = year.count <= 2 && day.count == 4;
        const bool isDate = month.count <= 2 && (yearFirst || yearLast) && unitSeconds() == 0;
        if (!isDate && !yearAndMonth) {
            at_ = start;
            return false;
        }
        if (!isDate || month.count != 2 || day.count != 2) {
            reject(Flaw::dateForm);
            return true;
        }
        const auto midnight =
            startOfDay(static_cast<int>(year.value), static_cast<int>(month.value), static_cast<int>(day.value));
        if (!midnight) {
            reject(Flaw::date);
        }
        if (digitsAfter('T') || digitsAfter('t')) {
            setMoment(Spelling::dateTime, midnight.value_or(0) + clock(digitsAfterSeparator()));
            zoneOffset();
        } else {
            setMoment(Spelling::date, midnight.value_or(0));
        }
        return true;
    }

    /// +02, -0500 and +10:00 would otherwise be read as sums. Nobody pads a number of seconds with a zero.
    void zoneOffset() {
        if (!digitsAfter('+') && !digitsAfter('-')) {
            return;
        }
        const std::size_t start = at_;
        const bool padded = peek(1) == '0';
        const Digits hours = digitsAfterSeparator();
        if (hours.count == 2 && digitsAfter(':')) {
            digitsAfterSeparator();
            reject(Flaw::zone);
        } else if (padded && (hours.count == 2 || hours.count == 4) && unitSeconds() == 0) {
            reject(Flaw::zone);
        } else {
            at_ = start;
        }
    }

    std::uint64_t unitSeconds() const {
        switch (peek()) {
        case 's':
        case 'S':
            return 1;
        case 'm':
        case 'M':
            return minute;
        case 'h':
        case 'H':
            return hour;
        case 'd':
        case 'D':
            return wholeDay;
        default:
            return 0;
        }
    }

    void unit() {
        if (const std::uint64_t factor = unitSeconds(); factor != 0) {
            ++at_;
            token_.kind = Token::Kind::duration;
            token_.value = scaled(token_.value, factor);
        }
    }

    void trailingLetters() {
        const bool dated = token_.spelling == Spelling::dateTime;
        while (static_cast<unsigned char>(peek()) >= '0') {
            const Character character = firstCharacter(text_.substr(at_));
            if (!continuesWord(character.code)) {
                break;
            }
            reject(dated && character.code == U'Z' ? Flaw::zone : Flaw::unit);
            at_ += character.bytes;
        }
    }

    std::string_view text_;
    Token& token_;
    std::size_t at_ = 0;
};

/// \u{1F600} or \u00E9; `text` starts after the u. Returns the bytes taken, or 0 if it is no character.
std::size_t readCodeEscape(std::string_view text, std::string& content) {
    const bool braced = text.starts_with('{');
    const std::string_view digits = text.substr(braced ? 1 : 0, braced ? 6 : 4);
    std::uint32_t code = 0;
    const auto count = static_cast<std::size_t>(
        std::from_chars(digits.data(), digits.data() + digits.size(), code, 16).ptr - digits.data());
    const bool complete = braced ? text.substr(count + 1).starts_with('}') : count == 4;
    if (!complete || code == 0 || code > 0x10FFFF || (code >= 0xD800 && code <= 0xDFFF)) {
        return 0;
    }
    appendCharacter(content, code);
    return braced ? count + 2 : count;
}

/// `text` starts after the backslash. Returns the bytes taken, or 0 if it is no escape.
std::size_t readEscape(std::string_view text, std::string& content) {
    const Character character = text.empty() ? Character{} : firstCharacter(text);
    if (character.code == U'\\' || isQuote(character.code)) {
        appendCharacter(content, character.code);
        return character.bytes;
    }
    switch (character.code) {
    case U'n':
        content += '\n';
        return 1;
    case U'r':
        content += '\r';
        return 1;
    case U't':
        content += '\t';
        return 1;
    case U'u': {
        const std::size_t bytes = readCodeEscape(text.substr(1), content);
        return bytes == 0 ? 0 : bytes + 1;
    }
    default:
        return 0;
    }
}

} // namespace

std::size_t readNumeric(std::string_view text, Token& token) {
    return NumericReader(text, token).read();
}

bool isQuote(char32_t code) {
    return code == U'"' || (code >= U'“' && code <= U'‟');
}

std::size_t readQuoted(std::string_view text, Token& token, std::string& content) {
    const Character opening = firstCharacter(text);
    // Between straight quotes a curly one is text, unless the line has no straight one to close with.
    std::size_t curlyEnd = 0, contentBeforeCurly = 0;
    bool closed = false;
    std::size_t at = opening.bytes;
    while (!closed && at < text.size() && text[at] != '\n' && text[at] != '\r') {
        const Character character = firstCharacter(text.substr(at));
        at += character.bytes;
        if (character.code == Character::invalid || character.code == 0) {
            token.flaw = Flaw::encoding;
        } else if (character.code == U'\\') {
            const std::size_t bytes = readEscape(text.substr(at), content);
            token.flaw = bytes == 0 ? Flaw::escape : token.flaw;
            at += bytes;
        } else if (character.code == U'"' || (opening.code != U'"' && isQuote(character.code))) {
            closed = true;
        } else {
            if (isQuote(character.code) && curlyEnd == 0) {
                curlyEnd = at;
                contentBeforeCurly = content.size();
            }
            appendCharacter(content, character.code);
        }
    }
    if (!closed && curlyEnd != 0) {
        at = curlyEnd;
        content.resize(contentBeforeCurly);
    } else if (!closed) {
        token.flaw = Flaw::openQuote;
    }
    token.kind = token.flaw == Flaw::none ? Token::Kind::quoted : Token::Kind::invalid;
    return at;
}

std::optional<std::int64_t> startOfDay(int year, int month, int day) {
    if (month < 1 || month > 12 || day < 1 || day > 31) {
        return std::nullopt;
    }
    const std::chrono::year_month_day date = std::chrono::year(year) / month / day;
    if (!date.ok()) {
        return std::nullopt;
    }
    return std::chrono::sys_days(date).time_since_epoch().count() * wholeDay;
}

} // namespace whoknew::syntax
