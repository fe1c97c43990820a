#include "core/sqlite/statement_head.h"

#include "core/base/tr.h"

namespace mortise::sqlite {
namespace {

class StatementHeadReader {
public:
    StatementHeadReader(const Tokens &tokens, Span span) : m_tokens(tokens), m_at(span.first), m_end(span.end) {}

    StatementHead read() {
        using enum StatementHead::Verb;
        if (take({u"WITH"}))
            skipCommonTables();
        if (take({u"SELECT", u"VALUES"})) {
            m_head.verb = Select;
        } else if (take({u"REPLACE"})) {
            m_head.onConflict = u"replace"_s;
            readRowWrite(Insert);
        } else if (take({u"INSERT"})) {
            readRowWrite(Insert);
        } else if (take({u"UPDATE"})) {
            readRowWrite(Update);
        } else if (take({u"DELETE"})) {
            readRowWrite(Delete);
        } else if (take({u"CREATE"})) {
            readCreate();
        } else if (take({u"DROP"})) {
            readObjectName(m_tokens[m_at++].is(u"TABLE") ? DropTable : DropObject);
        } else if (take({u"ALTER"}) && take({u"TABLE"})) {
            readAlter();
        } else if (take({u"PRAGMA"})) {
            readName(Pragma);
        }
        return m_head;
    }

private:
    bool take(std::initializer_list<QStringView> words) {
        const bool isNext = m_at < m_end && m_tokens[m_at].isAny(words);
        m_at += isNext ? 1 : 0;
        return isNext;
    }

    /// Each ends in parentheses, and only its list of columns is followed by AS.
    void skipCommonTables() {
        while (m_at < m_end && (!m_tokens[m_at - 1].is(u")") || m_tokens[m_at].isAny({u",", u"AS"})))
            m_at = m_tokens.skip(m_at);
    }

    void readName(StatementHead::Verb verb) {
        m_at += m_tokens[m_at + 1].is(u".") ? 2 : 0;
        m_head.verb = verb;
        m_head.name = m_tokens[m_at++].value();
        m_head.rest = m_at;
    }

    void readObjectName(StatementHead::Verb verb) {
        if (m_tokens[m_at].is(u"IF") && m_tokens[m_at + 1].isAny({u"NOT", u"EXISTS"}))
            m_at += m_tokens[m_at + 1].is(u"NOT") ? 3 : 2;
        readName(verb);
    }

    void readRowWrite(StatementHead::Verb verb) {
        if (take({u"OR"}))
            m_head.onConflict = folded(m_tokens[m_at++].value());
        take({u"INTO", u"FROM"});
        readName(verb);
    }

    void readCreate() {
        using enum StatementHead::Verb;
        const bool isVirtual = take({u"VIRTUAL"});
        take({u"TEMP", u"TEMPORARY", u"UNIQUE"});
        const Token &kind = m_tokens[m_at++];
        if (kind.is(u"TABLE"))
            readObjectName(isVirtual ? CreateVirtualTable : CreateTable);
        else
            readObjectName(kind.is(u"INDEX") ? CreateIndex : CreateObject);
    }

    void readAlter() {
        using enum StatementHead::Verb;
        readName(AlterOther);
        const Token &action = m_tokens[m_at++];
        if (action.is(u"RENAME") && take({u"TO"})) {
            m_head.verb = RenameTable;
            m_head.newName = m_tokens[m_at].value();
        } else if (action.isAny({u"ADD", u"DROP", u"RENAME"}) && !take({u"CONSTRAINT", u"CHECK"})) {
            take({u"COLUMN"});
            m_head.verb = action.is(u"ADD") ? AddColumn : action.is(u"DROP") ? DropColumn : RenameColumn;
            m_head.column = m_tokens[m_at].value();
            if (m_head.verb == RenameColumn)
                m_head.newName = m_tokens[m_at + 2].value();
        }
    }

    const Tokens &m_tokens;
    qsizetype m_at;
    qsizetype m_end;
    StatementHead m_head;
};

} // namespace

StatementHead statementHead(const Tokens &tokens, Span statement) {
    return StatementHeadReader(tokens, statement).read();
}

} // namespace mortise::sqlite
