#pragma once

#include "engine/check/result.h"

namespace whoknew::output {

/// A row for each witness: its policy, then a column for each head variable of any policy. UTF-8 with CRLF, as
/// RFC 4180 has it. A cell that a spreadsheet would run as a formula starts with an apostrophe.
std::string violationsCsv(const Result& result);

} // namespace whoknew::output
