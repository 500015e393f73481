#include "engine/syntax/parser.h"

#include "engine/base/deep_stack.h"
#include "engine/base/limits.h"
#include "engine/base/say.h"
#include "engine/syntax/declaration_parser.h"
#include "engine/syntax/formula_parser.h"
#include "engine/syntax/library_loader.h"
#include "engine/syntax/text_file.h"

namespace whoknew::syntax {
namespace {

/// Runs a parser over a new tree, and turns whatever stops it into an error.
std::shared_ptr<const Tree> build(std::string text, const std::string& path, const Control& control,
                                  const std::function<void(Workspace&, Cursor&)>& read) {
    auto tree = std::make_shared<Tree>();
    const auto stop = [&](const char* code, Span span, std::string message) {
        tree->diagnostics.push_back({Severity::error, code, span, std::move(message)});
    };
    if (text.size() > limits::fileBytes) {
        tree->sources.add(path, "");
        stop("limit", {}, tooLargeMessage());
        return tree;
    }
    tree->sources.add(path, std::move(text));
    try {
        onDeepStack([&] {
            Workspace workspace(*tree, control);
            Cursor cursor(workspace, tree->sources.files().front(), tree->diagnostics);
            read(workspace, cursor);
        });
    } catch (const LimitError& error) {
        stop("limit", error.span, error.what());
    } catch (const std::bad_alloc&) {
        stop("limit", {}, say("there is not enough memory to read this scenario"));
    } catch (const OutOfTime&) {
        stop("cancelled", {}, say("reading was cancelled"));
    }
    std::ranges::stable_sort(tree->diagnostics, {}, [](const Diagnostic& error) { return error.span.begin; });
    return tree;
}

} // namespace

std::shared_ptr<const Tree> parse(std::string text, const std::string& path, const Control& control) {
    return build(std::move(text), path, control, [](Workspace& workspace, Cursor& cursor) {
        Tree& tree = workspace.tree;
        parseDeclarations(cursor, tree);
        if (tree.diagnostics.empty() || tree.diagnostics.front().code != "format") {
            loadLibraries(workspace);
        }
    });
}

std::shared_ptr<const Tree> parseFormula(std::string text) {
    return build(std::move(text), "formula", {}, [](Workspace& workspace, Cursor& cursor) {
        TermParser terms(cursor);
        try {
            const Formula* formula = FormulaParser(cursor, terms).formula();
            while (cursor.accept(Token::Kind::semicolon)) {
            }
            if (!cursor.is(Token::Kind::end)) {
                cursor.unexpected(say("expected an operator or the end of the formula, but found %1", cursor.found()));
            }
            workspace.tree.question = formula;
        } catch (const Abandoned&) {
            return; // the diagnostics say why
        }
    });
}

} // namespace whoknew::syntax
