#include "tests/database/evolving_schema.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"

#include <algorithm>
#include <functional>
#include <optional>

namespace mortise::test::evolution {
namespace {

auto hasId(int id) {
    return [id](const auto &item) { return item.id == id; };
}

/// Each change works on a random model and field, and returns false where it does not apply to them.
class Mutator {
public:
    Mutator(Design &design, QRandomGenerator &random) : m_design(design), m_random(random) {
        if (!design.models.isEmpty())
            m_model = &design.models[below(design.models.size())];
        if (m_model && !m_model->fields.isEmpty())
            m_field = &m_model->fields[below(m_model->fields.size())];
    }

    bool addTable() {
        m_model = &m_design.models.emplaceBack(Model{.id = ++m_design.lastId, .table = freshName(), .isRenamed = true});
        for (int count = 2 + below(4); count > 0; --count) {
            Field &field = newField();
            field.optional = flip();
            field.indexed = below(4) == 0;
        }
        return true;
    }

    bool dropTable() { return m_design.models.size() > 2 && m_design.models.removeIf(hasId(m_model->id)) > 0; }

    bool renameTable() {
        if (std::exchange(m_model->isRenamed, true))
            return false;
        m_model->was = std::exchange(m_model->table, freshName());
        return true;
    }

    bool changeKey() {
        m_model->key = Model::Key((int(m_model->key) + 1 + below(2)) % 3);
        return true;
    }

    bool addOptionalField() {
        newField();
        return true;
    }

    bool addFieldWithDefault() {
        Field &field = newField();
        if (field.type == Field::Type::Generated)
            return false;
        field.optional = below(4) == 0;
        if (field.type != Field::Type::Array)
            field.defaultValue = field.type == Field::Type::Date && flip() ? QString(anyValue) : randomValue(field);
        field.values.fill(field.defaultValue);
        return true;
    }

    bool addBackfilledField() {
        Field &field = newField();
        field.optional = below(4) == 0;
        if (flip() && field.type != Field::Type::Array && field.type != Field::Type::Generated)
            field.defaultValue = randomValue(field);
        field.values.fill(nullValue);
        return backfill(field);
    }

    bool dropField() { return m_field && m_model->fields.removeIf(hasId(m_field->id)) > 0; }

    bool renameField() {
        if (!m_field || std::exchange(m_field->isRenamed, true))
            return false;
        m_field->was = std::exchange(m_field->column, freshName());
        return true;
    }

    bool changeType() {
        using enum Field::Type;
        if (!claimField() || m_design.labelsChanged || m_field->type == Boolean || m_field->type == Date ||
            m_field->type == Array)
            return false;
        const Field::Type from = m_field->type;
        m_field->type = from == Text ? pick<Field::Type>({Varchar, Integer, Enum}) : from == Generated ? Integer : Text;
        m_field->defaultValue.clear();
        return true;
    }

    bool convertWithUsing() {
        if (!claimField() || (m_field->type != Field::Type::Text && m_field->type != Field::Type::Integer))
            return false;
        const bool toText = m_field->type == Field::Type::Integer;
        m_field->type = toText ? Field::Type::Text : Field::Type::Integer;
        m_field->hint = (toText ? u"@using('n' || %1)"_s : u"@using(length(%1))"_s).arg(quoted(m_field->column));
        m_field->isRenamed = true; // the hint holds its name
        m_field->defaultValue.clear();
        for (QString &value : m_field->values) {
            if (value != nullValue)
                value = toText ? u'n' + value : QString::number(value.size());
        }
        return true;
    }

    bool makeRequired() {
        return claimField() && std::exchange(m_field->optional, false) &&
               (!m_field->values.contains(nullValue) || backfill(*m_field));
    }

    bool makeOptional() { return m_field && !m_field->hasNewValues && !std::exchange(m_field->optional, true); }

    bool changeDefault() {
        if (!claimField() || m_field->type == Field::Type::Array || m_field->type == Field::Type::Generated)
            return false;
        m_field->defaultValue = m_field->defaultValue.isEmpty() || flip() ? randomValue(*m_field) : QString();
        return true;
    }

    bool toggleIndex() { return toggle(&Field::indexed); }
    bool toggleUnique() { return toggle(&Field::unique); }

    bool changeCheck() {
        if (m_field)
            m_field->longest = m_field->longest > 0 && flip() ? 0 : 10 + below(30);
        return m_field;
    }

    bool addReference() {
        const Model &parent = m_design.models.at(below(m_design.models.size()));
        Field &field = newField(Field::Type::Integer);
        field.parent = parent.id;
        field.cascades = flip();
        return true;
    }

    bool changeReference() {
        if (!m_field)
            return false;
        if (m_field->parent > 0 && flip())
            return toggle(&Field::cascades);
        m_field->parent = m_field->parent > 0 ? 0 : m_design.models.at(below(m_design.models.size())).id;
        return true;
    }

    bool changeNamedIndex() {
        if (!m_field)
            return false;
        if (m_model->indexField == 0) {
            m_model->indexName = u"by_%1"_s.arg(++m_design.lastId);
            m_model->isIndexRenamed = true;
        }
        m_model->indexField = m_field->id;
        m_model->descending = flip();
        m_model->indexFrom = below(3);
        return true;
    }

    bool renameIndex() {
        if (m_model->indexField == 0 || std::exchange(m_model->isIndexRenamed, true))
            return false;
        m_model->indexWas = std::exchange(m_model->indexName, u"by_%1"_s.arg(++m_design.lastId));
        return true;
    }

    bool addEnumValue() {
        m_design.labels.insert(below(m_design.labels.size() + 1), {freshName(), {}});
        return true;
    }

    bool removeEnumValue() {
        // A value is removed only once the database, and not just this round, has no row with it.
        if (!claimEnumFields())
            return false;
        m_design.labels.removeAt(below(m_design.labels.size()));
        return true;
    }

    bool renameEnumValue() {
        Label &label = m_design.labels[below(m_design.labels.size())];
        if (!label.was.isEmpty() || !claimEnumFields())
            return false;
        label.was = std::exchange(label.text, freshName());
        forEachEnumField([&](Field &field) {
            std::ranges::replace(field.values, label.was, label.text);
            if (field.defaultValue == label.was)
                field.defaultValue = label.text;
        });
        return true;
    }

    QString randomValue(const Field &field) {
        using enum Field::Type;
        if (field.parent > 0) {
            const int rows = m_design.model(field.parent)->rows;
            return rows == 0 ? QString(nullValue) : QString::number(1 + below(rows));
        }
        if (field.type == Integer || ((field.type == Text || field.type == Varchar) && field.id % 3 == 0))
            return QString::number(field.id % 2 == 0 ? 1 + below(3) : below(200'000) - 100'000);
        if (field.type == Boolean)
            return QString::number(below(2));
        if (field.type == Date)
            return u"20%1-0%2"_s.arg(QString::number(10 + below(15)), QString::number(1 + below(9)));
        if (field.type == Array)
            return u"[%1]"_s.arg(below(9));
        if (field.type == Enum || (field.type == Text && field.id % 3 == 1))
            return m_design.labels[below(m_design.labels.size())].text;
        if (field.type == Union)
            return pick<QString>({u"s"_s, u"m"_s, u"l"_s});
        return pick<QString>({u"it's "_s, u"größe"_s, u"a;--"_s, u"$$"_s, u"\\"_s}) + QString::number(below(1000));
    }

private:
    int below(qsizetype limit) { return int(m_random.bounded(qint64(limit))); }
    bool flip() { return below(2) == 0; }

    template <typename Choice>
    Choice pick(const QList<Choice> &choices) {
        return choices[below(choices.size())];
    }

    QString freshName() {
        return pick<QString>({u"item"_s, u"Mixed"_s, u"with space"_s, u"größe"_s, u"o'clock"_s, u"%1"_s}) +
               QString::number(++m_design.lastId);
    }

    Field &newField(std::optional<Field::Type> type = {}) {
        using enum Field::Type;
        Field field{.id = ++m_design.lastId, .column = freshName(), .isRenamed = true, .hasNewValues = true};
        field.type = type.value_or(pick<Field::Type>(
            {Text, Text, Text, Varchar, Integer, Integer, Integer, Boolean, Date, Array, Enum, Union, Generated}));
        if (field.type == Array)
            field.defaultValue = u"[]"_s;
        for (int row = 1; row <= m_model->rows; ++row)
            field.values << (field.type == Generated ? QString::number(row * field.factor)
                             : field.type == Array   ? field.defaultValue
                                                     : QString(nullValue));
        return m_model->fields.emplaceBack(field);
    }

    bool backfill(Field &field) {
        using enum Field::Type;
        if (field.type == Generated || field.type == Array)
            return false;
        const bool isText = field.type == Text || field.type == Varchar;
        const QString constant = randomValue(field);
        field.hint = u"@backfill(%1)"_s.arg(isText                  ? u"'b' || id"_s
                                            : field.type == Integer ? u"id + 1000"_s
                                                                    : field.literalOf(constant));
        for (qsizetype row = 0; row < field.values.size(); ++row) {
            if (field.values[row] == nullValue)
                field.values[row] = isText                  ? u"b%1"_s.arg(row + 1)
                                    : field.type == Integer ? QString::number(row + 1001)
                                                            : constant;
        }
        return true;
    }

    /// A field's values change once in a round, since a file says only how things are to end.
    bool claimField() { return m_field && !std::exchange(m_field->hasNewValues, true); }

    bool claimEnumFields() {
        bool isFree = true;
        forEachEnumField([&](Field &field) { isFree &= !std::exchange(field.hasNewValues, true); });
        return isFree && !std::exchange(m_design.labelsChanged, true);
    }

    void forEachEnumField(const std::function<void(Field &)> &visit) {
        for (Model &model : m_design.models) {
            for (Field &field : model.fields) {
                if (field.type == Field::Type::Enum || (field.hasNewValues && field.type == Field::Type::Text))
                    visit(field);
            }
        }
    }

    bool toggle(bool Field::*flag) {
        if (m_field)
            m_field->*flag = !(m_field->*flag);
        return m_field;
    }

    Design &m_design;
    QRandomGenerator &m_random;
    Model *m_model = nullptr;
    Field *m_field = nullptr;
};

const QList<std::pair<QString, bool (Mutator::*)()>> &mutations() {
    static const QList<std::pair<QString, bool (Mutator::*)()>> all{
        {u"add a table"_s, &Mutator::addTable},
        {u"drop a table"_s, &Mutator::dropTable},
        {u"rename a table"_s, &Mutator::renameTable},
        {u"change a primary key"_s, &Mutator::changeKey},
        {u"add an optional field"_s, &Mutator::addOptionalField},
        {u"add a field with a default"_s, &Mutator::addFieldWithDefault},
        {u"add a backfilled field"_s, &Mutator::addBackfilledField},
        {u"drop a field"_s, &Mutator::dropField},
        {u"rename a field"_s, &Mutator::renameField},
        {u"change a type"_s, &Mutator::changeType},
        {u"convert with @using"_s, &Mutator::convertWithUsing},
        {u"make a field required"_s, &Mutator::makeRequired},
        {u"make a field optional"_s, &Mutator::makeOptional},
        {u"change a default"_s, &Mutator::changeDefault},
        {u"toggle an index"_s, &Mutator::toggleIndex},
        {u"toggle a unique index"_s, &Mutator::toggleUnique},
        {u"change a check"_s, &Mutator::changeCheck},
        {u"add a reference"_s, &Mutator::addReference},
        {u"change a reference"_s, &Mutator::changeReference},
        {u"change a named index"_s, &Mutator::changeNamedIndex},
        {u"rename an index"_s, &Mutator::renameIndex},
        {u"add an enum value"_s, &Mutator::addEnumValue},
        {u"remove an enum value"_s, &Mutator::removeEnumValue},
        {u"rename an enum value"_s, &Mutator::renameEnumValue},
    };
    return all;
}

/// Hints for renames stay in the file, as people leave them.
void startRound(Design &design) {
    design.labelsChanged = false;
    for (Model &model : design.models) {
        model.isRenamed = model.isIndexRenamed = false;
        for (Field &field : model.fields) {
            field.isRenamed = field.hasNewValues = false;
            field.hint.clear();
        }
    }
}

} // namespace

QStringList evolve(Design &design, QRandomGenerator &random) {
    startRound(design);
    QStringList made;
    while (design.models.size() < 2)
        Mutator(design, random).addTable();
    for (const int wanted = 1 + random.bounded(10); made.size() < wanted;) {
        const auto &[name, mutate] = mutations()[random.bounded(qint64(mutations().size()))];
        // A change that fits only some fields gets several tries, so that it is no rarer than the others.
        for (int attempt = 0; attempt < 8; ++attempt) {
            Design changed = design;
            if ((Mutator(changed, random).*mutate)() && changed.isConsistent()) {
                design = changed;
                made << name;
                break;
            }
        }
    }
    return made;
}

QString addRows(Design &design, QRandomGenerator &random) {
    QStringList statements;
    for (int attempt = random.bounded(12); attempt > 0; --attempt) {
        Design grown = design;
        Model &model = grown.models[random.bounded(qint64(grown.models.size()))];
        QStringList columns{u"id"_s};
        QStringList values{QString::number(model.rows + 1)};
        for (Field &field : model.fields) {
            if (field.type == Field::Type::Generated) {
                field.values << QString::number((model.rows + 1) * field.factor);
            } else if (!field.defaultValue.isEmpty() && random.bounded(3) == 0) {
                field.values << field.defaultValue;
            } else {
                field.values << (field.optional && random.bounded(3) == 0 ? QString(nullValue)
                                                                          : Mutator(design, random).randomValue(field));
                columns << field.column;
                values << field.literalOf(field.values.last());
            }
        }
        ++model.rows;
        if (grown.isConsistent()) {
            statements << u"INSERT INTO %1 (%2) VALUES (%3);"_s.arg(quoted(model.table), quotedList(columns),
                                                                    values.join(u", "_s));
            design = grown;
        }
    }
    return statements.join(u'\n');
}

QStringList changeKinds() {
    QStringList names;
    for (const auto &mutation : mutations())
        names << mutation.first;
    return names;
}

} // namespace mortise::test::evolution
