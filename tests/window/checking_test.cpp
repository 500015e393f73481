#include "engine/syntax/edits.h"
#include "tests/window/support.h"
#include "ui/document/query.h"
#include "ui/document/selection.h"

#include <QSignalSpy>
#include <QUndoStack>

#include <random>
#include <thread>

using namespace whoknew;
using namespace whoknew::ui;
using namespace whoknew::test;

namespace {

Span spanOf(const Document& document, std::string_view text) {
    const auto begin = static_cast<std::uint32_t>(document.text().find(text));
    return {begin, begin + static_cast<std::uint32_t>(text.size())};
}

} // namespace

class CheckingTest : public QObject {
    Q_OBJECT
private slots:
    void aBurstOfEditsNeverShowsAStaleVerdictAsCurrent() {
        Document document;
        const Selection selection(document);
        int staleAsCurrent = 0;
        int seenCurrent = 0;
        const auto audit = [&] {
            if (!document.isStale()) {
                const bool expected = document.text().find("check flips { true") != std::string::npos;
                ++seenCurrent;
                staleAsCurrent += document.result()->tree->sources.mainText() != document.text() ||
                                  (document.result()->checks[0] == Verdict::holds) != expected;
            }
        };
        connect(&document, &Document::stateChanged, this, audit);
        connect(&document, &Document::resultChanged, this, audit);
        connect(&document, &Document::textEdited, this, audit);
        const std::string slow = slowScenario();
        const std::string slowCheck = slow.substr(slow.find("check slow"));
        document.load("check flips { true }\n" + slow.substr(0, slow.find("check slow")));
        QVERIFY(checked(document));

        std::mt19937 random(7);
        bool truth = true;
        for (int round = 0; round < 6; ++round) {
            const auto end = static_cast<std::uint32_t>(document.text().size());
            document.type({end, end}, slowCheck);
            QTest::qWait(60);
            QVERIFY(document.isChecking());
            for (int edit = 0; edit < 25; ++edit) {
                document.type(spanOf(document, truth ? "true" : "false"), truth ? "false" : "true");
                truth = !truth;
                QTest::qWait(static_cast<int>(random() % 6));
                QVERIFY(document.isStale());
            }
            document.type(spanOf(document, slowCheck), {});
            QVERIFY(checked(document));
            QCOMPARE(document.result()->checks[0] == Verdict::holds, truth);
        }
        QCOMPARE(staleAsCurrent, 0);
        QVERIFY(seenCurrent >= 7);
    }

    void aLongCheckCanBeEditedAndCancelled() {
        Document document;
        document.load(slowScenario());
        QVERIFY(eventually([&] { return document.tree() != nullptr; }));
        QVERIFY(document.edit("Add", [](const syntax::Tree& tree) { return syntax::addAgent(tree, "Bo"); }));
        QVERIFY(document.isChecking());
        document.cancelCheck();
        QTest::qWait(100);
        QVERIFY(!document.isChecking() && document.isStale() && !document.latest());
    }

    void anErrorKeepsTheLastGoodResultAndRefusesVisualEdits() {
        Document document;
        document.load(example("snapchat"));
        QVERIFY(checked(document));
        const ResultPtr good = document.result();
        document.type({0, 0}, "} ");
        QSignalSpy refusals(&document, &Document::editRefused);
        QVERIFY(!document.edit("Add", [](const syntax::Tree& tree) { return syntax::addAgent(tree, "Bo"); }));
        QCOMPARE(refusals.size(), 1);
        QVERIFY(checked(document));
        QVERIFY(document.result() == good && document.isStale() && document.latest()->failed());
        const Span step = good->scenario->steps[1].span;
        QVERIFY(document.currentSpan(*good, step) == (Span{step.begin + 2, step.end + 2}));
        document.undoStack().undo();
        QVERIFY(checked(document));
        QVERIFY(!document.isStale());
    }

    void theSelectionIsCarriedOverByNameAndStamp() {
        Document document;
        Selection selection(document);
        document.load(example("snapchat"));
        QVERIFY(checked(document));
        selection.setSubject({{Selection::Subject::Kind::violation, 1, 0}});
        selection.setCall(idAt<CallId>(2));
        document.type(spanOf(document, "agents "), "agents Zed, ");
        document.type(spanOf(document, "at 7 "), "at 3 { share(Zed, pub) }\nat 7 ");
        document.type(spanOf(document, "policy friendsOnly"), "policy other { true }\npolicy friendsOnly");
        QVERIFY(checked(document));
        QVERIFY(selection.stamp() == Instant{15});
        QCOMPARE((*document.result()->scenario)[selection.agent()].name, "Alice");
        QVERIFY(selection.call() == idAt<CallId>(3));
        QVERIFY(selection.subject() == (Selection::Subject{Selection::Subject::Kind::violation, 2, 0}));
    }

    void enforcingAndPreviewingLeaveTheTextAlone() {
        Document document;
        document.load(example("snapchat"));
        document.setEnforcing(true);
        QVERIFY(checked(document));
        QCOMPARE(document.blocked().size(), 1U);
        QCOMPARE(document.result()->policies[1].violations, 0U);
        const WrittenCallId share = document.blocked()[0].call;
        document.setEnforcing(false);
        QVERIFY(document.isStale() && checked(document));
        QCOMPARE(document.result()->policies[1].violations, 1U);
        document.preview({share});
        QVERIFY(checked(document));
        QCOMPARE(document.result()->policies[1].violations, 0U);
        QVERIFY(document.text() == example("snapchat"));
        document.type({0, 0}, " ");
        QVERIFY(!document.isPreviewing());
    }

    void anOutdatedQueryIsCancelledAndNeverAnswers() {
        Document document;
        Query query(document);
        document.load(example("snapchat"));
        QVERIFY(checked(document));
        std::vector<int> answers;
        const auto untilCancelled = [](const ResultPtr&, const Control& control) {
            while (!*control.cancel) {
                std::this_thread::yield();
            }
            return 1;
        };
        const auto keep = [&](int answer) { answers.push_back(answer); };
        query.run(untilCancelled, keep);
        document.type({0, 0}, " ");
        QVERIFY(checked(document));
        QVERIFY(!query.isBusy());
        query.run(untilCancelled, keep);
        query.run([](const ResultPtr&, const Control&) { return 2; }, keep);
        QVERIFY(eventually([&] { return !query.isBusy(); }));
        QCOMPARE(answers, std::vector<int>{2});
    }
};

QTEST_GUILESS_MAIN(CheckingTest)
#include "checking_test.moc"
