#include "app/ide/run/model_chooser.h"

#include "app/ide/message_box.h"
#include "app/ide/run/run_controller.h"

#include <QFileDialog>

namespace mshell {

ModelChooser::ModelChooser(RunController& controller, QWidget* parent) : QComboBox(parent), controller_(controller) {
    setAccessibleName(tr("Phone model"));
    setToolTip(accessibleName());
    for (const QString& name : Skin::builtInNames()) {
        addItem(name, name);
        setItemData(count() - 1, Skin::load(name).title, Qt::ToolTipRole);
    }
    addItem(tr("Other…"));
    showModel();
    connect(this, &QComboBox::activated, this, &ModelChooser::choose);
    connect(&controller.phone(), &Phone::modelChanged, this, &ModelChooser::showModel);
}

void ModelChooser::showModel() {
    const Skin& skin = controller_.phone().screen().skin();
    if (findData(skin.name) < 0) {
        insertItem(count() - 1, skin.title, skin.name);
    }
    setCurrentIndex(findData(skin.name));
}

void ModelChooser::choose(int index) {
    const QVariant known = itemData(index);
    const QString model =
        known.isValid() ? known.toString() : QFileDialog::getExistingDirectory(this, tr("A Skin's Folder"));
    try {
        if (!model.isEmpty() && model != controller_.phone().screen().skin().name) {
            controller_.setModel(model);
        }
    } catch (const SkinError& error) {
        showMessage(this, QMessageBox::Warning, error.what());
    }
    showModel();
}

} // namespace mshell
