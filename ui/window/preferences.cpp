#include "ui/window/preferences.h"

#include <QGuiApplication>
#include <QPalette>
#include <QSettings>

namespace whoknew::ui {
namespace {

constexpr auto themeKey = "theme", languageKey = "language", recentKey = "recentFiles";

} // namespace

std::optional<Theme> preferredTheme() {
    const QString name = QSettings().value(themeKey).toString();
    return name.isEmpty() ? std::nullopt : std::optional(name == u"dark" ? Theme::dark : Theme::light);
}

void setPreferredTheme(std::optional<Theme> theme) {
    QSettings().setValue(themeKey, !theme ? "" : theme == Theme::dark ? "dark" : "light");
    applyPreferredTheme();
}

void applyPreferredTheme() {
    // Read once, before a palette of our own hides the system's.
    static const bool systemIsDark = QGuiApplication::palette().window().color().lightness() < 128;
    applyTheme(preferredTheme().value_or(systemIsDark ? Theme::dark : Theme::light));
}

QString preferredLanguage() {
    return QSettings().value(languageKey).toString();
}

void setPreferredLanguage(const QString& code) {
    QSettings().setValue(languageKey, code);
}

QStringList recentFiles() {
    return QSettings().value(recentKey).toStringList();
}

void addRecentFile(const QString& path) {
    constexpr qsizetype most = 8;
    QStringList files = recentFiles();
    files.removeAll(path);
    files.prepend(path);
    QSettings().setValue(recentKey, files.mid(0, most));
}

void clearRecentFiles() {
    QSettings().remove(recentKey);
}

} // namespace whoknew::ui
