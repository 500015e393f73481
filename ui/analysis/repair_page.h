#pragma once

#include "engine/analysis/repair.h"
#include "ui/analysis/analysis_page.h"

namespace whoknew::ui {

/// The fewest calls to remove, to be previewed in the other panes or applied to the text.
class RepairPage : public AnalysisPage {
    Q_OBJECT
public:
    RepairPage(Document& document, Selection& selection);

private:
    void start() override;
    void forget() override;
    void showRepair();
    void updateButtons();
    void apply();

    /// It outlives a preview, during which the document's result has nothing left to repair.
    std::optional<Repair> repair_;
    QWidget* buttons_;
    QPushButton* preview_;
    QPushButton* apply_;
};

} // namespace whoknew::ui
