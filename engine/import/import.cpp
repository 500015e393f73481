#include "engine/import/import.h"

#include "engine/base/say.h"
#include "engine/import/cell_text.h"
#include "engine/import/history.h"
#include "engine/model/compile.h"
#include "engine/syntax/parser.h"
#include "engine/syntax/text_file.h"

namespace whoknew::importing {
namespace {

bool isXml(std::string_view text) {
    text = trimmed(text);
    const std::string_view opening = text.substr(0, text.find_first_of("> \t\r\n"));
    return text.starts_with("<?") || text.starts_with("<!") ||
           (text.starts_with('<') && (opening.ends_with("graphml") || opening.ends_with("gexf") || opening == "<html"));
}

/// Any other legacy encoding would be misread as Windows-1252.
void refuseForeignEncoding(const Job& job) {
    const std::string_view text = job.text();
    const std::string_view declaration = text.substr(0, std::min<std::size_t>(text.find('>'), 200));
    const std::size_t at = declaration.find("encoding");
    const std::size_t quote = declaration.find_first_of("\"'", at);
    if (quote == std::string_view::npos) {
        return;
    }
    const std::string_view name =
        declaration.substr(quote + 1, declaration.find(declaration[quote], quote + 1) - quote - 1);
    constexpr std::string_view readable = " utf8 utf16 usascii ascii iso88591 latin1 windows1252 cp1252 ";
    if (readable.find(" " + simplified(name) + " ") == std::string_view::npos) {
        job.refuse(say("the encoding %1 cannot be read; save the file as UTF-8", shown(name)), Setting::none, at);
    }
}

void preview(const Table& table, Preview& shown) {
    constexpr std::size_t rows = 50;
    shown.headers = table.headers;
    shown.isGraph = table.isGraph;
    for (std::size_t row = 0; row < std::min(rows, table.size()); ++row) {
        std::vector<std::string>& cells = shown.rows.emplace_back();
        for (std::size_t column = 0; column < table.width(); ++column) {
            cells.emplace_back(table.cell(row, column));
        }
    }
}

History readFile(Job& job, const Platform& platform) {
    const Table table = isXml(job.text()) ? readXmlGraph(job) : readDelimited(job);
    preview(table, job.outcome.preview);
    if (table.size() == 0 && table.nodes.empty()) {
        job.refuse(say("the file has no rows"));
    }
    History history = readHistory(job, table, mapColumns(job, table), platform);
    if (job.skippedRows() > 0) {
        job.warn(say("bad rows left out: %1", job.skippedRows()));
    }
    return history;
}

void requireValid(const Job& job, const std::string& scenario) {
    const auto tree = syntax::parse(scenario, job.options.destination, job.control);
    Diagnostics errors = tree->diagnostics;
    if (errors.empty() && compile(tree, errors)) {
        return;
    }
    const Diagnostic& error = errors.front();
    if (error.code == "cancelled") {
        throw OutOfTime();
    }
    const bool inPolicy = !job.options.policy.empty() && error.span.begin >= scenario.rfind("\npolicy chosen {");
    job.refuse(inPolicy ? error.message : say("the result would not be a valid scenario: %1", error.message),
               inPolicy ? Setting::policy : Setting::none);
}

void run(Job& job, syntax::Encoding encoding) {
    if (encoding == syntax::Encoding::windows1252) {
        if (isXml(job.text())) {
            refuseForeignEncoding(job);
        }
        job.warn(say("the file is not UTF-8, so it is read as Windows-1252; if names look wrong, save it as UTF-8"));
    }
    const Platform platform = loadPlatform(job.options);
    History history = readFile(job, platform);
    if (!job.options.policy.empty()) {
        if (const auto policy = syntax::parseFormula(job.options.policy); !policy->diagnostics.empty()) {
            job.refuse(policy->diagnostics.front().message, Setting::policy);
        }
    }
    std::string scenario = writeScenario(job, std::move(history), platform);
    requireValid(job, scenario);
    job.outcome.scenario = std::move(scenario);
}

Outcome guarded(const std::function<syntax::TextFile()>& read, const std::string& name, const Options& options,
                const Control& control) {
    Outcome outcome;
    try {
        syntax::TextFile file = read();
        Job job(std::move(file.text), name, options, control, outcome);
        run(job, file.format.encoding);
    } catch (const Refusal& refusal) {
        outcome.error = refusal.remark;
    } catch (const syntax::FileError& error) {
        outcome.error = {error.what()};
    } catch (const std::bad_alloc&) {
        outcome.error = {say("there is not enough memory to import this file")};
    } catch (const OutOfTime&) {
        outcome.error = {say("reading was cancelled")};
    }
    return outcome;
}

} // namespace

Outcome importFile(const std::string& path, const Options& options, const Control& control) {
    return guarded([&] { return syntax::readTextFile(path); }, path, options, control);
}

Outcome importBytes(std::string bytes, const std::string& name, const Options& options, const Control& control) {
    return guarded([&] { return syntax::decodeText(std::move(bytes), name); }, name, options, control);
}

} // namespace whoknew::importing
