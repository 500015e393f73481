#include "ui/report/stacked_scripts.h"

#include <QFontMetricsF>
#include <QTextBlock>
#include <QTextCursor>
#include <QTextDocument>

namespace whoknew::ui {
namespace {

struct Script {
    QTextCharFormat::VerticalAlignment level = QTextCharFormat::AlignNormal;
    int begin = 0, end = 0;
    double width = 0;
    bool oneWord = true;
};

std::vector<Script> scriptsIn(const QTextDocument& document) {
    std::vector<Script> scripts;
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        for (auto each = block.begin(); !each.atEnd(); ++each) {
            const QTextFragment piece = each.fragment();
            const auto level = piece.charFormat().verticalAlignment();
            if (level == QTextCharFormat::AlignNormal) {
                continue;
            }
            if (scripts.empty() || scripts.back().level != level || scripts.back().end != piece.position()) {
                scripts.push_back({level, piece.position()});
            }
            QFont font = piece.charFormat().font().resolve(document.defaultFont());
            font.setPixelSize(document.defaultFont().pixelSize() * 2 / 3);
            const QString text = piece.text();
            Script& script = scripts.back();
            script.end = piece.position() + piece.length();
            script.width += QFontMetricsF(font).horizontalAdvance(text);
            script.oneWord = script.oneWord && std::ranges::all_of(text, [](QChar letter) {
                                 return letter.isLetterOrNumber() && letter.script() <= QChar::Script_Cyrillic;
                             });
        }
    }
    return scripts;
}

void format(QTextDocument& document, int begin, int end, const QTextCharFormat& change) {
    QTextCursor cursor(&document);
    cursor.setPosition(begin);
    cursor.setPosition(end, QTextCursor::KeepAnchor);
    cursor.mergeCharFormat(change);
}

void movePen(QTextDocument& document, int position, double distance) {
    QTextCharFormat spacing;
    spacing.setFontLetterSpacingType(QFont::AbsoluteSpacing);
    spacing.setFontLetterSpacing(distance);
    format(document, position - 1, position, spacing);
}

} // namespace

void stackScripts(QTextDocument& document) {
    constexpr double widest = 70;
    QTextCharFormat lowered;
    lowered.setSubScriptBaseline(28);
    const std::vector<Script> scripts = scriptsIn(document);
    for (std::size_t i = 0; i < scripts.size(); ++i) {
        const Script& below = scripts[i];
        if (below.level != QTextCharFormat::AlignSubScript) {
            continue;
        }
        format(document, below.begin, below.end, lowered);
        // A line that broke inside the subscript would send the pen past the margin.
        if (i + 1 < scripts.size() && scripts[i + 1].begin == below.end && below.oneWord && below.width <= widest) {
            movePen(document, below.end, -below.width);
            movePen(document, scripts[i + 1].end, std::max(0.0, below.width - scripts[i + 1].width));
        }
    }
}

} // namespace whoknew::ui
