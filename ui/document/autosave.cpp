#include "ui/document/autosave.h"

#include "ui/document/document.h"
#include "ui/document/document_file.h"

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>
#include <QSaveFile>
#include <QStandardPaths>
#include <QUndoStack>
#include <QUuid>

// A draft is a line of JSON that says where the text belongs, and then the text.

namespace whoknew::ui {
namespace {

QDir draftFolder() {
    return {QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/drafts"};
}

QJsonObject readHeader(QFile& draft) {
    return draft.open(QIODevice::ReadOnly) ? QJsonDocument::fromJson(draft.readLine()).object() : QJsonObject();
}

} // namespace

Autosave::Autosave(Document& document, DocumentFile& file)
    : document_(document), file_(file),
      draft_(draftFolder().filePath(QUuid::createUuid().toString(QUuid::WithoutBraces) + ".draft")),
      lock_(draft_ + ".lock") {
    due_.setSingleShot(true);
    connect(&due_, &QTimer::timeout, this, [this] { write(); });
    const auto schedule = [this] {
        constexpr std::size_t bytesPerMillisecond = 2000; // a long text is written less often
        if (!due_.isActive()) {
            due_.start(static_cast<int>(1000 + document_.text().size() / bytesPerMillisecond));
        }
    };
    connect(&document, &Document::textEdited, this, schedule);
    connect(&document.undoStack(), &QUndoStack::cleanChanged, this, schedule);
    connect(&file, &DocumentFile::missingChanged, this, schedule);
    connect(&document, &Document::loaded, this, &Autosave::forget);
    connect(&file, &DocumentFile::used, this, [this] {
        if (!file_.isModified()) {
            forget();
        }
    });
}

Autosave::~Autosave() {
    if (due_.isActive()) {
        write();
    }
}

void Autosave::forget() {
    due_.stop();
    if (lock_.isLocked()) {
        worker_.run([draft = draft_] { QFile::remove(draft); });
    }
}

void Autosave::write(const QString& superseded) {
    if (!file_.isModified() && !file_.isSaving()) {
        forget();
        return;
    }
    if (!lock_.isLocked() && draftFolder().mkpath(".")) {
        lock_.tryLock();
    }
    const QJsonObject header{{"name", file_.name()},
                             {"path", document_.path()},
                             {"basis", QString::number(file_.basis())}, // a JSON number has too few digits
                             {"encoding", static_cast<int>(file_.format().encoding)},
                             {"byteOrderMark", file_.format().byteOrderMark}};
    worker_.run(
        [this, superseded, line = QJsonDocument(header).toJson(QJsonDocument::Compact), text = document_.text()] {
            QSaveFile draft(draft_);
            if (draft.open(QIODevice::WriteOnly)) {
                draft.setPermissions(QFile::ReadOwner | QFile::WriteOwner);
                draft.write(line + '\n');
                draft.write(text.data(), static_cast<qint64>(text.size()));
            }
            if (!draft.isOpen() || !draft.commit()) {
                worker_.reply([this, cause = draft.errorString()] {
                    emit failed(tr("Changes cannot be saved automatically: %1").arg(cause));
                });
            } else if (!superseded.isEmpty()) {
                QFile::remove(superseded);
            }
        });
}

std::vector<Autosave::Draft> Autosave::abandoned() {
    std::vector<Draft> drafts;
    for (const QFileInfo& entry : draftFolder().entryInfoList({"*.draft"}, QDir::Files, QDir::Time)) {
        QLockFile lock(entry.filePath() + ".lock");
        lock.setStaleLockTime(0);
        if (QFile draft(entry.filePath()); lock.tryLock()) {
            drafts.push_back({entry.filePath(), readHeader(draft)["name"].toString(), entry.lastModified()});
        }
    }
    return drafts;
}

bool Autosave::restore(const Draft& draft) {
    QFile file(draft.file);
    const QJsonObject header = readHeader(file);
    if (header.isEmpty()) {
        emit failed(tr("The unsaved changes in %1 could not be read.").arg(draft.file));
        return false;
    }
    const syntax::TextFormat format{static_cast<syntax::Encoding>(header["encoding"].toInt()),
                                    header["byteOrderMark"].toBool()};
    file_.startUnsaved({file.readAll().toStdString(), format}, draft.name, header["path"].toString(),
                       header["basis"].toString().toULongLong());
    write(draft.file);
    return true;
}

void Autosave::discard(const Draft& draft) {
    QFile::remove(draft.file);
}

} // namespace whoknew::ui
