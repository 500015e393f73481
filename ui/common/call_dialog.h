#pragma once

#include "engine/model/scenario.h"

#include <QDialog>

class QComboBox;
class QDialogButtonBox;
class QFormLayout;

namespace whoknew::ui {

class ArgumentPicker;

/// Chooses an event and its arguments. It edits nothing: on accepted(), write statement() into a step.
class CallDialog : public QDialog {
    Q_OBJECT
public:
    explicit CallDialog(std::shared_ptr<const Scenario> scenario, QWidget* parent = nullptr);

    /// Chooses the event, and fills in as many arguments as are given.
    void setCall(SymbolId event, std::span<const Value> arguments = {});
    /// These fill the agent parameters, in order, of whichever event is chosen.
    void suggestAgents(std::vector<Member> agents);
    /// share(Bob, work)
    std::string statement() const;

private:
    void showParameters();
    void validate();

    std::shared_ptr<const Scenario> scenario_;
    std::vector<Member> suggested_;
    QComboBox* events_;
    QFormLayout* form_;
    QDialogButtonBox* buttons_;
    std::vector<ArgumentPicker*> pickers_;
};

} // namespace whoknew::ui
