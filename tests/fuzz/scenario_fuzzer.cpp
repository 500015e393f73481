// Any bytes must give verdicts or diagnostics that point into the text.

#include "engine/check/check.h"
#include "engine/model/print.h"
#include "engine/syntax/highlight.h"
#include "engine/syntax/parser.h"
#include "engine/syntax/text_file.h"

#include <cstdlib>

using namespace whoknew;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    std::string text(data, data + size);
    syntax::highlight(text);
    try {
        text = syntax::decodeText(text, "fuzz").text;
    } catch (const syntax::FileError&) {
        syntax::parse(text); // text from other programs does not pass through the decoder
        return 0;
    }
    const auto result =
        check(text, "fuzz.osn", {.control = {.budget = std::chrono::milliseconds(30)}, .forViews = true});
    for (const Diagnostic& diagnostic : result->diagnostics) {
        result->tree->sources.locate(diagnostic.span.begin);
        if (diagnostic.span.begin > diagnostic.span.end || diagnostic.message.empty()) {
            std::abort();
        }
    }
    if (result->scenario) {
        for (const Policy& policy : result->scenario->policies) {
            print(*result->scenario, policy, Notation::english);
            if (!syntax::parse(print(*result->scenario, policy, Notation::source))->diagnostics.empty()) {
                std::abort();
            }
        }
    }
    return 0;
}
