#include "app/ide/application/properties_dialog.h"

#include "app/ide/application/permission_switches.h"
#include "app/ide/look/theme.h"
#include "emulator/phone/console_colors.h"
#include "emulator/phone/phone.h"
#include "emulator/phone/phone_error.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QGroupBox>
#include <QLabel>
#include <QLineEdit>
#include <QPainter>
#include <QSpinBox>

namespace mshell {
namespace {

QLabel* newRemark(Tone tone, QWidget* parent) {
    auto* label = new QLabel(parent);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    QPalette palette = label->palette();
    palette.setColor(QPalette::WindowText, colorOf(tone, palette));
    label->setPalette(palette);
    return label;
}

QIcon swatchOf(const QColor& color, const QColor& edge) {
    constexpr int side = 14;
    QPixmap swatch(side, side);
    swatch.fill(edge);
    QPainter(&swatch).fillRect(1, 1, side - 2, side - 2, color);
    return swatch;
}

} // namespace

PropertiesDialog::PropertiesDialog(Phone& phone, QWidget* parent)
    : QDialog(parent), phone_(phone), shown_(phone.loadProperties()), trouble_(newRemark(Tone::Error, this)) {
    setWindowTitle(tr("Properties and Permissions"));
    trouble_->setObjectName("trouble");
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel, this);
    connect(buttons, &QDialogButtonBox::accepted, this, &PropertiesDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &PropertiesDialog::reject);

    auto* grid = new QGridLayout(this);
    grid->addWidget(startGroup(), 0, 0);
    grid->addWidget(smsGroup(), 0, 1);
    grid->addWidget(consoleGroup(), 1, 0);
    grid->addWidget(permissionsGroup(), 1, 1);
    grid->addWidget(trouble_, 2, 0);
    grid->addWidget(buttons, 2, 1);
    fields_.front().widget->setFocus();
}

QWidget* PropertiesDialog::startGroup() {
    auto* group = new QGroupBox(tr("The m application"), this);
    auto* form = new QFormLayout(group);
    addChoice(*form, tr("Start at &boot:"), "onboot",
              {{tr("No"), "no"},
               {tr("Yes"), "yes"},
               {tr("At the next boot only"), "once"},
               {tr("Yes, and 20 s after each exit"), "restart"}},
              static_cast<int>(shown_.onBoot()));
    addText(*form, tr("Then &run:"), "autogo", tr("Scripts, with commas between them"));
    addChoice(*form, tr("When &memory is short:"), "keep",
              {{tr("Exit"), "no"}, {tr("Stay while scripts run"), "busy"}, {tr("Stay"), "yes"}},
              static_cast<int>(shown_.keep()));
    const Choices encodings{{tr("Detect"), ""},       {"UTF-8", "utf-8"},
                            {"UTF-16LE", "utf-16le"}, {"UTF-16BE", "utf-16be"},
                            {tr("8-bit"), "8-bit"},   {tr("By the byte-order mark, or else 8-bit"), "bom"}};
    const auto encoding =
        std::ranges::find(encodings, shown_.value("encoding").toLower(), &Choices::value_type::second);
    addChoice(*form, tr("Source &encoding:"), "encoding", encodings,
              encoding == encodings.end() ? 0 : static_cast<int>(encoding - encodings.begin()));
    return group;
}

QWidget* PropertiesDialog::consoleGroup() {
    auto* group = new QGroupBox(tr("Console"), this);
    auto* form = new QFormLayout(group);
    addFont(*form);
    addColor(*form, tr("&Text colour:"), "fgcolor", "black");
    addColor(*form, tr("Back&ground:"), "bgcolor", "white");
    auto* size = new QSpinBox(group);
    size->setRange(0, Console::maxCharacters);
    size->setSingleStep(1000);
    size->setSpecialValueText(tr("As many as can be"));
    size->setValue(shown_.consoleStyle().outSize);
    addField(*form, tr("&Characters kept:"), {"outsize", size, [size] { return QString::number(size->value()); }});
    return group;
}

QWidget* PropertiesDialog::smsGroup() {
    auto* group = new QGroupBox(tr("Control by SMS"), this);
    auto* form = new QFormLayout(group);
    auto* obeys = new QCheckBox(tr("Obey commands that come by &SMS"), group);
    obeys->setChecked(shown_.isOn("smsctrl"));
    addField(*form, {}, {"smsctrl", obeys, [obeys] { return obeys->isChecked() ? "yes" : "no"; }});
    QLineEdit* keyword = addText(*form, tr("&Keyword:"), "smskey", tr("What a command starts with"));
    QLineEdit* number = addText(*form, tr("Sender's &number ends in:"), "smsnr", tr("Any number"));
    QLabel* warning = newRemark(Tone::Warning, group);
    warning->setObjectName("smsWarning");
    form->addRow(warning);
    const auto showState = [=] {
        keyword->setEnabled(obeys->isChecked());
        number->setEnabled(obeys->isChecked());
        warning->setText(!obeys->isChecked()                   ? QString()
                         : keyword->text().trimmed().isEmpty() ? tr("With no keyword, no message is a command.")
                         : number->text().trimmed().isEmpty()  ? tr("Anybody who knows the keyword can run scripts.")
                                                               : QString());
    };
    connect(obeys, &QCheckBox::toggled, this, showState);
    connect(keyword, &QLineEdit::textChanged, this, showState);
    connect(number, &QLineEdit::textChanged, this, showState);
    showState();
    return group;
}

QWidget* PropertiesDialog::permissionsGroup() {
    auto* group = new QGroupBox(tr("Scripts may"), this);
    const auto boxes = addPermissionSwitches(*new QGridLayout(group));
    for (const auto& [bit, box] : boxes) {
        box->setChecked((shown_.permissions() & bit) != 0);
    }
    const auto value = [boxes, first = shown_.permissions()] {
        // Bits that have no switch here stay as they are.
        unsigned bits = first;
        for (const auto& [bit, box] : boxes) {
            bits = box->isChecked() ? bits | bit : bits & ~bit;
        }
        return QString::number(bits);
    };
    fields_.push_back({"perms", boxes.front().second, value, value()});
    return group;
}

void PropertiesDialog::addField(QFormLayout& form, const QString& label, Field field) {
    field.firstValue = field.value();
    field.widget->setObjectName(field.key);
    field.widget->setToolTip(tr("The property %1").arg(field.key));
    if (label.isEmpty()) {
        form.addRow(field.widget);
    } else {
        field.widget->setAccessibleName(QString(label).remove(u'&').remove(u':'));
        form.addRow(label, field.widget);
    }
    fields_.push_back(std::move(field));
}

QLineEdit* PropertiesDialog::addText(QFormLayout& form, const QString& label, const QString& key, const QString& hint) {
    auto* edit = new QLineEdit(shown_.value(key), form.parentWidget());
    edit->setPlaceholderText(hint);
    edit->setMinimumWidth(edit->fontMetrics().horizontalAdvance(hint + "mm"));
    addField(form, label, {key, edit, [edit] { return edit->text().trimmed(); }});
    return edit;
}

void PropertiesDialog::addChoice(QFormLayout& form, const QString& label, const QString& key, const Choices& choices,
                                 int current) {
    auto* box = new QComboBox(form.parentWidget());
    for (const auto& [text, value] : choices) {
        box->addItem(text, value);
    }
    box->setCurrentIndex(current);
    addField(form, label, {key, box, [box] { return box->currentData().toString(); }});
}

void PropertiesDialog::addColor(QFormLayout& form, const QString& label, const QString& key, const QString& usual) {
    auto* box = new QComboBox(form.parentWidget());
    box->setEditable(true);
    box->setInsertPolicy(QComboBox::NoInsert);
    box->lineEdit()->setPlaceholderText(tr("A name, or #rrggbb"));
    for (const auto& [name, color] : consoleColors) {
        box->addItem(swatchOf(QColor(color), palette().color(QPalette::Mid)), name);
    }
    const QString current = shown_.value(key).isEmpty() ? usual : shown_.value(key);
    box->setCurrentIndex(box->findText(current));
    box->setEditText(current);
    connect(box, &QComboBox::editTextChanged, box, [box](const QString& text) {
        // The swatch must not stay beside another colour's text.
        if (box->currentIndex() >= 0 && box->findText(text) < 0) {
            const int cursor = box->lineEdit()->cursorPosition();
            const QString typed = box->currentText();
            box->setCurrentIndex(-1);
            box->setEditText(typed);
            box->lineEdit()->setCursorPosition(cursor);
        }
    });
    addField(form, label, {key, box, [box] { return box->currentText().trimmed(); }});
}

void PropertiesDialog::addFont(QFormLayout& form) {
    const FontSpec font = shown_.consoleStyle().font;
    QWidget* group = form.parentWidget();
    auto* name = new QComboBox(group);
    for (const Typeface& typeface : typefaces()) {
        name->addItem(typeface.name);
    }
    if (name->findText(font.name) < 0) {
        name->addItem(font.name);
    }
    name->setCurrentText(font.name);
    auto* size = new QSpinBox(group);
    size->setObjectName("fontSize");
    size->setAccessibleName(tr("Font size"));
    size->setRange(minFontSize, maxFontSize);
    size->setValue(font.size);
    auto* bold = new QCheckBox(tr("Bol&d"), group);
    auto* italic = new QCheckBox(tr("&Italic"), group);
    bold->setChecked(font.isBold);
    italic->setChecked(font.isItalic);
    addField(
        form, tr("&Font:"),
        {"mfont", name, [=] {
             const auto word = [](const QCheckBox* box) { return box->isChecked() ? "true" : "false"; };
             return QStringList{name->currentText(), QString::number(size->value()), word(bold), word(italic)}.join(
                 u',');
         }});
    auto* row = new QHBoxLayout;
    row->addWidget(size, 1);
    row->addWidget(bold);
    row->addWidget(italic);
    auto* label = new QLabel(tr("Si&ze:"), group);
    label->setBuddy(size);
    form.addRow(label, row);
}

void PropertiesDialog::accept() {
    QWidget* atFault = nullptr;
    try {
        // A script may have written the file meanwhile.
        Properties changed = phone_.loadProperties();
        for (const Field& field : fields_) {
            atFault = field.widget;
            if (const QString value = field.value(); value != field.firstValue) {
                value.isEmpty() ? changed.remove(field.key) : changed.set(field.key, value);
            }
        }
        atFault = nullptr;
        phone_.setProperties(changed);
        QDialog::accept();
    } catch (const ScriptError& error) {
        trouble_->setText(tr("Not saved: %1.").arg(reasonOf(error)));
        if (atFault != nullptr) {
            atFault->setFocus();
        }
    }
}

} // namespace mshell
