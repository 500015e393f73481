#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "engine/import/import.h"

#include <filesystem>
#include <sstream>

namespace whoknew::cli {
namespace {

namespace fs = std::filesystem;
using importing::Remark;
using importing::Setting;

/// In the order of importing::TimeFormat, after `detect`.
const std::vector<std::string> timeFormats{"seconds", "milliseconds", "microseconds", "nanoseconds",
                                           "dmy",     "mdy",          "ymd",          "spreadsheet"};
const std::map<std::string, char> separators{{"comma", ','}, {"semicolon", ';'}, {"tab", '\t'}, {"space", ' '}};

/// In the order of importing::Setting.
std::vector<Option> settings() {
    return {
        {"--source", "COLUMN", "The column of who acts: its header, or its number from 1"},
        {"--target", "COLUMN", "The column of who is acted on, or none"},
        {"--time", "COLUMN", "The column of the time, two as DATE+TIME, or none for untimed edges"},
        {"--start", "COLUMN", "The column of when a connection starts, or none"},
        {"--end", "COLUMN", "The column of when a connection last holds, or none"},
        {"--event", "COLUMN", "The column that names each row's event, or none"},
        {"--separator", "SEPARATOR", "comma, semicolon, tab, space or any one character"},
        {"--header", "yes|no", "Whether the first row names the columns", false, {"yes", "no"}},
        {"--arguments", "COLUMN,...", "The columns of an event's arguments after source and target"},
        {"--time-format", "FORMAT", "The unit of numbers, or the order of day, month and year", false, timeFormats},
        {"--timezone", "ZONE", "The zone of dates that have none, such as Europe/Stockholm (default UTC)"},
        {"--platform", "LIBRARY", "Use the events and policies of a built-in library or an .osn file"},
        {"--call", "EVENT", "The event that rows call (default message)"},
        {"--map", "VALUE=EVENT,...", "The events for the event column's values; none leaves rows out"},
        {"--connection", "NAME", "The connection that edges become (default link, or the platform's first)"},
        {"--undirected", "", "Edges hold both ways"},
        {"--policy", "FORMULA", "Add this policy to the scenario"},
        {"--skip-bad-rows", "", "List rows that cannot be read and go on, instead of stopping"},
    };
}

std::vector<std::string> commaSeparated(const std::string& text) {
    std::vector<std::string> items;
    std::istringstream stream(text);
    for (std::string item; std::getline(stream >> std::ws, item, ',');) {
        items.push_back(item);
    }
    return items;
}

char separatorFrom(const std::string& text) {
    if (const auto named = separators.find(text == "\\t" ? "tab" : text); named != separators.end()) {
        return named->second;
    }
    if (text.size() != 1 || text == "\"" || text == "\n" || text == "\r") {
        throw UsageError("--separator takes comma, semicolon, tab, space or one character.");
    }
    return text.front();
}

/// A library of the user's own is named from the working folder, but `use` looks beside the scenario.
std::string platformFrom(const std::string& text, const fs::path& output) {
    if (text.find_first_of("./") == std::string::npos) {
        return text;
    }
    return fs::proximate(text, fs::absolute(output).parent_path()).string();
}

importing::Options optionsFrom(const Arguments& arguments) {
    importing::Options options{.argumentColumns = commaSeparated(arguments.text("--arguments")),
                               .timeZone = arguments.text("--timezone"),
                               .platform = platformFrom(arguments.text("--platform"), arguments.text("--output")),
                               .call = arguments.text("--call"),
                               .connection = arguments.text("--connection"),
                               .undirected = arguments.has("--undirected"),
                               .policy = arguments.text("--policy"),
                               .skipBadRows = arguments.has("--skip-bad-rows"),
                               .destination = arguments.text("--output")};
    for (std::size_t role = 0; role < importing::roleCount; ++role) {
        options.columns.at(role) = arguments.text(settings()[role].names);
    }
    if (arguments.has("--separator")) {
        options.separator = separatorFrom(arguments.text("--separator"));
    }
    if (arguments.has("--header")) {
        options.header = arguments.text("--header") == "yes";
    }
    if (const auto format = std::ranges::find(timeFormats, arguments.text("--time-format"));
        format != timeFormats.end()) {
        options.timeFormat = static_cast<importing::TimeFormat>(format - timeFormats.begin() + 1);
    }
    for (const std::string& pair : commaSeparated(arguments.text("--map"))) {
        const std::size_t equals = pair.rfind('=');
        if (equals == std::string::npos || equals + 1 == pair.size()) {
            throw UsageError("--map takes pairs such as dm=message,like=none.");
        }
        options.events[pair.substr(0, equals)] = pair.substr(equals + 1);
    }
    return options;
}

std::string placeOf(const std::string& file, const Remark& remark) {
    return file + ":" + std::to_string(std::max(remark.line, 1U)) + ":1";
}

/// With the option that bears on it; an error also gets that option's values.
std::string worded(const Remark& remark, bool error = false) {
    if (remark.setting == Setting::none) {
        return remark.message;
    }
    const Option option = settings().at(static_cast<std::size_t>(remark.setting));
    if (!error) {
        return remark.message + " [" + option.names + "]";
    }
    std::string values;
    for (const std::string& choice : option.choices) {
        values += (values.empty() ? "" : "|") + choice;
    }
    if (remark.setting == Setting::skipBadRows) {
        return remark.message + "; mend the row, or leave such rows out with " + option.names;
    }
    return remark.message + "; settle it with " + option.names + " " + (values.empty() ? option.value : values) +
           (remark.setting == Setting::time ? " or --time none" : "");
}

Exit runImport(const Arguments& arguments, Console& console) {
    const std::string file = arguments.text("FILE"), output = arguments.text("--output");
    if (std::error_code ignored; fs::equivalent(file, output, ignored)) {
        throw UsageError("The scenario would replace the file that it is imported from. Choose another --output.");
    }
    const importing::Outcome outcome = importing::importFile(file, optionsFrom(arguments));
    for (const Remark& warning : outcome.warnings) {
        console.remark(placeOf(file, warning) + ": warning: " + worded(warning) + "\n");
    }
    if (outcome.error) {
        console.complain(placeOf(file, *outcome.error), worded(*outcome.error, true));
        return Exit::badInput;
    }
    Console::save(output, outcome.scenario);
    for (const Remark& note : outcome.notes) {
        console.print(worded(note) + "\n");
    }
    return Exit::success;
}

} // namespace

Command importCommand() {
    std::vector<Option> options{{"FILE", "", "An edge list or event log (CSV, TSV, spaces), GraphML or GEXF", true},
                                {"-o,--output", "OUT.osn", "The scenario to write", true}};
    std::ranges::copy(settings(), std::back_inserter(options));
    return {"import", "Make a scenario from a log or a graph", std::move(options), runImport};
}

} // namespace whoknew::cli
