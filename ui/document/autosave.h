#pragma once

#include "ui/document/worker.h"

#include <QDateTime>
#include <QLockFile>
#include <QTimer>

namespace whoknew::ui {

class Document;
class DocumentFile;

/// Keeps a draft of unsaved changes beside a lock that dies with the process. A draft whose lock is dead was left by
/// a run that was killed.
class Autosave : public QObject {
    Q_OBJECT
public:
    struct Draft {
        QString file;
        QString name;
        QDateTime written;
    };

    Autosave(Document& document, DocumentFile& file);
    /// Leaves the draft if there are unsaved changes and forget() was not called.
    ~Autosave() override;

    /// The user has chosen to give the changes up.
    void forget();

    /// Newest first.
    static std::vector<Draft> abandoned();
    /// False, after failed(), if the draft cannot be read.
    bool restore(const Draft& draft);
    static void discard(const Draft& draft);

signals:
    void failed(const QString& reason);

private:
    void write(const QString& superseded = {});

    Document& document_;
    DocumentFile& file_;
    QString draft_;
    QLockFile lock_;
    QTimer due_;
    Worker worker_;
};

} // namespace whoknew::ui
