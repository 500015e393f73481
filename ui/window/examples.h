#pragma once

#include <QString>

#include <string>
#include <vector>

namespace whoknew::ui {

struct Example {
    QString fileName;
    QString title;
    bool usesPlatform = false;
    std::string text;
};

/// The scenarios built into the program: first the paper's, then those that use a platform library.
const std::vector<Example>& examples();

} // namespace whoknew::ui
