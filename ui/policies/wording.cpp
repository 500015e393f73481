#include "ui/policies/wording.h"

#include "engine/model/print.h"
#include "ui/common/text.h"
#include "ui/common/theme.h"

#include <QCoreApplication>

namespace whoknew::ui {
namespace {

/// Other formulas may open with a name, whose case must stay.
bool opensWithWord(const Formula& formula) {
    return formula.kind == Formula::Kind::forall || formula.kind == Formula::Kind::exists;
}

template <class Sentence>
QString wording(const Scenario& scenario, const Sentence& sentence, Span span, bool capitalised) {
    constexpr std::uint32_t longestSource = 3000; // past this, laying it out would stall the window
    if (span.end - span.begin > longestSource) {
        return QCoreApplication::translate("Wording", "This formula is too long to show here. See the source.");
    }
    QString words = qs(print(scenario, sentence, Notation::english));
    if (capitalised) {
        words[0] = words[0].toUpper();
    }
    return QStringLiteral("<div style='font-family:\"DejaVu Serif\",serif'>%1</div><div style='margin-top:6px; "
                          "color:%2'>%3.</div>")
        .arg(qs(print(scenario, sentence, Notation::html)), colour(Tone::muted).name(), words.toHtmlEscaped());
}

} // namespace

QString wordingOf(const Scenario& scenario, const Policy& policy) {
    return wording(scenario, policy, policy.span, !policy.owner && opensWithWord(policy.formula));
}

QString wordingOf(const Scenario& scenario, const Formula& formula) {
    return wording(scenario, formula, formula.span, opensWithWord(formula));
}

} // namespace whoknew::ui
