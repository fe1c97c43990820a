#include "core/language/annotation_text.h"
#include "core/language/conventions.h"
#include "core/language/reading/annotation_reader.h"
#include "core/language/reading/constraint_block.h"
#include "core/language/reading/stages.h"

namespace mortise::reading {
namespace {

class ConstraintBlockReader {
public:
    ConstraintBlockReader(Context &context, const SourceFile &file)
        : m_context(context), m_file(file), m_text(file.text()) {}

    void read() {
        for (const ConstraintBlock &block : findConstraintBlocks(m_file)) {
            readHeader(block);
            if (!m_model)
                continue;
            for (const ConstraintBlock::Line &line : block.lines)
                readLine(line);
        }
    }

private:
    void readHeader(const ConstraintBlock &block) {
        m_model = nullptr;
        const QString keyword = block.keyword.in(m_text).toString();
        const QString expected = u"constraints"_s;
        if (keyword != expected && nearestName(keyword, {expected}).isEmpty())
            return;
        if (keyword != expected || block.model.isEmpty()) {
            m_context.report.error(m_file.range(block.header),
                                   Tr::tr("Begin the block as in \"@atomo constraints Model\"."));
            return;
        }
        if (m_models.isEmpty()) {
            for (ModelDraft &model : m_context.draft.models)
                m_models.insert(model.table.model, &model);
        }
        const QString name = composed(block.model.in(m_text));
        m_model = m_models.value(name);
        if (!m_model)
            m_context.report.unknown(m_file.range(block.model), Tr::tr("There is no model %1.").arg(name), name,
                                     m_models.keys());
    }

    void readLine(const ConstraintBlock::Line &line) {
        static const QStringList keys{u"unique"_s, u"index"_s, u"check"_s, u"default"_s};
        const QString key = line.key.in(m_text).toString();
        if (!keys.contains(key)) {
            if (!nearestName(key, keys).isEmpty())
                m_context.report.unknown(m_file.range(line.key),
                                         Tr::tr("A constraints block has no key \"%1\".").arg(key), key, keys);
        } else if (line.value.isEmpty()) {
            m_context.report.error(m_file.range(line.span), Tr::tr("\"%1:\" needs a value after it.").arg(key));
        } else if (key == u"default") {
            readDefault(line);
        } else {
            readAsAnnotation(u"@@"_s + key, {line.span.begin, line.value.end}, line.value);
        }
    }

    void readAsAnnotation(const QString &name, TextSpan line, TextSpan value) {
        Annotation syntax{.info = annotationNamed(name), .span = line, .name = line, .hasParentheses = true};
        const int listEnd =
            syntax.info->takesWhere && m_text[value.begin] == u'[' ? skipUnit(m_text, value.begin, value.end) : -1;
        if (listEnd >= 0) {
            const TextSpan rest = TextSpan{listEnd, value.end}.trimmed(m_text);
            constexpr QStringView where = u"WHERE";
            syntax.hasWhere = rest.in(m_text).startsWith(where, Qt::CaseInsensitive);
            if (syntax.hasWhere) {
                syntax.predicate = TextSpan{rest.begin + int(where.size()), rest.end}.trimmed(m_text);
                value.end = listEnd;
            }
        }
        syntax.arguments << AnnotationArgument{{}, value, syntax.info->positional.first()};
        applyAnnotations(m_context, {FoundAnnotation{syntax, &m_file, m_text}}, *m_model);
    }

    void readDefault(const ConstraintBlock::Line &line) {
        const TextSpan value = line.value;
        const auto [nameSpan, sql] = line.sides(m_text);
        const std::optional<QString> name = readName(nameSpan.in(m_text));
        if (!name || sql.isEmpty()) {
            m_context.report.error(m_file.range(value), Tr::tr("Write a default as in \"default: field = sql\"."));
            return;
        }
        QStringList known;
        for (FieldDraft &field : m_model->fields) {
            known << field.column.field;
            if (field.column.field != *name && snakeCase(field.column.field) != *name)
                continue;
            if (!field.writtenDefault.sql.isEmpty() || !field.column.defaultValue.isEmpty())
                m_context.report.error(m_file.range(value), Tr::tr("The field %1 has a default already.").arg(*name));
            field.writtenDefault = {sql.in(m_text).toString(), m_file.range(sql)};
            m_context.droppedByAtomo(field.column.origin, m_file.range(value), u"default: "_s + *name);
            return;
        }
        m_context.report.unknown(m_file.range(nameSpan), Tr::tr("%1 has no field %2.").arg(m_model->table.model, *name),
                                 *name, known);
    }

    Context &m_context;
    const SourceFile &m_file;
    const QString &m_text;
    QHash<QString, ModelDraft *> m_models;
    ModelDraft *m_model = nullptr; ///< of the block that is being read
};

} // namespace

void readConstraintBlocks(Context &context) {
    for (const SourceFile *file : context.isAtomo() ? QList{&context.modules.main()} : context.modules.wholeFiles())
        ConstraintBlockReader(context, *file).read();
}

} // namespace mortise::reading
