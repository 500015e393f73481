#pragma once

#include "engine/base/diagnostic.h"

#include <QTimer>
#include <QWidget>

class QLabel;
class QProgressBar;
class QToolButton;

namespace whoknew::ui {

class Banner;
class Document;

/// Says how far the views can be trusted: progress and a summary for the status bar, and in `banner` whatever makes
/// them differ from the text.
class CheckStatus : public QWidget {
    Q_OBJECT
public:
    CheckStatus(Document& document, Banner& banner, QWidget* parent = nullptr);

    QAction* cancelAction() const { return cancel_; }

signals:
    /// A place in the current text.
    void errorChosen(whoknew::Span span);

private:
    void refresh();
    void refreshBanner();
    void showError(const Diagnostic& error);

    Document& document_;
    Banner& banner_;
    QLabel* summary_;
    QProgressBar* progress_;
    QAction* cancel_;
    QToolButton* cancelButton_;
    QTimer patience_; ///< a check that ends before this does shows no progress
};

} // namespace whoknew::ui
