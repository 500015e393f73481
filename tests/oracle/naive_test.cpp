// The naive evaluator and the generators, tested without the engine's reasoning.

#include "engine/syntax/parser.h"
#include "tests/oracle/naive/judge.h"
#include "tests/oracle/random/scenarios.h"
#include "tests/oracle/random/shrink.h"
#include "tests/oracle/random/trials.h"

#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTest>

using namespace whoknew;

namespace {

QByteArray contentsOf(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

/// The values of a witness without their order, which a JSON object does not keep.
std::multiset<std::string> valuesOf(const QJsonObject& bindings) {
    std::multiset<std::string> values;
    for (const QJsonValue value : bindings) {
        values.insert(value.isString() ? value.toString().toStdString() : std::to_string(value.toInteger()));
    }
    return values;
}

} // namespace

class NaiveTest : public QObject {
    Q_OBJECT

private slots:
    void givesThePapersVerdicts() {
        const QJsonObject expected = QJsonDocument::fromJson(contentsOf("tests/data/paper-expected.json")).object();
        const QStringList files = expected.keys().filter(".osn");
        QCOMPARE(files.size(), 6);
        for (const QString& file : files) {
            const auto tree = syntax::parse(contentsOf("resources/examples/" + file).toStdString());
            QVERIFY2(tree->diagnostics.empty(), qPrintable(file));
            naive::Logic logic;
            const naive::Judgement judgement = naive::judge(*tree, logic);
            QVERIFY2(judgement.checks == std::vector(expected[file]["checks"].toInt(), true), qPrintable(file));
            for (std::size_t policy = 0; policy < tree->policies.size(); ++policy) {
                const std::string name(tree->text(tree->policies[policy].name));
                const QJsonArray witnesses = expected[file]["violations"][name.c_str()].toArray();
                QCOMPARE(std::ssize(judgement.violations[policy]), witnesses.size());
                for (qsizetype row = 0; row < witnesses.size(); ++row) {
                    const naive::Witness& found = judgement.violations[policy][row];
                    QVERIFY(std::multiset(found.begin(), found.end()) == valuesOf(witnesses[row].toObject()));
                }
            }
        }
    }

    void layersAtUnnamedInstantsChangeNothing() {
        const std::string faults = generate::tryOnSeeds(generate::anyScenario, 100, 30, [](const std::string& text) {
            const auto tree = syntax::parse(text);
            try {
                naive::Logic logic;
                const naive::Judgement few = naive::judge(*tree, logic);
                const naive::Judgement all = naive::judge(*tree, logic, {.layers = naive::Layers::everyInstant});
                const bool same = few.inconsistent == all.inconsistent && few.checks == all.checks &&
                                  few.violations == all.violations;
                return same ? "" : "layers: the verdicts differ";
            } catch (const std::logic_error&) {
                throw generate::Unsuitable(); // shrinking cut out a declaration
            }
        });
        QVERIFY2(faults.empty(), faults.c_str());
    }

    void randomScenariosAreWorthComparing() {
        int seeds = 0;
        std::map<std::string, int> counts;
        const std::string faults = generate::tryOnSeeds(generate::anyScenario, 150, 3, [&](const std::string& text) {
            naive::Logic logic;
            const auto validity = syntax::parse(generate::validityScenario(++seeds));
            counts["valid"] += std::ranges::count(naive::judge(*validity, logic).checks, true) >= 2;
            counts["leaks"] += naive::judge(*syntax::parse(generate::leakScenario(seeds)), logic).violated();
            const auto tree = syntax::parse(text);
            counts["parsed"] += tree->diagnostics.empty();
            const naive::Judgement judgement = naive::judge(*tree, logic, {.findDependentCalls = true});
            counts["inconsistent"] += judgement.inconsistent;
            counts["violated"] += judgement.violated();
            counts["refusals"] += !judgement.run.history.refusals.empty();
            counts["dependent"] += !judgement.run.dependentCalls.empty();
            counts["self-hearsay"] += judgement.selfHearsay > 0;
            return "";
        });
        QVERIFY2(faults.empty(), faults.c_str());
        QCOMPARE(counts["parsed"], seeds);
        for (const auto& [what, count] : counts) {
            qInfo("%s: %d of %d", what.c_str(), count, seeds);
            QVERIFY2(count >= 3, what.c_str());
        }
        QVERIFY(counts["inconsistent"] < seeds / 4);
        QVERIFY(std::min({counts["violated"], counts["valid"], counts["leaks"]}) > seeds * 2 / 5);
    }

    void shrinkingKeepsOnlyWhatMatters() {
        const std::string small =
            generate::shrink("agents Al\npredicate p\nat 0 { fact p; Al knows p[0] }\ncheck one { p[0] and not K[Al, "
                             "0] (p[0] or p[1]) }\n",
                             [](const std::string& text) { return text.find("p[1]") != std::string::npos; });
        QCOMPARE(QString::fromStdString(small).trimmed(), "check one { p[1] }");
    }
};

QTEST_APPLESS_MAIN(NaiveTest)
#include "naive_test.moc"
