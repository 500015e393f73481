#pragma once

// Explanations in plain words.

#include "engine/analysis/explain.h"

namespace whoknew::explanation {

/// How long a premise lives. How it arrived is told by its route.
std::string accountOf(const Trace& trace, const Premise& premise);

/// The sentences that follow the one which states that a K or B holds, or does not.
std::string accountOf(const Trace& trace, const Reason::Attitude& attitude);

/// An atom, a K or a B in English as a sentence of its own. It starts with a name, whose case is kept.
std::string sentenceOf(const std::string& clause);

/// Joins sentences with spaces, leaving out empty ones.
std::string paragraphOf(const std::vector<std::string>& sentences);

/// A paragraph for each K or B that decided the root, and one for the atoms that did.
std::vector<std::string> storyOf(const Reason& root);

} // namespace whoknew::explanation
