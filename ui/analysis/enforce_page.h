#pragma once

#include "ui/analysis/analysis_page.h"

class QCheckBox;

namespace whoknew::ui {

/// The calls that enforcement blocks, or would block if it were on.
class EnforcePage : public AnalysisPage {
    Q_OBJECT
public:
    EnforcePage(Document& document, Selection& selection);

private:
    void start() override;
    void list(const QString& verdict, std::vector<BlockedCall> blocked, bool ranOut);

    QCheckBox* switch_;
};

} // namespace whoknew::ui
