#include "ui/inspector/wrapping_list.h"

#include "ui/common/rich_text_delegate.h"

#include <QResizeEvent>

namespace whoknew::ui {

WrappingList::WrappingList(QWidget* parent) : QTreeView(parent) {
    auto* delegate = new RichTextDelegate(this);
    delegate->setWrapping(true);
    setItemDelegate(delegate);
    setHeaderHidden(true);
    setRootIsDecorated(false);
    setEditTriggers(NoEditTriggers);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollMode(ScrollPerItem);
}

void WrappingList::resizeEvent(QResizeEvent* event) {
    QTreeView::resizeEvent(event);
    if (event->size().width() != event->oldSize().width()) {
        scheduleDelayedItemsLayout();
    }
}

} // namespace whoknew::ui
