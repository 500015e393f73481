#include "ui/common/outdated_note.h"

#include "ui/common/theme.h"
#include "ui/document/document.h"

#include <QGraphicsOpacityEffect>
#include <QPainter>

namespace whoknew::ui {

OutdatedNote::OutdatedNote(Document& document, QWidget& answers) : QLabel(tr("Out of date"), answers.parentWidget()) {
    setObjectName("outdated");
    setMargin(4);
    auto* fading = new QGraphicsOpacityEffect(&answers);
    fading->setOpacity(0.45);
    answers.setGraphicsEffect(fading);
    const auto refresh = [this, &document, fading] {
        setVisible(document.isOutdated());
        fading->setEnabled(document.isOutdated());
    };
    connect(&document, &Document::outdatedChanged, this, refresh);
    refresh();
}

void OutdatedNote::paintEvent(QPaintEvent* event) {
    QPainter(this).fillRect(rect(), wash(Tone::warning));
    QLabel::paintEvent(event);
}

} // namespace whoknew::ui
