#pragma once

#include <QTreeView>

namespace whoknew::ui {

/// One column of rich text that wraps. Only the rows in sight are measured, so long models cost little.
class WrappingList : public QTreeView {
    Q_OBJECT
public:
    explicit WrappingList(QWidget* parent = nullptr);

protected:
    void resizeEvent(QResizeEvent* event) override;
};

} // namespace whoknew::ui
