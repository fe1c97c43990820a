#pragma once

#include "core/postgres/objects/forms/known_names.h"
#include "core/postgres/objects/forms/query_scope.h"
#include "core/postgres/raw_tree.h"

namespace mortise::postgres {

/// Gives a query a form in which what the server would add to it is spelt out: each column's source, the names of the
/// results and implicit casts. It changes only what it is sure of and copies the rest, so queries with the same form
/// mean the same, while some that mean the same have different forms.
class FormWriter {
public:
    explicit FormWriter(const KnownNames &names) : m_names(names) {}

    /// Of a SelectStmt. Nothing if it has a part that could change the meaning of the rest.
    std::optional<QByteArray> formOf(RawNode select);

private:
    struct Query {
        QByteArray body; ///< without the names of its results, which count for nothing in a later branch of a UNION
        QList<QueryOutput> outputs;
        QByteArray form() const;
    };
    /// What a bare name means first.
    enum class Precedence { Outputs, Sources };

    // In query_forms.cpp.
    Query query(RawNode select, const QueryScope *outer);
    Query branches(RawNode select, const QueryScope &scope);
    QByteArray namedQueries(RawNode with, QueryScope &scope);
    QByteArray source(RawNode item, QueryScope &scope);
    QByteArray relation(RawNode rangeVar, QueryScope &scope);
    QString addSource(QuerySource added, QueryScope &scope);
    QByteArray join(RawNode joined, QueryScope &scope);
    QList<QueryOutput> outputs(RawNode targets, const QueryScope &scope);
    QByteArray clause(RawNode member, const QueryScope &scope, const QList<QueryOutput> &outputs);
    QByteArray key(RawNode item, const QueryScope &scope, const QList<QueryOutput> &outputs, Precedence precedence);

    // In expression_forms.cpp.
    Term term(RawNode node, const QueryScope &scope);
    QList<Term> terms(RawNode list, const QueryScope &scope);
    Term termOfKind(RawNode node, const QueryScope &scope);
    QByteArray copy(RawNode node, const QueryScope &scope, std::string_view without = {});
    Term cast(RawNode node, const QueryScope &scope);
    Term operation(RawNode node, const QueryScope &scope);
    Term applied(const QStringList &name, Term left, Term right) const;
    std::optional<Term> listTest(const QStringList &name, Term left, const QList<Term> &items) const;
    Term call(RawNode node, const QueryScope &scope);
    Term choice(RawNode node, const QueryScope &scope);
    Term subquery(RawNode node, const QueryScope &scope);

    /// Counts a level of nesting while it lives, and gives up before the stack could run out.
    class Nesting {
    public:
        explicit Nesting(FormWriter &writer) : m_writer(writer) {
            constexpr int deepest = 200;
            m_writer.require(++m_writer.m_depth <= deepest);
        }
        ~Nesting() { --m_writer.m_depth; }
        Q_DISABLE_COPY_MOVE(Nesting)

    private:
        FormWriter &m_writer;
    };
    void require(bool condition) { m_isSure = m_isSure && condition; }

    const KnownNames &m_names;
    bool m_isSure = true;
    bool m_renamesSource = false;
    bool m_copiesReference = false;
    int m_depth = 0;
};

} // namespace mortise::postgres
