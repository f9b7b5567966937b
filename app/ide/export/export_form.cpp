#include "app/ide/export/export_form.h"

#include "app/export/checks.h"
#include "app/export/exported_language.h"
#include "app/ide/settings.h"
#include "emulator/phone/script_language.h"

#include <QCheckBox>
#include <QComboBox>
#include <QCryptographicHash>
#include <QFileDialog>
#include <QFormLayout>
#include <QGroupBox>
#include <QListWidget>
#include <QPushButton>

namespace mshell {
namespace {

template <class Control>
Control* namedControl(const char* objectName, const QString& accessibleName) {
    auto* control = new Control;
    control->setObjectName(objectName);
    control->setAccessibleName(accessibleName);
    return control;
}

QCheckBox* namedCheckBox(const char* objectName, const QString& text) {
    auto* box = namedControl<QCheckBox>(objectName, QString(text).remove(u'&'));
    box->setText(text);
    return box;
}

} // namespace

ExportForm::ExportForm(Settings& settings, QString script, const QString& model, QWidget* parent)
    : QWidget(parent), settings_(settings), script_(std::move(script)),
      model_(namedControl<QComboBox>("model", tr("Model"))),
      target_(namedControl<QComboBox>("target", tr("Version of m"))),
      encoding_(namedControl<QComboBox>("encoding", tr("Encoding of the sources"))),
      properties_(namedCheckBox("properties", tr("&Grant the permissions that it needs"))),
      uncertain_(namedCheckBox("uncertain", tr("Also those that it on&ly may need"))),
      autostart_(namedCheckBox("autostart", tr("Start it &with the phone"))),
      extras_(namedControl<QListWidget>("extras", tr("Extras"))) {
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(makePhoneGroup(model));
    column->addWidget(makePropertiesGroup());
    column->addWidget(makeExtrasGroup(), 1);
    restore();
    if (const ScriptLanguage* language = languageOfName(script_);
        language != nullptr && !ExportedLanguage::of(*language).hasSettings) {
        target_->setItemText(0, language->title());
        encoding_->setItemText(0, tr("Its own"));
        for (QWidget* setting : std::initializer_list<QWidget*>{target_, encoding_, properties_}) {
            setting->setEnabled(false);
        }
    }
    for (QComboBox* choice : {model_, target_, encoding_}) {
        connect(choice, &QComboBox::currentIndexChanged, this, &ExportForm::changed);
    }
    for (QCheckBox* box : {properties_, uncertain_, autostart_}) {
        connect(box, &QCheckBox::toggled, this, &ExportForm::changed);
    }
}

QWidget* ExportForm::makePhoneGroup(const QString& model) {
    for (const QString& name : Skin::builtInNames()) {
        model_->addItem(Skin::load(name).title, name);
    }
    if (model_->findData(model) < 0) {
        model_->addItem(QDir(model).dirName(), model);
    }
    model_->setCurrentIndex(model_->findData(model));
    target_->addItem(tr("Whichever it needs"));
    for (const double version : m::versions) {
        target_->addItem(tr("m %1").arg(version), QString::number(version));
    }
    const QStringList titles{tr("UTF-8 with byte-order mark"), tr("UTF-8"), tr("UTF-16LE"), tr("UTF-16BE"),
                             tr("8-bit")};
    for (qsizetype index = 0; index < titles.size(); ++index) {
        encoding_->addItem(titles[index], sourceEncodingNames().at(index));
    }
    auto* group = new QGroupBox(tr("Phone"));
    auto* form = new QFormLayout(group);
    form->addRow(tr("&Model:"), model_);
    form->addRow(tr("&Runs:"), target_);
    form->addRow(tr("E&ncoding:"), encoding_);
    return group;
}

QWidget* ExportForm::makePropertiesGroup() {
    auto* group = new QGroupBox(tr("Properties (mShell.prp)"));
    auto* column = new QVBoxLayout(group);
    column->addWidget(properties_);
    for (QCheckBox* box : {uncertain_, autostart_}) {
        column->addWidget(box);
        box->setEnabled(false);
        connect(properties_, &QCheckBox::toggled, box, &QWidget::setEnabled);
    }
    return group;
}

QWidget* ExportForm::makeExtrasGroup() {
    auto* group = new QGroupBox(tr("Extras"));
    auto* column = new QVBoxLayout(group);
    auto* buttons = new QHBoxLayout;
    extras_->setSelectionMode(QAbstractItemView::ExtendedSelection);
    extras_->setTextElideMode(Qt::ElideMiddle);
    extras_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    extras_->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Ignored);
    extras_->setMinimumHeight(3 * fontMetrics().height());
    column->addWidget(extras_, 1);
    column->addLayout(buttons);
    const auto addButton = [&](const char* name, const QString& text, auto action) {
        auto* button = new QPushButton(text);
        button->setObjectName(name);
        button->setAutoDefault(false);
        buttons->addWidget(button);
        connect(button, &QPushButton::clicked, this, action);
        return button;
    };
    const QString folder = QFileInfo(script_).path();
    addButton("addFiles", tr("&Add Files…"),
              [this, folder] { addExtras(QFileDialog::getOpenFileNames(this, tr("Add Files"), folder)); });
    addButton("addFolder", tr("Add &Folder…"),
              [this, folder] { addExtras({QFileDialog::getExistingDirectory(this, tr("Add a Folder"), folder)}); });
    QPushButton* remove = addButton("remove", tr("Remove"), [this] {
        qDeleteAll(extras_->selectedItems());
        Q_EMIT changed();
    });
    remove->setEnabled(false);
    connect(extras_, &QListWidget::itemSelectionChanged, remove,
            [this, remove] { remove->setEnabled(!extras_->selectedItems().isEmpty()); });
    return group;
}

ExportOptions ExportForm::options() const {
    ExportOptions options{.script = script_,
                          .omitted = omitted_,
                          .model = model_->currentData().toString(),
                          .encoding = static_cast<SourceEncoding>(encoding_->currentIndex()),
                          .addsProperties = properties_->isChecked(),
                          .startsWithPhone = autostart_->isChecked()};
    for (int row = 0; row < extras_->count(); ++row) {
        options.extras << extras_->item(row)->data(Qt::UserRole).toString();
    }
    if (target_->currentData().isValid()) {
        options.target = target_->currentData().toDouble();
    }
    return options;
}

bool ExportForm::grantsUncertain() const {
    return uncertain_->isChecked();
}

void ExportForm::setOmitted(const QString& name, bool isOmitted) {
    omitted_.removeIf([&](const QString& other) { return other.compare(name, Qt::CaseInsensitive) == 0; });
    if (isOmitted) {
        omitted_ << name;
    }
    Q_EMIT changed();
}

void ExportForm::addExtras(const QStringList& paths) {
    for (const QString& path : paths) {
        if (!path.isEmpty() && !options().extras.contains(path)) {
            const QString relative = QFileInfo(script_).dir().relativeFilePath(path);
            (new QListWidgetItem(relative.startsWith("..") ? path : relative, extras_))->setData(Qt::UserRole, path);
        }
    }
    Q_EMIT changed();
}

QString ExportForm::keyOf(const QString& name) const {
    // A path cannot be a key, whose slashes would make groups.
    const QByteArray digest = QCryptographicHash::hash(script_.toUtf8(), QCryptographicHash::Sha1).toHex().left(16);
    return QString("export/script-%1/%2").arg(digest, name);
}

void ExportForm::remember() {
    for (const QComboBox* choice : {target_, encoding_}) {
        settings_.setValue(keyOf(choice->objectName()), choice->currentData().toString());
    }
    for (const QCheckBox* box : {properties_, uncertain_, autostart_}) {
        settings_.setValue(keyOf(box->objectName()), box->isChecked());
    }
    settings_.setValue(keyOf("extras"), options().extras);
    settings_.setValue(keyOf("omitted"), omitted_);
}

void ExportForm::restore() {
    for (QComboBox* choice : {target_, encoding_}) {
        choice->setCurrentIndex(std::max(0, choice->findData(settings_.value(keyOf(choice->objectName())).toString())));
    }
    for (QCheckBox* box : {properties_, uncertain_, autostart_}) {
        box->setChecked(settings_.value(keyOf(box->objectName())).toBool());
    }
    omitted_ = settings_.value(keyOf("omitted")).toStringList();
    addExtras(settings_.value(keyOf("extras")).toStringList());
}

} // namespace mshell
