#pragma once

#include "ui/report/report.h"

namespace whoknew::ui {

/// Checks a scenario file and writes its report. Errors and warnings go to standard error.
bool writeReportOf(const QString& scenarioPath, const QString& reportPath, Paper paper);

} // namespace whoknew::ui
