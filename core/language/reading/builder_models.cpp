#include "core/language/reading/annotation_reader.h"
#include "core/language/reading/atomo.h"
#include "core/language/reading/builder_fields.h"
#include "core/language/reading/shapes.h"
#include "core/language/reading/stages.h"
#include "core/language/reading/values.h"

namespace mortise::reading {
namespace {

/// Other libraries have a model() too, so it takes one call with fields to show that a file means this one.
QList<Call> modelCalls(const Declaration &constant, bool isKnownBuilder = false) {
    const SourceFile &file = *constant.file;
    const QList<Call> calls = callChain(file, constant.node.field("value"));
    const Call root = calls.value(0);
    // A call elsewhere is that of another constant, which this one only uses.
    if (root.name != u"model" || !constant.node.span().touches(root.span.begin))
        return {};
    const bool hasFields = propertyOf(file, valueBehind(file, root.arguments.value(1)), u"fields") ||
                           std::ranges::any_of(calls, [](const Call &call) { return call.name == u"field"; });
    return hasFields || isKnownBuilder || file.importsAtomo ? calls : QList<Call>();
}

class BuilderModelReader {
public:
    BuilderModelReader(Context &context, const Declaration &constant)
        : m_context(context), m_file(*constant.file), m_constant(constant), m_model(modelOf(constant)) {}

    void read(const QList<Call> &calls) {
        const Call &root = calls.first();
        m_model.tableName = {stringAt(root.arguments.value(0), root).name};
        for (const SyntaxNode argument : root.arguments)
            warnOfConstant(m_context, m_file, argument);
        const SyntaxNode options = valueBehind(m_file, root.arguments.value(1));
        const SyntaxNode fields = propertyOf(m_file, options, u"fields");
        const bool isChained = !fields && calls.size() > 1;
        if (isChained) {
            readChain(calls);
        } else if (fields.is("object")) {
            readFields(fields, 0);
            readConstraints(propertyOf(m_file, options, u"constraints"));
            reportUnreadOptions(options);
        } else {
            m_context.report.error(m_file.range(root.span),
                                   Tr::tr("model() needs an object with \"fields\" as its second argument."));
        }
        readComments();
        m_model.fields.removeIf([](const FieldDraft &field) { return field.noColumn; });
        if (isChained)
            addMissingId();
        checkKey();
        if (!m_model.ignored)
            m_context.draft.models << std::move(m_model);
    }

private:
    Mention stringAt(SyntaxNode written, const Call &call) {
        const SyntaxNode node = valueBehind(m_file, written);
        const QString text = stringValue(node).value_or(QString());
        if (text.isEmpty())
            m_context.report.error(m_file.range(call.span), Tr::tr("%1() needs a string.").arg(call.name));
        return {text, m_file.range(node)};
    }

    /// Atomo's models have more keys than Mortise reads, so only a near miss is reported.
    void reportUnreadOptions(SyntaxNode options) {
        const QStringList known{u"constraints"_s};
        for (const SyntaxNode item : options.items()) {
            const SyntaxNode key = item.field("key");
            const QString name = nameOf(key);
            if (name == u"fields" || name == u"constraints")
                warnOfConstant(m_context, m_file, item.field("value"));
            else if (item.is("spread_element") &&
                     propertyOf(m_file, valueBehind(m_file, item.firstItem()), u"constraints"))
                m_context.report.warning(m_file.range(item),
                                         Tr::tr("The constraints in a spread have no effect. List them in the model."));
            else if (!nearestName(name, known).isEmpty())
                m_context.report.unknown(m_file.range(key),
                                         Tr::tr("model() has no option %1, so it has no effect.").arg(name), name,
                                         known, Diagnostic::Severity::Warning);
        }
    }

    void addField(const Mention &name, SyntaxNode value, TextSpan span, SyntaxNode member) {
        if (std::optional<FieldDraft> field = readBuilderField(m_context, m_file, name, value, span)) {
            if (member.begin() >= m_constant.statement.begin() && member.end() <= m_constant.statement.end() &&
                (m_members.isEmpty() || m_members.last().end() <= member.begin())) {
                m_members << member;
                m_positions << m_model.fields.size();
            }
            m_model.fields << std::move(*field);
        } else {
            m_model.droppedFields << name.name;
        }
    }

    void readFields(SyntaxNode object, int depth) {
        for (const SyntaxNode item : object.items()) {
            if (!item.is("spread_element")) {
                const SyntaxNode key = item.is("pair") ? item.field("key") : item;
                addField({nameOf(key), m_file.range(key)}, item.is("pair") ? item.field("value") : item, item.span(),
                         item);
                continue;
            }
            const SyntaxNode shared = valueBehind(m_file, item.firstItem());
            if (!shared.is("object") || depth > SyntaxTree::maxNesting || m_spread.contains(shared.begin())) {
                m_context.report.error(
                    m_file.range(item),
                    Tr::tr("Only an object constant of this file can be spread here, and only once."));
                continue;
            }
            m_spread << shared.begin();
            const qsizetype first = m_model.fields.size();
            readFields(shared, depth + 1);
            for (qsizetype i = first; i < m_model.fields.size(); ++i)
                m_context.droppedByAtomo(m_model.fields[i].column.origin, m_file.range(item), item.text().toString());
        }
    }

    void readChain(const QList<Call> &calls) {
        m_context.report.warning(
            m_file.range(calls.first().span),
            Tr::tr("Atomo rejects the chained form model(…).field(…). Write model('table', { fields: { … } }) "
                   "to use this file with Atomo."));
        if (m_context.isAtomo())
            m_model.table.origin.note = Context::atomoNote();
        for (const Call &call : calls) {
            const SyntaxNode first = call.arguments.value(0);
            if (call.name == u"field")
                addField(stringAt(first, call), call.arguments.value(1), call.span, first.parent());
            else if (call.name == u"constraints")
                readConstraints(valueBehind(m_file, first));
        }
    }

    /// The chained form never lists its key.
    void addMissingId() {
        const auto isKey = [](const FieldDraft &field) { return field.isBuilderId || field.column.field == u"id"; };
        if (m_model.noKey || std::ranges::any_of(m_model.fields, isKey))
            return;
        FieldDraft id{.nameRange = m_model.nameRange, .type = {SqlType::Kind::Text}, .columnName = {u"id"_s}};
        id.column.origin.range = m_model.nameRange;
        m_model.fields.prepend(id);
    }

    void checkKey() {
        if (!m_context.isAtomo())
            return;
        int keys = 0;
        for (const FieldDraft &field : std::as_const(m_model.fields)) {
            if ((field.isBuilderId || field.column.field == u"id") && ++keys == 2)
                m_context.report.error(
                    field.nameRange,
                    Tr::tr("%1 has two keys: in Atomo, both .id() and the name id make one.").arg(m_constant.name));
        }
    }

    void readComments() {
        AttachedAnnotations attached = attachAnnotations(m_context, m_constant, m_members);
        const auto unseen = [](QList<FoundAnnotation> annotations) {
            for (FoundAnnotation &found : annotations)
                found.atomoSeesIt = false;
            return annotations;
        };
        for (qsizetype i = 0; i < m_members.size(); ++i)
            applyAnnotations(m_context, unseen(attached.ofMember[i]), m_model.fields[m_positions[i]]);
        applyAnnotations(m_context, unseen(attached.ofDeclaration), m_model);
    }

    void readConstraints(SyntaxNode list) {
        if (list && !list.is("array"))
            m_context.report.error(m_file.range(list),
                                   Tr::tr("constraints must be a list of unique(), index() and check()."));
        for (const SyntaxNode item : list.is("array") ? list.items() : QList<SyntaxNode>()) {
            const QList<Call> calls = callChain(m_file, item);
            const Call root = calls.value(0);
            EntryDraft entry{.origin = {m_file.range(item)}};
            if (root.name == u"check") {
                entry.kind = EntryDraft::Kind::Check;
                entry.constraint.expression.sql = sqlOf(root, entry);
                m_model.entries << entry;
                if (calls.size() > 1)
                    m_context.report.error(
                        m_file.range(calls[1].span),
                        Tr::tr("check() takes no .%1(). Put the whole condition in its SQL.").arg(calls[1].name));
            } else if (root.name == u"unique" || root.name == u"index") {
                readIndex(calls, entry);
            } else {
                m_context.report.unknown(calls.isEmpty() ? entry.origin.range : m_file.range(root.nameSpan),
                                         Tr::tr("constraints must be a list of unique(), index() and check()."),
                                         root.name, {u"unique"_s, u"index"_s, u"check"_s});
            }
        }
    }

    void readIndex(const QList<Call> &calls, EntryDraft &entry) {
        const Call &root = calls.first();
        entry.index.unique = root.name == u"unique";
        const SyntaxNode list = valueBehind(m_file, root.arguments.value(0));
        for (const SyntaxNode field : list.is("array") ? list.items() : root.arguments)
            entry.keys << KeyDraft{stringAt(field, root)};
        for (const Call &call : calls.sliced(1)) {
            if (call.name == u"where" && !entry.index.predicate.isEmpty())
                m_context.report.error(m_file.range(call.span), Tr::tr("%1 is given twice.").arg(u".where()"_s));
            else if (call.name == u"where")
                entry.index.predicate.sql = sqlOf(call, entry);
            else
                m_context.report.unknown(m_file.range(call.nameSpan), Tr::tr("An index takes only .where()."),
                                         call.name, {u"where"_s});
        }
        if (entry.keys.isEmpty())
            m_context.report.warning(entry.origin.range, Tr::tr("The list of %1 is empty.").arg(root.name + u"()"_s));
        else
            m_model.entries << entry;
    }

    QString sqlOf(const Call &call, EntryDraft &entry) {
        const SyntaxNode written = call.arguments.value(0);
        const Mention sql = stringAt(written, call);
        if (!sql.name.isEmpty())
            entry.fragments << FragmentDraft{sql.name, sql.range};
        if (m_context.isAtomo() && (!written.is("string") || written.child("escape_sequence"))) {
            entry.origin.note = Context::atomoNote();
            m_context.report.warning(sql.range,
                                     Tr::tr("Atomo reads SQL correctly only from a quoted string with no backslash. "
                                            "Mortise applies it as it is meant."));
        }
        return sql.name;
    }

    Context &m_context;
    const SourceFile &m_file;
    const Declaration &m_constant;
    ModelDraft m_model;
    QList<SyntaxNode> m_members;  ///< the fields that are written in the model's own statement
    QList<qsizetype> m_positions; ///< of those among the model's fields
    QSet<int> m_spread;
};

} // namespace

bool usesBuilder(const SourceFile &file) {
    return std::ranges::any_of(file.declarations(SourceFile::Space::Values),
                               [](const Declaration &constant) { return !modelCalls(constant).isEmpty(); });
}

void readBuilderModels(Context &context) {
    for (const SourceFile *file : context.isAtomo() ? QList{&context.modules.main()} : context.modules.wholeFiles()) {
        const bool isKnownBuilder = usesBuilder(*file);
        for (const Declaration &constant : file->declarations(SourceFile::Space::Values)) {
            if (callsDefineModel(*file, constant))
                context.report.error(constant.nameRange(),
                                     Tr::tr("A file cannot use both defineModel and model(). Keep to one of them."));
            const QList<Call> calls = modelCalls(constant, isKnownBuilder);
            if (calls.isEmpty())
                continue;
            for (const Declaration &again : constant.laterParts)
                context.report.error(again.nameRange(), Tr::tr("%1 is declared twice.").arg(again.name));
            if (context.isAtomo() && !constant.exported)
                context.report.warning(constant.nameRange(),
                                       Tr::tr("%1 is not exported, so Atomo makes no table of it.").arg(constant.name));
            else
                BuilderModelReader(context, constant).read(calls);
        }
    }
}

} // namespace mortise::reading
