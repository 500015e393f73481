#pragma once

// Small pieces that the graph pane and the timeline pane are both built from.

#include "ui/common/form_dialog.h"
#include "ui/common/icons.h"

#include <QKeySequence>
#include <QLabel>
#include <QTimer>

class QMenu;
class QToolBar;

namespace whoknew::ui {

class Document;
class FormulaField;
struct Ink;

/// One line under a picture: what the mouse will do, or why the picture is out of date.
class StatusLine : public QLabel {
    Q_OBJECT
public:
    StatusLine(Document& document, QWidget* parent);
    void setHint(const QString& hint);
    /// Says for a few seconds why something was not done.
    void object(const QString& reason);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void refresh();

    Document& document_;
    QString hint_, objection_;
    QTimer objectionTimer_;
    bool warns_ = false;
};

/// The action is the pane's own, and its keys work while the focus is in the pane.
QAction* addPaneAction(QWidget* pane, const char* name, Icon which, const QString& text, const QString& tip,
                       const QList<QKeySequence>& keys = {});
/// Enables the action if `whyNot` is empty, and else says that in its tooltip.
void setAvailable(QAction* action, const QString& whyNot);
QToolBar* makeToolBar(const QString& accessibleName, QWidget* parent);
/// Adds a button that shows the action's text beside its icon.
void addLabelledButton(QToolBar* bar, QAction* action);
/// It deletes itself once it is closed, and closes when the document's result changes, so its items may hold ids.
QMenu* makePopup(Document& document, QWidget* parent);

/// A form that is put together where it is used. Add rows, connect their changes to review(), and present() it.
class Prompt : public FormDialog {
public:
    Prompt(const char* name, const QString& title, QWidget* parent);

    using FormDialog::addHint;
    using FormDialog::addRow;
    using FormDialog::review;
    /// It returns what is missing or wrong, or else an empty text.
    void setCheck(std::function<QString()> check) { check_ = std::move(check); }
    /// Adds the only field of a form that asks for a formula.
    FormulaField* addFormula(Document& document);

protected:
    QString problem() const override { return check_(); }

private:
    std::function<QString()> check_;
};

/// Centres a heading and a sentence in an otherwise empty picture.
void drawNotice(QPainter& painter, const Ink& ink, const QRectF& area, const QString& heading, const QString& text);
/// What an empty picture says while the document has no result.
void drawNoResult(QPainter& painter, const Ink& ink, const QRectF& area, const Document& document);

} // namespace whoknew::ui
