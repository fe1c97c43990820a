#include "core/language/reading/fact_reader.h"

#include "core/language/annotation_text.h"
#include "core/language/fact_annotations.h"
#include "core/language/reading/arguments.h"
#include "core/model/settings.h"

namespace mortise::reading {
namespace {

class FactReader {
public:
    FactReader(Context &context, const FoundAnnotation &found)
        : m_context(context), m_found(found), m_arguments(context, found) {}

    QString value() {
        if (factKindOf(m_found.id()) == ObjectKind::Comment)
            return commentText();
        addParameters(m_arguments.first());
        for (const AnnotationOption &option : m_found.syntax.info->options)
            addOption(option);
        const AnnotationId id = m_found.id();
        if ((id == AnnotationId::ReplicaIdentity || id == AnnotationId::Cluster) && m_settings.size() != 1)
            m_context.report.error(m_found.range(), Tr::tr("%1 takes exactly one argument, as in %2.")
                                                        .arg(m_found.syntax.info->name, m_found.syntax.info->synopsis));
        if (!m_settings.contains(u"off"_s) && (id == AnnotationId::RowSecurity || id == AnnotationId::Unlogged))
            m_settings.insert(id == AnnotationId::Unlogged ? u"unlogged"_s : u"on"_s, {});
        m_settings.remove(u"off"_s);
        m_settings.remove(u"default"_s);
        return settingsText(m_settings, m_found.in(m_arguments.first()).toString());
    }

private:
    QString commentText() const {
        const QStringView written = m_found.in(m_arguments.first());
        const QString text = readName(written).value_or(composed(written));
        if (text.contains(QChar::Null))
            m_context.report.error(m_found.range(), Tr::tr("A comment cannot hold a zero character."));
        return text;
    }

    void addParameters(TextSpan list) {
        for (const QString &parameter : m_arguments.parameters(list))
            m_settings.insert(parameter.section(u'=', 0, 0), parameter.section(u'=', 1));
    }

    void addOption(const AnnotationOption &option) {
        const TextSpan span = m_arguments.option(option.key);
        if (option.kind == ArgumentKind::Flag && m_arguments.flag(option.key))
            m_settings.insert(option.key, {});
        else if (option.kind == ArgumentKind::Flag || span.isEmpty())
            return;
        else if (option.kind == ArgumentKind::Settings)
            addParameters(span);
        else if (option.kind == ArgumentKind::Choice)
            m_settings.insert(option.key, option.choices.value(m_arguments.choice(option.key)));
        else if (option.kind == ArgumentKind::Number)
            m_settings.insert(option.key, number(option.key, span));
        else
            m_settings.insert(option.key, m_arguments.name(span).text);
    }

    QString number(const QString &key, TextSpan span) const {
        bool isNumber = false;
        const qint64 value = m_found.in(span).toLongLong(&isNumber);
        if (!isNumber)
            m_context.report.error(m_found.range(span), Tr::tr("The option %1 takes a whole number.").arg(key));
        else if (value == 0 && (key == u"increment" || key == u"cache"))
            m_context.report.error(m_found.range(span), Tr::tr("The option %1 cannot be zero.").arg(key));
        return QString::number(value);
    }

    Context &m_context;
    const FoundAnnotation &m_found;
    Arguments m_arguments;
    SettingMap m_settings;
};

void checkIndexOfFact(Context &context, const Table &table, const SchemaObject &fact) {
    QStringList names;
    for (const Index &index : table.indexes)
        names << index.name;
    if (const Constraint *key = table.primaryKey())
        names << key->name;
    if (const QString name = settingsOf(fact).value(u"index"_s); !name.isEmpty() && !names.contains(name))
        context.report.warning(fact.origin.range,
                               Tr::tr("%1 declares no index %2, so the database must have it.").arg(table.model, name));
}

} // namespace

SchemaObject readFact(Context &context, const FoundAnnotation &found) {
    SchemaObject fact{.key = {factKindOf(found.id()).value_or(ObjectKind::Comment)},
                      .value = FactReader(context, found).value(),
                      .origin = {found.range()}};
    context.droppedByAtomo(fact.origin, found.range(), found.syntax.info->name);
    return fact;
}

QList<SchemaObject> placeFacts(QList<SchemaObject> facts, const ObjectKey &subject) {
    for (SchemaObject &fact : facts) {
        const ObjectKind kind = fact.key.kind;
        fact.key =
            factsOf(kind).space == NameSpace::Attachment ? subject.attachment(kind) : ObjectKey{kind, subject.name};
    }
    return facts;
}

void checkFacts(Context &context, const Table &table, const QList<SchemaObject> &facts) {
    for (const SchemaObject &fact : facts) {
        const ObjectKind kind = fact.key.kind;
        if (kind == ObjectKind::ReplicaIdentity || kind == ObjectKind::Clustering)
            checkIndexOfFact(context, table, fact);
        const Column *column = kind == ObjectKind::SequenceOptions ? table.column(fact.key.member) : nullptr;
        if (column && column->identity == Identity::None)
            context.report.error(
                fact.origin.range,
                Tr::tr("%1 has no sequence of its own. Give it @identity or @serial.").arg(column->field));
    }
}

} // namespace mortise::reading
