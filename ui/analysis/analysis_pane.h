#pragma once

#include <QWidget>

namespace whoknew::ui {

class Document;
class Selection;

/// What comes after a verdict, a tab each: why, who is to blame, what repairs it, what enforcement blocks, what if.
class AnalysisPane : public QWidget {
    Q_OBJECT
public:
    AnalysisPane(Document& document, Selection& selection, QWidget* parent = nullptr);
};

} // namespace whoknew::ui
