#include "tests/support/test_link.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/model/sql_text.h"

#include <QRegularExpression>

#include <sqlite3.h>

namespace mortise::test {
namespace {

/// Tokens without comments; all but strings are in lower case, and names lose their quotes.
/// A quoted name that is no plain word, or that could be taken for a clause, keeps a pair of brackets.
QStringList plainTokens(const QString &sql) {
    static const QRegularExpression token(
        uR"re(--[^\n]*|/\*.*?(?:\*/|$)|('(?:[^']|'')*')|"((?:[^"]|"")*)"|`([^`]*)`|\[([^\]]*)\]|([\w$]+|\S))re"_s,
        QRegularExpression::DotMatchesEverythingOption | QRegularExpression::UseUnicodePropertiesOption);
    static const QRegularExpression word(
        uR"(^(?!(?:check|constraint|as|references|foreign|deferrable|where|not|on|primary|unique)$)\w+$)"_s,
        QRegularExpression::UseUnicodePropertiesOption);
    QStringList tokens;
    for (const QRegularExpressionMatch &match : token.globalMatch(sql)) {
        const int group = match.lastCapturedIndex();
        const QString text = match.captured(group);
        if (group == 1)
            tokens << text;
        else if (group == 5)
            tokens << text.toLower();
        else if (group > 0)
            tokens << (word.match(text.toLower()).hasMatch() ? text : u'[' + text + u']').toLower();
    }
    return tokens;
}

qsizetype closingParenthesis(const QStringList &tokens, qsizetype open) {
    int depth = 0;
    for (qsizetype at = open; at < tokens.size(); ++at) {
        depth += int(tokens[at] == u"(") - int(tokens[at] == u")");
        if (depth == 0)
            return at;
    }
    return tokens.size();
}

QString bareExpression(QStringList tokens) {
    while (tokens.value(0) == u"(" && closingParenthesis(tokens, 0) == tokens.size() - 1)
        tokens = tokens.mid(1, tokens.size() - 2);
    return tokens.join(u' ');
}

QString expressionAt(const QStringList &tokens, qsizetype open) {
    return bareExpression(tokens.mid(open, closingParenthesis(tokens, open) - open + 1));
}

/// The comma-separated items in the first pair of parentheses.
QList<QStringList> listItems(const QStringList &tokens) {
    const qsizetype open = tokens.indexOf(u"(");
    if (open < 0)
        return {};
    QList<QStringList> items(1);
    const qsizetype close = closingParenthesis(tokens, open);
    for (qsizetype at = open + 1; at < close; ++at) {
        if (tokens[at] == u",") {
            items.emplaceBack();
        } else {
            const qsizetype last = tokens[at] == u"(" ? closingParenthesis(tokens, at) : at;
            items.last() << tokens.mid(at, last - at + 1);
            at = last;
        }
    }
    return items;
}

/// What only the CREATE TABLE text tells, wherever in it the clause stands.
QStringList clauseLines(const QString &table, const QString &sql, Names names) {
    QStringList lines;
    for (const QStringList &item : listItems(plainTokens(sql))) {
        const qsizetype foreign = item.indexOf(u"foreign");
        const QString columns = foreign >= 0 ? expressionAt(item, foreign + 2) : item.value(0);
        for (qsizetype at = 0; at < item.size(); ++at) {
            if (item[at] == u"(") {
                at = closingParenthesis(item, at);
            } else if (item[at] == u"check") {
                const bool named = names == Names::Shown && item.value(at - 2) == u"constraint";
                lines << u"check %1 on %2 (%3)"_s.arg(named ? item[at - 1] : QString(), table,
                                                      expressionAt(item, at + 1));
            } else if (item[at] == u"as") {
                lines << u"generated %1.%2 as (%3)"_s.arg(table, columns, expressionAt(item, at + 1));
            } else if (item[at] == u"deferrable" && item.value(at - 1) != u"not" && item.value(at + 2) == u"deferred") {
                lines << u"deferred foreign key on %1 (%2)"_s.arg(table, columns);
            } else if (item[at] == u"on" && item.value(at + 1) == u"conflict") {
                lines << u"on conflict %1 in %2"_s.arg(item.value(at + 2), table);
            }
        }
    }
    return lines;
}

class SqliteLink final : public TestLink {
public:
    explicit SqliteLink(const QString &path) {
        sqlite3 *handle = nullptr;
        const int status = sqlite3_open(path.toUtf8().constData(), &handle);
        m_link.reset(handle);
        check(status, path);
        sqlite3_busy_timeout(handle, 10'000);
    }

    QList<QStringList> query(const QString &sql) override {
        const QByteArray bytes = sql.toUtf8();
        QList<QStringList> rows;
        for (const char *rest = bytes.constData(); *rest;) {
            sqlite3_stmt *handle = nullptr;
            check(sqlite3_prepare_v2(m_link.get(), rest, -1, &handle, &rest), sql);
            if (!handle)
                continue;
            const std::unique_ptr<sqlite3_stmt, decltype(&sqlite3_finalize)> statement(handle, sqlite3_finalize);
            rows.clear();
            int status = SQLITE_OK;
            while ((status = sqlite3_step(handle)) == SQLITE_ROW) {
                QStringList &row = rows.emplaceBack();
                for (int column = 0; column < sqlite3_column_count(handle); ++column) {
                    const auto *text = reinterpret_cast<const char *>(sqlite3_column_text(handle, column));
                    row << QString::fromUtf8(text ? text : "NULL");
                }
            }
            check(status, sql);
        }
        return rows;
    }

    QStringList catalog(Names names) override {
        QStringList lines;
        for (const QStringList &object : query(uR"(SELECT type, name, sql FROM sqlite_schema
                     WHERE type <> 'index' AND name NOT LIKE 'sqlite\_%' ESCAPE '\')"_s)) {
            const QStringList tokens = plainTokens(object[2]);
            if (object[0] == u"table" && tokens.value(1) != u"virtual")
                lines << tableLines(object[1]) << clauseLines(object[1], object[2], names) << foreignKeyLines(object[1])
                      << indexLines(object[1], names);
            else
                lines << u"%1 %2 %3"_s.arg(object[0], object[1], tokens.join(u' '));
        }
        for (QString &line : lines)
            line = line.simplified();
        return lines;
    }

private:
    void check(int status, const QString &sql) const {
        if (status == SQLITE_OK || status == SQLITE_DONE)
            return;
        Error error(QString::fromUtf8(sqlite3_errmsg(m_link.get())) + u"\nin: "_s + sql.left(400));
        error.code = QString::number(status);
        throw Error(error);
    }

    QStringList tableLines(const QString &table) {
        QStringList lines =
            query(u"SELECT 'table ' || name || iif(strict, ' strict', '') || iif(wr, ' without rowid', '') "
                  "FROM pragma_table_list(%1)"_s.arg(literal(table)))
                .value(0);
        for (const QStringList &column :
             query(uR"(SELECT name, type, coalesce(dflt_value, ''), iif("notnull", ' not null', '')
                       || iif(pk, ' primary key ' || pk, '')
                       || CASE hidden WHEN 2 THEN ' virtual' WHEN 3 THEN ' stored' ELSE '' END
                       FROM pragma_table_xinfo(%1))"_s.arg(literal(table)))) {
            const char *collation = nullptr;
            int autoIncrement = 0;
            check(sqlite3_table_column_metadata(m_link.get(), "main", table.toUtf8().constData(),
                                                column[0].toUtf8().constData(), nullptr, &collation, nullptr, nullptr,
                                                &autoIncrement),
                  table);
            QString line = u"column %1.%2 %3%4"_s.arg(table, column[0], plainTokens(column[1]).join(u' '), column[3]);
            if (qstricmp(collation, "binary") != 0)
                line += u" collate "_s + QString::fromUtf8(collation).toLower();
            if (autoIncrement != 0)
                line += u" autoincrement"_s;
            if (!column[2].isEmpty())
                line += u" default "_s + bareExpression(plainTokens(column[2]));
            lines << line;
        }
        return lines;
    }

    QStringList foreignKeyLines(const QString &table) {
        QStringList lines;
        for (const QStringList &key :
             query(uR"(SELECT group_concat("from"), parent, group_concat(target), on_update, on_delete FROM (
                         SELECT *, "table" AS parent,
                           coalesce("to", (SELECT name FROM pragma_table_info(k."table") WHERE pk = k.seq + 1)) AS target
                         FROM pragma_foreign_key_list(%1) k ORDER BY id, seq) GROUP BY id)"_s.arg(literal(table))))
            lines << u"foreign key on %1 (%2) references %3 (%4) on update %5 on delete %6"_s.arg(
                table, key[0], key[1], key[2], key[3], key[4]);
        return lines;
    }

    QStringList indexLines(const QString &table, Names names) {
        QStringList lines;
        for (const QStringList &index :
             query(uR"(SELECT l.name, iif(l."unique", 'unique', ''), l.origin, coalesce(s.sql, '')
                       FROM pragma_index_list(%1) l LEFT JOIN sqlite_schema s USING (name))"_s.arg(literal(table)))) {
            const QStringList tokens = plainTokens(index[3]);
            QStringList keys;
            for (const QStringList &key :
                 query(uR"(SELECT cid, name, iif(lower(coll) = 'binary', '', ' collate ' || lower(coll))
                           || iif("desc", ' desc', '') FROM pragma_index_xinfo(%1) WHERE key ORDER BY seqno)"_s.arg(
                     literal(index[0])))) {
                QStringList expression = listItems(tokens).value(keys.size(), {QString()});
                if (expression.last() == u"asc" || expression.last() == u"desc")
                    expression.removeLast();
                keys << (key[0] == u"-2" ? bareExpression(expression) : key[1]) + key[2];
            }
            const QString label = index[2] == u"pk"        ? u"primary"_s
                                  : names == Names::Hidden ? QString()
                                  : index[2] == u"u"       ? u"constraint"_s
                                                           : index[0];
            const qsizetype where = tokens.indexOf(u"where");
            lines << u"index %1 %2 on %3 (%4)%5"_s.arg(
                label, index[1], table, keys.join(u", "_s),
                where < 0 ? QString() : u" where "_s + bareExpression(tokens.mid(where + 1)));
        }
        return lines;
    }

    std::unique_ptr<sqlite3, decltype(&sqlite3_close)> m_link{nullptr, sqlite3_close};
};

} // namespace

std::unique_ptr<TestLink> sqliteLink(const QString &path) {
    return std::make_unique<SqliteLink>(path);
}

} // namespace mortise::test
