#pragma once

#include "engine/base/diagnostic.h"

#include <QListWidget>

namespace whoknew::ui {

class Document;

/// The errors and warnings of the last check. Its window title counts them.
class ProblemsPane : public QListWidget {
    Q_OBJECT
public:
    explicit ProblemsPane(Document& document, QWidget* parent = nullptr);

signals:
    /// A place in the current text.
    void chosen(whoknew::Span span);

protected:
    void changeEvent(QEvent* event) override;

private:
    void refill();

    Document& document_;
};

} // namespace whoknew::ui
