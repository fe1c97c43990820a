#include "tests/support/history_project.h"

#include "core/base/text_file.h"
#include "core/base/tr.h"

#include <QDir>

namespace mortise::test {

HistoryProject::HistoryProject(Engine engine, const QString &setupSql) : database(engine, setupSql) {}

void HistoryProject::write(const QString &relative, const QString &text) const {
    QDir().mkpath(QFileInfo(path(relative)).path());
    QFile file(path(relative));
    if (!file.open(QIODevice::WriteOnly) || file.write(text.toUtf8()) < 0)
        throw Error(file.errorString());
}

QString HistoryProject::read(const QString &relative) const {
    return readTextFile(path(relative)).text;
}

void HistoryProject::edit(const QString &relative, const QString &from, const QString &to) const {
    QString text = read(relative);
    if (!text.contains(from))
        throw Error(u"%1 does not hold: %2\n%3"_s.arg(relative, from, text));
    write(relative, text.replace(from, to));
}

void HistoryProject::addRaw(const QString &name, const QString &up, const QString &down) const {
    const Migration migration = History(nullptr, {.folder = path()}).createEmpty({name});
    write(u"migrations/"_s + migration.upFile(), migration.up + up + u'\n');
    write(u"migrations/"_s + migration.downFile(), *migration.down + down + u'\n');
    writeLockFile(path(u"mortise.lock"_s), lockFileOf(readMigrationFolder(path(u"migrations"_s)).migrations));
}

void HistoryProject::evolve(const QString &name, const QString &schema, const QStringList &newOptions) const {
    write(u"schema.ts"_s, schema);
    for (QStringList command : {QStringList{u"new"_s, name} + newOptions, {u"migrate"_s, u"--confirm-destroy"_s}}) {
        const QString mismatch = mismatchOf(runMortise(command << u"--db"_s << database.url(), path()), 0);
        if (!mismatch.isEmpty())
            throw Error(mismatch);
    }
}

ProgramResult HistoryProject::runOn(const ScratchDatabase &target, const QString &arguments) const {
    return runMortise(arguments.split(u' ') << u"--db"_s << target.url(), path());
}

QStringList HistoryProject::records() {
    if (database.catalog().filter(u"_mortise_migrations"_s).isEmpty())
        return {};
    return database.rows(u"SELECT revision, state FROM _mortise_migrations ORDER BY revision"_s);
}

QStringList catalogBesideHistory(ScratchDatabase &database) {
    QStringList lines = database.catalog();
    lines.removeIf([](const QString &line) { return line.contains(u"_mortise_migrations"); });
    return lines;
}

QString mismatchOf(const ProgramResult &result, int status, const QString &text) {
    if (result.status == status && (result.out + result.err).contains(text))
        return {};
    return u"expected status %1 and '%2', got status %3:\n%4%5"_s.arg(
        QString::number(status), text, QString::number(result.status), result.out, result.err);
}

} // namespace mortise::test
