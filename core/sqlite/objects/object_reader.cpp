#include "core/sqlite/objects/object_reader.h"

#include "core/base/tr.h"
#include "core/model/names.h"
#include "core/model/sql_text.h"
#include "core/sqlite/objects/kinds.h"
#include "core/sqlite/objects/references.h"
#include "core/sqlite/script.h"

#include <QRegularExpression>

#include <sqlite3.h>

#include <algorithm>
#include <memory>

namespace mortise::sqlite {
namespace {

/// What is wrong with a statement, and with which of its tokens.
struct StatementFault {
    QString message;
    Span span;
    bool maySuitPostgres = false;
};

/// SQLite's own parser, on an empty database. It compiles a statement, and never runs it.
class StatementParser {
public:
    StatementParser() {
        sqlite3 *handle = nullptr;
        sqlite3_open(":memory:", &handle);
        m_handle.reset(handle);
    }

    std::optional<StatementFault> faultOf(const Tokens &statement, const ObjectHead &head) {
        // SQLite reads a trigger's body only once it has found what the trigger is on.
        if (head.subject >= 0) {
            const QString make = statement[head.event - 1].is(u"OF") ? u"BEGIN; CREATE VIEW %1 AS SELECT 1"_s
                                                                     : u"BEGIN; CREATE TABLE %1 (c)"_s;
            run(make.arg(quoted(statement[head.subject].value())));
        }
        const QByteArray sql = statement.sql().toUtf8();
        sqlite3_stmt *compiled = nullptr;
        std::optional<StatementFault> fault;
        if (sqlite3_prepare_v2(m_handle.get(), sql.constData(), -1, &compiled, nullptr) != SQLITE_OK)
            fault = {Tr::tr("SQLite cannot read this statement: %1.")
                         .arg(QString::fromUtf8(sqlite3_errmsg(m_handle.get())).section(u'\n', 0, 0)),
                     failingSpan(statement, sql), true};
        sqlite3_finalize(compiled);
        if (head.subject >= 0)
            run(u"ROLLBACK"_s);
        return fault;
    }

private:
    void run(const QString &sql) { sqlite3_exec(m_handle.get(), sql.toUtf8().constData(), nullptr, nullptr, nullptr); }

    Span failingSpan(const Tokens &statement, [[maybe_unused]] const QByteArray &sql) const {
#if SQLITE_VERSION_NUMBER >= 3038000
        if (const int bytes = sqlite3_error_offset(m_handle.get()); bytes >= 0) {
            const qsizetype offset = QString::fromUtf8(sql.left(bytes)).size();
            const auto token = std::ranges::lower_bound(statement, offset, {}, &Token::begin);
            const qsizetype at = std::min<qsizetype>(token - statement.begin(), statement.size() - 1);
            return {at, at + 1};
        }
#endif
        return statement.all();
    }

    std::unique_ptr<sqlite3, decltype(&sqlite3_close)> m_handle{nullptr, sqlite3_close};
};

StatementFault faultOfOtherStatement(const Tokens &statement) {
    const auto beginning = [&](qsizetype words) { return statement.code({0, words}).toUpper(); };
    const bool creates = statement[0].is(u"CREATE");
    if (creates && statement[1].isAny({u"TABLE", u"INDEX", u"UNIQUE"}))
        return {Tr::tr("On SQLite, tables and their indexes are declared by models. Write an interface or an @@index."),
                statement.all(), true};
    if (creates && statement[1].is(u"OR"))
        return {Tr::tr("SQLite has no CREATE OR REPLACE. Write CREATE: Mortise replaces what differs."),
                statement.all(), true};
    if (creates || statement[0].isAny({u"ALTER", u"GRANT", u"REVOKE", u"COMMENT"}))
        return {Tr::tr("On SQLite, only views, triggers and virtual tables can be declared, and this is %1.")
                    .arg(beginning(creates || statement[0].is(u"ALTER") ? 2 : 1)),
                statement.all(), true};
    return {Tr::tr("%1 does not define an object. Put it in a migration, or remove it.").arg(beginning(1)),
            statement.all()};
}

std::optional<StatementFault> faultOfName(const Tokens &statement, const ObjectHead &head) {
    const Span name{head.name, head.name + 1};
    const bool isQualified = statement[head.name - 1].is(u".");
    const QString database = isQualified ? statement[head.name - 2].value() : u"main"_s;
    if (head.isTemporary || sameName(database, u"temp"))
        return {{Tr::tr("A temporary object ends with its connection, so it cannot be declared. Remove TEMP."), name}};
    if (!sameName(database, u"main"))
        return {{Tr::tr("SQLite has no namespaces, so there can be no %1. Name the object without it.").arg(database),
                 {head.name - 2, head.name + 1},
                 true}};
    if (isInternalName(statement[head.name].value()))
        return {{Tr::tr("Names that begin with _mortise_ are Mortise's own. Choose another."), name}};
    return std::nullopt;
}

/// A body in dollar quotes holds semicolons, which SQLite takes for the ends of statements.
bool hidesItsEnd(const Tokens &statement) {
    static const QRegularExpression dollarQuote(uR"(\$\w*\$)"_s);
    return statement.sql().contains(dollarQuote);
}

class BlockReader {
public:
    ObjectReading run(const QList<SqlBlock> &blocks) {
        for (const SqlBlock &block : blocks) {
            if (block.engine.isEmpty() || block.engine == engineName)
                read(block);
        }
        if (const std::optional<ObjectReading::Problem> cycle = cycleAmong(m_reading.objects))
            m_reading.problems << *cycle;
        return m_reading;
    }

private:
    void read(const SqlBlock &block) {
        const Tokens tokens(block.sql);
        m_place = block.range;
        for (Span span; span.first < tokens.size(); span.first = span.end + 1) {
            span.end = statementEnd(tokens, span.first);
            if (span.size() == 0)
                continue;
            const Tokens statement(tokens.text(span));
            const std::optional<ObjectHead> head = readHead(statement);
            const std::optional<StatementFault> fault =
                head ? faultOf(statement, *head) : faultOfOtherStatement(statement);
            const Span shown = fault ? Span{span.first + fault->span.first, span.first + fault->span.end} : span;
            moveTo(block, tokens[shown.first].begin, tokens[std::min(shown.end, span.end) - 1].end());
            if (!fault) {
                add(objectOf(statement, *head));
                continue;
            }
            const QString hint = fault->maySuitPostgres && block.engine.isEmpty()
                                     ? u' ' + Tr::tr("If it is for PostgreSQL alone, mark it with @@sql(postgres).")
                                     : QString();
            m_reading.problems << ObjectReading::Problem{fault->message + hint, m_place};
            if (hidesItsEnd(statement))
                return;
        }
    }

    std::optional<StatementFault> faultOf(const Tokens &statement, const ObjectHead &head) {
        if (std::optional<StatementFault> fault = faultOfName(statement, head))
            return fault;
        return m_parser.faultOf(statement, head);
    }

    /// Forwards only, so that the lines of a long block are counted once.
    void moveTo(const SqlBlock &block, qsizetype begin, qsizetype end) {
        const QStringView passed = QStringView(block.sql).first(begin).sliced(m_place.begin - block.range.begin);
        const qsizetype lineEnd = passed.lastIndexOf(u'\n');
        m_place.line += int(passed.count(u'\n'));
        m_place.column = int(lineEnd < 0 ? m_place.column + passed.size() : passed.size() - lineEnd);
        m_place.begin = block.range.begin + int(begin);
        m_place.end = block.range.begin + int(end);
    }

    void add(SchemaObject object) {
        const QString identity = identityOf(object.key);
        if (const auto first = m_declared.constFind(identity); first != m_declared.cend()) {
            m_reading.problems << ObjectReading::Problem{
                Tr::tr("The %1 %2 is declared twice: its name is also used at %3. Remove or rename one of them.")
                    .arg(kindLabel(object.key.kind), ownNameOf(object.key), placeOf(*first)),
                m_place};
            return;
        }
        m_declared.insert(identity, m_place);
        object.engine = engineName;
        object.origin.range = m_place;
        m_reading.objects << object;
    }

    StatementParser m_parser;
    ObjectReading m_reading;
    QHash<QString, SourceRange> m_declared;
    SourceRange m_place;
};

} // namespace

ObjectReading readDeclaredObjects(const QList<SqlBlock> &blocks) {
    return blocks.isEmpty() ? ObjectReading() : BlockReader().run(blocks);
}

QString placeOf(const SourceRange &range) {
    return u"%1:%2"_s.arg(range.file, QString::number(range.line));
}

} // namespace mortise::sqlite
