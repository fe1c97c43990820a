#include "core/foreign/foreign_file.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"

#include <algorithm>

namespace mortise {
namespace {

bool boundsTransaction(const Statement &statement) {
    return statement.kind == Statement::Kind::Begin || statement.kind == Statement::Kind::Commit;
}

/// Copies one part. Other tools let a file commit their transaction or leave one open, and Mortise wants pairs.
class PartWriter {
public:
    PartWriter(const ForeignPart &part, ForeignScript &script) : m_part(part), m_script(script) {}

    void write(const Dialect &dialect) {
        const QList<Statement> statements = dialect.splitScript(m_part.sql);
        // A file that begins its own transaction is written for a run that has none.
        const auto firstBound = std::ranges::find_if(statements, boundsTransaction);
        const bool beginsOwn = firstBound != statements.end() && firstBound->kind == Statement::Kind::Begin;
        m_isInTools = m_part.wrapping == ForeignPart::Wrapping::Transaction && !beginsOwn;
        m_commitsEach = m_part.wrapping == ForeignPart::Wrapping::None;
        m_startsAnew = !m_script.lines.isEmpty();

        while (m_copied < m_part.sql.size() && m_part.sql[m_copied] == u'\n')
            ++m_copied;
        m_line = m_copied + 1;
        for (const Statement &statement : statements) {
            copyUpTo(statement.begin);
            add(statement);
        }
        copyUpTo(m_part.sql.size());
        while (!m_script.text.isEmpty() && m_script.text.back().isSpace())
            m_script.text.chop(1);
        if (m_isInOwn)
            addLine(u"COMMIT;"_s);
        else if (!m_script.text.isEmpty())
            m_script.text += u'\n';
    }

private:
    QStringView take(qsizetype end) {
        const QStringView text = QStringView(m_part.sql).sliced(m_copied, end - m_copied);
        m_line += text.count(u'\n');
        m_copied = end;
        return text;
    }

    void copyUpTo(qsizetype end) { m_script.text += take(end); }

    void addLine(const QString &line) {
        while (m_script.text.endsWith(u' ') || m_script.text.endsWith(u'\t'))
            m_script.text.chop(1);
        if (!m_script.text.isEmpty() && !m_script.text.endsWith(u'\n'))
            m_script.text += u'\n';
        m_script.text += line + u'\n';
    }

    /// Follows the transactions, and returns whether the statement has a place in Mortise's file.
    bool follow(const Statement &statement) {
        if (statement.kind == Statement::Kind::Begin)
            return !std::exchange(m_isInOwn, true);
        if (statement.kind == Statement::Kind::Commit) {
            m_commitsEach = std::exchange(m_isInTools, false) || m_commitsEach;
            m_startsAnew = !m_isInOwn;
            return std::exchange(m_isInOwn, false);
        }
        const bool needsNone = statement.kind == Statement::Kind::NonTransactional;
        // Such as PRAGMA foreign_keys. Were it to take effect now, a later DROP TABLE could cascade.
        if (needsNone && statement.setsSession && (m_isInTools || m_isInOwn)) {
            m_script.hasIdleSetting = true;
            return false;
        }
        if (!needsNone && !m_isInOwn && (m_commitsEach || m_startsAnew))
            addLine(m_commitsEach ? u"-- mortise:no-transaction"_s : u"-- mortise:new-transaction"_s);
        m_startsAnew = false;
        m_script.lines << m_line;
        return true;
    }

    void add(const Statement &statement) {
        const bool stays = follow(statement);
        take(statement.end);
        if (const QStringView rest = QStringView(m_part.sql).sliced(m_copied); rest.trimmed().startsWith(u';'))
            take(m_copied + rest.indexOf(u';') + 1);
        const QString sql = statement.sql + u';';
        if (stays) {
            m_script.text += sql;
        } else {
            addLine(sqlComment(sql));
            if (QStringView(m_part.sql).sliced(m_copied).startsWith(u'\n'))
                take(m_copied + 1);
        }
    }

    const ForeignPart &m_part;
    ForeignScript &m_script;
    qsizetype m_copied = 0;
    qsizetype m_line = 1;
    bool m_isInTools = false; ///< the transaction that the tool began is open
    bool m_isInOwn = false;   ///< one that the file began is open
    bool m_commitsEach = false;
    bool m_startsAnew = false;
};

} // namespace

ForeignScript foreignScript(const QList<ForeignPart> &parts, const Dialect &dialect) {
    ForeignScript script;
    for (const ForeignPart &part : parts) {
        if (!script.text.isEmpty())
            script.text += u'\n';
        PartWriter(part, script).write(dialect);
    }
    return script;
}

} // namespace mortise
