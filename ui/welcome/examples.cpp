#include "ui/welcome/examples.h"

#include "core/base/error.h"
#include "core/base/text_file.h"
#include "core/base/tr.h"
#include "core/project/engines.h"
#include "core/project/project.h"
#include "core/project/throwaway.h"

#include <QDir>
#include <QScopeGuard>
#include <QStandardPaths>

namespace mortise::ui {
namespace {

QDir makeExampleFolder(const QString &name) {
    const QDir parent(QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/examples"_L1);
    QString unused = name;
    for (int number = 2; parent.exists(unused); ++number)
        unused = u"%1-%2"_s.arg(name).arg(number);
    if (!parent.mkpath(u"."_s) || !parent.mkdir(unused))
        throw Error(Tr::tr("The folder %1 cannot be made.").arg(QDir::toNativeSeparators(parent.filePath(unused))),
                    Tr::tr("Check its permissions, and the room on the disk."));
    return {parent.filePath(unused)};
}

void seed(const QString &database, const QString &script, const CancelToken &cancel) {
    const std::unique_ptr<Connection> connection = openConnection(database, {.mayCreate = true, .cancel = cancel});
    TransactionGuard transaction(*connection, Connection::Access::Write);
    for (const Statement &statement : connection->dialect().splitScript(script))
        connection->execute(statement.sql);
    transaction.commit();
}

} // namespace

ExampleCopy copyExample(Example example, const CancelToken &cancel) {
    const QString name = example == Example::Shop ? u"shop"_s : u"billing"_s;
    const auto textOf = [&](const QString &file) { return readTextFile(u":/examples/%1/%2"_s.arg(name, file)).text; };
    QDir folder = makeExampleFolder(name);
    auto unfinished = qScopeGuard([&] { folder.removeRecursively(); });
    ExampleCopy copy{folder.path()};
    writeTextFile(folder.filePath(u"schema.ts"_s), textOf(u"schema.ts"_s));
    if (example == Example::BillingOnServer) {
        saveProject({.folder = copy.folder}); // the server ends with this session, so it is no environment
        copy.server = startThrowawayServer(name, textOf(u"seed-postgres.sql"_s), cancel);
    } else {
        writeTextFile(projectFilePath(copy.folder), textOf(u"mortise.json"_s));
        seed(loadProject(copy.folder).environment()->database, textOf(u"seed.sql"_s), cancel);
    }
    unfinished.dismiss();
    return copy;
}

} // namespace mortise::ui
