#include "tests/database/evolving_objects.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"

#include <algorithm>

namespace mortise::test::evolution {
namespace {

struct ShownField {
    int id = 0;
    QString name; ///< quoted
};

QString nameOf(const Object &object) {
    return (object.id % 3 == 0 ? u"\"Object %1\""_s : u"object_%1"_s).arg(object.id);
}

/// The statements of one object.
class ObjectWriter {
public:
    ObjectWriter(const Object &object, const Objects &objects, const Design &design, Engine engine)
        : m_object(object), m_objects(objects), m_design(design), m_onPostgres(engine == Engine::Postgres),
          m_name(nameOf(object)), m_number(QString::number(object.number)), m_fields(fieldsUsedBy(object)) {
        if (object.model > 0)
            m_table = quoted(design.model(object.model)->table);
        m_source = object.view > 0 ? nameOf(*objects.find(object.view)) : m_table;
    }

    QStringList statements() {
        using enum Object::Kind;
        if (m_object.kind == View)
            add(u"CREATE VIEW %1 AS %2"_s.arg(m_name, query()), u"VIEW"_s);
        else if (m_object.kind == MaterializedView)
            m_onPostgres ? writeMaterializedView() : writeFullTextIndex();
        else if (m_object.kind == Trigger)
            writeTrigger();
        else if (m_onPostgres)
            writePostgresKind();
        return m_statements;
    }

private:
    bool hasForm(int divisor, int remainder = 0) const { return m_object.form % divisor == remainder; }

    static QString shownName(const Object &view, const ShownField &field) {
        return view.form % 2 == 0 ? u"f%1"_s.arg(field.id) : field.name;
    }

    /// Under the names that they have in its table or view.
    QList<ShownField> fieldsUsedBy(const Object &object) const {
        QList<ShownField> offered;
        if (const Object *view = m_objects.find(object.view)) {
            for (const ShownField &field : fieldsUsedBy(*view))
                offered << ShownField{field.id, shownName(*view, field)};
        } else if (object.model > 0) {
            for (const Field &field : m_design.model(object.model)->fields)
                offered << ShownField{field.id, quoted(field.column)};
        }
        QList<ShownField> used;
        for (const int id : object.fields) {
            if (const auto found = std::ranges::find(offered, id, &ShownField::id); found != offered.end())
                used << *found;
        }
        return used;
    }

    QString column() const { return m_fields.isEmpty() ? u"id"_s : m_fields.first().name; }

    /// The row's id, passed through the function that the object uses.
    QString score(const QString &id) const {
        const Object *function = m_onPostgres ? m_objects.find(m_object.function) : nullptr;
        return function ? u"%1(%2)"_s.arg(nameOf(*function), id) : id;
    }

    QString numberType() const {
        const Object *domain = m_onPostgres ? m_objects.find(m_object.domain) : nullptr;
        return domain ? nameOf(*domain) : u"bigint"_s;
    }

    QString query() const {
        QStringList results{u"id"_s, u"CAST(%1 AS %2) AS score"_s.arg(score(u"id"_s), numberType())};
        for (const ShownField &field : m_fields) {
            const QString shown = shownName(m_object, field);
            results << (shown == field.name ? shown : field.name + u" AS "_s + shown);
        }
        return u"SELECT %1 FROM %2 WHERE id > %3%4"_s.arg(results.join(u", "_s), m_source, m_number,
                                                          hasForm(3) ? u" OR %1 IS NULL"_s.arg(column()) : QString());
    }

    void comment(const QString &subject) {
        if (m_onPostgres && m_object.comment > 0)
            m_statements << u"COMMENT ON %1 IS 'It''s remark %2; no more'"_s.arg(subject,
                                                                                 QString::number(m_object.comment));
    }

    void grant(const QString &subject, const QStringList &privileges) {
        if (m_onPostgres && m_object.grant > 0)
            m_statements << u"GRANT %1 ON %2 TO %3%4"_s.arg(privileges.value(m_object.grant - 1, privileges.first()),
                                                            subject, readerRole,
                                                            m_object.grant == 3 ? u" WITH GRANT OPTION"_s : QString());
    }

    void add(const QString &statement, const QString &relationKind) {
        m_statements << statement;
        comment(relationKind + u' ' + m_name);
        grant(m_name, {u"SELECT"_s, u"SELECT (id), UPDATE"_s});
    }

    void writeMaterializedView() {
        add(u"CREATE MATERIALIZED VIEW %1 AS %2"_s.arg(m_name, query()), u"MATERIALIZED VIEW"_s);
        if (!hasForm(3))
            m_statements << u"CREATE %1INDEX object_%2_by ON %3 (id%4)"_s.arg(
                hasForm(3, 1) ? u"UNIQUE "_s : QString(), QString::number(m_object.id), m_name,
                m_fields.isEmpty() ? QString() : u", "_s + shownName(m_object, m_fields.first()));
    }

    void writeFullTextIndex() {
        m_statements << u"CREATE VIRTUAL TABLE %1 USING fts5(%2, content=%3, content_rowid=id, prefix=%4)"_s.arg(
            m_name, column(), m_source, QString::number(m_object.number + 1));
    }

    void writeTrigger() {
        const bool isOnView = m_object.view > 0;
        const QString event = hasForm(2) ? u"INSERT"_s : isOnView ? u"UPDATE"_s : u"UPDATE OF "_s + column();
        const QString moment = isOnView ? u"INSTEAD OF"_s : hasForm(4) ? u"BEFORE"_s : u"AFTER"_s;
        const QString condition = isOnView || hasForm(4)
                                      ? QString()
                                      : u" WHEN (NEW.%1 IS NOT NULL AND %2 > 0)"_s.arg(column(), score(u"NEW.id"_s));
        const QString start =
            u"CREATE TRIGGER %1 %2 %3 ON %4 FOR EACH ROW%5 "_s.arg(m_name, moment, event, m_source, condition);
        if (!m_onPostgres) {
            m_statements << start +
                                u"BEGIN SELECT NEW.%1, count(*) + %2 FROM %3; END"_s.arg(column(), m_number, m_table);
            return;
        }
        const QString function = u"object_%1_run"_s.arg(m_object.id);
        m_statements << u"CREATE FUNCTION %1() RETURNS trigger LANGUAGE plpgsql AS $$BEGIN RETURN NEW; END$$"_s.arg(
                            function)
                     << start + u"EXECUTE FUNCTION %1('%2')"_s.arg(function, m_number);
        if (!isOnView && hasForm(5, 1))
            m_statements << u"ALTER TABLE %1 DISABLE TRIGGER %2"_s.arg(m_table, m_name);
        comment(u"TRIGGER %1 ON %2"_s.arg(m_name, m_source));
    }

    void writeFunction() {
        const QString value = u"%1 + %2"_s.arg(score(u"$1"_s), m_number);
        const QString body =
            hasForm(3)
                ? u"LANGUAGE sql STABLE BEGIN ATOMIC SELECT %1 + count(%2) FROM %3; END"_s.arg(value, column(), m_table)
            : hasForm(3, 1) ? u"LANGUAGE sql STABLE RETURN "_s + value
                            : u"LANGUAGE plpgsql STRICT AS $$BEGIN RETURN $1 + %1; END$$"_s.arg(m_number);
        const QString signature = u"FUNCTION %1(%2)"_s.arg(m_name, numberType());
        m_statements << u"CREATE FUNCTION %1(%2 %3) RETURNS %4 %5"_s.arg(
            m_name, hasForm(4) ? u"given"_s : u"taken"_s, numberType(), hasForm(2) ? u"bigint"_s : u"integer"_s, body);
        comment(signature);
        grant(signature, {u"EXECUTE"_s});
        if (m_object.grant == 2)
            m_statements << u"REVOKE ALL ON %1 FROM PUBLIC"_s.arg(signature);
    }

    void writePolicy() {
        const QString test = u"(%1 IS NULL OR %2 > %3)"_s.arg(column(), score(u"id"_s), m_number);
        m_statements << u"CREATE POLICY %1 ON %2 AS %3 FOR %4 TO %5 USING %6"_s.arg(
            m_name, m_table, hasForm(4) ? u"RESTRICTIVE"_s : u"PERMISSIVE"_s, hasForm(2) ? u"SELECT"_s : u"UPDATE"_s,
            hasForm(3) ? u"PUBLIC"_s : QString(readerRole), hasForm(2) ? test : test + u" WITH CHECK (id > 0)"_s);
        comment(u"POLICY %1 ON %2"_s.arg(m_name, m_table));
    }

    void writeDomain() {
        m_statements << u"CREATE DOMAIN %1 AS bigint%2%3%4"_s.arg(
            m_name, hasForm(2) ? u" DEFAULT "_s + m_number : QString(), hasForm(4, 1) ? u" NOT NULL"_s : QString(),
            hasForm(3) ? QString() : u" CHECK (VALUE > -1 - %1)"_s.arg(m_number));
        comment(u"DOMAIN "_s + m_name);
        grant(u"DOMAIN "_s + m_name, {u"USAGE"_s});
    }

    void writeSequence() {
        m_statements << u"CREATE SEQUENCE %1 AS %2 INCREMENT BY %3%4"_s.arg(
            m_name, hasForm(2) ? u"integer"_s : u"bigint"_s, QString::number(m_object.number + 1),
            hasForm(3) ? u" MAXVALUE 1000 CYCLE"_s : QString());
        comment(u"SEQUENCE "_s + m_name);
        grant(u"SEQUENCE "_s + m_name, {u"USAGE"_s, u"SELECT, UPDATE"_s});
    }

    void writeTableFacts() {
        if (hasForm(2))
            m_statements << u"ALTER TABLE %1 ENABLE ROW LEVEL SECURITY"_s.arg(m_table);
        comment(hasForm(3) ? u"TABLE "_s + m_table : u"COLUMN %1.%2"_s.arg(m_table, column()));
        grant(m_table, {u"SELECT, INSERT"_s, u"SELECT (%1)"_s.arg(column())});
    }

    void writePostgresKind() {
        using enum Object::Kind;
        if (m_object.kind == Function)
            writeFunction();
        else if (m_object.kind == Policy)
            writePolicy();
        else if (m_object.kind == Domain)
            writeDomain();
        else if (m_object.kind == Sequence)
            writeSequence();
        else
            writeTableFacts();
    }

    const Object &m_object;
    const Objects &m_objects;
    const Design &m_design;
    bool m_onPostgres;
    QString m_name;
    QString m_number;
    QList<ShownField> m_fields;
    QString m_table;
    QString m_source; ///< its view, or else its table
    QStringList m_statements;
};

} // namespace

const Object *Objects::find(int id) const {
    const auto found = std::ranges::find(all, id, &Object::id);
    return found == all.end() ? nullptr : &*found;
}

QStringList Objects::statements(const Design &design, Engine engine) const {
    QStringList list;
    for (const Object &object : all)
        list << ObjectWriter(object, *this, design, engine).statements();
    return list;
}

QString Objects::text(const Design &design, Engine engine) const {
    QString sql;
    for (const Object &object : all) {
        if (const QStringList own = ObjectWriter(object, *this, design, engine).statements(); !own.isEmpty())
            sql.prepend(own.join(u";\n"_s) + u";\n"_s);
    }
    return u"// @@manage(all)\n\n// @@sql\nexport const objects = String.raw`\n%1`\n"_s.arg(sql);
}

} // namespace mortise::test::evolution
