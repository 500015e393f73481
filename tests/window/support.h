#pragma once

#include "ui/document/document.h"

#include <QDir>
#include <QFile>
#include <QTest>

namespace whoknew::test {

inline QByteArray bytesOf(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

inline bool writeBytes(const QString& path, const QByteArray& bytes) {
    QFile file(path);
    return file.open(QIODevice::WriteOnly) && file.write(bytes) == bytes.size();
}

inline std::string example(const QString& name) {
    return bytesOf("resources/examples/" + name + ".osn").toStdString();
}

/// Generous, because tests share their machine.
template <class Condition>
[[nodiscard]] bool eventually(Condition condition) {
    return QTest::qWaitFor(condition, 60'000);
}

[[nodiscard]] inline bool checked(const ui::Document& document) {
    return eventually([&] { return document.isChecked(); });
}

/// Keeps settings and drafts out of the real home folder.
inline void keepUserFilesIn(const QString& folder) {
    qputenv("XDG_CONFIG_HOME", QFile::encodeName(folder + "/config"));
    qputenv("XDG_DATA_HOME", QFile::encodeName(folder + "/data"));
    QCoreApplication::setOrganizationName("whoknew");
}

/// A scenario whose check `slow` takes far longer than any test: that thirteen pigeons do not fit in twelve holes.
inline std::string slowScenario() {
    return "agents Ann\n"
           "domain Pigeon = a, b, c, d, e, f, g, h, i, j, k, l, m\n"
           "domain Hole = h1, h2, h3, h4, h5, h6, h7, h8, h9, h10, h11, h12\n"
           "predicate sits(Pigeon, Hole)\n"
           "at 0 {}\n"
           "check slow { K[Ann, 0] not ((forall p: Pigeon . exists x: Hole . sits[0](p, x)) and\n"
           "  forall p, q: Pigeon, x: Hole . sits[0](p, x) and sits[0](q, x) -> p = q) }\n";
}

} // namespace whoknew::test
