#include "engine/syntax/library_loader.h"

#include "engine/base/limits.h"
#include "engine/base/say.h"
#include "engine/syntax/declaration_parser.h"
#include "engine/syntax/libraries.h"
#include "engine/syntax/spelling.h"
#include "engine/syntax/text_file.h"
#include "engine/syntax/unicode.h"

#include <filesystem>
#include <set>

namespace whoknew::syntax {
namespace {

namespace fs = std::filesystem;

struct Refusal {
    const char* code;
    std::string message;
};

/// Moves the declarations of `earlier` in front of those of `later`, whose settings prevail.
void prepend(Tree& later, Tree& earlier) {
    const auto lists = [&](auto... list) {
        ((later.*list)
             .insert((later.*list).begin(), std::move_iterator((earlier.*list).begin()),
                     std::move_iterator((earlier.*list).end())),
         ...);
    };
    lists(&Tree::uses, &Tree::agentLists, &Tree::profiles, &Tree::domains, &Tree::predicates, &Tree::functions,
          &Tree::laws, &Tree::events, &Tree::policies, &Tree::checks, &Tree::positions);
    const auto settings = [&](auto... setting) {
        ((later.*setting = later.*setting ? later.*setting : earlier.*setting), ...);
    };
    settings(&Tree::timeZone, &Tree::window, &Tree::beliefs);
}

bool isScenarioFile(const fs::path& path) {
    return asciiLowerCase(path.extension().string()) == ".osn";
}

class Loader {
public:
    explicit Loader(Workspace& workspace) : workspace_(workspace), tree_(workspace.tree) {}

    void run() {
        std::error_code ignored;
        open_.push_back(fs::weakly_canonical(tree_.sources.mainName(), ignored).string());
        for (const Use& use : tree_.uses) {
            if (tree_.diagnostics.size() >= limits::diagnosticsPerCode) {
                break;
            }
            try {
                load(use, tree_.sources.mainName());
            } catch (const Refusal& refusal) {
                tree_.diagnostics.push_back({Severity::error, refusal.code, use.library.span, refusal.message});
                open_.resize(1);
            }
        }
        prepend(tree_, loaded_);
    }

private:
    void load(const Use& use, const fs::path& user) {
        const std::string name(tree_.text(use.library));
        if (name.find_first_of("./") == std::string::npos) {
            const Library& library = builtIn(name);
            if (isNew(name, name)) {
                read(name, "<" + name + ">", std::string(library.text));
            }
            return;
        }
        const fs::path path = user.parent_path() / name;
        std::error_code error;
        const fs::path real = fs::canonical(path, error);
        if (!isScenarioFile(path) || (!error && (!isScenarioFile(real) || !fs::is_regular_file(real, error)))) {
            throw Refusal{"name", say("%1 is not a library. 'use' reads only files whose names end in .osn", name)};
        }
        if (error) {
            throw Refusal{"name", say("cannot read %1: %2", path.string(), error.message())};
        }
        try {
            if (isNew(real.string(), name)) {
                read(real.string(), path.string(), readTextFile(real.string()).text);
            }
        } catch (const FileError& failure) {
            throw Refusal{failure.tooLarge ? "limit" : "name", failure.what()};
        }
    }

    static const Library& builtIn(const std::string& name) {
        std::vector<std::string_view> names;
        for (const Library& library : builtInLibraries()) {
            if (library.name == name) {
                return library;
            }
            names.push_back(library.name);
        }
        throw Refusal{
            "name",
            say("there is no built-in library %1; the nearest is %2; for a file of your own, write use \"%1.osn\"",
                abbreviated(name), nearestName(name, names))};
    }

    bool isNew(const std::string& identity, const std::string& name) {
        if (std::ranges::find(open_, identity) != open_.end()) {
            throw Refusal{"limit", say("%1 uses itself, directly or through another library", name)};
        }
        if (seen_.size() >= mostLibraries) {
            throw Refusal{"limit", say("a scenario may use at most %1 libraries", mostLibraries)};
        }
        return seen_.insert(identity).second;
    }

    void read(const std::string& identity, const std::string& shownName, std::string text) {
        const Sources::File& last = tree_.sources.files().back();
        if (last.start + last.text.size() + text.size() > limits::fileBytes) {
            throw Refusal{"limit", tooLargeMessage()};
        }
        tree_.sources.add(shownName, std::move(text));
        Tree library;
        Cursor cursor(workspace_, tree_.sources.files().back(), library.diagnostics);
        try {
            parseDeclarations(cursor, library);
        } catch (const LimitError& error) {
            throw Refusal{"limit", say("In the library %1: %2", shownName, error.what())};
        }
        refuseIfFaulty(library, shownName);
        open_.push_back(identity);
        for (const Use& use : library.uses) {
            load(use, shownName);
        }
        open_.pop_back();
        prepend(library, loaded_);
        loaded_ = std::move(library);
    }

    /// The library's own messages quote its text, which may be anything, so only their place is passed on.
    void refuseIfFaulty(const Tree& library, const std::string& shownName) const {
        if (!library.diagnostics.empty()) {
            const Diagnostic& first = library.diagnostics.front();
            if (first.code == "format") {
                throw Refusal{"syntax", say("the library %1 is from a newer version of WhoKnew", shownName)};
            }
            const Location place = tree_.sources.locate(first.span.begin);
            throw Refusal{
                "syntax",
                say("the library %1 has a syntax error at line %2, column %3; check that file by itself to see it",
                    shownName, place.line, place.column)};
        }
        if (!library.steps.empty()) {
            throw Refusal{"syntax", say("%1 is not a library, because it has a step at line %2", shownName,
                                        tree_.sources.locate(library.steps.front().span.begin).line)};
        }
    }

    static constexpr std::size_t mostLibraries = 1000;

    Workspace& workspace_;
    Tree& tree_;
    Tree loaded_;
    std::vector<std::string> open_;
    std::set<std::string> seen_;
};

} // namespace

void loadLibraries(Workspace& workspace) {
    if (!workspace.tree.uses.empty()) {
        Loader(workspace).run();
    }
}

} // namespace whoknew::syntax
