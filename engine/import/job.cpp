#include "engine/import/job.h"

#include "engine/base/limits.h"
#include "engine/base/say.h"
#include "engine/syntax/unicode.h"

namespace whoknew::importing {

Job::Job(std::string text, const std::string& name, const Options& chosen, const Control& watcher, Outcome& result)
    : options(chosen), control{.budget = std::nullopt, .cancel = watcher.cancel}, outcome(result), budget_(control) {
    sources_.add(name, std::move(text));
}

std::uint32_t Job::lineOf(Offset offset) const {
    const std::vector<std::uint32_t>& starts = sources_.files().front().lineStarts;
    return offset ? static_cast<std::uint32_t>(std::ranges::upper_bound(starts, *offset) - starts.begin()) : 0;
}

void Job::note(std::string message, Setting setting) {
    outcome.notes.push_back({std::move(message), setting});
}

void Job::warn(std::string message, Setting setting, Offset offset) {
    outcome.warnings.push_back({std::move(message), setting, lineOf(offset)});
}

void Job::refuse(std::string message, Setting setting, Offset offset) const {
    throw Refusal{{std::move(message), setting, lineOf(offset)}};
}

void Job::badRow(std::size_t offset, const std::string& message, Setting setting) {
    if (!options.skipBadRows) {
        refuse(message, setting, offset);
    }
    if (++skipped_ <= limits::diagnosticsPerCode) {
        warn(say("this row is left out: %1", message), Setting::none, offset);
    }
}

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
