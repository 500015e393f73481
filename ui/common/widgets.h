#pragma once

// Small parts that several panes are built from.

#include <QString>

class QAction;
class QLabel;
class QToolButton;
class QTreeView;

namespace whoknew::ui {

QToolButton* buttonFor(QAction* action, Qt::ToolButtonStyle style = Qt::ToolButtonIconOnly);
/// Plain text that wraps, and never widens its pane.
QLabel* plainLabel(const QString& text = {});
/// Gives it one line of rich text a row, no header, and its actions as a context menu.
void makeRichTree(QTreeView& view);
/// Enables the action if `reason` is empty; otherwise disables it and puts the reason in its tooltip.
void disableBecause(QAction& action, const QString& reason);

} // namespace whoknew::ui
