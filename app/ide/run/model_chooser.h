#pragma once

#include <QComboBox>

namespace mshell {

class RunController;

/// Shows the phone's model, and makes it another: a built-in one, or a skin's folder.
class ModelChooser : public QComboBox {
    Q_OBJECT

public:
    ModelChooser(RunController& controller, QWidget* parent);

private:
    void showModel();
    void choose(int index);

    RunController& controller_;
};

} // namespace mshell
