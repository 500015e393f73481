#pragma once

#include "engine/base/budget.h"
#include "ui/document/document.h"
#include "ui/document/worker.h"

namespace whoknew::ui {

/// Runs one question at a time about the document's result, off the GUI thread.
///
///     query_.run([text](const ResultPtr& result, const Control& control) { return ask(*result, text, true, control);
///     },
///                [this](const Answer& answer) { show(answer); });
///
/// The work is cancelled and its answer dropped when run() is called again, when the document's result changes (before
/// resultChanged), and when the query is destroyed. So `done` may trust ids, and `work` must capture only by value.
class Query : public QObject {
    Q_OBJECT
public:
    explicit Query(Document& document, QObject* parent = nullptr);
    ~Query() override;

    /// Does nothing if the document has no result.
    template <class Work, class Done>
    void run(Work work, Done done) {
        using Answer = std::invoke_result_t<Work&, const ResultPtr&, const Control&>;
        auto answer = std::make_shared<std::optional<Answer>>();
        start([answer, work = std::move(work)](
                  const ResultPtr& result, const Control& control) mutable { answer->emplace(work(result, control)); },
              [answer, done = std::move(done)]() mutable { done(std::move(**answer)); });
    }
    void cancel();
    bool isBusy() const { return cancel_ != nullptr; }

signals:
    void busyChanged(bool busy);
    void progressed(double fraction, const QString& activity);
    /// The work threw, so `done` is not called.
    void failed(const QString& reason);

private:
    void start(std::function<void(const ResultPtr&, const Control&)> work, std::function<void()> done);

    Document& document_;
    std::shared_ptr<std::atomic<bool>> cancel_;
    Worker worker_;
};

} // namespace whoknew::ui
