#pragma once

#include "engine/syntax/edits.h"

namespace whoknew::syntax {

/// The main file's lines, indentation and comments: how to put text in and take it out so that it looks written by
/// hand.
class Layout {
public:
    explicit Layout(const Tree& tree);

    std::string_view text(Span span) const { return text_.substr(span.begin, span.end - span.begin); }
    std::string indentation(std::uint32_t offset) const;
    bool startsLine(std::uint32_t offset) const;

    /// With the comment that follows it, if it has its lines to itself.
    Span withTrailingComment(Span item) const;
    /// The same, and with the comment lines directly above.
    Span withComments(Span item) const;

    /// Takes out statements or declarations with their separators, and the lines that this empties.
    Edits removal(std::vector<Span> items) const;
    /// Takes an item out of a list with commas that has others.
    Edits removalFromList(std::span<const Name> list, std::size_t item) const;

    Edit replacement(Span item, std::string_view text) const;
    /// On a new line after the item, with a blank line between if `apart`.
    Edit lineAfter(Span item, std::string_view text, bool apart = false) const;
    Edit lineBefore(Span item, std::string_view text, bool apart = false) const;
    /// After a statement, on its line if that is how its block is written.
    Edit statementAfter(Span statement, std::string_view text) const;
    Edit intoEmptyBlock(Span block, std::string_view text) const;
    Edit nameAfter(Span last, std::string_view spelt) const;
    Edit atEnd(std::string_view text) const;

private:
    std::uint32_t skipSpaces(std::uint32_t offset) const;
    std::uint32_t skipSpacesBack(std::uint32_t offset) const;
    std::uint32_t skipSeparators(std::uint32_t offset) const;
    std::uint32_t startOfLine(std::uint32_t offset) const;
    std::uint32_t endOfLine(std::uint32_t offset) const;
    bool atLineEnd(std::uint32_t offset) const;
    std::uint32_t afterLineEnd(std::uint32_t offset) const;
    /// The end of the line, if nothing but separators and a comment follows.
    std::optional<std::uint32_t> restOfLine(std::uint32_t offset) const;
    bool wouldOverflow(std::uint32_t offset, std::string_view added) const;
    Span withSeparators(Span item) const;
    /// With this file's line ends.
    std::string fitted(std::string_view text) const;
    /// The same, safe to put before more text on its line.
    std::string fittedInline(std::string_view text, std::uint32_t offset) const;

    std::string_view text_;
    std::string lineEnd_;
};

} // namespace whoknew::syntax
