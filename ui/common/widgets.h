#pragma once

// Small parts that several panes are built from.

#include <QString>

class QAction;
class QLabel;
class QToolButton;

namespace whoknew::ui {

QToolButton* buttonFor(QAction* action, Qt::ToolButtonStyle style = Qt::ToolButtonIconOnly);
/// Plain text that wraps, and never widens its pane.
QLabel* plainLabel(const QString& text = {});
/// Enables the action if `reason` is empty; otherwise disables it and puts the reason in its tooltip.
void disableBecause(QAction& action, const QString& reason);

} // namespace whoknew::ui
