#pragma once

#include "ui/analysis/analysis_page.h"

namespace whoknew::ui {

/// "Why?" and "Why not?" for the selected violation or check, or for the formula last asked about.
class WhyPage : public AnalysisPage {
    Q_OBJECT
public:
    WhyPage(Document& document, Selection& selection);

private:
    void start() override;
    void forget() override;
    void suggest();

    std::string question_;
    QPushButton* first_;
};

} // namespace whoknew::ui
