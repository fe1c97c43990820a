#include "ui/compare/compare_page.h"

#include "core/base/tr.h"
#include "core/project/engines.h"
#include "core/review/comparison.h"
#include "core/review/git_branches.h"
#include "ui/compare/comparison_view.h"
#include "ui/connection/keychain.h"
#include "ui/connection/password_dialog.h"
#include "ui/editor/schema_document.h"
#include "ui/preview/step_list.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/notices.h"
#include "ui/workspace/workspace.h"

#include <QAction>
#include <QBoxLayout>
#include <QComboBox>
#include <QFileInfo>
#include <QLabel>
#include <QPushButton>
#include <QStackedWidget>
#include <QToolButton>

#include <list>

namespace mortise::ui {
namespace {

struct ComparisonRequest {
    std::array<ComparePage::Side, 2> sides;
    Project project;
    QString schemaPath;
    SchemaDocument::Read openFile;
    const Dialect *connectedDialect = nullptr;
    QHash<QString, QString> passwords;
};

struct ComparisonAnswer {
    std::shared_ptr<const Plan> plan;
    std::shared_ptr<const StepList> steps;
    QString lockedOut; ///< in their place: the address that wants a password
};

QString iconOfSide(const ComparePage::Side &side) {
    return side.environment ? u"database"_s : side.revision.isEmpty() ? u"code"_s : u"branch"_s;
}

QString addressOf(const Environment &environment, const Project &project) {
    return resolvedAddress(environment.database, project.folder);
}

const Dialect &dialectFor(const ComparisonRequest &request) {
    for (const ComparePage::Side &side : request.sides) {
        if (side.environment)
            return dialectOf(addressOf(*side.environment, request.project));
    }
    if (!request.connectedDialect)
        throw Error(Tr::tr("Neither side is a database, so the engine is not known."),
                    Tr::tr("Connect to a database of that engine first."));
    return *request.connectedDialect;
}

Schema schemaOf(const ComparePage::Side &side, const ComparisonRequest &request, const Dialect &dialect) {
    const ReadResult read =
        side.revision.isEmpty()
            ? *request.openFile
            : readSchemaAtRevision(side.revision, request.schemaPath, {request.project.profile, {&dialect.syntax()}});
    if (!read.schema)
        throw Error(Tr::tr("%1 has errors.").arg(side.name), read.diagnostics.value(0).message);
    return *read.schema;
}

ComparisonAnswer compareSides(const ComparisonRequest &request, const CancelToken &cancel) {
    const Dialect &dialect = dialectFor(request);
    std::list<Session> sessions;
    QList<ComparedSide> sides;
    for (const ComparePage::Side &side : request.sides) {
        if (!side.environment) {
            sides << ComparedSide{.name = side.name, .declared = schemaOf(side, request, dialect)};
            continue;
        }
        const QString address = addressOf(*side.environment, request.project);
        try {
            const ConnectOptions options{
                .password = request.passwords.value(address), .readOnly = true, .cancel = cancel};
            sides << ComparedSide{side.name, &sessions.emplace_back(address, options)};
        } catch (Error &error) {
            if (error.kind == Error::Kind::NeedsPassword)
                return {.lockedOut = address};
            error.message = u"%1: %2"_s.arg(side.name, error.message);
            throw;
        }
    }
    const auto plan = shareInBackground(
        comparePlan(sides.first(), sides.last(), dialect, {.diff = {.ignore = request.project.ignore}}, cancel));
    return {plan, shareInBackground(StepList(plan->steps))};
}

} // namespace

ComparePage::ComparePage(Workspace &workspace)
    : m_workspace(workspace), m_choices{new QComboBox, new QComboBox},
      m_compare(makeButton(tr("Compare"), "compare", "primary", u"diff"_s)),
      m_cancel(makeButton(tr("Cancel"), "cancelComparison")), m_pages(new QStackedWidget),
      m_placeholder(new EmptyState) {
    setObjectName(u"comparePage"_s);
    m_choices[0]->setObjectName(u"compareFrom"_s);
    m_choices[0]->setAccessibleName(tr("The left side"));
    m_choices[1]->setObjectName(u"compareTo"_s);
    m_choices[1]->setAccessibleName(tr("The right side"));
    for (QComboBox *choice : m_choices) {
        choice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        choice->setMinimumContentsLength(22);
        connect(choice, &QComboBox::activated, this, &ComparePage::forget);
    }
    QAction *swap = makeAction(this, tr("Swap the sides"), "swapSides", u"compare"_s);
    m_placeholder->setObjectName(u"comparePlaceholder"_s);
    m_placeholder->addButton(m_cancel);
    m_pages->addWidget(m_placeholder);
    QLabel *heading = makeLabel(tr("Compare"), "heading");
    heading->setContentsMargins(0, 0, 10, 0);
    QBoxLayout *column =
        makeColumn({makeBar({heading, m_choices[0], makeToolButton(swap), m_choices[1], m_compare, nullptr}), m_pages});
    column->setStretchFactor(m_pages, 1);
    setLayout(column);

    connect(swap, &QAction::triggered, this, [this] {
        const int left = m_choices[0]->currentIndex();
        m_choices[0]->setCurrentIndex(m_choices[1]->currentIndex());
        m_choices[1]->setCurrentIndex(left);
        if (m_pages->currentWidget() == m_view)
            compare();
        else
            forget();
    });
    connect(m_compare, &QPushButton::clicked, this, &ComparePage::compare);
    connect(m_cancel, &QPushButton::clicked, this, &ComparePage::forget);
    connect(&workspace, &Workspace::databaseChanged, this, &ComparePage::forget);
    connect(&workspace, &Workspace::connectionChanged, this, &ComparePage::listSides);
    connect(&workspace, &Workspace::projectChanged, this, [this] {
        m_passwords.clear();
        offer({});
        listSides();
        forget();
    });
    forget();
}

void ComparePage::showEvent(QShowEvent *event) {
    QWidget::showEvent(event);
    listSides();
}

void ComparePage::listSides() {
    if (!isVisible())
        return;
    QList<Side> sides;
    if (const std::optional<Environment> &connected = m_workspace.environment();
        m_workspace.isConnected() &&
        std::ranges::count(m_workspace.project().environments, connected->name, &Environment::name) == 0)
        sides << Side{m_workspace.server().database, connected};
    for (const Environment &environment : m_workspace.project().environments) {
        const bool isConnected = m_workspace.environment() && m_workspace.environment()->name == environment.name;
        sides.insert(isConnected ? 0 : sides.size(), {environment.name, environment});
    }
    const QString file = QFileInfo(m_workspace.document().path()).fileName();
    sides << Side{file};
    const auto isOnBranch = [](const Side &side) { return !side.revision.isEmpty(); };
    QList<Side> known = sides;
    std::ranges::copy_if(std::as_const(m_sides), std::back_inserter(known), isOnBranch);
    offer(known);
    m_branchesJob.start(
        [folder = m_workspace.project().folder](const CancelToken &) { return readGitBranches(folder); },
        [this, sides, file](const GitBranches &branches) {
            QList<Side> all = sides;
            for (const QString &branch : branches.names)
                all << Side{.name = tr("%1 on %2").arg(file, branch), .revision = branch};
            offer(all);
        },
        [](const Error &) {}); // a project need not be in git
}

/// Each choice stays as it was, where it still exists.
void ComparePage::offer(const QList<Side> &sides) {
    m_sides = sides;
    for (int position = 0; QComboBox * choice : m_choices) {
        const QString chosen = choice->currentText();
        choice->clear();
        for (const Side &side : sides)
            choice->addItem(themeIcon(iconOfSide(side), side.environment && side.environment->production
                                                            ? Color::Danger
                                                            : Color::MutedText),
                            side.name);
        const int kept = choice->findText(chosen);
        choice->setCurrentIndex(kept >= 0 ? kept : std::min(position, choice->count() - 1));
        if (kept < 0)
            forget();
        ++position;
    }
    m_compare->setEnabled(sides.size() > 1);
}

void ComparePage::forget() {
    m_job.abandon();
    showMessage(u"compare"_s, tr("Has one environment drifted from another?"),
                tr("Choose two databases, or one and the schema file, to see them side by side,\nwith the SQL that "
                   "leads from the left to the right. Both are only read."));
}

void ComparePage::showMessage(const QString &icon, const QString &title, const QString &text, bool isError) {
    m_placeholder->showMessage(icon, title, text, isError ? Color::Danger : Color::Accent);
    m_cancel->hide();
    m_pages->setCurrentWidget(m_placeholder);
}

void ComparePage::compare() {
    if (m_workspace.isConnected() && !m_workspace.connectOptions().password.isEmpty())
        m_passwords.insert(m_workspace.environment()->database, m_workspace.connectOptions().password);
    const std::array sides{m_sides[m_choices[0]->currentIndex()], m_sides[m_choices[1]->currentIndex()]};
    const ComparisonRequest request{sides,
                                    m_workspace.project(),
                                    m_workspace.document().path(),
                                    m_workspace.document().currentRead(),
                                    m_workspace.dialect(),
                                    m_passwords};
    m_job.start(
        [request](const CancelToken &cancel) { return compareSides(request, cancel); },
        [this, sides](const ComparisonAnswer &answer) {
            if (!answer.plan)
                return findPassword(answer.lockedOut);
            for (const QString &database : std::exchange(m_toRemember, {}))
                keychain::store(database, m_passwords.value(database), this, [this](const QString &reason) {
                    emit m_workspace.statusMessage(tr("The keychain did not take the password: %1").arg(reason));
                });
            if (!m_view) {
                m_view = new ComparisonView(m_workspace);
                m_pages->addWidget(m_view);
            }
            m_view->setComparison(answer.plan, answer.steps, {iconOfSide(sides[0]), sides[0].name},
                                  {iconOfSide(sides[1]), sides[1].name});
            m_pages->setCurrentWidget(m_view);
        },
        [this](const Error &error) { showMessage(u"error"_s, tr("The two cannot be compared"), error.text(), true); });
    m_placeholder->showBusy(tr("Comparing…"));
    m_cancel->show();
    m_pages->setCurrentWidget(m_placeholder);
}

void ComparePage::findPassword(const QString &database) {
    showMessage(u"key"_s, tr("A password is needed"), withoutSecrets(database));
    if (!m_passwords.contains(database) && keychain::has(database)) {
        keychain::read(database, this, [this, database](const QString &password) {
            m_passwords.insert(database, password);
            compare();
        });
        return;
    }
    askForPassword(window(), {database, m_passwords.value(database)}, [this](const Credentials &given) {
        m_passwords.insert(given.database, given.password);
        m_toRemember.removeAll(given.database);
        if (given.remember)
            m_toRemember << given.database;
        compare();
    });
}

} // namespace mortise::ui
