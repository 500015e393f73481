#pragma once

class QTextDocument;

namespace whoknew::ui {

/// Rich text sets a subscript and a superscript one after the other. This sets them one above the other, as the paper
/// does, by moving the pen back after the subscript.
void stackScripts(QTextDocument& document);

} // namespace whoknew::ui
