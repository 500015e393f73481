#pragma once

// Running the built programs as a user does.

#include <QJsonArray>
#include <QJsonObject>
#include <QTemporaryDir>

namespace whoknew::test {

struct Outcome {
    int exit = -1; ///< -1 after a crash or a hang
    QString out, err;

    /// Empty unless standard output is exactly one JSON object.
    QJsonObject json() const;
    /// The code of the first error in the JSON, else of the first warning.
    QString code() const;
    /// All of it, for a failure message.
    QByteArray told() const;
};

QString programFolder();

/// A scratch folder that starts with a copy of the examples. Commands run in it with the built programs on the path,
/// with no display, and with settings of their own.
class Workspace {
public:
    Workspace();

    QString path(const QString& name = {}) const { return folder_.filePath(name); }
    void write(const QString& name, const QByteArray& content) const;
    QByteArray read(const QString& name) const;
    bool has(const QString& name) const;

    /// Runs a line of bash.
    Outcome run(const QString& command, int seconds = 120) const;

private:
    QTemporaryDir folder_;
};

QByteArray readFile(const QString& path);
QJsonValue parseJson(const QByteArray& text);
/// On one line with keys in order, so that comparisons print well.
QString compact(const QJsonValue& value);

/// {"checks": how many hold, "violations": {policy: [bindings]}} for a document of `check --json`. A check that does
/// not hold, a diagnostic, or a count that disagrees with the witnesses adds a key.
QJsonObject digest(const QJsonObject& document);

} // namespace whoknew::test
