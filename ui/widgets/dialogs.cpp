#include "ui/widgets/dialogs.h"

#include "core/base/tr.h"
#include "ui/theme/theme.h"
#include "ui/widgets/controls.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPainter>
#include <QPushButton>
#include <QStyledItemDelegate>
#include <QTextLayout>
#include <QtMath>

namespace mortise::ui {
namespace {

constexpr int smallDialogWidth = 520;

QDialog *makeSmallDialog(QWidget *parent, const QString &name) {
    auto *dialog = new QDialog(parent);
    dialog->setObjectName(name);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setMinimumWidth(smallDialogWidth);
    return dialog;
}

QFileDialog *makeFileDialog(QWidget *parent, const QString &title, const QString &start, const QString &filter) {
    auto *dialog = new QFileDialog(parent, title, start, filter);
    dialog->setObjectName(u"fileDialog"_s);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    return dialog;
}

/// Unlike a view's own wrapping, it also breaks a name that is longer than a line.
class WrappedItemDelegate : public QStyledItemDelegate {
public:
    explicit WrappedItemDelegate(QListWidget *list) : QStyledItemDelegate(list), m_list(list) {}

    int heightOf(const QString &text, int width) const {
        QTextLayout layout;
        return wrap(layout, text, width);
    }

    QSize sizeHint(const QStyleOptionViewItem & /*option*/, const QModelIndex &index) const override {
        const int width = m_list->viewport()->width();
        return {width, heightOf(index.data().toString(), width)};
    }

    void paint(QPainter *painter, const QStyleOptionViewItem &option, const QModelIndex &index) const override {
        QTextLayout layout;
        wrap(layout, index.data().toString(), option.rect.width());
        painter->save();
        painter->setPen(themeColor(Color::Text));
        layout.draw(painter, option.rect.topLeft());
        painter->restore();
    }

private:
    /// Returns the row's height.
    int wrap(QTextLayout &layout, QString text, int width) const {
        constexpr QPointF margin(10, 4);
        QTextOption wrapping;
        wrapping.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
        layout.setTextOption(wrapping);
        layout.setFont(m_list->font());
        layout.setText(text.replace(u'\n', QChar::LineSeparator));
        layout.beginLayout();
        QPointF next = margin;
        for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
            line.setLineWidth(width - 2 * margin.x());
            line.setPosition(next);
            next.ry() += line.height();
        }
        layout.endLayout();
        return qCeil(next.y() + margin.y());
    }

    const QListWidget *m_list;
};

QListWidget *makeItemList(const QStringList &items) {
    auto *list = new QListWidget;
    list->setProperty("kind", u"framed"_s);
    list->setAccessibleName(Tr::tr("Details"));
    list->setSelectionMode(QAbstractItemView::NoSelection);
    auto *delegate = new WrappedItemDelegate(list);
    list->setItemDelegate(delegate);
    list->addItems(items);
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    list->setResizeMode(QListView::Adjust);
    list->ensurePolished(); // for its font
    constexpr int rowWidth = smallDialogWidth - 50;
    int height = 4;
    for (const QString &item : items.mid(0, 10))
        height += delegate->heightOf(item, rowWidth);
    list->setFixedHeight(std::min(height, 240));
    return list;
}

} // namespace

void layOutDialog(QDialog *dialog, const QString &title, QLayout *body, const QList<QWidget *> &buttons) {
    dialog->setWindowTitle(title);
    QBoxLayout *content = makeColumn({makeParagraph(title, "title")}, 14);
    content->setContentsMargins(24, 20, 24, 20);
    content->addLayout(body, 1);
    QFrame *footer = makeBar(buttons, "footer");
    footer->layout()->setContentsMargins(24, 12, 24, 12);
    QBoxLayout *whole = makeColumn({});
    whole->addLayout(content, 1);
    whole->addWidget(footer);
    dialog->setLayout(whole);
    // Left alone, a dialog takes the height that its text would need if it were narrower.
    if (dialog->minimumWidth() > 0 && whole->hasHeightForWidth())
        dialog->resize(dialog->minimumWidth(), whole->totalHeightForWidth(dialog->minimumWidth()));
}

QDialog *showNotice(QWidget *parent, const QString &title, const QString &text) {
    QDialog *dialog = makeSmallDialog(parent, u"noticeDialog"_s);
    QPushButton *close = makeButton(Tr::tr("Close"), "accept", "primary");
    QObject::connect(close, &QPushButton::clicked, dialog, &QDialog::accept);
    QLabel *paragraph = makeParagraph(text);
    paragraph->setObjectName(u"noticeText"_s);
    layOutDialog(dialog, title, makeColumn({paragraph}), {nullptr, close});
    close->setDefault(true);
    dialog->open();
    return dialog;
}

void showError(QWidget *parent, const QString &title, const Error &error) {
    QDialog *dialog = showNotice(parent, title, error.text());
    dialog->setObjectName(u"errorDialog"_s);
    dialog->findChild<QLabel *>(u"noticeText"_s)->setObjectName(u"errorText"_s);
}

QDialog *confirm(QWidget *parent, const Confirmation &confirmation, const std::function<void()> &accepted) {
    QDialog *dialog = makeSmallDialog(parent, u"confirmDialog"_s);
    QPushButton *accept = makeButton(confirmation.acceptText, "accept", confirmation.dangerous ? "danger" : "primary");
    QPushButton *reject = makeButton(Tr::tr("Cancel"), "reject");
    QBoxLayout *body = makeColumn({makeParagraph(confirmation.text)}, 10);
    if (!confirmation.items.isEmpty())
        body->addWidget(makeItemList(confirmation.items));
    if (!confirmation.option.isEmpty()) {
        auto *option = new QCheckBox(confirmation.option);
        option->setObjectName(u"confirmOption"_s);
        body->addWidget(option);
    }
    QWidget *focus = confirmation.dangerous ? reject : accept;
    if (!confirmation.requiredText.isEmpty()) {
        const QString prompt = Tr::tr("Type “%1” to confirm.").arg(confirmation.requiredText);
        auto *typed = new QLineEdit;
        typed->setObjectName(u"confirmText"_s);
        typed->setAccessibleName(prompt);
        body->addWidget(makeParagraph(prompt, "muted"));
        body->addWidget(typed);
        accept->setEnabled(false);
        QObject::connect(typed, &QLineEdit::textChanged, accept,
                         [accept, required = confirmation.requiredText](const QString &text) {
                             accept->setEnabled(text == required);
                         });
        focus = typed;
    }
    QList<QWidget *> buttons{nullptr, reject, accept};
    if (confirmation.alternative) {
        QPushButton *alternative = makeButton(confirmation.alternativeText, "alternative");
        QObject::connect(alternative, &QPushButton::clicked, dialog, &QDialog::reject);
        QObject::connect(alternative, &QPushButton::clicked, parent, confirmation.alternative);
        buttons.prepend(alternative);
    }
    layOutDialog(dialog, confirmation.title, body, buttons);
    (focus == reject ? reject : accept)->setDefault(true);
    focus->setFocus();
    QObject::connect(accept, &QPushButton::clicked, dialog, &QDialog::accept);
    QObject::connect(reject, &QPushButton::clicked, dialog, &QDialog::reject);
    QObject::connect(dialog, &QDialog::accepted, parent, accepted);
    dialog->open();
    return dialog;
}

void chooseFile(QWidget *parent, FileChoice choice, const QString &title, const QString &suggestion,
                const QString &filter, const std::function<void(const QString &)> &chosen) {
    QFileDialog *dialog = makeFileDialog(parent, title, suggestion, filter);
    if (choice == FileChoice::Save) {
        dialog->setAcceptMode(QFileDialog::AcceptSave);
        dialog->setDefaultSuffix(QFileInfo(suggestion).suffix());
    } else {
        dialog->setFileMode(choice == FileChoice::Open ? QFileDialog::ExistingFile : QFileDialog::Directory);
        dialog->setOption(QFileDialog::ShowDirsOnly, choice == FileChoice::Folder);
    }
    QObject::connect(dialog, &QFileDialog::fileSelected, parent, chosen);
    dialog->open();
}

void chooseFiles(QWidget *parent, const QString &title, const QString &folder, const QString &filter,
                 const std::function<void(const QStringList &)> &chosen) {
    QFileDialog *dialog = makeFileDialog(parent, title, folder, filter);
    dialog->setFileMode(QFileDialog::ExistingFiles);
    QObject::connect(dialog, &QFileDialog::filesSelected, parent, chosen);
    dialog->open();
}

} // namespace mortise::ui
