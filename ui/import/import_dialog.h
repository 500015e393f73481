#pragma once

#include <QDialog>

#include <memory>

namespace whoknew::ui {

/// Previews a log or graph file and maps its columns. Once accepted, open scenario() as a new, unsaved document.
class ImportDialog : public QDialog {
    Q_OBJECT
public:
    explicit ImportDialog(const QString& path, QWidget* parent = nullptr);
    ~ImportDialog() override;

    /// For a file dialog.
    static QString fileFilter();
    /// Whether a file's name suggests importing it, as when it is dropped on the window.
    static bool isImportable(const QString& path);

    /// UTF-8. Empty while the file is being read, and after an error.
    std::string scenario() const;
    bool isReading() const;

private:
    void arrange();
    void invalidate();
    void start();
    void showOutcome();
    void showRows();
    void showRemarks();

    struct State;
    std::unique_ptr<State> state_;
};

} // namespace whoknew::ui
