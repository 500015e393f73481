#include "tests/cli/program.h"

#include <QJsonDocument>
#include <QProcess>

namespace whoknew::test {

QJsonObject Outcome::json() const {
    return QJsonDocument::fromJson(out.toUtf8()).object();
}

QString Outcome::code() const {
    const QJsonValue diagnostics = json().value("diagnostics");
    for (qsizetype index = 0; index < diagnostics.toArray().size(); ++index) {
        if (diagnostics[index]["severity"].toString() == "error") {
            return diagnostics[index]["code"].toString();
        }
    }
    return diagnostics[0]["code"].toString();
}

QByteArray Outcome::told() const {
    return QString("exit %1\n%2\n%3").arg(QString::number(exit), err.right(1500), out.right(1500)).toUtf8();
}

QString programFolder() {
    return WHOKNEW_PROGRAMS;
}

Workspace::Workspace() {
    for (const QFileInfo& example : QDir("resources/examples").entryInfoList(QDir::Files)) {
        QFile::copy(example.filePath(), path(example.fileName()));
    }
}

void Workspace::write(const QString& name, const QByteArray& content) const {
    QFileInfo(path(name)).dir().mkpath(".");
    QFile file(path(name));
    if (!file.open(QIODevice::WriteOnly) || file.write(content) != content.size()) {
        qFatal("Cannot write %s", qPrintable(file.fileName()));
    }
}

QByteArray Workspace::read(const QString& name) const {
    return readFile(path(name));
}

bool Workspace::has(const QString& name) const {
    return QFile::exists(path(name));
}

Outcome Workspace::run(const QString& command, int seconds) const {
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("PATH", programFolder() + ':' + environment.value("PATH"));
    for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM", "NO_COLOR", "LANGUAGE"}) {
        environment.remove(name);
    }
    environment.insert("LC_ALL", "C.UTF-8");
    environment.insert("TERM", "xterm");
    environment.insert("XDG_CONFIG_HOME", path(".config"));
    environment.insert("XDG_DATA_HOME", path(".data"));

    QProcess process;
    process.setProcessEnvironment(environment);
    process.setWorkingDirectory(path());
    process.setStandardInputFile(QProcess::nullDevice());
    // timeout ends the command's children too.
    process.start("timeout", {"-s", "KILL", QString::number(seconds), "bash", "-o", "pipefail", "-c", command});
    process.waitForFinished(-1);
    const bool ended = process.error() == QProcess::UnknownError && process.exitStatus() == QProcess::NormalExit;
    return {ended ? process.exitCode() : -1, QString::fromUtf8(process.readAllStandardOutput()),
            QString::fromUtf8(process.readAllStandardError())};
}

QByteArray readFile(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

QJsonValue parseJson(const QByteArray& text) {
    const QJsonDocument document = QJsonDocument::fromJson('[' + text + ']');
    if (document.isNull()) {
        qFatal("Not JSON: %s", text.constData());
    }
    return document[0];
}

QString compact(const QJsonValue& value) {
    const QByteArray list = QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact);
    return QString::fromUtf8(list.mid(1, list.size() - 2));
}

QJsonObject digest(const QJsonObject& document) {
    QJsonObject found;
    int holding = 0;
    for (const auto& check : document["checks"].toArray()) {
        if (check.toObject().value("holds").toBool()) {
            ++holding;
        } else {
            found["notHolding"] = check;
        }
    }
    QJsonObject violations;
    for (const auto& item : document["policies"].toArray()) {
        const QJsonObject policy = item.toObject();
        QJsonArray bindings;
        for (const auto& witness : policy["witnesses"].toArray()) {
            bindings.append(witness.toObject().value("bindings"));
        }
        violations[policy["name"].toString()] = bindings;
        if (policy["violations"].toInteger() != bindings.size() || policy["holds"] != QJsonValue(bindings.isEmpty())) {
            found["miscounted"] = policy;
        }
    }
    if (document["diagnostics"] != QJsonValue(QJsonArray())) {
        found["diagnostics"] = document["diagnostics"].toArray();
    }
    found["checks"] = holding;
    found["violations"] = violations;
    return found;
}

} // namespace whoknew::test
