#pragma once

#include "engine/syntax/cursor.h"

namespace whoknew::syntax {

/// Parses terms, and the lists of them and of variables.
class TermParser {
public:
    explicit TermParser(Cursor& cursor) : cursor_(cursor) {}

    Term term();
    /// A term where an instant cannot stand, so that `now` is a name.
    Term member();
    const Term* keptTerm() { return cursor_.arena().keep(term()); }
    /// (a, b), or nothing if no parenthesis follows.
    std::span<const Term> arguments();
    /// The terms of a list whose opening and first term have been read, and its end.
    std::span<const Term> restOfList(const Term& first, Token::Kind closer);

    DomainUse domainUse();
    /// t, u: Time, x: Agent[t]
    std::span<const Binder> binders();
    /// Binders in parentheses, or nothing if no parenthesis follows.
    std::span<const Binder> parameters();

    /// Makes `name(operands)` a term.
    Term application(const Name& name, std::span<const Term> operands);

private:
    Term primary();
    Term literal();
    Term shifted(Term base);

    Cursor& cursor_;
    std::vector<Term> stack_;
    std::size_t depth_ = 0;
    std::size_t height_ = 0; ///< of the tallest term since the last list began
};

} // namespace whoknew::syntax
