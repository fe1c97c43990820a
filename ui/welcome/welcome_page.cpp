#include "ui/welcome/welcome_page.h"

#include "core/base/tr.h"
#include "ui/welcome/project_opener.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/notices.h"
#include "ui/widgets/painting.h"
#include "ui/workspace/settings.h"

#include <QAction>
#include <QDir>
#include <QGridLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QListWidget>
#include <QPainter>
#include <QPushButton>
#include <QScrollArea>
#include <QStackedWidget>
#include <QStyledItemDelegate>

namespace mortise::ui {
namespace {

QPushButton *makeTile(const char *name, const QString &icon, const QString &title, const QString &text) {
    QPushButton *tile = makeButton({}, name, "tile");
    tile->setAccessibleName(title);
    tile->setAccessibleDescription(text);
    tile->setCursor(Qt::PointingHandCursor);
    tile->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    QBoxLayout *column = makeColumn({new IconLabel(24, themeIcon(icon, Color::Accent)), makeParagraph(title, "heading"),
                                     makeParagraph(text, "muted"), nullptr},
                                    5);
    column->setContentsMargins(16, 14, 16, 6);
    tile->setLayout(column);
    for (QWidget *part : tile->findChildren<QWidget *>())
        part->setAttribute(Qt::WA_TransparentForMouseEvents);
    return tile;
}

/// A project's name, and where it is.
class RecentDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem &option, const QModelIndex & /*index*/) const override {
        return {0, option.fontMetrics.height() + 14};
    }

    void paint(QPainter *painter, const QStyleOptionViewItem &option, const QModelIndex &index) const override {
        painter->save();
        if (option.state & (QStyle::State_MouseOver | QStyle::State_HasFocus))
            painter->fillRect(option.rect, themeColor(Color::AccentSoft));
        QString path = index.data().toString();
        const QString name = path.section(u'/', -1);
        if (path.startsWith(QDir::homePath() + u'/'))
            path.replace(0, QDir::homePath().size(), u'~');
        QRect area = option.rect.adjusted(12, 0, -12, 0);
        drawIcon(*painter, area, u"folder"_s, Color::MutedText, 10);
        drawLeading(*painter, area, emphasised(option.font), name, Color::Text, 12);
        drawLeading(*painter, area, option.font, QDir::toNativeSeparators(path), Color::MutedText);
        painter->restore();
    }
};

/// One click or Enter opens, whatever the desktop's habit.
class RecentList : public QListWidget {
protected:
    void keyPressEvent(QKeyEvent *event) override {
        if (currentItem() && (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter))
            emit itemClicked(currentItem());
        else
            QListWidget::keyPressEvent(event);
    }
};

} // namespace

WelcomePage::WelcomePage(ProjectOpener &opener, QAction *reviewFiles) : m_opener(opener) {
    setObjectName(u"welcomePage"_s);
    QLabel *wordmark = makeLabel(u"Mortise"_s);
    wordmark->setObjectName(u"wordmark"_s);
    QBoxLayout *masthead = makeRow({new IconLabel(60, applicationIcon())}, 16);
    masthead->addLayout(
        makeColumn(
            {wordmark, makeLabel(tr("Design a schema, see the SQL, and change a live database safely."), "muted")}),
        1);
    auto *preparing = new Banner("preparingExample", Banner::Shape::Rounded);
    preparing->setMinimumWidth(260);
    masthead->addWidget(preparing, 0, Qt::AlignVCenter);

    auto *content = new QWidget;
    QBoxLayout *column = makeColumn({}, 8);
    column->addLayout(masthead);
    column->addSpacing(12);
    column->addLayout(createTiles(reviewFiles));
    column->addSpacing(8);
    column->addWidget(makeLabel(tr("Recent projects"), "caption"));
    column->addWidget(createRecent(), 2);
    content->setLayout(column);
    content->setMaximumSize(940, 640);
    // It scrolls, or its height would be the least of every page, and a banner would push the window off the screen.
    auto *scroll = new QScrollArea;
    scroll->setWidgetResizable(true);
    scroll->setFocusPolicy(Qt::NoFocus);
    setLayout(makeColumn({scroll}));
    auto *sheet = new QWidget;
    auto *centre = new QGridLayout(sheet);
    centre->setContentsMargins(32, 24, 32, 20);
    centre->addWidget(content, 1, 1);
    for (const int line : {0, 1, 2}) {
        centre->setColumnStretch(line, line == 1 ? 1000 : 1);
        centre->setRowStretch(line, line == 1 ? 1000 : 1);
    }
    scroll->setWidget(sheet);

    connect(&opener, &ProjectOpener::recentChanged, this, &WelcomePage::listRecent, Qt::QueuedConnection);
    connect(&opener, &ProjectOpener::stateChanged, this, [this, content, preparing] {
        const bool canOpen = !m_opener.isLocked() && !m_opener.isPreparing();
        for (QPushButton *tile : content->findChildren<QPushButton *>(Qt::FindDirectChildrenOnly))
            tile->setEnabled(canOpen);
        m_recentCard->setEnabled(canOpen);
        preparing->showMessage(Tone::Info, tr("Preparing the example…"));
        preparing->setVisible(m_opener.isPreparing());
    });
    listRecent();
}

QLayout *WelcomePage::createTiles(QAction *reviewFiles) {
    QBoxLayout *examples = makeRow({}, 12);
    QBoxLayout *own = makeRow({}, 12);
    QBoxLayout *column = makeColumn({makeLabel(tr("Try an example"), "caption")}, 8);
    column->addLayout(examples);
    column->addSpacing(16);
    column->addWidget(makeLabel(tr("Work on your own"), "caption"));
    column->addLayout(own);
    const auto addExample = [&](Example example, QPushButton *tile) {
        connect(tile, &QPushButton::clicked, this, [this, example] { m_opener.openExample(example); });
        examples->addWidget(tile, 1);
    };
    addExample(Example::Shop, makeTile("shopExample", u"play"_s, tr("A small shop"),
                                       tr("A few changes ahead of its SQLite database. Edit, compare, apply.")));
    addExample(Example::Billing, makeTile("billingExample", u"wand"_s, tr("Changes that need care"),
                                          tr("A rename, rows that break a rule, and a backfill of 200,000 invoices.")));
    addExample(Example::BillingOnServer,
               makeTile("serverExample", u"flask"_s, tr("The same on PostgreSQL"),
                        tr("On a private, throwaway server that is removed when you leave.")));
    const auto addAction = [&](QAction *action, QPushButton *tile) {
        connect(tile, &QPushButton::clicked, action, &QAction::trigger);
        own->addWidget(tile, 1);
    };
    addAction(m_opener.newAction(), makeTile("newProjectTile", u"database"_s, tr("New from a database"),
                                             tr("Write a schema.ts for a database that you have.")));
    addAction(m_opener.openFileAction(), makeTile("openFileTile", u"code"_s, tr("Open a schema file"),
                                                  tr("Interfaces or the builder DSL, plain or from Atomo.")));
    addAction(m_opener.openFolderAction(), makeTile("openFolderTile", u"folder"_s, tr("Open a project folder"),
                                                    tr("A schema.ts, its environments and its migrations.")));
    addAction(reviewFiles, makeTile("reviewTile", u"review"_s, tr("Review a migration"),
                                    tr("See what an SQL file locks, rewrites and destroys.")));
    return column;
}

QWidget *WelcomePage::createRecent() {
    m_recent = new RecentList;
    m_recent->setObjectName(u"recentProjects"_s);
    m_recent->setAccessibleName(tr("Recent projects"));
    m_recent->setItemDelegate(new RecentDelegate(m_recent));
    m_recent->setCursor(Qt::PointingHandCursor);
    connect(m_recent, &QListWidget::itemClicked, this,
            [this](const QListWidgetItem *item) { m_opener.open(item->text()); });
    QLabel *none = makeLabel(tr("The projects that you open will be listed here."), "muted");
    none->setAlignment(Qt::AlignCenter);
    m_recentCard = new QStackedWidget;
    m_recentCard->setProperty("kind", u"card"_s);
    m_recentCard->setContentsMargins(4, 4, 4, 4);
    m_recentCard->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Ignored);
    m_recentCard->setMinimumHeight(70);
    m_recentCard->addWidget(none);
    m_recentCard->addWidget(m_recent);
    return m_recentCard;
}

void WelcomePage::listRecent() {
    m_recent->clear();
    m_recent->addItems(settings::recentProjects());
    m_recentCard->setCurrentIndex(m_recent->count() > 0 ? 1 : 0);
}

} // namespace mortise::ui
