#pragma once

#include <QWidget>

class QListWidget;

namespace whoknew::ui {

class FileCommands;

/// What the window shows before it has a scenario: ways to start, recent files and the examples.
class WelcomePage : public QWidget {
    Q_OBJECT
public:
    explicit WelcomePage(FileCommands& files, QWidget* parent = nullptr);

signals:
    void tutorialWanted();

protected:
    void showEvent(QShowEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    void refill();

    QListWidget* recent_;
    QListWidget* paper_;
    QListWidget* platforms_;
};

} // namespace whoknew::ui
