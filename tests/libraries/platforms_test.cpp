#include "tests/cli/program.h"

#include <QRegularExpression>
#include <QTest>

using namespace whoknew::test;

class PlatformsTest : public QObject {
    Q_OBJECT

    Workspace here_;

    /// "policy: x x x" for each violated policy, naming the agents of its witnesses in order.
    static QStringList violators(const QJsonObject& found) {
        QStringList lines;
        const QJsonObject policies = found["violations"].toObject();
        for (const QString& name : policies.keys()) {
            QStringList agents;
            for (const auto& item : policies[name].toArray()) {
                const QJsonObject bindings = item.toObject();
                agents << bindings[bindings.contains("x") ? "x" : "a"].toString();
            }
            if (!agents.isEmpty()) {
                lines << name + ": " + agents.join(' ');
            }
        }
        return lines;
    }

private slots:
    void verdicts_data() {
        QTest::addColumn<QString>("path");
        QTest::addColumn<QStringList>("violated");
        const auto row = [](const char* folder, const char* name, const QStringList& violated) {
            QTest::newRow(name) << QDir(folder).absoluteFilePath(name) << violated;
        };
        row("resources/examples", "snapchat-screenshot.osn",
            {"blockedSeeNothing: Ravi", "chosenViewersOnly: Priya Quinn Ravi",
             "snapsVanish: Olga Priya Olga Priya Quinn Ravi Olga"});
        row("resources/examples", "facebook-tag.osn", {"audienceOnly: Elin Farid Gus", "blockedSeeNothing: Farid"});
        row("resources/examples", "twitter-location.osn", {"locationOnlyIfShared: Lena Mona"});
        row("resources/examples", "whatsapp-rumour.osn",
            {"nobodyMisled: Tara Umar Wen Yara", "truthNotDisplaced: Tara Umar"});
        row("tests/libraries", "snapchat.osn", {"noMessagesFromStrangers: Di", "storiesExpire: Bo"});
        row("tests/libraries", "facebook.osn",
            {"audienceOnly: Cy", "locationHidden: Bo", "noMessagesFromStrangers: Di", "storiesExpire: Bo Cy"});
        row("tests/libraries", "twitter.osn",
            {"blockedSeeNothing: Cy", "noMessagesFromStrangers: Di", "protectedForFollowers: Cy"});
        row("tests/libraries", "whatsapp.osn",
            {"chosenReadersOnly: Cy", "noMessagesFromStrangers: Di", "statusExpires: Bo"});
    }
    void verdicts() {
        QFETCH(QString, path);
        QFETCH(QStringList, violated);
        const Outcome outcome = here_.run("whoknew check --json '" + path + "'");
        const QJsonObject found = digest(outcome.json());
        QVERIFY2(found.keys() == QStringList({"checks", "violations"}), qPrintable(compact(found)));
        QCOMPARE(violators(found), violated);
    }

    void libraries_data() {
        QTest::addColumn<QString>("library");
        for (const QFileInfo& file : QDir("resources/libraries").entryInfoList({"*.osn"})) {
            QTest::newRow(qPrintable(file.baseName())) << file.baseName();
        }
    }
    /// Each stands alone, and each of its events is tried here and described in the manual.
    void libraries() {
        QFETCH(QString, library);
        here_.write("bare.osn", "use " + library.toUtf8());
        const Outcome bare = here_.run("whoknew check bare.osn");
        QVERIFY2(bare.exit == 0 && bare.err.isEmpty(), bare.told());

        const QString uses =
            readFile("tests/libraries/" + library + ".osn") + here_.run("cat " + library + "-*.osn").out.toUtf8();
        const QString manual = readFile("docs/platforms.md");
        const QString text = readFile("resources/libraries/" + library + ".osn");
        for (const auto& match : QRegularExpression("\n(event|policy) (\\w+)").globalMatch(text)) {
            const QString name = match.captured(2);
            QVERIFY2(match.captured(1) == "policy" || uses.contains(' ' + name + '('),
                     qPrintable(name + " is untried"));
            QVERIFY2(manual.contains('`' + name), qPrintable(name + " is not in the manual"));
        }
    }

    void whatThePlatformForbidsIsRefused_data() {
        QTest::addColumn<QString>("library");
        QTest::addColumn<QString>("steps");
        QTest::newRow("late screenshot")
            << "snapchat" << "at 1 { connect friend(Al, Bo)  snap(Al, s, Bo) } at 12 { screenshot(Bo, s) }";
        QTest::newRow("unasked") << "snapchat" << "at 1 { acceptRequest(Al, Bo) }";
        QTest::newRow("private reshare") << "facebook"
                                         << "at 1 { connect friend(Al, Bo)  post(Al, p) } at 2 { reshare(Bo, p) }";
        QTest::newRow("protected retweet")
            << "twitter" << "at 1 { follow(Bo, Al) } at 2 { protect(Al)  tweet(Al, p) } at 3 { retweet(Bo, p) }";
        QTest::newRow("unseen forward") << "whatsapp" << "at 1 { status(Al, m) } at 2 { forward(Bo, m, Al) }";
        QTest::newRow("blocked message") << "whatsapp" << "at 1 { block(Al, Bo) } at 2 { message(Bo, Al) }";
    }
    void whatThePlatformForbidsIsRefused() {
        QFETCH(QString, library);
        QFETCH(QString, steps);
        here_.write("refused.osn", ("use " + library + "\nagents Al, Bo\n" + steps).toUtf8());
        const Outcome outcome = here_.run("whoknew check refused.osn --json");
        QVERIFY2(outcome.code() == "refused-event" && outcome.err.count('\n') == 1, outcome.told());
    }
};

QTEST_GUILESS_MAIN(PlatformsTest)
#include "platforms_test.moc"
