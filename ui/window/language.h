#pragma once

#include <QString>

#include <vector>

namespace whoknew::ui {

struct Language {
    QString code;
    QString name; ///< in the language itself
};

std::vector<Language> languages();

/// Translates what the window, the report and the engine say from now on. An empty code follows the system.
void useLanguage(const QString& code);

} // namespace whoknew::ui
