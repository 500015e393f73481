#pragma once

#include "engine/model/ids.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QSpinBox;

namespace whoknew::ui {

class Document;
class DurationField;
class Selection;

/// The selected agent's ω, β and reputation; with no agent selected, the scenario's ω and β.
class AgentSettings : public QWidget {
    Q_OBJECT
public:
    AgentSettings(Document& document, Selection& selection, QWidget* parent = nullptr);

private:
    void refresh();
    void updateEnabled();
    std::string agentName() const;
    void commitWindow();
    void commitBeliefs();
    void commitReputation(int value);

    Document& document_;
    Selection& selection_;
    DurationField* ownWindow_;
    DurationField* commonWindow_;
    QComboBox* beliefs_;
    QLabel* reputationLabel_;
    QSpinBox* reputation_;
};

} // namespace whoknew::ui
