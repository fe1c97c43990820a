#include "core/adopt/conversion.h"

#include "core/base/tr.h"
#include "core/history/migration_script.h"
#include "core/model/sql_text.h"
#include "core/project/engines.h"

#include <QRegularExpression>

#include <algorithm>

namespace mortise {
namespace {

QString joinedSql(const QList<ForeignPart> &parts) {
    QString sql;
    for (const ForeignPart &part : parts)
        sql += part.sql.trimmed() + u'\n';
    return sql;
}

/// Every release refuses a file with a ROLLBACK before it runs or records anything.
QString stopText(const QString &why) {
    return sqlComment(why + u'\n' + Tr::tr("Then remove the ROLLBACK, and run 'mortise lock repair'.")) +
           u"\nROLLBACK;\n\n"_s;
}

class FolderConverter {
public:
    FolderConverter(const ForeignFolder &folder, const Dialect &dialect, bool namesDialect)
        : m_folder(folder), m_tool(toolName(folder.tool)), m_dialect(dialect), m_namesDialect(namesDialect) {}

    ConvertedFolder convert() {
        m_result.warnings = m_folder.leftOut;
        for (const ForeignMigration &source : m_folder.migrations)
            add(source);
        if (!m_idleSettings.isEmpty())
            m_result.warnings << Tr::tr("A setting such as PRAGMA foreign_keys does nothing inside a transaction, "
                                        "where %1 ran it, so it is now a comment in: %2.")
                                     .arg(m_tool, m_idleSettings.join(u", "));
        return m_result;
    }

private:
    void add(const ForeignMigration &source) {
        static const QRegularExpression letter(uR"([\p{L}\p{N}])"_s);
        const qsizetype digits = std::max<qsizetype>(4, QString::number(m_folder.migrations.size()).size());
        const MigrationHeader header{
            .description = Tr::tr("Adopted from %1: %2").arg(m_tool, source.file),
            .revision = QString::number(m_result.migrations.size() + 1).rightJustified(digits, u'0'),
            .previous = m_result.migrations.isEmpty() ? QString() : m_result.migrations.last().revision,
            .dialect = m_namesDialect ? m_dialect.name() : QString()};
        Migration migration{.revision = header.revision,
                            .name = migrationName(source.title.contains(letter) ? source.title : u'v' + source.version),
                            .header = header};
        migration.up = migrationText(header, u'\n' + upBodyOf(source, migration.upFile()));
        migration.down = migrationText(header, u'\n' + downBodyOf(source, migration.downFile()));
        m_result.migrations << migration;
        if (source.kind == ForeignMigration::Kind::Repeatable)
            m_result.warnings << Tr::tr("%1 is repeatable, and Mortise runs it only once, as %2. Change it with a new "
                                        "migration, or declare its objects in the schema file.")
                                     .arg(source.file, migration.label());
    }

    QString stop(const QString &file, const QString &why) {
        m_result.unfinished << file + u": "_s + why;
        return stopText(why);
    }

    QString upBodyOf(const ForeignMigration &source, const QString &file) {
        if (source.kind == ForeignMigration::Kind::Code)
            return stop(file, Tr::tr("%1 is a program. Write its work as SQL, or 'SELECT 1;' if no database needs it.")
                                  .arg(source.file));
        QString body;
        if (!source.condition.isEmpty())
            body =
                stop(file, Tr::tr("%1 runs only where %2, and Mortise runs it everywhere. Make it fit every database.")
                               .arg(source.file, source.condition));
        const auto [sql, isEmpty] = converted(source, source.file, withPrismasKeys(source.up), file);
        return body + sql + (isEmpty ? u"SELECT 1;\n"_s : QString());
    }

    QString downBodyOf(const ForeignMigration &source, const QString &file) {
        const auto [sql, isEmpty] =
            converted(source, source.downFile.isEmpty() ? source.file : source.downFile, source.down, file);
        if (!isEmpty)
            return sql;
        return sql + sqlComment(Tr::tr("%1 has no way back.").arg(source.file)) + u'\n' + irreversibleMark.toString() +
               u'\n';
    }

    /// Prisma connects to SQLite with foreign keys on, so a change of rows reaches those that refer to them.
    QList<ForeignPart> withPrismasKeys(QList<ForeignPart> parts) const {
        static const QRegularExpression changesRows(
            uR"((^|;)\h*(DELETE\s+FROM|UPDATE|REPLACE|INSERT\s+OR\s+REPLACE)\b)"_s,
            QRegularExpression::CaseInsensitiveOption | QRegularExpression::MultilineOption);
        if (m_folder.tool == ForeignTool::Prisma && m_dialect.name() == u"sqlite" &&
            joinedSql(parts).contains(changesRows))
            parts.prepend({u"PRAGMA foreign_keys = ON"_s, ForeignPart::Wrapping::None});
        return parts;
    }

    /// The text of one half, and whether it lacks any statement.
    std::pair<QString, bool> converted(const ForeignMigration &source, const QString &sourceFile,
                                       const QList<ForeignPart> &parts, const QString &file) {
        const QString original = joinedSql(parts);
        QStringList unfilled = source.unfilled;
        unfilled.removeIf([&](const QString &name) { return !original.contains(name); });
        QString guard;
        if (!unfilled.isEmpty())
            guard =
                stop(file, Tr::tr("%1 needs a value for %2. Write it in, or adopt anew with --placeholder NAME=VALUE.")
                               .arg(sourceFile, unfilled.join(u", ")));
        try {
            const ForeignScript script = foreignScript(parts, m_dialect);
            parseMigrationScript(script.text, m_dialect);
            if (script.hasIdleSetting && !m_idleSettings.contains(sourceFile))
                m_idleSettings << sourceFile;
            return {guard + script.text, script.lines.isEmpty()};
        } catch (const Error &error) {
            if (guard.isEmpty())
                guard = stop(
                    file,
                    Tr::tr("Mortise cannot run %1 as it is: %2").arg(sourceFile, error.text().replace(u'\n', u' ')));
            return {guard + original, false};
        }
    }

    const ForeignFolder &m_folder;
    QString m_tool;
    const Dialect &m_dialect;
    bool m_namesDialect;
    ConvertedFolder m_result;
    QStringList m_idleSettings;
};

} // namespace

ConvertedFolder convertFolder(const ForeignFolder &folder, const Dialect &dialect, bool namesDialect) {
    return FolderConverter(folder, dialect, namesDialect).convert();
}

const Dialect &likelyDialect(const ForeignFolder &folder) {
    // The engines cut a file alike, but for these.
    static const QRegularExpression sqliteOnly(
        uR"(^\h*(PRAGMA\s|CREATE\s+(TEMP\w*\s+)?TRIGGER\s[^;]*\bBEGIN\b)|^(?!\h*--).*(\bAUTOINCREMENT\b|^\h*`\w+`\h))"_s,
        QRegularExpression::CaseInsensitiveOption | QRegularExpression::MultilineOption);
    static const QRegularExpression dollarQuote(uR"(\$\w*\$)"_s);
    const auto anyHas = [&](const QRegularExpression &pattern) {
        return std::ranges::any_of(folder.migrations, [&](const ForeignMigration &migration) {
            return joinedSql(migration.up + migration.down).contains(pattern);
        });
    };
    return dialectNamed(anyHas(sqliteOnly) && !anyHas(dollarQuote) ? u"sqlite" : u"postgres");
}

} // namespace mortise
