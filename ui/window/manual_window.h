#pragma once

#include <QWidget>

class QListWidget;
class QTextBrowser;

namespace whoknew::ui {

/// The pages of docs/, which are built into the program.
class ManualWindow : public QWidget {
    Q_OBJECT
public:
    explicit ManualWindow(QWidget* parent = nullptr);

    /// A file name such as "tutorial.md".
    void showPage(const QString& page, const QString& anchor = {});

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void follow(const QUrl& link);
    void fitPictures();

    QListWidget* contents_;
    QTextBrowser* browser_;
};

} // namespace whoknew::ui
