#include "app/ide/export/export_preview.h"

#include "app/export/report.h"
#include "app/ide/look/icons.h"
#include "app/ide/look/theme.h"

#include <QHeaderView>
#include <QLabel>
#include <QListWidget>
#include <QScrollBar>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace mshell {
namespace {

enum PreviewColumn { NameColumn, KindColumn, SizeColumn, EffectColumn };

/// With the file's name alone.
QString shortPlaceOf(const Location& location) {
    return QFileInfo(QString::fromStdString(location.text())).fileName();
}

} // namespace

ExportPreview::ExportPreview(QWidget* parent) : QWidget(parent), files_(new QTreeWidget), notes_(new QListWidget) {
    files_->setObjectName("files");
    files_->setAccessibleName(tr("Files"));
    files_->setHeaderLabels({tr("File"), tr("Kind"), tr("Size"), tr("Action")});
    files_->setRootIsDecorated(false);
    files_->setUniformRowHeights(true);
    files_->setAllColumnsShowFocus(true);
    files_->setTextElideMode(Qt::ElideMiddle);
    files_->header()->setStretchLastSection(false);
    files_->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    files_->header()->setSectionResizeMode(NameColumn, QHeaderView::Stretch);
    notes_->setObjectName("notes");
    notes_->setAccessibleName(tr("Problems and permissions"));
    notes_->setWordWrap(true);
    notes_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    notes_->setSpacing(2);
    notes_->setIconSize(QSize(1, 1) * fontMetrics().height());

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    const auto addTitled = [column](const QString& title, QWidget* view, int stretch) {
        auto* label = new QLabel(title);
        label->setBuddy(view);
        column->addWidget(label);
        column->addWidget(view, stretch);
    };
    addTitled(tr("Files for doc&uments\\mShell"), files_, 1);
    addTitled(tr("&Problems and permissions"), notes_, 1);

    connect(files_, &QTreeWidget::itemChanged, this, [this](const QTreeWidgetItem* row, int column) {
        if (column == NameColumn) {
            Q_EMIT omissionChanged(row->text(NameColumn), row->checkState(NameColumn) == Qt::Unchecked);
        }
    });
    connect(notes_, &QListWidget::activated, this, [this](const QModelIndex& index) {
        if (const Location location = locations_.at(index.row()); location.source) {
            Q_EMIT locationChosen(location);
        }
    });
}

void ExportPreview::showPackage(const Package& package) {
    const int current = files_->currentIndex().row();
    const int scrolled = files_->verticalScrollBar()->value();
    showFiles(package);
    files_->setCurrentItem(files_->topLevelItem(current));
    files_->verticalScrollBar()->setValue(scrolled);
    showNotes(package);
}

void ExportPreview::showFiles(const Package& package) {
    files_->clear();
    rows_.clear();
    const auto addRow = [this](const QString& path, QTreeWidgetItem* row) {
        row->setTextAlignment(SizeColumn, Qt::AlignRight | Qt::AlignVCenter);
        files_->addTopLevelItem(row);
        rows_.insert(path, row);
    };
    for (const PackageFile& file : package.files) {
        auto* row = new QTreeWidgetItem({file.name, describe(file),
                                         file.isOmitted ? QString() : locale().formattedDataSize(file.bytes.size(), 1),
                                         file.isOmitted ? tr("leave out") : QString()});
        row->setCheckState(NameColumn, file.isOmitted ? Qt::Unchecked : Qt::Checked);
        if (file.kind == PackageFile::Kind::Script || file.kind == PackageFile::Kind::Module) {
            row->setData(NameColumn, Qt::CheckStateRole, {});
            row->setIcon(NameColumn, themedIcon("needed"));
        }
        addRow(Delivery::pathOf(file), row);
    }
    if (package.properties) {
        auto* row = new QTreeWidgetItem({"mShell.prp", tr("for %1").arg(R"(system\apps\mShell)")});
        row->setIcon(NameColumn, themedIcon("needed"));
        addRow(Delivery::propertiesPath, row);
    }
}

void ExportPreview::showNotes(const Package& package) {
    notes_->clear();
    locations_.clear();
    for (const Severity severity : {Severity::Error, Severity::Warning}) {
        for (const Diagnostic& found : package.findings) {
            if (found.severity == severity) {
                const QString place = found.location.source ? shortPlaceOf(found.location) + ": " : QString();
                addNote(severity == Severity::Error ? "error" : "warning",
                        place + QString::fromStdString(found.message), found.location);
            }
        }
    }
    if (package.hasErrors()) {
        return;
    }
    for (const PermissionNeed& need : package.permissions) {
        addNote("permission",
                tr("%1: %2").arg(QString::fromStdString(permissionNames(need.permission)),
                                 describe(need, shortPlaceOf(need.location))),
                need.location);
    }
    if (package.permissions.empty()) {
        addNote("permission", tr("It needs no permission."));
    }
    addNote("needed", tr("It needs %1.").arg(describeLanguage(package, shortPlaceOf)), package.version.location);
}

void ExportPreview::addNote(const QString& icon, const QString& text, const Location& location) {
    notes_->addItem(new QListWidgetItem(themedIcon(icon), text));
    locations_.push_back(location);
}

void ExportPreview::showEffects(const std::vector<DeliveryItem>& items) {
    constexpr std::array tones{Tone::Success, Tone::Muted, Tone::Accent, Tone::Warning};
    for (const DeliveryItem& item : items) {
        QTreeWidgetItem* row = rows_.value(item.path);
        row->setText(SizeColumn, locale().formattedDataSize(item.bytes.size(), 1));
        row->setText(EffectColumn, describe(item.effect));
        row->setForeground(EffectColumn, colorOf(tones.at(static_cast<int>(item.effect)), palette()));
        if (item.path == Delivery::propertiesPath) {
            addNote("needed", tr("mShell.prp will have: %1").arg(describeProperties(item.bytes)));
        }
    }
}

} // namespace mshell
