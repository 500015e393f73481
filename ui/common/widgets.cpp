#include "ui/common/widgets.h"

#include "ui/common/rich_text_delegate.h"
#include "ui/common/text.h"

#include <QAction>
#include <QLabel>
#include <QToolButton>
#include <QTreeView>

namespace whoknew::ui {

QToolButton* buttonFor(QAction* action, Qt::ToolButtonStyle style) {
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setObjectName(action->objectName());
    button->setAutoRaise(true);
    button->setToolButtonStyle(style);
    button->setAccessibleName(action->iconText());
    return button;
}

QLabel* plainLabel(const QString& text) {
    auto* label = new QLabel(text);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    return label;
}

void makeRichTree(QTreeView& view) {
    view.setItemDelegate(new RichTextDelegate(&view));
    view.setHeaderHidden(true);
    view.setUniformRowHeights(true);
    view.setIndentation(14);
    view.setExpandsOnDoubleClick(false);
    view.setFrameShape(QFrame::NoFrame);
    view.setContextMenuPolicy(Qt::ActionsContextMenu);
}

void disableBecause(QAction& action, const QString& reason) {
    action.setEnabled(reason.isEmpty());
    action.setToolTip(reason.isEmpty() ? action.statusTip() : asPlainTip(reason));
}

} // namespace whoknew::ui
