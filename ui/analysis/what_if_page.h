#pragma once

#include "ui/analysis/analysis_page.h"

class QComboBox;

namespace whoknew::ui {

class WhatIfChart;

/// How the violations depend on the window and on the kind of agent.
class WhatIfPage : public AnalysisPage {
    Q_OBJECT
public:
    WhatIfPage(Document& document, Selection& selection);

private:
    class Canvas;

    void start() override;
    void forget() override;
    void showChart();
    /// None for all of them together.
    std::optional<std::size_t> policy() const;

    std::shared_ptr<const WhatIfChart> chart_;
    QComboBox* policies_;
    QWidget* canvas_;
};

} // namespace whoknew::ui
